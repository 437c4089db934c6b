/* The operator's pages on a server, where a log is submitted. */
#include "base/i18n.h"
#include "pages/operator/check.h"
#include "pages/operator/pages.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"

EtReply *et_page_home(const EtRequest *request) {
    GString *html = et_frame_open(request, _("Check and send your log"));
    if (et_desk_is_published(request->options->dir)) {
        et_html_printf(html, "<p class=\"notice good\">%s <a href=\"results/\">%s</a></p>\n",
                       _("The results are out."), _("See the results"));
    }
    et_home_start(html, request, _("The contest manager gets nothing until you submit it."));
    et_home_card(
        html, _("Already sent?"),
        _("See whether your log has arrived. To correct it, send it again with the code on "
          "your receipt."));
    et_widget_link(html, "button quiet", "logs", _("Logs received"));
    et_html_printf(html, "</section>\n</div>\n<p class=\"aside\"><a href=\"manager/\">%s</a></p>\n",
                   _("For the contest manager"));
    return et_frame_close(html, ET_HTTP_OK);
}

static void add_submission(GString *html, const EtRequest *request, const EtCheck *check) {
    et_html_printf(html, "<section class=\"card\"><h3>%s</h3>\n", _("Send it to the manager"));
    if (et_desk_is_published(request->options->dir)) {
        et_html_element(html, "p", NULL, et_closed_text());
        g_string_append(html, "</section>\n");
        return;
    }
    if (et_time_from_stamp(g_get_real_time()) > request->contest->deadline) {
        g_autofree char *deadline = et_moment_text(request->contest->deadline, true);
        et_html_sentence(html, "p", NULL,
                         _("Logs were due by %s. The manager decides whether a late one counts."),
                         deadline);
    }
    if (check->rewritten) {
        et_html_sentence(html, "p", NULL, _("The manager gets %s, with your changes in it."),
                         check->log.name);
    }
    et_widget_code(html, et_form_get(request->form, "code"));
    et_html_printf(html, "<button class=\"button\" formaction=\"submit\">%s</button></section>\n",
                   _("Submit the log"));
}

EtReply *et_page_check(const EtRequest *request) {
    static const EtSending SUBMITTING = {
        .with_faults = N_("Not submitted yet. Please fix what is listed below: it can change your "
                          "score or your category."),
        .with_remarks = N_("Not submitted yet. The log can be sent as it is, but please read the "
                           "remarks below first."),
        .ready = N_("Ready to send. The log is not submitted yet."),
        .keeping =
            N_("What you type is kept at this page's address for three days, unless the server "
               "restarts. Bookmark the page, and download a copy before a long pause."),
        .add_card = add_submission};
    return et_check_page(request, &SUBMITTING);
}
