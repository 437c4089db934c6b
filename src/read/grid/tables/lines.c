/* Which rows of a table are meant as QSOs, and which date each stands under. */
#include "read/grid/tables/table.h"

#include <string.h>

static const EtCell *call_cell(const EtGridColumns *columns, EtSheetRow row) {
    const EtCell *cell = NULL;
    for (EtRole role = ET_ROLE_CALL; cell == NULL && role <= ET_ROLE_DIGITAL_CALL; role++) {
        cell = et_role_cell(columns, row, role);
    }
    /* As a formula over an empty cell shows it. */
    return cell != NULL && strcmp(cell->text, "0") == 0 ? NULL : cell;
}

static bool is_time(const EtCell *cell) {
    return et_clock_of_cell(cell).kind != ET_CLOCK_NONE ||
           et_date_of_cell(cell).clock.kind != ET_CLOCK_NONE;
}

/* The first words of the row, unless they are a QSO's own: "Total", "Name:", "Band 432". */
static const EtCell *leading_words(const EtGridColumns *columns, EtSheetRow row) {
    for (const EtCell *cell = row.cells; cell < row.cells + row.count; cell++) {
        if (et_cell_has_letters(cell) && !et_cell_is_ditto(cell)) {
            bool is_of_qso = et_date_of_cell(cell).valid || is_time(cell) ||
                             et_text_is_call(cell->text) ||
                             cell->column == columns->of[ET_ROLE_BAND] ||
                             cell->column == columns->of[ET_ROLE_COMMENT];
            return is_of_qso ? NULL : cell;
        }
    }
    return NULL;
}

static bool is_label(const EtCell *cell) {
    /* "n/a" and "no time" stand in for what a QSO lacks. */
    const EtWords in_a_qso = ET_W_MODES | ET_W(DUPLICATE) | ET_W(VOID) | ET_W(UTC) | ET_W(EXAMPLE) |
                             ET_W(NUMBER) | ET_W(TIME);
    EtLabel label = cell != NULL ? et_label_read(cell->text) : (EtLabel){0};
    return cell != NULL &&
           ((label.words & ~in_a_qso) != 0 || label.bands != 0 || et_cell_has_colon(cell));
}

static bool is_meant_as_qso(const EtGridColumns *columns, EtSheetRow row) {
    char parsed[ET_CALL_SIZE];
    const char *remark = NULL;
    const EtCell *call = call_cell(columns, row);
    const EtCell *date = et_role_cell(columns, row, ET_ROLE_DATE);
    const EtCell *time = et_role_cell(columns, row, ET_ROLE_TIME);
    time = columns->of[ET_ROLE_TIME] == 0 && et_date_of_cell(date).clock.kind != ET_CLOCK_NONE
               ? date
               : time;
    bool has_call = call != NULL && et_text_call(call->text, parsed, &remark);
    if (has_call && is_time(time)) {
        return true;
    }
    const EtCell *mode = et_role_cell(columns, row, ET_ROLE_MODE);
    bool has_mode = mode != NULL && et_mode_parse(mode->text) != ET_MODE_UNKNOWN;
    bool has_date = et_date_of_cell(date).valid;
    has_call = has_call && et_text_is_call(parsed);
    if (!has_call && !has_mode && row.count <= 3 && et_cell_count(date) >= 0 && is_label(call)) {
        return false; /* "Total 26 2", typed under "Call Date Time" */
    }
    if ((call != NULL && is_time(time) && (has_date || has_mode)) || (has_call && has_date)) {
        return true;
    }
    /* A summary may count things, or list stations, under the titles of time and call. */
    const EtCell *words = leading_words(columns, row);
    bool is_figure = et_cell_count(time) >= 0 &&
                     (words != NULL || et_clock_of_cell(time).kind == ET_CLOCK_SHORT);
    bool are_counts = is_figure && !has_date && !has_mode &&
                      (et_cell_count(call) >= 0 || (call == NULL && words != NULL));
    bool lists_station = !has_call && !has_date && !is_time(time) &&
                         ((time != NULL && et_text_is_call(time->text)) ||
                          (date != NULL && et_text_is_call(date->text)));
    if (are_counts || lists_station || (is_label(words) && !(has_call && has_mode))) {
        return false;
    }
    if (call == NULL) {
        /* A formula over an empty cell shows midnight, and a count of QSOs may stand anywhere. */
        EtClock clock = et_clock_of_cell(time);
        bool is_alone = clock.kind == ET_CLOCK_SHORT && !has_date && !has_mode;
        return et_cell_has_digit(time) && is_time(time) && !is_alone &&
               (clock.kind == ET_CLOCK_NONE || clock.value > 0);
    }
    bool has_points = et_cell_count(et_role_cell(columns, row, ET_ROLE_POINTS)) > 0;
    return has_call || is_time(time) ||
           (et_cell_count(call) < 0 &&
            (has_mode || has_points || (has_date && et_cell_has_digit(call)) ||
             et_cell_has_digit(time)));
}

