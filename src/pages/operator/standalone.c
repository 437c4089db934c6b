
#include "base/i18n.h"
#include "pages/operator/check.h"
#include "pages/operator/draft.h"
#include "pages/operator/pages.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"

static const char *promise(void) {
    return _("Your log never leaves this computer: this page sends nothing.");
}

static char *mail_link(const EtRequest *request, const EtCheck *check) {
    const EtEntry *entry = check->results->entries->pdata[0];
    const char *address = request->options->address;
    g_autofree char *title = et_contest_title(request->contest);
    g_autofree char *subtitle = et_contest_subtitle(request->contest);
    g_autofree char *subject = g_strdup_printf("Log %s - %s, %s", entry->call, title, subtitle);
    g_autofree char *body =
        g_strdup_printf(_("Attach the file %s, which you downloaded, before you send this e-mail."),
                        check->log.name);
    g_autofree char *to = g_uri_escape_string(address != NULL ? address : "", "@", FALSE);
    g_autofree char *headers = et_address("?subject=%s&body=%s", subject, body);
    return g_strconcat("mailto:", to, headers, NULL);
}

static void add_mailing(GString *html, const EtRequest *request, const EtCheck *check) {
    const char *address = request->options->address;
    g_autofree char *download = g_strdup_printf(_("Download %s"), check->log.name);
    g_autofree char *link = mail_link(request, check);
    g_autofree char *deadline = et_moment_text(request->contest->deadline, true);
    et_html_printf(html, "<section class=\"card\"><h3>%s</h3>\n", _("Send it to the manager"));
    et_html_sentence(
        html, "p", NULL, _("Download %s, and attach that file to an e-mail to %s by %s."),
        check->log.name, address != NULL ? address : _("the address in the rules"), deadline);
    if (check->pictures->len > 0) {
        et_html_element(html, "p", NULL,
                        _("Pictures are not in that file: attach them beside it."));
    }
    g_string_append(html, "<p class=\"buttons\">");
    et_check_download_button(html, "", et_usual_format(request->contest->rules), download);
    et_widget_link(html, "button quiet", link, _("Write the e-mail"));
    g_string_append(html, "</p>\n");
    et_html_element(html, "p", "aside", promise());
    g_string_append(html, "</section>\n");
}

static EtReply *page_check(const EtRequest *request) {
    static const EtSending MAILING = {
        .with_faults = N_("Please fix what is listed below: it can change your score or your "
                          "category."),
        .with_remarks =
            N_("The log can be sent as it is, but please read the remarks below first."),
        .ready = N_("Ready to send. Download the log below, and e-mail it."),
        .keeping = N_("What you type is kept in this browser until you clear it."),
        .add_card = add_mailing};
    return et_check_page(request, &MAILING);
}

/* Work in progress comes back until it is cleared. */
static EtReply *page_first(const EtRequest *request) {
    if (!et_draft_is_empty(request->form)) {
        return page_check(request);
    }
    GString *html = et_frame_open(request, _("Check and send your log"));
    et_home_start(html, request, promise());
    g_string_append(html, "</div>\n");
    return et_frame_close(html, ET_HTTP_OK);
}

const EtRoute et_standalone_routes[] = {
    {"/", ET_LANE_UPLOADS, ET_ROUTE_DRAFT, .page = page_first},
    {"/template.xlsx", ET_LANE_PAGES, 0, .page = et_page_template},
    {"/check", ET_LANE_UPLOADS, ET_ROUTE_POSTED_LOG | ET_ROUTE_AT_ONCE, .page = et_page_to_check},
    {"/check", ET_LANE_UPLOADS, ET_ROUTE_DRAFT, .page = page_check},
    {"/download", ET_LANE_UPLOADS, ET_ROUTE_POSTED_LOG, .page = et_page_download},
    {0},
};
