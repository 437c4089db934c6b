/* A path to one's own file works wherever a built-in ID does. */
#include "base/builtin.h"
#include "base/i18n.h"
#include "os/files.h"
#include "rules/load.h"

#include <string.h>

GStrv et_builtin_ids(const char *folder) {
    g_auto(GStrv) names = et_builtin_list(folder);
    g_autoptr(GStrvBuilder) ids = g_strv_builder_new();
    for (char **name = names; *name != NULL; name++) {
        if (g_str_has_suffix(*name, ".json")) {
            *strrchr(*name, '.') = '\0';
            g_strv_builder_add(ids, *name);
        }
    }
    return g_strv_builder_end(ids);
}

GBytes *et_load_source(const char *folder, const char *id_or_path, GError **error) {
    g_auto(GStrv) ids = et_builtin_ids(folder);
    if (g_strv_contains((const char *const *)ids, id_or_path)) {
        g_autofree char *path = g_strdup_printf("%s/%s.json", folder, id_or_path);
        return et_builtin(path);
    }
    if (!et_path_exists(id_or_path)) {
        g_autofree char *known = g_strjoinv(", ", ids);
        g_set_error(error, ET_ERROR, ET_ERROR_USAGE,
                    _("\"%s\" is no file, and none of the built-in %s"), id_or_path, known);
        return NULL;
    }
    return et_slurp(id_or_path, ET_MAX_FILE_BYTES, error);
}

GBytes *et_rules_source(const char *id_or_path, GError **error) {
    return et_load_source("categories", id_or_path, error);
}

GStrv et_builtin_rules(void) { return et_builtin_ids("categories"); }
