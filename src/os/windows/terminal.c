#include "os/terminal.h"

#include "os/windows/system.h"
#include "os/windows/words.h"

#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

enum { LONGEST_LINE = 4096 };

static UINT shell_code_page;

/* The console is the shell's too, and stays after us. */
static void restore_console(void) {
    fflush(NULL);
    SetConsoleOutputCP(shell_code_page);
}

static BOOL WINAPI restore_on_control_event(DWORD event G_GNUC_UNUSED) {
    SetConsoleOutputCP(shell_code_page);
    return FALSE;
}

static HANDLE handle_of(FILE *stream) {
    return GetStdHandle(stream == stderr ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE);
}

/* In binary, so that what is printed has the same bytes as on Linux. The buffer keeps the bytes of
 * one letter together. */
static void prepare(FILE *stream) {
    _setmode(_fileno(stream), _O_BINARY);
    setvbuf(stream, NULL, _IOFBF, BUFSIZ * 8);
    DWORD mode = 0;
    if (GetConsoleMode(handle_of(stream), &mode)) {
        SetConsoleMode(handle_of(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
}

static bool was_double_clicked(void) {
    DWORD unused = 0;
    return GetConsoleMode(handle_of(stdout), &unused) && GetConsoleProcessList(&unused, 1) == 1;
}

/* Pango complains of each installed font that it cannot name, and then does without it. */
static void say_nothing(const char *domain G_GNUC_UNUSED, GLogLevelFlags level G_GNUC_UNUSED,
                        const char *message G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED) {}

GStrv et_terminal_start(char **argv G_GNUC_UNUSED) {
    SetErrorMode(SEM_FAILCRITICALERRORS); /* an empty card reader gives an error, not a dialog */
    g_log_set_handler("Pango", G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING, say_nothing, NULL);
    prepare(stdout);
    prepare(stderr);
    shell_code_page = GetConsoleOutputCP();
    if (shell_code_page != 0 && SetConsoleOutputCP(CP_UTF8)) {
        atexit(restore_console);
        SetConsoleCtrlHandler(restore_on_control_event, TRUE);
    }
    g_autofree char *line = et_from_wide(GetCommandLineW());
    g_auto(GStrv) words = et_command_words(line);
    return g_strdupv(words[0] == NULL && was_double_clicked() ? (char *[]){"app", NULL} : words);
}

/* One that would print the codes for colours as they are does not count. */
bool et_is_terminal(FILE *stream) {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode) &&
           (mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

int et_terminal_width(FILE *stream) {
    CONSOLE_SCREEN_BUFFER_INFO screen;
    return GetConsoleScreenBufferInfo(handle_of(stream), &screen)
               ? screen.srWindow.Right - screen.srWindow.Left + 1
               : 0;
}

/* A console gives only ASCII in UTF-8's code page, so it is asked for UTF-16. */
char *et_terminal_read_line(void) {
    wchar_t typed[LONGEST_LINE + 1] = L"";
    char piped[LONGEST_LINE];
    DWORD length = 0;
    if (ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), typed, LONGEST_LINE, &length, NULL)) {
        return length > 0 ? et_from_wide(typed) : NULL;
    }
    return g_strdup(fgets(piped, sizeof piped, stdin));
}
