/* An arrival is built in a hidden folder, and then renamed to its number. */
#include "os/files.h"
#include "session/records/arrivals.h"
#include "unpack/names.h"

#include <errno.h>
#include <ftw.h>
#include <stdio.h>

#define DRAFT_FOLDER ".incoming"

static int remove_one(const char *path, const struct stat *status G_GNUC_UNUSED,
                      int type G_GNUC_UNUSED, struct FTW *place G_GNUC_UNUSED) {
    return remove(path);
}

static void remove_draft(const char *draft) {
    enum { OPEN_FOLDERS = 4 };
    nftw(draft, remove_one, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

static bool fill_draft(const char *draft, const EtRecord *record, const GArray *members,
                       GError **error) {
    if (mkdir(draft, 0777) != 0) {
        return et_write_failed(draft, error);
    }
    for (guint i = 0; i < members->len; i++) {
        const EtMember *member = &g_array_index(members, EtMember, i);
        g_autofree char *path = g_build_filename(draft, member->name, NULL);
        if (!et_save(path, member->bytes, error)) {
            return false;
        }
    }
    g_autofree char *path = g_build_filename(draft, ET_ARRIVAL_FILE, NULL);
    return et_record_save(path, record, error);
}

bool et_arrivals_deposit(EtArrivals *arrivals, const EtRecord *record, const GArray *members,
                         GError **error) {
    g_autofree char *received = g_build_filename(arrivals->dir, ET_RECEIVED_FOLDER, NULL);
    g_autofree char *draft = g_build_filename(received, DRAFT_FOLDER, NULL);
    g_autofree char *within = et_arrival_path(arrivals->last_number + 1, NULL);
    g_autofree char *path = g_build_filename(arrivals->dir, within, NULL);
    if (mkdir(received, 0777) != 0 && errno != EEXIST) {
        return et_write_failed(received, error);
    }
    /* One that is there was left by a killed writer, and was never acknowledged. */
    remove_draft(draft);
    if (!et_sync_folder(arrivals->dir, error) || !fill_draft(draft, record, members, error) ||
        (rename(draft, path) != 0 && !et_write_failed(path, error))) {
        remove_draft(draft);
        return false;
    }
    return et_sync_folder(received, error) && et_arrivals_catch_up(arrivals, error);
}
