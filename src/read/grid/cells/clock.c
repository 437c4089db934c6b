#include "read/grid/cells/clock.h"

#include "emetrophy/radio.h"

#include <math.h>
#include <string.h>

enum { LONGEST_CLOCK = 40, NOON = 12, DAY_SECONDS = ET_DAY * 60 };

typedef struct {
    int value, digits;
} ClockNumber;

static bool take(const char **at, const char *const *words) {
    const char *start = *at + strspn(*at, " ");
    for (; *words != NULL; words++) {
        size_t length = strlen(*words);
        if (g_ascii_strncasecmp(start, *words, length) == 0) {
            *at = start + length + strspn(start + length, " ");
            return true;
        }
    }
    return false;
}
#define TAKE(at, ...) take(at, (const char *const[]){__VA_ARGS__, NULL})

static ClockNumber take_number(const char **at) {
    enum { MOST_DIGITS = 7 };
    ClockNumber number = {0};
    for (; g_ascii_isdigit(**at); (*at)++, number.digits++) {
        number.value = number.digits < MOST_DIGITS ? number.value * 10 + **at - '0' : number.value;
    }
    return number;
}

static int minutes_of(int hour, int minute) {
    return minute < ET_HOUR && hour * ET_HOUR + minute <= ET_DAY ? hour * ET_HOUR + minute : -1;
}

static EtClock exactly(int minutes) {
    return (EtClock){minutes >= 0 ? ET_CLOCK_EXACT : ET_CLOCK_NONE, minutes};
}

static int minutes_of_days(double days) { return (int)(llround(days * DAY_SECONDS) / 60); }

static EtClock of_digits(ClockNumber number) {
    static const EtClockKind KINDS[] = {ET_CLOCK_NONE,   ET_CLOCK_SHORT,  ET_CLOCK_SHORT,
                                        ET_CLOCK_DIGITS, ET_CLOCK_DIGITS, ET_CLOCK_SECONDS,
                                        ET_CLOCK_SECONDS};
    bool fits = number.digits < (int)G_N_ELEMENTS(KINDS);
    return (EtClock){fits ? KINDS[number.digits] : ET_CLOCK_NONE, number.value};
}

/* 1739 as a number's format may show it: "1739.0" or "1,739". */
static ClockNumber take_formatted_number(const char **at) {
    ClockNumber number = take_number(at);
    size_t digits =
        **at != '\0' && strchr(".,' ", **at) != NULL ? strspn(*at + 1, "0123456789") : 0;
    if (number.digits > 2 && digits > 0 && strspn(*at + 1, "0") == digits) {
        *at += 1 + digits;
    } else if (number.digits == 1 && number.value > 0 && digits == 3) {
        (*at)++;
        number = (ClockNumber){number.value * 1000 + take_number(at).value, 4};
    }
    return number;
}

static EtClock take_clock(const char **at) {
    ClockNumber hour = take_formatted_number(at);
    const char *mark = *at;
    bool pointed = *mark == '.' || *mark == ',';
    if (hour.digits == 0 || hour.digits > 2 ||
        !(TAKE(at, ":", ".", ",", ";", "h", "ч", "'", "時") || (*mark == '-' && TAKE(at, "-")) ||
          (*mark == 'u' && g_ascii_isdigit(mark[1]) && TAKE(at, "u")) ||
          (*mark == ' ' && g_ascii_isdigit(mark[1]) && TAKE(at, "")))) {
        return of_digits(hour);
    }
    ClockNumber minute = take_number(at);
    bool has_seconds = g_ascii_isdigit((*at)[**at != '\0']) && TAKE(at, ":", ".");
    if (has_seconds && take_number(at).value >= 60) {
        return exactly(-1);
    }
    if (has_seconds && TAKE(at, ".", ",")) {
        take_number(at);
    }
    if (pointed && !has_seconds && minute.digits > 0) {
        double value = hour.value + minute.value / pow(10, MIN(minute.digits, 7));
        return (EtClock){minute.digits <= 2 ? ET_CLOCK_POINT
                         : hour.value == 0  ? ET_CLOCK_FRACTION
                                            : ET_CLOCK_NONE,
                         value};
    }
    bool whole_hour = minute.digits == 0 && *mark != '-' && !pointed;
    bool has_minutes = minute.digits == 2 || (minute.digits == 1 && *mark != '-');
    return exactly(whole_hour || has_minutes ? minutes_of(hour.value, minute.value) : -1);
}

static EtClock on_twelve_hour_dial(EtClock clock, bool afternoon) {
    int minutes = clock.kind == ET_CLOCK_SHORT ? (int)clock.value * ET_HOUR
                                               : et_clock_in_column(clock, &(EtClockColumn){0});
    if (minutes >= (NOON + 1) * ET_HOUR) {
        return exactly(afternoon && minutes <= ET_DAY ? minutes : -1);
    }
    return exactly(minutes < 0 ? -1 : minutes % (NOON * ET_HOUR) + afternoon * NOON * ET_HOUR);
}

