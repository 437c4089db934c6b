/* What we use of GNU's C library that Windows' lacks. Every file is compiled with this before it.
 */
#ifndef ET_OS_WINDOWS_GNU_H
#define ET_OS_WINDOWS_GNU_H

#include <math.h>
#include <stdlib.h>

void *memmem(const void *bytes, size_t length, const void *part, size_t part_length);
char *strcasestr(const char *text, const char *part);
char *strchrnul(const char *text, int letter);
char *strsep(char **rest, const char *separators);

/* GNU's keeps equal items in their order, and results must be the same on both. */
void et_stable_sort(void *items, size_t count, size_t size,
                    int (*compare)(const void *, const void *));
#define qsort et_stable_sort

/* MinGW's own draws a warning about a conversion that never happens. */
#undef isfinite
#define isfinite __builtin_isfinite

#endif
