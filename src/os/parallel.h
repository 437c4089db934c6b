#ifndef ET_OS_PARALLEL_H
#define ET_OS_PARALLEL_H

#include "emetrophy/base.h"

typedef void (*EtParallelStep)(size_t index, gpointer data);

/* Calls `step` for each index below `count`, on all cores and in the caller's language. The order
 * is any, so a step may write only what belongs to its index. */
void et_in_parallel(size_t count, EtParallelStep step, gpointer data);

#endif
