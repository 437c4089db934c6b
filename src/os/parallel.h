#ifndef ET_OS_PARALLEL_H
#define ET_OS_PARALLEL_H

#include "emetrophy/base.h"

typedef void (*EtParallelStep)(size_t index, gpointer data);

/* Calls `step` for each index below `count`, on all cores and in the caller's language. The order
 * is any, so a step may write only what belongs to its index. */
void et_in_parallel(size_t count, EtParallelStep step, gpointer data);

typedef void (*EtParallelShare)(size_t first, size_t end, gpointer data);

/* The same for light steps, or those with something to set up: each core gets one run of indexes.
 */
void et_in_shares(size_t count, EtParallelShare share, gpointer data);

#endif
