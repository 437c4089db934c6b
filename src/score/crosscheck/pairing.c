/* Pairs each QSO with at most one in the partner's log, nearest in time first. */
#include "score/crosscheck/pairing.h"
#include "base/text.h"
#include "os/parallel.h"

#include <stdlib.h>

/* Between two logs with very many QSOs with each other, each is set against this many only. */
enum { NEIGHBOURS = 32 };

/* A QSO, filed under the entrant that it is with. */
typedef struct {
    EtScoredQso *qso;
    uint32_t owner; /* the rank of the station whose log has it */
} Claim;

typedef struct {
    EtScoring *scoring;
    uint32_t *rank_of; /* an entrant's place in call order, from 1, by station; else 0 */
    uint32_t ranks;
    uint32_t *starts; /* by rank: where the claims about it begin */
    Claim *claims;
} Pairing;

static bool is_near_session(const EtScoring *scoring, EtTime time) {
    EtPeriod period = scoring->contest->period;
    return et_period_holds((EtPeriod){period.start - ET_DAY, period.end + ET_DAY}, time);
}

/* A station only heard, or worked by satellite, is no word on a QSO of the contest. */
static bool is_something_else(const EtScoredQso *qso) {
    EtCause flaw = et_flaw_of(et_draft_of(qso->entry), qso->logged);
    return flaw == ET_CAUSE_HEARD || flaw == ET_CAUSE_SATELLITE;
}

EtVerdict et_agreement(const EtScoring *scoring, const EtScoredQso *a, const EtScoredQso *b) {
    if (is_something_else(a) || is_something_else(b)) {
        return ET_VERDICT_NOT_IN_LOG;
    }
    bool time = abs(et_true_time(a) - et_true_time(b)) <= scoring->rules->tolerance_minutes;
    bool band = a->band == b->band;
    bool mode = scoring->class_of[a->mode] == scoring->class_of[b->mode] ||
                a->mode == ET_MODE_UNKNOWN || b->mode == ET_MODE_UNKNOWN;
    if (time && (band || mode)) {
        return band && mode ? ET_VERDICT_CONFIRMED
               : band       ? ET_VERDICT_MODE_MISMATCH
                            : ET_VERDICT_BAND_MISMATCH;
    }
    /* A logbook's QSO of another month is another QSO, not this one at a wrong time. */
    return band && mode && is_near_session(scoring, a->time) && is_near_session(scoring, b->time)
               ? ET_VERDICT_TIME_MISMATCH
               : ET_VERDICT_NOT_IN_LOG;
}

