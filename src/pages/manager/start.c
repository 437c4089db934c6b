/* The manager's way in, and the choice of the session for a new folder. */
#include "base/i18n.h"
#include "os/disk.h"
#include "pages/home/parts.h"
#include "pages/manager/pages.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "session/logs/choose.h"
#include "unpack/names.h"

EtReply *et_page_locked(const EtRequest *request, bool wrong_key) {
    GString *html = et_frame_open(request, _("For the contest manager"));
    if (request->options->home != NULL) {
        et_html_element(html, "p", "lead",
                        _("Start emetrophy again, and it opens these pages in your browser."));
        return et_frame_close(html, ET_HTTP_FORBIDDEN);
    }
    if (wrong_key) {
        et_widget_notice(html, "bad", _("That is not the secret link of this server."));
    }
    et_html_element(html, "p", "lead",
                    _("Open the secret link that the server printed when it started, or paste it "
                      "here. There is a new one after every start."));
    et_widget_form(html, request, "manager/enter", "card narrow");
    et_widget_input(
        html, &(EtFormField){
                  .name = "key", .label = _("Secret link"), .type = "password", .required = true});
    et_widget_form_end(html, "", _("Go to the desk"));
    return et_frame_close(html, ET_HTTP_FORBIDDEN);
}

EtReply *et_page_entered(const EtRequest *request G_GNUC_UNUSED) { return et_reply_redirect("./"); }

static void add_dates_form(GString *html, const EtRequest *request) {
    const EtForm *form = request->form;
    const char *chosen = et_form_get(form, "rules");
    et_widget_form(html, request, "manager/init", "card");
    et_html_element(html, "h3", NULL, _("New dates"));
    EtFormField field = {.name = "rules", .label = _("Rules")};
    et_widget_select(html, &field);
    g_auto(GStrv) ids = et_builtin_rules();
    for (char **id = ids; *id != NULL; id++) {
        g_autoptr(EtRules) rules = et_rules_load(*id, NULL);
        et_widget_option(html, *id, rules != NULL ? _(rules->name) : *id,
                         chosen != NULL ? chosen : ET_DEFAULT_RULES);
    }
    et_widget_select_end(html, &field);
    /* For logs that are there already, the weekend with most QSOs is the likely answer. */
    const char *const paths[] = {request->options->dir, NULL};
    g_autoptr(EtResults) logs = request->posted || request->contest != NULL
                                    ? NULL
                                    : et_check_paths(paths, NULL, NULL, NULL);
    EtDates dates = et_dates_from_form(form, "");
    bool suggests = logs != NULL && logs->entries->len > 0;
    EtTimeText first =
        suggests ? et_time_text(logs->contest->period.start, ET_TIME_DATE) : (EtTimeText){0};
    EtTimeText last = suggests ? et_last_day(logs->contest->period.end) : (EtTimeText){0};
    if (suggests) {
        dates.given[ET_DATES_FIRST_DAY] = first.text;
        dates.given[ET_DATES_LAST_DAY] = last.text;
    }
    et_dates_input(html, &dates, "", ET_DATES_FIRST_DAY, NULL);
    et_dates_input(html, &dates, "", ET_DATES_LAST_DAY, NULL);
    et_dates_input(html, &dates, "", ET_DATES_DEADLINE, NULL);
    et_dates_input(html, &dates, "", ET_DATES_NAME, NULL);
    et_widget_form_end(html, "", _("Start with these dates"));
}

static void add_sessions_form(GString *html, const EtRequest *request) {
    et_widget_form(html, request, "manager/init", "card");
    et_html_element(html, "h3", NULL, _("A session that the program knows"));
    EtFormField field = {.name = "session", .label = _("Session")};
    et_widget_select(html, &field);
    g_autoptr(GArray) sessions = et_builtin_sessions();
    for (guint i = 0; i < sessions->len; i++) {
        const EtSessionInfo *info = &g_array_index(sessions, EtSessionInfo, i);
        g_autoptr(EtRules) rules = et_rules_load(info->rules, NULL);
        g_autofree char *text =
            g_strdup_printf("%s · %s", et_time_text(info->period.start, ET_TIME_DATE).text,
                            rules != NULL ? _(rules->name) : info->id);
        et_widget_option(html, info->id, text, NULL);
    }
    et_widget_select_end(html, &field);
    et_widget_form_end(html, "", _("Start this session"));
}

static EtReply *offer_sessions(const EtRequest *request, const char *fault) {
    GString *html = et_frame_open(request, _("Which session is this?"));
    et_widget_notice(html, "bad", fault);
    et_html_element(html, "p", "lead", _("Logs can be sent as soon as you have chosen."));
    g_string_append(html, "<div class=\"cards\">\n");
    add_dates_form(html, request);
    add_sessions_form(html, request);
    g_string_append(html, "</div>\n");
    return et_frame_close(html, fault != NULL ? ET_HTTP_UNPROCESSABLE_CONTENT : ET_HTTP_OK);
}

/* Starting anew would lose the rules that the session has. */
static bool has_rules_of_its_own(const EtRequest *request) {
    g_autofree char *own = et_chosen_rule_file(request->options->dir, &(EtChoice){0});
    return own != NULL;
}

EtReply *et_page_sessions(const EtRequest *request) {
    return has_rules_of_its_own(request) ? et_reply_redirect("dates")
                                         : offer_sessions(request, NULL);
}

EtReply *et_page_no_session(const EtRequest *request, const GError *why) {
    if (et_session_is_named(request->options->dir, &(EtChoice){0})) {
        return et_refuse_error(request, why);
    }
    if (request->token != NULL && !request->posted) {
        return offer_sessions(request, NULL);
    }
    return et_refuse(request, ET_HTTP_SERVICE_UNAVAILABLE,
                     _("The contest manager has not opened the session yet. If that is you, open "
                       "the secret link that the server printed when it started."));
}

/* Only built-in IDs: a path would let a form read any file of the server. */
static bool is_id(const char *text) {
    return text == NULL || g_regex_match_simple("^[a-z0-9-]+$", text, 0, 0);
}

/* A slip in the dates can be mended for as long as no score depends on them. */
static bool forget_session(const EtRequest *request, const EtChoice *instead, GError **error) {
    const EtWebOptions *options = request->options;
    g_autoptr(EtContest) other = et_choose_contest(NULL, instead, error);
    g_autoptr(EtResults) results =
        other != NULL ? et_score_folder(options->dir, &options->choice, error) : NULL;
    if (results == NULL) {
        return false;
    }
    if (results->entries->len > 0) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_SESSION,
                            _("This session has entries already, so it stays as it is."));
        return false;
    }
    g_autofree char *path = g_build_filename(options->dir, ET_SESSION_FILE, NULL);
    et_disk_remove(path);
    return true;
}

EtReply *et_page_init(const EtRequest *request) {
    const EtForm *form = request->form;
    EtChoice choice = {.session = et_form_get(form, "session"),
                       .start = et_form_get(form, "start"),
                       .end = et_form_get(form, "end"),
                       .rules = et_form_get(form, "rules"),
                       .name = et_form_get(form, "name"),
                       .deadline = et_form_get(form, "deadline")};
    if (!is_id(choice.session) || !is_id(choice.rules)) {
        return et_refuse_form(request);
    }
    if (has_rules_of_its_own(request)) {
        return et_reply_redirect("dates");
    }
    g_autoptr(GError) error = NULL;
    if ((request->contest != NULL && !forget_session(request, &choice, &error)) ||
        !et_desk_init(request->options->dir, &choice, false, &error)) {
        return offer_sessions(request, error->message);
    }
    return et_reply_redirect("./");
}
