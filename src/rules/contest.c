/* A dated session: from a file in sessions/, or from dates alone. */
#include "base/i18n.h"
#include "base/text.h"
#include "rules/load.h"

#include <string.h>

static void contest_clear(gpointer data) {
    EtContest *contest = data;
    g_free(contest->id);
    g_free(contest->name);
    g_free(contest->note);
    g_free(contest->address);
    g_ptr_array_unref(contest->examples);
    et_rules_free(contest->rules);
    et_countries_free(contest->countries);
}

static EtContest *contest_new(void) {
    EtContest *contest = g_rc_box_new0(EtContest);
    contest->deadline = ET_NO_TIME;
    contest->listener_deadline = ET_NO_TIME;
    contest->examples = g_ptr_array_new_with_free_func(g_free);
    return contest;
}

EtContest *et_contest_ref(EtContest *contest) { return g_rc_box_acquire(contest); }

void et_contest_unref(EtContest *contest) {
    if (contest != NULL) {
        g_rc_box_release_full(contest, contest_clear);
    }
}

static char *dates_text(EtPeriod period) {
    EtTimeText first = et_time_text(period.start, ET_TIME_DATE);
    EtTimeText last = et_time_text(MAX(period.end - 1, period.start), ET_TIME_DATE);
    return strcmp(first.text, last.text) == 0 ? g_strdup(first.text)
                                              : g_strdup_printf("%s – %s", first.text, last.text);
}

/* Loads the country file, and fills in what was left unsaid. */
static bool complete(EtContest *contest, const char *cty, GError **error) {
    const EtRules *rules = contest->rules;
    contest->countries = et_countries_load(cty, error);
    if (contest->countries == NULL) {
        return false;
    }
    /* A DXCC-only country file has no Sicily, and is still good for Italy. */
    for (size_t i = 0; rules->home_entities[i] != NULL && (cty == NULL || i == 0); i++) {
        if (et_countries_entity(contest->countries, rules->home_entities[i]) == NULL) {
            g_set_error(error, ET_ERROR, ET_ERROR_RULES,
                        _("%s: %s: the country file has no entity \"%s\""), rules->id,
                        "home.entities", rules->home_entities[i]);
            return false;
        }
    }
    if (contest->id == NULL) {
        contest->id = g_strdup_printf("%s-%s", rules->id,
                                      et_time_text(contest->period.start, ET_TIME_DATE).text);
    }
    if (contest->name == NULL) {
        contest->name = dates_text(contest->period);
    }
    if (contest->listener_deadline == ET_NO_TIME) {
        contest->listener_deadline = contest->period.end + rules->listener_deadline_hours * ET_HOUR;
    }
    if (contest->deadline == ET_NO_TIME) {
        contest->deadline = contest->period.end + rules->deadline_hours * ET_HOUR;
    }
    return true;
}

static EtTime node_time(EtNode node, bool is_end) {
    const char *text = et_node_text(node);
    if (text == NULL) {
        return ET_NO_TIME;
    }
    EtTime time = is_end ? et_time_parse_end(text, NULL) : et_time_parse(text, NULL);
    if (time == ET_NO_TIME) {
        et_node_fail(node,
                     _("must be a day or an instant, as \"YYYY-MM-DD\" or \"YYYY-MM-DDT12:00Z\""));
    }
    return time;
}

/* Fills all but the rules and the countries. `rules` gets the name of the former. */
static bool parse_session(EtContest *contest, const char *name, GBytes *bytes, char **rules,
                          GError **error) {
    g_autoptr(GPtrArray) kept = g_ptr_array_new_with_free_func(g_free);
    EtDocument document;
    EtNode root = et_document_open(&document, name, g_bytes_get_data(bytes, NULL),
                                   g_bytes_get_size(bytes), kept);
    et_node_format(root);
    et_node_keys(root, ET_NAMES("format", "id", "name", "rules", "start", "end", "deadline",
                                "listener_deadline", "suspended", "address", "examples"));
    contest->address = g_strdup(et_node_text(et_node_get(root, "address")));
    contest->id = g_strdup(et_node_id(et_node_get(root, "id"), false));
    contest->name = g_strdup(et_node_text(et_node_get(root, "name")));
    *rules = g_strdup(et_node_text(et_node_need(root, "rules")));
    contest->period.start = node_time(et_node_need(root, "start"), false);
    contest->period.end = node_time(et_node_need(root, "end"), true);
    if (contest->period.end <= contest->period.start) {
        et_node_fail(et_node_get(root, "end"), _("must be after \"start\""));
    }
    contest->deadline = node_time(et_node_get(root, "deadline"), true);
    contest->listener_deadline = node_time(et_node_get(root, "listener_deadline"), true);
    et_node_operators(et_node_get(root, "suspended"), false, contest->suspended);
    et_node_print_items(et_node_get(root, "examples"), contest->examples);
    return et_document_close(&document, error);
}

