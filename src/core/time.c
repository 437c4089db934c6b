#include "base/text.h"
#include "emetrophy/radio.h"

#include <string.h>

enum { FIRST_YEAR = 1900, LAST_YEAR = 2199, JULIAN_OF_1970 = 719163 };

EtTime et_time_new(EtCivilTime civil) {
    bool ends_day = civil.hour == 24 && civil.minute == 0;
    if (civil.year < FIRST_YEAR || civil.year > LAST_YEAR || civil.month < 1 || civil.month > 12 ||
        civil.day < 1 || civil.day > 31 || civil.hour < 0 || (civil.hour > 23 && !ends_day) ||
        civil.minute < 0 || civil.minute > 59 ||
        !g_date_valid_dmy((GDateDay)civil.day, (GDateMonth)civil.month, (GDateYear)civil.year)) {
        return ET_NO_TIME;
    }
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, (GDateDay)civil.day, (GDateMonth)civil.month, (GDateYear)civil.year);
    int days = (int)g_date_get_julian(&date) - JULIAN_OF_1970;
    return days * ET_DAY + civil.hour * ET_HOUR + civil.minute;
}

EtCivilTime et_time_civil(EtTime time) {
    int64_t since_year_one = MAX((int64_t)time + (int64_t)JULIAN_OF_1970 * ET_DAY, ET_DAY);
    int minutes = (int)(since_year_one % ET_DAY);
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, (guint32)(since_year_one / ET_DAY));
    return (EtCivilTime){g_date_get_year(&date), (int)g_date_get_month(&date),
                         g_date_get_day(&date), minutes / ET_HOUR, minutes % ET_HOUR};
}

static bool take_digits(const char **at, int count, int *value) {
    *value = 0;
    for (int i = 0; i < count; i++, (*at)++) {
        if (!g_ascii_isdigit(**at)) {
            return false;
        }
        *value = *value * 10 + (**at - '0');
    }
    return true;
}

static bool take_one_of(const char **at, const char *marks) {
    bool found = **at != '\0' && strchr(marks, **at) != NULL;
    *at += found;
    return found;
}

static bool take_clock(const char **at, EtCivilTime *civil) {
    if (!take_one_of(at, "Tt ") || !take_digits(at, 2, &civil->hour)) {
        return false;
    }
    take_one_of(at, ":");
    int second = 0;
    if (!take_digits(at, 2, &civil->minute) ||
        (take_one_of(at, ":") && !take_digits(at, 2, &second))) {
        return false;
    }
    take_one_of(at, "Zz");
    return second < 60;
}

EtTime et_time_parse(const char *text, bool *whole_day) {
    EtCivilTime civil = {0};
    const char *at = text;
    if (!take_digits(&at, 4, &civil.year) || !take_one_of(&at, "-") ||
        !take_digits(&at, 2, &civil.month) || !take_one_of(&at, "-") ||
        !take_digits(&at, 2, &civil.day)) {
        return ET_NO_TIME;
    }
    if (whole_day != NULL) {
        *whole_day = *at == '\0';
    }
    if (*at != '\0' && (!take_clock(&at, &civil) || *at != '\0')) {
        return ET_NO_TIME;
    }
    return et_time_new(civil);
}

EtTime et_time_parse_end(const char *text, bool *whole_day) {
    bool own = false;
    whole_day = whole_day != NULL ? whole_day : &own;
    EtTime time = et_time_parse(text, whole_day);
    return time != ET_NO_TIME && *whole_day ? time + ET_DAY : time;
}

EtTimeText et_time_text(EtTime time, EtTimeStyle style) {
    EtTimeText result = {""};
    if (time == ET_NO_TIME) {
        return result;
    }
    static const char AFTER_DATE[] = {[ET_TIME_ISO] = 'T',
                                      [ET_TIME_READABLE] = ' ',
                                      [ET_TIME_DATE] = '\0',
                                      [ET_TIME_ENDING] = ' '};
    EtCivilTime civil = et_time_civil(time);
    if (style == ET_TIME_ENDING && time % ET_DAY == 0) {
        civil = et_time_civil(time - ET_DAY);
        civil.hour = ET_DAY / ET_HOUR;
    }
    char *at = result.text;
    if (style != ET_TIME_CLOCK) {
        at = et_put_digits(at, civil.year, 4, '-');
        at = et_put_digits(at, civil.month, 2, '-');
        at = et_put_digits(at, civil.day, 2, AFTER_DATE[style]);
    }
    if (style != ET_TIME_DATE) {
        at = et_put_digits(at, civil.hour, 2, ':');
        et_put_digits(at, civil.minute, 2, style == ET_TIME_ISO ? 'Z' : '\0');
    }
    return result;
}

EtTime et_time_from_stamp(int64_t stamp) {
    return (EtTime)CLAMP(stamp / G_TIME_SPAN_MINUTE, INT32_MIN / 2, INT32_MAX / 2);
}

bool et_period_holds(EtPeriod period, EtTime time) {
    return period.start <= time && time <= period.end;
}
