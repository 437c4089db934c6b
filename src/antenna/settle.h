/* What a number means, by its neighbours: a count, a size, a band, or something else. */
#ifndef ET_ANTENNA_SETTLE_H
#define ET_ANTENNA_SETTLE_H

#include "antenna/items.h"

void et_antenna_settle(EtItem *first, EtBand band);

#endif
