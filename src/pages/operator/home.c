/* The first page: where an operator starts. */
#include "base/i18n.h"
#include "pages/operator/pages.h"
#include "pages/operator/sources.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"

static void add_dates(GString *html, const EtContest *contest) {
    g_autofree char *start = et_moment_text(contest->period.start, false);
    g_autofree char *end = et_moment_text(contest->period.end, true);
    g_autofree char *deadline = et_moment_text(contest->deadline, true);
    g_string_append(html, "<dl class=\"facts\">\n");
    et_html_fact(html, _("The session starts"), start);
    et_html_fact(html, _("The session ends"), end);
    et_html_fact(html, _("Logs are due by"), deadline);
    g_string_append(html, "</dl>\n");
}

void et_home_card(GString *html, const char *title, const char *text) {
    et_html_printf(html, "<section class=\"card\"><h3>%s</h3>\n<p>%s</p>\n", title, text);
}

static void add_typing(GString *html, const EtRequest *request) {
    et_home_card(html, _("Type it here"),
                 _("Start an empty log, and type each QSO as you make it. Or paste lines that you "
                   "have."));
    et_widget_form(html, request, "check", "");
    et_widget_hidden(html, "start", "1");
    et_widget_input(html, &(EtFormField){.name = "call", .label = _("Your call"), .coded = true});
    et_widget_form_end(html, "quiet", _("Start an empty log"));
    et_sources_paste(html, request, NULL);
    g_string_append(html, "</section>\n");
}

void et_home_start(GString *html, const EtRequest *request, const char *promise) {
    add_dates(html, request->contest);
    et_html_sentence(html, "p", "lead", "%s %s",
                     _("See at once what your log scores, its category, and anything to fix."),
                     promise);
    et_widget_file_form(html, request, "check", "drop");
    et_widget_drop(html, request, _("Drop your log here, or click to pick it"),
                   _("Excel, LibreOffice, CSV, Cabrillo, ADIF, EDI, or the log of WSJT-X or MAP65. "
                     "Several files are merged into one log."),
                   _("Check the log"));
    g_string_append(html, "<div class=\"cards\">\n");
    add_typing(html, request);
    if (et_template_suits(request->contest->rules)) {
        et_home_card(
            html, _("No log yet?"),
            _("The template is an Excel sheet that shows your points, multipliers and class "
              "while you type. It has no macros."));
        et_widget_link(html, "button quiet", "template.xlsx", _("Download the template"));
        g_string_append(html, "</section>\n");
    }
}

EtReply *et_page_template(const EtRequest *request) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = et_write_template(request->contest, &error);
    if (bytes == NULL) {
        return et_refuse(request, ET_HTTP_NOT_FOUND, "%s", error->message);
    }
    g_autofree char *name = g_strconcat(request->contest->id, ".xlsx", NULL);
    return et_reply_download(name, bytes);
}
