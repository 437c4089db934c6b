#include "read/grid/cells/looks.h"

#include "read/grid/cells/date.h"
#include "read/grid/words/label.h"

#include <string.h>

bool et_cell_is_call(const EtCell *cell) {
    return cell != NULL && cell->kind == ET_CELL_TEXT && et_text_is_call(cell->text) &&
           !et_text_is_locator(cell->text);
}

bool et_cell_is_date(const EtCell *cell) {
    enum { RUN_TOGETHER = 6 };
    EtDate date = et_date_of_cell(cell);
    return date.unmistakable ||
           (date.valid && ((date.weekday != 0 && strlen(cell->text) > 2) ||
                           (date.dotted && g_str_has_suffix(cell->text, ".")) ||
                           (strlen(cell->text) == RUN_TOGETHER &&
                            strspn(cell->text, "0123456789") == RUN_TOGETHER) ||
                           date.days[ET_ORDER_SERIAL].year != 0));
}

static bool is_whole_date(const EtCell *cell) { return et_date_of_cell(cell).unmistakable; }

bool et_cell_may_be_date(const EtCell *cell) { return et_date_of_cell(cell).valid; }

bool et_cell_is_exact_time(const EtCell *cell) {
    return cell->kind != ET_CELL_DATE && et_clock_of_cell(cell).kind == ET_CLOCK_EXACT;
}

bool et_cell_may_be_time(const EtCell *cell) {
    EtClock clock = et_clock_of_cell(cell);
    return cell->kind != ET_CELL_DATE && et_clock_in_column(clock, &(EtClockColumn){0}) >= 0;
}

bool et_cell_is_mode(const EtCell *cell) {
    return et_cell_has_letters(cell) && et_mode_parse(cell->text) != ET_MODE_UNKNOWN &&
           et_mode_parse(cell->text) != ET_MODE_AM && !et_cell_is_call(cell);
}

bool et_cell_is_report(const EtCell *cell) {
    const char *text = cell->text + (g_ascii_toupper(cell->text[0]) == 'R');
    size_t length = strcspn(text, "/ ");
    return (*text != '\0' && strchr("+-", *text) != NULL && g_ascii_isdigit(text[1])) ||
           (length == 1 && strchr("OoM", *text) != NULL) ||
           (strspn(text, "123456789") == length && *text <= '5' &&
            ((length == 3 && text[2] == '9') || (length == 2 && *text == '5')));
}

bool et_cell_is_time(const EtCell *cell) {
    return cell->kind != ET_CELL_DATE && et_text_is_time(cell->text);
}

/* A whole QSO typed into one cell. */
static bool is_qso_in_words(const char *text) {
    enum { LONGEST_QSO = 100 };
    /* A sentence starts with a word; a QSO with its date, time, number or call. */
    if (strcspn(text, "0123456789") >= strcspn(text, " ") || strchr(text, ' ') == NULL ||
        strnlen(text, LONGEST_QSO) == LONGEST_QSO) {
        return false;
    }
    g_auto(GStrv) words = g_strsplit_set(text, " \t", -1);
    bool call = false, time = false, exact = false, date = false;
    for (char **word = words; *word != NULL; word++) {
        const EtCell cell = {.text = *word};
        call |= et_cell_is_call(&cell);
        time |= et_cell_is_time(&cell);
        exact |= et_cell_is_exact_time(&cell) && strchr(*word, ':') != NULL;
        date |= et_date_of_cell(&cell).unmistakable;
    }
    return call && (exact || (date && time));
}

static bool stands_beside(EtSheetRow row, size_t index, EtCellTest fits) {
    return (index > 0 && fits(&row.cells[index - 1])) ||
           (index + 1 < row.count && fits(&row.cells[index + 1]));
}

bool et_looks_like_qso(EtSheetRow row, bool is_dated) {
    size_t count = MIN(row.count, ET_WIDEST_TABLE);
    bool call = false, time = false, dated_time = false, date = false, mode = false;
    for (size_t i = 0; i < count; i++) {
        const EtCell *cell = &row.cells[i];
        if (is_qso_in_words(cell->text)) {
            return true;
        }
        /* After a label such as "Call:" it is the entrant's own. */
        if (!call && et_cell_is_call(cell)) {
            call = i == 0 || !et_label_has(et_label_read(cell[-1].text),
                                           ET_W(CALL) | ET_W(STATION) | ET_W(WORKED));
        }
    }
    for (size_t i = 0; call && i < count; i++) {
        const EtCell *cell = &row.cells[i];
        EtDate scanned = et_date_of_cell(cell);
        /* A time without a colon counts only beside its date, or with a mode: 500 may be watts. */
        if (et_cell_is_exact_time(cell) ||
            (scanned.unmistakable && scanned.clock.kind != ET_CLOCK_NONE) ||
            (et_cell_may_be_time(cell) &&
             stands_beside(row, i, et_cell_is_time(cell) ? et_cell_is_date : is_whole_date))) {
            return true;
        }
        date |= et_cell_is_date(cell);
        time |= et_cell_is_time(cell) && !et_cell_is_date(cell);
        dated_time |= et_cell_is_time(cell) && i > 0 && cell[-1].column + 1 == cell->column &&
                      et_cell_may_be_date(cell - 1) &&
                      (et_cell_count(cell - 1) < 0 || strlen(cell->text) == 4);
        mode |= et_cell_is_mode(cell) || et_cell_is_report(cell);
    }
    return (((date && time) || dated_time) && (mode || count > 3)) ||
           (is_dated && time && count > 2);
}

bool et_starts_qsos(const GArray *rows, size_t index, bool is_dated) {
    enum { ROWS_AHEAD = 10 };
    EtSheetRow row = et_row_at(rows, index);
    const EtCell *call = et_row_find(row, et_cell_is_call);
    if (call == NULL || row.count <= 2 ||
        et_row_find(et_row_start(row), et_cell_may_be_time) == NULL) {
        return false;
    }
    for (size_t i = index; i < index + ROWS_AHEAD; i++) {
        EtSheetRow next = et_row_below(rows, i);
        if (!et_cell_is_call(et_row_cell(next, call->column))) {
            break;
        }
        if (et_looks_like_qso(next, is_dated)) {
            return true;
        }
    }
    return false;
}
