#include "pages/manager/questions/senders.h"

#include "base/i18n.h"
#include "base/text.h"
#include "pages/parts/entries.h"
#include "session/records/arrivals.h"
#include "unpack/names.h"

#include <string.h>

static const char RECEIVED[] = "received/";

static EtTime day_of(const EtFile *file) { return et_time_from_stamp(file->arrived) / ET_DAY; }

static bool has_namesake(const EtResults *results, const EtFile *file) {
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *other = results->files->pdata[i];
        if (other != file && day_of(other) == day_of(file) &&
            strcmp(et_name_base(other->name), et_name_base(file->name)) == 0) {
            return true;
        }
    }
    return false;
}

char *et_file_title(const EtResults *results, const EtFile *file) {
    if (!g_str_has_prefix(file->name, RECEIVED) || file->arrived == 0) {
        return et_text_tidy(file->name);
    }
    g_autofree char *name = et_text_tidy(et_name_base(file->name));
    EtTimeText day = et_time_text(et_time_from_stamp(file->arrived), ET_TIME_DATE);
    unsigned arrival = (unsigned)g_ascii_strtoull(file->name + strlen(RECEIVED), NULL, 10);
    return has_namesake(results, file)
               ? g_strdup_printf(_("%s (arrival %u, %s)"), name, arrival, day.text)
               : g_strdup_printf("%s (%s)", name, day.text);
}

bool et_are_photos_of_one_mail(const EtFile *a, const EtFile *b) {
    return a != NULL && b != NULL && a->is_picture && b->is_picture && a->arrived == b->arrived &&
           a->sender_address != NULL && g_strcmp0(a->sender_address, b->sender_address) == 0;
}

static const EtFile *file_named_at(const EtResults *results, const char *text) {
    const EtFile *longest = NULL;
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        if (g_str_has_prefix(text, file->name) &&
            (longest == NULL || strlen(file->name) > strlen(longest->name))) {
            longest = file;
        }
    }
    return longest;
}

char *et_with_file_titles(const EtResults *results, const char *text) {
    GString *plain = g_string_new(NULL);
    for (const char *path = strstr(text, RECEIVED); path != NULL; path = strstr(text, RECEIVED)) {
        const EtFile *file = file_named_at(results, path);
        g_autofree char *title = file != NULL ? et_file_title(results, file) : g_strdup(RECEIVED);
        g_string_append_len(plain, text, path - text);
        g_string_append(plain, title);
        text = path + strlen(file != NULL ? file->name : RECEIVED);
    }
    return g_string_free(g_string_append(plain, text), FALSE);
}

/* The call of its entry or its log; else that of another log from the same address; or NULL. */
static const char *call_of(const EtResults *results, const EtFile *file) {
    const char *by_address = NULL;
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (entry->file == file) {
            return entry->call;
        }
        if (et_same_sender(file, entry->file)) {
            /* An address that sent the logs of several stations tells nothing. */
            by_address =
                by_address == NULL || strcmp(by_address, entry->call) == 0 ? entry->call : "";
        }
    }
    const char *own = file->logs->len > 0 ? ((const EtLog *)file->logs->pdata[0])->call : "";
    const char *call = *own != '\0' ? own : by_address;
    return call != NULL && *call != '\0' ? call : NULL;
}

static char *sender_of(const EtFile *file) {
    if (file == NULL || file->sender_address == NULL) {
        return file != NULL && file->sender_name != NULL ? et_text_tidy(file->sender_name) : NULL;
    }
    g_autofree char *both =
        file->sender_name != NULL
            ? g_strdup_printf("%s <%s>", file->sender_name, file->sender_address)
            : g_strdup(file->sender_address);
    return et_text_tidy(both);
}

const char *et_file_whose(const EtResults *results, const EtFile *file) {
    const char *call = call_of(results, file);
    const char *sender = file->sender_name != NULL ? file->sender_name : file->sender_address;
    return call != NULL ? call : sender;
}

static void group_free(gpointer data) {
    EtSenderMessages *group = data;
    g_free(group->title);
    g_free(group->sender);
    g_ptr_array_unref(group->messages);
    g_free(group);
}

static EtSenderMessages *group_for(const EtResults *results, GHashTable *by_key, GPtrArray *groups,
                                   const EtMessage *message) {
    const EtFile *file = et_results_file(results, message->file);
    const char *call =
        message->call != NULL || file == NULL ? message->call : call_of(results, file);
    g_autofree char *sender = sender_of(file);
    g_autofree char *title = call != NULL     ? g_strdup(call)
                             : sender != NULL ? g_steal_pointer(&sender)
                             : file != NULL   ? et_file_title(results, file)
                                              : NULL;
    char station[ET_CALL_SIZE] = "";
    if (call != NULL) {
        et_countries_station(results->contest->countries, call, station);
    }
    const char *key = call == NULL && title != NULL ? title : station;
    EtSenderMessages *group = g_hash_table_lookup(by_key, key);
    if (group == NULL) {
        group = g_new0(EtSenderMessages, 1);
        g_hash_table_insert(by_key, g_strdup(key), group);
        group->title = g_steal_pointer(&title);
        group->messages = g_ptr_array_new();
        g_ptr_array_add(groups, group);
    }
    group->sender = group->sender != NULL ? group->sender : g_steal_pointer(&sender);
    return group;
}

static int compare_groups(gconstpointer a, gconstpointer b) {
    const char *x = (*(EtSenderMessages *const *)a)->title;
    const char *y = (*(EtSenderMessages *const *)b)->title;
    return x != NULL && y != NULL ? g_ascii_strcasecmp(x, y) : g_strcmp0(y, x);
}

GPtrArray *et_messages_by_sender(const EtResults *results, const GPtrArray *messages) {
    GPtrArray *groups = g_ptr_array_new_with_free_func(group_free);
    g_autoptr(GHashTable) by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < messages->len; i++) {
        g_ptr_array_add(group_for(results, by_key, groups, messages->pdata[i])->messages,
                        messages->pdata[i]);
    }
    g_ptr_array_sort(groups, compare_groups);
    return groups;
}
