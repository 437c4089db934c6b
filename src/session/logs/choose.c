#include "session/logs/choose.h"

#include "base/i18n.h"
#include "base/text.h"
#include "session/records/store.h"
#include "unpack/names.h"

#include <string.h>

static bool is_builtin_rules(const char *name) {
    g_auto(GStrv) ids = et_builtin_rules();
    return g_strv_contains((const char *const *)ids, name);
}

char *et_folder_file(const char *dir, const char *name) {
    g_autofree char *path = dir != NULL ? g_build_filename(dir, name, NULL) : NULL;
    return path != NULL && et_path_exists(path) ? g_steal_pointer(&path) : NULL;
}

static bool gives_dates(const EtChoice *choice) {
    return choice->start != NULL || choice->end != NULL;
}

/* An ID or a path; NULL if the session is given by its dates, or not at all. */
static char *named_session(const char *dir, const EtChoice *choice) {
    if (choice->session != NULL || gives_dates(choice)) {
        return g_strdup(choice->session);
    }
    return et_folder_file(dir, ET_SESSION_FILE);
}

bool et_session_is_named(const char *dir, const EtChoice *choice) {
    g_autofree char *session = named_session(dir, choice);
    return session != NULL || gives_dates(choice);
}

char *et_chosen_cty(const char *dir, const EtChoice *choice) {
    return choice->cty != NULL ? g_strdup(choice->cty) : et_folder_file(dir, ET_CTY_FILE);
}

char *et_chosen_rule_file(const char *dir, const EtChoice *choice) {
    if (choice->rules != NULL) {
        return is_builtin_rules(choice->rules) ? NULL : g_strdup(choice->rules);
    }
    g_autofree char *session = named_session(dir, choice);
    g_autoptr(EtRecord) record = session != NULL ? et_record_load(session, NULL) : NULL;
    const char *rules = et_record_text(record, "rules");
    if (rules == NULL || is_builtin_rules(rules)) {
        return NULL;
    }
    g_autofree char *folder = g_path_get_dirname(session);
    return g_path_is_absolute(rules) ? g_strdup(rules) : g_build_filename(folder, rules, NULL);
}

static void say_how_to_choose(GError **error) {
    g_autoptr(GArray) sessions = et_builtin_sessions();
    g_autoptr(GString) ids = g_string_new(NULL);
    for (guint i = 0; i < sessions->len; i++) {
        et_text_add_item(ids, ", ", g_array_index(sessions, EtSessionInfo, i).id);
    }
    g_set_error(error, ET_ERROR, ET_ERROR_SESSION,
                _("say which session it is: --start DATE --end DATE, or --session and one of %s"),
                ids->str);
}

EtContest *et_choose_contest(const char *dir, const EtChoice *choice, GError **error) {
    static const EtChoice UNSAID = {0};
    choice = choice != NULL ? choice : &UNSAID;
    g_autofree char *cty = et_chosen_cty(dir, choice);
    g_autofree char *session = named_session(dir, choice);
    if (session != NULL && gives_dates(choice)) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_USAGE,
                            _("give either --session, or --start and --end"));
    } else if (session != NULL) {
        return et_contest_load_with_rules(session, choice->rules, cty, error);
    } else if (choice->start != NULL && choice->end != NULL) {
        return et_contest_for_dates(choice->start, choice->end, choice->rules, cty, error);
    } else if (gives_dates(choice)) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_USAGE, _("give both --start and --end"));
    } else {
        say_how_to_choose(error);
    }
    return NULL;
}

EtReadHints et_hints(const EtRules *rules, const EtPeriod *periods, size_t period_count) {
    int analog = et_rules_flat_points(rules, ET_MODE_CW);
    int digital = et_rules_flat_points(rules, ET_MODE_DIGITAL);
    bool tell_apart = analog != digital && analog != 0 && digital != 0;
    return (EtReadHints){periods, period_count, tell_apart ? analog : 0, tell_apart ? digital : 0};
}

GArray *et_candidate_sessions(const char *rules) {
    GArray *sessions = et_builtin_sessions();
    bool narrows = rules != NULL && is_builtin_rules(rules);
    for (guint i = sessions->len; narrows && i > 0; i--) {
        if (strcmp(g_array_index(sessions, EtSessionInfo, i - 1).rules, rules) != 0) {
            g_array_remove_index(sessions, i - 1);
        }
    }
    return sessions;
}
