/* Times of day. What "21" or "0.5" means depends on the rest of its column. */
#ifndef ET_READ_GRID_CELLS_CLOCK_H
#define ET_READ_GRID_CELLS_CLOCK_H

#include "sheet/sheet.h"

typedef enum {
    ET_CLOCK_NONE,
    ET_CLOCK_EXACT,    /* 21:35 */
    ET_CLOCK_SHORT,    /* 35 */
    ET_CLOCK_DIGITS,   /* 2135 */
    ET_CLOCK_SECONDS,  /* 213500 */
    ET_CLOCK_POINT,    /* 21.35 */
    ET_CLOCK_FRACTION, /* 0.899305, of a day */
    ET_CLOCK_KINDS,
} EtClockKind;

typedef struct {
    EtClockKind kind;
    double value; /* minutes if EXACT; else the number as written */
} EtClock;

/* How many of a column's times are of each kind. */
typedef struct {
    size_t counts[ET_CLOCK_KINDS];
} EtClockColumn;

EtClock et_clock_scan(const char *text);
/* `cell` may be NULL. */
EtClock et_clock_of_cell(const EtCell *cell);
/* Whether it is a time even with no title to say so: "2135" or "21.35", but not "559" or "1296". */
bool et_text_is_time(const char *text);
/* From 0 to 1440; -1 if it is no time, or an unclear one in that column. */
int et_clock_in_column(EtClock clock, const EtClockColumn *column);

#endif
