#include "unpack/members.h"

#include "base/i18n.h"
#include "unpack/names.h"

bool et_budget_spend(EtBudget *budget, uint64_t bytes, GError **error) {
    enum { MEGABYTE = 1024 * 1024 };
    if (bytes > ET_MAX_UNPACKED_BYTES - budget->bytes) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                    _("it unpacks to more than the limit of %d MB; send only the logs"),
                    ET_MAX_UNPACKED_BYTES / MEGABYTE);
        return false;
    }
    budget->bytes += bytes;
    if (++budget->members > ET_MAX_MEMBERS) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                    _("it holds more than the limit of %d files; send only the logs"),
                    ET_MAX_MEMBERS);
        return false;
    }
    return true;
}

void et_envelope_clear(EtEnvelope *envelope) {
    g_free(envelope->sender_name);
    g_free(envelope->sender_address);
    g_free(envelope->subject);
}

static void member_clear(gpointer data) {
    EtMember *member = data;
    g_free(member->name);
    g_bytes_unref(member->bytes);
    g_bytes_unref(member->second_form);
}

GArray *et_members_new(void) {
    GArray *members = g_array_new(FALSE, FALSE, sizeof(EtMember));
    g_array_set_clear_func(members, member_clear);
    return members;
}

void et_members_add(GArray *members, const char *name, EtMemberKind kind, GBytes *bytes,
                    EtLoss loss) {
    EtMember member = {et_name_safe(name), bytes, kind, loss, NULL};
    g_array_append_val(members, member);
}
