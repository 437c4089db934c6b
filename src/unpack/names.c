#include "unpack/names.h"

#include "base/text.h"

#include <string.h>

/* Well under the 255 bytes of a file system, and short enough for a table. */
enum { LONGEST_STEM = 100, LONGEST_EXTENSION = 12 };

char *et_name_utf8(const char *bytes) {
    char *text = g_utf8_validate(bytes, -1, NULL)
                     ? NULL
                     : g_convert(bytes, -1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
    return text != NULL ? text : g_utf8_make_valid(bytes, -1);
}

char *et_name_shown(const char *bytes) {
    g_autofree char *text = et_name_utf8(bytes);
    /* In a command, a name that starts with a dash would be an option. */
    GString *shown = g_string_new(text[0] == '-' ? "./" : "");
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        bool unseen = g_unichar_iscntrl(c) || g_unichar_type(c) == G_UNICODE_FORMAT;
        g_string_append_unichar(shown, unseen ? '_' : c);
    }
    return g_string_free(shown, FALSE);
}

const char *et_name_base(const char *path) {
    const char *base = path + strlen(path);
    while (base > path && base[-1] != '/' && base[-1] != '\\') {
        base--;
    }
    return base;
}

static const char *extension_of(const char *path) {
    const char *dot = strrchr(et_name_base(path), '.');
    return dot != NULL && strlen(dot) <= LONGEST_EXTENSION ? dot : path + strlen(path);
}

static void trim_end(char *name) {
    for (char *end = name + strlen(name); end > name && (end[-1] == '.' || end[-1] == ' ');) {
        *--end = '\0';
    }
}

bool et_name_is_device(const char *name) {
    static const char *const DEVICES[] = {"CON",    "PRN",     "AUX",    "NUL",
                                          "CONIN$", "CONOUT$", "CLOCK$", NULL};
    static const char *const SUPERSCRIPTS[] = {"¹", "²", "³", NULL};
    g_autofree char *stem = g_strchomp(g_ascii_strup(name, (gssize)strcspn(name, ".")));
    if (g_str_has_prefix(stem, "COM") || g_str_has_prefix(stem, "LPT")) {
        const char *number = stem + strlen("COM");
        return (g_ascii_isdigit(number[0]) && number[1] == '\0') ||
               g_strv_contains(SUPERSCRIPTS, number);
    }
    return g_strv_contains(DEVICES, stem);
}

char *et_name_safe(const char *name) {
    g_autofree char *text = et_name_utf8(et_name_base(name));
    g_autofree char *tidy = g_strdelimit(et_text_tidy(text), "<>:\"|?*", '_');
    char *start = tidy + strspn(tidy, ".-~$ ");
    /* On Windows LOGBOO~1.XLS is a second name of "logbook 2020.xlsx". */
    g_strdelimit(start, "~", '_');
    trim_end(start);
    const char *extension = extension_of(start);
    const char *stem_end = extension;
    while (stem_end - start > LONGEST_STEM) {
        stem_end = g_utf8_prev_char(stem_end);
    }
    g_autofree char *safe = g_strdup_printf("%.*s%s", (int)(stem_end - start), start, extension);
    trim_end(safe);
    if (*safe == '\0') {
        return g_strdup("log");
    }
    return g_strconcat(et_name_is_clutter(safe) || et_name_is_device(safe) ? "_" : "", safe, NULL);
}

/* Windows takes "É" and "é" for one name, and macOS also "e" with an accent after it. */
static char *folded(const char *name) {
    g_autofree char *lower = g_utf8_casefold(name, -1);
    return g_utf8_normalize(lower, -1, G_NORMALIZE_DEFAULT);
}

/* Each folded name to the last number tried after it, so that many equal names stay cheap. */
GHashTable *et_names_new(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

char *et_names_take(GHashTable *taken, const char *name) {
    g_autofree char *key = folded(name);
    unsigned *last = g_hash_table_lookup(taken, key);
    const char *extension = extension_of(name);
    char *unique = g_strdup(name);
    while (g_hash_table_contains(taken, key)) {
        g_free(unique);
        g_free(key);
        ++*last;
        unique = g_strdup_printf("%.*s-%u%s", (int)(extension - name), name, *last + 1, extension);
        key = folded(unique);
    }
    g_hash_table_insert(taken, g_steal_pointer(&key), g_new0(unsigned, 1));
    return unique;
}

bool et_name_is_lock_file(const char *path) { return g_str_has_prefix(et_name_base(path), "~$"); }

bool et_name_is_clutter(const char *name) {
    static const char *const NAMES[] = {ET_SESSION_FILE, ET_RULES_FILE,     ET_CTY_FILE,
                                        ET_RULINGS_FILE, ET_PUBLISHED_FILE, ET_REPLIES_FILE,
                                        ET_ARRIVAL_FILE, "Thumbs.db",       "desktop.ini",
                                        "__MACOSX",      "lost+found"};
    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++) {
        if (g_ascii_strcasecmp(name, NAMES[i]) == 0) {
            return true;
        }
    }
    /* Windows leaves the last beside each download that is copied into WSL. */
    return name[0] == '.' || et_name_is_lock_file(name) ||
           g_str_has_suffix(name, ":Zone.Identifier");
}

bool et_name_is_aside(const char *path) {
    static const char *const STARTS[] = {"readme", "leggimi", "logo."};
    const char *base = et_name_base(path);
    for (size_t i = 0; i < G_N_ELEMENTS(STARTS); i++) {
        if (g_ascii_strncasecmp(base, STARTS[i], strlen(STARTS[i])) == 0) {
            return true;
        }
    }
    return false;
}
