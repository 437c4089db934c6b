/* Dates that are outside the session by a slip of the pen, as against a logbook's other QSOs. */
#ifndef ET_SCORE_SLIPS_DATES_H
#define ET_SCORE_SLIPS_DATES_H

#include "score/scoring.h"

typedef struct {
    EtEntry whose;   /* its call, station, file and band alone: that band may have no entry */
    EtScoredQso qso; /* before it is judged */
    EtTime likely;
    bool whole_log; /* every QSO of the station is off, and by as much */
    guint number;   /* in the order found, which holds within a file */
} EtMisdated;

/* Adds to EtResults.misdated from a station's QSOs, of EtScoredQso in its file's order. */
void et_find_misdated(EtScoring *scoring, const EtEntry *whose, const GArray *qsos);

bool et_is_misdated(const EtScoring *scoring, const EtScoredQso *qso);

#endif
