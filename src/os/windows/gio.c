/* As a program starts, GIO begins a thread that reads every file type and Store app from the
 * registry. We use none of that, and each page's worker would pay for it, so the linker's --wrap
 * sends the call here. */
#include <glib.h>

void et_skip_app_info(gboolean wait) __asm__("__wrap_gio_win32_appinfo_init");

void et_skip_app_info(gboolean wait G_GNUC_UNUSED) {}
