/* The paths that a backup may hold. */
#include "base/i18n.h"
#include "session/home/backup.h"
#include "unpack/names.h"

#include <string.h>

enum { LONGEST_NAME = 255, MOST_DEPTH = 32 };

/* Each path, folded, to the same as it was given, with a "/" after that of a folder. */
GHashTable *et_portable_paths_new(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

static const char *fault_of_name(const char *name) {
    size_t length = strlen(name);
    if (length == 0 || strcmp(name, ".") == 0 || strcmp(name, "..") == 0) {
        return _("its path leads out of the folder");
    }
    bool forbidden = length > LONGEST_NAME || name[length - 1] == '.' || name[length - 1] == ' ';
    for (const char *at = name; *at != '\0'; at++) {
        forbidden |= g_ascii_iscntrl(*at) || strchr("\\:*?\"<>|", *at) != NULL;
    }
    return forbidden || et_name_is_device(name) ? _("Windows does not allow that name") : NULL;
}

const char *et_portable_paths_add(GHashTable *paths, const char *path) {
    if (!g_utf8_validate(path, -1, NULL)) {
        return _("Windows does not allow that name");
    }
    g_auto(GStrv) names = g_strsplit(path, "/", -1);
    if (names[0] == NULL || g_strv_length(names) > MOST_DEPTH) {
        return _("its path is empty, or too deep");
    }
    g_autoptr(GString) so_far = g_string_new(NULL);
    for (char **name = names; *name != NULL; name++) {
        const char *fault = fault_of_name(*name);
        if (fault != NULL) {
            return fault;
        }
        g_string_append(so_far, *name);
        g_autofree char *folded = g_utf8_casefold(so_far->str, -1);
        g_string_append(so_far, name[1] != NULL ? "/" : "");
        const char *earlier = g_hash_table_lookup(paths, folded);
        if (earlier != NULL && (name[1] == NULL || strcmp(earlier, so_far->str) != 0)) {
            return _("another has the same name, but for capital letters");
        }
        g_hash_table_insert(paths, g_steal_pointer(&folded), g_strdup(so_far->str));
    }
    return NULL;
}
