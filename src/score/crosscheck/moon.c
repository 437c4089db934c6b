#include "score/crosscheck/moon.h"

#include <erfa.h>
#include <erfam.h>
#include <math.h>

static const double JULIAN_DATE_OF_1970 = 2440587.5;
static const double EARTH_RADIUS_METRES = 6371e3;
/* Terrestrial time less UTC. The Moon moves 0.01 degrees in that long, so one value will do. */
static const double TT_AHEAD_DAYS = 69.0 / ERFA_DAYSEC;

/* Enough for a weekend and the shifts tried on it. */
enum { MINUTE_SLOTS = 8192, HOUR_SLOTS = 256 };

typedef struct {
    bool known;
    EtTime time;
    EtVector moon; /* in Earth radii */
} Slot;

struct EtSky {
    Slot minutes[MINUTE_SLOTS];
    Slot hours[HOUR_SLOTS]; /* against the stars, where it moves slowly enough to interpolate */
};

EtSky *et_sky_new(void) { return g_new0(EtSky, 1); }

static EtVector moon_among_stars(EtTime time) {
    double days = (double)time / ET_DAY + TT_AHEAD_DAYS;
    double motion[2][3];
    double to_equator_of_date[3][3];
    double place[3];
    eraMoon98(JULIAN_DATE_OF_1970, days, motion);
    eraC2i00b(JULIAN_DATE_OF_1970, days, to_equator_of_date);
    eraRxp(to_equator_of_date, motion[0], place);
    double scale = ERFA_DAU / EARTH_RADIUS_METRES;
    return (EtVector){place[0] * scale, place[1] * scale, place[2] * scale};
}

static EtVector turned_with_earth(EtVector moon, EtTime time) {
    double angle = eraEra00(JULIAN_DATE_OF_1970, (double)time / ET_DAY);
    return (EtVector){cos(angle) * moon.x + sin(angle) * moon.y,
                      cos(angle) * moon.y - sin(angle) * moon.x, moon.z};
}

static double elevation_sine(const EtVector *moon, const EtVector *zenith) {
    EtVector seen = {moon->x - zenith->x, moon->y - zenith->y, moon->z - zenith->z};
    return (seen.x * zenith->x + seen.y * zenith->y + seen.z * zenith->z) /
           sqrt(seen.x * seen.x + seen.y * seen.y + seen.z * seen.z);
}

EtVector et_zenith(EtPosition position) {
    double up[3];
    eraS2c(position.longitude * ERFA_DD2R, position.latitude * ERFA_DD2R, up);
    return (EtVector){up[0], up[1], up[2]};
}

double et_moon_elevation(EtTime time, EtPosition position) {
    EtVector moon = turned_with_earth(moon_among_stars(time), time);
    EtVector zenith = et_zenith(position);
    return asin(elevation_sine(&moon, &zenith)) * ERFA_DR2D;
}

static EtVector at_hour(EtSky *sky, EtTime hour) {
    Slot *slot = &sky->hours[(uint32_t)hour % HOUR_SLOTS];
    if (!slot->known || slot->time != hour) {
        *slot = (Slot){true, hour, moon_among_stars(hour * ET_HOUR)};
    }
    return slot->moon;
}

double et_sky_elevation_sine(EtSky *sky, EtTime time, const EtVector *zenith) {
    Slot *slot = &sky->minutes[(uint32_t)time % MINUTE_SLOTS];
    if (!slot->known || slot->time != time) {
        EtVector from = at_hour(sky, time / ET_HOUR);
        EtVector to = at_hour(sky, time / ET_HOUR + 1);
        double part = (double)(time % ET_HOUR) / ET_HOUR;
        EtVector between = {from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part,
                            from.z + (to.z - from.z) * part};
        *slot = (Slot){true, time, turned_with_earth(between, time)};
    }
    return elevation_sine(&slot->moon, zenith);
}
