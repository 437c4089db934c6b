/* A row that starts no table: its QSOs go to the open tables, and its other cells are kept. */
#include "base/i18n.h"
#include "base/text.h"
#include "core/copy_marks.h"
#include "read/grid/layout/walk.h"

#include <string.h>

static EtPlace place_of(const EtSheetWalk *walk, const EtCell *cell) {
    return (EtPlace){walk->layout->name, cell->row, cell->column};
}

/* A bare "Total" claims what stands under the titles of points and multipliers. */
static void take_totals(const EtSheetWalk *walk, const EtQsoTable *table, EtSheetRow row) {
    static const EtRole ROLES[] = {ET_ROLE_POINTS, ET_ROLE_MULTIPLIERS};
    static const EtFactKind KINDS[] = {ET_FACT_POINTS, ET_FACT_MULTIPLIERS};
    if (row.count < 3 || !et_label_says(row.cells->text, ET_W(TOTAL))) {
        return;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(ROLES); i++) {
        const EtCell *cell = et_role_cell(&table->columns, row, ROLES[i]);
        if (et_cell_count(cell) >= 0) {
            EtFact fact = {.rank = ET_RANK_LOOSE, .place = place_of(walk, cell)};
            et_facts_add_as(walk->layout->facts, KINDS[i], fact, cell->text);
        }
    }
}

/* A logger's export has one's own call, locator and antenna in every row. */
static void take_own_columns(const EtSheetWalk *walk, const EtQsoTable *table, EtSheetRow row) {
    static const EtRole ROLES[] = {ET_ROLE_OWN_CALL, ET_ROLE_OWN_LOCATOR, ET_ROLE_OWN_ANTENNA};
    static const EtWords WORDS[] = {ET_W(CALL), ET_W(LOCATOR), ET_W(ANTENNA)};
    for (size_t i = 0; i < G_N_ELEMENTS(ROLES); i++) {
        const EtCell *cell = et_role_cell(&table->columns, row, ROLES[i]);
        const EtCell *above = table->lines->len > 1 && cell != NULL
                                  ? et_table_cell(table, table->lines->len - 2, ROLES[i])
                                  : NULL;
        if (cell != NULL && (above == NULL || strcmp(above->text, cell->text) != 0)) {
            const EtCell *band = et_role_cell(&table->columns, row, ET_ROLE_BAND);
            EtLabel label = {.words = WORDS[i],
                             .band = band != NULL ? et_text_band(band->text) : ET_BAND_NONE};
            et_facts_add(walk->layout->facts, label, cell->text, place_of(walk, cell));
        }
    }
}

static bool is_last_line(const EtQsoTable *table, EtSheetRow row) {
    return et_table_last_row(table) == row.cells->row;
}

static size_t offer_to_tables(EtSheetWalk *walk, EtSheetRow row) {
    size_t lines = 0;
    for (guint i = 0; i < walk->open->len; i++) {
        EtQsoTable *table = walk->open->pdata[i];
        EtSheetRow slice = et_row_slice(row, table->columns.first, table->columns.last);
        const EtCell *call = et_row_cell(slice, table->columns.of[ET_ROLE_CALL]);
        if (call != NULL && call->kind == ET_CELL_LOST && !table->told_lost) {
            table->told_lost = true;
            et_file_say(walk->file, ET_QUESTION, place_of(walk, call),
                        _("the call is a formula whose value cannot be read; open the file and "
                          "save it as xlsx"));
        }
        if (et_table_take(table, slice)) {
            take_own_columns(walk, table, slice);
            lines++;
        } else {
            take_totals(walk, table, slice);
        }
    }
    return lines;
}

bool et_walk_is_at_qso(const EtSheetWalk *walk, EtSheetRow row) {
    for (guint i = 0; i < walk->open->len; i++) {
        const EtGridColumns *columns = &((const EtQsoTable *)walk->open->pdata[i])->columns;
        const EtCell *call = et_role_cell(columns, row, ET_ROLE_CALL);
        if (call == NULL || !et_text_is_call(call->text)) {
            return false;
        }
    }
    return walk->open->len > 0;
}

