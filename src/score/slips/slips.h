/* Likely slips of the pen, each with the likely right value. The log is scored as it was sent. */
#ifndef ET_SCORE_SLIPS_SLIPS_H
#define ET_SCORE_SLIPS_SLIPS_H

#include "score/scoring.h"

/* Once the QSOs are judged. */
void et_point_out_slips(EtScoring *scoring);

#endif
