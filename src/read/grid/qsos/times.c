/* The moment of each line of a table, from its date and time columns as wholes. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/tables/table.h"

enum { LIKELY_MIDNIGHT = 12 * ET_HOUR };

static const EtLine *line_at(const EtQsoTable *table, size_t index) {
    return &g_array_index(table->lines, EtLine, index);
}

static EtPlace place_of(const EtReader *reader, const EtCell *cell) {
    return (EtPlace){reader->sheet, cell->row, cell->column};
}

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
        dates[i] = line_at(table, i)->date;
    }
    et_dates_settle(column, dates, count);
    if (column->unclear != NULL) {
        const EtCell *cell = line_at(table, (size_t)(column->unclear - dates))->dated_by;
        g_autofree char *excerpt = et_text_excerpt(cell->text);
        et_file_say(
            reader->file, ET_QUESTION, place_of(reader, cell),
            _("\"%s\" was read as %s, but may mean %s; write the dates like 2020-04-25"), excerpt,
            et_time_text(et_date_in_order(column->unclear, column->order, column), ET_TIME_DATE)
                .text,
            et_time_text(et_date_in_order(column->unclear, column->rival, column), ET_TIME_DATE)
                .text);
    }
    EtPlace first = {reader->sheet, line_at(table, 0)->row.cells->row,
                     table->columns.of[ET_ROLE_DATE]};
    if (column->true_year != 0) {
        et_file_say(reader->file, ET_QUESTION, first,
                    _("the dates fit the session but for their year, and were read as of %d; type "
                      "them with the year"),
                    column->true_year);
    } else if (column->swapped) {
        et_file_say(reader->file, ET_WARNING, first,
                    _("the dates fit the session only with day and month swapped, and were read "
                      "so; type them like 2020-04-25"));
    }
}

/* In a log in time order, a long step back under one date is a midnight that went unmarked. */
static void doubt_midnight(EtReader *reader, const EtQsoTable *table, const EtTime *times) {
    const EtLine *doubtful = NULL;
    size_t forward = 0;
    size_t back = 0;
    EtTime longest_step = 0;
    for (size_t i = 1; i < table->lines->len; i++) {
        if (times[i] == ET_NO_TIME || times[i - 1] == ET_NO_TIME) {
            continue;
        }
        forward += times[i] > times[i - 1];
        back += times[i] < times[i - 1];
        longest_step = MAX(longest_step, times[i - 1] - times[i]);
        if (doubtful == NULL && times[i - 1] - times[i] > LIKELY_MIDNIGHT &&
            line_at(table, i)->dated_by == line_at(table, i - 1)->dated_by) {
            doubtful = line_at(table, i);
        }
    }
    if (table->columns.has_local_time && longest_step > LIKELY_MIDNIGHT && forward > 0 &&
        back > 0 && (table->columns.titles[ET_ROLE_TIME] & ET_W(LOCAL)) == 0) {
        et_file_say(reader->file, ET_QUESTION,
                    (EtPlace){reader->sheet, table->title_row, table->columns.of[ET_ROLE_DATE]},
                    _("the dates seem to go with the local times, but were read as UTC; write the "
                      "UTC dates"));
    } else if (doubtful != NULL && back <= 2 && forward > back) {
        et_file_say(
            reader->file, ET_WARNING,
            (EtPlace){reader->sheet, doubtful->row.cells->row, table->columns.of[ET_ROLE_TIME]},
            _("the time goes back here, but the date above was kept; if a new day starts, "
              "write its date"));
    }
}

EtTime *et_table_times(EtReader *reader, const EtQsoTable *table, int year) {
    size_t count = table->lines->len;
    EtDateColumn dates = {
        .hints = reader->hints, .year = year, .titled = titled_order(&table->columns)};
    settle_dates(reader, table, &dates);

    EtClockColumn clocks = {0};
    g_autofree EtClock *written = g_new0(EtClock, count);
    for (size_t i = 0; i < count; i++) {
        const EtLine *line = line_at(table, i);
        bool ditto =
            i > 0 && et_cell_is_ditto(et_role_cell(&table->columns, line->row, ET_ROLE_TIME));
        written[i] = ditto ? written[i - 1] : clock_of(table, line);
        clocks.counts[written[i].kind]++;
    }
    /* A date cell that holds a time shows none at midnight. */
    bool times_in_dates = table->columns.of[ET_ROLE_TIME] == 0 && clocks.counts[ET_CLOCK_EXACT] > 0;
    EtTime *times = g_new(EtTime, count);
    for (size_t i = 0; i < count; i++) {
        const EtLine *line = line_at(table, i);
        EtTime day = et_date_day(&line->date, &dates);
        int minutes = et_clock_in_column(written[i], &clocks);
        minutes = minutes < 0 && times_in_dates && has_own_date(line) && line->date.from_cell
                      ? 0
                      : minutes;
        times[i] =
            day != ET_NO_TIME && line->date.valid && minutes >= 0 ? day + minutes : ET_NO_TIME;
    }
    reader->file->used_hints |= dates.used_hints;
    doubt_midnight(reader, table, times);
    if ((table->columns.titles[ET_ROLE_TIME] & (ET_W(LOCAL) | ET_W(UTC))) == ET_W(LOCAL)) {
        et_file_say(reader->file, ET_QUESTION,
                    (EtPlace){reader->sheet, table->title_row, table->columns.of[ET_ROLE_TIME]},
                    _("the title says that these times are local, but they were read as UTC; "
                      "write the dates and times in UTC"));
    }
    return times;
}

void et_reject_time(EtReader *reader, const EtQsoTable *table, const EtLine *line) {
    const EtGridColumns *columns = &table->columns;
    const EtCell *time = et_role_cell(columns, line->row, ET_ROLE_TIME);
    const EtCell *under_time = et_row_cell(line->row, columns->of[ET_ROLE_TIME]);
    EtClock clock = clock_of(table, line);
    bool has_time = et_clock_in_column(clock, &(EtClockColumn){0}) >= 0;
    bool whole_date = line->date.days[0].year != 0 || line->date.unmistakable;
    reader->column = columns->of[ET_ROLE_DATE];
    if (line->dated_by == NULL) {
        et_reader_reject(reader, _("the QSO has no date; write it like 2020-04-25"), "");
    } else if (!line->date.valid || (has_time && !whole_date)) {
        et_reader_reject(reader, _("\"%s\" is not a whole date; write it like 2020-04-25"),
                         line->dated_by->text);
    } else if (has_time && clock.kind != ET_CLOCK_SHORT && clock.kind != ET_CLOCK_DIGITS) {
        et_reader_reject(reader, _("\"%s\" does not fit the other dates; write it like 2020-04-25"),
                         line->dated_by->text);
    } else {
        reader->column =
            columns->of[ET_ROLE_TIME] != 0 ? columns->of[ET_ROLE_TIME] : reader->column;
        et_reader_reject(reader,
                         time != NULL ? _("\"%s\" is not a clear time; write it in UTC, like 21:35")
                         : under_time != NULL && under_time->kind == ET_CELL_LOST
                             ? _("the time is a formula whose value cannot be read; open the file "
                                 "and save it as xlsx")
                             : _("the QSO has no time; write it in UTC, like 21:35"),
                         time != NULL ? time->text : "");
    }
}
