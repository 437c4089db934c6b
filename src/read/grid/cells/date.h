/* Dates. A cell gives every day that it could mean, and its column settles which. */
#ifndef ET_READ_GRID_CELLS_DATE_H
#define ET_READ_GRID_CELLS_DATE_H

#include "emetrophy/read.h"
#include "read/grid/cells/clock.h"

typedef enum {
    ET_ORDER_DAY_FIRST,
    ET_ORDER_MONTH_FIRST,
    ET_ORDER_YEAR_FIRST,
    ET_ORDER_SERIAL, /* a spreadsheet's count of days */
    ET_ORDER_COUNT,
} EtOrder;

/* 0 for what is not written. */
typedef struct {
    int16_t year;
    int8_t month, day;
} EtDay;

typedef struct {
    EtDay days[ET_ORDER_COUNT]; /* all 0 where that order makes no date */
    int weekday;                /* or 0 */
    EtClock clock;              /* the time in the same cell */
    bool valid;
    bool unmistakable; /* no time or count is written like this */
    bool dotted;       /* 4.5.20, which nobody writes month first */
    bool from_cell;    /* a spreadsheet program chose the order */
} EtDate;

EtDate et_date_scan(const char *text);
/* `cell` may be NULL. */
EtDate et_date_of_cell(const EtCell *cell);

typedef struct {
    const EtReadHints *hints;
    int year;       /* for dates without one; 0 if unknown */
    EtOrder titled; /* as the column's title says; else ET_ORDER_COUNT */
    /* Set by et_dates_settle(): */
    EtOrder order;
    bool swapped;          /* the date cells fit the session only with day and month swapped */
    int true_year;         /* they fit the one session only in its year; else 0 */
    const EtDate *unclear; /* the first that could as well be read month first */
    bool used_hints;
} EtDateColumn;

/* Whether they mean the same day in any column. */
bool et_dates_are_alike(const EtDate *a, const EtDate *b);
void et_dates_settle(EtDateColumn *column, const EtDate *dates, size_t count);
/* The start of the day; ET_NO_TIME if it is none, or if its year or month cannot be told. */
EtTime et_date_in_order(const EtDate *date, EtOrder order, EtDateColumn *column);
/* The same, as the column was settled. */
EtTime et_date_day(const EtDate *date, EtDateColumn *column);
bool et_day_is_in_session(const EtReadHints *hints, EtTime day);

#endif