static const EtCell *own_cell(const EtGridColumns *columns, EtSheetRow row, EtRole role) {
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

static void take_date(EtQsoTable *table, EtSheetRow row) {
    const EtGridColumns *columns = &table->columns;
    const EtCell *cell = own_cell(columns, row, ET_ROLE_DATE);
    const EtCell *month = own_cell(columns, row, ET_ROLE_MONTH);
    const EtCell *year = own_cell(columns, row, ET_ROLE_YEAR);
    const EtCell *time = et_role_cell(columns, row, ET_ROLE_TIME);
    table->month = month != NULL ? month : table->month;
    table->year = year != NULL ? year : table->year;
    const EtCell *above = table->dated_by;
    if (cell != NULL && above != NULL && table->month == NULL && cell->kind == above->kind &&
        cell->column == above->column && et_table_last_row(table) == above->row &&
        strcmp(cell->text, above->text) == 0) {
        table->dated_by = cell; /* the same date need not be read again */
    } else if (cell != NULL) {
        table->dated_by = cell;
        table->date = table->month != NULL && et_cell_count(cell) > 0 ? date_in_parts(table, cell)
                                                                      : et_date_of_cell(cell);
    } else if (time != NULL && time->kind != ET_CELL_TIME &&
               strlen(time->text) > strlen("21:35:00")) {
        EtDate date = et_date_of_cell(time);
        bool has_date = date.unmistakable || (date.valid && date.clock.kind == ET_CLOCK_EXACT &&
                                              et_clock_of_cell(time).kind == ET_CLOCK_NONE);
        table->dated_by = has_date ? time : table->dated_by;
        table->date = has_date ? date : table->date;
    }
}

static bool is_whole_day(const EtDate *date) {
    return date->unmistakable || (date->valid && date->weekday != 0);
}

/* "Date: 4/4", "Day 2 - Sunday 5 April" or "4 April (144 MHz)"; but not "4 - 5 April". */
static EtDate date_among_words(const char *text) {
    enum { LONGEST_CAPTION = 80 };
    if (strpbrk(text, "0123456789") == NULL || strnlen(text, LONGEST_CAPTION) == LONGEST_CAPTION) {
        return (EtDate){0};
    }
    const char *colon = strchr(text, ':');
    EtDate date = colon != NULL ? et_date_scan(colon + 1) : (EtDate){0};
    if (is_whole_day(&date) || strchr(text, ' ') == NULL) {
        return date;
    }
    g_autoptr(GString) marked = g_string_new(text);
    g_string_replace(marked, " - ", "|", 0);
    g_string_replace(marked, " – ", "|", 0);
    g_auto(GStrv) parts = g_strsplit_set(marked->str, "|():,", -1);
    for (size_t i = 0; parts[0] != NULL && parts[1] != NULL && parts[i] != NULL; i++) {
        EtDate part = et_date_scan(parts[i]);
        EtLabel label = et_label_read(parts[i]);
        if (part.unmistakable && !date.unmistakable) {
            date = part;
        } else if (part.weekday == 0 && (!et_label_is_plain(label) || label.year != 0) &&
                   !et_label_has(label, ET_W(DAY))) {
            return (EtDate){0};
        }
    }
    return date;
}

const EtCell *et_day_caption(EtSheetRow row, EtDate *date) {
    enum { MOST_CELLS = 4 };
    for (size_t i = 0; i < row.count && i < MOST_CELLS; i++) {
        EtDate scanned = et_date_of_cell(&row.cells[i]);
        scanned = scanned.valid ? scanned : date_among_words(row.cells[i].text);
        /* After a label, "Ned" is a name and no Sunday. */
        if (scanned.unmistakable || (is_whole_day(&scanned) &&
                                     (i == 0 || !et_label_has(et_label_read(row.cells[i - 1].text),
                                                              ~(ET_W(DAY) | ET_W(DATE)))))) {
            *date = scanned;
            return &row.cells[i];
        }
    }
    return NULL;
}

bool et_table_take(EtQsoTable *table, EtSheetRow row) {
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
    } else if (et_cell_has_digit(cell) && !et_cell_has_letters(cell) &&
               (et_cell_count(cell) < 0 || row.count == 1)) {
        /* Even a faulty one: the QSOs below it must not pass for those of the day before. */
        take_date(table, row);
    }
    return false;
}
