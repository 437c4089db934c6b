#include "read/typed_row.h"

#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/cells/date.h"
#include "read/typed.h"

#include <string.h>

static bool is_plain(const char *text) {
    return g_str_is_ascii(text) && strpbrk(text, ";=") == NULL;
}

/* "4/4", "5 aprile", "Sun". The session settles the order of day and month, and the year. */
static char *read_date(const char *text, EtPeriod period) {
    EtExcerpt start = et_excerpt(text);
    EtDate date = et_date_scan(start.text);
    EtDateColumn column = {.hints = &(EtReadHints){.periods = &period, .period_count = 1},
                           .titled = ET_ORDER_COUNT};
    et_dates_settle(&column, &date, 1);
    EtTime day = date.valid && column.unclear == NULL ? et_date_day(&date, &column) : ET_NO_TIME;
    return day != ET_NO_TIME ? g_strdup(et_time_text(day, ET_TIME_DATE).text) : NULL;
}

/* "21:35", "21.35", "2135z", "9:35 PM"; but a bare "21" may be the hour or the minute. */
static char *read_time(const char *text) {
    EtClock clock = et_clock_scan(text);
    EtClockColumn column = {0};
    column.counts[clock.kind == ET_CLOCK_SHORT ? ET_CLOCK_EXACT : clock.kind] = 1;
    int minutes = et_clock_in_column(clock, &column);
    return minutes >= 0 ? g_strdup_printf("%02d:%02d", minutes / ET_HOUR, minutes % ET_HOUR) : NULL;
}

static char *read_mode(const char *text) {
    EtMode mode = et_typed_mode(text);
    if (mode == ET_MODE_UNKNOWN) {
        return NULL;
    }
    bool can_stay =
        is_plain(text) && strlen(text) < ET_MODE_TEXT_SIZE && et_mode_parse(text) == mode;
    return g_ascii_strup(can_stay ? text : et_mode_name(mode), -1);
}

/* An exchange typed after the report is that of the field which follows, unless it has its own. */
static char *read_report(const char *text, EtRowFields *fields, EtRowField field) {
    char report[ET_REPORT_SIZE] = "";
    char exchange[ET_EXCHANGE_SIZE] = "";
    const char *own = fields->text[field + 1];
    et_typed_report(text, report, exchange);
    if (*exchange != '\0' && (own == NULL || *own == '\0')) {
        et_row_fields_set(fields, field + 1, exchange);
    }
    return *report != '\0' && is_plain(report) ? g_strdup(report) : NULL;
}

/* NULL if the text, which is not empty, cannot be read. */
static char *read_field(EtRowFields *fields, EtRowField field, EtPeriod period) {
    g_autofree char *text = et_text_tidy(fields->text[field]);
    char call[ET_CALL_SIZE];
    switch (field) {
    case ET_ROW_DATE:
        return read_date(text, period);
    case ET_ROW_TIME:
        return read_time(text);
    case ET_ROW_BAND: {
        EtBand band = et_typed_band(text);
        return band != ET_BAND_NONE ? g_strdup(et_band_id(band)) : NULL;
    }
    case ET_ROW_MODE:
        return read_mode(text);
    case ET_ROW_CALL:
    case ET_ROW_CORRESPONDENT:
        return et_typed_call(text, call) ? g_strdup(call) : NULL;
    case ET_ROW_SENT:
    case ET_ROW_RECEIVED:
        return read_report(text, fields, field);
    case ET_ROW_TRANSMITTER:
        return strcmp(text, "0") == 0 || strcmp(text, "1") == 0 ? g_steal_pointer(&text) : NULL;
    default:
        return is_plain(text) && strlen(text) < ET_EXCHANGE_SIZE ? g_ascii_strup(text, -1) : NULL;
    }
}

static char *fault_of(EtRowField field, const char *text, EtPeriod period) {
    static const char *const EXAMPLES[ET_ROW_FIELD_COUNT] = {
        [ET_ROW_TIME] = "21:35",           [ET_ROW_BAND] = "144, 23cm, 40m",
        [ET_ROW_MODE] = "CW, SSB, Q65",    [ET_ROW_CALL] = "IK1ZZA",
        [ET_ROW_SENT] = "559, O, -21",     [ET_ROW_RECEIVED] = "559, O, -21",
        [ET_ROW_SENT_EXCHANGE] = "001",    [ET_ROW_EXCHANGE] = "MI",
        [ET_ROW_CORRESPONDENT] = "IK1ZZA", [ET_ROW_TRANSMITTER] = "0, 1"};
    EtTimeText first_day = et_time_text(period.start, ET_TIME_DATE);
    const char *example = field == ET_ROW_DATE ? first_day.text : EXAMPLES[field];
    EtExcerpt excerpt = et_excerpt(text);
    return *excerpt.text == '\0' ? g_strdup_printf(_("this is needed; write it like %s"), example)
                                 : g_strdup_printf(_("\"%s\" is not understood; write it like %s"),
                                                   excerpt.text, example);
}

static char *join_changes(EtRowFields *changes, const EtRowFields *before) {
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        if (strcmp(changes->text[field], before->text[field]) == 0) {
            et_row_fields_set(changes, field, NULL);
        }
    }
    char *value = et_row_fields_join(changes);
    return value != NULL
               ? value
               : et_row_fields_join(&(EtRowFields){{[ET_ROW_CALL] = before->text[ET_ROW_CALL]}});
}

char *et_typed_row(const EtRowFields *typed, const EtPartialQso *present, bool is_new,
                   EtPeriod period, EtRowFields *faults) {
    EtPartialQso empty = et_partial_qso(&(EtQso)ET_QSO_INIT);
    g_auto(EtRowFields) before = et_row_fields_of(present != NULL ? present : &empty);
    g_auto(EtRowFields) changes = {0};
    bool is_sound = true;
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        et_row_fields_set(&changes, field,
                          typed->text[field] != NULL ? typed->text[field] : before.text[field]);
    }
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        const char *text = changes.text[field];
        bool is_empty = *text == '\0';
        /* What the reader took needs no second opinion. */
        if (strcmp(text, before.text[field]) == 0 &&
            !(is_empty && is_new && field <= ET_ROW_CALL)) {
            continue;
        }
        g_autofree char *value = is_empty ? NULL : read_field(&changes, field, period);
        if (value != NULL) {
            et_row_fields_set(&changes, field, value);
        } else if (!is_empty || field <= ET_ROW_CALL) {
            faults->text[field] = fault_of(field, text, period);
            is_sound = false;
        }
    }
    return is_sound ? join_changes(&changes, &before) : NULL;
}
