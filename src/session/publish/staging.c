#include "session/publish/staging.h"

#include "base/i18n.h"
#include "os/files.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <gio/gio.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { OPEN_FOLDERS = 16, PERMISSIONS = 07777 };

/* Names the file where the manager expects it, not where it is drafted. */
static bool fail(const EtDraft *draft, const char *path, int number, GError **error) {
    g_autofree char *shown = g_build_filename(draft->folder, path, NULL);
    g_set_error(error, ET_ERROR, ET_ERROR_WRITE, _("cannot write %s: %s"), shown,
                g_strerror(number));
    return false;
}

static bool fail_in_the_way(const EtDraft *draft, const char *path, GError **error) {
    g_autofree char *shown = g_build_filename(draft->folder, path, NULL);
    g_set_error(error, ET_ERROR, ET_ERROR_WRITE,
                _("%s would be overwritten, but emetrophy did not write it, or it has been edited "
                  "since; move it away, or publish to another folder"),
                shown);
    return false;
}

static int remove_one(const char *path, const struct stat *status G_GNUC_UNUSED,
                      int kind G_GNUC_UNUSED, struct FTW *place G_GNUC_UNUSED) {
    remove(path);
    return 0;
}

static bool exists(const char *path) { return access(path, F_OK) == 0; }

