#include "unpack/wrapper.h"

#include "base/i18n.h"
#include "read/text/web_archive.h"
#include "unpack/archive.h"
#include "unpack/names.h"

#include <string.h>

static bool starts_with(const char *line, const char *end, const char *start) {
    size_t length = strlen(start);
    return (size_t)(end - line) >= length && g_ascii_strncasecmp(line, start, length) == 0;
}

static bool is_header_line(const char *line, const char *end) {
    const char *at = line;
    while (at < end && g_ascii_isgraph(*at) && *at != ':') {
        at++;
    }
    return at > line && at < end && *at == ':';
}

static GBytes *without_byte_order_mark(GBytes *bytes) {
    size_t length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    size_t mark = length >= 3 && memcmp(data, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    return g_bytes_new_from_bytes(bytes, mark, length - mark);
}

/* Cabrillo is made of "TAG: value" lines as well, and a typed log may start with "Date:". */
static bool is_mail(GBytes *bytes) {
    static const char *const MAIL_HEADERS[] = {
        "From:",       "To:",          "Date:",         "Subject:",     "Received:",
        "Message-ID:", "Return-Path:", "MIME-Version:", "Content-Type:"};
    g_autoptr(GBytes) text = without_byte_order_mark(bytes);
    size_t length = 0;
    const char *start = g_bytes_get_data(text, &length);
    if (length == 0) {
        return false;
    }
    const char *end = start + length;
    unsigned seen = 0;
    for (const char *line = start; line < end && *line != '\r' && *line != '\n';) {
        bool fits = is_header_line(line, end) ||
                    (line == start ? starts_with(line, end, "From ") : g_ascii_isspace(*line));
        if (!fits || starts_with(line, end, "START-OF-LOG") || starts_with(line, end, "QSO:")) {
            return false;
        }
        for (unsigned i = 0; i < G_N_ELEMENTS(MAIL_HEADERS); i++) {
            seen |= starts_with(line, end, MAIL_HEADERS[i]) ? 1U << i : 0;
        }
        const char *newline = memchr(line, '\n', (size_t)(end - line));
        line = newline != NULL ? newline + 1 : end;
    }
    bool more_than_one = (seen & (seen - 1)) != 0;
    return more_than_one;
}

EtWrapping et_wrapping_of(const EtMember *member, uint64_t *unpacked) {
    *unpacked = 0;
    if (member->kind == ET_MEMBER_MAIL ||
        (member->kind == ET_MEMBER_FILE && is_mail(member->bytes) &&
         !et_is_web_archive(member->bytes))) {
        return ET_IN_MAIL;
    }
    return et_is_archive(member->bytes, unpacked) ? ET_IN_ARCHIVE : ET_UNWRAPPED;
}

GPtrArray *et_mailbox_split(GBytes *mailbox) {
    size_t size = 0;
    const char *data = g_bytes_get_data(mailbox, &size);
    const char *end = data + size;
    g_autoptr(GPtrArray) mails = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    if (!starts_with(data, end, "From ") || !is_mail(mailbox)) {
        return NULL;
    }
    const char *start = data;
    for (const char *line = data; line < end && mails->len <= ET_MAX_MEMBERS;) {
        const char *newline = memchr(line, '\n', (size_t)(end - line));
        line = newline != NULL ? newline + 1 : end;
        g_autoptr(GBytes) rest =
            starts_with(line, end, "From ") ? g_bytes_new_static(line, (size_t)(end - line)) : NULL;
        if (line == end || (rest != NULL && is_mail(rest))) {
            g_ptr_array_add(mails, g_bytes_new_from_bytes(mailbox, (size_t)(start - data),
                                                          (size_t)(line - start)));
            start = line;
        }
    }
    return mails->len <= ET_MAX_MEMBERS ? g_steal_pointer(&mails) : NULL;
}

/* A forwarded mail arrived when it was first received. But one that its own sender forwards is
 * only his word for that. */
static void inherit(EtEnvelope *own, const EtEnvelope *outer) {
    bool same_sender = own->sender_address != NULL && outer->sender_address != NULL &&
                       g_ascii_strcasecmp(own->sender_address, outer->sender_address) == 0;
    if (own->received == 0 || (same_sender && outer->received != 0)) {
        own->received = outer->received;
    }
    own->written = own->written != 0 ? own->written : outer->written;
    if (own->sender_name == NULL && own->sender_address == NULL) {
        own->sender_name = g_strdup(outer->sender_name);
        own->sender_address = g_strdup(outer->sender_address);
    }
}

static void give_whole_names(GArray *members, const char *wrapper) {
    g_autoptr(GHashTable) taken = et_names_new();
    for (guint i = 0; i < members->len; i++) {
        EtMember *member = &g_array_index(members, EtMember, i);
        g_autofree char *unique = et_names_take(taken, member->name);
        g_free(member->name);
        member->name = g_strconcat(wrapper, "/", unique, NULL);
    }
}

EtWrapper *et_wrapper_open(const EtMember *member, EtWrapping wrapping, const EtWrapper *outer,
                           EtBudget *budget, GError **error) {
    g_autoptr(EtWrapper) wrapper = g_new0(EtWrapper, 1);
    wrapper->depth = outer != NULL ? outer->depth + 1 : 0;
    if (wrapper->depth == ET_MAX_NESTING) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                    _("archives and e-mails are nested in it deeper than the limit of %d"),
                    ET_MAX_NESTING);
        return NULL;
    }
    EtEnvelope *envelope = &wrapper->envelope;
    g_autoptr(GBytes) bytes = without_byte_order_mark(member->bytes);
    wrapper->members = wrapping == ET_IN_MAIL ? et_mail_members(bytes, envelope, budget, error)
                                              : et_archive_members(bytes, budget, error);
    if (wrapper->members == NULL) {
        return NULL;
    }
    give_whole_names(wrapper->members, member->name);
    if (outer != NULL) {
        inherit(envelope, &outer->envelope);
    }
    wrapper->arrived = envelope->received != 0 ? envelope->received : envelope->written;
    return g_steal_pointer(&wrapper);
}

void et_wrapper_free(EtWrapper *wrapper) {
    g_clear_pointer(&wrapper->members, g_array_unref);
    et_envelope_clear(&wrapper->envelope);
    g_free(wrapper);
}