/* Titles follow it. After a gap, that band's details may come between, or its QSOs follow
 * at once. */
static bool heads_table(const EtSheetWalk *walk, const EtCell *cell, size_t index) {
    enum { MOST_DETAILS = 4 };
    bool follows_gap = et_row_above(walk->rows, index).count == 0;
    EtSheetRow below = et_row_below(walk->rows, index);
    const EtCell *under = et_row_cell(below, cell->column);
    if (follows_gap && et_walk_is_at_qso(walk, below) && et_cell_count(under) < 0) {
        return true;
    }
    for (size_t next = index + 1; next <= index + 1 + MOST_DETAILS; next++) {
        size_t height = 0;
        g_autoptr(GArray) titles = et_titles_in(walk->rows, next, &height);
        EtSheetRow row = et_row_at(walk->rows, next);
        if (titles != NULL || !follows_gap || row.count == 0 || !et_row_is_labelled(row)) {
            return titles != NULL;
        }
    }
    return false;
}

/* Row numbers and sums in a table would pass for bands: 144, 432. */
static bool is_figure_in_table(const EtSheetWalk *walk, EtSheetRow row, const EtCell *cell,
                               size_t index) {
    return walk->open->len > 0 && cell == row.cells && !et_cell_has_letters(cell) &&
           !(row.count == 1 && heads_table(walk, cell, index));
}

/* Near the table any note on a QSO counts; farther off, only a sure one that heads nothing. */
static bool is_margin(const EtQsoTable *table, EtSheetRow row, const EtCell *cell,
                      EtSheetRow below) {
    enum { WIDEST_MARGIN = 2 };
    const EtGridColumns *columns = &table->columns;
    const EtCell *next = cell + 1 < row.cells + row.count ? cell + 1 : NULL;
    bool is_adjacent = cell->column == columns->last + 1 || cell->column + 1 == columns->first;
    if ((!is_adjacent && next != NULL) || !et_cell_has_letters(cell) || et_cell_has_colon(cell) ||
        strchr(cell->text, '=') != NULL ||
        (cell->column > columns->last && et_cell_count(next) >= 0)) {
        return false;
    }
    EtRemark remark = et_remark_read(cell->text);
    const EtCell *under = et_row_cell(below, cell->column);
    /* "Heard" may as well head a list beside the table. */
    if (!is_adjacent && et_remark_tells(remark) && et_cell_is_call(under)) {
        return false;
    }
    if (cell->column < columns->first || cell->column > columns->last + WIDEST_MARGIN ||
        next != NULL || strchr(cell->text, ':') != NULL) {
        return remark.is_sure && !remark.is_other_path &&
               !et_text_sole_call(cell->text, (char[ET_CALL_SIZE]){0});
    }
    bool heads_list = remark.flaw == ET_FLAW_HEARD && table->lines->len == 1 && !is_adjacent;
    return !heads_list &&
           (et_remark_tells(remark) ||
            et_label_has(et_label_read(cell->text),
                         ET_W(VOID) | ET_W(DUPLICATE) | ET_W(OTHER_PATH) | ET_W_MODES));
}

/* A note without a title beside a QSO: "NC", "CW". */
static const EtCell *take_margin(const EtSheetWalk *walk, size_t index) {
    EtSheetRow row = et_row_at(walk->rows, index);
    const EtQsoTable *table = walk->open->len == 1 ? walk->open->pdata[0] : NULL;
    for (const EtCell *cell = row.cells; cell < row.cells + MIN(row.count, ET_WIDEST_TABLE);
         cell++) {
        const EtQsoTable *over = et_walk_table_over(walk, cell->column);
        table = over != NULL ? over : table;
        if (over == NULL && table != NULL && is_last_line(table, row) &&
            is_margin(table, row, cell, et_row_below(walk->rows, index))) {
            return et_table_line(table, table->lines->len - 1)->margin = cell;
        }
    }
    return NULL;
}

