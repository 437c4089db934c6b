#include "os/lock.h"

#include "os/files.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

struct EtLock {
    int fd;
};

static bool lock_file(int fd, int how) {
    int outcome = -1;
    while (fd >= 0 && (outcome = flock(fd, how)) != 0 && errno == EINTR) {
    }
    return outcome == 0;
}

static EtLock *take(const char *dir, int how, GError **error) {
    g_autofree char *path = g_build_filename(dir, ".lock", NULL);
    g_autoptr(EtLock) lock = g_new(EtLock, 1);
    lock->fd = open(path, O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
    if (lock_file(lock->fd, how)) {
        return g_steal_pointer(&lock);
    }
    if (errno != EWOULDBLOCK) {
        et_write_failed(dir, error);
    }
    return NULL;
}

EtLock *et_lock_take(const char *dir, GError **error) { return take(dir, LOCK_EX, error); }

EtLock *et_lock_try(const char *dir, GError **error) { return take(dir, LOCK_EX | LOCK_NB, error); }

EtLock *et_lock_take_unseen(const char *dir, GError **error) {
    EtLock lock = {open(dir, O_DIRECTORY | O_CLOEXEC)};
    lock_file(lock.fd, LOCK_EX);
    return lock.fd >= 0 || et_write_failed(dir, error) ? g_memdup2(&lock, sizeof lock) : NULL;
}

void et_lock_release(EtLock *lock) {
    if (lock->fd >= 0) {
        close(lock->fd);
    }
    g_free(lock);
}
