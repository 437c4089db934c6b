/* One antenna's items to its size. */
#ifndef ET_ANTENNA_SIZE_H
#define ET_ANTENNA_SIZE_H

#include "antenna/items.h"

/* The antenna that the items from `first` up to `end` describe. */
EtAntenna et_antenna_measure(const EtItem *first, const EtItem *end, EtBand band);
/* Equal, but for rounding. */
bool et_is_near(double a, double b);

#endif
