#include "session/post/typing.h"

#include "os/lock.h"
#include "session/desk/desk.h"
#include "session/records/arrivals.h"

/* As the results name it, if it is still in the folder. */
static char *exact_name(const EtArrivals *arrivals, const char *name) {
    g_autoptr(EtSent) sent = et_sent_find(arrivals, name, NULL);
    return g_strdup(sent != NULL ? sent->name : name);
}

/* A record with no file yet, which withdraws the logs typed for these originals. */
static EtRecord *withdrawal(const EtArrivals *arrivals, char *const *originals) {
    EtRecord *record = et_record_new();
    et_record_add_stamp(record, "recorded", MAX(g_get_real_time(), arrivals->last_recorded + 1));
    cJSON_AddArrayToObject(record, "files");
    EtRecord *corrections = cJSON_AddArrayToObject(record, "corrections");
    for (; *originals != NULL; originals++) {
        const EtReceived *typed = et_arrivals_typed_for(arrivals, *originals);
        if (typed != NULL) {
            et_record_add_flag(et_arrival_add_item(corrections, "file", typed->name), "withdrawn",
                               true);
        }
    }
    return record;
}

static void describe(EtRecord *item, GStrv originals, const EtSent *sent) {
    et_record_add_text(item, "role", et_role_id(ET_PART_LOG));
    cJSON_AddItemToObject(
        item, "typed_from",
        cJSON_CreateStringArray((const char *const *)originals, (int)g_strv_length(originals)));
    if (sent->arrived != 0) {
        et_record_add_stamp(item, "arrived", sent->arrived);
    }
    if (sent->letter != NULL) {
        et_record_add_text(item, "sender_name", sent->letter->envelope.sender_name);
        et_record_add_text(item, "sender_address", sent->letter->envelope.sender_address);
    }
}

bool et_typing_keep(const char *dir, const EtTyping *typing, GError **error) {
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    g_autoptr(EtArrivals) arrivals = lock != NULL ? et_arrivals_load(dir, error) : NULL;
    g_autoptr(EtSent) sent =
        arrivals != NULL ? et_sent_find(arrivals, typing->originals[0], error) : NULL;
    if (sent == NULL) {
        return false;
    }
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (const char *const *name = typing->originals; *name != NULL; name++) {
        g_autofree char *exact = exact_name(arrivals, *name);
        g_strv_builder_add(names, exact);
    }
    g_auto(GStrv) originals = g_strv_builder_end(names);
    g_autoptr(EtRecord) record = withdrawal(arrivals, originals);
    cJSON_AddItemToObject(record, "supplied", et_supplied_record(typing->supplied));
    EtRecord *item =
        et_arrival_add_item(cJSON_GetObjectItem(record, "files"), "name", ET_TYPED_NAME);
    describe(item, originals, sent);
    et_arrival_add_calls(item, typing->read);
    /* The entrant may have been sent the first one's code. */
    const EtReceived *earlier = et_arrivals_typed_for(arrivals, originals[0]);
    g_autofree char *code = earlier != NULL ? g_strdup(earlier->code) : et_code_new();
    et_record_add_text(item, "code", code);
    g_autoptr(GArray) members = et_members_new();
    et_members_add(members, ET_TYPED_NAME, ET_MEMBER_FILE, g_bytes_ref(typing->text), ET_LOSS_NONE);
    return et_arrivals_deposit(arrivals, record, members, error);
}

bool et_typing_withdraw(const char *dir, const char *original, GError **error) {
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    g_autoptr(EtArrivals) arrivals = lock != NULL ? et_arrivals_load(dir, error) : NULL;
    if (arrivals == NULL) {
        return false;
    }
    g_autofree char *exact = exact_name(arrivals, original);
    g_autoptr(EtRecord) record = withdrawal(arrivals, (char *const[]){exact, NULL});
    g_autoptr(GArray) members = et_members_new();
    return et_arrivals_typed_for(arrivals, exact) == NULL ||
           et_arrivals_deposit(arrivals, record, members, error);
}
