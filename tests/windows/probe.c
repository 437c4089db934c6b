/* Plays the other programs on a Windows computer.
 *
 *     probe hold FILE        keeps it open as Excel does, until its standard input ends
 *     probe hide FILE        the same, and lets nobody read it, as a virus scanner may
 *     probe console          runs the command in $COMMAND on a console, and prints the screen
 *     probe box              waits for emetrophy's message box, prints its text, and closes it
 *     probe browse FILE URL  is the browser, and writes the address into the file */
#include <stdio.h>
#include <windows.h>

enum { ROOM = 32768, MESSAGE_TEXT = 0xFFFF, PAUSE = 50 };

static wchar_t text[ROOM];

static void put_line(FILE *stream, const wchar_t *line) {
    static char bytes[ROOM * 3];
    WideCharToMultiByte(CP_UTF8, 0, line, -1, bytes, sizeof bytes, NULL, NULL);
    fprintf(stream, "%s\n", bytes);
    fflush(stream);
}

static int hold(const wchar_t *path, DWORD sharing) {
    if (CreateFileW(path, GENERIC_READ | GENERIC_WRITE, sharing, NULL, OPEN_EXISTING, 0, NULL) ==
        INVALID_HANDLE_VALUE) {
        return 1;
    }
    put_line(stdout, L"held");
    return getchar() != EOF;
}

static int console(void) {
    FreeConsole();
    AllocConsole();
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    HANDLE screen = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_WRITE,
                                &inherited, OPEN_EXISTING, 0, NULL);
    UINT code_page = GetConsoleOutputCP();
    STARTUPINFOW startup = {.cb = sizeof startup,
                            .dwFlags = STARTF_USESTDHANDLES,
                            .hStdOutput = screen,
                            .hStdError = screen};
    PROCESS_INFORMATION started;
    GetEnvironmentVariableW(L"COMMAND", text, ROOM);
    if (!CreateProcessW(NULL, text, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &started)) {
        return 1;
    }
    WaitForSingleObject(started.hProcess, INFINITE);
    DWORD length = 0;
    ReadConsoleOutputCharacterW(screen, text, ROOM - 1, (COORD){0, 0}, &length);
    text[length] = L'\0';
    put_line(stdout, text);
    return GetConsoleOutputCP() != code_page;
}

static int box(void) {
    HWND window = NULL;
    while ((window = FindWindowW(L"#32770", L"emetrophy")) == NULL || !IsWindowVisible(window)) {
        Sleep(PAUSE);
    }
    SendDlgItemMessageW(window, MESSAGE_TEXT, WM_GETTEXT, ROOM, (LPARAM)text);
    put_line(stdout, text);
    return !PostMessageW(window, WM_COMMAND, IDOK, 0);
}

int wmain(int count, wchar_t **words) {
    if (count == 4) {
        put_line(_wfopen(words[2], L"ab"), words[3]);
        return 0;
    }
    if (count == 3) {
        return hold(words[2], wcscmp(words[1], L"hold") == 0 ? FILE_SHARE_READ : 0);
    }
    return wcscmp(words[1], L"box") == 0 ? box() : console();
}
