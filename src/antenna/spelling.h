/* The many ways to write one thing in an antenna text. */
#ifndef ET_ANTENNA_SPELLING_H
#define ET_ANTENNA_SPELLING_H

#include "emetrophy/base.h"

/* In lower case, without accents, and with one spelling for signs and phrases. */
char *et_antenna_plain_text(const char *text);

#endif
