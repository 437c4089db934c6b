#include "score/slips/dates.h"

/* More strays than this in a row are a stretch of the logbook, wherever they stand. */
enum { LONGEST_RUN = 2 };

static GMutex misdated_lock; /* files are searched on all cores */

typedef struct {
    const EtScoring *scoring;
    EtPeriod period;
    const EtScoredQso *qsos;
    guint count;
    bool is_export; /* it holds more than this session */
} DatedQsos;

static bool is_good(const DatedQsos *dates, guint index) {
    return et_period_holds(dates->period, dates->qsos[index].time);
}

static bool would_score(const DatedQsos *dates, const EtEntry *whose, const EtScoredQso *qso) {
    const EtQso *logged = qso->logged;
    bool by_moon =
        whose->log->marks_moon_qsos ? logged->path == ET_PATH_MOON : logged->path != ET_PATH_OTHER;
    return qso->ruling == NULL && !logged->excluded && logged->flaw == ET_FLAW_NONE &&
           (qso->band == ET_BAND_NONE || dates->scoring->has_band[qso->band]) &&
           (by_moon || !dates->scoring->rules->by_moon);
}

/* The good QSO before it, if there is one after it too and few strays between them. */
static const EtScoredQso *good_neighbour(const DatedQsos *dates, guint index, guint longest_run) {
    guint first = index;
    guint last = index;
    while (first > 0 && !is_good(dates, first - 1) && last - first < longest_run) {
        first--;
    }
    while (last + 1 < dates->count && !is_good(dates, last + 1) && last - first < longest_run) {
        last++;
    }
    return first > 0 && last + 1 < dates->count && last - first < longest_run
               ? &dates->qsos[first - 1]
               : NULL;
}

/* The same time of day in the session, on a date that differs in month or year alone, or has day
 * and month the other way round. */
static EtTime with_one_slip_less(EtPeriod period, EtTime time) {
    EtCivilTime typed = et_time_civil(time);
    EtCivilTime ends[] = {et_time_civil(period.start), et_time_civil(period.end)};
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++) {
        const EtCivilTime tries[] = {
            {typed.year, ends[i].month, typed.day, typed.hour, typed.minute},
            {ends[i].year, typed.month, typed.day, typed.hour, typed.minute},
            {typed.year, typed.day, typed.month, typed.hour, typed.minute}};
        for (size_t t = 0; t < G_N_ELEMENTS(tries); t++) {
            EtTime mended = et_time_new(tries[t]);
            if (mended != ET_NO_TIME && et_period_holds(period, mended)) {
                return mended;
            }
        }
    }
    return ET_NO_TIME;
}

/* The same time of day in the session, as near to the neighbour as can be. */
static EtTime beside(EtPeriod period, EtTime time, const EtScoredQso *neighbour) {
    int apart = ((time - neighbour->time) % ET_DAY + ET_DAY) % ET_DAY;
    EtTime later = neighbour->time + apart;
    EtTime earlier = later - ET_DAY;
    bool is_later = !et_period_holds(period, earlier) ||
                    (et_period_holds(period, later) && apart <= ET_DAY / 2);
    EtTime nearest = is_later ? later : earlier;
    return et_period_holds(period, nearest) ? nearest : ET_NO_TIME;
}

static EtTime likely_time(const DatedQsos *dates, guint index, guint strays) {
    EtTime time = dates->qsos[index].time;
    if (dates->is_export && strays > 1 && good_neighbour(dates, index, LONGEST_RUN) == NULL) {
        return ET_NO_TIME;
    }
    EtTime likely = with_one_slip_less(dates->period, time);
    /* A QSO just before the start or after the end is seldom a slip, wherever it is written. */
    bool is_far = !et_period_holds(
        (EtPeriod){dates->period.start - ET_DAY, dates->period.end + ET_DAY}, time);
    const EtScoredQso *neighbour =
        is_far && !dates->is_export ? good_neighbour(dates, index, 1) : NULL;
    return likely == ET_NO_TIME && neighbour != NULL ? beside(dates->period, time, neighbour)
                                                     : likely;
}

/* Such as a sheet of last year's, of which only the days were changed. */
static bool is_off_as_a_whole(const DatedQsos *dates) {
    EtTime shift = 0;
    for (guint i = 0; i < dates->count; i++) {
        EtTime likely = with_one_slip_less(dates->period, dates->qsos[i].time);
        if (likely == ET_NO_TIME || (i > 0 && likely - dates->qsos[i].time != shift)) {
            return false;
        }
        shift = likely - dates->qsos[i].time;
    }
    return true;
}

/* However many they are, these are no other weekends of a logbook. */
static bool are_all_one_slip_away(const DatedQsos *dates) {
    for (guint i = 0; i < dates->count; i++) {
        if (!is_good(dates, i) &&
            with_one_slip_less(dates->period, dates->qsos[i].time) == ET_NO_TIME) {
            return false;
        }
    }
    return true;
}

/* A date dragged down a column grows by a day in each row. */
static bool is_dragged(const DatedQsos *dates) {
    enum { FEWEST_ROWS = 4 };
    for (guint i = 1; i < dates->count; i++) {
        if (dates->qsos[i].time / ET_DAY != dates->qsos[i - 1].time / ET_DAY + 1) {
            return false;
        }
    }
    return dates->count >= FEWEST_ROWS && is_good(dates, 0);
}

void et_find_misdated(EtScoring *scoring, const EtEntry *whose, const GArray *qsos) {
    DatedQsos dates = {scoring, scoring->contest->period, (const EtScoredQso *)(gpointer)qsos->data,
                       qsos->len, false};
    guint good = 0;
    for (guint i = 0; i < dates.count; i++) {
        good += is_good(&dates, i);
    }
    guint strays = dates.count - good;
    bool is_logbook = whose->log->is_logbook;
    dates.is_export = is_logbook || (good > 0 && strays > MAX(good, LONGEST_RUN) &&
                                     !are_all_one_slip_away(&dates));
    if (strays == 0 || (good == 0 && dates.is_export)) {
        return;
    }
    bool whole_log = good == 0 && is_off_as_a_whole(&dates);
    bool dragged = !is_logbook && is_dragged(&dates);
    for (guint i = 0; i < dates.count && (good > 0 || whole_log); i++) {
        const EtScoredQso *qso = &dates.qsos[i];
        if (is_good(&dates, i) || !would_score(&dates, whose, qso)) {
            continue;
        }
        EtTime likely =
            dragged ? beside(dates.period, qso->time, dates.qsos) : likely_time(&dates, i, strays);
        if (likely != ET_NO_TIME) {
            g_autoptr(GMutexLocker) locked G_GNUC_UNUSED = g_mutex_locker_new(&misdated_lock);
            EtMisdated found = {*whose, *qso, likely, whole_log,
                                g_hash_table_size(scoring->results->misdated)};
            found.whose.band = scoring->rules->entry_per_band ? qso->band : ET_BAND_NONE;
            g_hash_table_insert(scoring->results->misdated, (gpointer)qso->logged,
                                g_memdup2(&found, sizeof found));
        }
    }
}

bool et_is_misdated(const EtScoring *scoring, const EtScoredQso *qso) {
    g_autoptr(GMutexLocker) locked G_GNUC_UNUSED = g_mutex_locker_new(&misdated_lock);
    return g_hash_table_contains(scoring->results->misdated, qso->logged);
}