static void clear_workshop(const EtDraft *draft) {
    if (exists(draft->folder) || !exists(draft->previous) ||
        rename(draft->previous, draft->folder) == 0) {
        nftw(draft->workshop, remove_one, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
    }
}

EtDraft *et_draft_new(const char *folder, mode_t mode, EtAuthor author, GError **error) {
    g_autoptr(EtDraft) draft = g_new0(EtDraft, 1);
    draft->author = author;
    draft->folder = g_file_test(folder, G_FILE_TEST_IS_SYMLINK) ? realpath(folder, NULL) : NULL;
    draft->folder = draft->folder != NULL ? draft->folder : g_strdup(folder);
    g_autofree char *parent = g_path_get_dirname(draft->folder);
    g_autofree char *name = g_path_get_basename(draft->folder);
    draft->workshop = g_strdup_printf("%s/.emetrophy-%s", parent, name);
    draft->next = g_build_filename(draft->workshop, "next", NULL);
    draft->previous = g_build_filename(draft->workshop, "previous", NULL);
    clear_workshop(draft);
    draft->before = et_manifest_load(draft->folder);
    draft->after = et_manifest_new();
    draft->unsynced = g_ptr_array_new_with_free_func(g_free);

    if (mkdir(draft->workshop, 0700) != 0 || mkdir(draft->next, mode) != 0) {
        fail(draft, "", errno, error);
        return NULL;
    }
    g_ptr_array_add(draft->unsynced, g_strdup(""));
    return g_steal_pointer(&draft);
}

void et_draft_free(EtDraft *draft) {
    if (draft != NULL) {
        clear_workshop(draft);
        g_free(draft->folder);
        g_free(draft->workshop);
        g_free(draft->next);
        g_free(draft->previous);
        g_hash_table_unref(draft->before);
        g_hash_table_unref(draft->after);
        g_ptr_array_unref(draft->unsynced);
        g_free(draft);
    }
}

static bool make_folder(EtDraft *draft, const char *path, GError **error) {
    g_autofree char *target = g_build_filename(draft->next, path, NULL);
    if (g_file_test(target, G_FILE_TEST_IS_DIR)) {
        return true;
    }
    if (mkdir(target, 0777) != 0) {
        return errno == EEXIST ? fail_in_the_way(draft, path, error)
                               : fail(draft, path, errno, error);
    }
    g_ptr_array_add(draft->unsynced, g_strdup(path));
    return true;
}

static bool write_file(EtDraft *draft, const char *path, GBytes *bytes, GError **error) {
    g_autofree char *target = g_build_filename(draft->next, path, NULL);
    int fd = open(target, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (fd < 0) {
        return fail(draft, path, errno, error);
    }
    size_t length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    int number = et_write_all(fd, data, length) ? 0 : errno;
    /* The disk works while we render the next file, which leaves fsync() little to wait for. */
    sync_file_range(fd, 0, 0, SYNC_FILE_RANGE_WRITE);
    if (close(fd) != 0 && number == 0) {
        number = errno;
    }
    g_ptr_array_add(draft->unsynced, g_strdup(path));
    return number == 0 || fail(draft, path, number, error);
}

bool et_draft_add(EtDraft *draft, const char *path, GBytes *bytes, GError **error) {
    g_autofree char *folder = g_path_get_dirname(path);
    et_manifest_put(draft->after, path, et_record_of(draft->author, bytes));
    return make_folder(draft, folder, error) && write_file(draft, path, bytes, error);
}

static bool is_as_recorded(const char *file, const struct stat *status, const EtRecord *record) {
    if (record == NULL || !S_ISREG(status->st_mode)) {
        return false;
    }
    g_autoptr(GBytes) content = et_slurp(file, G_MAXINT, NULL);
    return content != NULL &&
           g_str_equal(et_record_of(record->author, content).digest, record->digest);
}

static bool carry_file(EtDraft *draft, const char *path, const struct stat *status,
                       GError **error) {
    g_autofree char *source = g_build_filename(draft->folder, path, NULL);
    g_autofree char *target = g_build_filename(draft->next, path, NULL);
    const EtRecord *before = g_hash_table_lookup(draft->before, path);
    const EtRecord *after = g_hash_table_lookup(draft->after, path);
    if (is_as_recorded(source, status, before)) {
        if (after != NULL || before->author == draft->author) {
            return true;
        }
        et_manifest_put(draft->after, path, *before);
    } else if (is_as_recorded(source, status, after)) {
        return true;
    }
    if (link(source, target) == 0) {
        return true;
    }
    if (errno == EEXIST) {
        return fail_in_the_way(draft, path, error);
    }
    /* A memory stick has no hard links, and another user's file may not be linked. */
    int number = errno;
    g_autoptr(GFile) from = g_vfs_get_file_for_path(g_vfs_get_local(), source);
    g_autoptr(GFile) to = g_vfs_get_file_for_path(g_vfs_get_local(), target);
    if (S_ISREG(status->st_mode)) {
        g_ptr_array_add(draft->unsynced, g_strdup(path));
    }
    g_autoptr(GError) cause = NULL;
    return g_file_copy(from, to, G_FILE_COPY_NOFOLLOW_SYMLINKS | G_FILE_COPY_ALL_METADATA, NULL,
                       NULL, NULL, &cause) ||
           fail(draft, path, cause->code == G_IO_ERROR_NO_SPACE ? ENOSPC : number, error);
}

static bool carry(EtDraft *draft, const char *path, dev_t device, GError **error) {
    g_autofree char *source = g_build_filename(draft->folder, path, NULL);
    struct stat status;
    if (lstat(source, &status) != 0) {
        return errno == ENOENT || fail(draft, path, errno, error);
    }
    if (!S_ISDIR(status.st_mode)) {
        return *path != '\0' ? carry_file(draft, path, &status, error)
                             : fail_in_the_way(draft, path, error);
    }
    /* A folder with a disk mounted on it cannot be swapped. */
    if (status.st_dev != device) {
        return fail(draft, path, EBUSY, error);
    }
    /* A swap would get round a read-only folder, which the manager made so for a reason. */
    g_autoptr(GDir) names = access(source, W_OK) == 0 ? g_dir_open(source, 0, NULL) : NULL;
    if (names == NULL) {
        return fail(draft, path, errno, error);
    }
    if (!make_folder(draft, path, error)) {
        return false;
    }
    g_autofree char *target = g_build_filename(draft->next, path, NULL);
    /* Where these fail, the file system has no such thing or the group is not ours to give. */
    if (chown(target, (uid_t)-1, status.st_gid) == 0) {
        chmod(target, status.st_mode & PERMISSIONS);
    }
    for (const char *name = g_dir_read_name(names); name != NULL; name = g_dir_read_name(names)) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        if (!g_str_equal(inner, ET_MANIFEST_NAME) && !carry(draft, inner, device, error)) {
            return false;
        }
    }
    return true;
}

static bool sync_one(const EtDraft *draft, const char *path, GError **error) {
    g_autofree char *target = g_build_filename(draft->next, path, NULL);
    int fd = open(target, O_RDONLY | O_CLOEXEC);
    /* EINVAL: the file system cannot sync a folder. */
    int number = fd >= 0 && (fsync(fd) == 0 || errno == EINVAL) ? 0 : errno;
    if (fd >= 0) {
        close(fd);
    }
    return number == 0 || fail(draft, path, number, error);
}

bool et_draft_finish(EtDraft *draft, GError **error) {
    struct stat workshop;
    if (stat(draft->workshop, &workshop) != 0) {
        return fail(draft, "", errno, error);
    }
    if (!carry(draft, "", workshop.st_dev, error)) {
        return false;
    }
    g_autoptr(GBytes) manifest = et_manifest_text(draft->after);
    bool done = write_file(draft, ET_MANIFEST_NAME, manifest, error);
    for (guint i = 0; done && i < draft->unsynced->len; i++) {
        done = sync_one(draft, draft->unsynced->pdata[i], error);
    }
    return done;
}

/* For a first publication, and for file systems that cannot exchange two names. If we are killed
 * half way, clear_workshop() puts the old folder back. */
static bool swap_in_steps(const EtDraft *draft) {
    if (!exists(draft->next)) {
        return rename(draft->folder, draft->next) == 0;
    }
    if (!exists(draft->folder)) {
        return rename(draft->next, draft->folder) == 0;
    }
    return rename(draft->folder, draft->previous) == 0 && rename(draft->next, draft->folder) == 0 &&
           rename(draft->previous, draft->next) == 0;
}

bool et_draft_swap(EtDraft *draft, GError **error) {
    return renameat2(AT_FDCWD, draft->next, AT_FDCWD, draft->folder, RENAME_EXCHANGE) == 0 ||
           swap_in_steps(draft) || fail(draft, "", errno, error);
}
