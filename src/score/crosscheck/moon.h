/* Where the Moon is, and whether it was up for each QSO. */
#ifndef ET_SCORE_CROSSCHECK_MOON_H
#define ET_SCORE_CROSSCHECK_MOON_H

#include "score/scoring.h"

/* From the Earth's centre, turning with it. */
typedef struct {
    double x, y, z;
} EtVector;

/* Remembers the Moon's place by the minute. */
typedef struct EtSky EtSky;

EtSky *et_sky_new(void); /* to g_free() */

/* The unit vector straight up. */
EtVector et_zenith(EtPosition position);
double et_sky_elevation_sine(EtSky *sky, EtTime time, const EtVector *zenith);

/* Degrees under the horizon, allowing for refraction, the Moon's size and a coarse locator. */
enum { ET_MOON_DOWN_BELOW = -3 };

/* moon_check.c: sets each QSO's `moon`, in a contest by the Moon. */
void et_check_moon(EtScoring *scoring);
/* Of QSOs with the Moon down, or of a log that looks like local time. */
void et_tell_of_moon(EtScoring *scoring, const EtDraft *draft);

#endif
