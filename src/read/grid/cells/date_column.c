/* Settles the order of day and month, and a missing year, for a whole column. */
#include "read/grid/cells/date.h"

#include <string.h>

/* No session is longer, so a column that spans more is unlikely to be read right. */
enum { LONGEST_SESSION = 3 * ET_DAY, MOST_DAYS_SEARCHED = 62 };

static EtTime start_of_day(EtTime time) { return time - (time % ET_DAY + ET_DAY) % ET_DAY; }

bool et_day_is_in_session(const EtReadHints *hints, EtTime day) {
    for (size_t i = 0; day != ET_NO_TIME && i < hints->period_count; i++) {
        EtPeriod period = hints->periods[i];
        if (day >= start_of_day(period.start) && day < period.end) {
            return true;
        }
    }
    return false;
}

static EtTime day_of(int year, int month, int day) {
    return et_time_new((EtCivilTime){year, month, day, 0, 0});
}

/* The one day of the sessions that has this day of the month, or of the week. */
static EtTime session_day(const EtReadHints *hints, int day, int weekday) {
    enum { WEEKDAY_OF_1970 = 4 };
    EtTime found = ET_NO_TIME;
    for (size_t i = 0; i < hints->period_count; i++) {
        EtTime at = start_of_day(hints->periods[i].start);
        for (int n = 0; at < hints->periods[i].end && n < MOST_DAYS_SEARCHED; at += ET_DAY, n++) {
            if (day != 0 ? et_time_civil(at).day != day
                         : (at / ET_DAY + WEEKDAY_OF_1970 - 1) % 7 + 1 != weekday) {
                continue;
            }
            if (found != ET_NO_TIME && found != at) {
                return ET_NO_TIME;
            }
            found = at;
        }
    }
    return found;
}

static EtTime day_without_year(EtDateColumn *column, EtDay day) {
    const EtReadHints *hints = column->hints;
    for (size_t i = 0; i < hints->period_count; i++) {
        EtTime time = day_of(et_time_civil(hints->periods[i].start).year, day.month, day.day);
        if (et_day_is_in_session(column->hints, time)) {
            return time;
        }
    }
    int year = column->year;
    if (year == 0 && hints->period_count > 0) {
        year = et_time_civil(hints->periods[0].start).year;
    }
    return day_of(year, day.month, day.day);
}

EtTime et_date_in_order(const EtDate *date, EtOrder order, EtDateColumn *column) {
    EtDay day = date->days[order];
    if (day.year != 0) {
        return day_of(day.year, day.month, day.day);
    }
    if (day.day == 0 && date->weekday == 0) {
        return ET_NO_TIME;
    }
    column->used_hints = true;
    return day.month != 0 ? day_without_year(column, day)
                          : session_day(column->hints, day.day, date->weekday);
}

bool et_dates_are_alike(const EtDate *a, const EtDate *b) {
    return memcmp(a->days, b->days, sizeof a->days) == 0 && a->weekday == b->weekday &&
           a->from_cell == b->from_cell && a->valid == b->valid &&
           a->unmistakable == b->unmistakable;
}

static bool repeats(const EtDate *dates, size_t index) {
    return index > 0 && et_dates_are_alike(&dates[index], &dates[index - 1]);
}

typedef struct {
    size_t read, in_session;
    EtTime first, last;
} Fit;

static Fit fit_of(EtDateColumn *column, EtOrder order, const EtDate *dates, size_t count) {
    Fit fit = {.first = INT32_MAX, .last = 0};
    EtTime day = ET_NO_TIME;
    for (size_t i = 0; i < count; i++) {
        day = repeats(dates, i) ? day : et_date_in_order(&dates[i], order, column);
        if (day != ET_NO_TIME) {
            fit.read++;
            fit.in_session += et_day_is_in_session(column->hints, day);
            fit.first = MIN(fit.first, day);
            fit.last = MAX(fit.last, day);
        }
    }
    return fit;
}

static bool is_compact(Fit fit) { return (int64_t)fit.last - fit.first <= LONGEST_SESSION; }

/* Above 0 if `a` is the better order, 0 if nothing in the dates tells. */
static int compare_orders(const EtDateColumn *column, const Fit *fits, EtOrder a, EtOrder b) {
    size_t merit_a = fits[a].read + fits[a].in_session;
    size_t merit_b = fits[b].read + fits[b].in_session;
    if (merit_a != merit_b) {
        return merit_a > merit_b ? 1 : -1;
    }
    if (column->titled == a || column->titled == b) {
        return column->titled == a ? 1 : -1;
    }
    return is_compact(fits[a]) - is_compact(fits[b]);
}

