/* What the list does to a whole year. */
#include "session/home/years.h"

#include "base/i18n.h"
#include "pages/home/pages.h"
#include "pages/home/parts.h"
#include "pages/parts/frame.h"
#include "unpack/names.h"

EtReply *et_page_publish_trophy(const EtRequest *request) {
    const char *home = request->options->home;
    g_autoptr(GPtrArray) years = et_home_years(home);
    const EtYear *year = et_year_of(years, et_form_get(request->form, "year"));
    if (year == NULL || year->count != 2) {
        return et_refuse_missing(request);
    }
    EtWebsite website = {home, year->sessions[0]->dir, year->sessions[1]->dir, true,
                         request->options->choice.cty};
    if (et_year_has_unlike_rules(year)) {
        return et_refuse(request, ET_HTTP_CONFLICT,
                         _("The two sessions do not have the same rules, so the Trophy was not "
                           "published. Choose on the rules page which hold."));
    }
    g_autoptr(GError) error = NULL;
    g_autofree char *id = g_uri_escape_string(year->sessions[0]->name, NULL, FALSE);
    return et_website_write(&website, &error) ? et_reply_redirect("./#%s", id)
                                              : et_refuse_error(request, error);
}

EtReply *et_page_set_aside(const EtRequest *request) {
    const char *home = request->options->home;
    g_autoptr(GPtrArray) years = et_home_years(home);
    const EtYear *year = et_year_of(years, et_form_get(request->form, "year"));
    if (year == NULL) {
        return et_refuse_missing(request);
    }
    g_autoptr(GError) error = NULL;
    g_autofree char *folder = request->posted ? et_year_set_aside(home, year, &error) : NULL;
    if (error != NULL) {
        return et_refuse_error(request, error);
    }
    g_autofree char *title = et_year_title(year);
    GString *html = et_frame_open(request, title);
    if (folder != NULL) {
        g_autofree char *shown = et_name_shown(folder);
        et_html_printf(html, "<p class=\"notice good\">%s <code class=\"folder\">%s</code></p>\n",
                       _("It is set aside, in this folder:"), shown);
        et_html_element(
            html, "p", NULL,
            _("To have it in the list again, move its folders back beside the others."));
        et_widget_link(html, "button", "./", _("Back to the list"));
        return et_frame_close(html, ET_HTTP_OK);
    }
    et_widget_form(html, request, "home/set-aside", "card narrow");
    et_widget_hidden(html, "year", year->sessions[0]->key);
    et_html_element(html, "p", NULL,
                    _("This takes it off the list. Nothing is deleted: these folders move into the "
                      "folder \"set-aside\", which backups leave out."));
    g_string_append(html, "<ul>");
    for (size_t i = 0; i < year->count; i++) {
        g_autofree char *shown = et_name_shown(year->sessions[i]->name);
        et_html_element(html, "li", NULL, shown);
    }
    et_html_printf(html, "</ul><p class=\"buttons\"><button class=\"button\">%s</button>",
                   _("Set aside"));
    et_widget_link(html, "button quiet", "./", _("Back to the list"));
    g_string_append(html, "</p></form>\n");
    return et_frame_close(html, ET_HTTP_OK);
}
