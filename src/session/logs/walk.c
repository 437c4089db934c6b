#include "session/logs/walk.h"

#include "base/i18n.h"
#include "base/text.h"
#include "unpack/names.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define OUTPUT_MARKER ".emetrophy-output"

typedef struct {
    const char *dir;
    char *real_dir;
    GHashTable *seen; /* the identities of folders entered, and of files to leave out */
    GHashTable *names;
    GPtrArray *found;
} Walk;

static void found_free(gpointer data) {
    EtFound *found = data;
    g_free(found->name);
    g_free(found->within);
    g_free(found->path);
    g_free(found->fault);
    g_free(found);
}

static char *identity(const struct stat *status) {
    return g_strdup_printf("%ju:%ju", (uintmax_t)status->st_dev, (uintmax_t)status->st_ino);
}

static void add_found(Walk *walk, const char *within, char *fault) {
    GString *name = g_string_new(NULL);
    g_autofree char *shown = et_name_shown(within);
    /* Names that differ only in what cannot be shown must still be told apart in a ruling. */
    for (g_string_assign(name, shown); g_hash_table_contains(walk->names, name->str);) {
        g_string_append_c(name, '_');
    }
    g_hash_table_add(walk->names, name->str);
    EtFound *found = g_new(EtFound, 1);
    *found = (EtFound){.name = g_string_free(name, FALSE),
                       .within = g_strdup(within),
                       .path = g_build_filename(walk->dir, within, NULL)};
    found->fault = fault;
    g_ptr_array_add(walk->found, found);
}

static char *unopened(int number) {
    return g_strdup_printf(_("it cannot be opened: %s"), g_strerror(number));
}

/* Sorted, since the order on disk must change nothing. NULL, with errno, on failure. */
static GPtrArray *list_folder(const char *path) {
    DIR *folder = opendir(path);
    if (folder == NULL) {
        return NULL;
    }
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    const struct dirent *entry = NULL;
    while ((void)(errno = 0), (entry = readdir(folder)) != NULL) {
        if (!et_name_is_clutter(entry->d_name)) {
            g_ptr_array_add(names, g_strdup(entry->d_name));
        }
    }
    int number = errno;
    closedir(folder);
    g_ptr_array_sort(names, et_compare_strings);
    if (number != 0) {
        g_clear_pointer(&names, g_ptr_array_unref);
    }
    errno = number;
    return names;
}

static bool is_within(const char *inner, const char *outer) {
    size_t length = strlen(outer);
    return strncmp(inner, outer, length) == 0 &&
           (inner[length] == '/' || inner[length] == '\0' || length == 1);
}

/* A link into the folder would show files twice, and one to a folder above it would bring in the
 * neighbouring sessions. */
static bool links_back(const Walk *walk, const char *path) {
    if (!g_file_test(path, G_FILE_TEST_IS_SYMLINK)) {
        return false;
    }
    g_autofree char *target = realpath(path, NULL);
    return target != NULL &&
           (is_within(target, walk->real_dir) || is_within(walk->real_dir, target));
}

static void visit(Walk *walk, const char *within);

static void visit_all(Walk *walk, const char *within, const GPtrArray *names) {
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *inner = g_build_filename(within, names->pdata[i], NULL);
        visit(walk, inner);
    }
}

static void enter(Walk *walk, const char *within, const char *path) {
    g_autofree char *marker = g_build_filename(path, OUTPUT_MARKER, NULL);
    if (g_file_test(marker, G_FILE_TEST_EXISTS)) {
        return;
    }
    g_autofree char *session = g_build_filename(path, ET_SESSION_FILE, NULL);
    if (g_file_test(session, G_FILE_TEST_EXISTS)) {
        add_found(walk, within, g_strdup(_("it is a session folder of its own, and was not read")));
        return;
    }
    g_autoptr(GPtrArray) names = list_folder(path);
    if (names == NULL) {
        add_found(walk, within, unopened(errno));
    } else {
        visit_all(walk, within, names);
    }
}

static void visit(Walk *walk, const char *within) {
    g_autofree char *path = g_build_filename(walk->dir, within, NULL);
    struct stat status;
    if (stat(path, &status) != 0) {
        add_found(walk, within, unopened(errno));
        return;
    }
    g_autofree char *id = identity(&status);
    if (g_hash_table_contains(walk->seen, id)) {
        return;
    }
    if (S_ISREG(status.st_mode)) {
        add_found(walk, within, NULL);
    } else if (!S_ISDIR(status.st_mode)) {
        add_found(walk, within, g_strdup(_("it is a pipe or a device, not a file")));
    } else if (!links_back(walk, path)) {
        g_hash_table_add(walk->seen, g_steal_pointer(&id));
        enter(walk, within, path);
    }
}

GPtrArray *et_walk(const char *dir, const char *const *except, GError **error) {
    g_autofree char *real_dir = realpath(dir, NULL);
    g_autoptr(GPtrArray) top = real_dir != NULL ? list_folder(dir) : NULL;
    if (top == NULL) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION, _("cannot open the folder %s: %s"), dir,
                    g_strerror(errno));
        return NULL;
    }
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (; except != NULL && *except != NULL; except++) {
        struct stat status;
        if (stat(*except, &status) == 0 && S_ISREG(status.st_mode)) {
            g_hash_table_add(seen, identity(&status));
        }
    }
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    Walk walk = {dir, real_dir, seen, names, g_ptr_array_new_with_free_func(found_free)};
    visit_all(&walk, "", top);
    return walk.found;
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
        struct stat status;
        if (stat(*paths, &status) != 0) {
            add_named(all, *paths, unopened(errno));
        } else if (S_ISDIR(status.st_mode)) {
            add_folder(all, *paths);
        } else {
            add_named(all, *paths, NULL);
        }
    }
    return all;
}
