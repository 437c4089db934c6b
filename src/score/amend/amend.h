/* Rulings that correct, strike and add rows. A file stays as it was read: scoring is given a mended
 * copy of its QSOs. */
#ifndef ET_SCORE_AMEND_AMEND_H
#define ET_SCORE_AMEND_AMEND_H

#include "score/amend/mended.h"
#include "score/scoring.h"

/* Before entries are made. */
void et_amend_files(EtScoring *scoring);
/* Once it is known which entries count: marks their struck QSOs, and gives them their rulings. */
void et_amend_entries(EtScoring *scoring);

#endif
