#ifndef ET_OS_MEMORY_H
#define ET_OS_MEMORY_H

#include <stdlib.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/* For a program that fills much memory and then ends. Left alone, glibc grows a thread's heap by a
 * few pages at a time, and holds up the other cores each time. */
static inline void et_memory_grow_in_strides(void) {
#ifdef __GLIBC__
    mallopt(M_TOP_PAD, 32 * 1024 * 1024);
#endif
}

#endif
