#include "os/desktop.h"

#include <glib-unix.h>

/* Scripts parse what is printed, so the locale does not change it. */
EtLanguage et_desktop_language(void) { return ET_ENGLISH; }

char *et_documents_folder(void) {
    const char *documents = g_get_user_special_dir(G_USER_DIRECTORY_DOCUMENTS);
    return documents != NULL ? g_strdup(documents)
                             : g_build_filename(g_get_home_dir(), "Documents", NULL);
}

bool et_open_in_browser(const char *address) {
    const char *const programs[] = {g_getenv("BROWSER"), "xdg-open", "sensible-browser"};
    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        const char *words[] = {programs[i], address, NULL};
        if (programs[i] != NULL && g_spawn_async(NULL, (char **)words, NULL,
                                                 G_SPAWN_SEARCH_PATH | G_SPAWN_STDOUT_TO_DEV_NULL |
                                                     G_SPAWN_STDERR_TO_DEV_NULL,
                                                 NULL, NULL, NULL, NULL)) {
            return true;
        }
    }
    return false;
}

/* Here there is always a standard error, which has had the text. */
void et_desktop_alert(const char *text G_GNUC_UNUSED) {}

void et_on_stop_request(GSourceFunc stop, gpointer data) {
    g_unix_signal_add(SIGINT, stop, data);
    g_unix_signal_add(SIGTERM, stop, data);
}
