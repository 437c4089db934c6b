/* The manager's year on one page. */
#include "base/i18n.h"
#include "pages/home/pages.h"
#include "pages/parts/frame.h"

typedef struct {
    const char *title, *text;
} GuideStep;

static const GuideStep STEPS[] = {
    {N_("Start the year"),
     N_("Press \"Start a year\" and give the days of the two sessions. To practise first, open the "
        "sample year: its logs are made up, and you can do no harm there.")},
    {N_("Set the rules"),
     N_("A year begins with the rules of the year before. Under \"Rules\" you change bands, "
        "classes, weights and points for both sessions. You see what a change does before you save "
        "it, and you can undo it.")},
    {N_("Give the operators their page"),
     N_("Under \"For the operators\", download one file and put it on the web site beside the "
        "rules. In it they check their logs before they send them.")},
    {N_("Add the logs"),
     N_("Open a session, and drop on its desk what has come: logs, saved e-mails, zip files or a "
        "whole mailbox. What you add twice counts once. The originals are never changed.")},
    {N_("Answer the questions"),
     N_("The program asks where it cannot know: an antenna without a size, a late log, a row that "
        "cannot be read. Mend a row where it stands, and type in a log that came as a PDF or a "
        "photo. Every decision can be withdrawn under \"Rulings\". While a question is open, the "
        "results say \"provisional\".")},
    {N_("Look at the findings"),
     N_("\"Findings\" lists the QSOs that the partner's log or the Moon puts in doubt. In the "
        "Trophy they count unless you strike them.")},
    {N_("Publish"),
     N_("Under \"Publishing\", give the certificates a logo and a signer, tick the comments and "
        "pictures to show, look at the preview, and publish. The program writes a folder and tells "
        "you where it is: put what is in it on the web site. If you change anything later, publish "
        "again.")},
    {N_("Answer the entrants"),
     N_("Each entrant has a reply ready: first the receipt, and after publishing the report and "
        "the certificate. It opens in your own mail program. This program sends nothing.")},
    {N_("Publish the Trophy"),
     N_("When both sessions are done, preview and publish the Trophy from the list of years.")},
    {N_("Keep a backup"),
     N_("After a day's work, download a backup and keep it on another disk. Restoring one never "
        "replaces what you have.")},
};

EtReply *et_page_guide(const EtRequest *request) {
    GString *html = et_frame_open(request, _("Guide"));
    et_html_element(html, "p", "lead",
                    _("The program runs on your computer alone, and needs no Internet. What a page "
                      "confirms is already saved. \"Quit\", under the list of years, stops it; "
                      "start it again to go on where you were."));
    g_string_append(html, "<ol class=\"guide\">\n");
    for (size_t i = 0; i < G_N_ELEMENTS(STEPS); i++) {
        et_html_printf(html, "<li><h3>%s</h3><p>%s</p></li>\n", _(STEPS[i].title),
                       _(STEPS[i].text));
    }
    g_string_append(html, "</ol>\n");
    return et_frame_close(html, ET_HTTP_OK);
}
