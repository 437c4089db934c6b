/* The Mode and Submode enumerations of ADIF 3.1.4, as far as we read those modes. */
#ifndef ET_WRITE_LOG_ADIF_MODES_H
#define ET_WRITE_LOG_ADIF_MODES_H

#include "emetrophy/log.h"

typedef struct {
    const char *mode;                /* NULL if ADIF has none for it, as for "DIGITAL" */
    char submode[ET_MODE_TEXT_SIZE]; /* "" likewise */
} EtAdifMode;

/* `name` is in upper case: "JT65-B" gives JT65 and JT65B, "Q65-60A" gives MFSK and Q65. */
EtAdifMode et_adif_mode(const char *name);

#endif
