/* Logs scored on their own. */
#include "emetrophy/score.h"
#include "session/logs/batch.h"
#include "session/records/unread.h"
#include "unpack/names.h"

/* The folder that a log lies in, or the session folder that received it. */
static char *home_of(const char *path) {
    if (et_path_is_folder(path)) {
        return g_strdup(path);
    }
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *arrival = et_folder_file(folder, ET_ARRIVAL_FILE);
    return arrival != NULL ? g_build_filename(folder, "..", "..", NULL) : g_steal_pointer(&folder);
}

EtResults *et_check_paths(const char *const *paths, const EtChoice *choice,
                          const EtSupplied *supplied, GError **error) {
    g_autofree char *home = paths[0] != NULL ? home_of(paths[0]) : NULL;
    g_autofree char *session = et_folder_file(home, ET_SESSION_FILE);
    g_autoptr(EtBatch) batch = et_batch_new(session != NULL ? home : NULL, choice, error);
    if (batch == NULL) {
        return NULL;
    }
    g_autoptr(GPtrArray) found = et_walk_paths(paths);
    et_batch_add(batch, found, supplied);
    if (!et_batch_settle(batch, NULL, error)) {
        return NULL;
    }
    et_settle_unread(batch->files, NULL);
    return et_batch_score(batch, NULL, ET_SCOPE_LOGS);
}

EtResults *et_check_bytes(const char *name, GBytes *bytes, EtContest *contest,
                          const EtSupplied *supplied) {
    EtReadHints hints = et_hints(contest->rules, &contest->period, 1);
    g_autoptr(GPtrArray) files = et_files_new();
    EtFile *file = et_read_bytes(name, bytes, &hints);
    et_file_supply(file, supplied);
    g_ptr_array_add(files, file);
    return et_score(contest, files, NULL, ET_SCOPE_LOGS);
}
