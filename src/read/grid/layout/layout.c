/* Walks down a sheet, and gives each row to a table or to the station details. */
#include "read/grid/layout/layout.h"

#include "base/i18n.h"
#include "base/text.h"
#include "core/copy_marks.h"

#include <string.h>

/* No log has more cells of details. A sheet of other data costs no more than this. */
enum {
    MOST_LOOSE_CELLS = 20000,
    MOST_OPEN_TABLES = 32,
    MOST_FALSE_STARTS = 500,
    CAPTION_ROWS = 2,
    ROWS_MEASURED = 30,
    MOST_PASTED_LOGS = 100
};

typedef struct {
    EtFile *file;
    EtLayout *layout;
    GArray *rows;
    GPtrArray *open; /* the tables that the next row may continue */
    GArray *loose;   /* of EtCell: those in no table */
    const EtCell *dated_by;
    EtDate date;         /* the last one outside the tables */
    bool is_day_fresh;   /* it is a heading just above, and no date of some station detail */
    size_t false_starts; /* rows that looked like a QSO, in a table of something else */
    size_t pasted_logs;
} Walk;

static void table_free(gpointer data) {
    EtQsoTable *table = data;
    g_array_unref(table->lines);
    g_clear_pointer(&table->pasted, g_ptr_array_unref);
    g_free(table);
}

static bool overlap(const EtGridColumns *a, const EtGridColumns *b) {
    return a->first <= b->last && b->first <= a->last;
}

