#include "os/folders.h"

#include "base/text.h"

#include <errno.h>

typedef struct {
    EtLinks links;
    EtVisitor visit;
    gpointer data;
} Walk;

static bool visit_all(const Walk *walk, const char *dir, const char *above, GPtrArray *names) {
    g_ptr_array_sort(names, et_compare_strings);
    for (guint i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        g_autofree char *within = g_build_path("/", above, name, NULL);
        g_autofree char *path = g_build_filename(dir, name, NULL);
        EtWalked item = {.name = name, .within = within, .path = path};
        item.fault = et_disk_status(path, walk->links, &item.status) ? 0 : errno;
        EtWalkStep step = walk->visit(&item, walk->data);
        if (step == ET_WALK_INTO && item.fault == 0 && item.status.kind == ET_DISK_FOLDER) {
            g_autoptr(GPtrArray) inside = et_disk_list(path);
            if (inside == NULL) {
                item.fault = errno;
                step = walk->visit(&item, walk->data);
            } else if (!visit_all(walk, path, within, inside)) {
                return false;
            }
        }
        if (step == ET_WALK_STOP) {
            return false;
        }
    }
    return true;
}

bool et_folder_walk(const char *dir, EtLinks links, EtVisitor visit, gpointer data) {
    g_autoptr(GPtrArray) names = et_disk_list(dir);
    return names != NULL && visit_all(&(Walk){links, visit, data}, dir, "", names);
}

bool et_folder_make(const char *path, GError **error) {
    if (et_path_is_folder(path)) {
        return true;
    }
    g_autofree char *parent = g_path_get_dirname(path);
    if (!g_str_equal(parent, path) && !et_path_exists(parent) && !et_folder_make(parent, error)) {
        return false;
    }
    bool made =
        et_disk_create_folder(path, ET_OPEN_TO_ALL) || (errno == EEXIST && et_path_is_folder(path));
    return made ? et_sync_folder(parent, error) : et_write_failed(path, error);
}

static EtWalkStep remove_item(const EtWalked *item, gpointer data) {
    const EtDiskStatus *top = data;
    if (item->fault == 0 && item->status.kind == ET_DISK_FOLDER &&
        item->status.device == top->device) {
        et_folder_walk(item->path, ET_LINKS_KEPT, remove_item, data);
    }
    et_disk_remove(item->path);
    return ET_WALK_PAST;
}

void et_remove(const char *path) {
    EtWalked top = {.path = path};
    if (et_disk_status(path, ET_LINKS_KEPT, &top.status)) {
        remove_item(&top, &top.status);
    }
}
