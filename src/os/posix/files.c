#include "os/files.h"

#include "base/i18n.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MEGABYTE = 1024 * 1024, PIPE_CHUNK = 64 * 1024 };

static void set_read_error(GError **error, const char *path, int number) {
    g_set_error(error, ET_ERROR, ET_ERROR_UNREADABLE, _("cannot read %s: %s"), path,
                g_strerror(number));
}

static void set_limit_error(GError **error, size_t limit) {
    g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                _("the file is larger than the limit of %zu MB; send only the contest's log"),
                limit / MEGABYTE);
}

/* g_file_get_contents() has no limit, and a pipe has no size to check first. */
static GBytes *read_to_end(int fd, const char *path, size_t expected, size_t limit,
                           GError **error) {
    size_t room = expected + 1;
    size_t length = 0;
    g_autofree char *data = g_malloc(room + 1);
    for (;;) {
        ssize_t got = read(fd, data + length, room - length);
        if (got == 0) {
            data[length] = '\0';
            return g_bytes_new_take(g_steal_pointer(&data), length);
        }
        if (got < 0 && errno != EINTR) {
            set_read_error(error, path, errno);
            return NULL;
        }
        length += got > 0 ? (size_t)got : 0;
        if (length > limit) {
            set_limit_error(error, limit);
            return NULL;
        }
        if (length == room) {
            room = room * 2 + PIPE_CHUNK;
            data = g_realloc(data, room + 1);
        }
    }
}

GBytes *et_slurp(const char *path, size_t limit, GError **error) {
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0) {
        set_read_error(error, path, errno);
        return NULL;
    }
    struct stat status;
    size_t size = fstat(fd, &status) == 0 && S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    GBytes *bytes = NULL;
    if (size > limit) {
        set_limit_error(error, limit);
    } else {
        bytes = read_to_end(fd, path, size, limit, error);
    }
    close(fd);
    return bytes;
}

static bool fail_write(GError **error, const char *path, int number) {
    g_set_error(error, ET_ERROR, ET_ERROR_WRITE, _("cannot write %s: %s"), path,
                g_strerror(number));
    return false;
}

bool et_write_all(int fd, const char *data, size_t length) {
    while (length > 0) {
        ssize_t written = write(fd, data, length);
        if (written < 0 && errno != EINTR) {
            return false;
        }
        if (written > 0) {
            data += written;
            length -= (size_t)written;
        }
    }
    return true;
}

bool et_sync_folder(const char *path, GError **error) {
    int fd = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    /* Some network and Windows file systems cannot sync a folder, and say EINVAL. */
    bool synced = fd >= 0 && (fsync(fd) == 0 || errno == EINVAL);
    int number = errno;
    if (fd >= 0) {
        close(fd);
    }
    return synced || fail_write(error, path, number);
}

/* Not g_file_set_contents_full(): it ignores a failed sync of the folder, and a kill leaves its
 * temporary file under a visible name, which scoring would take for a log. */
bool et_save(const char *path, GBytes *bytes, GError **error) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *draft = g_build_filename(folder, ".emetrophy-XXXXXX", NULL);
    int fd = g_mkstemp_full(draft, O_WRONLY | O_CLOEXEC, 0666);
    if (fd < 0) {
        return fail_write(error, path, errno);
    }
    size_t length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    int number = et_write_all(fd, data, length) && fsync(fd) == 0 ? 0 : errno;
    if (close(fd) != 0 && number == 0) {
        number = errno;
    }
    if (number == 0 && rename(draft, path) != 0) {
        number = errno;
    }
    if (number != 0) {
        unlink(draft);
        return fail_write(error, path, number);
    }
    return et_sync_folder(folder, error);
}
