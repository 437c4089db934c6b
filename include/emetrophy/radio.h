/* The small values of a log: time, band, mode, call and locator. */
#ifndef EMETROPHY_RADIO_H
#define EMETROPHY_RADIO_H

#include "emetrophy/base.h"

/* Whole minutes since 1970-01-01 00:00 UTC. Contest logs hold no seconds. */
typedef int32_t EtTime;
#define ET_NO_TIME INT32_MIN

enum { ET_HOUR = 60, ET_DAY = 24 * ET_HOUR, ET_TIME_TEXT_SIZE = 24 };

typedef struct {
    int year, month, day, hour, minute;
} EtCivilTime;

/* Both ends count. */
typedef struct {
    EtTime start, end;
} EtPeriod;

typedef enum {
    ET_TIME_ISO,      /* 2020-04-04T00:10Z */
    ET_TIME_READABLE, /* 2020-04-04 00:10 */
    ET_TIME_DATE,     /* 2020-04-04 */
    ET_TIME_CLOCK,    /* 00:10 */
    ET_TIME_ENDING,   /* readable, but midnight is 24:00 of the day before: nobody is a day out */
} EtTimeStyle;

typedef struct {
    char text[ET_TIME_TEXT_SIZE];
} EtTimeText;

/* ET_NO_TIME unless it is a real moment of the years 1900 to 2199. 24:00 ends the day. */
EtTime et_time_new(EtCivilTime civil);
EtCivilTime et_time_civil(EtTime time);
/* Reads "2020-04-04", "2020-04-04T21:35Z" or "2020-04-04 2135". `whole_day` may be NULL. */
EtTime et_time_parse(const char *text, bool *whole_day);
/* The same, but a whole day ends at 24:00. */
EtTime et_time_parse_end(const char *text, bool *whole_day);
/* For use within one expression: puts(et_time_text(time, ET_TIME_ISO).text); */
EtTimeText et_time_text(EtTime time, EtTimeStyle style);
/* From microseconds since 1970, as g_get_real_time() gives them. */
EtTime et_time_from_stamp(int64_t stamp);
bool et_period_holds(EtPeriod period, EtTime time);

/* Every amateur band, so that a rule file can add one. ET_BAND_NONE is "not said" in a log, and
 * "all bands" in an entry or a ruling. */
typedef enum {
    ET_BAND_NONE,
    ET_BAND_2190M,
    ET_BAND_630M,
    ET_BAND_160M,
    ET_BAND_80M,
    ET_BAND_60M,
    ET_BAND_40M,
    ET_BAND_30M,
    ET_BAND_20M,
    ET_BAND_17M,
    ET_BAND_15M,
    ET_BAND_12M,
    ET_BAND_10M,
    ET_BAND_50,
    ET_BAND_70,
    ET_BAND_144,
    ET_BAND_222,
    ET_BAND_432,
    ET_BAND_902,
    ET_BAND_1_2G,
    ET_BAND_2_3G,
    ET_BAND_3_4G,
    ET_BAND_5_7G,
    ET_BAND_10G,
    ET_BAND_24G,
    ET_BAND_47G,
    ET_BAND_75G,
    ET_BAND_122G,
    ET_BAND_134G,
    ET_BAND_241G,
    ET_BAND_COUNT,
} EtBand;

/* Reads "144", "145 MHz", "2m", "70cm", "1,3 GHz", "2.4G", "10368", or a frequency. A bare number
 * is tried as MHz, kHz, GHz and Hz, in that order. */
EtBand et_band_parse(const char *text);
EtBand et_band_from_khz(double khz);
/* "144", "1.2G", "80m"; "ALL" for ET_BAND_NONE. */
const char *et_band_id(EtBand band);
/* "144 MHz", "1.2 GHz", "80 m". */
const char *et_band_name(EtBand band);
/* "2m", "23cm", as ADIF has them. */
const char *et_band_adif(EtBand band);
uint32_t et_band_lowest_khz(EtBand band);

typedef enum {
    ET_MODE_UNKNOWN,
    ET_MODE_CW,
    ET_MODE_SSB,
    ET_MODE_ANALOG, /* CW or SSB: the log does not say which */
    ET_MODE_RTTY,
    ET_MODE_DIGITAL,
    ET_MODE_FM,
    ET_MODE_AM,
    ET_MODE_OTHER, /* television, digital voice */
    ET_MODE_COUNT,
} EtMode;

typedef uint32_t EtModeSet;
#define ET_MODE_BIT(mode) (1U << (mode))
#define ET_MODES_ANALOG \
    (ET_MODE_BIT(ET_MODE_CW) | ET_MODE_BIT(ET_MODE_SSB) | ET_MODE_BIT(ET_MODE_ANALOG))
#define ET_MODES_MIXED (ET_MODES_ANALOG | ET_MODE_BIT(ET_MODE_RTTY) | ET_MODE_BIT(ET_MODE_DIGITAL))

/* Reads "CW", "PH", "usb", "CW/SSB", "RY", "DG", "JT65B", "Q65-60A", "digitale" and the like. */
EtMode et_mode_parse(const char *text);
/* "CW", "SSB", "CW/SSB", "RTTY", "DIGITAL", "FM", "AM", "OTHER"; "" if unknown. */
const char *et_mode_name(EtMode mode);

enum { ET_CALL_SIZE = 20, ET_LOCATOR_SIZE = 7 };

/* Puts `text` in upper case, without spaces and with 0 for a slashed zero. False if the result is
 * not letters, digits and slashes around at least one letter and one digit. */
bool et_call_parse(const char *text, char call[ET_CALL_SIZE]);
/* The call without the /P, /QRP, /EME, /digit and the like at its end. That I5/IK2ZZB is the same
 * station too, only the country file can tell: see et_countries_station(). */
void et_call_station(const char *call, char station[ET_CALL_SIZE]);
bool et_call_same_station(const char *a, const char *b);
/* Insertions, deletions, changes and swaps of neighbours that turn one call into the other. */
int et_call_edits(const char *a, const char *b);

/* Degrees north and east. */
typedef struct {
    double latitude, longitude;
} EtPosition;

/* Takes 4, 6, 8 or 10 characters in any case, and keeps at most six, in upper case. */
bool et_locator_parse(const char *text, char locator[ET_LOCATOR_SIZE]);
/* The centre of a locator. False if it is none. */
bool et_locator_position(const char *locator, EtPosition *position);

#endif
