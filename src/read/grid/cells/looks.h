/* What a cell or a row is, told from its looks alone. */
#ifndef ET_READ_GRID_CELLS_LOOKS_H
#define ET_READ_GRID_CELLS_LOOKS_H

#include "read/grid/cells/row.h"

/* No more cells of a row are looked at. */
enum { ET_WIDEST_TABLE = 64 };

static inline EtSheetRow et_row_start(EtSheetRow row) {
    return (EtSheetRow){row.cells, MIN(row.count, ET_WIDEST_TABLE)};
}

/* `cell` may be NULL. */
bool et_cell_is_call(const EtCell *cell);
/* Beside a call and a time, "200404" and "4.4." are dates too. */
bool et_cell_is_date(const EtCell *cell);
bool et_cell_is_exact_time(const EtCell *cell);
bool et_cell_may_be_time(const EtCell *cell);
/* "2135" or "21.35", and no count, report or band. */
bool et_cell_is_time(const EtCell *cell);
bool et_cell_is_mode(const EtCell *cell);
/* "-21", "R-9", "559", "55", "O", "RO". */
bool et_cell_is_report(const EtCell *cell);
/* "04.04" or "4": only its place beside the time tells that it is one. */
bool et_cell_may_be_date(const EtCell *cell);

/* Whether the row has a call, and a time that can be nothing else. `is_dated`: by a heading. */
bool et_looks_like_qso(EtSheetRow row, bool is_dated);
/* Whether a row that is less plainly one, such as "4 | 49 | G4ZZA", heads such rows. */
bool et_starts_qsos(const GArray *rows, size_t index, bool is_dated);

#endif
