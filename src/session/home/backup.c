#include "session/home/backup.h"

#include "base/i18n.h"
#include "os/folders.h"
#include "os/lock.h"
#include "session/home/rules/versions.h"
#include "session/home/standing.h"
#include "session/logs/choose.h"
#include "unpack/names.h"
#include "write/zip.h"

#include <string.h>

typedef struct {
    GTree *files;      /* each path in the folder to its GBytes */
    GPtrArray *linked; /* the folders that links led into, against circles */
    uint64_t *room;
    GError *error;
} FilesToBackUp;

/* Locks, what a killed writer left, and what other programs keep for themselves. */
static bool is_passing(const char *name) {
    static const char *const NAMES[] = {".lock",     ".incoming",   ".git", ".DS_Store",
                                        "Thumbs.db", "desktop.ini", NULL};
    return g_strv_contains(NAMES, name) || g_str_has_prefix(name, "~$") ||
           g_str_has_suffix(name, ":Zone.Identifier") ||
           (g_str_has_prefix(name, ".emetrophy-") && strcmp(name, ".emetrophy-output") != 0);
}

/* Scoring follows a link to a folder too, unless it leads back. */
static bool leads_elsewhere(FilesToBackUp *gathering, const char *path) {
    EtDiskStatus own;
    if (!et_disk_status(path, ET_LINKS_KEPT, &own) || own.kind != ET_DISK_LINK) {
        return true;
    }
    g_autofree char *resolved = et_disk_resolve(path);
    char *target = g_strconcat(resolved != NULL ? resolved : "", G_DIR_SEPARATOR_S, NULL);
    bool elsewhere = true;
    for (guint i = 0; i < gathering->linked->len; i++) {
        elsewhere &= !g_str_has_prefix(target, gathering->linked->pdata[i]) &&
                     !g_str_has_prefix(gathering->linked->pdata[i], target);
    }
    g_ptr_array_add(gathering->linked, target);
    return elsewhere;
}

static EtWalkStep gather(const EtWalked *item, gpointer data) {
    FilesToBackUp *gathering = data;
    if (is_passing(item->name) || (item->fault == 0 && item->status.kind == ET_DISK_OTHER)) {
        return ET_WALK_PAST;
    }
    if (item->fault == 0 && item->status.kind == ET_DISK_FOLDER) {
        return leads_elsewhere(gathering, item->path) ? ET_WALK_INTO : ET_WALK_PAST;
    }
    if (item->fault == 0 && item->status.bytes > *gathering->room) {
        g_set_error(&gathering->error, ET_ERROR, ET_ERROR_LIMIT,
                    _("One backup holds %d MB at most. Back up each year on its own, or copy the "
                      "folders."),
                    ET_MOST_BACKUP_MB);
        return ET_WALK_STOP;
    }
    g_autoptr(GError) cause = NULL;
    GBytes *bytes = item->fault == 0 ? et_slurp(item->path, *gathering->room, &cause) : NULL;
    if (bytes == NULL) {
        g_autofree char *shown = et_name_shown(item->path);
        g_set_error(&gathering->error, ET_ERROR, ET_ERROR_UNREADABLE,
                    _("No backup was made, because %s cannot be read: %s"), shown,
                    cause != NULL ? cause->message : et_disk_fault(item->fault));
        return ET_WALK_STOP;
    }
    *gathering->room -= g_bytes_get_size(bytes);
    g_tree_insert(gathering->files, g_strdup(item->within), bytes);
    return ET_WALK_PAST;
}

/* A rule file that lies outside the folder would be missing wherever the backup is restored. */
static void take_in_rules(const char *dir, GTree *files) {
    g_autoptr(EtRecord) session = et_record_in(dir, ET_SESSION_FILE, NULL);
    g_autofree char *own = et_chosen_rule_file(dir, &(EtChoice){0});
    GBytes *rules = own != NULL && g_tree_lookup(files, et_record_text(session, "rules")) == NULL
                        ? et_session_rules_source(dir, NULL)
                        : NULL;
    if (rules != NULL) {
        cJSON_ReplaceItemInObjectCaseSensitive(session, "rules", cJSON_CreateString(ET_RULES_FILE));
        g_tree_insert(files, g_strdup(ET_RULES_FILE), rules);
        g_tree_insert(files, g_strdup(ET_SESSION_FILE), et_record_bytes(session));
    }
}

