/* The forms that start a year, its other session, or an HF contest. */
#include "base/i18n.h"
#include "base/text.h"
#include "pages/home/pages.h"
#include "pages/home/parts.h"
#include "pages/parts/frame.h"
#include "session/home/start.h"

#include <stdlib.h>

static const char *const PREFIXES[2] = {"spring-", "autumn-"};

static EtReply *to_year(const char *name) {
    g_autofree char *id = g_uri_escape_string(name, NULL, FALSE);
    return et_reply_redirect("./#%s", id);
}

static EtReply *close_form(GString *html, const char *button, const GError *fault) {
    et_widget_form_end(html, "", button);
    return et_frame_close(html, fault != NULL ? ET_HTTP_UNPROCESSABLE_CONTENT : ET_HTTP_OK);
}

static void add_days(GString *html, const char *heading, const EtDates *dates, const char *prefix,
                     const GError *fault) {
    et_html_printf(html, "<fieldset class=\"card\"><legend>%s</legend><div class=\"fields\">\n",
                   heading);
    et_dates_input(html, dates, prefix, ET_DATES_FIRST_DAY, fault);
    et_dates_input(html, dates, prefix, ET_DATES_LAST_DAY, fault);
    g_string_append(html, "</div></fieldset>\n");
}

/* NULL if it has none. */
static EtContest *last_session_of(const EtYear *year) {
    return year != NULL ? et_choose_contest(year->sessions[year->count - 1]->dir, NULL, NULL)
                        : NULL;
}

EtReply *et_page_start_year(const EtRequest *request) {
    const char *home = request->options->home;
    EtDates dates[2];
    for (size_t i = 0; i < 2; i++) {
        dates[i] = et_dates_from_form(request->form, PREFIXES[i]);
        dates[i].given[ET_DATES_ADDRESS] = dates[0].given[ET_DATES_ADDRESS];
    }
    size_t faulty = 0;
    g_autoptr(GError) error = NULL;
    g_autofree char *name =
        request->posted ? et_home_start_year(home, dates, &faulty, &error) : NULL;
    if (name != NULL) {
        return to_year(name);
    }
    g_autoptr(GPtrArray) years = et_home_years(home);
    const EtYear *before = et_year_before(years, ET_DEFAULT_RULES, G_MAXINT);
    g_autoptr(EtContest) last = last_session_of(before);
    if (last != NULL && !request->posted) {
        dates[0].given[ET_DATES_ADDRESS] = last->address;
    }
    GString *html = et_frame_open(request, _("Start a year"));
    et_other_fault(html, error);
    et_html_element(html, "p", "lead",
                    before != NULL
                        ? _("The year takes its rules, logo and signer from the year before. You "
                            "can change them afterwards, and the dates too.")
                        : _("The year starts with the rules of 2020. You can change them "
                            "afterwards, and the dates too."));
    et_widget_form(html, request, "home/start", "");
    add_days(html, _("Spring session"), &dates[0], PREFIXES[0], faulty == 0 ? error : NULL);
    add_days(html, _("Autumn session"), &dates[1], PREFIXES[1], faulty == 1 ? error : NULL);
    g_string_append(html, "<div class=\"narrow\">");
    et_dates_input(html, &dates[0], PREFIXES[0], ET_DATES_ADDRESS, faulty == 0 ? error : NULL);
    g_string_append(html, "</div>");
    return close_form(html, _("Start the year"), error);
}

EtReply *et_page_start_other_session(const EtRequest *request) {
    const char *home = request->options->home;
    g_autoptr(GPtrArray) years = et_home_years(home);
    const EtYear *year = et_year_of(years, et_form_get(request->form, "year"));
    if (year == NULL || year->count != 1) {
        return et_reply_redirect("./");
    }
    g_autoptr(EtContest) there = last_session_of(year);
    EtDates dates = et_dates_from_form(request->form, "");
    dates.given[ET_DATES_ADDRESS] = there != NULL ? there->address : NULL;
    g_autoptr(GError) error = NULL;
    g_autofree char *name =
        request->posted ? et_home_start_other_session(home, year->sessions[0]->name, &dates, &error)
                        : NULL;
    if (name != NULL) {
        return to_year(name);
    }
    g_autofree char *title = et_year_title(year);
    GString *html = et_frame_open(request, _("Start the other session"));
    et_other_fault(html, error);
    et_widget_form(html, request, "home/other-session", "");
    et_widget_hidden(html, "year", year->sessions[0]->key);
    add_days(html, title, &dates, "", error);
    return close_form(html, _("Start with these dates"), error);
}

/* Of EtRules: the built-in ones that have no Trophy. */
static GPtrArray *lone_contests(void) {
    GPtrArray *contests = g_ptr_array_new_with_free_func((GDestroyNotify)et_rules_free);
    g_auto(GStrv) ids = et_builtin_rules();
    qsort(ids, g_strv_length(ids), sizeof *ids, et_compare_strings);
    for (char **id = ids; *id != NULL; id++) {
        g_autoptr(EtRules) rules = et_rules_load(*id, NULL);
        if (rules != NULL && !rules->has_trophy) {
            g_ptr_array_add(contests, g_steal_pointer(&rules));
        }
    }
    return contests;
}

EtReply *et_page_start_contest(const EtRequest *request) {
    const char *chosen = et_form_get(request->form, "rules");
    g_autoptr(GPtrArray) contests = lone_contests();
    bool known = false;
    for (guint i = 0; i < contests->len; i++) {
        known |= g_strcmp0(((const EtRules *)contests->pdata[i])->id, chosen) == 0;
    }
    if (request->posted && !known) {
        return et_refuse_form(request);
    }
    EtDates dates = et_dates_from_form(request->form, "");
    g_autoptr(GError) error = NULL;
    g_autofree char *name =
        request->posted ? et_home_start_contest(request->options->home, chosen, &dates, &error)
                        : NULL;
    if (name != NULL) {
        return to_year(name);
    }
    GString *html = et_frame_open(request, _("Start an HF contest"));
    et_other_fault(html, error);
    et_widget_form(html, request, "home/contest", "card narrow");
    EtFormField field = {.name = "rules", .label = _("Contest"), .none = "", .required = true};
    et_widget_select(html, &field);
    for (guint i = 0; i < contests->len; i++) {
        const EtRules *rules = contests->pdata[i];
        et_widget_option(html, rules->id, _(rules->name), chosen);
    }
    et_widget_select_end(html, &field);
    et_dates_input(html, &dates, "", ET_DATES_FIRST_DAY, error);
    et_dates_input(html, &dates, "", ET_DATES_LAST_DAY, error);
    et_dates_input(html, &dates, "", ET_DATES_ADDRESS, error);
    et_html_element(html, "p", "aside",
                    _("A Saturday and its Sunday get the hours that the rules give. You can change "
                      "them afterwards, under Dates."));
    return close_form(html, _("Start with these dates"), error);
}

EtReply *et_page_start_sample(const EtRequest *request) {
    g_autoptr(GError) error = NULL;
    g_autofree char *name = et_home_start_sample(request->options->home, &error);
    return name != NULL ? to_year(name) : et_refuse_error(request, error);
}