/* A clean copy keeps a row that could not be read. The check after every reader rejects it again.
 */
static bool is_copied(const EtCell *cell) {
    return *cell->text == *ET_COPIED_ROW && g_str_has_prefix(cell->text, ET_COPIED_ROW);
}

/* Right under its titles, a form may number its columns, or show how to fill them in. */
static bool is_part_of_form(const EtSheetWalk *walk, EtSheetRow row) {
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
        EtPlace place = place_of(walk, row.cells);
        et_file_explain(walk->file, place);
        et_file_say(walk->file, ET_WARNING, place,
                    _("the row is marked \"%s\", so it scores nothing; if the QSO counts, remove "
                      "the mark"),
                    et_excerpt(first).text);
    }
    return is_example || numbered == row.count;
}

/* The first QSO under no titles may have a faulty call or time, but is otherwise like the next. */
static bool is_like_next_qso(const EtSheetWalk *walk, size_t index) {
    static const EtCellTest LOOKS[] = {et_cell_is_call, et_cell_is_date, et_cell_is_time,
                                       et_cell_is_mode, et_cell_is_report};
    EtSheetRow row = et_row_start(et_row_at(walk->rows, index));
    EtSheetRow next = et_row_below(walk->rows, index);
    size_t alike = 0;
    bool has_call = et_row_find(et_row_start(next), et_cell_is_call) != NULL;
    for (size_t i = 0; has_call && i < row.count; i++) {
        const EtCell *under = et_row_cell(next, row.cells[i].column);
        bool is_alike = false;
        for (size_t look = 0; under != NULL && !is_alike && look < G_N_ELEMENTS(LOOKS); look++) {
            is_alike = LOOKS[look](&row.cells[i]) && LOOKS[look](under);
        }
        alike += is_alike;
        alike += under != NULL && et_cell_is_time(&row.cells[i]) && et_cell_is_exact_time(under);
    }
    return alike >= 2 && !et_row_is_labelled(row) && et_looks_like_qso(next, true);
}

static bool is_time_and_call(EtSheetRow row) {
    return row.count == 2 && ((et_cell_is_call(&row.cells[1]) && et_cell_is_time(&row.cells[0])) ||
                              (et_cell_is_call(&row.cells[0]) && et_cell_is_time(&row.cells[1])));
}

/* "Best DX | SM4ZZN | 23:42" is a line of a summary, unless others like it follow. */
static bool may_be_qso(const EtSheetWalk *walk, size_t index) {
    EtSheetRow row = et_row_at(walk->rows, index);
    bool is_first = walk->open->len == 0;
    bool is_dated = is_first && walk->dated_by != NULL;
    if (is_first &&
        (et_starts_qsos(walk->rows, index, is_dated) || is_like_next_qso(walk, index))) {
        return true;
    }
    if (is_dated && is_time_and_call(row) && is_time_and_call(et_row_below(walk->rows, index))) {
        return true;
    }
    return et_looks_like_qso(row, is_dated) && !(row.count > 1 && et_row_is_labelled(row));
}

static bool is_label_of_detail(const EtCell *cell) {
    EtLabel label = et_cell_has_letters(cell) ? et_label_read(cell->text) : (EtLabel){0};
    EtFactKind kind = et_label_is_plain(label) ? et_fact_kind(label) : ET_FACT_NONE;
    return kind != ET_FACT_NONE && kind <= ET_FACT_ANTENNA;
}