static EtQsoTable *open_table(Walk *walk, const EtGridColumns *columns, uint32_t title_row) {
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

static bool continues_table(const Walk *walk, const EtGridColumns *columns) {
    for (guint i = 0; i < walk->open->len; i++) {
        const EtQsoTable *table = walk->open->pdata[i];
        if (memcmp(table->columns.of, columns->of, sizeof columns->of) == 0 &&
            memcmp(table->columns.titles, columns->titles, sizeof columns->titles) == 0 &&
            table->band == ET_BAND_NONE && table->mode == ET_MODE_UNKNOWN && walk->open->len == 1 &&
            columns->band_column_count == 0) {
            return true;
        }
    }
    return false;
}

/* Tables side by side each have their own day, band or mode above them. */
static void take_caption(const Walk *walk, EtQsoTable *table, size_t index) {
    bool is_dated = false;
    for (size_t up = 1; up <= CAPTION_ROWS && up <= index; up++) {
        uint32_t first = table->columns.first;
        EtRow above = et_row_slice(et_row_at(walk->rows, index - up), first, table->columns.last);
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

static void add_loose(Walk *walk, const EtCell *cell) {
    if (walk->loose->len < MOST_LOOSE_CELLS && !et_cell_is_blank(cell)) {
        g_array_append_vals(walk->loose, cell, 1);
    }
}

static const EtQsoTable *table_over(const Walk *walk, uint32_t column) {
    for (guint i = 0; i < walk->open->len; i++) {
        const EtQsoTable *table = walk->open->pdata[i];
        if (column >= table->columns.first && column <= table->columns.last) {
            return table;
        }
    }
    return NULL;
}

/* How many rows of titles start at `index`. */
static size_t take_titles(Walk *walk, size_t index) {
    size_t height = 0;
    g_autoptr(GArray) found = et_titles_in(walk->rows, index, &height);
    for (guint i = 0; found != NULL && i < found->len; i++) {
        const EtGridColumns *columns = &g_array_index(found, EtGridColumns, i);
        uint32_t row = g_array_index(walk->rows, EtRow, index).cells->row;
        g_array_append_val(walk->layout->title_rows, row);
        if (found->len > 1) {
            take_caption(walk, open_table(walk, columns, row), index);
        } else if (!continues_table(walk, columns)) {
            open_table(walk, columns, row);
        }
    }
    for (size_t i = 0; found != NULL && i < height; i++) {
        EtRow row = et_row_at(walk->rows, index + i);
        for (const EtCell *cell = row.cells; cell < row.cells + row.count; cell++) {
            if (table_over(walk, cell->column) == NULL) {
                add_loose(walk, cell);
            }
        }
    }
    return found != NULL ? height : 0;
}

/* QSOs under no titles, or under titles of which too few are known. */
static void open_untitled_table(Walk *walk, size_t index) {
    EtRow row = g_array_index(walk->rows, EtRow, index);
    EtRow above = index > 0 ? et_row_at(walk->rows, index - 1) : (EtRow){0};
    EtGridColumns columns = {.first = row.cells->column, .last = row.cells[row.count - 1].column};
    bool has_titles = above.count + 1 >= row.count && above.count > 2;
    for (size_t i = 0; i < above.count; i++) {
        has_titles &= strpbrk(above.cells[i].text, "0123456789") == NULL;
    }
    /* A later row may have a multiplier or a remark that the first has not. */
    for (size_t i = index; i < index + ROWS_MEASURED &&
                           et_row_below(walk->rows, i).count >= row.count - 1 && row.count > 2;
         i++) {
        EtRow next = et_row_at(walk->rows, i + 1);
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
        while (walk->loose->len > 0 &&
               g_array_index(walk->loose, EtCell, walk->loose->len - 1).row == above.cells->row) {
            g_array_set_size(walk->loose, walk->loose->len - 1);
        }
    }
    et_columns_by_looks(&columns, walk->rows, index);
    if (columns.of[ET_ROLE_CALL] != 0 || row.count <= 2 ||
        ++walk->false_starts > MOST_FALSE_STARTS) {
        open_table(walk, &columns, has_titles ? above.cells->row : row.cells->row);
    }
}

/* A bare "Total" claims what stands under the titles of points and multipliers. */
static void take_totals(const Walk *walk, const EtQsoTable *table, EtRow row) {
    static const EtRole ROLES[] = {ET_ROLE_POINTS, ET_ROLE_MULTIPLIERS};
    static const EtFactKind KINDS[] = {ET_FACT_POINTS, ET_FACT_MULTIPLIERS};
    if (row.count < 3 || !et_label_says(row.cells->text, ET_W(TOTAL))) {
        return;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(ROLES); i++) {
        const EtCell *cell = et_role_cell(&table->columns, row, ROLES[i]);
        if (et_cell_count(cell) >= 0) {
            EtFact fact = {.kind = KINDS[i],
                           .rank = ET_RANK_LOOSE,
                           .place = {walk->layout->name, cell->row, cell->column}};
            et_facts_add_plain(walk->layout->facts, fact, cell->text);
        }
    }
}

/* A logger's export has one's own call, locator and antenna in every row. */
static void take_own_columns(const Walk *walk, const EtQsoTable *table, EtRow row) {
    static const EtRole ROLES[] = {ET_ROLE_OWN_CALL, ET_ROLE_OWN_LOCATOR, ET_ROLE_OWN_ANTENNA};
    static const EtWords WORDS[] = {ET_W(CALL), ET_W(LOCATOR), ET_W(ANTENNA)};
    for (size_t i = 0; i < G_N_ELEMENTS(ROLES); i++) {
        const EtCell *cell = et_role_cell(&table->columns, row, ROLES[i]);
        const EtCell *above =
            table->lines->len > 1 && cell != NULL
                ? et_role_cell(&table->columns,
                               g_array_index(table->lines, EtLine, table->lines->len - 2).row,
                               ROLES[i])
                : NULL;
        if (cell != NULL && (above == NULL || strcmp(above->text, cell->text) != 0)) {
            const EtCell *band = et_role_cell(&table->columns, row, ET_ROLE_BAND);
            EtLabel label = {.words = WORDS[i],
                             .band = band != NULL ? et_text_band(band->text) : ET_BAND_NONE};
            et_facts_add(walk->layout->facts, label, cell->text,
                         (EtPlace){walk->layout->name, cell->row, cell->column});
        }
    }
}

static bool is_last_line(const EtQsoTable *table, EtRow row) {
    return table->lines->len > 0 &&
           g_array_index(table->lines, EtLine, table->lines->len - 1).row.cells->row ==
               row.cells->row;
}

static size_t offer_to_tables(Walk *walk, EtRow row) {
    size_t lines = 0;
    for (guint i = 0; i < walk->open->len; i++) {
        EtQsoTable *table = walk->open->pdata[i];
        EtRow slice = et_row_slice(row, table->columns.first, table->columns.last);
        if (et_table_take(table, slice)) {
            take_own_columns(walk, table, slice);
            lines++;
        } else {
            take_totals(walk, table, slice);
        }
    }
    return lines;
}

/* Where the titles have a QSO's time and call, the row cannot be one of titles. */
static bool is_plainly_qso(const Walk *walk, EtRow row) {
    for (guint i = 0; i < walk->open->len; i++) {
        const EtGridColumns *columns = &((const EtQsoTable *)walk->open->pdata[i])->columns;
        const EtCell *call = et_role_cell(columns, row, ET_ROLE_CALL);
        if (call == NULL || !et_text_is_call(call->text)) {
            return false;
        }
    }
    return walk->open->len > 0;
}

/* Row numbers and sums in a table would pass for bands: 144, 432. */
static bool is_figure_in_table(const Walk *walk, EtRow row, const EtCell *cell, size_t index) {
    if (walk->open->len == 0) {
        return false;
    }
    size_t height = 0;
    bool is_first = cell == row.cells && !et_cell_has_letters(cell);
    g_autoptr(GArray) titles =
        is_first && row.count == 1 ? et_titles_in(walk->rows, index + 1, &height) : NULL;
    return is_first && titles == NULL;
}

/* A note without a title, last in its row and just right of the table: "NC", "CW". */
static const EtCell *take_margin(const Walk *walk, EtRow row) {
    enum { WIDEST_MARGIN = 2 };
    const EtCell *cell = &row.cells[row.count - 1];
    const EtQsoTable *table = row.count > 1 && table_over(walk, cell->column) == NULL
                                  ? table_over(walk, cell[-1].column)
                                  : NULL;
    if (table == NULL || !is_last_line(table, row) ||
        cell->column > table->columns.last + WIDEST_MARGIN || !et_cell_has_letters(cell) ||
        strchr(cell->text, ':') != NULL) {
        return NULL;
    }
    EtLabel label = et_label_read(cell->text);
    EtRemark remark = et_remark_read(cell->text);
    bool is_note =
        remark.flaw != ET_FLAW_NONE || remark.is_other_path ||
        et_label_has(label, ET_W(VOID) | ET_W(DUPLICATE) | ET_W(OTHER_PATH) | ET_W_MODES);
    /* "Heard" may as well head a list beside the table. */
    bool heads_list = (label.hints & ET_H(HEARD)) != 0 && table->lines->len == 1 &&
                      cell->column > table->columns.last + 1;
    return et_table_line(table, table->lines->len - 1)->margin =
               is_note && !heads_list ? cell : NULL;
}

/* A clean copy keeps a row that could not be read. The check after every reader rejects it again.
 */
static bool is_copied(EtRow row) {
    for (size_t i = 0; i < row.count; i++) {
        if (*row.cells[i].text == *ET_COPIED_ROW &&
            g_str_has_prefix(row.cells[i].text, ET_COPIED_ROW)) {
            return true;
        }
    }
    return false;
}

/* Right under its titles, a form may number its columns, or show how to fill them in. */
static bool is_part_of_form(const Walk *walk, EtRow row) {
    const EtQsoTable *table = walk->open->len > 0 ? walk->open->pdata[0] : NULL;
    if (table == NULL || table->lines->len > 0 || row.count < 3) {
        return false;
    }
    size_t numbered = 0;
    while (numbered < row.count && et_cell_count(&row.cells[numbered]) == (int)numbered + 1) {
        numbered++;
    }
    const char *first = row.cells->text;
    bool is_example =
        et_cell_has_letters(row.cells) &&
        (et_text_gives_example(first) || (et_label_has(et_label_read(first), ET_W(EXAMPLE)) &&
                                          et_label_says(first, ET_W(EXAMPLE) | ET_W(QSO))));
    if (is_example) {
        EtPlace place = {walk->layout->name, row.cells->row, row.cells->column};
        g_autofree char *excerpt = et_text_excerpt(first);
        et_file_explain(walk->file, place);
        et_file_say(walk->file, ET_WARNING, place,
                    _("the row is marked \"%s\", so it scores nothing; if the QSO counts, remove "
                      "the mark"),
                    excerpt);
    }
    return is_example || numbered == row.count;
}

/* "Best DX | SM4ZZN | 23:42" is a line of a summary, unless others like it follow. */
static bool may_be_qso(const Walk *walk, size_t index) {
    EtRow row = et_row_at(walk->rows, index);
    bool is_first = walk->open->len == 0;
    bool is_dated = is_first && walk->dated_by != NULL;
    if (is_first && et_starts_qsos(walk->rows, index, is_dated)) {
        return true;
    }
    return et_looks_like_qso(row, is_dated) && !(row.count > 1 && et_row_is_labelled(row));
}

static void take_row(Walk *walk, size_t index) {
    EtRow row = et_row_at(walk->rows, index);
    size_t lines = offer_to_tables(walk, row);
    if (lines == 0 && may_be_qso(walk, index)) {
        if (walk->open->len == 0) {
            open_untitled_table(walk, index);
            lines = offer_to_tables(walk, row);
        }
        if (lines == 0 && walk->open->len > 0) {
            et_table_take_misplaced(walk->open->pdata[walk->open->len - 1], row);
            walk->layout->line_count++;
            return;
        }
    }
    walk->layout->line_count += lines;
    const EtCell *day = lines == 0 ? et_day_caption(row, &walk->date) : NULL;
    walk->dated_by = day != NULL ? day : walk->dated_by;
    walk->is_day_fresh = day != NULL && row.count == 1 && walk->layout->line_count > 0;
    const EtCell *margin = lines > 0 ? take_margin(walk, row) : NULL;
    bool has_words = false;
    for (const EtCell *cell = row.cells; cell < row.cells + row.count; cell++) {
        const EtQsoTable *table = table_over(walk, cell->column);
        if (cell == margin || (table != NULL && is_last_line(table, row))) {
            continue;
        }
        /* What was filled in ahead, such as the band and the mode, is no caption. */
        bool is_prefilled = table != NULL && !has_words &&
                            (cell->column == table->columns.of[ET_ROLE_MODE] ||
                             cell->column == table->columns.of[ET_ROLE_BAND]) &&
                            row.count > 1;
        has_words |= et_cell_has_letters(cell) && !is_prefilled;
        if (has_words || (!is_prefilled && !is_figure_in_table(walk, row, cell, index) &&
                          (walk->open->len == 0 || row.count == 1))) {
            add_loose(walk, cell);
        }
    }
}

/* How many rows of a logger's text start at `index`. */
static size_t take_pasted_log(Walk *walk, size_t index) {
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

static int year_in(const GArray *cells) {
    enum { CELLS_SEARCHED = 10 };
    int year = 0;
    for (guint i = 0; year == 0 && i < cells->len && i < CELLS_SEARCHED; i++) {
        const EtCell *cell = &g_array_index(cells, EtCell, i);
        year = et_cell_has_letters(cell) ? et_label_read(cell->text).year : 0;
    }
    return year;
}

EtLayout *et_layout_new(EtFile *file, const EtSheet *sheet) {
    EtLayout *layout = g_new0(EtLayout, 1);
    layout->name = et_file_keep(file, sheet->name);
    layout->is_hidden = sheet->hidden;
    layout->named_day = (EtCell){.text = layout->name != NULL ? layout->name : ""};
    layout->tables = g_ptr_array_new_with_free_func(table_free);
    layout->title_rows = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    layout->facts = et_facts_new();
    layout->sections = g_ptr_array_new_with_free_func((GDestroyNotify)et_section_free);

    layout->loose = g_array_new(FALSE, FALSE, sizeof(EtCell));

    g_autoptr(GArray) rows = et_split_pasted_lines(layout, sheet);
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    Walk walk = {
        .file = file, .layout = layout, .rows = rows, .open = open, .loose = layout->loose};
    walk.dated_by = et_day_caption((EtRow){&layout->named_day, 1}, &walk.date);
    for (size_t index = 0; index < rows->len && layout->line_count <= ET_MAX_QSOS &&
                           layout->title_rows->len <= ET_MAX_TABLES;) {
        bool is_plain = is_plainly_qso(&walk, et_row_at(rows, index));
        size_t height = is_plain ? 0 : take_pasted_log(&walk, index);
        height = is_plain || height > 0 ? height : take_titles(&walk, index);
        if (height == 0 && !is_copied(et_row_at(rows, index)) &&
            !is_part_of_form(&walk, et_row_at(rows, index))) {
            take_row(&walk, index);
        }
        index += MAX(height, 1);
    }
    et_find_facts(layout->facts, layout->loose, layout->name);
    char call[ET_CALL_SIZE];
    if (layout->name != NULL && et_text_sole_call(layout->name, call) && layout->line_count > 0) {
        et_facts_add_plain(layout->facts,
                           (EtFact){.kind = ET_FACT_CALL, .place = {layout->name, 1, 1}}, call);
    }
    et_part_side_by_side(layout);
    layout->year = et_label_read(layout->named_day.text).year;
    layout->year = layout->year != 0 ? layout->year : year_in(layout->loose);
    return layout;
}

void et_layout_free(EtLayout *layout) {
    g_ptr_array_unref(layout->sections);
    g_array_unref(layout->loose);
    g_array_unref(layout->cells);
    g_clear_pointer(&layout->split, et_workbook_free);
    g_array_unref(layout->facts);
    g_array_unref(layout->title_rows);
    g_ptr_array_unref(layout->tables);
    g_free(layout);
}
