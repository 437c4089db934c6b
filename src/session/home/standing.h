/* Where a session stands. Scoring every year for each look at the list would be slow, so the home
 * keeps the figures for as long as the folder does not change. */
#ifndef ET_SESSION_HOME_STANDING_H
#define ET_SESSION_HOME_STANDING_H

#include "emetrophy/radio.h"

#define ET_YEAR_FILE ".year.json"

typedef struct {
    bool scored; /* if not, the rest is 0 */
    unsigned files, entries, questions;
    EtPeriod period;
    char rules[64]; /* their ID */
} EtSessionStanding;

EtSessionStanding et_session_standing(const char *home, const char *dir);
/* Of all in the folder that bears on its results. It is the same for a copy, on any system. */
char *et_session_digest(const char *home, const char *dir);

#endif
