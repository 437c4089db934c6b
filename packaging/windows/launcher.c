/* emetrophy-app.exe, the Start menu's entry. emetrophy.exe must be a console program, or cmd would
 * not wait for it; this one is not, and starts `emetrophy app` with its console hidden.
 * With an option, it does what the installer's own language cannot. */
#include "os/windows/stop_event.h"

#include <shlwapi.h>
#include <stdbool.h>
#include <stdlib.h>

enum { LONGEST_PATH = 32768, STOP_PAUSE = 100, STOP_PAUSES = 150, LAST_OWN_STATUS = 2 };

static wchar_t folder[LONGEST_PATH];
static wchar_t program[LONGEST_PATH + 32];

static void alert(const wchar_t *english, const wchar_t *italian) {
    bool in_italian = PRIMARYLANGID(GetUserDefaultUILanguage()) == LANG_ITALIAN;
    MessageBoxW(NULL, in_italian ? italian : english, L"emetrophy",
                MB_ICONERROR | MB_SETFOREGROUND);
}

/* The program shows its own message box for a failure that it knows of. */
static int start_app(void) {
    wchar_t command[] = L"emetrophy app";
    STARTUPINFOW startup = {.cb = sizeof startup};
    PROCESS_INFORMATION started;
    if (!CreateProcessW(program, command, NULL, NULL, FALSE, CREATE_NO_WINDOW, NULL, NULL, &startup,
                        &started)) {
        alert(L"emetrophy.exe cannot be started. A virus scanner may have removed or blocked it. "
              L"Install emetrophy again: your contests are kept.",
              L"Impossibile avviare emetrophy.exe. Forse un antivirus lo ha rimosso o bloccato. "
              L"Installa di nuovo emetrophy: i tuoi contest restano.");
        return EXIT_FAILURE;
    }
    MSG message; /* asking for one ends the busy pointer */
    PeekMessageW(&message, NULL, 0, 0, PM_NOREMOVE);
    DWORD status = 0;
    WaitForSingleObject(started.hProcess, INFINITE);
    GetExitCodeProcess(started.hProcess, &status);
    if (status > LAST_OWN_STATUS && status != STATUS_CONTROL_C_EXIT &&
        status != DBG_TERMINATE_PROCESS) {
        alert(L"emetrophy has stopped unexpectedly. All that it had confirmed is saved. "
              L"Start it again from the Start menu.",
              L"emetrophy si è interrotto inaspettatamente. Tutto ciò che aveva confermato è "
              L"salvato. Avvialo di nuovo dal menu Start.");
    }
    return (int)status;
}

/* A program that is running cannot be written to. */
static bool is_running(void) {
    HANDLE file = CreateFileW(program, GENERIC_WRITE, 0, NULL, OPEN_EXISTING, 0, NULL);
    return file == INVALID_HANDLE_VALUE ? GetLastError() == ERROR_SHARING_VIOLATION
                                        : !CloseHandle(file);
}

static int stop_app(void) {
    HANDLE event = et_stop_event();
    SetEvent(event);
    for (int i = 0; i < STOP_PAUSES && is_running(); i++) {
        Sleep(STOP_PAUSE);
    }
    ResetEvent(event);
    return is_running() ? EXIT_FAILURE : EXIT_SUCCESS;
}

/* Takes our folder out of a list of folders, and leaves the rest as it is. */
static void drop_folder(wchar_t *list) {
    size_t length = wcslen(folder);
    for (wchar_t *item = list; *item != L'\0';) {
        wchar_t *end = item + wcscspn(item, L";");
        if ((size_t)(end - item) != length || StrCmpNIW(item, folder, (int)length) != 0) {
            item = end + (*end == L';');
        } else if (item > list) {
            wmemmove(item - 1, end, wcslen(end) + 1);
            item -= item[-1] == L'\0';
        } else {
            end += *end == L';';
            wmemmove(item, end, wcslen(end) + 1);
        }
    }
}

/* NSIS would cut a PATH at 1024 characters. */
static int change_path(bool listed) {
    static wchar_t path[LONGEST_PATH * 2 + 2];
    DWORD size = LONGEST_PATH * sizeof(wchar_t);
    DWORD type = REG_EXPAND_SZ;
    LSTATUS found = RegGetValueW(HKEY_CURRENT_USER, L"Environment", L"Path",
                                 RRF_RT_ANY | RRF_NOEXPAND, &type, path, &size);
    if (found != ERROR_SUCCESS && found != ERROR_FILE_NOT_FOUND) {
        return EXIT_FAILURE;
    }
    drop_folder(path);
    if (listed) {
        wcscat(wcscat(path, *path != L'\0' ? L";" : L""), folder);
    }
    LSTATUS written = RegSetKeyValueW(HKEY_CURRENT_USER, L"Environment", L"Path",
                                      found == ERROR_SUCCESS ? type : REG_EXPAND_SZ, path,
                                      (DWORD)((wcslen(path) + 1) * sizeof(wchar_t)));
    SendMessageTimeoutW(HWND_BROADCAST, WM_SETTINGCHANGE, 0, (LPARAM)L"Environment",
                        SMTO_ABORTIFHUNG, STOP_PAUSE * 10, NULL);
    return written == ERROR_SUCCESS ? EXIT_SUCCESS : EXIT_FAILURE;
}

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): Windows' names say less.
int WINAPI wWinMain(HINSTANCE self, HINSTANCE previous, wchar_t *option, int show) {
    (void)self, (void)previous, (void)show;
    GetModuleFileNameW(NULL, folder, LONGEST_PATH);
    *wcsrchr(folder, L'\\') = L'\0';
    wcscat(wcscpy(program, folder), L"\\emetrophy.exe");
    if (wcscmp(option, L"--stop") == 0) {
        return stop_app();
    }
    if (wcscmp(option, L"--add-to-path") == 0 || wcscmp(option, L"--remove-from-path") == 0) {
        return change_path(wcscmp(option, L"--add-to-path") == 0);
    }
    return start_app();
}
