#include "write/html.h"

#include "base/builtin.h"
#include "base/i18n.h"
#include "write/wording.h"

void et_html_text(GString *html, const char *text) {
    if (text != NULL) {
        g_autofree char *escaped = g_markup_escape_text(text, -1);
        g_string_append(html, escaped);
    }
}

void et_html_printf(GString *html, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *markup = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_string_append(html, markup);
}

void et_html_element(GString *html, const char *tag, const char *classes, const char *text) {
    if (text == NULL) {
        return;
    }
    g_string_append_c(html, '<');
    g_string_append(html, tag);
    if (classes != NULL) {
        g_string_append(html, " class=\"");
        g_string_append(html, classes);
        g_string_append_c(html, '"');
    }
    g_string_append_c(html, '>');
    et_html_text(html, text);
    g_string_append(html, "</");
    g_string_append(html, tag);
    g_string_append_c(html, '>');
}

void et_html_sentence(GString *html, const char *tag, const char *classes, const char *format,
                      ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    et_html_element(html, tag, classes, text);
}

void et_html_fact(GString *html, const char *term, const char *value) {
    if (value != NULL) {
        et_html_printf(html, "<div><dt>%s</dt><dd><bdi>%s</bdi></dd></div>\n", term, value);
    }
}

void et_html_figure(GString *html, const char *term, int64_t number) {
    g_autofree char *digits = g_strdup_printf("%" G_GINT64_FORMAT, number);
    et_html_fact(html, term, digits);
}

void et_html_list(GString *html, const char *classes, const GPtrArray *sentences) {
    if (sentences == NULL || sentences->len == 0) {
        return;
    }
    et_html_printf(html, "<ul class=\"%s\">\n", classes != NULL ? classes : "");
    for (guint i = 0; i < sentences->len; i++) {
        et_html_element(html, "li", NULL, sentences->pdata[i]);
    }
    g_string_append(html, "</ul>\n");
}

static void append_head(GString *html, const EtHtmlPage *page) {
    et_html_printf(html,
                   "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
                   "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                   "<title>%s",
                   et_language_code(et_language()), page->title);
    if (page->kicker != NULL) {
        et_html_printf(html, " · %s", page->kicker);
    }
    et_html_printf(html, "</title>\n<link rel=\"stylesheet\" href=\"%s" ET_STYLE_NAME "\">\n",
                   page->root != NULL ? page->root : "");
    if (page->style != NULL) {
        et_html_printf(html, "<link rel=\"stylesheet\" href=\"%s\">\n", page->style);
    }
    if (page->script != NULL) {
        et_html_printf(html, "<script src=\"%s\" defer></script>\n", page->script);
    }
    g_string_append(html, "</head>\n");
}

void et_html_open(GString *html, const EtHtmlPage *page) {
    append_head(html, page);
    et_html_printf(html, "<body>\n<header class=\"masthead%s\"><div>\n",
                   page->terrestrial ? " terrestrial" : "");
    et_html_element(html, "p", "kicker", page->kicker);
    et_html_element(html, "h1", NULL, page->title);
    if (page->subtitle != NULL) {
        et_html_printf(html, "<p class=\"subtitle\"><bdi>%s</bdi></p>\n", page->subtitle);
    }
    if (page->nav != NULL) {
        g_string_append(html, "<nav>\n");
        for (const EtHtmlLink *link = page->nav; link->href != NULL; link++) {
            et_html_printf(html, "<a href=\"%s\" aria-current=\"%s\">%s</a>\n", link->href,
                           link->current ? "page" : "false", link->text);
        }
        g_string_append(html, "</nav>\n");
    }
    g_string_append(html, "</div></header>\n<main>\n");
    if (page->provisional) {
        et_html_element(html, "p", "notice warning", et_wording_provisional());
    }
}

void et_html_close(GString *html) {
    g_string_append(html, "</main>\n<footer>");
    et_html_sentence(html, "p", NULL, _("Scored with emetrophy %s. All times are UTC."),
                     ET_VERSION);
    g_string_append(html, "</footer>\n</body>\n</html>\n");
}

/* web.css, and after it those of single pages. The bar's is for published pages alone. */
char *et_html_web_styles(void) {
    GString *all = g_string_new(et_builtin_text(ET_WEB_BUILTIN "/web.css"));
    g_auto(GStrv) names = et_builtin_list(ET_WEB_BUILTIN);
    for (char **name = names; *name != NULL; name++) {
        if (g_str_has_suffix(*name, ".css") && !g_str_equal(*name, "web.css") &&
            !g_str_equal(*name, "bar.css")) {
            g_autofree char *path = g_strconcat(ET_WEB_BUILTIN "/", *name, NULL);
            g_string_append(all, et_builtin_text(path));
        }
    }
    return g_string_free(all, FALSE);
}
