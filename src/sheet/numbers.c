/* Cells that hold a number, a date or a time, and their text. */
#include "base/text.h"
#include "sheet/builder.h"

#include <math.h>

enum {
    DAY_SECONDS = 24 * 60 * 60,
    JULIAN_OF_DAY_0 = 693594, /* 1899-12-30, as GDate counts */
    DAYS_TO_1904 = 1462,
    LAST_DAY = 2958465, /* 9999-12-31 */
    /* More than any clock time typed as digits, such as 2135: such a time holds a date too. */
    DAYS_OF_A_DATE = 10000,
};

static void put_clock(char *out, int64_t seconds) {
    out = et_put_digits(out, seconds / 3600, 2, ':');
    out = et_put_digits(out, seconds / 60 % 60, 2, ':');
    et_put_digits(out, seconds % 60, 2, '\0');
}

static void put_date(char *out, int64_t seconds) {
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, (guint32)(JULIAN_OF_DAY_0 + seconds / DAY_SECONDS));
    bool has_time = seconds % DAY_SECONDS != 0;
    out = et_put_digits(out, g_date_get_year(&date), 4, '-');
    out = et_put_digits(out, g_date_get_month(&date), 2, '-');
    out = et_put_digits(out, g_date_get_day(&date), 2, has_time ? ' ' : '\0');
    if (has_time) {
        put_clock(out, seconds % DAY_SECONDS);
    }
}

static EtCell number_cell(EtBuilder *builder, EtCellKind kind, double number) {
    if (!isfinite(number)) {
        return (EtCell){.kind = ET_CELL_ERROR, .text = "#NUM!"};
    }
    if (number < 0 || number > LAST_DAY) {
        kind = ET_CELL_NUMBER;
    }
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    if (kind == ET_CELL_DATE) {
        put_date(text, llround(number * DAY_SECONDS));
    } else if (kind == ET_CELL_TIME) {
        put_clock(text, llround(number * DAY_SECONDS));
    } else if (number >= 0 && number < 1e15 && number == floor(number)) {
        et_put_digits(text, (int64_t)number, 1, '\0');
    } else {
        g_ascii_formatd(text, sizeof text, "%.15g", number);
    }
    EtCell cell = et_builder_text(builder, kind, text, strlen(text));
    cell.number = number;
    return cell;
}

EtCell et_builder_number(EtBuilder *builder, EtCellKind shown_as, double number) {
    if (shown_as == ET_CELL_DATE && number > 0 && number < 1) {
        shown_as = ET_CELL_TIME;
    }
    bool holds_date = (shown_as == ET_CELL_DATE && number >= 0) ||
                      (shown_as == ET_CELL_TIME && number > DAYS_OF_A_DATE);
    if (builder->counts_from_1904 && holds_date && number <= LAST_DAY - DAYS_TO_1904) {
        number += DAYS_TO_1904;
    }
    return number_cell(builder, shown_as, number);
}

EtCell et_builder_iso_date(EtBuilder *builder, const char *text) {
    bool has_date = strlen(text) >= 10 && text[4] == '-';
    bool has_time = strchr(text, ':') != NULL;
    g_autofree char *whole = g_strconcat(has_date ? "" : "1899-12-30T", text + (text[0] == 'T'),
                                         has_time ? "" : "T00:00:00", NULL);
    g_autoptr(GTimeZone) utc = g_time_zone_new_utc();
    g_autoptr(GDateTime) moment = g_date_time_new_from_iso8601(whole, utc);
    if (moment == NULL) {
        return et_builder_text(builder, ET_CELL_TEXT, text, strlen(text));
    }
    const double days_to_1970 = 25569;
    double seconds =
        (double)g_date_time_to_unix(moment) + g_date_time_get_microsecond(moment) / 1e6;
    double days = days_to_1970 + seconds / DAY_SECONDS;
    return number_cell(builder, days >= 0 && days < 1 ? ET_CELL_TIME : ET_CELL_DATE, days);
}
