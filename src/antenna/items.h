/* An antenna text as a row of items. */
#ifndef ET_ANTENNA_ITEMS_H
#define ET_ANTENNA_ITEMS_H

#include "antenna/item.h"

/* An array of EtItem that starts and ends with two ET_ITEM_END, so that neighbours can be read. */
GArray *et_antenna_items(const char *text);

double et_antenna_metres(double length, EtUnit unit, EtBand band);
/* Of all its yagis together. */
double et_antenna_whole_metres(const EtAntenna *antenna, EtBand band);

#endif
