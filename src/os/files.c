#include "os/files.h"

#include "base/i18n.h"

#include <errno.h>

enum { MEGABYTE = 1024 * 1024, PIPE_CHUNK = 64 * 1024 };

static GBytes *fail_read(const char *path, GError **error) {
    const char *fault = et_disk_fault(errno);
    g_set_error(error, ET_ERROR, ET_ERROR_UNREADABLE, _("cannot read %s: %s"), path, fault);
    return NULL;
}

static GBytes *fail_limit(size_t limit, GError **error) {
    g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                _("the file is larger than the limit of %zu MB; send only the contest's log"),
                limit / MEGABYTE);
    return NULL;
}

/* g_file_get_contents() has no limit, and a pipe has no size to check first. */
static GBytes *read_to_end(FILE *file, const char *path, size_t expected, size_t limit,
                           GError **error) {
    g_autofree char *data = NULL;
    size_t length = 0;
    for (size_t room = expected + 1; !feof(file); room = room * 2 + PIPE_CHUNK) {
        data = g_realloc(data, room + 1);
        length += fread(data + length, 1, room - length, file);
        data[length] = '\0';
        if (ferror(file)) {
            return fail_read(path, error);
        }
        if (length > limit) {
            return fail_limit(limit, error);
        }
    }
    return g_bytes_new_take(g_steal_pointer(&data), length);
}

GBytes *et_slurp(const char *path, size_t limit, GError **error) {
    uint64_t size = 0;
    FILE *file = et_disk_open(path, &size);
    if (file == NULL) {
        return fail_read(path, error);
    }
    setvbuf(file, NULL, _IONBF, 0);
    GBytes *bytes = size > limit ? fail_limit(limit, error)
                                 : read_to_end(file, path, (size_t)size, limit, error);
    fclose(file);
    return bytes;
}

bool et_write_failed(const char *path, GError **error) {
    const char *fault = et_disk_fault(errno);
    g_set_error(error, ET_ERROR, ET_ERROR_WRITE, _("cannot write %s: %s"), path, fault);
    return false;
}

bool et_sync_folder(const char *path, GError **error) {
    return et_disk_flush(path) || et_write_failed(path, error);
}

bool et_rename(const char *from, const char *to, GError **error) {
    g_autofree char *folder = g_path_get_dirname(to);
    return et_disk_rename(from, to) ? et_sync_folder(folder, error) : et_write_failed(to, error);
}

/* Not g_file_set_contents_full(): it ignores a failed sync of the folder, and a kill leaves its
 * temporary file under a visible name, which scoring would take for a log. */
bool et_save(const char *path, GBytes *bytes, GError **error) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_strdup_printf(".emetrophy-%08x%08x", g_random_int(), g_random_int());
    g_autofree char *unfinished = g_build_filename(folder, name, NULL);
    bool saved = et_disk_create(unfinished, bytes) && et_disk_flush(unfinished)
                     ? et_rename(unfinished, path, error)
                     : et_write_failed(path, error);
    if (!saved) {
        et_disk_remove(unfinished);
    }
    return saved;
}

bool et_path_exists(const char *path) {
    EtDiskStatus status;
    return et_disk_status(path, ET_LINKS_KEPT, &status) || (errno != ENOENT && errno != ENOTDIR);
}

bool et_path_is_folder(const char *path) {
    EtDiskStatus status;
    return et_disk_status(path, ET_LINKS_FOLLOWED, &status) && status.kind == ET_DISK_FOLDER;
}

bool et_paths_are_one(const char *a, const char *b) {
    EtDiskStatus of_a;
    EtDiskStatus of_b;
    return et_disk_status(a, ET_LINKS_FOLLOWED, &of_a) &&
           et_disk_status(b, ET_LINKS_FOLLOWED, &of_b) && of_a.device == of_b.device &&
           of_a.number == of_b.number;
}
