/* The installer must end a running copy before it can replace it. It sets an event that is named
 * after the program's folder, so that copies elsewhere go on. */
#ifndef ET_OS_WINDOWS_STOP_EVENT_H
#define ET_OS_WINDOWS_STOP_EVENT_H

#include <wchar.h>
#include <windows.h>

static inline HANDLE et_stop_event(void) {
    wchar_t program[MAX_PATH * 4] = L"";
    GetModuleFileNameW(NULL, program, ARRAYSIZE(program));
    GetLongPathNameW(program, program, ARRAYSIZE(program));
    const wchar_t *folder_end = wcsrchr(CharLowerW(program), L'\\');
    unsigned hash = 0;
    for (const wchar_t *each = program; each < folder_end; each++) {
        hash = hash * 31 + *each;
    }
    wchar_t name[64];
    wsprintfW(name, L"emetrophy-stop-%08x", hash);
    return CreateEventW(NULL, TRUE, FALSE, name);
}

#endif
