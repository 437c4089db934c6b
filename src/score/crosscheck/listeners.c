/* A listener's line is checked against the log of the station heard, and confirms nothing. */
#include "score/crosscheck/pairing.h"

#include <stdlib.h>

/* Whom the QSO was really with, whatever call was copied. */
static uint32_t true_station(const EtScoredQso *qso) {
    return qso->partner != NULL ? et_draft_of(qso->partner->entry)->own->station : qso->station;
}

static void find_in_heard_log(const EtScoring *scoring, EtScoredQso *line, const EtEntry *heard,
                              uint32_t correspondent) {
    for (size_t i = 0; i < heard->qso_count; i++) {
        const EtScoredQso *qso = &heard->qsos[i];
        if (qso->station != correspondent && true_station(qso) != correspondent) {
            continue;
        }
        EtVerdict verdict = et_agreement(scoring, line, qso);
        bool better =
            line->partner == NULL || verdict < line->verdict ||
            (verdict == line->verdict &&
             abs(et_true_time(qso) - line->time) < abs(et_true_time(line->partner) - line->time));
        if (verdict != ET_VERDICT_NOT_IN_LOG && better) {
            line->partner = qso;
            line->verdict = verdict;
        }
    }
}

/* The correspondent was then working an entrant whose call is nearly the one heard. */
static void find_busted_call(const EtScoring *scoring, EtScoredQso *line,
                             const EtEntry *correspondent) {
    int tolerance = scoring->rules->tolerance_minutes;
    const EtScoredQso *likely = NULL;
    for (size_t i = et_first_qso_from(correspondent, line->time - tolerance);
         i < correspondent->qso_count &&
         et_true_time(&correspondent->qsos[i]) <= line->time + tolerance;
         i++) {
        const EtScoredQso *qso = &correspondent->qsos[i];
        if (qso->station == line->station) {
            return;
        }
        if (likely == NULL && qso->partner != NULL &&
            et_agreement(scoring, line, qso) == ET_VERDICT_CONFIRMED &&
            et_bust_edits(scoring, line, qso->partner->entry) > 0) {
            likely = qso->partner;
        }
    }
    if (likely != NULL) {
        line->partner = likely;
        line->verdict = ET_VERDICT_BUSTED_CALL;
    }
}

void et_check_listener(EtScoring *scoring, EtDraft *listener) {
    for (size_t i = 0; i < listener->entry.qso_count; i++) {
        EtScoredQso *line = &listener->entry.qsos[i];
        uint32_t station = et_spelling(scoring, line->logged->correspondent)->station;
        const EtDraft *heard = et_entrant_on(scoring, line->station, line->band);
        const EtDraft *correspondent = et_entrant_on(scoring, station, line->band);
        if (heard != NULL) {
            find_in_heard_log(scoring, line, &heard->entry, station);
        }
        if (line->partner == NULL && correspondent != NULL) {
            find_busted_call(scoring, line, &correspondent->entry);
        }
    }
}
