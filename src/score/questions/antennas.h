/* An antenna that the manager has settled once is offered for the same text in other logs. */
#ifndef ET_SCORE_QUESTIONS_ANTENNAS_H
#define ET_SCORE_QUESTIONS_ANTENNAS_H

#include "score/scoring.h"

/* What the entry's log says of its antenna, whatever was ruled; or NULL. */
const char *et_antenna_as_written(const EtEntry *entry);
/* If `ruling` settled the entry's very text, which was `written`, a proposal of the same for the
 * entry, with a reason that names `source`. Else NULL. */
EtRuling *et_antenna_offer(const EtEntry *entry, const EtRuling *ruling, const char *written,
                           const char *source);
/* Adds to the remedies the latest such ruling on another log of the session, if there is one. */
void et_offer_settled_antenna(const EtScoring *scoring, const EtEntry *entry, EtMessage *question);

#endif
