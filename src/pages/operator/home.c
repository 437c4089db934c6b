/* The first page: where an operator starts. */
#include "base/i18n.h"
#include "pages/operator/pages.h"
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

static void open_card(GString *html, const char *title, const char *text) {
    et_html_printf(html, "<section class=\"card\"><h3>%s</h3>\n<p>%s</p>\n", title, text);
}

static void add_cards(GString *html, const EtRules *rules) {
    g_string_append(html, "<div class=\"cards\">\n");
    if (et_template_suits(rules)) {
        open_card(html, _("No log yet?"),
                  _("The template is an Excel sheet that shows your points, multipliers and class "
                    "while you type. It has no macros."));
        et_widget_link(html, "button quiet", "template.xlsx", _("Download the template"));
        g_string_append(html, "</section>\n");
    }
    open_card(html, _("Already sent?"),
              _("See whether your log has arrived. To correct it, send it again with the code on "
                "your receipt."));
    et_widget_link(html, "button quiet", "logs", _("Logs received"));
    g_string_append(html, "</section>\n</div>\n");
}

EtReply *et_page_home(const EtRequest *request) {
    GString *html = et_frame_open(request, _("Check and send your log"));
    if (et_desk_is_published(request->options->dir)) {
        et_html_printf(html, "<p class=\"notice good\">%s <a href=\"results/\">%s</a></p>\n",
                       _("The results are out."), _("See the results"));
    }
    add_dates(html, request->contest);
    et_html_element(html, "p", "lead",
                    _("See at once what your log scores, its category, and anything to fix. "
                      "The contest manager gets nothing until you submit it."));
    et_widget_file_form(html, request, "check", "drop");
    et_widget_drop(html, request, _("Drop your log here, or click to pick it"),
                   _("Excel, LibreOffice, CSV, Cabrillo, ADIF, EDI, or the log of WSJT-X or MAP65. "
                     "Several files are merged into one log."),
                   _("Check the log"));
    add_cards(html, request->contest->rules);
    et_html_printf(html, "<p class=\"aside\"><a href=\"manager/\">%s</a></p>\n",
                   _("For the contest manager"));
    return et_frame_close(html, ET_HTTP_OK);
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
