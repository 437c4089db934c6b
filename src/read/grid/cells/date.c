/* One cell's text to the days that it could mean. */
#include "read/grid/cells/date.h"

#include "read/grid/words/vocabulary.h"

#include <string.h>

enum { LONGEST_DATE = 64, MOST_NUMBERS = 6, MOST_DIGITS = 8, LEAP_YEAR = 2000 };
enum { FIRST_YEAR = 1950, LAST_YEAR = 2099, FIRST_SERIAL = 30000, LAST_SERIAL = 73050 };
enum { SERIAL_OF_1970 = 25569, YEAR_BEFORE_REIWA = 2018 };

typedef struct {
    int value, digits;
    const char *start;
    char after;
} DateNumber;

typedef struct {
    DateNumber numbers[MOST_NUMBERS];
    int count;
    int month, numbers_before_month, weekday;
} Parts;

static bool take_word(Parts *parts, const char **at) {
    const char *start = *at;
    while (g_unichar_isalpha(g_utf8_get_char(*at))) {
        *at = g_utf8_next_char(*at);
    }
    EtCalendarWord word = et_vocabulary_calendar(start, (size_t)(*at - start));
    /* "4.X.2020" is in October, but "4 x 12" is an antenna. */
    if (*at == start + 1 && g_ascii_toupper(*start) == 'X' && **at != '.' && **at != '-' &&
        **at != '/' && **at != '\0') {
        return false;
    }
    if (word.month != 0) {
        parts->month = word.month;
        parts->numbers_before_month = parts->count;
    }
    parts->weekday = word.weekday != 0 ? word.weekday : parts->weekday;
    return word.known;
}

static bool take_parts(const char *at, Parts *parts) {
    while (*at != '\0') {
        if (g_ascii_isdigit(*at)) {
            size_t digits = strspn(at, "0123456789");
            if (parts->count == MOST_NUMBERS || (digits > MOST_DIGITS && parts->count == 0)) {
                return false;
            }
            int value = digits > MOST_DIGITS ? 0 : (int)g_ascii_strtoll(at, NULL, 10);
            parts->numbers[parts->count++] = (DateNumber){value, (int)digits, at, at[digits]};
            at += digits;
        } else if (!g_unichar_isalpha(g_utf8_get_char(at))) {
            at = g_utf8_next_char(at);
        } else if (!take_word(parts, &at)) {
            return false;
        }
    }
    return true;
}

static int year_of(int value, int digits) {
    if (digits == 2) {
        return value + (value + 1900 < FIRST_YEAR + 20 ? 2000 : 1900);
    }
    return digits == 4 && value >= FIRST_YEAR && value <= LAST_YEAR ? value : -1;
}

static void offer(EtDate *date, EtOrder order, int year, int month, int day) {
    if (year >= 0 && month >= 1 && month <= 12 &&
        et_time_new((EtCivilTime){year != 0 ? year : LEAP_YEAR, month, day, 0, 0}) != ET_NO_TIME) {
        date->days[order] = (EtDay){(int16_t)year, (int8_t)month, (int8_t)day};
        date->valid = true;
    }
}

static void offer_in_any_order(EtDate *date, int year, int month, int day) {
    for (EtOrder order = 0; order < ET_ORDER_COUNT; order++) {
        offer(date, order, year, month, day);
    }
}

static void offer_pair(EtDate *date, int year, int first, int second) {
    offer(date, ET_ORDER_DAY_FIRST, year, second, first);
    offer(date, ET_ORDER_MONTH_FIRST, year, first, second);
}

/* Each of these three returns how many numbers the date took; the rest are its time. */
static int read_named(EtDate *date, const Parts *parts) {
    const DateNumber *n = parts->numbers;
    int year = parts->count > 1 ? year_of(n[1].value, n[1].digits) : -1;
    date->unmistakable = true;
    if (parts->numbers_before_month > 1) {
        return parts->count;
    }
    if (n[0].digits == 4) {
        offer_in_any_order(date, year_of(n[0].value, 4), parts->month, n[1].value);
        return 2;
    }
    bool starts_time = parts->count == 3 && n[1].digits == 2 && n[1].after == '.';
    bool has_year = year > 0 && !starts_time;
    offer_in_any_order(date, has_year ? year : 0, parts->month, n[0].value);
    if (has_year && n[1].digits == 2 && parts->numbers_before_month == 1) {
        offer(date, ET_ORDER_YEAR_FIRST, year_of(n[0].value, n[0].digits), parts->month,
              n[1].value);
    }
    return 1 + has_year;
}

static int read_run_together(EtDate *date, const Parts *parts) {
    const DateNumber *n = parts->numbers;
    int value = n->value;
    if (n->digits <= 4) {
        offer_pair(date, 0, value / 100, value % 100);
        return 1;
    }
    int year_digits = n->digits > 6 ? 4 : 2;
    int scale = n->digits > 6 ? 10000 : 100;
    offer_pair(date, year_of(value % scale, year_digits), value / scale / 100, value / scale % 100);
    offer(date, ET_ORDER_YEAR_FIRST, year_of(value / 10000, n->digits - 4), value / 100 % 100,
          value % 100);
    date->unmistakable = n->digits == MOST_DIGITS;
    if (value < FIRST_SERIAL || value > LAST_SERIAL || n->digits != 5) {
        return 1;
    }
    EtCivilTime civil = et_time_civil((value - SERIAL_OF_1970) * ET_DAY);
    offer(date, ET_ORDER_SERIAL, civil.year, civil.month, civil.day);
    if (parts->count == 2 && (n->after == '.' || n->after == ',')) {
        g_autofree char *fraction = g_strconcat("0.", n[1].start, "00", NULL);
        date->clock = et_clock_scan(fraction);
        return 2;
    }
    return 1;
}

