/* Files that another program holds open. A virus scanner soon lets go, and Excel does not.
 *
 *     EtRetry retry = {0};
 *     while (!DeleteFileW(path)) {
 *         if (!et_retry(&retry, path)) {
 *             return false;
 *         }
 *     } */
#ifndef ET_OS_WINDOWS_HELD_H
#define ET_OS_WINDOWS_HELD_H

#include "os/windows/system.h"

typedef struct {
    DWORD waited; /* milliseconds */
} EtRetry;

/* After a call on `path` has failed: pauses if it is worth another try, or else sets errno. */
bool et_retry(EtRetry *retry, const wchar_t *path);
/* The same as et_open_shared(), with retries, and with errno set if it fails. */
HANDLE et_open_patiently(const wchar_t *path, DWORD access, DWORD creation, DWORD flags);
/* Waits until nobody has the file open, or anything in the folder. False with errno set. */
bool et_await_release(const char *path);

#endif
