/* The date and time of a QSO in a logger's file, which a person or Excel may have respelled. */
#include "base/i18n.h"
#include "read/reader.h"

#include <string.h>

enum { LAST_YEAR_OF_2000S = 69 };

typedef struct {
    int value, digits; /* a month's name has no digits */
} MomentPart;

typedef struct {
    MomentPart parts[3];
    char mark; /* between them; 0 if they run together */
} WrittenDate;

static MomentPart take_number(const char **at, int most_digits) {
    MomentPart part = {0};
    for (; part.digits < most_digits && g_ascii_isdigit(**at); (*at)++, part.digits++) {
        part.value = part.value * 10 + (**at - '0');
    }
    return part;
}

/* WSJT writes the month in the language of the computer. */
static int take_month_name(const char **at) {
    static const char *const NAMES[] = {"jan gen ene",  "feb fév",     "mar mär mrz",
                                        "apr avr abr",  "may mag mai", "jun giu juin",
                                        "jul lug juil", "aug ago aoû", "sep set",
                                        "oct ott okt",  "nov",         "dec dic dez déc"};
    for (int month = 0; month < (int)G_N_ELEMENTS(NAMES); month++) {
        for (const char *name = NAMES[month]; *name != '\0'; name += *name == ' ') {
            size_t length = strcspn(name, " ");
            if (g_ascii_strncasecmp(*at, name, length) == 0) {
                *at += strcspn(*at, "-/. ");
                *at += **at == '.' && (*at)[1] == '-';
                return month + 1;
            }
            name += length;
        }
    }
    return 0;
}

static bool split_date(const char *text, WrittenDate *date) {
    size_t digits = strspn(text, "0123456789");
    bool run_together = text[digits] == '\0';
    if (run_together && digits != 6 && digits != 8) {
        return false;
    }
    date->mark = '\0';
    for (int i = 0; i < 3; i++) {
        MomentPart *part = &date->parts[i];
        *part = take_number(&text, !run_together ? 4 : i == 0 ? (int)digits - 4 : 2);
        if (part->digits == 0 && (i != 1 || (part->value = take_month_name(&text)) == 0)) {
            return false;
        }
        if (i < 2 && !run_together) {
            date->mark = *text++;
            if (date->mark == '\0' || strchr("-/. ", date->mark) == NULL) {
                return false;
            }
        }
    }
    return *text == '\0';
}

bool et_looks_like_date(const char *text) {
    WrittenDate date;
    return split_date(text, &date);
}

static EtTime day_of(MomentPart year, MomentPart month, MomentPart day) {
    int century = year.digits != 2 ? 0 : year.value <= LAST_YEAR_OF_2000S ? 2000 : 1900;
    return et_time_new((EtCivilTime){century + year.value, month.value, day.value, 0, 0});
}

static bool is_contest_day(const EtReadHints *hints, EtTime day) {
    for (size_t i = 0; i < hints->period_count; i++) {
        if (day > hints->periods[i].start - ET_DAY && day <= hints->periods[i].end) {
            return true;
        }
    }
    return false;
}

/* Of the ways to read a date, the only possible one, or else the only one in the session. */
static EtTime settle_day(EtReader *reader, const WrittenDate *date, bool *ambiguous) {
    const MomentPart *parts = date->parts;
    if (date->mark == '\0' || parts[0].digits == 4) {
        return day_of(parts[0], parts[1], parts[2]);
    }
    bool day_first = parts[1].digits == 0 || date->mark == '.';
    const EtTime readings[] = {
        day_of(parts[2], parts[1], parts[0]),
        day_first ? ET_NO_TIME : day_of(parts[2], parts[0], parts[1]),
        parts[2].digits == 4 ? ET_NO_TIME : day_of(parts[0], parts[1], parts[2]),
    };
    EtTime possible = ET_NO_TIME;
    EtTime in_session = ET_NO_TIME;
    bool several_in_session = false;
    for (size_t i = 0; i < G_N_ELEMENTS(readings); i++) {
        if (readings[i] == ET_NO_TIME) {
            continue;
        }
        *ambiguous |= possible != ET_NO_TIME && possible != readings[i];
        possible = readings[i];
        if (is_contest_day(reader->hints, possible)) {
            several_in_session |= in_session != ET_NO_TIME && in_session != possible;
            in_session = possible;
        }
    }
    reader->file->used_hints |= *ambiguous;
    return !*ambiguous ? possible : several_in_session ? ET_NO_TIME : in_session;
}

static bool take_day(EtReader *reader, const char *text) {
    if (*text != '\0' && strcmp(text, reader->last_date) == 0) {
        return true;
    }
    WrittenDate date;
    bool ambiguous = false;
    EtTime day = split_date(text, &date) ? settle_day(reader, &date, &ambiguous) : ET_NO_TIME;
    if (day == ET_NO_TIME) {
        et_reader_reject(reader,
                         *text == '\0' ? _("the QSO has no date; add it")
                         : ambiguous   ? _("\"%s\" can be read as more than one date; write the "
                                             "year in full, then the month, then the day")
                                       : _("\"%s\" is not a date; write the year, then the month, "
                                             "then the day"),
                         text);
        return false;
    }
    reader->last_day = day;
    g_strlcpy(reader->last_date, strlen(text) < sizeof reader->last_date ? text : "",
              sizeof reader->last_date);
    return true;
}

int et_clock_minutes(const char *text) {
    MomentPart first = take_number(&text, 6);
    int clock = first.digits == 6 ? first.value / 100 : first.value;
    int seconds = first.digits == 6 ? first.value % 100 : 0;
    if (first.digits == 0 || first.digits == 5) {
        return -1;
    }
    if (first.digits <= 2 && (*text == ':' || *text == '.')) {
        text++;
        MomentPart minutes = take_number(&text, 2);
        clock = minutes.digits == 2 ? first.value * 100 + minutes.value : INT16_MAX;
        if (*text == ':' || *text == '.') {
            text++;
            seconds = take_number(&text, 2).value;
        }
    }
    text += *text == 'Z' || *text == 'z';
    return *text == '\0' && clock <= 2400 && clock % 100 < 60 && seconds < 60
               ? clock / 100 * ET_HOUR + clock % 100
               : -1;
}

void et_take_time(EtReader *reader, EtQso *qso, const char *date, const char *clock) {
    int minutes = reader->row.minutes = et_clock_minutes(clock);
    if (!take_day(reader, date)) {
        return;
    }
    reader->row.day = reader->last_day;
    if (minutes < 0) {
        et_reader_reject(reader,
                         *clock == '\0' ? _("the QSO has no time; add it, in UTC")
                                        : _("\"%s\" is not a time; write it as 2135, in UTC"),
                         clock);
    } else {
        qso->time = reader->last_day + minutes;
    }
}
