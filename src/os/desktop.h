/* The user's own computer. */
#ifndef ET_OS_DESKTOP_H
#define ET_OS_DESKTOP_H

#include "emetrophy/base.h"

/* For a program that was given no --lang. */
EtLanguage et_desktop_language(void);
char *et_documents_folder(void);
/* Does not wait for it. False if no browser could be started. */
bool et_open_in_browser(const char *address);
/* Shows a failure in a message box, if the program was started with nowhere to print it. */
void et_desktop_alert(const char *text);
/* From now on Ctrl-C, or the system's request to end, calls `stop` in GLib's main loop. */
void et_on_stop_request(GSourceFunc stop, gpointer data);

#endif
