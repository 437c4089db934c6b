#include "sheet/builder.h"

#include "base/i18n.h"
#include "base/text.h"

static void free_sheet(gpointer data) {
    EtSheet *sheet = data;
    g_array_unref(sheet->cells);
    g_array_unref(sheet->comments);
    g_free(sheet);
}

void et_workbook_free(EtWorkbook *workbook) {
    if (workbook != NULL) {
        g_ptr_array_unref(workbook->sheets);
        g_string_chunk_free(workbook->strings);
        g_free(workbook);
    }
}

EtBuilder et_builder_start(const char *format) {
    EtWorkbook *workbook = g_new0(EtWorkbook, 1);
    workbook->format = format;
    workbook->sheets = g_ptr_array_new_with_free_func(free_sheet);
    workbook->strings = g_string_chunk_new(16384);
    return (EtBuilder){.workbook = workbook};
}

int et_cells_compare(gconstpointer a, gconstpointer b) {
    const EtCell *left = a;
    const EtCell *right = b;
    return left->row != right->row ? et_compare_numbers(left->row, right->row)
                                   : et_compare_numbers(left->column, right->column);
}

/* Of two values for one cell the later stands, as in a spreadsheet program. */
static void put_in_order(GArray *array) {
    EtCell *cells = (EtCell *)array->data;
    guint ordered = 1;
    while (ordered < array->len && et_cells_compare(&cells[ordered - 1], &cells[ordered]) < 0) {
        ordered++;
    }
    if (ordered >= array->len) {
        return;
    }
    g_array_sort(array, et_cells_compare);
    guint kept = 0;
    for (guint i = 0; i < array->len; i++) {
        if (i + 1 == array->len || et_cells_compare(&cells[i], &cells[i + 1]) != 0) {
            cells[kept++] = cells[i];
        }
    }
    g_array_set_size(array, kept);
}

EtWorkbook *et_builder_finish(EtBuilder *builder, GError **error) {
    g_autoptr(EtWorkbook) workbook = g_steal_pointer(&builder->workbook);
    if (workbook->sheets->len == 0) {
        et_builder_fail_damaged(builder);
    }
    if (builder->error != NULL) {
        g_propagate_error(error, g_steal_pointer(&builder->error));
        return NULL;
    }
    for (guint i = 0; i < workbook->sheets->len; i++) {
        const EtSheet *sheet = workbook->sheets->pdata[i];
        put_in_order(sheet->cells);
        put_in_order(sheet->comments);
    }
    return g_steal_pointer(&workbook);
}

void et_builder_fail(EtBuilder *builder, EtErrorCode code, const char *format, ...) {
    if (builder->error == NULL) {
        va_list arguments;
        va_start(arguments, format);
        builder->error = g_error_new_valist(ET_ERROR, (int)code, format, arguments);
        va_end(arguments);
    }
}

void et_builder_fail_damaged(EtBuilder *builder) {
    et_builder_fail(builder, ET_ERROR_UNREADABLE,
                    _("this workbook is damaged or incomplete; open it in a spreadsheet program, "
                      "save it as xlsx and send it again"));
}

void et_builder_fail_password(EtBuilder *builder) {
    et_builder_fail(
        builder, ET_ERROR_UNREADABLE,
        _("this file is encrypted with a password; save it as xlsx without one and send it again"));
}

bool et_builder_allows_cells(EtBuilder *builder, size_t count) {
    if (count > ET_MAX_CELLS) {
        et_builder_fail(builder, ET_ERROR_LIMIT,
                        _("this file has more than 4,000,000 filled cells, which is the limit; "
                          "send only the log"));
    }
    return builder->error == NULL;
}

bool et_builder_allows_text(EtBuilder *builder, size_t length) {
    if (length > ET_MAX_CELL_BYTES) {
        et_builder_fail(
            builder, ET_ERROR_LIMIT,
            _("a cell holds more than 128 kB of text, which is the limit; send only the log"));
    }
    return builder->error == NULL;
}

