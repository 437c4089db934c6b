/* An arrival is built in a hidden folder, and then renamed to its number. */
#include "os/folders.h"
#include "session/records/arrivals.h"
#include "unpack/names.h"

#define DRAFT_FOLDER ".incoming"

static bool fill_draft(const char *draft, const EtRecord *record, const GArray *members,
                       GError **error) {
    if (!et_disk_create_folder(draft, ET_OPEN_TO_ALL)) {
        return et_write_failed(draft, error);
    }
    for (guint i = 0; i < members->len; i++) {
        const EtMember *member = &g_array_index(members, EtMember, i);
        g_autofree char *path = g_build_filename(draft, member->name, NULL);
        if (!et_save(path, member->bytes, error)) {
            return false;
        }
    }
    return et_record_save(draft, ET_ARRIVAL_FILE, record, error);
}

bool et_arrivals_deposit(EtArrivals *arrivals, const EtRecord *record, const GArray *members,
                         GError **error) {
    g_autofree char *received = g_build_filename(arrivals->dir, ET_RECEIVED_FOLDER, NULL);
    g_autofree char *draft = g_build_filename(received, DRAFT_FOLDER, NULL);
    g_autofree char *within = et_arrival_path(arrivals->last_number + 1, NULL);
    g_autofree char *path = g_build_filename(arrivals->dir, within, NULL);
    /* One that is there was left by a killed writer, and was never acknowledged. */
    et_remove(draft);
    if (!et_folder_make(received, error) || !et_sync_folder(arrivals->dir, error) ||
        !fill_draft(draft, record, members, error) || !et_rename(draft, path, error)) {
        et_remove(draft);
        return false;
    }
    return et_arrivals_catch_up(arrivals, error);
}
