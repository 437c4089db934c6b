/* A sheet as rows, and what a cell looks like at a glance. */
#ifndef ET_READ_GRID_CELLS_ROW_H
#define ET_READ_GRID_CELLS_ROW_H

#include "emetrophy/radio.h"
#include "sheet/sheet.h"

/* The filled cells of a row, or of a stretch of it. */
typedef struct {
    const EtCell *cells;
    size_t count;
} EtSheetRow;

/* The rows of an array of EtCell, as an array of EtSheetRow. */
GArray *et_rows_of(const GArray *cells);
/* An empty row if there is no such one. */
static inline EtSheetRow et_row_at(const GArray *rows, size_t index) {
    return index < rows->len ? g_array_index(rows, EtSheetRow, index) : (EtSheetRow){0};
}
/* The row that follows, if no empty one lies between. */
static inline EtSheetRow et_row_below(const GArray *rows, size_t index) {
    EtSheetRow row = et_row_at(rows, index);
    EtSheetRow next = et_row_at(rows, index + 1);
    return row.count > 0 && next.count > 0 && next.cells->row == row.cells->row + 1
               ? next
               : (EtSheetRow){0};
}
static inline EtSheetRow et_row_above(const GArray *rows, size_t index) {
    return et_row_below(rows, index - 1).count > 0 ? et_row_at(rows, index - 1) : (EtSheetRow){0};
}
/* The cells from column `first` to column `last`. */
EtSheetRow et_row_slice(EtSheetRow row, uint32_t first, uint32_t last);
/* NULL if that cell is empty. */
const EtCell *et_row_cell(EtSheetRow row, uint32_t column);

typedef bool (*EtCellTest)(const EtCell *cell);
/* The first cell that fits; NULL if none does. */
const EtCell *et_row_find(EtSheetRow row, EtCellTest fits);

bool et_text_is_blank(const char *text);
/* Empty, a formula without its value, or only a dash. `cell` may be NULL. */
static inline bool et_cell_is_blank(const EtCell *cell) {
    return cell == NULL || (!g_ascii_isalnum(*cell->text) && et_text_is_blank(cell->text));
}
bool et_cell_is_ditto(const EtCell *cell);
/* Whether it ends with a colon, as only a label does. */
bool et_cell_has_colon(const EtCell *cell);
/* An "X" in a box. */
bool et_cell_is_tick(const EtCell *cell);
bool et_cell_has_letters(const EtCell *cell);
/* `cell` may be NULL. */
bool et_cell_has_digit(const EtCell *cell);
/* A whole number from 0 to 9999, also as "4,00" or "x2"; else -1. `cell` may be NULL. */
int et_cell_count(const EtCell *cell);

/* Whether it starts with a label that no QSO has: "Comments: heard W5ZZN at 21:30", "Best DX". */
bool et_row_is_labelled(EtSheetRow row);

bool et_text_is_locator(const char *text);
/* Whether it is built like a call, with a prefix, a digit and a suffix: JN58 and 500W are not. */
bool et_text_is_call(const char *text);
/* The one word of a short text that is such a call. False if there is none, or more than one. */
bool et_text_sole_call(const char *text, char call[ET_CALL_SIZE]);
/* A call, perhaps with stray spaces, or with a remark that `remark` then points to. */
bool et_text_call(const char *text, char call[ET_CALL_SIZE], const char **remark);

#endif