void et_builder_add_sheet(EtBuilder *builder, const char *name, bool hidden) {
    if (builder->workbook->sheets->len == ET_MAX_SHEETS) {
        et_builder_fail(
            builder, ET_ERROR_LIMIT,
            _("this workbook has more than 1,000 sheets, which is the limit; send only the log"));
        return;
    }
    builder->sheet = g_new0(EtSheet, 1);
    if (name != NULL) {
        builder->sheet->name =
            g_string_chunk_insert(builder->workbook->strings, et_excerpt(name).text);
    }
    builder->sheet->hidden = hidden;
    builder->sheet->cells = g_array_new(FALSE, FALSE, sizeof(EtCell));
    builder->sheet->comments = g_array_new(FALSE, FALSE, sizeof(EtCell));
    g_ptr_array_add(builder->workbook->sheets, builder->sheet);
}

static bool allows_total_text(EtBuilder *builder, size_t length) {
    builder->text_bytes += length;
    if (builder->text_bytes > ET_MAX_TEXT_BYTES) {
        et_builder_fail(builder, ET_ERROR_LIMIT,
                        _("the cells of this file hold more than 40 MB of text, which is the "
                          "limit; send only the log"));
    }
    return builder->error == NULL;
}

void et_builder_add(EtBuilder *builder, EtCell cell, uint32_t row, uint32_t column) {
    if (builder->error != NULL || (cell.kind == ET_CELL_TEXT && cell.text[0] == '\0')) {
        return;
    }
    GArray *cells = builder->sheet->cells;
    bool starts_row = cells->len == 0 || g_array_index(cells, EtCell, cells->len - 1).row != row;
    if (starts_row && ++builder->rows > ET_MAX_FILLED_ROWS) {
        et_builder_fail(builder, ET_ERROR_LIMIT,
                        _("this file has more than 250,000 filled rows, and the limit is 200,000 "
                          "QSOs; send only the log"));
    }
    if (et_builder_allows_cells(builder, ++builder->cells) &&
        allows_total_text(builder, strlen(cell.text))) {
        cell.row = row;
        cell.column = column;
        g_array_append_val(cells, cell);
    }
}

void et_builder_add_comment(EtBuilder *builder, EtCell text, uint32_t row, uint32_t column) {
    /* Excel puts a notice before each comment of a thread. In any language, a link ends it. */
    static const char NOTICE_END[] = "linkid=870924";
    const char *notice = strstr(text.text, NOTICE_END);
    if (text.text[0] != '\0' && et_builder_allows_cells(builder, ++builder->cells) &&
        allows_total_text(builder, strlen(text.text))) {
        EtCell comment = {.row = row,
                          .column = column,
                          .text = notice != NULL ? notice + strlen(NOTICE_END) : text.text};
        g_array_append_val(builder->sheet->comments, comment);
    }
}

void et_builder_merge_down(EtBuilder *builder, uint32_t row, uint32_t column, uint32_t last_row) {
    guint index = 0;
    if (builder->error == NULL && last_row > row &&
        g_array_binary_search(builder->sheet->cells, &(EtCell){.row = row, .column = column},
                              et_cells_compare, &index)) {
        g_array_index(builder->sheet->cells, EtCell, index).merged_down =
            (uint16_t)MIN(last_row - row, UINT16_MAX);
    }
}

bool et_is_blank(const char *text, size_t length) {
    while (length > 0 && g_ascii_isspace(text[length - 1])) {
        length--;
    }
    return length == 0;
}

void et_builder_gather(EtBuilder *builder, GString *cell, const char *text, size_t length) {
    if (et_builder_allows_text(builder, cell->len + length)) {
        g_string_append_len(cell, text, (gssize)length);
    }
}

EtCell et_builder_text(EtBuilder *builder, EtCellKind kind, const char *text, size_t length) {
    if (et_is_blank(text, length) || !et_builder_allows_text(builder, length)) {
        return (EtCell){.kind = kind, .text = ""};
    }
    return (EtCell){
        .kind = kind,
        .text = g_string_chunk_insert_len(builder->workbook->strings, text, (gssize)length),
    };
}

EtCell et_cell_truth(bool value) {
    return (EtCell){.kind = ET_CELL_TEXT, .text = value ? "TRUE" : "FALSE"};
}

EtCell et_cell_lost(void) { return (EtCell){.kind = ET_CELL_LOST, .text = ""}; }