static int compare_paths(gconstpointer a, gconstpointer b, gpointer unused G_GNUC_UNUSED) {
    return strcmp(a, b);
}

static GTree *files_of(const char *dir, uint64_t *room, GError **error) {
    /* No ruling is then without its log. A folder that cannot be locked cannot change either. */
    g_autoptr(EtLock) lock = et_lock_take(dir, NULL);
    g_autoptr(GTree) files =
        g_tree_new_full(compare_paths, NULL, g_free, (GDestroyNotify)g_bytes_unref);
    g_autoptr(GPtrArray) linked = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *resolved = et_disk_resolve(dir);
    g_ptr_array_add(linked,
                    g_strconcat(resolved != NULL ? resolved : dir, G_DIR_SEPARATOR_S, NULL));
    FilesToBackUp gathering = {files, linked, NULL, NULL};
    gathering.room = room;
    if (!et_folder_walk(dir, ET_LINKS_FOLLOWED, gather, &gathering)) {
        if (gathering.error == NULL) {
            g_set_error(&gathering.error, ET_ERROR, ET_ERROR_UNREADABLE,
                        _("No backup was made, because %s cannot be read: %s"), dir,
                        _("the folder cannot be opened"));
        }
        g_propagate_error(error, gathering.error);
        return NULL;
    }
    take_in_rules(dir, files);
    return g_steal_pointer(&files);
}

static bool add_folder(EtZip *zip, GHashTable *paths, const char *dir, uint64_t *room,
                       unsigned *count, GError **error) {
    g_autoptr(GTree) files = files_of(dir, room, error);
    if (files == NULL) {
        return false;
    }
    g_autofree char *whole = g_canonicalize_filename(dir, NULL);
    g_autofree char *name = g_path_get_basename(whole);
    for (GTreeNode *node = g_tree_node_first(files); node != NULL; node = g_tree_node_next(node)) {
        g_autofree char *path =
            g_strconcat(name + strspn(name, "."), "/", g_tree_node_key(node), NULL);
        const char *fault = ++*count > ET_MOST_BACKUP_FILES ? _("there are too many files")
                                                            : et_portable_paths_add(paths, path);
        if (fault != NULL) {
            g_autofree char *shown = et_name_shown(path);
            g_set_error(error, ET_ERROR, ET_ERROR_WRITE,
                        _("No backup was made, because %s could not be restored on every "
                          "computer: %s. Rename or move it."),
                        shown, fault);
            return false;
        }
        et_zip_add(zip, path, g_tree_node_value(node));
    }
    return true;
}

GBytes *et_backup(const char *const *dirs, GError **error) {
    g_autoptr(EtZip) zip = et_zip_new();
    g_autoptr(GHashTable) paths = et_portable_paths_new();
    uint64_t room = (uint64_t)ET_MOST_BACKUP_MB << 20;
    unsigned count = 0;
    for (; *dirs != NULL; dirs++) {
        if (!add_folder(zip, paths, *dirs, &room, &count, error)) {
            return NULL;
        }
    }
    g_autoptr(EtRecord) record = et_record_new();
    et_record_add_stamp(record, "made", g_get_real_time());
    cJSON_AddNumberToObject(record, "files", count);
    g_autoptr(GBytes) bytes = et_record_bytes(record);
    et_zip_add(zip, ET_BACKUP_FILE, bytes);
    return et_zip_finish(zip, error);
}

static char *digest_of(const char *dir) {
    uint64_t room = (uint64_t)ET_MOST_BACKUP_MB << 20;
    g_autoptr(GTree) files = files_of(dir, &room, NULL);
    if (files == NULL) {
        return NULL;
    }
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA256);
    for (GTreeNode *node = g_tree_node_first(files); node != NULL; node = g_tree_node_next(node)) {
        const char *path = g_tree_node_key(node);
        if (strcmp(path, ET_YEAR_FILE) != 0 && !g_str_has_prefix(path, ET_RULE_VERSIONS_FOLDER)) {
            g_autofree char *content =
                g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, g_tree_node_value(node));
            g_checksum_update(sum, (const guchar *)path, (gssize)strlen(path) + 1);
            g_checksum_update(sum, (const guchar *)content, -1);
        }
    }
    return g_strdup(g_checksum_get_string(sum));
}

bool et_folders_are_alike(const char *a, const char *b) {
    g_autofree char *first = digest_of(a);
    g_autofree char *second = first != NULL ? digest_of(b) : NULL;
    return second != NULL && strcmp(first, second) == 0;
}
