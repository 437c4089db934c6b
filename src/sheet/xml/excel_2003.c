/* Excel 2003's XML spreadsheets, which many programs write under the name of an xls file. */
#include "sheet/formats.h"
#include "sheet/styles.h"

enum { MAX_STYLE_NAME = 128 };

typedef enum { STRING, NUMBER, DATE_TIME, TRUTH, FAULT, NO_DATA } DataType;

typedef struct {
    EtBuilder *builder;
    GHashTable *styles;   /* a name to its EtCellStyle */
    EtCellStyle *defined; /* NULL outside a style's definition */
    GArray *columns;      /* of EtCellStyle */
    EtCellStyle row_style, style;
    bool row_has_style;
    uint32_t row, column, rows_spanned, columns_merged, rows_merged;
    DataType type;
    GString *text, *comment;
    bool has_formula, in_data, in_comment, in_visibility;
    int strikes; /* open <S> elements */
} Excel2003Reader;

static uint32_t count_of(const char **attributes, const char *name, uint32_t otherwise) {
    return et_position_after(0, et_xml_count_of(attributes, name, otherwise));
}

static EtCellStyle style_of(const Excel2003Reader *reader, const char **attributes,
                            const char *attribute, EtCellStyle otherwise) {
    const char *name = et_xml_attribute(attributes, attribute);
    const EtCellStyle *style = name != NULL ? g_hash_table_lookup(reader->styles, name) : NULL;
    return style != NULL ? *style : otherwise;
}

/* Beside Excel's codes there are names: "Short Date", "Long Time", "Fixed", "Yes/No". */
static EtCellKind format_shows(const char *format) {
    static const char *const NUMBERS[] = {"General Number", "Currency",   "Euro Currency",
                                          "Fixed",          "Percent",    "Scientific",
                                          "Yes/No",         "True/False", NULL};
    return g_str_has_suffix(format, " Date")   ? ET_CELL_DATE
           : g_str_has_suffix(format, " Time") ? ET_CELL_TIME
           : g_strv_contains(NUMBERS, format)  ? ET_CELL_NUMBER
                                               : et_format_code_shows(format);
}

static void define_style(Excel2003Reader *reader, const char *name, const char **attributes) {
    const char *id = et_xml_attribute(attributes, "ID");
    const char *format = et_xml_attribute(attributes, "Format");
    if (et_xml_is(name, "Style") && id != NULL && strlen(id) < MAX_STYLE_NAME &&
        g_hash_table_size(reader->styles) < UINT16_MAX) {
        EtCellStyle style = style_of(reader, attributes, "Parent", ET_PLAIN_STYLE);
        reader->defined = g_memdup2(&style, sizeof style);
        g_hash_table_insert(reader->styles, g_strdup(id), reader->defined);
    } else if (reader->defined != NULL && et_xml_is(name, "Font")) {
        reader->defined->struck = et_xml_is(et_xml_attribute(attributes, "StrikeThrough"), "1");
    } else if (reader->defined != NULL && format != NULL) {
        reader->defined->shows = format_shows(format);
    }
}

static void add_columns(Excel2003Reader *reader, const char **attributes) {
    enum { MOST_COLUMNS = 256 };
    EtCellStyle style = style_of(reader, attributes, "StyleID", ET_PLAIN_STYLE);
    uint32_t first = count_of(attributes, "Index", reader->columns->len + 1);
    uint32_t last = et_position_after(first, count_of(attributes, "Span", 0));
    for (uint32_t i = reader->columns->len + 1; i <= MIN(last, MOST_COLUMNS); i++) {
        g_array_append_vals(reader->columns, i < first ? &ET_PLAIN_STYLE : &style, 1);
    }
}

static void start_row(Excel2003Reader *reader, const char **attributes) {
    reader->row = count_of(attributes, "Index", reader->row + 1);
    reader->rows_spanned = count_of(attributes, "Span", 0);
    reader->column = 0;
    reader->row_has_style = et_xml_attribute(attributes, "StyleID") != NULL;
    reader->row_style = style_of(reader, attributes, "StyleID", ET_PLAIN_STYLE);
}

static void start_cell(Excel2003Reader *reader, const char **attributes) {
    reader->column = count_of(attributes, "Index", reader->column + 1);
    reader->columns_merged = count_of(attributes, "MergeAcross", 0);
    reader->rows_merged = count_of(attributes, "MergeDown", 0);
    bool by_column = !reader->row_has_style && reader->column - 1 < reader->columns->len;
    reader->style =
        style_of(reader, attributes, "StyleID",
                 by_column ? g_array_index(reader->columns, EtCellStyle, reader->column - 1)
                           : reader->row_style);
    reader->has_formula = et_xml_attribute(attributes, "Formula") != NULL;
    reader->type = NO_DATA;
    g_string_truncate(reader->text, 0);
    g_string_truncate(reader->comment, 0);
}

