/* A plain text as a sheet, and back. */
#include "sheet/document/flow.h"

EtWorkbook *et_workbook_read_lines(const char *text, GError **error) {
    EtBuilder builder = et_builder_start("text");
    EtFlow *flow = et_flow_start(&builder, NULL, false);
    et_flow_text(flow, text, strlen(text), false);
    et_flow_finish(flow);
    return et_builder_finish(&builder, error);
}

char *et_sheet_text(const EtSheet *sheet) {
    enum { MOST_TABS = 8 };
    GString *text = g_string_new(NULL);
    uint32_t row = 1;
    uint32_t column = 1;
    for (guint i = 0; i < sheet->cells->len; i++) {
        const EtCell *cell = &g_array_index(sheet->cells, EtCell, i);
        if (cell->row > row) {
            /* Rows keep their numbers, as far as a log can reach. */
            for (row = MIN(row, ET_MAX_FILLED_ROWS); row < MIN(cell->row, ET_MAX_FILLED_ROWS + 1);
                 row++) {
                g_string_append_c(text, '\n');
            }
            row = cell->row;
            column = 1;
        }
        g_string_append_len(text, "\t\t\t\t\t\t\t\t",
                            (gssize)MIN(cell->column - column, MOST_TABS));
        column = cell->column;
        size_t start = text->len;
        g_strdelimit(g_string_append(text, cell->text)->str + start, "\r\n", ' ');
    }
    return g_string_free(g_string_append_c(text, '\n'), FALSE);
}
