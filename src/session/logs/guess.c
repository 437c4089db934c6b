#include "session/logs/guess.h"

#include "base/i18n.h"
#include "base/text.h"
#include "unpack/names.h"

enum { WEEK = 7 * ET_DAY, WEEKEND = 2 * ET_DAY, FIRST_SATURDAY = 2 * ET_DAY };

/* The QSOs of the week around one weekend. */
typedef struct {
    EtTime saturday;
    size_t all, at_weekend;
    size_t fitting;     /* at the weekend, on a band of the rules */
    size_t for_contest; /* at the weekend, in a log that is no logbook of years */
} Week;

typedef struct {
    size_t on[ET_BAND_COUNT];
} QsosByBand;

struct EtGuess {
    const char *rules_name;
    char *cty;
    EtRules *rules; /* those named, else the default ones */
    bool has_band[ET_BAND_COUNT];
    GArray *candidates; /* of EtSessionInfo */
    EtPeriod *periods;  /* theirs */

    GMutex counting;
    QsosByBand *in_candidate;
    QsosByBand anywhere;
    GHashTable *weeks;
    Week *recent; /* QSOs come in runs, so this saves most look-ups */
    size_t total;
};

EtGuess *et_guess_new(const char *rules_name, char *cty, GError **error) {
    EtRules *rules = et_rules_load(rules_name != NULL ? rules_name : ET_DEFAULT_RULES, error);
    if (rules == NULL) {
        g_free(cty);
        return NULL;
    }
    GArray *candidates = et_candidate_sessions(rules_name);
    EtGuess *guess = g_new(EtGuess, 1);
    *guess = (EtGuess){.rules_name = rules_name,
                       .cty = cty,
                       .rules = rules,
                       .candidates = candidates,
                       .periods = g_new(EtPeriod, candidates->len),
                       .in_candidate = g_new0(QsosByBand, candidates->len),
                       .weeks = g_hash_table_new_full(g_int_hash, g_int_equal, NULL, g_free)};
    g_mutex_init(&guess->counting);
    for (guint i = 0; i < candidates->len; i++) {
        guess->periods[i] = g_array_index(candidates, EtSessionInfo, i).period;
    }
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        guess->has_band[band] = band == ET_BAND_NONE || et_rules_band(rules, band) != NULL;
    }
    return guess;
}

void et_guess_free(EtGuess *guess) {
    g_free(guess->cty);
    et_rules_free(guess->rules);
    g_array_unref(guess->candidates);
    g_free(guess->periods);
    g_mutex_clear(&guess->counting);
    g_free(guess->in_candidate);
    g_hash_table_unref(guess->weeks);
    g_free(guess);
}

EtReadHints et_guess_hints(const EtGuess *guess) {
    return et_hints(guess->rules, guess->periods, guess->candidates->len);
}

/* The built-in country file stays parsed. */
void et_guess_prepare(const EtGuess *guess) {
    if (guess->cty == NULL) {
        et_countries_free(et_countries_load(NULL, NULL));
    }
}

static EtTime nearest_saturday(EtTime time) {
    EtTime shifted = time + (WEEK - WEEKEND) / 2 - FIRST_SATURDAY;
    return shifted - (shifted % WEEK + WEEK) % WEEK + FIRST_SATURDAY;
}

static Week *week_of(EtGuess *guess, EtTime time) {
    EtTime saturday = nearest_saturday(time);
    if (guess->recent == NULL || guess->recent->saturday != saturday) {
        guess->recent = g_hash_table_lookup(guess->weeks, &saturday);
    }
    if (guess->recent == NULL) {
        guess->recent = g_new0(Week, 1);
        guess->recent->saturday = saturday;
        g_hash_table_insert(guess->weeks, &guess->recent->saturday, guess->recent);
    }
    return guess->recent;
}

static void count_log(EtGuess *guess, const EtLog *log) {
    for (guint q = 0; q < log->qsos->len; q++) {
        const EtQso *qso = &g_array_index(log->qsos, EtQso, q);
        Week *week = week_of(guess, qso->time);
        bool at_weekend = qso->time >= week->saturday && qso->time <= week->saturday + WEEKEND;
        week->all++;
        week->at_weekend += at_weekend;
        week->fitting += at_weekend && guess->has_band[qso->band];
        week->for_contest += at_weekend && !log->is_logbook;
        guess->anywhere.on[qso->band]++;
        for (guint i = 0; i < guess->candidates->len; i++) {
            EtPeriod period = guess->periods[i];
            guess->in_candidate[i].on[qso->band] +=
                period.start <= qso->time && qso->time <= period.end;
        }
    }
    guess->total += log->qsos->len;
}

void et_guess_count(EtGuess *guess, const EtFile *file) {
    g_mutex_lock(&guess->counting);
    for (guint i = 0; i < file->logs->len; i++) {
        count_log(guess, file->logs->pdata[i]);
    }
    g_mutex_unlock(&guess->counting);
}

size_t et_guess_qsos(const EtGuess *guess) { return guess->total; }

