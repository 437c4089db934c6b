/* Where a table starts: under titles, at QSOs that have none, or at a logger's pasted lines. */
#include "read/grid/layout/walk.h"

#include <string.h>

/* No log has more cells of details. A sheet of other data costs no more than this. */
enum { MOST_LOOSE_CELLS = 20000, MOST_OPEN_TABLES = 32, MOST_FALSE_STARTS = 500 };
enum { CAPTION_ROWS = 2, ROWS_MEASURED = 30, MOST_PASTED_LOGS = 100 };

static bool overlap(const EtGridColumns *a, const EtGridColumns *b) {
    return a->first <= b->last && b->first <= a->last;
}

static EtQsoTable *open_table(EtSheetWalk *walk, const EtGridColumns *columns, uint32_t title_row) {
    EtQsoTable *table = g_new0(EtQsoTable, 1);
    table->columns = *columns;
    table->title_row = title_row;
    table->lines = g_array_new(FALSE, FALSE, sizeof(EtLine));
    if (columns->of[ET_ROLE_DATE] == 0 || walk->is_day_fresh) {
        table->dated_by = walk->dated_by;
        table->date = walk->date;
    }
    for (guint i = walk->open->len; i-- > 0;) {
        if (overlap(&((const EtQsoTable *)walk->open->pdata[i])->columns, columns) ||
            i + 1 >= MOST_OPEN_TABLES) {
            g_ptr_array_remove_index(walk->open, i);
        }
    }
    g_ptr_array_add(walk->open, table);
    g_ptr_array_add(walk->layout->tables, table);
    return table;
}

static bool continues_table(const EtSheetWalk *walk, const EtGridColumns *columns) {
    const EtQsoTable *table = walk->open->len == 1 ? walk->open->pdata[0] : NULL;
    return table != NULL && memcmp(table->columns.of, columns->of, sizeof columns->of) == 0 &&
           memcmp(table->columns.titles, columns->titles, sizeof columns->titles) == 0 &&
           table->band == ET_BAND_NONE && table->mode == ET_MODE_UNKNOWN &&
           columns->band_column_count == 0;
}

/* Tables side by side each have their own day, band or mode above them. */
static void take_caption(const EtSheetWalk *walk, EtQsoTable *table, size_t index) {
    bool is_dated = false;
    for (size_t up = 1; up <= CAPTION_ROWS && up <= index; up++) {
        uint32_t first = table->columns.first;
        EtSheetRow above =
            et_row_slice(et_row_at(walk->rows, index - up), first, table->columns.last);
        EtDate date;
        const EtCell *day = above.count <= 2 ? et_day_caption(above, &date) : NULL;
        if (day != NULL && !is_dated) {
            is_dated = true;
            table->dated_by = day;
            table->date = date;
        }
        for (size_t i = 0; i < above.count && above.count <= 2; i++) {
            EtLabel label = et_label_read(above.cells[i].text);
            if (et_label_is_plain(label)) {
                table->band = table->band != ET_BAND_NONE ? table->band : label.band;
                table->mode = table->mode != ET_MODE_UNKNOWN ? table->mode : et_label_mode(label);
            }
        }
    }
}

void et_walk_keep_loose(EtSheetWalk *walk, const EtCell *cell) {
    if (walk->layout->loose->len < MOST_LOOSE_CELLS && !et_cell_is_blank(cell)) {
        g_array_append_vals(walk->layout->loose, cell, 1);
    }
}

const EtQsoTable *et_walk_table_over(const EtSheetWalk *walk, uint32_t column) {
    for (guint i = 0; i < walk->open->len; i++) {
        const EtQsoTable *table = walk->open->pdata[i];
        if (column >= table->columns.first && column <= table->columns.last) {
            return table;
        }
    }
    return NULL;
}