/* Excel writes a time of day as on 1899-12-31, and counts on from there as in its own calendar. */
static EtCell date_time_cell(const Excel2003Reader *reader) {
    enum { FIRST_TRUE_DAY = 61 };
    EtBuilder *builder = reader->builder;
    EtCell cell = et_builder_iso_date(builder, g_strstrip(reader->text->str));
    if (cell.kind == ET_CELL_DATE && cell.number < FIRST_TRUE_DAY) {
        return et_builder_number(builder,
                                 reader->style.shows == ET_CELL_DATE ? ET_CELL_DATE : ET_CELL_TIME,
                                 cell.number - 1);
    }
    return cell.kind == ET_CELL_DATE && reader->style.shows == ET_CELL_TIME
               ? et_builder_number(builder, ET_CELL_TIME, cell.number)
               : cell;
}

static EtCell current_cell(const Excel2003Reader *reader) {
    const GString *text = reader->text;
    char *end = text->str;
    double number = reader->type == NUMBER ? g_ascii_strtod(text->str, &end) : 0;
    if (end > text->str && et_is_blank(end, strlen(end))) {
        return et_builder_number(reader->builder, reader->style.shows, number);
    }
    if (reader->has_formula && reader->type != STRING && text->len == 0) {
        return et_cell_lost();
    }
    return reader->type == DATE_TIME ? date_time_cell(reader)
           : reader->type == TRUTH
               ? et_cell_truth(et_xml_is(text->str, "1"))
               : et_builder_text(reader->builder,
                                 reader->type == FAULT ? ET_CELL_ERROR : ET_CELL_TEXT, text->str,
                                 text->len);
}

static void start_data(Excel2003Reader *reader, const char *type) {
    reader->in_data = true;
    reader->type = et_xml_is(type, "Number")     ? NUMBER
                   : et_xml_is(type, "DateTime") ? DATE_TIME
                   : et_xml_is(type, "Boolean")  ? TRUTH
                   : et_xml_is(type, "Error")    ? FAULT
                                                 : STRING;
}

static void on_start(void *state, const char *name, const char **attributes) {
    Excel2003Reader *reader = state;
    if (reader->in_comment || et_xml_is(name, "Comment")) {
        reader->in_comment = true;
    } else if (et_xml_is(name, "Worksheet")) {
        et_builder_add_sheet(reader->builder, et_xml_text_of(attributes, "Name"), false);
        reader->row = 0;
        g_array_set_size(reader->columns, 0);
    } else if (reader->builder->sheet == NULL) {
        define_style(reader, name, attributes);
    } else if (et_xml_is(name, "Cell")) {
        start_cell(reader, attributes);
    } else if (et_xml_is(name, "Data")) {
        start_data(reader, et_xml_attribute(attributes, "Type"));
    } else if (et_xml_is(name, "Row")) {
        start_row(reader, attributes);
    } else if (et_xml_is(name, "Column")) {
        add_columns(reader, attributes);
    } else {
        reader->strikes += et_xml_is(name, "S");
        reader->in_visibility = et_xml_is(name, "Visible");
    }
}

static void on_end(void *state, const char *name) {
    Excel2003Reader *reader = state;
    reader->in_visibility = false;
    if (reader->in_comment) {
        reader->in_comment = !et_xml_is(name, "Comment");
    } else if (et_xml_is(name, "Style")) {
        reader->defined = NULL;
    } else if (et_xml_is(name, "Cell") && reader->builder->sheet != NULL) {
        EtCell cell = current_cell(reader);
        cell.struck = reader->style.struck;
        et_builder_add(reader->builder, cell, MAX(reader->row, 1), MAX(reader->column, 1));
        EtCell comment = et_builder_text(reader->builder, ET_CELL_TEXT, reader->comment->str,
                                         reader->comment->len);
        et_builder_add_comment(reader->builder, comment, reader->row, reader->column);
        et_builder_merge_down(reader->builder, reader->row, reader->column,
                              et_position_after(reader->row, reader->rows_merged));
        reader->column = et_position_after(reader->column, reader->columns_merged);
    } else if (et_xml_is(name, "Row")) {
        reader->row = et_position_after(reader->row, reader->rows_spanned);
    } else {
        reader->strikes -= et_xml_is(name, "S");
        reader->in_data &= !et_xml_is(name, "Data");
    }
}

static void on_text(void *state, const char *text, size_t length) {
    Excel2003Reader *reader = state;
    if (reader->in_comment) {
        et_builder_gather(reader->builder, reader->comment, text, length);
    } else if (reader->in_data) {
        et_builder_gather(reader->builder, reader->text, text, length);
        reader->style.struck |= reader->strikes > 0 && !et_is_blank(text, length);
    } else if (reader->in_visibility) {
        reader->builder->sheet->hidden |= g_strstr_len(text, (gssize)length, "Hidden") != NULL;
    }
}

void et_excel_2003_read(const char *text, EtBuilder *builder) {
    g_autoptr(GHashTable) styles = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(EtCellStyle));
    g_autoptr(GString) value = g_string_new(NULL);
    g_autoptr(GString) comment = g_string_new(NULL);
    Excel2003Reader reader = {.builder = builder,
                              .styles = styles,
                              .columns = columns,
                              .row_style.shows = ET_CELL_NUMBER,
                              .text = value,
                              .comment = comment};
    et_xml_parse(builder, text, (EtXmlHandlers){on_start, on_end, on_text, NULL}, &reader);
}
