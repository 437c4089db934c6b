/* The moment of each line of a table, from its date and time columns as wholes. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/qsos/reading.h"

static bool has_own_date(const EtLine *line) {
    return line->dated_by != NULL && line->dated_by->row == line->row.cells->row;
}

static EtClock clock_of(const EtQsoTable *table, const EtLine *line) {
    const EtCell *time = et_role_cell(&table->columns, line->row, ET_ROLE_TIME);
    if (time == NULL) {
        return has_own_date(line) ? line->date.clock : (EtClock){0};
    }
    if (table->columns.of[ET_ROLE_MINUTE] != 0 && et_cell_count(time) >= 0) {
        int minute = et_cell_count(et_role_cell(&table->columns, line->row, ET_ROLE_MINUTE));
        g_autofree char *text = g_strdup_printf("%d:%02d", et_cell_count(time), minute);
        return et_clock_scan(text);
    }
    EtClock clock = et_clock_of_cell(time);
    const EtCell *half = et_row_cell(line->row, time->column + 1);
    if (half != NULL && half->column != table->columns.of[ET_ROLE_MODE] &&
        (g_ascii_strcasecmp(half->text, "AM") == 0 || g_ascii_strcasecmp(half->text, "PM") == 0)) {
        g_autofree char *text = g_strjoin(" ", time->text, half->text, NULL);
        return et_clock_scan(text);
    }
    return clock.kind != ET_CLOCK_NONE ? clock : et_date_of_cell(time).clock;
}

static EtOrder titled_order(const EtGridColumns *columns) {
    EtWords words = columns->titles[ET_ROLE_DATE];
    return (words & ET_W(DAY_FIRST)) != 0     ? ET_ORDER_DAY_FIRST
           : (words & ET_W(MONTH_FIRST)) != 0 ? ET_ORDER_MONTH_FIRST
                                              : ET_ORDER_COUNT;
}

static void settle_dates(EtReader *reader, const EtQsoTable *table, EtDateColumn *column) {
    size_t count = table->lines->len;
    g_autofree EtDate *dates = g_new(EtDate, count);
    for (size_t i = 0; i < count; i++) {
        dates[i] = et_table_line(table, i)->date;
    }
    et_dates_settle(column, dates, count);
    EtPlace title = et_title_place(reader, table, table->columns.of[ET_ROLE_DATE]);
    if (column->unclear != NULL) {
        const EtCell *cell = et_table_line(table, (size_t)(column->unclear - dates))->dated_by;
        EtTime taken = et_date_in_order(column->unclear, column->order, column);
        EtTime other = et_date_in_order(column->unclear, ET_ORDER_MONTH_FIRST, column);
        et_file_say(reader->file, ET_QUESTION, title,
                    _("\"%s\" was read as %s, but may mean %s; write the dates like %s"),
                    et_excerpt(cell->text).text, et_time_text(taken, ET_TIME_DATE).text,
                    et_time_text(other, ET_TIME_DATE).text, et_reader_example_day(reader).text);
    }
    if (column->true_year != 0) {
        et_file_say(reader->file, ET_QUESTION, title,
                    _("the dates fit the session but for their year, and were read as of %d; type "
                      "them with the year"),
                    column->true_year);
    } else if (column->swapped) {
        et_file_say(reader->file, ET_WARNING, title,
                    _("the dates fit the session only with day and month swapped, and were read "
                      "so; type them like %s"),
                    et_reader_example_day(reader).text);
    }
}

/* "24:10" is written under the old date and the new alike, so the QSO before it must tell which.
 * The minutes from the start of `day`, or -1. */
static int minutes_after_24(const EtCell *time, EtTime day, EtDayAndTime before) {
    enum { LONGEST_PAUSE = 12 * ET_HOUR };
    if (time == NULL ||
        !(g_str_has_prefix(time->text, "24:") || g_str_has_prefix(time->text, "24.")) ||
        day == ET_NO_TIME || before.day == ET_NO_TIME || before.minutes < 0) {
        return -1;
    }
    g_autofree char *text = g_strconcat("00", time->text + 2, NULL);
    int minutes = et_clock_in_column(et_clock_scan(text), &(EtClockColumn){0});
    for (int tried = minutes; minutes >= 0 && tried <= minutes + ET_DAY; tried += ET_DAY) {
        int64_t pause = (int64_t)day + tried - before.day - before.minutes;
        if (pause >= 0 && pause <= LONGEST_PAUSE) {
            return tried;
        }
    }
    return -1;
}

