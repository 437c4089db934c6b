/* A session's dates, deadline and address for logs, to correct. */
#include "base/i18n.h"
#include "pages/home/pages.h"
#include "pages/home/parts.h"
#include "pages/parts/frame.h"
#include "write/wording.h"

static EtReply *show(const EtRequest *request, const EtDates *dates, const GError *fault) {
    const EtContest *contest = request->contest;
    GString *html = et_frame_open(request, _("Dates and address"));
    et_other_fault(html, fault);
    if (!request->posted && et_form_sent(request->form, "saved") != NULL) {
        et_widget_notice(html, "good", _("Saved. The results follow these dates."));
    }
    g_autofree char *period = et_wording_period(contest->period);
    g_autofree char *deadline = et_moment_text(contest->deadline, true);
    g_string_append(html, "<dl class=\"facts\">");
    et_html_fact(html, _("Session"), period);
    et_html_fact(html, _("Logs are due by"), deadline);
    g_string_append(html, "</dl>\n");
    et_widget_form(html, request, "manager/dates", "card");
    g_string_append(html, "<div class=\"fields pairs\">\n");
    for (EtDatesField field = 0; field < ET_DATES_FIELD_COUNT; field++) {
        et_dates_input(html, dates, "", field, fault);
    }
    g_string_append(html, "</div>\n");
    et_widget_form_end(html, "", _("Save"));
    return et_frame_close(html, fault != NULL ? ET_HTTP_UNPROCESSABLE_CONTENT : ET_HTTP_OK);
}

static EtReply *save(const EtRequest *request) {
    EtDates typed = et_dates_from_form(request->form, "");
    EtDates dates = typed;
    /* A name that is shown translated is kept as it was, and one made of dates follows them. */
    g_autofree char *shown = et_contest_subtitle(request->contest);
    if (g_strcmp0(dates.given[ET_DATES_NAME], shown) == 0) {
        bool of_dates = g_str_has_prefix(
            shown, et_time_text(request->contest->period.start, ET_TIME_DATE).text);
        dates.given[ET_DATES_NAME] = of_dates ? NULL : request->contest->name;
    }
    g_autoptr(GError) error = NULL;
    if (et_session_set_dates(request->options->dir, et_session_kept_alike(request), &dates,
                             &error)) {
        return et_reply_redirect("dates?saved=1");
    }
    typed.faulty = dates.faulty;
    return show(request, &typed, error);
}

EtReply *et_page_dates(const EtRequest *request) {
    if (request->posted) {
        return save(request);
    }
    const EtContest *contest = request->contest;
    EtPeriod period = contest->period;
    EtTimeText first = et_time_text(period.start, ET_TIME_DATE);
    EtTimeText from = et_time_text(period.start, ET_TIME_CLOCK);
    EtTimeText last = et_last_day(period.end);
    EtTimeText to = et_time_text(period.end, ET_TIME_CLOCK);
    EtTimeText deadline = et_last_day(contest->deadline);
    bool by_rules = contest->deadline == period.end + contest->rules->deadline_hours * ET_HOUR;
    g_autofree char *name = et_contest_subtitle(contest);
    EtDates dates = {.given = {[ET_DATES_FIRST_DAY] = first.text,
                               [ET_DATES_FROM] = from.text,
                               [ET_DATES_LAST_DAY] = last.text,
                               [ET_DATES_TO] = period.end % ET_DAY == 0 ? "24:00" : to.text,
                               [ET_DATES_DEADLINE] = by_rules ? NULL : deadline.text,
                               [ET_DATES_NAME] = name,
                               [ET_DATES_ADDRESS] = contest->address}};
    return show(request, &dates, NULL);
}
