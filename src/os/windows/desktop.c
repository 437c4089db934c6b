#include "os/desktop.h"

#include "os/windows/system.h"

#include "os/windows/stop_event.h"

#include <objbase.h>
#include <shellapi.h>

static GSourceFunc stop_function;
static gpointer stop_data;

EtLanguage et_desktop_language(void) {
    return PRIMARYLANGID(GetUserDefaultUILanguage()) == LANG_ITALIAN ? ET_ITALIAN : ET_ENGLISH;
}

char *et_documents_folder(void) {
    const char *documents = g_get_user_special_dir(G_USER_DIRECTORY_DOCUMENTS);
    return g_strdup(documents != NULL ? documents : g_get_home_dir());
}

bool et_open_in_browser(const char *address) {
    g_autofree wchar_t *wide = et_to_wide(address);
    CoInitializeEx(NULL, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE);
    SHELLEXECUTEINFOW request = {.cbSize = sizeof request,
                                 .fMask = SEE_MASK_NOASYNC | SEE_MASK_FLAG_NO_UI,
                                 .lpFile = wide,
                                 .nShow = SW_SHOWNORMAL};
    return ShellExecuteExW(&request);
}

/* A console that has no shell on it is hidden, or closes before it can be read. */
void et_desktop_alert(const char *text) {
    DWORD unused = 0;
    if (GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &unused) &&
        GetConsoleProcessList(&unused, 1) == 1) {
        g_autofree wchar_t *wide = et_to_wide(text);
        MessageBoxW(NULL, wide, L"emetrophy", MB_ICONERROR | MB_SETFOREGROUND);
    }
}

/* When the console is closed, the program ends as soon as this returns. So it does not. */
static BOOL WINAPI take_control_event(DWORD event) {
    g_idle_add(stop_function, stop_data);
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        Sleep(INFINITE);
    }
    return TRUE;
}

static void CALLBACK take_stop_event(void *data G_GNUC_UNUSED, BOOLEAN late G_GNUC_UNUSED) {
    take_control_event(CTRL_C_EVENT);
}

void et_on_stop_request(GSourceFunc stop, gpointer data) {
    stop_function = stop;
    stop_data = data;
    SetConsoleCtrlHandler(take_control_event, TRUE);
    HANDLE waiting = NULL;
    RegisterWaitForSingleObject(&waiting, et_stop_event(), take_stop_event, NULL, INFINITE,
                                WT_EXECUTEONLYONCE);
}