EtDayAndTime *et_table_times(EtReader *reader, const EtQsoTable *table, int year) {
    size_t count = table->lines->len;
    EtDateColumn dates = {
        .hints = reader->hints, .year = year, .titled = titled_order(&table->columns)};
    settle_dates(reader, table, &dates);

    EtClockColumn clocks = {0};
    g_autofree EtClock *written = g_new0(EtClock, count);
    for (size_t i = 0; i < count; i++) {
        bool ditto = i > 0 && et_cell_is_ditto(et_table_cell(table, i, ET_ROLE_TIME));
        written[i] = ditto ? written[i - 1] : clock_of(table, et_table_line(table, i));
        clocks.counts[written[i].kind]++;
    }
    /* A date cell that holds a time shows none at midnight. */
    bool times_in_dates = table->columns.of[ET_ROLE_TIME] == 0 && clocks.counts[ET_CLOCK_EXACT] > 0;
    EtDayAndTime *moments = g_new(EtDayAndTime, count);
    for (size_t i = 0; i < count; i++) {
        const EtLine *line = et_table_line(table, i);
        bool has_same_date = i > 0 && et_dates_are_alike(&line->date, &line[-1].date);
        EtTime day = has_same_date      ? moments[i - 1].day
                     : line->date.valid ? et_date_day(&line->date, &dates)
                                        : ET_NO_TIME;
        int minutes = et_clock_in_column(written[i], &clocks);
        minutes = minutes < 0 && times_in_dates && has_own_date(line) && line->date.from_cell
                      ? 0
                      : minutes;
        if (minutes < 0 && i > 0) {
            minutes = minutes_after_24(et_table_cell(table, i, ET_ROLE_TIME), day, moments[i - 1]);
        }
        moments[i] = (EtDayAndTime){day, minutes};
    }
    reader->file->used_hints |= dates.used_hints;
    if ((table->columns.titles[ET_ROLE_TIME] & (ET_W(LOCAL) | ET_W(UTC))) == ET_W(LOCAL)) {
        et_file_say(reader->file, ET_QUESTION,
                    et_title_place(reader, table, table->columns.of[ET_ROLE_TIME]),
                    _("the title says that these times are local, but they were read as UTC; "
                      "write the dates and times in UTC"));
    }
    return moments;
}

void et_reject_time(const EtTableReading *reading, EtDayAndTime moment) {
    EtReader *reader = reading->reader;
    const EtLine *line = reading->line;
    const uint32_t *of = reading->columns.of;
    if (moment.day == ET_NO_TIME) {
        bool is_whole =
            line->date.valid && (line->date.days[0].year != 0 || line->date.unmistakable);
        reader->column = of[ET_ROLE_DATE];
        et_reader_reject(reader,
                         line->dated_by == NULL ? _("the QSO has no date%s; write it like %s")
                         : !line->date.valid && et_looks_like_date(line->dated_by->text)
                             ? _("there is no such day as \"%s\"; write the date like %s")
                         : is_whole ? _("\"%s\" does not fit the other dates; write it like %s")
                                    : _("\"%s\" is not a whole date; write it like %s"),
                         line->dated_by != NULL ? line->dated_by->text : "");
        return;
    }
    const EtCell *time = et_reading_cell(reading, ET_ROLE_TIME);
    const EtCell *under_title = et_row_cell(line->row, of[ET_ROLE_TIME]);
    reader->column = of[ET_ROLE_TIME] != 0 ? of[ET_ROLE_TIME] : of[ET_ROLE_DATE];
    et_reader_reject(reader,
                     time != NULL ? _("\"%s\" is not a clear time; write it in UTC, like 21:35")
                     : under_title != NULL && under_title->kind == ET_CELL_LOST
                         ? _("the time is a formula whose value cannot be read; open the file "
                             "and save it as xlsx")
                         : _("the QSO has no time; write it in UTC, like 21:35"),
                     time != NULL ? time->text : "");
}
