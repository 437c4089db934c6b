#include "os/disk.h"

#include "os/files.h"
#include "os/windows/held.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <sddl.h>

enum { TICKS_A_MICROSECOND = 10, LONGEST_PATH = 32768, LONGEST_WRITE = 1 << 24 };
static const int64_t TICKS_UNTIL_1970 = 116444736000000000;

static uint64_t joined(DWORD high, DWORD low) { return (uint64_t)high << 32 | low; }

/* Sets errno if the step before was not done. */
static bool close_after(HANDLE file, bool done) {
    DWORD code = GetLastError();
    CloseHandle(file);
    return done || et_windows_failed(code);
}

/* OneDrive's files are reparse points too, but stand for no other name. */
static bool is_link(HANDLE file) {
    FILE_ATTRIBUTE_TAG_INFO tag;
    return GetFileInformationByHandleEx(file, FileAttributeTagInfo, &tag, sizeof tag) &&
           (tag.FileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 &&
           IsReparseTagNameSurrogate(tag.ReparseTag);
}

bool et_disk_status(const char *path, EtLinks links, EtDiskStatus *status) {
    g_autofree wchar_t *wide = et_to_windows_path(path);
    bool kept = links == ET_LINKS_KEPT;
    HANDLE file = et_open_shared(wide, 0, OPEN_EXISTING, kept ? FILE_FLAG_OPEN_REPARSE_POINT : 0);
    if (file == INVALID_HANDLE_VALUE) {
        return et_windows_failed(GetLastError());
    }
    BY_HANDLE_FILE_INFORMATION found = {0};
    bool on_disk = GetFileType(file) == FILE_TYPE_DISK;
    if (on_disk && !GetFileInformationByHandle(file, &found)) {
        return close_after(file, false);
    }
    FILETIME changed = found.ftLastWriteTime;
    *status = (EtDiskStatus){
        .kind = !on_disk                                                   ? ET_DISK_OTHER
                : kept && is_link(file)                                    ? ET_DISK_LINK
                : (found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? ET_DISK_FOLDER
                                                                           : ET_DISK_FILE,
        .bytes = joined(found.nFileSizeHigh, found.nFileSizeLow),
        .changed =
            ((int64_t)joined(changed.dwHighDateTime, changed.dwLowDateTime) - TICKS_UNTIL_1970) /
            TICKS_A_MICROSECOND,
        .device = found.dwVolumeSerialNumber,
        .number = joined(found.nFileIndexHigh, found.nFileIndexLow),
    };
    /* Some network and cloud drives number no file. */
    if (status->number == 0) {
        g_autofree char *whole = et_from_windows_path(CharLowerW(wide));
        status->number = g_str_hash(whole);
    }
    return close_after(file, true);
}

char *et_disk_resolve(const char *path) {
    g_autofree wchar_t *wide = et_to_windows_path(path);
    HANDLE file = et_open_patiently(wide, 0, OPEN_EXISTING, 0);
    if (file == INVALID_HANDLE_VALUE) {
        return NULL;
    }
    g_autofree wchar_t *final = g_new(wchar_t, LONGEST_PATH);
    DWORD length = GetFinalPathNameByHandleW(file, final, LONGEST_PATH, 0);
    CloseHandle(file);
    /* A drive that cannot say has no links either. */
    return et_from_windows_path(length > 0 && length < LONGEST_PATH ? final : wide);
}

FILE *et_disk_open(const char *path, uint64_t *size) {
    g_autofree wchar_t *wide = et_to_windows_path(path);
    HANDLE file = et_open_patiently(wide, GENERIC_READ, OPEN_EXISTING, FILE_FLAG_SEQUENTIAL_SCAN);
    if (file == INVALID_HANDLE_VALUE) {
        return NULL;
    }
    BY_HANDLE_FILE_INFORMATION found = {0};
    bool known = GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, &found);
    *size = known ? joined(found.nFileSizeHigh, found.nFileSizeLow) : 0;
    bool is_folder = (found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    int fd = is_folder ? -1 : _open_osfhandle((intptr_t)file, _O_RDONLY | _O_BINARY);
    if (fd < 0) {
        CloseHandle(file);
        errno = is_folder ? EISDIR : EMFILE;
        return NULL;
    }
    return _fdopen(fd, "rb");
}

GPtrArray *et_disk_list(const char *folder) {
    g_autofree wchar_t *wide = et_to_windows_path(folder);
    size_t length = wcslen(wide);
    wide = g_renew(wchar_t, wide, length + sizeof "\\*");
    wcscat(wide, length > 0 && wide[length - 1] == L'\\' ? L"*" : L"\\*");
    WIN32_FIND_DATAW entry;
    HANDLE listing = FindFirstFileW(wide, &entry);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (bool more = listing != INVALID_HANDLE_VALUE; more; more = FindNextFileW(listing, &entry)) {
        if (wcscmp(entry.cFileName, L".") != 0 && wcscmp(entry.cFileName, L"..") != 0) {
            g_ptr_array_add(names, et_from_windows_path(entry.cFileName));
        }
    }
    DWORD code = GetLastError();
    if (listing != INVALID_HANDLE_VALUE) {
        FindClose(listing);
    }
    /* The top of an empty drive has not even "." to find. */
    if (code == ERROR_NO_MORE_FILES ||
        (code == ERROR_FILE_NOT_FOUND && et_path_is_folder(folder))) {
        return g_steal_pointer(&names);
    }
    et_windows_failed(et_path_exists(folder) && !et_path_is_folder(folder) ? ERROR_DIRECTORY
                                                                           : code);
    return NULL;
}

bool et_disk_create(const char *path, GBytes *bytes) {
    g_autofree wchar_t *wide = et_to_windows_path(path);
    HANDLE file = et_open_patiently(wide, GENERIC_WRITE, CREATE_NEW, 0);
    if (file == INVALID_HANDLE_VALUE) {
        return false;
    }
    size_t length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    DWORD written = 0;
    for (size_t done = 0; done < length; done += written) {
        if (!WriteFile(file, data + done, (DWORD)MIN(length - done, LONGEST_WRITE), &written,
                       NULL)) {
            return close_after(file, false);
        }
    }
    return close_after(file, true);
}

/* For this user, the system and administrators, as the user's own profile is. */
static PSECURITY_DESCRIPTOR owner_only(void) {
    struct {
        TOKEN_USER token;
        BYTE room[SECURITY_MAX_SID_SIZE];
    } user;
    HANDLE token = NULL;
    DWORD size = 0;
    char *sid = NULL;
    PSECURITY_DESCRIPTOR descriptor = NULL;
    if (OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &token) &&
        GetTokenInformation(token, TokenUser, &user, sizeof user, &size) &&
        ConvertSidToStringSidA(user.token.User.Sid, &sid)) {
        g_autofree char *text =
            g_strdup_printf("D:P(A;OICI;FA;;;%s)(A;OICI;FA;;;SY)(A;OICI;FA;;;BA)", sid);
        ConvertStringSecurityDescriptorToSecurityDescriptorA(text, SDDL_REVISION_1, &descriptor,
                                                             NULL);
    }
    LocalFree(sid);
    g_clear_pointer(&token, CloseHandle);
    return descriptor;
}

bool et_disk_create_folder(const char *path, EtAccess access) {
    g_autofree wchar_t *wide = et_to_windows_path(path);
    SECURITY_ATTRIBUTES security = {sizeof security, access == ET_OWNER_ONLY ? owner_only() : NULL,
                                    FALSE};
    EtRetry retry = {0};
    bool made = false;
    do {
        made = CreateDirectoryW(wide, &security);
    } while (!made && et_retry(&retry, wide));
    LocalFree(security.lpSecurityDescriptor);
    return made;
}

bool et_disk_flush(const char *path) {
    g_autofree wchar_t *wide = et_to_windows_path(path);
    if (!et_path_is_folder(path)) {
        HANDLE file = et_open_patiently(wide, GENERIC_WRITE, OPEN_EXISTING, 0);
        return file != INVALID_HANDLE_VALUE && close_after(file, FlushFileBuffers(file));
    }
    /* Only NTFS can flush a folder, and only for one who may write to all of it. Elsewhere it is
     * the renaming that writes through. */
    HANDLE folder = et_open_shared(wide, GENERIC_WRITE, OPEN_EXISTING, 0);
    if (folder == INVALID_HANDLE_VALUE) {
        return true;
    }
    return close_after(folder, FlushFileBuffers(folder)) || errno != ENOSPC;
}

bool et_disk_rename(const char *from, const char *to) {
    g_autofree wchar_t *source = et_to_windows_path(from);
    g_autofree wchar_t *target = et_to_windows_path(to);
    EtDiskStatus there = {0};
    /* Of a folder, Windows would say only that access is denied, and not which file is open. */
    if (!et_await_release(from)) {
        return false;
    }
    if (et_disk_status(to, ET_LINKS_KEPT, &there) && there.kind == ET_DISK_FOLDER) {
        errno = EISDIR;
        if (!et_path_is_folder(from) || (!et_paths_are_one(from, to) && !et_disk_remove(to))) {
            return false;
        }
    }
    DWORD how = MOVEFILE_WRITE_THROUGH | (et_path_is_folder(from) ? 0 : MOVEFILE_REPLACE_EXISTING);
    EtRetry retry = {0};
    while (!MoveFileExW(source, target, how)) {
        DWORD code = GetLastError();
        if (code == ERROR_ACCESS_DENIED && !et_await_release(to)) {
            return false;
        }
        SetLastError(code);
        if (!et_retry(&retry, target)) {
            return false;
        }
    }
    return true;
}

bool et_disk_exchange(const char *a G_GNUC_UNUSED, const char *b G_GNUC_UNUSED) {
    errno = ENOSYS;
    return false;
}

bool et_disk_remove(const char *path) {
    g_autofree wchar_t *wide = et_to_windows_path(path);
    DWORD attributes = GetFileAttributesW(wide);
    if (attributes == INVALID_FILE_ATTRIBUTES) {
        return et_windows_failed(GetLastError());
    }
    if ((attributes & FILE_ATTRIBUTE_READONLY) != 0) {
        SetFileAttributesW(wide, FILE_ATTRIBUTE_NORMAL);
    }
    bool is_folder = (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    EtRetry retry = {0};
    while (!(is_folder ? RemoveDirectoryW(wide) : DeleteFileW(wide))) {
        if (!et_retry(&retry, wide)) {
            return false;
        }
    }
    return true;
}

/* Never a hard link: OneDrive has none, and a file that is open would be so under both names. */
bool et_disk_copy(const char *from, const char *to) {
    g_autofree wchar_t *source = et_to_windows_path(from);
    g_autofree wchar_t *target = et_to_windows_path(to);
    EtRetry retry = {0};
    while (!CopyFileExW(source, target, NULL, NULL, NULL,
                        COPY_FILE_FAIL_IF_EXISTS | COPY_FILE_COPY_SYMLINK)) {
        if (!et_retry(&retry, source)) {
            return false;
        }
    }
    DWORD attributes = GetFileAttributesW(target);
    if ((attributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0) {
        return true;
    }
    SetFileAttributesW(target, attributes & ~(DWORD)FILE_ATTRIBUTE_READONLY);
    bool flushed = et_disk_flush(to);
    SetFileAttributesW(target, attributes);
    return flushed;
}

/* A folder's read-only mark means something else here, so it is the permissions that tell. */
bool et_disk_is_writable(const char *folder) {
    g_autofree wchar_t *wide = et_to_windows_path(folder);
    HANDLE opened = et_open_patiently(wide, FILE_ADD_FILE, OPEN_EXISTING, 0);
    return opened != INVALID_HANDLE_VALUE && close_after(opened, true);
}

void et_disk_copy_access(const char *from, const char *to) {
    g_autofree wchar_t *source = et_to_windows_path(from);
    g_autofree wchar_t *target = et_to_windows_path(to);
    DWORD size = 0;
    GetFileSecurityW(source, DACL_SECURITY_INFORMATION, NULL, 0, &size);
    g_autofree PSECURITY_DESCRIPTOR descriptor = g_malloc(size);
    if (size > 0 && GetFileSecurityW(source, DACL_SECURITY_INFORMATION, descriptor, size, &size)) {
        SetFileSecurityW(target, DACL_SECURITY_INFORMATION, descriptor);
    }
}
