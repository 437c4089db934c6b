#include "session/logs/folder.h"

#include "base/i18n.h"
#include "session/records/rulings.h"
#include "session/records/unread.h"
#include "unpack/names.h"

bool et_folder_exists(const char *dir, GError **error) {
    if (et_path_is_folder(dir)) {
        return true;
    }
    g_autofree char *shown = et_name_shown(dir);
    g_set_error(error, ET_ERROR, ET_ERROR_SESSION,
                et_path_exists(dir)
                    ? _("%s is a file, not a folder of logs; for one log use 'emetrophy check'")
                    : _("there is no folder %s; 'emetrophy init' starts one"),
                shown);
    return false;
}

/* A rule, session or country file that is in use is no log, whatever it is called. */
static GPtrArray *walk_for_logs(const char *dir, const EtChoice *choice, GError **error) {
    const EtChoice said = choice != NULL ? *choice : (EtChoice){0};
    g_autofree char *rules = et_chosen_rule_file(dir, &said);
    const char *const in_use[] = {rules != NULL ? rules : "", said.cty != NULL ? said.cty : "",
                                  said.session, NULL};
    return et_walk(dir, in_use, error);
}

EtArrivals *et_folder_read_loose(const char *dir, const EtChoice *choice, EtBatch *batch,
                                 GError **error) {
    /* In this order, a log that arrives meanwhile is never seen without its record. */
    g_autoptr(GPtrArray) found = walk_for_logs(dir, choice, error);
    EtArrivals *arrivals = found != NULL ? et_arrivals_load(dir, error) : NULL;
    g_autoptr(GPtrArray) loose = g_ptr_array_new();
    for (guint i = 0; arrivals != NULL && i < found->len; i++) {
        EtFound *file = found->pdata[i];
        if (et_arrivals_find(arrivals, file->within) == NULL) {
            g_ptr_array_add(loose, file);
        }
    }
    et_batch_add(batch, loose, NULL);
    return arrivals;
}

EtBatch *et_folder_read(const char *dir, const EtChoice *choice, GError **error) {
    g_autoptr(EtBatch) batch =
        et_folder_exists(dir, error) ? et_batch_new(dir, choice, error) : NULL;
    g_autoptr(EtArrivals) arrivals =
        batch != NULL ? et_folder_read_loose(dir, choice, batch, error) : NULL;
    if (arrivals == NULL) {
        return NULL;
    }
    et_batch_add_arrivals(batch, arrivals);
    if (!et_batch_settle(batch, dir, error)) {
        return NULL;
    }
    et_settle_unread(batch->files, arrivals);
    return g_steal_pointer(&batch);
}

EtResults *et_score_folder(const char *dir, const EtChoice *choice, GError **error) {
    /* Rulings first: each was made when the logs that it is about were already there. */
    g_autoptr(GPtrArray) rulings = et_rulings_load(dir, error);
    g_autoptr(EtBatch) batch = rulings != NULL ? et_folder_read(dir, choice, error) : NULL;
    return batch != NULL ? et_batch_score(batch, rulings, ET_SCOPE_SESSION) : NULL;
}
