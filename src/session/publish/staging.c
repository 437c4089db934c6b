#include "session/publish/staging.h"

#include "base/i18n.h"

#include <errno.h>

/* Names the file where the manager expects it, not where it is staged. */
static bool fail(const EtStaging *staging, const char *path, int number, GError **error) {
    g_autofree char *shown = g_build_filename(staging->folder, path, NULL);
    g_set_error(error, ET_ERROR, ET_ERROR_WRITE, _("cannot write %s: %s"), shown,
                et_disk_fault(number));
    return false;
}

static bool fail_in_the_way(const EtStaging *staging, const char *path, GError **error) {
    g_autofree char *shown = g_build_filename(staging->folder, path, NULL);
    g_set_error(error, ET_ERROR, ET_ERROR_WRITE,
                _("%s would be overwritten, but emetrophy did not write it, or it has been edited "
                  "since; move it away, or publish to another folder"),
                shown);
    return false;
}

static void clear_up(const EtStaging *staging) {
    if (et_path_exists(staging->folder) || !et_path_exists(staging->previous) ||
        et_disk_rename(staging->previous, staging->folder)) {
        et_remove(staging->hidden);
    }
}

EtStaging *et_staging_new(const char *folder, EtAccess access, EtAuthor author, GError **error) {
    g_autoptr(EtStaging) staging = g_new0(EtStaging, 1);
    staging->author = author;
    EtDiskStatus status;
    bool is_link = et_disk_status(folder, ET_LINKS_KEPT, &status) && status.kind == ET_DISK_LINK;
    staging->folder = is_link ? et_disk_resolve(folder) : NULL;
    staging->folder = staging->folder != NULL ? staging->folder : g_strdup(folder);
    g_autofree char *parent = g_path_get_dirname(staging->folder);
    g_autofree char *name = g_path_get_basename(staging->folder);
    staging->hidden = g_strdup_printf("%s/.emetrophy-%s", parent, name);
    staging->next = g_build_filename(staging->hidden, "next", NULL);
    staging->previous = g_build_filename(staging->hidden, "previous", NULL);
    clear_up(staging);
    staging->before = et_manifest_load(staging->folder);
    staging->after = et_manifest_new();
    staging->unsynced = g_ptr_array_new_with_free_func(g_free);

    if (!et_disk_create_folder(staging->hidden, ET_OPEN_TO_ALL) ||
        !et_disk_create_folder(staging->next, access)) {
        fail(staging, "", errno, error);
        return NULL;
    }
    g_ptr_array_add(staging->unsynced, g_strdup(""));
    return g_steal_pointer(&staging);
}

void et_staging_free(EtStaging *staging) {
    clear_up(staging);
    g_free(staging->folder);
    g_free(staging->hidden);
    g_free(staging->next);
    g_free(staging->previous);
    g_hash_table_unref(staging->before);
    g_hash_table_unref(staging->after);
    g_ptr_array_unref(staging->unsynced);
    g_free(staging);
}

static bool make_folder(EtStaging *staging, const char *path, GError **error) {
    g_autofree char *target = g_build_filename(staging->next, path, NULL);
    if (et_path_is_folder(target)) {
        return true;
    }
    if (!et_disk_create_folder(target, ET_OPEN_TO_ALL)) {
        return errno == EEXIST ? fail_in_the_way(staging, path, error)
                               : fail(staging, path, errno, error);
    }
    g_ptr_array_add(staging->unsynced, g_strdup(path));
    return true;
}

static bool write_file(EtStaging *staging, const char *path, GBytes *bytes, GError **error) {
    g_autofree char *target = g_build_filename(staging->next, path, NULL);
    g_ptr_array_add(staging->unsynced, g_strdup(path));
    return et_disk_create(target, bytes) || fail(staging, path, errno, error);
}

bool et_staging_add(EtStaging *staging, const char *path, GBytes *bytes, GError **error) {
    g_autofree char *folder = g_path_get_dirname(path);
    et_manifest_put(staging->after, path, et_fingerprint(staging->author, bytes));
    return make_folder(staging, folder, error) && write_file(staging, path, bytes, error);
}

static bool is_as_recorded(const EtWalked *item, const EtFingerprint *record) {
    if (record == NULL || item->status.kind != ET_DISK_FILE) {
        return false;
    }
    g_autoptr(GBytes) content = et_slurp(item->path, G_MAXINT, NULL);
    return content != NULL &&
           g_str_equal(et_fingerprint(record->author, content).digest, record->digest);
}

