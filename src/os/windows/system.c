#include "os/windows/system.h"

#include <errno.h>
#include <wchar.h>

#define LONG_FORM L"\\\\?\\"
#define LONG_NETWORK_FORM L"\\\\?\\UNC\\"

/* A name from Linux may have these, and one on Windows may not. They are stored as private
 * characters, the same as WSL and Cygwin use, so that a folder's records still name its files. */
static const wchar_t FORBIDDEN[] = L"\"*:<>?|";
enum { PRIVATE_CHARACTERS = 0xF000 };

static const struct {
    DWORD code;
    int number;
} ERRNOS[] = {
    {ERROR_FILE_NOT_FOUND, ENOENT},
    {ERROR_PATH_NOT_FOUND, ENOENT},
    {ERROR_INVALID_DRIVE, ENOENT},
    {ERROR_BAD_NETPATH, ENOENT},
    {ERROR_BAD_NET_NAME, ENOENT},
    {ERROR_BAD_PATHNAME, ENOENT},
    {ERROR_INVALID_NAME, ENOENT},
    {ERROR_NOT_READY, ENODEV},
    {ERROR_DIRECTORY, ENOTDIR},
    {ERROR_ACCESS_DENIED, EACCES},
    {ERROR_PRIVILEGE_NOT_HELD, EPERM},
    {ERROR_WRITE_PROTECT, EROFS},
    {ERROR_FILE_EXISTS, EEXIST},
    {ERROR_ALREADY_EXISTS, EEXIST},
    {ERROR_DIR_NOT_EMPTY, ENOTEMPTY},
    {ERROR_DISK_FULL, ENOSPC},
    {ERROR_HANDLE_DISK_FULL, ENOSPC},
    {ERROR_NOT_SAME_DEVICE, EXDEV},
    {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
    {ERROR_CANT_RESOLVE_FILENAME, ELOOP},
    {ERROR_TOO_MANY_OPEN_FILES, EMFILE},
    {ERROR_NOT_ENOUGH_MEMORY, ENOMEM},
    {ERROR_OUTOFMEMORY, ENOMEM},
    {ERROR_SHARING_VIOLATION, ETXTBSY},
    {ERROR_LOCK_VIOLATION, ETXTBSY},
    {ERROR_USER_MAPPED_FILE, ETXTBSY},
    {WSAEACCES, EACCES},
    {WSAEADDRINUSE, EADDRINUSE},
    {WSAEADDRNOTAVAIL, EADDRNOTAVAIL},
    {WSAEAFNOSUPPORT, EADDRNOTAVAIL},
};

wchar_t *et_to_wide(const char *text) {
    int size = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *wide = g_new0(wchar_t, (size_t)size + 1);
    MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, size);
    return wide;
}

char *et_from_wide(const wchar_t *text) {
    int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
    char *narrow = g_new0(char, (size_t)size + 1);
    WideCharToMultiByte(CP_UTF8, 0, text, -1, narrow, size, NULL, NULL);
    return narrow;
}

static bool starts_with(const wchar_t *text, const wchar_t *start) {
    return wcsncmp(text, start, wcslen(start)) == 0;
}

static wchar_t *joined(const wchar_t *a, const wchar_t *b) {
    return wcscat(wcscpy(g_new(wchar_t, wcslen(a) + wcslen(b) + 1), a), b);
}

/* Windows takes a last name such as AUX.xlsx for a device, so another is put after it meanwhile. */
static wchar_t *made_absolute(const wchar_t *path) {
    g_autofree wchar_t *longer = joined(path, L"\\_");
    DWORD size = GetFullPathNameW(longer, 0, NULL, NULL);
    wchar_t *full = g_new0(wchar_t, size + 1);
    DWORD length = GetFullPathNameW(longer, size, full, NULL);
    if (length > 2 && length < size) {
        bool is_root = full[length - 3] == L':';
        full[length - (is_root ? 1 : 2)] = L'\0';
    }
    return full;
}

wchar_t *et_to_windows_path(const char *path) {
    g_autofree wchar_t *wide = et_to_wide(path);
    if (*path == '\0' || starts_with(wide, LONG_FORM) || starts_with(wide, L"\\\\.\\")) {
        return g_steal_pointer(&wide);
    }
    bool has_drive = g_ascii_isalpha(path[0]) && path[1] == ':';
    for (wchar_t *each = wide + (has_drive ? 2 : 0); *each != L'\0'; each++) {
        *each |= wcschr(FORBIDDEN, *each) != NULL ? PRIVATE_CHARACTERS : 0;
    }
    g_autofree wchar_t *full = made_absolute(wide);
    if (starts_with(full, LONG_FORM)) {
        return g_steal_pointer(&full);
    }
    return starts_with(full, L"\\\\") ? joined(LONG_NETWORK_FORM, full + 2)
                                      : joined(LONG_FORM, full);
}

char *et_from_windows_path(const wchar_t *path) {
    g_autofree wchar_t *plain =
        starts_with(path, LONG_NETWORK_FORM)
            ? joined(L"\\\\", path + wcslen(LONG_NETWORK_FORM))
            : joined(L"", path + (starts_with(path, LONG_FORM) ? wcslen(LONG_FORM) : 0));
    for (wchar_t *each = plain; *each != L'\0'; each++) {
        if (*each > PRIVATE_CHARACTERS && wcschr(FORBIDDEN, *each - PRIVATE_CHARACTERS) != NULL) {
            *each -= PRIVATE_CHARACTERS;
        }
    }
    return et_from_wide(plain);
}

HANDLE et_open_shared(const wchar_t *path, DWORD access, DWORD creation, DWORD flags) {
    return CreateFileW(path, access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                       creation, flags | FILE_FLAG_BACKUP_SEMANTICS, NULL);
}

bool et_windows_failed(DWORD code) {
    errno = EIO;
    for (size_t i = 0; i < G_N_ELEMENTS(ERRNOS); i++) {
        errno = ERRNOS[i].code == code ? ERRNOS[i].number : errno;
    }
    return false;
}
