/* The manager's first page: where the session stands, and what waits for a decision. */
#include "base/i18n.h"
#include "core/messages.h"
#include "pages/manager/pages.h"
#include "pages/manager/proposal.h"
#include "pages/manager/questions/cards.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "pages/post/post.h"
#include "write/findings.h"
#include "write/wording.h"

static int64_t count_findings(const EtResults *results) {
    int64_t count = 0;
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        for (size_t q = 0; q < entry->qso_count; q++) {
            count += entry->qsos[q].ruling == NULL && et_qso_in_doubt(&entry->qsos[q]);
        }
    }
    return count;
}

static void add_tile(GString *html, const char *href, const char *text, int64_t number,
                     bool urgent) {
    et_html_printf(html,
                   "<a class=\"tile%s\" href=\"%s\"><strong>%" G_GINT64_FORMAT "</strong> %s</a>\n",
                   urgent ? " urgent" : "", href, number, text);
}

static void add_intake(GString *html, const EtRequest *request) {
    et_html_element(html, "h2", NULL, _("Add logs"));
    et_widget_file_form(html, request, "manager/add", "drop small");
    et_widget_input(html,
                    &(EtFormField){.name = "arrived",
                                   .label = _("Day of arrival, if not today"),
                                   .hint = _("Set it before you drop the files. Left empty, a "
                                             "saved e-mail keeps its own date."),
                                   .type = "date"});
    et_widget_drop(
        html, request, _("Drop files here, or click to pick them"),
        _("Logs in any format, zip archives, saved e-mails (.eml) and whole mailboxes (mbox)."),
        _("Add the files"));
}

static void add_alternatives(GString *html, const GArray *alternatives) {
    if (alternatives->len == 0) {
        return;
    }
    et_html_element(html, "h2", NULL, _("Where the reading of the rules decides a prize"));
    g_string_append(html, "<ul class=\"messages note\">\n");
    for (guint i = 0; i < alternatives->len; i++) {
        g_autofree char *text =
            et_widget_sentence(g_array_index(alternatives, EtAlternative, i).text);
        et_html_element(html, "li", NULL, text);
    }
    g_string_append(html, "</ul>\n");
}

static void add_absentees(GString *html, const GArray *absentees) {
    enum { MOST_ABSENTEES = 24 };
    if (absentees->len == 0) {
        return;
    }
    et_html_element(html, "h2", NULL, _("Much worked, but no log"));
    et_html_element(html, "p", "muted", _("With the number of entrants who worked each."));
    g_string_append(html, "<ul class=\"chips\">\n");
    for (guint i = 0; i < MIN(absentees->len, MOST_ABSENTEES); i++) {
        const EtAbsentee *absentee = &g_array_index(absentees, EtAbsentee, i);
        et_html_printf(html, "<li><span class=\"call\">%s</span> %d</li>\n", absentee->call,
                       absentee->logs);
    }
    g_string_append(html, "</ul>\n");
}

EtReply *et_page_desk(const EtRequest *request) {
    const EtResults *results = request->results;
    unsigned questions = et_messages_count(results->messages, ET_QUESTION);
    g_autoptr(GPtrArray) rulings = et_rulings_in_force(results);
    GString *html = et_frame_open(request, _("The manager's desk"));
    et_proposal_outcome(html, request);
    if (results->entries->len == 0) {
        g_autofree char *period = et_wording_period(request->contest->period);
        et_html_printf(html, "<p class=\"notice\">%s · <a href=\"init\">%s</a></p>\n", period,
                       _("Change the session"));
    }
    g_string_append(html, "<div class=\"tiles five\">\n");
    add_tile(html, "logs", _("Entries"), results->entries->len, false);
    add_tile(html, "#questions", _("Open questions"), questions, questions > 0);
    add_tile(html, "findings", _("QSOs in doubt"), count_findings(results), false);
    add_tile(html, "replies", _("Not answered yet"), et_unanswered_count(request), false);
    add_tile(html, "rulings", _("Rulings in force"), rulings->len, false);
    g_string_append(html, "</div>\n");
    add_intake(html, request);
    et_html_printf(html, "<h2 id=\"questions\">%s</h2>\n", _("Open questions"));
    et_question_cards_by_sender(html, request, ET_QUESTION);
    if (questions == 0 && results->entries->len > 0) {
        et_html_printf(html, "<p class=\"notice good\">%s <a href=\"publish\">%s</a></p>\n",
                       _("No question is open."), _("Preview and publish the results"));
    } else if (questions == 0) {
        et_html_element(html, "p", "empty", _("No log has arrived yet."));
    }
    if (et_messages_count(results->messages, ET_WARNING) > 0) {
        et_html_element(html, "h2", NULL, _("Remarks"));
        et_question_cards_by_sender(html, request, ET_WARNING);
        et_remarks_by_sender(html, request);
    }
    add_alternatives(html, results->alternatives);
    add_absentees(html, results->absentees);
    return et_frame_close(html, ET_HTTP_OK);
}
