#include "pages/operator/checked.h"

#include "base/i18n.h"
#include "emetrophy/score.h"
#include "pages/operator/details.h"

char *et_log_file_name(const EtResults *checked, EtLogFormat format) {
    static const char *const ENDINGS[] = {
        [ET_LOG_XLSX] = ".xlsx", [ET_LOG_CABRILLO] = ".cbr", [ET_LOG_ADIF] = ".adi"};
    const EtEntry *entry = checked->entries->len > 0 ? checked->entries->pdata[0] : NULL;
    const char *stem = entry != NULL && entry->call[0] != '\0' ? entry->call : "log";
    return g_strdelimit(g_strconcat(stem, ENDINGS[format], NULL), "/", '-');
}

static const EtResults *keep(EtCheck *check, EtResults *results) {
    g_ptr_array_add(check->owned, results);
    return results;
}

static const EtResults *check_each(EtCheck *check, const EtRequest *request) {
    EtSupplied supplied = et_details_supplied(request->form);
    g_autoptr(GPtrArray) files = g_ptr_array_new();
    const EtResults *last = NULL;
    for (guint i = 0; i < request->form->files->len; i++) {
        const EtUpload *upload = request->form->files->pdata[i];
        last =
            keep(check, et_check_bytes(upload->name, upload->bytes, request->contest, &supplied));
        g_ptr_array_extend(files, last->files, NULL, NULL);
    }
    return check->owned->len == 1
               ? last
               : keep(check, et_score(request->contest, files, NULL, ET_SCOPE_LOGS));
}

static char *find_obstacle(const EtResults *results) {
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        if (file->format == NULL) {
            return g_strdup_printf(_("%s is not a log that can be read."), file->name);
        }
    }
    for (guint i = 0; i < results->entries->len; i++) {
        if (((const EtEntry *)results->entries->pdata[i])->call[0] == '\0') {
            return g_strdup(_("The log cannot be submitted without your call."));
        }
    }
    return results->entries->len > 0
               ? NULL
               : g_strdup(_("The log cannot be submitted, because it makes no entry in this "
                            "session."));
}

/* Of two logs for one entry only one would count, so the files of one upload go in as one. */
static void merge(EtCheck *check, EtContest *contest) {
    const EtResults *parts = check->results;
    EtLogFormat format = et_template_suits(contest->rules) ? ET_LOG_XLSX : ET_LOG_CABRILLO;
    g_autoptr(GError) error = NULL;
    check->log.bytes = et_write_log(parts, format, check->merge_messages, &error);
    if (check->log.bytes == NULL) {
        check->obstacle =
            g_strdup_printf(_("These files cannot be merged into one log: %s"), error->message);
        return;
    }
    check->log.name = et_log_file_name(parts, format);
    check->results = keep(check, et_check_bytes(check->log.name, check->log.bytes, contest, NULL));
    /* What the readers said is still the operator's to mend; the rest is said of the merged log. */
    for (guint i = 0; i < parts->messages->len; i++) {
        EtMessage *message = parts->messages->pdata[i];
        if (message->call == NULL && message->where != NULL) {
            g_ptr_array_add(check->messages, message);
        }
    }
    g_ptr_array_extend(check->messages, check->merge_messages, NULL, NULL);
}

EtCheck *et_check_new(const EtRequest *request) {
    EtCheck *check = g_new(EtCheck, 1);
    *check = (EtCheck){.messages = g_ptr_array_new(),
                       .owned = g_ptr_array_new_with_free_func((GDestroyNotify)et_results_free),
                       .merge_messages = et_messages_new()};
    check->results = check_each(check, request);
    if (request->form->files->len > 1) {
        merge(check, request->contest);
    } else {
        const EtUpload *upload = request->form->files->pdata[0];
        check->log = (EtUpload){g_strdup(upload->name), g_bytes_ref(upload->bytes)};
    }
    g_ptr_array_extend(check->messages, check->results->messages, NULL, NULL);
    if (check->obstacle == NULL) {
        check->obstacle = find_obstacle(check->results);
    }
    return check;
}

void et_check_free(EtCheck *check) {
    /* The later results borrow the files of the earlier. */
    while (check->owned->len > 0) {
        g_ptr_array_remove_index(check->owned, check->owned->len - 1);
    }
    g_ptr_array_unref(check->owned);
    g_ptr_array_unref(check->messages);
    g_ptr_array_unref(check->merge_messages);
    g_free(check->log.name);
    g_bytes_unref(check->log.bytes);
    g_free(check->obstacle);
    g_free(check);
}
