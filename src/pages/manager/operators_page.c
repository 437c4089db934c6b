/* The file that the manager puts beside the rules, for operators to check their logs in. */
#include "session/operators_page.h"

#include "base/i18n.h"
#include "pages/manager/pages.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"

EtReply *et_page_for_operators(const EtRequest *request) {
    GString *html = et_frame_open(request, _("For the operators"));
    et_html_element(
        html, "p", "lead",
        _("Put this one file on the web site beside the rules, or send it by e-mail. In "
          "it an operator checks, mends or types a log, and downloads it ready to send "
          "to you. It needs no server, and works offline."));
    if (request->contest->address != NULL) {
        et_html_sentence(html, "p", NULL, _("It tells operators to send their logs to %s."),
                         request->contest->address);
    } else {
        et_html_printf(html, "<p class=\"notice warning\">%s <a href=\"dates\">%s</a></p>\n",
                       _("This session has no address for logs, so the page cannot name one."),
                       _("Dates and address"));
    }
    g_string_append(html, "<p class=\"buttons\">");
    et_widget_link(html, "button", "operators-page.html", _("Download the operators' page"));
    g_string_append(html, "</p>\n");
    et_html_element(html, "p", "muted",
                    _("It holds this session's dates and rules. If you change those, download it "
                      "again."));
    return et_frame_close(html, ET_HTTP_OK);
}

EtReply *et_page_operators_file(const EtRequest *request) {
    const EtWebOptions *options = request->options;
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) page = et_operators_page(options->dir, &options->choice, NULL, &error);
    g_autofree char *name = g_strconcat(request->contest->id, ".html", NULL);
    return page != NULL ? et_reply_download(name, page) : et_refuse_error(request, error);
}
