/* Likely slips of the pen, each with the likely right value. The log is scored as it was sent. */
#ifndef ET_SCORE_SLIPS_SLIPS_H
#define ET_SCORE_SLIPS_SLIPS_H

#include "score/scoring.h"

/* In calls and modes, once the entry is judged. */
void et_point_out_slips(EtScoring *scoring, const EtDraft *draft);
/* After that, for all entries and the QSOs that are in none. */
void et_ask_about_dates(EtScoring *scoring);

#endif
