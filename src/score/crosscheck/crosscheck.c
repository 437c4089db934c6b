/* Sets each QSO against the partner's log. */
#include "os/parallel.h"
#include "score/crosscheck/pairing.h"

#include <string.h>

/* Who has a station in their logs. */
typedef struct {
    const EtScoring *scoring;
    uint32_t *witnesses;   /* how many entrants, by station */
    uint32_t *bands_once;  /* a bit for each band on which some entry has it */
    uint32_t *bands_again; /* and on which another has it too */
} Sightings;

G_STATIC_ASSERT(ET_BAND_COUNT <= 32);

/* Only QSOs without a partner are counted: the others are with entrants, or busted. */
static Sightings sightings_new(const EtScoring *scoring) {
    guint count = scoring->stations->len + 1;
    Sightings sightings = {scoring, g_new0(uint32_t, count), g_new0(uint32_t, count),
                           g_new0(uint32_t, count)};
    g_autofree const EtDraft **last_seen_by = g_new0(const EtDraft *, count);
    for (guint i = 0; i < scoring->drafts->len; i++) {
        const EtDraft *draft = scoring->drafts->pdata[i];
        uint32_t band = 1U << draft->entry.band;
        for (size_t q = 0; q < draft->entry.qso_count; q++) {
            uint32_t station = draft->entry.qsos[q].station;
            const EtDraft *last = last_seen_by[station];
            if (draft->entry.qsos[q].partner != NULL || last == draft) {
                continue;
            }
            sightings.witnesses[station] +=
                last == NULL || last->own->station != draft->own->station;
            sightings.bands_again[station] |= sightings.bands_once[station] & band;
            sightings.bands_once[station] |= band;
            last_seen_by[station] = draft;
        }
    }
    return sightings;
}

static void sightings_clear(Sightings *sightings) {
    g_free(sightings->witnesses);
    g_free(sightings->bands_once);
    g_free(sightings->bands_again);
}

static void unpair(EtScoring *scoring) {
    for (guint i = 0; i < scoring->drafts->len; i++) {
        EtEntry *entry = scoring->drafts->pdata[i];
        for (size_t q = 0; q < entry->qso_count; q++) {
            entry->qsos[q].partner = NULL;
            entry->qsos[q].verdict = ET_VERDICT_UNCHECKED;
        }
    }
}

static void finish_verdicts(const Sightings *sightings, EtDraft *draft) {
    const EtScoring *scoring = sightings->scoring;
    bool has_exchange = scoring->rules->exchange.name != NULL;
    if (has_exchange) {
        et_read_ahead(scoring, &draft->entry, true);
    }
    for (size_t i = 0; i < draft->entry.qso_count; i++) {
        EtScoredQso *qso = &draft->entry.qsos[i];
        if (qso->partner == NULL && et_entrant_on(scoring, qso->station, qso->band) != NULL) {
            qso->verdict = ET_VERDICT_NOT_IN_LOG;
        } else if (qso->partner == NULL) {
            bool in_another_log = sightings->bands_again[qso->station] & (1U << draft->entry.band);
            qso->verdict = in_another_log ? ET_VERDICT_NO_LOG : ET_VERDICT_UNIQUE;
        } else if (qso->verdict == ET_VERDICT_CONFIRMED && has_exchange) {
            et_check_exchange(scoring, qso);
        }
    }
}

static void finish_share(size_t first, size_t end, gpointer data) {
    const Sightings *sightings = data;
    for (size_t i = first; i < end; i++) {
        finish_verdicts(sightings, sightings->scoring->drafts->pdata[i]);
    }
}

static int compare_absentees(gconstpointer a, gconstpointer b) {
    const EtAbsentee *x = a;
    const EtAbsentee *y = b;
    return x->logs != y->logs ? y->logs - x->logs : strcmp(x->call, y->call);
}

typedef struct {
    uint32_t logs;       /* of entrants who worked it during the session, unconfirmed */
    uint32_t last_owner; /* the station of the latest such log, plus 1 */
} Absence;

/* What the entry's QSOs tell of other stations: who was miscopied, and who sent no log. */
static void note_others(const EtScoring *scoring, EtDraft *draft, Absence *absences) {
    for (size_t i = 0; i < draft->entry.qso_count; i++) {
        EtScoredQso *qso = &draft->entry.qsos[i];
        Absence *absence = &absences[qso->station];
        if (!et_period_holds(scoring->contest->period, qso->time)) {
            continue;
        }
        if (qso->verdict == ET_VERDICT_BUSTED_CALL || qso->verdict == ET_VERDICT_BUSTED_EXCHANGE) {
            g_ptr_array_add(qso->partner->entry->miscopies, qso);
        } else if (qso->partner == NULL && absence->last_owner != draft->own->station + 1) {
            *absence = (Absence){absence->logs + 1, draft->own->station + 1};
        }
    }
}

/* Those that two entrants or more worked. */
static void list_absentees(EtScoring *scoring, const Absence *absences) {
    for (uint32_t station = 0; station < scoring->stations->len; station++) {
        if (absences[station].logs > 1 && et_entrant(scoring, station) == NULL) {
            EtAbsentee absentee = {.logs = (int)absences[station].logs};
            g_strlcpy(absentee.call, ((const EtSpelling *)scoring->stations->pdata[station])->call,
                      ET_CALL_SIZE);
            g_array_append_val(scoring->results->absentees, absentee);
        }
    }
    g_array_sort(scoring->results->absentees, compare_absentees);
}

void et_cross_check(EtScoring *scoring) {
    et_pair_logs(scoring);
    if (et_find_clock_errors(scoring)) {
        unpair(scoring);
        et_pair_logs(scoring);
    }
    Sightings sightings = sightings_new(scoring);
    et_pair_busted_calls(scoring, sightings.witnesses);
    for (guint i = 0; i < scoring->drafts->len; i++) {
        if (et_is_listener(scoring->drafts->pdata[i])) {
            et_check_listener(scoring, scoring->drafts->pdata[i]);
        }
    }
    et_in_shares(scoring->drafts->len, finish_share, &sightings);
    sightings_clear(&sightings);
    g_autofree Absence *absences = g_new0(Absence, scoring->stations->len + 1);
    for (guint i = 0; i < scoring->drafts->len; i++) {
        note_others(scoring, scoring->drafts->pdata[i], absences);
    }
    list_absentees(scoring, absences);
}
