#include "os/disk.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PERMISSIONS = 07777, NANOSECONDS_A_MICROSECOND = 1000 };

bool et_disk_status(const char *path, EtLinks links, EtDiskStatus *status) {
    struct stat found;
    if ((links == ET_LINKS_KEPT ? lstat(path, &found) : stat(path, &found)) != 0) {
        return false;
    }
    *status = (EtDiskStatus){
        .kind = S_ISREG(found.st_mode)   ? ET_DISK_FILE
                : S_ISDIR(found.st_mode) ? ET_DISK_FOLDER
                : S_ISLNK(found.st_mode) ? ET_DISK_LINK
                                         : ET_DISK_OTHER,
        .bytes = (uint64_t)found.st_size,
        .changed = (int64_t)found.st_mtim.tv_sec * G_USEC_PER_SEC +
                   found.st_mtim.tv_nsec / NANOSECONDS_A_MICROSECOND,
        .device = found.st_dev,
        .number = found.st_ino,
    };
    return true;
}

char *et_disk_resolve(const char *path) { return realpath(path, NULL); }

FILE *et_disk_open(const char *path, uint64_t *size) {
    FILE *file = fopen(path, "rbe");
    struct stat status;
    bool known = file != NULL && fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode);
    *size = known ? (uint64_t)status.st_size : 0;
    return file;
}

/* GDir would take a failure half way for the end of the list. */
GPtrArray *et_disk_list(const char *folder) {
    DIR *listing = opendir(folder);
    if (listing == NULL) {
        return NULL;
    }
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    const struct dirent *entry = NULL;
    while ((void)(errno = 0), (entry = readdir(listing)) != NULL) {
        if (!g_str_equal(entry->d_name, ".") && !g_str_equal(entry->d_name, "..")) {
            g_ptr_array_add(names, g_strdup(entry->d_name));
        }
    }
    int fault = errno;
    closedir(listing);
    if (fault != 0) {
        g_clear_pointer(&names, g_ptr_array_unref);
    }
    errno = fault;
    return names;
}

/* Keeps the errno of the first failure. */
static bool close_after(int fd, bool done) {
    int fault = errno;
    bool closed = close(fd) == 0;
    errno = done ? errno : fault;
    return done && closed;
}

bool et_disk_create(const char *path, GBytes *bytes) {
    int fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (fd < 0) {
        return false;
    }
    size_t length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    for (size_t done = 0; done < length;) {
        ssize_t written = write(fd, data + done, length - done);
        if (written < 0 && errno != EINTR) {
            return close_after(fd, false);
        }
        done += (size_t)MAX(written, 0);
    }
#ifdef __linux__
    /* The disk works while the caller makes its next file, which leaves little to flush. */
    sync_file_range(fd, 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
    return close_after(fd, true);
}

bool et_disk_create_folder(const char *path, EtAccess access) {
    return mkdir(path, access == ET_OWNER_ONLY ? 0700 : 0777) == 0;
}

bool et_disk_flush(const char *path) {
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    /* Some network and Windows file systems cannot sync a folder, and say EINVAL. */
    return fd >= 0 && close_after(fd, fsync(fd) == 0 || errno == EINVAL);
}

bool et_disk_rename(const char *from, const char *to) { return rename(from, to) == 0; }

bool et_disk_exchange(const char *a G_GNUC_UNUSED, const char *b G_GNUC_UNUSED) {
#ifdef RENAME_EXCHANGE
    return renameat2(AT_FDCWD, a, AT_FDCWD, b, RENAME_EXCHANGE) == 0;
#else
    errno = ENOSYS;
    return false;
#endif
}

bool et_disk_remove(const char *path) { return remove(path) == 0; }

const char *et_disk_fault(int number) { return g_strerror(number); }

bool et_disk_is_full(int number) { return number == ENOSPC || number == EDQUOT || number == EFBIG; }

bool et_disk_copy(const char *from, const char *to) {
    bool linked = link(from, to) == 0;
    if (linked || errno == EEXIST) {
        return linked;
    }
    /* A memory stick has no hard links, and another user's file may not be linked. */
    int fault = errno;
    g_autoptr(GFile) source = g_vfs_get_file_for_path(g_vfs_get_local(), from);
    g_autoptr(GFile) target = g_vfs_get_file_for_path(g_vfs_get_local(), to);
    g_autoptr(GError) cause = NULL;
    if (g_file_copy(source, target, G_FILE_COPY_NOFOLLOW_SYMLINKS | G_FILE_COPY_ALL_METADATA, NULL,
                    NULL, NULL, &cause)) {
        return g_file_test(to, G_FILE_TEST_IS_SYMLINK) || et_disk_flush(to);
    }
    errno = cause->code == G_IO_ERROR_NO_SPACE ? ENOSPC : fault;
    return false;
}

bool et_disk_is_writable(const char *folder) { return access(folder, W_OK) == 0; }

void et_disk_copy_access(const char *from, const char *to) {
    struct stat status;
    /* Where these fail, the file system has no such thing or the group is not ours to give. */
    if (stat(from, &status) == 0 && chown(to, (uid_t)-1, status.st_gid) == 0) {
        chmod(to, status.st_mode & PERMISSIONS);
    }
}
