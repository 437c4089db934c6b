#include "base/builtin.h"

#include "base/text.h"

#include <gio/gio.h>
#include <stdlib.h>

/* Made by glib-compile-resources: see the Makefile. */
GResource *et_builtin_get_resource(void);
void et_builtin_register_resource(void);

static GResource *resource(void) {
    static gsize registered = 0;
    if (g_once_init_enter(&registered)) {
        et_builtin_register_resource();
        g_once_init_leave(&registered, 1);
    }
    return et_builtin_get_resource();
}

GBytes *et_builtin(const char *path) {
    g_autofree char *absolute = g_strconcat("/", path, NULL);
    return g_resource_lookup_data(resource(), absolute, 0, NULL);
}

const char *et_builtin_text(const char *path) {
    g_autoptr(GBytes) bytes = et_builtin(path);
    g_assert(bytes != NULL);
    return g_bytes_get_data(bytes, NULL);
}

GStrv et_builtin_list(const char *folder) {
    g_autofree char *absolute = g_strconcat("/", folder, NULL);
    GStrv names = g_resource_enumerate_children(resource(), absolute, 0, NULL);
    if (names == NULL) {
        return g_new0(char *, 1);
    }
    qsort(names, g_strv_length(names), sizeof *names, et_compare_strings);
    return names;
}