static bool carry_file(EtStaging *staging, const EtWalked *item, GError **error) {
    const EtFingerprint *before = g_hash_table_lookup(staging->before, item->within);
    const EtFingerprint *after = g_hash_table_lookup(staging->after, item->within);
    if (is_as_recorded(item, before)) {
        if (after != NULL || before->author == staging->author) {
            return true;
        }
        et_manifest_put(staging->after, item->within, *before);
    } else if (is_as_recorded(item, after)) {
        return true;
    }
    g_autofree char *target = g_build_filename(staging->next, item->within, NULL);
    return et_disk_copy(item->path, target) ||
           (errno == EEXIST ? fail_in_the_way(staging, item->within, error)
                            : fail(staging, item->within, errno, error));
}

typedef struct {
    EtStaging *staging;
    uint64_t device;
    GError **error;
} Carrying;

static bool carry_folder(const Carrying *carrying, const EtWalked *item) {
    EtStaging *staging = carrying->staging;
    /* A folder with a disk mounted on it cannot be swapped. */
    if (item->status.device != carrying->device) {
        return fail(staging, item->within, EBUSY, carrying->error);
    }
    /* A swap would get round a read-only folder, which the manager made so for a reason. */
    if (!et_disk_is_writable(item->path)) {
        return fail(staging, item->within, errno, carrying->error);
    }
    if (!make_folder(staging, item->within, carrying->error)) {
        return false;
    }
    g_autofree char *target = g_build_filename(staging->next, item->within, NULL);
    et_disk_copy_access(item->path, target);
    return true;
}

static EtWalkStep carry(const EtWalked *item, gpointer data) {
    const Carrying *carrying = data;
    if (item->fault == ENOENT || g_str_equal(item->within, ET_MANIFEST_NAME)) {
        return ET_WALK_PAST;
    }
    bool carried = item->fault != 0
                       ? fail(carrying->staging, item->within, item->fault, carrying->error)
                   : item->status.kind == ET_DISK_FOLDER
                       ? carry_folder(carrying, item)
                       : carry_file(carrying->staging, item, carrying->error);
    return carried ? ET_WALK_INTO : ET_WALK_STOP;
}

static bool carry_all(EtStaging *staging, GError **error) {
    EtWalked top = {.within = "", .path = staging->folder};
    EtDiskStatus hidden;
    if (!et_disk_status(staging->hidden, ET_LINKS_KEPT, &hidden) ||
        !et_disk_status(top.path, ET_LINKS_KEPT, &top.status)) {
        return errno == ENOENT || fail(staging, "", errno, error);
    }
    if (top.status.kind != ET_DISK_FOLDER) {
        return fail_in_the_way(staging, "", error);
    }
    GError *cause = NULL;
    Carrying carrying = {staging, hidden.device, &cause};
    if (carry_folder(&carrying, &top) &&
        et_folder_walk(top.path, ET_LINKS_KEPT, carry, &carrying)) {
        return true;
    }
    if (cause == NULL) {
        return fail(staging, "", errno, error);
    }
    g_propagate_error(error, cause);
    return false;
}

bool et_staging_finish(EtStaging *staging, GError **error) {
    if (!carry_all(staging, error)) {
        return false;
    }
    g_autoptr(GBytes) manifest = et_manifest_text(staging->after);
    bool done = write_file(staging, ET_MANIFEST_NAME, manifest, error);
    for (guint i = 0; done && i < staging->unsynced->len; i++) {
        const char *path = staging->unsynced->pdata[i];
        g_autofree char *target = g_build_filename(staging->next, path, NULL);
        done = et_disk_flush(target) || fail(staging, path, errno, error);
    }
    return done;
}

/* For a first publication, and for file systems that cannot exchange two names. If we are killed
 * half way, clear_up() puts the old folder back. */
static bool swap_in_steps(const EtStaging *staging) {
    if (!et_path_exists(staging->next)) {
        return et_disk_rename(staging->folder, staging->next);
    }
    if (!et_path_exists(staging->folder)) {
        return et_disk_rename(staging->next, staging->folder);
    }
    return et_disk_rename(staging->folder, staging->previous) &&
           et_disk_rename(staging->next, staging->folder) &&
           et_disk_rename(staging->previous, staging->next);
}

bool et_staging_swap(EtStaging *staging, GError **error) {
    return et_disk_exchange(staging->next, staging->folder) || swap_in_steps(staging) ||
           fail(staging, "", errno, error);
}