static const EtDate *first_difference(EtDateColumn *column, EtOrder a, EtOrder b,
                                      const EtDate *dates, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (repeats(dates, i)) {
            continue;
        }
        EtTime in_a = et_date_in_order(&dates[i], a, column);
        EtTime in_b = et_date_in_order(&dates[i], b, column);
        if (in_a != in_b && in_a != ET_NO_TIME && in_b != ET_NO_TIME) {
            return &dates[i];
        }
    }
    return NULL;
}

static EtTime swapped_day(const EtDate *date) {
    EtDay day = date->days[0];
    return day_of(day.year, day.day, day.month);
}

/* An American Excel takes a typed 5/4/20 for the fourth of May, and shows it as it was typed. */
static bool fits_only_swapped(EtDateColumn *column, const EtDate *dates, size_t count) {
    bool any = false;
    bool all = true;
    for (size_t i = 0; i < count; i++) {
        if (repeats(dates, i)) {
            continue;
        }
        EtTime swapped = dates[i].from_cell ? swapped_day(&dates[i]) : ET_NO_TIME;
        EtTime day = et_date_in_order(&dates[i], column->order, column);
        if (dates[i].from_cell && !et_day_is_in_session(column->hints, day)) {
            column->used_hints |= swapped != ET_NO_TIME;
            any = true;
        }
        all &= !dates[i].from_cell || et_day_is_in_session(column->hints, swapped);
    }
    return any && all;
}

/* Excel gives a typed 4/4 the year in which it is typed. */
static int year_that_fits(EtDateColumn *column, const EtDate *dates, size_t count) {
    int year =
        column->hints->period_count == 1 ? et_time_civil(column->hints->periods->start).year : 0;
    for (size_t i = 0; year != 0 && i < count; i++) {
        EtDay day = dates[i].days[0];
        if (!dates[i].from_cell || day.year <= year ||
            !et_day_is_in_session(column->hints, day_of(year, day.month, day.day))) {
            return 0;
        }
    }
    return year;
}

void et_dates_settle(EtDateColumn *column, const EtDate *dates, size_t count) {
    Fit fits[ET_ORDER_COUNT];
    for (size_t i = 0; i < count; i++) {
        if (dates[i].days[0].year != 0 && dates[i].unmistakable) {
            column->year = dates[i].days[0].year;
        }
    }
    column->order = 0;
    for (EtOrder order = 0; order < ET_ORDER_COUNT; order++) {
        fits[order] = fit_of(column, order, dates, count);
        int better = compare_orders(column, fits, order, column->order);
        if (order > 0 && (better > 0 || (better == 0 && order == ET_ORDER_SERIAL))) {
            column->order = order;
        }
    }
    for (EtOrder order = 0; order < ET_ORDER_COUNT; order++) {
        const EtDate *other = first_difference(column, column->order, order, dates, count);
        column->used_hints |= other != NULL;
        if (other != NULL && !other->dotted && order == ET_ORDER_MONTH_FIRST &&
            compare_orders(column, fits, order, column->order) == 0) {
            column->unclear = other;
        }
    }
    column->true_year = year_that_fits(column, dates, count);
    column->swapped = fits_only_swapped(column, dates, count);
}

EtTime et_date_day(const EtDate *date, EtDateColumn *column) {
    if (column->true_year != 0) {
        return day_of(column->true_year, date->days[0].month, date->days[0].day);
    }
    if (column->swapped && date->from_cell) {
        return swapped_day(date);
    }
    EtTime day = et_date_in_order(date, column->order, column);
    /* A date unlike the rest of its column counts if it has one meaning, or one in the session. */
    size_t meanings = 0;
    EtTime only = ET_NO_TIME;
    for (EtOrder order = 0; day == ET_NO_TIME && order < ET_ORDER_COUNT; order++) {
        EtTime other = et_date_in_order(date, order, column);
        column->used_hints |= other != ET_NO_TIME;
        day = et_day_is_in_session(column->hints, other) ? other : ET_NO_TIME;
        /* But 31/4/20 is a slip, and not a day of 2031. */
        other = order == ET_ORDER_YEAR_FIRST ? ET_NO_TIME : other;
        meanings += other != ET_NO_TIME && other != only;
        only = other != ET_NO_TIME ? other : only;
    }
    return day == ET_NO_TIME && meanings == 1 && date->unmistakable ? only : day;
}
