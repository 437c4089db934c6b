/* Between our UTF-8 and errno, and Windows' UTF-16 and error codes. */
#ifndef ET_OS_WINDOWS_SYSTEM_H
#define ET_OS_WINDOWS_SYSTEM_H

#include "emetrophy/base.h"

#include <winsock2.h>

#include <windows.h>

/* What cannot be converted becomes U+FFFD. */
wchar_t *et_to_wide(const char *text);
char *et_from_wide(const wchar_t *text);

/* In the form that has no limit of 260 characters and no reserved names. Never NULL. */
wchar_t *et_to_windows_path(const char *path);
/* A path or a single name, as the rest of the program knows it. */
char *et_from_windows_path(const wchar_t *path);

/* Keeps no other program from the file. `flags` need not say that it may be a folder. */
HANDLE et_open_shared(const wchar_t *path, DWORD access, DWORD creation, DWORD flags);
/* Sets errno from a Windows error code, and gives false. */
bool et_windows_failed(DWORD code);

#endif
