/* cmd and PowerShell agree on no way to quote every character, and a printed command may be pasted
 * into either. So a character that one of them would act on is printed as its number, "$" as <24>,
 * inside double quotes. Both pass that on as it is, and no file on Windows has "<" in its name. */
#include "os/windows/words.h"

#include "base/text.h"
#include "os/files.h"
#include "os/terminal.h"
#include "os/windows/system.h"

#include <shellapi.h>
#include <string.h>

/* PowerShell takes the curly double quotes for plain ones. */
static bool is_special(gunichar letter) {
    return letter < ' ' || (letter < 0x80 && strchr("\"$`%!<*?", (int)letter) != NULL) ||
           (letter >= 0x201C && letter <= 0x201E);
}

char *et_shell_word(const char *word) {
    size_t plain = strspn(word, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_-+:./\\");
    if (plain > 0 && word[plain] == '\0' && (word[0] != '-' || strpbrk(word, ".:") == NULL)) {
        return g_strdup(word);
    }
    g_autofree char *valid = g_utf8_make_valid(word, -1);
    /* PowerShell drops an empty word. */
    GString *quoted = g_string_new(*word == '\0' ? "\"<00>" : "\"");
    for (const char *each = valid; *each != '\0'; each = g_utf8_next_char(each)) {
        gunichar letter = g_utf8_get_char(each);
        if (is_special(letter) || g_str_equal(each, "\\")) {
            g_string_append_printf(quoted, "<%02X>", letter);
        } else {
            g_string_append_unichar(quoted, letter);
        }
    }
    return g_string_free(g_string_append_c(quoted, '"'), FALSE);
}

static char *replaced(const char *pattern, const char *text, GRegexEvalCallback replace) {
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    return g_regex_replace_eval(regex, text, -1, 0, 0, replace, NULL, NULL);
}

static gboolean put_numbered(const GMatchInfo *match, GString *word, gpointer data G_GNUC_UNUSED) {
    g_autofree char *code = g_match_info_fetch(match, 0);
    gunichar letter = (gunichar)g_ascii_strtoull(code + 1, NULL, 16);
    if (!is_special(letter) && letter != '\\') {
        g_string_append(word, code);
    } else if (letter != 0) {
        g_string_append_unichar(word, letter);
    }
    return FALSE;
}

/* The Tab key completes a folder as "my logs\", and Windows would take that \" for a quote. */
static gboolean put_folder(const GMatchInfo *match, GString *line, gpointer data G_GNUC_UNUSED) {
    g_autofree char *folder = g_match_info_fetch(match, 1);
    g_string_append_printf(line, "\"%s%s\"", folder, et_path_is_folder(folder) ? "\\" : "");
    return FALSE;
}

/* Not FindFirstFile()'s matching, by which *.xls finds xlsx files too. */
static bool fits(const char *pattern, const char *name) {
    g_autofree char *folded_pattern = g_utf8_casefold(pattern, -1);
    g_autofree char *folded_name = g_utf8_casefold(name, -1);
    bool is_hidden = name[0] == '.' || g_str_has_prefix(name, "~$");
    return (!is_hidden || pattern[0] == name[0]) &&
           g_pattern_match_simple(folded_pattern, folded_name);
}

/* Adds the paths that begin with `done` and go on as `rest` says. */
static void add_matches(GPtrArray *words, const char *done, const char *rest) {
    const char *start = strpbrk(rest, "*?");
    if (start == NULL) {
        g_autofree char *path = g_strconcat(done, rest, NULL);
        if (et_path_exists(path)) {
            g_ptr_array_add(words, g_steal_pointer(&path));
        }
        return;
    }
    while (start > rest && strchr("/\\:", start[-1]) == NULL) {
        start--;
    }
    g_autofree char *folder = g_strdup_printf("%s%.*s", done, (int)(start - rest), rest);
    g_autofree char *pattern = g_strndup(start, strcspn(start, "/\\"));
    g_autofree char *listed = g_strconcat(folder, ".", NULL);
    g_autoptr(GPtrArray) names = et_disk_list(listed);
    if (names == NULL) {
        return;
    }
    g_ptr_array_sort(names, et_compare_strings);
    for (guint i = 0; i < names->len; i++) {
        if (fits(pattern, names->pdata[i])) {
            g_autofree char *path = g_strconcat(folder, names->pdata[i], NULL);
            add_matches(words, path, start + strlen(pattern));
        }
    }
}

GStrv et_command_words(const char *line) {
    g_autofree char *mended = replaced("(?<= )\"([^\"]*[^\"\\\\]\\\\)\"(?= |$)", line, put_folder);
    g_autofree wchar_t *wide = et_to_wide(mended);
    int count = 0;
    wchar_t **given = CommandLineToArgvW(wide, &count);
    GPtrArray *words = g_ptr_array_new();
    for (int i = 1; i < count; i++) {
        g_autofree char *word = et_from_wide(given[i]);
        guint before = words->len;
        if (strpbrk(word, "*?") != NULL) {
            add_matches(words, "", word);
        }
        if (words->len == before) {
            g_ptr_array_add(words, replaced("<([0-9A-F]{2}){1,2}>", word, put_numbered));
        }
    }
    LocalFree(given);
    g_ptr_array_add(words, NULL);
    return (GStrv)g_ptr_array_free(words, FALSE);
}
