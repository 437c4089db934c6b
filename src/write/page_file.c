/* The one HTML file of the operators' page. */

#include "base/builtin.h"
#include "base/i18n.h"
#include "write/html.h"

#include <string.h>

static char *base64(const char *text) {
    return g_base64_encode((const guchar *)text, strlen(text));
}

static char *digest(const char *text) {
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(sum, (const guchar *)text, -1);
    guint8 bytes[32];
    gsize length = sizeof bytes;
    g_checksum_get_digest(sum, bytes, &length);
    return g_base64_encode(bytes, length);
}

/* The browser itself holds the page to its promise: it may fetch nothing and send no form. Older
 * browsers know only 'unsafe-eval' as leave to run WebAssembly. */
static void add_head(GString *html, const EtContest *contest, const char *style,
                     const char *script) {
    g_autofree char *title = et_contest_title(contest);
    g_autofree char *style_digest = digest(style);
    g_autofree char *script_digest = digest(script);
    g_autofree char *icon = base64(et_builtin_text("data/web/favicon.ico"));
    et_html_printf(html,
                   "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
                   "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                   "style-src 'sha256-%s'; script-src 'sha256-%s' 'unsafe-eval'; worker-src blob:; "
                   "child-src blob:; img-src data:; form-action 'none'; base-uri 'none'\">\n"
                   "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                   "<title>%s</title>\n<link rel=\"icon\" href=\"data:image/svg+xml;base64,%s\">\n",
                   et_language_code(et_language()), style_digest, script_digest, title, icon);
    g_string_append_printf(html, "<style>%s</style>\n</head>\n", style);
}

/* No engine has run yet to choose a language, so these are in both. */
static void add_notice(GString *html, const char *id, const char *classes, const char *text) {
    EtLanguage own = et_language();
    et_html_printf(html, "<div id=\"%s\" class=\"%s\" role=\"status\">", id, classes);
    for (EtLanguage language = ET_ENGLISH; language <= ET_ITALIAN; language++) {
        et_language_use(language);
        et_html_printf(html, "<p lang=\"%s\">%s</p>", et_language_code(language), _(text));
    }
    g_string_append(html, "</div>\n");
    et_language_use(own);
}

static void add_notices(GString *html) {
    g_string_append(html, "<main>\n<noscript>");
    add_notice(html, "no-script", "notice bad",
               N_("This page needs JavaScript. Allow it, or open the file in another browser."));
    g_string_append(html, "</noscript>\n");
    add_notice(html, "starting", "muted", N_("One moment: the page is starting."));
    g_string_append(html, "<div hidden>\n");
    add_notice(html, "no-engine", "notice bad",
               N_("This browser has no WebAssembly, or will not run it, and this page needs it. "
                  "Open the file in a recent Chrome, Edge, Firefox or Safari. You can also send "
                  "your log by e-mail without checking it."));
    add_notice(html, "not-kept", "notice warning",
               N_("This browser does not let the page keep your work. Download your log before you "
                  "close or reload it."));
    g_string_append(html, "</div>\n</main>\n");
}

static void add_data(GString *html, const char *id, const char *data, size_t size) {
    g_autofree char *text = g_base64_encode((const guchar *)data, size);
    g_string_append_printf(html, "<script type=\"text/plain\" id=\"%s\">%s</script>\n", id, text);
}

GBytes *et_page_file(const EtContest *contest, const char *session, GBytes *engine,
                     unsigned seconds) {
    g_autofree char *own_style = et_html_web_styles();
    g_autofree char *style = g_strconcat(et_builtin_text(ET_STYLE_BUILTIN), own_style, NULL);
    g_autofree char *script =
        g_strconcat(et_builtin_text("data/web/web.js"), et_builtin_text("data/page/page.js"), NULL);
    g_autofree char *worker = g_strconcat(et_builtin_text("engine.js"), "\n",
                                          et_builtin_text("data/page/worker.js"), NULL);
    GString *html = g_string_new(NULL);
    add_head(html, contest, style, script);
    et_html_printf(html, "<body data-session=\"%s\" data-seconds=\"%u\" data-most-bytes=\"%d\">\n",
                   contest->id, seconds, ET_MAX_FILE_BYTES);
    add_notices(html);
    add_data(html, "session", session, strlen(session));
    add_data(html, "worker", worker, strlen(worker));
    add_data(html, "engine", g_bytes_get_data(engine, NULL), g_bytes_get_size(engine));
    g_string_append_printf(html, "<script>%s</script>\n", script);
    et_html_printf(html, "<template id=\"licences\">\n%s</template>\n</body>\n</html>\n",
                   et_builtin_text("licences.txt"));
    return g_string_free_to_bytes(html);
}