EtContest *et_contest_parse(const char *path, GBytes *bytes, const char *rules, const char *cty,
                            GError **error) {
    g_autoptr(EtContest) contest = contest_new();
    g_autofree char *named = NULL;
    if (!parse_session(contest, path, bytes, &named, error)) {
        return NULL;
    }
    g_auto(GStrv) builtin = et_builtin_rules();
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *own =
        g_strv_contains((const char *const *)builtin, named) || g_path_is_absolute(named)
            ? g_strdup(named)
            : g_build_filename(folder, named, NULL);
    g_autoptr(GError) fault = NULL;
    contest->rules = et_rules_load(rules != NULL ? rules : own, &fault);
    if (rules == NULL && g_error_matches(fault, ET_ERROR, ET_ERROR_USAGE)) {
        g_set_error(error, ET_ERROR, ET_ERROR_RULES, "%s: rules: %s", path, fault->message);
    } else if (fault != NULL) {
        g_propagate_error(error, g_steal_pointer(&fault));
    }
    return contest->rules != NULL && complete(contest, cty, error) ? g_steal_pointer(&contest)
                                                                   : NULL;
}

EtContest *et_contest_load_with_rules(const char *id_or_path, const char *rules, const char *cty,
                                      GError **error) {
    g_autoptr(GBytes) bytes = et_load_source("sessions", id_or_path, error);
    return bytes != NULL ? et_contest_parse(id_or_path, bytes, rules, cty, error) : NULL;
}

EtContest *et_contest_load(const char *id_or_path, const char *cty, GError **error) {
    return et_contest_load_with_rules(id_or_path, NULL, cty, error);
}

/* Bare dates of a Saturday and its Sunday mean the rule set's own hours on that weekend. */
static void keep_weekend_hours(EtContest *contest) {
    enum { WEEK = 7 * ET_DAY, FIRST_SATURDAY = 2 * ET_DAY };
    EtPeriod days = contest->period;
    if ((days.start - FIRST_SATURDAY) % WEEK != 0 || days.end != days.start + 2 * ET_DAY) {
        return;
    }
    contest->period = (EtPeriod){days.start + contest->rules->starts_at,
                                 days.start + ET_DAY + contest->rules->ends_at};
    if (contest->period.start != days.start || contest->period.end != days.end) {
        contest->note = g_strdup_printf(
            _("by its rules the contest runs from %s to %s UTC; give instants for other hours"),
            et_time_text(contest->period.start, ET_TIME_READABLE).text,
            et_time_text(contest->period.end, ET_TIME_ENDING).text);
    }
}

EtContest *et_contest_for_dates(const char *start, const char *end, const char *rules,
                                const char *cty, GError **error) {
    g_autoptr(EtContest) contest = contest_new();
    bool starts_on_day = false;
    bool ends_on_day = false;
    contest->period =
        (EtPeriod){et_time_parse(start, &starts_on_day), et_time_parse_end(end, &ends_on_day)};
    if (contest->period.start == ET_NO_TIME || contest->period.end == ET_NO_TIME) {
        g_set_error(error, ET_ERROR, ET_ERROR_USAGE,
                    _("\"%s\" is not a date; write it as YYYY-MM-DD, or YYYY-MM-DDT12:00Z"),
                    contest->period.start == ET_NO_TIME ? start : end);
        return NULL;
    }
    if (contest->period.end <= contest->period.start) {
        g_set_error(error, ET_ERROR, ET_ERROR_USAGE, _("the end, %s, is not after the start, %s"),
                    end, start);
        return NULL;
    }
    contest->rules = et_rules_load(rules != NULL ? rules : ET_DEFAULT_RULES, error);
    if (contest->rules == NULL) {
        return NULL;
    }
    if (starts_on_day && ends_on_day) {
        keep_weekend_hours(contest);
    }
    return complete(contest, cty, error) ? g_steal_pointer(&contest) : NULL;
}

