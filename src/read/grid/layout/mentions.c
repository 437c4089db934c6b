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

void et_explain_mentions(EtFile *file, const EtLayout *layout) {
    g_autoptr(GArray) rows = et_rows_of(layout->loose);
    g_autoptr(GHashTable) lines = g_hash_table_new(NULL, NULL);
    for (guint t = 0; t < layout->tables->len; t++) {
        const EtQsoTable *table = layout->tables->pdata[t];
        g_hash_table_add(lines, GUINT_TO_POINTER(table->title_row));
        for (guint i = 0; i < table->lines->len; i++) {
            g_hash_table_add(lines, GUINT_TO_POINTER(et_table_line(table, i)->row.cells->row));
        }
    }
    for (guint i = 0; i < layout->title_rows->len; i++) {
        et_file_explain(file,
                        (EtPlace){layout->name, g_array_index(layout->title_rows, uint32_t, i), 0});
    }
    for (size_t i = 0; i < rows->len; i++) {
        EtRow row = et_row_at(rows, i);
        bool is_timed = false;
        for (size_t c = 0; c < row.count; c++) {
            is_timed |= has_time(&row.cells[c]);
        }
        /* A call without a time, right under a QSO, may be one that lacks the rest. */
        bool follows_qso = g_hash_table_contains(lines, GUINT_TO_POINTER(row.cells->row - 1));
        if (is_labelled(row) ||
            (!is_timed && (!follows_qso || !has_call(row) || is_worked(file, row)))) {
            et_file_explain(file, (EtPlace){layout->name, row.cells->row, 0});
        }
    }
}
