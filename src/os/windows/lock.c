#include "os/lock.h"

#include "os/files.h"
#include "os/windows/held.h"

struct EtLock {
    HANDLE file, mutex;
};

/* A byte far past the end, since Windows lets nobody read a locked one, not even to copy it. */
static OVERLAPPED locked_byte(void) { return (OVERLAPPED){.OffsetHigh = 1}; }

static EtLock *take(const char *dir, DWORD how, GError **error) {
    g_autofree char *path = g_build_filename(dir, ".lock", NULL);
    g_autofree wchar_t *wide = et_to_windows_path(path);
    HANDLE file =
        et_open_patiently(wide, GENERIC_READ | GENERIC_WRITE, OPEN_ALWAYS, FILE_ATTRIBUTE_HIDDEN);
    if (file == INVALID_HANDLE_VALUE) {
        et_write_failed(dir, error);
        return NULL;
    }
    OVERLAPPED place = locked_byte();
    if (LockFileEx(file, LOCKFILE_EXCLUSIVE_LOCK | how, 0, 1, 0, &place)) {
        return g_memdup2(&(EtLock){.file = file}, sizeof(EtLock));
    }
    DWORD code = GetLastError();
    CloseHandle(file);
    if (code != ERROR_LOCK_VIOLATION) {
        et_windows_failed(code);
        et_write_failed(dir, error);
    }
    return NULL;
}

EtLock *et_lock_take(const char *dir, GError **error) { return take(dir, 0, error); }

EtLock *et_lock_try(const char *dir, GError **error) {
    return take(dir, LOCKFILE_FAIL_IMMEDIATELY, error);
}

/* A folder cannot be locked, so a mutex is named after it. The thread that takes it releases it. */
EtLock *et_lock_take_unseen(const char *dir, GError **error) {
    EtDiskStatus folder;
    if (!et_disk_status(dir, ET_LINKS_FOLLOWED, &folder)) {
        et_write_failed(dir, error);
        return NULL;
    }
    g_autofree char *name = g_strdup_printf(
        "Global\\emetrophy-%" G_GUINT64_FORMAT "-%" G_GUINT64_FORMAT, folder.device, folder.number);
    EtLock lock = {.mutex = CreateMutexA(NULL, FALSE, name)};
    if (lock.mutex != NULL) {
        WaitForSingleObject(lock.mutex, INFINITE);
    }
    return g_memdup2(&lock, sizeof lock);
}

void et_lock_release(EtLock *lock) {
    if (lock->file != NULL) {
        OVERLAPPED place = locked_byte();
        UnlockFileEx(lock->file, 0, 1, 0, &place);
        CloseHandle(lock->file);
    }
    if (lock->mutex != NULL) {
        ReleaseMutex(lock->mutex);
        CloseHandle(lock->mutex);
    }
    g_free(lock);
}
