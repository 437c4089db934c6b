#include "session/home/incoming.h"

#include "os/folders.h"
#include "session/home/years.h"
#include "unpack/names.h"

#include <string.h>

#define UNFINISHED ".incoming"
#define FINISHED ".arrived"

bool et_home_has_name(const char *home, const char *name) {
    g_autoptr(GPtrArray) names = et_disk_list(home);
    g_autofree char *text = et_name_utf8(name);
    g_autofree char *wanted = g_utf8_casefold(text, -1);
    bool has = strcmp(wanted, ET_WEBSITES_FOLDER) == 0 || strcmp(wanted, ET_SET_ASIDE_FOLDER) == 0;
    for (guint i = 0; !has && names != NULL && i < names->len; i++) {
        g_autofree char *other = et_name_utf8(names->pdata[i]);
        g_autofree char *folded = g_utf8_casefold(other, -1);
        has = strcmp(folded, wanted) == 0;
    }
    return has;
}

char *et_home_free_name(const char *home, const char *name) {
    char *free_name = g_strdup(name);
    for (unsigned n = 2; et_home_has_name(home, free_name); n++) {
        g_free(free_name);
        free_name = g_strdup_printf("%s-%u", name, n);
    }
    return free_name;
}

/* Under the home's lock. */
static bool let_in(const char *home, GError **error) {
    g_autofree char *finished = g_build_filename(home, FINISHED, NULL);
    g_autoptr(GPtrArray) names = et_disk_list(finished);
    for (guint i = 0; names != NULL && i < names->len; i++) {
        g_autofree char *name = et_home_free_name(home, names->pdata[i]);
        g_autofree char *from = g_build_filename(finished, names->pdata[i], NULL);
        g_autofree char *to = g_build_filename(home, name, NULL);
        if (*name == '.') {
            et_remove(from);
        } else if (!et_rename(from, to, error)) {
            return false;
        }
    }
    et_disk_remove(finished);
    g_autofree char *unfinished = g_build_filename(home, UNFINISHED, NULL);
    et_remove(unfinished);
    return true;
}

bool et_home_recover(const char *home, GError **error) {
    g_autofree char *finished = g_build_filename(home, FINISHED, NULL);
    g_autofree char *unfinished = g_build_filename(home, UNFINISHED, NULL);
    /* Whoever has the lock is still at work. */
    g_autoptr(EtLock) lock =
        et_path_exists(finished) || et_path_exists(unfinished) ? et_lock_try(home, NULL) : NULL;
    return lock == NULL || let_in(home, error);
}

EtIncoming *et_incoming_new(const char *home, GError **error) {
    EtLock *lock = et_lock_take(home, error);
    if (lock == NULL) {
        return NULL;
    }
    g_autoptr(EtIncoming) incoming = g_new(EtIncoming, 1);
    *incoming = (EtIncoming){g_strdup(home), g_build_filename(home, UNFINISHED, NULL), lock};
    return let_in(home, error) && et_folder_make(incoming->dir, error) ? g_steal_pointer(&incoming)
                                                                       : NULL;
}

bool et_incoming_add(const EtIncoming *incoming, const char *within, GBytes *bytes,
                     GError **error) {
    g_autofree char *path = g_build_filename(incoming->dir, within, NULL);
    /* All is flushed at the end. A folder that could not be made shows when the file is. */
    for (const char *end = strchr(within, '/'); end != NULL; end = strchr(end + 1, '/')) {
        g_autofree char *inner = g_strndup(within, (size_t)(end - within));
        g_autofree char *folder = g_build_filename(incoming->dir, inner, NULL);
        et_disk_create_folder(folder, ET_OPEN_TO_ALL);
    }
    return et_disk_create(path, bytes) || et_write_failed(within, error);
}

static EtWalkStep flush(const EtWalked *item, gpointer error) {
    return et_disk_flush(item->path) || et_write_failed(item->within, error) ? ET_WALK_INTO
                                                                             : ET_WALK_STOP;
}

bool et_incoming_admit(const EtIncoming *incoming, GError **error) {
    g_autoptr(GError) fault = NULL;
    if (!et_folder_walk(incoming->dir, ET_LINKS_KEPT, flush, &fault)) {
        if (fault == NULL) {
            et_write_failed(incoming->dir, &fault);
        }
        g_propagate_error(error, g_steal_pointer(&fault));
        return false;
    }
    g_autofree char *finished = g_build_filename(incoming->home, FINISHED, NULL);
    return et_sync_folder(incoming->dir, error) && et_rename(incoming->dir, finished, error) &&
           let_in(incoming->home, error);
}

void et_incoming_free(EtIncoming *incoming) {
    et_remove(incoming->dir);
    et_lock_release(incoming->lock);
    g_free(incoming->home);
    g_free(incoming->dir);
    g_free(incoming);
}
