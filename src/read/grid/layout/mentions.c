/* Calls stand outside the tables too: in the details, in a list of multipliers, in a greeting. What
 * is not explained here, and may be a QSO, is rejected by the check that follows every reader. */
#include "read/grid/layout/layout.h"

#include <string.h>

enum { MOST_QSOS_SEARCHED = 2000 };

/* "21:35" or "2135", but no year or band. */
static bool has_time(const EtCell *cell) {
    enum { LONGEST_TEXT = 400 };
    if (cell->kind == ET_CELL_TIME) {
        return true;
    }
    g_autofree char *start = g_strndup(cell->text, strnlen(cell->text, LONGEST_TEXT));
    g_auto(GStrv) words = g_strsplit_set(start, " \t\r\n;|,", -1);
    for (char **word = words; cell->kind != ET_CELL_DATE && *word != NULL; word++) {
        if (et_text_is_time(*word) && (words[1] == NULL || et_label_read(*word).year == 0)) {
            return true;
        }
    }
    return false;
}

static bool has_call(EtRow row) {
    for (size_t i = 0; i < row.count; i++) {
        if (et_text_is_call(row.cells[i].text)) {
            return true;
        }
    }
    return false;
}

/* "Comments: heard W5ZZN at 21:30", "Best DX". */
static bool is_labelled(EtRow row) {
    const char *text = row.cells->text;
    g_autofree char *start = g_strndup(text, strcspn(text, ":0123456789"));
    EtLabel label = et_label_read(start);
    const EtWords of_a_qso =
        ET_W(QSO) | ET_W(DATE) | ET_W(DAY) | ET_W(TIME) | ET_W(UTC) | ET_W(NUMBER) | ET_W_MODES;
    bool ends_there =
        text[strlen(start)] == '\0' || text[strlen(start)] == ':' || g_str_has_suffix(start, " ");
    return ends_there && (label.words & ~of_a_qso) != 0 && label.unknown <= 2;
}

static bool is_worked(const EtFile *file, EtRow row) {
    for (size_t i = 0; i < row.count; i++) {
        char call[ET_CALL_SIZE];
        if (!et_text_sole_call(row.cells[i].text, call)) {
            continue;
        }
        for (guint l = 0; l < file->logs->len; l++) {
            const GArray *qsos = ((const EtLog *)file->logs->pdata[l])->qsos;
            for (guint q = 0; q < MIN(qsos->len, MOST_QSOS_SEARCHED); q++) {
                if (strcmp(g_array_index(qsos, EtQso, q).call, call) == 0) {
                    return true;
                }
            }
        }
    }
    return false;
}

/* Whether that row is one of a table, or its titles. */
static bool is_in_table(const EtLayout *layout, uint32_t row) {
    for (guint t = 0; t < layout->tables->len; t++) {
        const EtQsoTable *table = layout->tables->pdata[t];
        guint low = 0;
        for (guint high = table->lines->len; low < high;) {
            guint middle = low + (high - low) / 2;
            if (et_table_line(table, middle)->row.cells->row < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (row == table->title_row ||
            (low < table->lines->len && et_table_line(table, low)->row.cells->row == row)) {
            return true;
        }
    }
    return false;
}

static bool is_mention(const EtFile *file, const EtLayout *layout, EtRow row) {
    if (is_labelled(row)) {
        return true;
    }
    for (size_t i = 0; i < row.count; i++) {
        if (has_time(&row.cells[i])) {
            return false;
        }
    }
    /* A call without a time, right under a QSO, may be one that lacks the rest. */
    return !has_call(row) || !is_in_table(layout, row.cells->row - 1) || is_worked(file, row);
}

void et_explain_mentions(EtFile *file, const EtLayout *layout) {
    g_autoptr(GArray) rows = et_rows_of(layout->loose);
    for (guint i = 0; i < layout->title_rows->len; i++) {
        et_file_explain(file,
                        (EtPlace){layout->name, g_array_index(layout->title_rows, uint32_t, i), 0});
    }
    for (size_t i = 0; i < rows->len; i++) {
        EtRow row = et_row_at(rows, i);
        if (is_mention(file, layout, row)) {
            et_file_explain(file, (EtPlace){layout->name, row.cells->row, 0});
        }
    }
}