size_t et_walk_titles(EtSheetWalk *walk, size_t index) {
    size_t height = 0;
    g_autoptr(GArray) found = et_titles_in(walk->rows, index, &height);
    for (guint i = 0; found != NULL && i < found->len; i++) {
        const EtGridColumns *columns = &g_array_index(found, EtGridColumns, i);
        uint32_t row = g_array_index(walk->rows, EtSheetRow, index).cells->row;
        g_array_append_val(walk->layout->title_rows, row);
        if (found->len > 1) {
            take_caption(walk, open_table(walk, columns, row), index);
        } else if (!continues_table(walk, columns)) {
            open_table(walk, columns, row);
        }
    }
    for (size_t i = 0; found != NULL && i < height; i++) {
        EtSheetRow row = et_row_at(walk->rows, index + i);
        for (const EtCell *cell = row.cells; cell < row.cells + row.count; cell++) {
            if (et_walk_table_over(walk, cell->column) == NULL) {
                et_walk_keep_loose(walk, cell);
            }
        }
    }
    return found != NULL ? height : 0;
}

void et_walk_open_untitled_table(EtSheetWalk *walk, size_t index) {
    EtSheetRow row = g_array_index(walk->rows, EtSheetRow, index);
    EtSheetRow above = et_row_at(walk->rows, index - 1);
    EtGridColumns columns = {.first = row.cells->column, .last = row.cells[row.count - 1].column};
    bool has_titles = above.count + 1 >= row.count && above.count > 2 &&
                      et_row_find(above, et_cell_has_digit) == NULL;
    /* A later row may have a multiplier or a remark that the first has not. */
    for (size_t i = index; i < index + ROWS_MEASURED &&
                           et_row_below(walk->rows, i).count >= row.count - 1 && row.count > 2;
         i++) {
        EtSheetRow next = et_row_at(walk->rows, i + 1);
        columns.last = MAX(columns.last, MIN(next.cells[next.count - 1].column, columns.last + 2));
    }
    if (has_titles) {
        columns.first = MIN(columns.first, above.cells->column);
        for (const EtCell *cell = above.cells; cell < above.cells + above.count; cell++) {
            EtLabel label = et_label_read(cell->text);
            EtRole role = et_role_of(label);
            if (role != ET_ROLE_NONE && columns.of[role] == 0) {
                columns.of[role] = cell->column;
                columns.titles[role] = label.words;
            }
            et_column_describe(&columns, cell->column, label);
        }
        if (columns.of[ET_ROLE_DATE] == 0) {
            columns.of[ET_ROLE_DATE] = columns.of[ET_ROLE_DAY];
            columns.of[ET_ROLE_DAY] = 0;
        }
        columns.last = MAX(columns.last, above.cells[above.count - 1].column);
        GArray *loose = walk->layout->loose;
        while (loose->len > 0 &&
               g_array_index(loose, EtCell, loose->len - 1).row == above.cells->row) {
            g_array_set_size(loose, loose->len - 1);
        }
    }
    et_columns_by_looks(&columns, walk->rows, index);
    if (columns.of[ET_ROLE_CALL] != 0 || row.count <= 2 ||
        ++walk->false_starts > MOST_FALSE_STARTS) {
        open_table(walk, &columns, has_titles ? above.cells->row : row.cells->row);
    }
}

size_t et_walk_pasted_log(EtSheetWalk *walk, size_t index) {
    GPtrArray *cells =
        walk->pasted_logs < MOST_PASTED_LOGS ? et_pasted_log_at(walk->rows, index) : NULL;
    if (cells == NULL) {
        return 0;
    }
    const EtCell *first = cells->pdata[0];
    EtQsoTable *table = open_table(
        walk, &(EtGridColumns){.first = first->column, .last = first->column}, first->row);
    table->pasted = cells;
    walk->pasted_logs++;
    g_array_append_vals(table->lines, &(EtLine){.row = {first, 1}}, 1);
    g_ptr_array_remove(walk->open, table);
    walk->layout->line_count += cells->len;
    return cells->len;
}
