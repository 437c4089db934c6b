#include "os/windows/held.h"

#include "base/i18n.h"
#include "os/folders.h"

#include <errno.h>

enum { FIRST_PAUSE = 5, LONGEST_PAUSE = 250, PATIENCE = 3000, PATIENCE_IF_DENIED = 500 };

/* The file behind this thread's last ETXTBSY. It may lie deep in the folder that was asked for. */
static GPrivate held_name = G_PRIVATE_INIT(g_free);
static GPrivate held_words = G_PRIVATE_INIT(g_free);

const char *et_disk_fault(int number) {
    switch (number) {
    case ETXTBSY:
        g_private_replace(
            &held_words,
            g_strdup_printf(_("another program has %s open; close it in Excel, the PDF "
                              "viewer or whatever shows it, and try again"),
                            (const char *)g_private_get(&held_name)));
        return g_private_get(&held_words);
    /* Windows' C library has no words for these. */
    case EADDRINUSE:
        return _("another program uses that port");
    case EADDRNOTAVAIL:
        return _("this computer has no such address");
    case ELOOP:
        return _("its links go round in a circle");
    default:
        return g_strerror(number);
    }
}

bool et_disk_is_full(int number) { return number == ENOSPC; }

bool et_retry(EtRetry *retry, const wchar_t *path) {
    et_windows_failed(GetLastError());
    int fault = errno;
    /* Access is also denied to a name whose file is deleted, while a scanner still reads it. */
    DWORD patience = fault == ETXTBSY ? PATIENCE : fault == EACCES ? PATIENCE_IF_DENIED : 0;
    if (retry->waited < patience) {
        DWORD pause = CLAMP(retry->waited, FIRST_PAUSE, LONGEST_PAUSE);
        Sleep(pause);
        retry->waited += pause;
        return true;
    }
    if (fault == ETXTBSY) {
        g_autofree char *whole = et_from_windows_path(path);
        g_private_replace(&held_name, g_path_get_basename(whole));
    }
    errno = fault;
    return false;
}

HANDLE et_open_patiently(const wchar_t *path, DWORD access, DWORD creation, DWORD flags) {
    EtRetry retry = {0};
    HANDLE file = INVALID_HANDLE_VALUE;
    do {
        file = et_open_shared(path, access, creation, flags);
    } while (file == INVALID_HANDLE_VALUE && et_retry(&retry, path));
    return file;
}

/* Explorer watches the folders that it shows, which keeps nobody from renaming them. */
static bool await_one(const char *path, EtDiskKind kind) {
    g_autofree wchar_t *wide = et_to_windows_path(path);
    DWORD sharing =
        kind == ET_DISK_FILE ? 0 : FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
    EtRetry retry = {0};
    for (;;) {
        HANDLE file = CreateFileW(wide, DELETE, sharing, NULL, OPEN_EXISTING,
                                  FILE_FLAG_BACKUP_SEMANTICS | FILE_FLAG_OPEN_REPARSE_POINT, NULL);
        if (file != INVALID_HANDLE_VALUE) {
            CloseHandle(file);
            return true;
        }
        if (GetLastError() != ERROR_SHARING_VIOLATION) {
            return true;
        }
        if (!et_retry(&retry, wide)) {
            return false;
        }
    }
}

static EtWalkStep await_item(const EtWalked *item, gpointer released) {
    *(bool *)released = item->fault != 0 || await_one(item->path, item->status.kind);
    return *(bool *)released ? ET_WALK_INTO : ET_WALK_STOP;
}

bool et_await_release(const char *path) {
    EtDiskStatus status;
    if (!et_disk_status(path, ET_LINKS_KEPT, &status)) {
        return true;
    }
    bool released = await_one(path, status.kind);
    if (released && status.kind == ET_DISK_FOLDER) {
        et_folder_walk(path, ET_LINKS_KEPT, await_item, &released);
    }
    errno = ETXTBSY;
    return released;
}
