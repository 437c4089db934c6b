/* What a person types into one field of a form, in any notation that a sheet may use. Whole lines,
 * typed or pasted, are read by et_read_bytes(). */
#ifndef ET_READ_TYPED_H
#define ET_READ_TYPED_H

#include "emetrophy/read.h"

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