static void add_time(cJSON *object, const char *key, EtTime time) {
    cJSON_AddStringToObject(object, key, et_time_text(time, ET_TIME_ISO).text);
}

char *et_contest_to_json(const EtContest *contest, const char *rules) {
    cJSON *root = cJSON_CreateObject();
    cJSON_AddNumberToObject(root, "format", ET_FORMAT);
    cJSON_AddStringToObject(root, "id", contest->id);
    cJSON_AddStringToObject(root, "name", contest->name);
    cJSON_AddStringToObject(root, "rules", rules);
    add_time(root, "start", contest->period.start);
    add_time(root, "end", contest->period.end);
    /* A deadline that follows from the rules is left to them, in case they are changed. */
    if (contest->deadline != contest->period.end + contest->rules->deadline_hours * ET_HOUR) {
        add_time(root, "deadline", contest->deadline);
    }
    if (contest->listener_deadline !=
        contest->period.end + contest->rules->listener_deadline_hours * ET_HOUR) {
        add_time(root, "listener_deadline", contest->listener_deadline);
    }
    if (contest->address != NULL) {
        cJSON_AddStringToObject(root, "address", contest->address);
    }
    cJSON *suspended = cJSON_AddArrayToObject(root, "suspended");
    for (EtOperators operators = ET_OPERATORS_SINGLE; operators < ET_OPERATORS_COUNT; operators++) {
        if (contest->suspended[operators]) {
            cJSON_AddItemToArray(suspended, cJSON_CreateString(et_operators_id(operators)));
        }
    }
    char *printed = cJSON_Print(root);
    char *text = g_strconcat(printed, "\n", NULL);
    cJSON_free(printed);
    cJSON_Delete(root);
    return text;
}

char *et_contest_title(const EtContest *contest) { return g_strdup(_(contest->rules->name)); }

/* "Spring session 2027" is translated by its words, whatever its year. */
char *et_contest_subtitle(const EtContest *contest) {
    const char *translated = _(contest->name);
    const char *year = strrchr(contest->name, ' ');
    if (strcmp(translated, contest->name) != 0 || year == NULL || year == contest->name ||
        strlen(year) != strlen(" 2027") || strspn(year + 1, G_CSET_DIGITS) != strlen("2027")) {
        return g_strdup(translated);
    }
    g_autofree char *words = g_strndup(contest->name, (size_t)(year - contest->name));
    return g_strconcat(_(words), year, NULL);
}

static void session_info_clear(gpointer data) {
    EtSessionInfo *info = data;
    g_free(info->id);
    g_free(info->name);
    g_free(info->rules);
}

static int compare_sessions(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(((const EtSessionInfo *)a)->period.start,
                              ((const EtSessionInfo *)b)->period.start);
}

GArray *et_builtin_sessions(void) {
    GArray *sessions = g_array_new(FALSE, FALSE, sizeof(EtSessionInfo));
    g_array_set_clear_func(sessions, session_info_clear);
    g_auto(GStrv) ids = et_builtin_ids("sessions");
    for (char **id = ids; *id != NULL; id++) {
        g_autoptr(GBytes) bytes = et_load_source("sessions", *id, NULL);
        g_autoptr(EtContest) contest = contest_new();
        g_autofree char *rules = NULL;
        if (parse_session(contest, *id, bytes, &rules, NULL)) {
            EtSessionInfo info = {g_strdup(*id), g_strdup(contest->name), g_steal_pointer(&rules),
                                  contest->period};
            g_array_append_val(sessions, info);
        }
    }
    g_array_sort(sessions, compare_sessions);
    return sessions;
}
