#include "session/home/start.h"

#include "base/builtin.h"
#include "base/i18n.h"
#include "os/folders.h"
#include "session/home/incoming.h"
#include "session/home/rules/versions.h"
#include "session/logs/choose.h"
#include "session/publish/letterhead.h"
#include "unpack/names.h"

#include <string.h>

typedef struct {
    const char *id, *name;
} Season;

static const Season SEASONS[2] = {{"spring", "Spring session"}, {"autumn", "Autumn session"}};

const EtYear *et_year_before(const GPtrArray *years, const char *rules, int year) {
    bool trophy = strcmp(rules, ET_DEFAULT_RULES) == 0;
    const EtYear *found = NULL;
    for (guint i = 0; i < years->len; i++) {
        const EtYear *other = years->pdata[i];
        const EtHomeSession *first = other->sessions[0];
        bool same_contest = trophy ? et_year_has_trophy(other)
                                   : first->rules != NULL && strcmp(first->rules->id, rules) == 0;
        if (same_contest && !et_year_is_sample(other) && first->year != 0 &&
            (found == NULL ||
             (found->sessions[0]->year > year && first->year < found->sessions[0]->year))) {
            found = other;
        }
    }
    return found;
}

/* What new sessions have in common. */
typedef struct {
    EtIncoming *incoming;
    GPtrArray *years;
    const EtYear *model; /* NULL: the built-in rules, and no letterhead */
    char *rules;         /* an ID or a path */
    int year;
    const char *copy;
} Beginning;

static void beginning_clear(Beginning *beginning) {
    g_clear_pointer(&beginning->incoming, et_incoming_free);
    g_clear_pointer(&beginning->years, g_ptr_array_unref);
    g_free(beginning->rules);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Beginning, beginning_clear)

static bool begin(Beginning *beginning, const char *home, GError **error) {
    beginning->copy = "";
    beginning->incoming = et_incoming_new(home, error);
    beginning->years = beginning->incoming != NULL ? et_home_years(home) : NULL;
    return beginning->years != NULL;
}

static bool take_after(Beginning *beginning, const EtYear *model, const char *built_in,
                       GError **error) {
    beginning->model = model;
    const EtHomeSession *last = model != NULL ? model->sessions[model->count - 1] : NULL;
    if (last != NULL &&
        (et_session_rules_are_damaged(last->dir) || et_year_has_unlike_rules(model))) {
        g_autofree char *title = et_year_title(model);
        g_set_error(error, ET_ERROR, ET_ERROR_RULES,
                    _("The rules are to be taken from %s, where they need mending. Open its rules "
                      "first."),
                    title);
        return false;
    }
    char *own = last != NULL ? et_chosen_rule_file(last->dir, &(EtChoice){0}) : NULL;
    beginning->rules = own != NULL ? own : g_strdup(built_in);
    return true;
}

/* Gives its folder's name: `wanted`, if the home has that free. */
static char *add_session(const Beginning *beginning, const char *wanted, const EtContest *contest,
                         GError **error) {
    g_autofree char *name = et_home_free_name(beginning->incoming->home, wanted);
    const EtYear *model = beginning->model;
    g_autofree char *dir = g_build_filename(beginning->incoming->dir, name, NULL);
    g_autofree char *rule_file = g_build_filename(dir, ET_RULES_FILE, NULL);
    g_autoptr(GBytes) rules = et_rules_source(beginning->rules, error);
    if (rules == NULL || !et_folder_make(dir, error) || !et_save(rule_file, rules, error) ||
        !et_session_save(dir, contest, ET_RULES_FILE, error)) {
        return NULL;
    }
    et_rule_versions_note(dir);
    bool written = et_session_set_year(dir, beginning->year, beginning->copy, error) &&
                   (model == NULL || et_letterhead_copy(model->sessions[model->count - 1]->dir,
                                                        model->sessions[0]->dir, dir, error));
    return written ? g_steal_pointer(&name) : NULL;
}

static char *add_season(const Beginning *beginning, const Season *season, EtContest *contest,
                        GError **error) {
    g_free(contest->id);
    g_free(contest->name);
    contest->id = g_strdup_printf("eme-%d-%s", beginning->year, season->id);
    contest->name = g_strdup_printf("%s %d", season->name, beginning->year);
    g_autofree char *wanted = g_strdup_printf("%d-%s", beginning->year, season->id);
    return add_session(beginning, wanted, contest, error);
}

static char *admit(const Beginning *beginning, char *name, GError **error) {
    g_autofree char *first = name;
    return first != NULL && et_incoming_admit(beginning->incoming, error) ? g_steal_pointer(&first)
                                                                          : NULL;
}

static int year_of_first_day(const EtDates *dates) {
    const char *text = dates->given[ET_DATES_FIRST_DAY];
    EtTime day = text != NULL ? et_time_parse(text, NULL) : ET_NO_TIME;
    return day != ET_NO_TIME ? et_time_civil(day).year : 0;
}

/* Finds the year before, and refuses one that the home has: a second click, most likely. */
static bool begin_anew(Beginning *beginning, const char *home, const char *rules, EtDates *dates,
                       GError **error) {
    if (!begin(beginning, home, error)) {
        return false;
    }
    beginning->year = year_of_first_day(dates);
    const EtYear *model = et_year_before(beginning->years, rules, beginning->year);
    if (model != NULL && model->sessions[0]->year == beginning->year &&
        *model->sessions[0]->copy == '\0') {
        g_autofree char *title = et_year_title(model);
        dates->faulty = ET_DATES_FIRST_DAY;
        g_set_error(error, ET_ERROR, ET_ERROR_USAGE, _("%s is in the list already."), title);
        return false;
    }
    return take_after(beginning, model, rules, error);
}

