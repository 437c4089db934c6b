/* A sheet to its tables and facts. */
#include "read/grid/layout/walk.h"

#include <string.h>

static void table_free(gpointer data) {
    EtQsoTable *table = data;
    g_array_unref(table->lines);
    g_clear_pointer(&table->pasted, g_ptr_array_unref);
    g_free(table);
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
    layout->comments = et_rows_of(sheet->comments);

    g_autoptr(GArray) rows = et_split_pasted_lines(layout, sheet);
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    EtSheetWalk walk = {.file = file, .layout = layout, .rows = rows, .open = open};
    walk.dated_by = et_day_caption((EtSheetRow){&layout->named_day, 1}, &walk.date);
    for (size_t index = 0; index < rows->len && layout->line_count <= ET_MAX_QSOS &&
                           layout->title_rows->len <= ET_MAX_TABLES;) {
        bool is_plain = et_walk_is_at_qso(&walk, et_row_at(rows, index));
        size_t height = is_plain ? 0 : et_walk_pasted_log(&walk, index);
        height = is_plain || height > 0 ? height : et_walk_titles(&walk, index);
        if (height == 0) {
            et_walk_row(&walk, index);
        }
        index += MAX(height, 1);
    }
    et_find_facts(layout->facts, layout->loose, layout->name);
    char call[ET_CALL_SIZE];
    /* A sheet may be called after its station, but "Log2m" only looks so. */
    if (layout->name != NULL && layout->line_count > 0 && et_text_sole_call(layout->name, call) &&
        strcspn(call, "0123456789") <= 2) {
        et_facts_add_as(layout->facts, ET_FACT_CALL, (EtFact){.place = {layout->name, 1, 1}}, call);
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
    g_array_unref(layout->comments);
    g_clear_pointer(&layout->split, et_workbook_free);
    g_array_unref(layout->facts);
    g_array_unref(layout->title_rows);
    g_ptr_array_unref(layout->tables);
    g_free(layout);
}
