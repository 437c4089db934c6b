#include "read/own_lists.h"

#include <math.h>
#include <string.h>

enum { COLUMNS = 32, CHARACTERS_COLUMN = 7, MOST_COUNTRIES = 400 };

static const char CALL_CHARACTERS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/";

/* A list has words, calls and their parts, with a small number beside some; never a date or a time.
 */
static bool may_be_listed(const EtCell *cell) {
    if (cell->column % 2 == 0) {
        return cell->kind == ET_CELL_NUMBER && fabs(cell->number) < MOST_COUNTRIES &&
               strchr(cell->text, '.') == NULL;
    }
    const char *text =
        cell->text + (g_str_has_prefix(cell->text, "PREFIX ") ? strlen("PREFIX ") : 0);
    bool is_figures = strlen(text) > 2 && text[strspn(text, "0123456789/")] == '\0';
    return strpbrk(text, "0123456789") == NULL ||
           (!is_figures && text[strspn(text, CALL_CHARACTERS)] == '\0');
}

static bool is_own_lists(const EtSheet *sheet) {
    if (!sheet->hidden || g_strcmp0(sheet->name, "Lists") != 0) {
        return false;
    }
    uint32_t last_row[COLUMNS] = {0};
    for (guint i = 0; i < sheet->cells->len; i++) {
        const EtCell *cell = &g_array_index(sheet->cells, EtCell, i);
        /* Each list runs down from the top, though its first row may be empty. */
        if (cell->column >= COLUMNS || cell->row > MAX(last_row[cell->column], 1) + 1 ||
            !may_be_listed(cell)) {
            return false;
        }
        last_row[cell->column] = cell->row;
    }
    return last_row[CHARACTERS_COLUMN] == strlen(CALL_CHARACTERS);
}

void et_drop_own_lists(EtWorkbook *workbook) {
    for (guint i = 1; i < workbook->sheets->len; i++) {
        if (is_own_lists(workbook->sheets->pdata[i])) {
            g_ptr_array_remove_index(workbook->sheets, i);
            return;
        }
    }
}