char *et_home_start_year(const char *home, EtDates dates[2], size_t *faulty, GError **error) {
    g_auto(Beginning) beginning = {0};
    *faulty = 0;
    g_autoptr(EtContest) spring = begin_anew(&beginning, home, ET_DEFAULT_RULES, dates, error)
                                      ? et_dates_contest(&dates[0], beginning.rules, NULL, error)
                                      : NULL;
    if (spring == NULL) {
        return NULL;
    }
    *faulty = 1;
    g_autoptr(EtContest) autumn =
        et_dates_contest(&dates[1], beginning.rules, &spring->period, error);
    if (autumn != NULL && (autumn->period.start < spring->period.start ||
                           !et_year_holds(beginning.year, autumn->period.start))) {
        dates[1].faulty = ET_DATES_FIRST_DAY;
        g_set_error_literal(error, ET_ERROR, ET_ERROR_USAGE,
                            _("The autumn session must come after the spring one, in its year."));
        return NULL;
    }
    g_autofree char *second =
        autumn != NULL ? add_season(&beginning, &SEASONS[1], autumn, error) : NULL;
    return second != NULL
               ? admit(&beginning, add_season(&beginning, &SEASONS[0], spring, error), error)
               : NULL;
}

char *et_home_start_other_session(const char *home, const char *name, EtDates *dates,
                                  GError **error) {
    g_auto(Beginning) beginning = {0};
    if (!begin(&beginning, home, error)) {
        return NULL;
    }
    const EtYear *year = et_year_of(beginning.years, name);
    if (year == NULL || year->count != 1 || !et_year_has_trophy(year)) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_SESSION, _("That year lacks no session."));
        return NULL;
    }
    const EtHomeSession *there = year->sessions[0];
    beginning.year = there->year;
    beginning.copy = there->copy;
    g_autoptr(EtContest) contest =
        take_after(&beginning, year, ET_DEFAULT_RULES, error)
            ? et_dates_contest(dates, beginning.rules, &there->period, error)
            : NULL;
    if (contest == NULL) {
        return NULL;
    }
    if (!et_year_holds(there->year, contest->period.start)) {
        dates->faulty = ET_DATES_FIRST_DAY;
        g_set_error(error, ET_ERROR, ET_ERROR_USAGE, _("Give a date in %d."), there->year);
        return NULL;
    }
    const Season *season = &SEASONS[contest->period.start > there->period.start];
    return admit(&beginning, add_season(&beginning, season, contest, error), error);
}

/* An edition that the program knows may have had categories suspended. */
static void take_known_edition(EtContest *contest) {
    g_autoptr(GArray) known = et_builtin_sessions();
    for (guint i = 0; i < known->len; i++) {
        const EtSessionInfo *info = &g_array_index(known, EtSessionInfo, i);
        bool same =
            strcmp(info->rules, contest->rules->id) == 0 && info->period.end == contest->period.end;
        g_autoptr(EtContest) edition = same ? et_contest_load(info->id, NULL, NULL) : NULL;
        if (edition != NULL) {
            memcpy(contest->suspended, edition->suspended, sizeof contest->suspended);
        }
    }
}

char *et_home_start_contest(const char *home, const char *rules, EtDates *dates, GError **error) {
    g_auto(Beginning) beginning = {0};
    g_autoptr(EtContest) contest = begin_anew(&beginning, home, rules, dates, error)
                                       ? et_dates_contest(dates, beginning.rules, NULL, error)
                                       : NULL;
    if (contest == NULL) {
        return NULL;
    }
    take_known_edition(contest);
    g_autofree char *wanted = g_strdup_printf("%d-%s", beginning.year, rules);
    return admit(&beginning, add_session(&beginning, wanted, contest, error), error);
}

static char *add_sample_session(Beginning *beginning, const Season *season, GError **error) {
    g_autofree char *id = g_strconcat("eme-2020-", season->id, NULL);
    g_autofree char *source = g_strconcat("samples/2020-", season->id, NULL);
    g_autofree char *wanted = g_strconcat(ET_SAMPLE_COPY "-2020-", season->id, NULL);
    g_autoptr(EtContest) contest = et_contest_load(id, NULL, error);
    g_autofree char *name = contest != NULL ? add_session(beginning, wanted, contest, error) : NULL;
    bool written = name != NULL;
    g_auto(GStrv) logs = et_builtin_list(source);
    for (char **log = logs; written && *log != NULL; log++) {
        g_autofree char *from = g_strconcat(source, "/", *log, NULL);
        g_autofree char *to = g_strconcat(name, "/", *log, NULL);
        g_autoptr(GBytes) bytes = et_builtin(from);
        written = et_incoming_add(beginning->incoming, to, bytes, error);
    }
    return written ? g_steal_pointer(&name) : NULL;
}

char *et_home_start_sample(const char *home, GError **error) {
    g_auto(Beginning) beginning = {.rules = g_strdup(ET_DEFAULT_RULES), .year = 2020};
    if (!begin(&beginning, home, error)) {
        return NULL;
    }
    for (guint i = 0; i < beginning.years->len; i++) {
        const EtYear *year = beginning.years->pdata[i];
        if (et_year_is_sample(year)) {
            return g_strdup(year->sessions[0]->name);
        }
    }
    beginning.copy = ET_SAMPLE_COPY;
    g_autofree char *autumn = add_sample_session(&beginning, &SEASONS[1], error);
    return autumn != NULL
               ? admit(&beginning, add_sample_session(&beginning, &SEASONS[0], error), error)
               : NULL;
}