/* Below the QSOs and apart, a band or a power may happen to stand under the title of the times. */
static bool is_row_of_details(const EtSheetWalk *walk, size_t index) {
    const EtQsoTable *table = walk->open->len == 1 ? walk->open->pdata[0] : NULL;
    EtSheetRow row = et_row_at(walk->rows, index);
    if (table == NULL || table->lines->len == 0 || row.cells == NULL) {
        return false;
    }
    EtSheetRow above = et_row_above(walk->rows, index);
    const EtCell *date = et_role_cell(&table->columns, row, ET_ROLE_DATE);
    if ((above.cells != NULL && is_last_line(table, above)) || et_date_of_cell(date).unmistakable) {
        return false;
    }
    bool is_under_labels = above.cells != NULL && above.count > 1;
    for (size_t i = 0; is_under_labels && i < above.count; i++) {
        is_under_labels = is_label_of_detail(&above.cells[i]);
    }
    const EtCell *time = et_role_cell(&table->columns, row, ET_ROLE_TIME);
    return is_under_labels ||
           (is_label_of_detail(row.cells) &&
            !(et_walk_is_at_qso(walk, row) && time != NULL && et_cell_is_time(time)));
}

static void take_misplaced(const EtSheetWalk *walk, EtSheetRow row) {
    EtQsoTable *table = walk->open->pdata[walk->open->len - 1];
    g_array_append_vals(table->lines, &(EtLine){.row = row, .misplaced = true}, 1);
    walk->layout->line_count++;
}

/* Right of the last table and under no titles, a second QSO may share the row. Our own log,
 * which has a column for X-QSO, works out the score there. */
static void take_qso_beside(EtSheetWalk *walk, EtSheetRow row) {
    EtQsoTable *table = walk->open->pdata[walk->open->len - 1];
    EtSheetRow rest = et_row_slice(row, table->columns.last + 1, UINT32_MAX);
    if (rest.count > 2 && table->columns.of[ET_ROLE_EXCLUDED] == 0 &&
        et_walk_table_over(walk, rest.cells->column) == NULL &&
        (g_ascii_isdigit(*rest.cells->text) || et_cell_is_call(rest.cells)) &&
        et_looks_like_qso(rest, false)) {
        take_misplaced(walk, rest);
    }
}

void et_walk_row(EtSheetWalk *walk, size_t index) {
    EtSheetRow row = et_row_at(walk->rows, index);
    if (et_row_find(row, is_copied) != NULL || is_part_of_form(walk, row)) {
        return;
    }
    bool is_details = is_row_of_details(walk, index);
    size_t lines = is_details ? 0 : offer_to_tables(walk, row);
    if (lines == 0 && may_be_qso(walk, index)) {
        if (walk->open->len == 0) {
            et_walk_open_untitled_table(walk, index);
            lines = offer_to_tables(walk, row);
        }
        if (lines == 0 && walk->open->len > 0) {
            take_misplaced(walk, row);
            return;
        }
    }
    walk->layout->line_count += lines;
    const EtCell *day = lines == 0 ? et_day_caption(row, &walk->date) : NULL;
    walk->dated_by = day != NULL ? day : walk->dated_by;
    walk->is_day_fresh = day != NULL && row.count == 1 && walk->layout->line_count > 0;
    const EtCell *margin = lines > 0 ? take_margin(walk, index) : NULL;
    if (lines > 0) {
        take_qso_beside(walk, row);
    }
    bool has_words = false;
    for (const EtCell *cell = row.cells; cell < row.cells + row.count; cell++) {
        const EtQsoTable *table = et_walk_table_over(walk, cell->column);
        if (cell == margin || (table != NULL && is_last_line(table, row))) {
            continue;
        }
        /* What was filled in ahead, such as the band and the mode, is no caption. */
        bool is_prefilled = table != NULL && !has_words && !is_details &&
                            (cell->column == table->columns.of[ET_ROLE_MODE] ||
                             cell->column == table->columns.of[ET_ROLE_BAND]) &&
                            row.count > 1;
        has_words |= et_cell_has_letters(cell) && !is_prefilled;
        if (has_words || (!is_prefilled && !is_figure_in_table(walk, row, cell, index) &&
                          (walk->open->len == 0 || row.count == 1))) {
            et_walk_keep_loose(walk, cell);
        }
    }
}
