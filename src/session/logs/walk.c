#include "session/logs/walk.h"

#include "base/i18n.h"
#include "os/folders.h"
#include "unpack/names.h"

#include <errno.h>
#include <string.h>

#define OUTPUT_MARKER ".emetrophy-output"

typedef struct {
    const char *real_dir;
    GHashTable *seen; /* the identities of folders entered, and of files to leave out */
    GHashTable *names;
    GPtrArray *found;
} LogSearch;

static void found_free(gpointer data) {
    EtFound *found = data;
    g_free(found->name);
    g_free(found->within);
    g_free(found->path);
    g_free(found->fault);
    g_free(found);
}

static char *identity(const EtDiskStatus *status) {
    return g_strdup_printf("%ju:%ju", (uintmax_t)status->device, (uintmax_t)status->number);
}

static void add_found(LogSearch *walk, const EtWalked *item, char *fault) {
    GString *name = g_string_new(NULL);
    g_autofree char *shown = et_name_shown(item->within);
    /* Names that differ only in what cannot be shown must still be told apart in a ruling. */
    for (g_string_assign(name, shown); g_hash_table_contains(walk->names, name->str);) {
        g_string_append_c(name, '_');
    }
    g_hash_table_add(walk->names, name->str);
    EtFound *found = g_new(EtFound, 1);
    *found = (EtFound){.name = g_string_free(name, FALSE),
                       .within = g_strdup(item->within),
                       .path = g_strdup(item->path)};
    found->fault = fault;
    g_ptr_array_add(walk->found, found);
}

static char *unopened(int number) {
    return g_strdup_printf(_("it cannot be opened: %s"), et_disk_fault(number));
}

static bool is_within(const char *inner, const char *outer) {
    size_t length = strlen(outer);
    return strncmp(inner, outer, length) == 0 &&
           (G_IS_DIR_SEPARATOR(inner[length]) || inner[length] == '\0' ||
            G_IS_DIR_SEPARATOR(outer[length - 1]));
}

/* A link into the folder would show files twice, and one to a folder above it would bring in the
 * neighbouring sessions. */
static bool links_back(const LogSearch *walk, const char *path) {
    EtDiskStatus status;
    if (!et_disk_status(path, ET_LINKS_KEPT, &status) || status.kind != ET_DISK_LINK) {
        return false;
    }
    g_autofree char *target = et_disk_resolve(path);
    return target != NULL &&
           (is_within(target, walk->real_dir) || is_within(walk->real_dir, target));
}

static bool holds(const char *folder, const char *name) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return et_disk_status(path, ET_LINKS_FOLLOWED, &(EtDiskStatus){0});
}

static EtWalkStep visit(const EtWalked *item, gpointer data) {
    LogSearch *walk = data;
    if (et_name_is_clutter(item->name)) {
        return ET_WALK_PAST;
    }
    if (item->fault != 0) {
        add_found(walk, item, unopened(item->fault));
        return ET_WALK_PAST;
    }
    g_autofree char *id = identity(&item->status);
    if (g_hash_table_contains(walk->seen, id)) {
        return ET_WALK_PAST;
    }
    if (item->status.kind == ET_DISK_FILE) {
        add_found(walk, item, NULL);
    } else if (item->status.kind != ET_DISK_FOLDER) {
        add_found(walk, item, g_strdup(_("it is a pipe or a device, not a file")));
    } else if (!links_back(walk, item->path) && !holds(item->path, OUTPUT_MARKER)) {
        g_hash_table_add(walk->seen, g_steal_pointer(&id));
        if (!holds(item->path, ET_SESSION_FILE)) {
            return ET_WALK_INTO;
        }
        add_found(walk, item, g_strdup(_("it is a session folder of its own, and was not read")));
    }
    return ET_WALK_PAST;
}

GPtrArray *et_walk(const char *dir, const char *const *except, GError **error) {
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (; except != NULL && *except != NULL; except++) {
        EtDiskStatus status;
        if (et_disk_status(*except, ET_LINKS_FOLLOWED, &status) && status.kind == ET_DISK_FILE) {
            g_hash_table_add(seen, identity(&status));
        }
    }
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(found_free);
    g_autofree char *real_dir = et_disk_resolve(dir);
    LogSearch walk = {real_dir, seen, names, found};
    if (real_dir == NULL || !et_folder_walk(dir, ET_LINKS_FOLLOWED, visit, &walk)) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION, _("cannot open the folder %s: %s"), dir,
                    et_disk_fault(errno));
        return NULL;
    }
    return g_steal_pointer(&found);
}

static void add_named(GPtrArray *all, const char *path, char *fault) {
    EtFound *found = g_new(EtFound, 1);
    *found = (EtFound){.name = et_name_shown(path), .path = g_strdup(path)};
    found->fault = fault;
    g_ptr_array_add(all, found);
}

static void add_folder(GPtrArray *all, const char *dir) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) inside = et_walk(dir, NULL, &error);
    if (inside == NULL || inside->len == 0) {
        add_named(all, dir, g_strdup(error != NULL ? error->message : _("the folder is empty")));
        return;
    }
    for (guint i = 0; i < inside->len; i++) {
        EtFound *found = inside->pdata[i];
        g_free(found->name);
        found->name = et_name_shown(found->path);
    }
    g_ptr_array_extend_and_steal(all, g_steal_pointer(&inside));
}

GPtrArray *et_walk_paths(const char *const *paths) {
    GPtrArray *all = g_ptr_array_new_with_free_func(found_free);
    for (; *paths != NULL; paths++) {
        EtDiskStatus status;
        if (!et_disk_status(*paths, ET_LINKS_FOLLOWED, &status)) {
            add_named(all, *paths, unopened(errno));
        } else if (status.kind == ET_DISK_FOLDER) {
            add_folder(all, *paths);
        } else {
            add_named(all, *paths, NULL);
        }
    }
    return all;
}
