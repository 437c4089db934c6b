/* What a number means, by its neighbours: a count, a size, a band, or something else. */
#ifndef ET_ANTENNA_SETTLE_H
#define ET_ANTENNA_SETTLE_H

#include "antenna/items.h"

/* `items` is as et_antenna_items() gives it. Some are changed, and some removed. */
void et_antenna_settle(GArray *items, EtBand band);

#endif
