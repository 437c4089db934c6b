/* What a person types into one field of a form, in any notation that a sheet may use. Whole lines,
 * typed or pasted, are read by et_read_bytes(). */
#ifndef ET_READ_TYPED_H
#define ET_READ_TYPED_H

#include "emetrophy/read.h"

/* The start of the day: "4/4", "5 aprile", "Sun". The session's periods settle the order of day and
 * month, and the year. ET_NO_TIME if it is no date, or could be two. `hints` may be NULL. */
EtTime et_typed_day(const char *text, const EtReadHints *hints);
/* Minutes since midnight, up to 1440: "21:35", "21.35", "2135z", "9:35 PM". -1 if it is no time, or
 * a bare "21", which may be the hour or the minute. */
int et_typed_minutes(const char *text);
/* "CW", "jt65b", "A", "digitale", "CW random". ET_MODE_UNKNOWN if it names none, or two. */
EtMode et_typed_mode(const char *text);
static inline bool et_mode_is_analog(EtMode mode) {
    return (ET_MODE_BIT(mode) & ET_MODES_ANALOG) != 0;
}
/* Whether both are known, and only one of them is analog. */
bool et_modes_clash(EtMode a, EtMode b);
/* "2m", "23 cm", "1296.050", "Band 432". ET_BAND_NONE if it names none, or two. */
EtBand et_typed_band(const char *text);
/* "ik1 zza", "IKØZZA/P". False if it is no call. */
bool et_typed_call(const char *text, char call[ET_CALL_SIZE]);
/* "-21 dB" gives "-21", and "599 001" an exchange too. Both fields must start empty. */
void et_typed_report(const char *text, char report[ET_REPORT_SIZE],
                     char exchange[ET_EXCHANGE_SIZE]);

#endif
