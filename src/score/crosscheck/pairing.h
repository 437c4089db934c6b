/* The steps of the cross-check, which crosscheck.c takes in order. */
#ifndef ET_SCORE_CROSSCHECK_PAIRING_H
#define ET_SCORE_CROSSCHECK_PAIRING_H

#include "score/scoring.h"

/* A QSO's time, less its log's clock error. */
static inline EtTime et_true_time(const EtScoredQso *qso) {
    return qso->time - et_draft_of(qso->entry)->clock_error;
}

/* pairing.c */
/* How two QSOs between the same stations agree; ET_VERDICT_NOT_IN_LOG if they are not one QSO. */
EtVerdict et_agreement(const EtScoring *scoring, const EtScoredQso *a, const EtScoredQso *b);
/* Pairs the QSOs that two logs have with each other. */
void et_pair_logs(EtScoring *scoring);

/* Two QSOs that may be one. */
typedef struct {
    EtScoredQso *mine, *theirs;
    EtVerdict verdict; /* mine */
    int64_t order;     /* the lowest is paired first */
} EtCandidate;

/* Pairs them in order, each QSO at most once, and empties the array. */
void et_pair_candidates(GArray *candidates);
/* The index of the entry's first QSO at or after a true time. */
size_t et_first_qso_from(const EtEntry *entry, EtTime time);

/* busted.c */
/* `witnesses` says how many entrants have each station in their logs. */
void et_pair_busted_calls(EtScoring *scoring, const uint32_t *witnesses);
/* How many edits the copied call is from the entry's, if it is near enough to be a bust; else 0. */
int et_bust_edits(const EtScoring *scoring, const EtScoredQso *copied, const EtEntry *right);
void et_check_exchange(const EtScoring *scoring, EtScoredQso *qso);

/* clock.c: sets EtDraft.clock_error from the pairs made so far. False if every clock is right. */
bool et_find_clock_errors(EtScoring *scoring);
/* listeners.c */
void et_check_listener(EtScoring *scoring, EtDraft *listener);

#endif
