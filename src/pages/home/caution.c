#include "base/i18n.h"
#include "pages/home/pages.h"
#include "session/home/rules/versions.h"
#include "write/html.h"

#define MAIN "<main>\n"

void et_year_caution(const EtRequest *request, EtReply *reply, bool is_sample) {
    const EtWebOptions *options = request->options;
    if (request->token == NULL || reply->type == NULL || reply->save_as != NULL ||
        !g_str_has_prefix(reply->type, "text/html")) {
        return;
    }
    g_autoptr(GString) notices = g_string_new(MAIN);
    if (is_sample) {
        et_html_element(notices, "p", "muted", _("This is the sample year. Its logs are made up."));
    }
    if (!g_str_has_suffix(request->path, "rules") &&
        et_sessions_have_unlike_rules(options->dir, options->other_dir)) {
        et_html_printf(notices,
                       "<p class=\"notice bad\">%s <a href=\"%smanager/rules\">%s</a></p>\n",
                       _("The two sessions do not have the same rules."), request->root,
                       _("Choose which hold"));
    }
    if (!g_str_equal(notices->str, MAIN)) {
        g_autoptr(GBytes) page = reply->body;
        GString *html =
            g_string_new_len(g_bytes_get_data(page, NULL), (gssize)g_bytes_get_size(page));
        g_string_replace(html, MAIN, notices->str, 1);
        reply->body = g_string_free_to_bytes(html);
    }
}
