#ifndef ET_OS_RANDOM_H
#define ET_OS_RANDOM_H

#include "emetrophy/base.h"

/* Up to 256 bytes that are fit for a secret. A system that has none ends the program. */
void et_random_bytes(guint8 *bytes, size_t count);

#endif