EtClock et_clock_scan(const char *text) {
    if (strnlen(text, LONGEST_CLOCK) == LONGEST_CLOCK) {
        return exactly(-1);
    }
    g_autofree char *plain =
        g_str_is_ascii(text) ? NULL : g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    const char *at = plain != NULL ? plain : text;
    at += strspn(at, " \t'");
    if (!g_ascii_isdigit(*at)) {
        TAKE(&at, "kl.", "klo", "kl", "ore", "h", "um", "godz.", "ca.", "~", "utc");
    }
    bool morning = TAKE(&at, "午前");
    bool afternoon = TAKE(&at, "午後");
    EtClock clock = take_clock(&at);
    if (*at != '\0' && TAKE(&at, "-", "–", "~", "/") && take_clock(&at).kind != clock.kind) {
        return exactly(-1); /* of "21:35-21:50" the start counts */
    }
    if (*at == '\0' && !morning && !afternoon) {
        return clock;
    }
    TAKE(&at, "分", "мин", "min");
    morning |= TAKE(&at, "am", "a.m.", "a. m.");
    afternoon |= TAKE(&at, "pm", "p.m.", "p. m.");
    TAKE(&at, "hrs", "hs", "h", "uhr", "uur");
    TAKE(&at, "utc", "(utc)", "gmt", "ut", "tu", "z", "+00:00", "+0000");
    if (at[strspn(at, " \t\r\n")] != '\0') {
        return exactly(-1);
    }
    return morning || afternoon ? on_twelve_hour_dial(clock, afternoon) : clock;
}

/* A cell shown as a time keeps what was typed into it, be it 2135 or 21.35. */
static EtClock of_time_cell(double days) {
    enum { MOST_DAYS_SHOWN = 3, FIRST_DATE = 10000 };
    if (days <= 1) {
        return exactly(minutes_of_days(days));
    }
    bool typed = days >= MOST_DAYS_SHOWN || fabs(days * 100 - round(days * 100)) < 1e-9;
    if (typed && days < FIRST_DATE) {
        char text[G_ASCII_DTOSTR_BUF_SIZE];
        return et_clock_scan(g_ascii_formatd(text, sizeof text, "%.10g", days));
    }
    return exactly(minutes_of_days(days - floor(days)));
}

EtClock et_clock_of_cell(const EtCell *cell) {
    if (cell == NULL || !(cell->number >= 0 && cell->number < INT32_MAX)) {
        return exactly(-1);
    }
    if (cell->kind == ET_CELL_DATE && cell->number != floor(cell->number)) {
        return exactly(minutes_of_days(cell->number - floor(cell->number)));
    }
    bool is_real = cell->kind == ET_CELL_TIME || cell->kind == ET_CELL_DATE;
    return is_real ? of_time_cell(cell->number) : et_clock_scan(cell->text);
}

static EtClockKind usual_kind(const EtClockColumn *column) {
    EtClockKind usual = ET_CLOCK_DIGITS;
    for (EtClockKind kind = ET_CLOCK_EXACT; kind < ET_CLOCK_KINDS; kind++) {
        if (kind != ET_CLOCK_SHORT && column->counts[kind] > column->counts[usual]) {
            usual = kind;
        }
    }
    return usual;
}

int et_clock_in_column(EtClock clock, const EtClockColumn *column) {
    EtClockKind usual = usual_kind(column);
    int whole = (int)clock.value;
    bool of_day = column->counts[ET_CLOCK_FRACTION] > 0 && usual != ET_CLOCK_DIGITS;
    if (clock.kind == ET_CLOCK_NONE || clock.kind == ET_CLOCK_EXACT) {
        return clock.kind == ET_CLOCK_EXACT ? whole : -1;
    }
    if (clock.kind == ET_CLOCK_FRACTION || (of_day && clock.value <= 1)) {
        return minutes_of_days(clock.value);
    }
    /* Among times like 1739, 10.0 is ten past midnight. */
    bool is_whole = clock.value == whole && usual == ET_CLOCK_DIGITS && column->counts[usual] > 0;
    if ((clock.kind == ET_CLOCK_POINT && !is_whole) ||
        (clock.kind == ET_CLOCK_SHORT && usual == ET_CLOCK_POINT)) {
        return minutes_of(whole, (int)lround((clock.value - whole) * 100));
    }
    if (clock.kind == ET_CLOCK_SECONDS || usual == ET_CLOCK_SECONDS) {
        return whole % 100 < 60 ? minutes_of(whole / 10000, whole / 100 % 100) : -1;
    }
    /* Among times like 21:35, a bare 21 may be the hour or the minute. */
    bool unclear = clock.kind == ET_CLOCK_SHORT && usual != ET_CLOCK_DIGITS && whole > 0 &&
                   whole <= ET_DAY / ET_HOUR;
    return unclear ? -1 : minutes_of(whole / 100, whole % 100);
}

bool et_text_is_time(const char *text) {
    static const char *const BANDS[] = {"1296", "2304", "2320", "2400", NULL};
    return strnlen(text, 4) == 4 && g_ascii_isdigit(*text) && !g_strv_contains(BANDS, text) &&
           et_clock_in_column(et_clock_scan(text), &(EtClockColumn){0}) >= 0;
}
