/* Web mail often sends a pasted log as HTML alone, which is seldom well-formed enough for Expat. */
#include "unpack/mail.h"

#include <string.h>

static bool is_one_of(const char *tag, const char *const *names) {
    size_t length = strcspn(tag + 1, " \t\r\n/>") + 1;
    for (; *names != NULL; names++) {
        if (strlen(*names) == length && g_ascii_strncasecmp(tag, *names, length) == 0) {
            return true;
        }
    }
    return false;
}

typedef struct {
    GString *text;
    bool preformatted, hidden, in_cell;
} Page;

static bool at_line_start(const GString *text) {
    return text->len == 0 || text->str[text->len - 1] == '\n';
}

static void apply_tag(Page *page, const char *tag) {
    static const char *const BREAKS[] = {"br",  "p",    "/p",    "div", "/div",
                                         "/tr", "/pre", "table", "li",  NULL};
    if (is_one_of(tag, (const char *const[]){"style", "/style", "title", "/title", NULL})) {
        page->hidden = *tag != '/';
    } else if (is_one_of(tag, (const char *const[]){"pre", "/pre", NULL})) {
        page->preformatted = *tag != '/';
    } else if (is_one_of(tag, (const char *const[]){"td", "th", NULL})) {
        page->in_cell = true;
    } else if (is_one_of(tag, (const char *const[]){"/td", "/th", NULL})) {
        page->in_cell = false;
        g_string_append_c(page->text, '\t');
    }
    if (is_one_of(tag, BREAKS) && !page->in_cell && !at_line_start(page->text)) {
        g_string_append_c(page->text, '\n');
    }
}

/* Gives how many bytes it used. */
static size_t append_entity(GString *text, const char *at) {
    static const struct {
        const char *name;
        char c;
    } NAMED[] = {{"&nbsp;", ' '}, {"&amp;", '&'},  {"&lt;", '<'},
                 {"&gt;", '>'},   {"&quot;", '"'}, {"&apos;", '\''}};
    for (size_t i = 0; i < G_N_ELEMENTS(NAMED); i++) {
        if (strncmp(at, NAMED[i].name, strlen(NAMED[i].name)) == 0) {
            g_string_append_c(text, NAMED[i].c);
            return strlen(NAMED[i].name);
        }
    }
    if (at[1] == '#') {
        bool hex = at[2] == 'x' || at[2] == 'X';
        char *end = NULL;
        guint64 code = g_ascii_strtoull(at + (hex ? 3 : 2), &end, hex ? 16 : 10);
        if (*end == ';' && code > 0 && code <= G_MAXINT && g_unichar_validate((gunichar)code)) {
            g_string_append_unichar(text, (gunichar)code);
            return (size_t)(end + 1 - at);
        }
    }
    g_string_append_c(text, '&');
    return 1;
}

static void append_character(Page *page, char c) {
    GString *text = page->text;
    if (page->preformatted || !g_ascii_isspace(c)) {
        g_string_append_c(text, c);
    } else if (text->len > 0 && !g_ascii_isspace(text->str[text->len - 1])) {
        g_string_append_c(text, ' ');
    }
}

GBytes *et_text_of_html(GBytes *html) {
    g_autofree char *source = g_strndup(g_bytes_get_data(html, NULL), g_bytes_get_size(html));
    Page page = {.text = g_string_new(NULL)};
    for (const char *at = source; at != NULL && *at != '\0';) {
        if (at[0] == '<' && at[1] != '\0') {
            apply_tag(&page, at + 1);
            at = strchr(at, '>');
            at = at != NULL ? at + 1 : NULL;
        } else if (page.hidden) {
            at++;
        } else if (*at == '&') {
            at += append_entity(page.text, at);
        } else {
            append_character(&page, *at++);
        }
    }
    return g_string_free_to_bytes(page.text);
}