static int read_numbers(EtDate *date, const Parts *parts, const char *text) {
    const DateNumber *n = parts->numbers;
    bool japanese = strstr(text, "月") != NULL;
    bool joined =
        n[1].after != ' ' && n[1].after != '\0' && n[2].start != NULL &&
        (japanese ? strstr(text, "年") != NULL : n[2].start[-1] != ' ' || n[2].after != '.');
    bool three = parts->count >= 3 && (joined || n[0].digits == 4 || n[0].after == ' ' ||
                                       (year_of(n[2].value, 4) > 0 && parts->count > 3));
    date->dotted = n[0].after == '.';
    date->unmistakable = three || japanese || n[0].after == '/';
    if (three && (g_ascii_toupper(text[0]) == 'R' || g_str_has_prefix(text, "令和"))) {
        offer_in_any_order(date, YEAR_BEFORE_REIWA + n[0].value, n[1].value, n[2].value);
    } else if (three && (n[0].digits == 4 || japanese)) {
        offer_in_any_order(date, year_of(n[0].value, n[0].digits), n[1].value, n[2].value);
    } else if (three) {
        offer_pair(date, year_of(n[2].value, n[2].digits), n[0].value, n[1].value);
        offer(date, ET_ORDER_YEAR_FIRST, year_of(n[0].value, n[0].digits), n[1].value, n[2].value);
    } else if (japanese) {
        offer_in_any_order(date, 0, n[0].value, n[1].value);
    } else {
        offer_pair(date, 0, n[0].value, n[1].value);
    }
    return 2 + three;
}

static int read_day_alone(EtDate *date, const Parts *parts) {
    int day = parts->numbers[0].value;
    date->valid = parts->count == 0 ? parts->weekday != 0 : day >= 1 && day <= 31;
    date->weekday = parts->count == 0 ? parts->weekday : 0;
    for (EtOrder order = 0; date->valid && order < ET_ORDER_COUNT; order++) {
        date->days[order].day = (int8_t)day;
    }
    return 1;
}

/* Reads a time like 21:35 or 21h35, wherever it stands, and blanks it out. */
static bool take_marked_clock(char *text, EtClock *clock) {
    char *mark = text;
    while (*mark != '\0' && !(mark > text && g_ascii_isdigit(mark[-1]) &&
                              ((strchr(":hH", *mark) != NULL && g_ascii_isdigit(mark[1])) ||
                               g_str_has_prefix(mark, "時")))) {
        mark++;
    }
    if (*mark == '\0') {
        return true;
    }
    char *start = mark - 1 - (mark - 1 > text && g_ascii_isdigit(mark[-2]));
    size_t length = start == text ? strcspn(start, " ") : strlen(start);
    g_autofree char *part = g_strndup(start, length);
    memset(start, ' ', length);
    *clock = et_clock_scan(part);
    return clock->kind != ET_CLOCK_NONE;
}

EtDate et_date_scan(const char *text) {
    EtDate date = {0};
    if (strnlen(text, LONGEST_DATE) == LONGEST_DATE) {
        return date;
    }
    g_autofree char *plain =
        g_str_is_ascii(text) ? g_strdup(text) : g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    Parts parts = {0};
    size_t digits = plain != NULL ? strspn(plain, "0123456789") : 0;
    if (digits == MOST_DIGITS + 4 || digits == MOST_DIGITS + 6) { /* 202004042135 */
        g_autofree char *run_together = plain;
        plain = g_strdup_printf("%.*s %s", MOST_DIGITS, run_together, run_together + MOST_DIGITS);
    }
    if (plain == NULL || !take_marked_clock(g_strstrip(plain), &date.clock) ||
        !take_parts(plain, &parts) || (plain[0] == '-' && parts.count == 1)) {
        return date;
    }
    const DateNumber *first = parts.numbers;
    bool apart = first->digits == 4 && parts.count >= 3 && year_of(first->value, 4) > 0;
    int taken = parts.month != 0              ? read_named(&date, &parts)
                : first->digits > 2 && !apart ? read_run_together(&date, &parts)
                : parts.count >= 2            ? read_numbers(&date, &parts, plain)
                                              : read_day_alone(&date, &parts);
    if (taken < parts.count) {
        date.valid &= date.clock.kind == ET_CLOCK_NONE;
        date.clock = et_clock_scan(parts.numbers[taken].start);
        date.valid &= date.clock.kind != ET_CLOCK_NONE;
    }
    date.unmistakable &= date.valid;
    return date;
}

EtDate et_date_of_cell(const EtCell *cell) {
    if (cell == NULL) {
        return (EtDate){0};
    }
    bool is_date =
        cell->kind == ET_CELL_DATE && cell->number >= FIRST_SERIAL && cell->number <= LAST_SERIAL;
    if (!is_date && (cell->kind == ET_CELL_DATE || cell->kind == ET_CELL_TIME)) {
        /* What was typed, such as the day alone, whatever the cell shows for it. */
        char text[G_ASCII_DTOSTR_BUF_SIZE];
        return et_date_scan(g_ascii_formatd(text, sizeof text, "%.12g", cell->number));
    }
    EtDate date = et_date_scan(cell->text);
    date.from_cell = is_date;
    return date;
}
