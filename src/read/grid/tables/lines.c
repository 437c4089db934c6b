/* Which rows of a table are meant as QSOs, and which date each stands under. */
#include "read/grid/tables/table.h"

#include <string.h>

static const EtCell *call_cell(const EtGridColumns *columns, EtRow row) {
    const EtCell *cell = NULL;
    for (EtRole role = ET_ROLE_CALL; cell == NULL && role <= ET_ROLE_DIGITAL_CALL; role++) {
        cell = et_role_cell(columns, row, role);
    }
    /* As a formula over an empty cell shows it. */
    return cell != NULL && strcmp(cell->text, "0") == 0 ? NULL : cell;
}

static bool has_digit(const EtCell *cell) {
    return cell != NULL && strpbrk(cell->text, "0123456789") != NULL;
}

static bool is_time(const EtCell *cell) {
    return cell != NULL && (et_clock_of_cell(cell).kind != ET_CLOCK_NONE ||
                            et_date_of_cell(cell).clock.kind != ET_CLOCK_NONE);
}

/* "Total", "Name:", "Band 432". */
static bool starts_with_label(const EtGridColumns *columns, EtRow row) {
    for (size_t i = 0; i < row.count; i++) {
        const EtCell *cell = &row.cells[i];
        if (et_cell_has_letters(cell) && !et_cell_is_ditto(cell)) {
            EtLabel label = et_label_read(cell->text);
            EtWords in_a_qso =
                ET_W_MODES | ET_W(DUPLICATE) | ET_W(VOID) | ET_W(UTC) | ET_W(EXAMPLE);
            return !et_date_of_cell(cell).valid && !is_time(cell) &&
                   cell->column != columns->of[ET_ROLE_BAND] &&
                   cell->column != columns->of[ET_ROLE_COMMENT] &&
                   ((label.words & ~in_a_qso) != 0 || et_cell_has_colon(cell));
        }
    }
    return false;
}

static bool is_meant_as_qso(const EtGridColumns *columns, EtRow row) {
    char parsed[ET_CALL_SIZE];
    const char *remark = NULL;
    const EtCell *call = call_cell(columns, row);
    const EtCell *date = et_role_cell(columns, row, ET_ROLE_DATE);
    const EtCell *time = et_role_cell(columns, row, ET_ROLE_TIME);
    time = columns->of[ET_ROLE_TIME] == 0 && date != NULL &&
                   et_date_of_cell(date).clock.kind != ET_CLOCK_NONE
               ? date
               : time;
    bool has_call = call != NULL && et_text_call(call->text, parsed, &remark);
    if (has_call && is_time(time)) {
        return true;
    }
    const EtCell *mode = et_role_cell(columns, row, ET_ROLE_MODE);
    bool has_mode = mode != NULL && et_mode_parse(mode->text) != ET_MODE_UNKNOWN;
    bool has_date = date != NULL && et_date_of_cell(date).valid;
    if (call != NULL && is_time(time) && (has_date || has_mode)) {
        return true;
    }
    /* A summary may count things under the titles of time and call. */
    bool are_counts = et_cell_count(call) >= 0 && !has_date && !has_mode &&
                      et_clock_of_cell(time).kind == ET_CLOCK_SHORT;
    if (are_counts || starts_with_label(columns, row)) {
        return false;
    }
    if (call == NULL) {
        /* A formula over an empty cell shows midnight, and a count of QSOs may stand anywhere. */
        EtClock clock = et_clock_of_cell(time);
        bool is_alone = clock.kind == ET_CLOCK_SHORT && !has_date && !has_mode;
        return has_digit(time) && is_time(time) && !is_alone &&
               (clock.kind == ET_CLOCK_NONE || clock.value > 0);
    }
    bool has_points = et_cell_count(et_role_cell(columns, row, ET_ROLE_POINTS)) > 0;
    return (has_call && et_text_is_call(parsed)) || is_time(time) ||
           (et_cell_count(call) < 0 &&
            (has_mode || has_points || (has_date && has_digit(call)) || has_digit(time)));
}

static const EtCell *own_cell(const EtGridColumns *columns, EtRow row, EtRole role) {
    const EtCell *cell = et_role_cell(columns, row, role);
    return et_cell_is_ditto(cell) ? NULL : cell;
}

/* Day, month and year may each have a column. */
static EtDate date_in_parts(const EtQsoTable *table, const EtCell *day) {
    g_autofree char *text = g_strjoin("/", day->text, table->month->text,
                                      table->year != NULL ? table->year->text : NULL, NULL);
    EtDate date = et_date_scan(text);
    for (EtOrder order = 0; order < ET_ORDER_COUNT; order++) {
        date.days[order] = date.days[ET_ORDER_DAY_FIRST];
    }
    return date;
}

static void take_date(EtQsoTable *table, EtRow row) {
    const EtGridColumns *columns = &table->columns;
    const EtCell *cell = own_cell(columns, row, ET_ROLE_DATE);
    const EtCell *month = own_cell(columns, row, ET_ROLE_MONTH);
    const EtCell *year = own_cell(columns, row, ET_ROLE_YEAR);
    const EtCell *time = et_role_cell(columns, row, ET_ROLE_TIME);
    table->month = month != NULL ? month : table->month;
    table->year = year != NULL ? year : table->year;
    if (cell != NULL) {
        table->dated_by = cell;
        table->date = table->month != NULL && et_cell_count(cell) > 0 ? date_in_parts(table, cell)
                                                                      : et_date_of_cell(cell);
    } else if (time != NULL && time->kind != ET_CELL_TIME &&
               strlen(time->text) > strlen("21:35:00")) {
        EtDate date = et_date_of_cell(time);
        table->dated_by = date.unmistakable ? time : table->dated_by;
        table->date = date.unmistakable ? date : table->date;
    }
}

const EtCell *et_day_caption(EtRow row, EtDate *date) {
    enum { MOST_CELLS = 4 };
    for (size_t i = 0; i < row.count && i < MOST_CELLS; i++) {
        const char *colon = strchr(row.cells[i].text, ':');
        EtDate scanned = et_date_of_cell(&row.cells[i]);
        if (!scanned.valid && colon != NULL) {
            scanned = et_date_scan(colon + 1);
        }
        if (scanned.unmistakable || (scanned.valid && scanned.weekday != 0)) {
            *date = scanned;
            return &row.cells[i];
        }
    }
    return NULL;
}

bool et_table_take(EtQsoTable *table, EtRow row) {
    const EtGridColumns *columns = &table->columns;
    if (row.count > 0 && is_meant_as_qso(columns, row)) {
        take_date(table, row);
        EtLine line = {.row = row, .dated_by = table->dated_by, .date = table->date};
        g_array_append_val(table->lines, line);
        return true;
    }
    const EtCell *caption = et_day_caption(row, &table->date);
    const EtCell *cell = own_cell(columns, row, ET_ROLE_DATE);
    if (caption != NULL) {
        table->dated_by = caption;
    } else if (has_digit(cell) && !et_cell_has_letters(cell) &&
               (et_cell_count(cell) < 0 || row.count == 1)) {
        /* Even a faulty one: the QSOs below it must not pass for those of the day before. */
        take_date(table, row);
    }
    return false;
}

void et_table_take_misplaced(EtQsoTable *table, EtRow row) {
    g_array_append_vals(table->lines, &(EtLine){.row = row, .misplaced = true}, 1);
}