size_t et_first_qso_from(const EtEntry *entry, EtTime time) {
    size_t low = 0;
    size_t high = entry->qso_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (et_true_time(&entry->qsos[middle]) < time) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static void join(EtScoredQso *mine, EtScoredQso *theirs, EtVerdict verdict) {
    mine->partner = theirs;
    mine->verdict = verdict;
    theirs->partner = mine;
    theirs->verdict = verdict;
    if (verdict == ET_VERDICT_BUSTED_CALL) {
        theirs->verdict = ET_VERDICT_CONFIRMED;
    }
}

static int compare_candidates(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(((const EtCandidate *)a)->order, ((const EtCandidate *)b)->order);
}

void et_pair_candidates(GArray *candidates) {
    g_array_sort(candidates, compare_candidates);
    for (guint i = 0; i < candidates->len; i++) {
        const EtCandidate *candidate = &g_array_index(candidates, EtCandidate, i);
        if (candidate->mine->partner == NULL && candidate->theirs->partner == NULL) {
            join(candidate->mine, candidate->theirs, candidate->verdict);
        }
    }
    g_array_set_size(candidates, 0);
}

/* Full agreement first; then a wrong mode, which leaves two things in common; and so on. */
static int64_t order_of(EtVerdict verdict, const EtScoredQso *mine, const EtScoredQso *theirs) {
    static const int64_t DOUBT[] = {[ET_VERDICT_CONFIRMED] = 0,
                                    [ET_VERDICT_MODE_MISMATCH] = 1,
                                    [ET_VERDICT_BAND_MISMATCH] = 2,
                                    [ET_VERDICT_TIME_MISMATCH] = 3};
    int64_t apart = abs(et_true_time(mine) - et_true_time(theirs));
    return (DOUBT[verdict] << 40) + 4 * apart + mine->logged->excluded + theirs->logged->excluded;
}

static int compare_times(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(et_true_time(*(EtScoredQso *const *)a),
                              et_true_time(*(EtScoredQso *const *)b));
}

/* Only the QSOs move, since other cores are reading the owners. */
static void sort_by_time(Claim *claims, size_t count) {
    g_autoptr(GPtrArray) qsos = g_ptr_array_sized_new((guint)count);
    for (size_t i = 0; i < count; i++) {
        g_ptr_array_add(qsos, claims[i].qso);
    }
    g_ptr_array_sort(qsos, compare_times);
    for (size_t i = 0; i < count; i++) {
        claims[i].qso = qsos->pdata[i];
    }
}

static void pair_two_logs(const EtScoring *scoring, GArray *candidates, Claim *mine,
                          size_t my_count, Claim *theirs, size_t their_count) {
    if (my_count == 1 && their_count == 1) {
        EtVerdict verdict = et_agreement(scoring, mine->qso, theirs->qso);
        if (verdict != ET_VERDICT_NOT_IN_LOG) {
            join(mine->qso, theirs->qso, verdict);
        }
        return;
    }
    if (their_count > NEIGHBOURS) {
        sort_by_time(mine, my_count);
        sort_by_time(theirs, their_count);
    }
    size_t first = 0;
    for (size_t m = 0; m < my_count; m++) {
        while (first + NEIGHBOURS < their_count &&
               et_true_time(theirs[first + NEIGHBOURS / 2].qso) < et_true_time(mine[m].qso)) {
            first++;
        }
        for (size_t t = first; t < MIN(their_count, first + NEIGHBOURS); t++) {
            EtCandidate candidate = {mine[m].qso, theirs[t].qso,
                                     et_agreement(scoring, mine[m].qso, theirs[t].qso), 0};
            if (candidate.verdict != ET_VERDICT_NOT_IN_LOG) {
                candidate.order = order_of(candidate.verdict, candidate.mine, candidate.theirs);
                g_array_append_val(candidates, candidate);
            }
        }
    }
    et_pair_candidates(candidates);
}

/* A counting sort of the QSOs by who was worked; rank 0 takes those with no entrant. Logs are taken
 * in rank order, so the claims about one station are in the order of their owners. */
static void file_claims(Pairing *pairing) {
    const GPtrArray *drafts = pairing->scoring->drafts;
    pairing->starts = g_new0(uint32_t, pairing->ranks + 3);
    for (int filing = 0; filing <= 1; filing++) {
        for (guint i = 0; i < drafts->len; i++) {
            EtDraft *draft = drafts->pdata[i];
            uint32_t owner = et_is_listener(draft) ? 0 : pairing->rank_of[draft->own->station];
            for (size_t q = 0; owner > 0 && q < draft->entry.qso_count; q++) {
                uint32_t worked = pairing->rank_of[draft->entry.qsos[q].station];
                if (filing) {
                    pairing->claims[pairing->starts[worked + 1]++] =
                        (Claim){&draft->entry.qsos[q], owner};
                } else {
                    pairing->starts[worked + 2]++;
                }
            }
        }
        for (uint32_t rank = 1; !filing && rank < pairing->ranks + 3; rank++) {
            pairing->starts[rank] += pairing->starts[rank - 1];
        }
        if (!filing) {
            pairing->claims = g_new(Claim, pairing->starts[pairing->ranks + 2] + 1);
        }
    }
}

static size_t run_length(const Claim *first, const Claim *end, uint32_t owner) {
    const Claim *claim = first;
    while (claim < end && claim->owner == owner) {
        claim++;
    }
    return (size_t)(claim - first);
}

/* Each two stations are paired once, and each station has about as many to pair as any other. */
static bool is_mine_to_pair(uint32_t me, uint32_t other) {
    return me != other && (other > me) == ((me + other) % 2 == 0);
}

/* Taking `me` in rank order means that each other station's claims are met in their own order. */
static void pair_claims(size_t first, size_t end_of_share, gpointer data) {
    const Pairing *pairing = data;
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(EtCandidate));
    g_autofree uint32_t *next = g_memdup2(pairing->starts, (pairing->ranks + 1) * sizeof *next);
    for (uint32_t me = (uint32_t)first + 1; me <= end_of_share; me++) {
        Claim *end = pairing->claims + pairing->starts[me + 1];
        for (Claim *theirs = pairing->claims + pairing->starts[me]; theirs < end;) {
            uint32_t other = theirs->owner;
            size_t their_count = run_length(theirs, end, other);
            if (is_mine_to_pair(me, other)) {
                const Claim *limit = pairing->claims + pairing->starts[other + 1];
                Claim *mine = pairing->claims + next[other];
                while (mine < limit && mine->owner < me) {
                    mine++;
                }
                next[other] = (uint32_t)(mine - pairing->claims);
                size_t my_count = run_length(mine, limit, me);
                /* A tie goes by the order of the calls, whoever pairs them. */
                if (me < other) {
                    pair_two_logs(pairing->scoring, candidates, mine, my_count, theirs,
                                  their_count);
                } else {
                    pair_two_logs(pairing->scoring, candidates, theirs, their_count, mine,
                                  my_count);
                }
            }
            theirs += their_count;
        }
    }
}

void et_pair_logs(EtScoring *scoring) {
    Pairing pairing = {.scoring = scoring, .rank_of = g_new0(uint32_t, scoring->stations->len + 1)};
    for (guint i = 0; i < scoring->drafts->len; i++) {
        const EtDraft *draft = scoring->drafts->pdata[i];
        if (et_entrant(scoring, draft->own->station) == draft) {
            pairing.rank_of[draft->own->station] = ++pairing.ranks;
        }
    }
    file_claims(&pairing);
    et_in_shares(pairing.ranks, pair_claims, &pairing);
    g_free(pairing.claims);
    g_free(pairing.starts);
    g_free(pairing.rank_of);
}
