#include "sheet/document/markup.h"

/* libxml2 compares each attribute of a tag with all before it. */
enum { MAX_ATTRIBUTES = 256, LONGEST_NAME = 128 };

static const char *after(const char *text, const char *mark) {
    const char *found = strstr(text, mark);
    return found != NULL ? found + strlen(mark) : text + strlen(text);
}

static const char *after_tag(const char *at) {
    for (int words = 0; words <= MAX_ATTRIBUTES; words++) {
        at += strcspn(at, " \t\r\n=>");
        at += strspn(at, " \t\r\n");
        if (*at == '>' || *at == '\0') {
            return at;
        }
        if (*at == '=') {
            at += 1 + strspn(at + 1, " \t\r\n");
            at = *at == '"' ? after(at + 1, "\"") : *at == '\'' ? after(at + 1, "'") : at;
        }
    }
    return NULL;
}

/* Comments go, and so does Office's <![if ...]>, which libxml2 would take for text. */
char *et_markup_prepare(const char *source) {
    g_autoptr(GString) copy = g_string_new("<html>");
    for (const char *at = source; *at != '\0';) {
        if (strncmp(at, "<![", 3) == 0 || strncmp(at, "<?", 2) == 0 ||
            g_ascii_strncasecmp(at, "<!doctype", strlen("<!doctype")) == 0) {
            at = after(at, ">");
        } else if (strncmp(at, "<!--", strlen("<!--")) == 0) {
            at = after(at + 2, "-->");
        } else {
            const char *end = at[0] == '<' && g_ascii_isalpha(at[1])
                                  ? after_tag(at)
                                  : at + 1 + strcspn(at + 1, "<");
            if (end == NULL) {
                return NULL;
            }
            g_string_append_len(copy, at, end - at);
            at = end;
        }
    }
    return g_string_free(g_steal_pointer(&copy), FALSE);
}

static bool has(const char *style, const char *word) {
    g_autofree char *lower = *style != '\0' ? g_ascii_strdown(style, -1) : NULL;
    return lower != NULL && strstr(lower, word) != NULL;
}

/* Not Excel's "text-line-through: none". */
bool et_style_text_strikes(const char *style) {
    return has(style, ":line-through") || has(style, " line-through") ||
           has(style, "text-line-through:single");
}

bool et_style_text_keeps_spaces(const char *style) {
    return has(style, "white-space:pre") || has(style, "white-space: pre");
}

static void add_classes(GHashTable *classes, const char *selectors, const char *end) {
    for (const char *at = selectors; at < end; at++) {
        size_t length = *at == '.' ? strcspn(at + 1, " \t\r\n,.:>{") : 0;
        if (length > 0 && length < LONGEST_NAME && g_hash_table_size(classes) < UINT16_MAX) {
            g_hash_table_add(classes, g_strndup(at + 1, length));
        }
    }
}

GHashTable *et_markup_striking_classes(const char *const *pages) {
    GHashTable *classes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (; *pages != NULL; pages++) {
        const char *selectors = strstr(*pages, "line-through") != NULL ? *pages : "";
        for (const char *at = selectors; *(at += strcspn(at, "{}<")) != '\0'; selectors = ++at) {
            if (*at == '{') {
                g_autofree char *style = g_strndup(at, 1 + strcspn(at + 1, "{}<"));
                if (et_style_text_strikes(style)) {
                    add_classes(classes, selectors, at);
                }
            }
        }
    }
    return classes;
}

char *et_markup_next_sheet_name(const char **rest) {
    *rest = after(after(*rest, "<x:ExcelWorksheet>"), "<x:Name>");
    return **rest != '\0' ? g_strndup(*rest, strcspn(*rest, "<")) : NULL;
}