/* A VHF log from the weekend of an HF contest is not of that contest. */
static size_t on_bands_of(const char *rules_name, const QsosByBand *counts) {
    g_autoptr(EtRules) rules = NULL;
    size_t sum = counts->on[ET_BAND_NONE];
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        if (counts->on[band] > 0) {
            rules = rules != NULL ? rules : et_rules_load(rules_name, NULL);
            sum += rules != NULL && et_rules_band(rules, band) != NULL ? counts->on[band] : 0;
        }
    }
    return sum;
}

static bool is_busier(const Week *a, const Week *b) {
    if (a->fitting != b->fitting) {
        return a->fitting > b->fitting;
    }
    if (a->at_weekend != b->at_weekend) {
        return a->at_weekend > b->at_weekend;
    }
    return a->all != b->all ? a->all > b->all : a->saturday > b->saturday;
}

/* This week if there is no QSO. Its `for_contest` is the most of any week. */
static Week busiest_week(const EtGuess *guess) {
    Week busiest = {.saturday = nearest_saturday(et_time_from_stamp(g_get_real_time()))};
    size_t for_contest = 0;
    g_autoptr(GList) weeks = g_hash_table_get_values(guess->weeks);
    for (const GList *link = weeks; link != NULL; link = link->next) {
        const Week *week = link->data;
        busiest = is_busier(week, &busiest) ? *week : busiest;
        for_contest = MAX(for_contest, week->for_contest);
    }
    busiest.for_contest = for_contest;
    return busiest;
}

static EtContest *noted(EtContest *contest, const char *note) {
    if (contest != NULL && note != NULL) {
        g_autofree char *earlier = contest->note;
        contest->note = g_strjoin("; ", note, earlier, NULL);
    }
    return contest;
}

/* The built-in rule sets whose bands hold most of the QSOs; NULL if there is none. */
static char *fitting_rules(const EtGuess *guess) {
    g_auto(GStrv) ids = et_builtin_rules();
    GString *list = g_string_new(NULL);
    for (char **id = ids; *id != NULL; id++) {
        if (2 * on_bands_of(*id, &guess->anywhere) > guess->total) {
            et_text_add_item(list, ", ", *id);
        }
    }
    return g_string_free(list, list->len == 0);
}

static char *rules_advice(const EtGuess *guess, const Week *week) {
    g_autofree char *fitting =
        guess->rules_name == NULL && week->fitting == 0 && week->at_weekend > 0
            ? fitting_rules(guess)
            : NULL;
    return fitting != NULL
               ? g_strdup_printf(_("; for these bands, add --rules and one of %s"), fitting)
               : g_strdup("");
}

static EtContest *take_weekend(const EtGuess *guess, const char *dir, const Week *week,
                               GError **error) {
    EtTimeText saturday = et_time_text(week->saturday, ET_TIME_DATE);
    EtTimeText sunday = et_time_text(week->saturday + ET_DAY, ET_TIME_DATE);
    g_autofree char *advice = rules_advice(guess, week);
    if (dir != NULL) {
        g_autofree char *shown = et_name_shown(dir);
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION,
                    _("the logs in %s are of no built-in session, so give the dates, once to "
                      "'emetrophy init' or each time; for the "
                      "weekend with most QSOs that is --start %s --end %s%s"),
                    shown, saturday.text, sunday.text, advice);
        return NULL;
    }
    g_autofree char *note =
        guess->total == 0
            ? NULL
            : g_strdup_printf(_("no session was named, so the weekend with most QSOs is taken, %s "
                                "to %s; give --start and --end for other dates%s"),
                              saturday.text, sunday.text, advice);
    return noted(
        et_contest_for_dates(saturday.text, sunday.text, guess->rules_name, guess->cty, error),
        note);
}

EtContest *et_guess_contest(const EtGuess *guess, const char *dir, GError **error) {
    if (guess->total == 0 && dir != NULL) {
        g_autofree char *shown = et_name_shown(dir);
        et_choose_contest(NULL, NULL, error);
        g_prefix_error(error, _("no QSO could be read in %s; "), shown);
        return NULL;
    }
    const EtSessionInfo *best = NULL;
    const QsosByBand *in_best = NULL;
    size_t most = 0;
    for (guint i = 0; i < guess->candidates->len; i++) {
        const EtSessionInfo *session = &g_array_index(guess->candidates, EtSessionInfo, i);
        size_t count = on_bands_of(session->rules, &guess->in_candidate[i]);
        if (count > 0 && count >= most) {
            best = session;
            in_best = &guess->in_candidate[i];
            most = count;
        }
    }
    Week week = busiest_week(guess);
    /* An old log among this year's must not make it the old session. */
    if (best == NULL || 2 * most < week.for_contest) {
        return take_weekend(guess, dir, &week, error);
    }
    size_t inside = 0;
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        inside += in_best->on[band];
    }
    enum { CLEAR_PERCENT = 90 };
    g_autofree char *note =
        100 * inside >= CLEAR_PERCENT * guess->total
            ? NULL
            : g_strdup_printf(_("no session was named, so %s is taken, which has %zu of the %zu "
                                "QSOs; give --session, or --start and --end, for another"),
                              best->id, inside, guess->total);
    return noted(et_contest_load_with_rules(best->id, guess->rules_name, guess->cty, error), note);
}
