/* The session that nobody named, from the dates of the QSOs. */
#include "base/i18n.h"
#include "session/logs/choose.h"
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

typedef struct {
    QsosByBand *in_candidate;
    QsosByBand anywhere;
    GHashTable *weeks;
    Week *recent; /* QSOs come in runs, so this saves most look-ups */
    bool has_band[ET_BAND_COUNT];
    size_t total;
} Tally;

static EtTime nearest_saturday(EtTime time) {
    EtTime shifted = time + (WEEK - WEEKEND) / 2 - FIRST_SATURDAY;
    return shifted - (shifted % WEEK + WEEK) % WEEK + FIRST_SATURDAY;
}

static Week *week_of(Tally *tally, EtTime time) {
    EtTime saturday = nearest_saturday(time);
    if (tally->recent == NULL || tally->recent->saturday != saturday) {
        tally->recent = g_hash_table_lookup(tally->weeks, &saturday);
    }
    if (tally->recent == NULL) {
        tally->recent = g_new0(Week, 1);
        tally->recent->saturday = saturday;
        g_hash_table_insert(tally->weeks, &tally->recent->saturday, tally->recent);
    }
    return tally->recent;
}

static void count_log(Tally *tally, const GArray *candidates, const EtLog *log) {
    for (guint q = 0; q < log->qsos->len; q++) {
        const EtQso *qso = &g_array_index(log->qsos, EtQso, q);
        Week *week = week_of(tally, qso->time);
        bool at_weekend = qso->time >= week->saturday && qso->time <= week->saturday + WEEKEND;
        week->all++;
        week->at_weekend += at_weekend;
        week->fitting += at_weekend && tally->has_band[qso->band];
        week->for_contest += at_weekend && !log->is_logbook;
        tally->anywhere.on[qso->band]++;
        for (guint i = 0; i < candidates->len; i++) {
            EtPeriod period = g_array_index(candidates, EtSessionInfo, i).period;
            tally->in_candidate[i].on[qso->band] +=
                period.start <= qso->time && qso->time <= period.end;
        }
    }
    tally->total += log->qsos->len;
}

static Tally tally_of(const EtGuess *guess, const GPtrArray *files) {
    Tally tally = {.in_candidate = g_new0(QsosByBand, guess->candidates->len),
                   .weeks = g_hash_table_new_full(g_int_hash, g_int_equal, NULL, g_free)};
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        tally.has_band[band] = band == ET_BAND_NONE || et_rules_band(guess->rules, band) != NULL;
    }
    for (guint f = 0; f < files->len; f++) {
        const EtFile *file = files->pdata[f];
        for (guint i = 0; i < file->logs->len; i++) {
            count_log(&tally, guess->candidates, file->logs->pdata[i]);
        }
    }
    return tally;
}

static void tally_clear(Tally *tally) {
    g_free(tally->in_candidate);
    g_hash_table_unref(tally->weeks);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tally, tally_clear)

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
static Week busiest_week(const Tally *tally) {
    Week busiest = {.saturday = nearest_saturday(et_time_from_stamp(g_get_real_time()))};
    size_t for_contest = 0;
    g_autoptr(GList) weeks = g_hash_table_get_values(tally->weeks);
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
static char *fitting_rules(const Tally *tally) {
    g_auto(GStrv) ids = et_builtin_rules();
    GString *list = g_string_new(NULL);
    for (char **id = ids; *id != NULL; id++) {
        if (2 * on_bands_of(*id, &tally->anywhere) > tally->total) {
            g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", *id);
        }
    }
    return g_string_free(list, list->len == 0);
}

static char *rules_advice(const EtGuess *guess, const Tally *tally, const Week *week) {
    g_autofree char *fitting =
        guess->rules_name == NULL && week->fitting == 0 && week->at_weekend > 0
            ? fitting_rules(tally)
            : NULL;
    return fitting != NULL
               ? g_strdup_printf(_("; for these bands, add --rules and one of %s"), fitting)
               : g_strdup("");
}

static EtContest *take_weekend(const EtGuess *guess, const Tally *tally, const Week *week,
                               GError **error) {
    EtTimeText saturday = et_time_text(week->saturday, ET_TIME_DATE);
    EtTimeText sunday = et_time_text(week->saturday + ET_DAY, ET_TIME_DATE);
    g_autofree char *advice = rules_advice(guess, tally, week);
    if (guess->dir != NULL) {
        g_autofree char *dir = et_name_shown(guess->dir);
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION,
                    _("the logs in %s are of no built-in session, so give the dates, once to "
                      "'emetrophy init' or each time; for the "
                      "weekend with most QSOs that is --start %s --end %s%s"),
                    dir, saturday.text, sunday.text, advice);
        return NULL;
    }
    g_autofree char *note =
        tally->total == 0
            ? NULL
            : g_strdup_printf(_("no session was named, so the weekend with most QSOs is taken, %s "
                                "to %s; give --start and --end for other dates%s"),
                              saturday.text, sunday.text, advice);
    return noted(
        et_contest_for_dates(saturday.text, sunday.text, guess->rules_name, guess->cty, error),
        note);
}

EtContest *et_guess_contest(const EtGuess *guess, const GPtrArray *files, GError **error) {
    g_auto(Tally) tally = tally_of(guess, files);
    if (tally.total == 0 && guess->dir != NULL) {
        g_autofree char *dir = et_name_shown(guess->dir);
        et_choose_contest(NULL, NULL, error);
        g_prefix_error(error, _("no QSO could be read in %s; "), dir);
        return NULL;
    }
    const EtSessionInfo *best = NULL;
    const QsosByBand *in_best = NULL;
    size_t most = 0;
    for (guint i = 0; i < guess->candidates->len; i++) {
        const EtSessionInfo *session = &g_array_index(guess->candidates, EtSessionInfo, i);
        size_t count = on_bands_of(session->rules, &tally.in_candidate[i]);
        if (count > 0 && count >= most) {
            best = session;
            in_best = &tally.in_candidate[i];
            most = count;
        }
    }
    Week week = busiest_week(&tally);
    /* An old log among this year's must not make it the old session. */
    if (best == NULL || 2 * most < week.for_contest) {
        return take_weekend(guess, &tally, &week, error);
    }
    size_t inside = 0;
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        inside += in_best->on[band];
    }
    enum { CLEAR_PERCENT = 90 };
    g_autofree char *note =
        100 * inside >= CLEAR_PERCENT * tally.total
            ? NULL
            : g_strdup_printf(_("no session was named, so %s is taken, which has %zu of the %zu "
                                "QSOs; give --session, or --start and --end, for another"),
                              best->id, inside, tally.total);
    return noted(et_contest_load_with_rules(best->id, guess->rules_name, guess->cty, error), note);
}
