/* OpenDocument spreadsheets. A row or a cell may stand for many equal ones. */
#include "sheet/formats.h"
#include "sheet/opendocument/opendocument.h"

typedef struct {
    EtBuilder *builder;
    EtOpenStyles styles;
    int skipped_depth; /* within a comment, a drawing or the like */
    bool in_table, in_cell, in_paragraph, in_comment;
    uint32_t row, column, row_repeats, column_repeats, rows_spanned;
    guint row_start; /* its first cell in the sheet */
    EtCell cell;     /* with no text while the paragraphs are to give it */
    bool has_formula, has_paragraph;
    GString *text, *comment;
    bool is_struck, row_is_struck;
    bool is_covered; /* by a merged cell, so that nobody sees what it holds */
} OdsReader;

/* "PT21H35M00S" in days. */
static double duration_days(const char *text) {
    double seconds = 0;
    for (const char *at = text; *at != '\0';) {
        if (!g_ascii_isdigit(*at)) {
            at++;
            continue;
        }
        char *unit = NULL;
        double amount = g_ascii_strtod(at, &unit);
        seconds += amount * (*unit == 'D' ? 86400 : *unit == 'H' ? 3600 : *unit == 'M' ? 60 : 1);
        at = unit;
    }
    return (text[0] == '-' ? -seconds : seconds) / 86400;
}

static EtCell typed_value(EtBuilder *builder, const char **attributes) {
    const char *type = NULL;
    for (const char **at = attributes; at[0] != NULL; at += 2) {
        if (et_xml_is(et_xml_local_name(at[0]), "value-type")) {
            /* LibreOffice marks an error in a second attribute of this name. */
            if (et_xml_is(at[1], "error")) {
                return (EtCell){.kind = ET_CELL_ERROR};
            }
            type = at[1];
        }
    }
    const char *value = NULL;
    if (type == NULL || et_xml_is(type, "string")) {
        value = et_xml_text_of(attributes, "string-value");
        return *value != '\0' ? et_builder_text(builder, ET_CELL_TEXT, value, strlen(value))
                              : (EtCell){.kind = ET_CELL_TEXT};
    }
    if (et_xml_is(type, "date") && (value = et_xml_attribute(attributes, "date-value")) != NULL) {
        return et_builder_iso_date(builder, value);
    }
    if (et_xml_is(type, "time") && (value = et_xml_attribute(attributes, "time-value")) != NULL) {
        return et_builder_number(builder, ET_CELL_TIME, duration_days(value));
    }
    if ((value = et_xml_attribute(attributes, "boolean-value")) != NULL) {
        return et_cell_truth(et_xml_is(value, "true"));
    }
    if ((value = et_xml_attribute(attributes, "value")) != NULL) {
        return et_builder_number(builder, ET_CELL_NUMBER, g_ascii_strtod(value, NULL));
    }
    return (EtCell){.kind = ET_CELL_TEXT};
}

static void start_cell(OdsReader *reader, const char **attributes) {
    reader->in_cell = true;
    reader->in_paragraph = reader->has_paragraph = false;
    reader->has_formula = et_xml_attribute(attributes, "formula") != NULL;
    reader->column_repeats = et_open_repeats(attributes, "number-columns-repeated");
    reader->rows_spanned = et_open_repeats(attributes, "number-rows-spanned");
    const char *style = et_xml_attribute(attributes, "style-name");
    reader->is_struck =
        style != NULL ? et_open_style_strikes(&reader->styles, style) : reader->row_is_struck;
    reader->cell = typed_value(reader->builder, attributes);
    g_string_truncate(reader->text, 0);
}

static void end_cell(OdsReader *reader) {
    EtBuilder *builder = reader->builder;
    EtCell cell = reader->cell;
    if (cell.text == NULL) {
        cell = reader->has_formula && !reader->has_paragraph
                   ? et_cell_lost()
                   : et_builder_text(builder, cell.kind, reader->text->str, reader->text->len);
    }
    cell.struck = reader->is_struck;
    bool filled = !reader->is_covered && (cell.kind != ET_CELL_TEXT || cell.text[0] != '\0');
    for (uint32_t i = 0; filled && i < reader->column_repeats && builder->error == NULL; i++) {
        et_builder_add(builder, cell, reader->row, et_position_after(reader->column, i));
    }
    et_builder_merge_down(builder, reader->row, reader->column,
                          et_position_after(reader->row, reader->rows_spanned) - 1);
    reader->column = et_position_after(reader->column, reader->column_repeats);
    reader->in_cell = reader->in_paragraph = false;
}

static void end_row(OdsReader *reader) {
    EtBuilder *builder = reader->builder;
    const GArray *cells = builder->sheet->cells;
    guint start = reader->row_start;
    guint end = cells->len;
    for (uint32_t i = 1; start < end && i < reader->row_repeats && builder->error == NULL; i++) {
        for (guint j = start; j < end; j++) {
            EtCell cell = g_array_index(cells, EtCell, j);
            et_builder_add(builder, cell, et_position_after(reader->row, i), cell.column);
        }
    }
    reader->row = et_position_after(reader->row, reader->row_repeats);
}

static void on_text(void *state, const char *text, size_t length) {
    OdsReader *reader = state;
    if (reader->in_comment && reader->comment->len > 0) { /* its author and date come first */
        et_builder_gather(reader->builder, reader->comment, text, length);
    } else if (reader->in_paragraph && reader->skipped_depth == 0) {
        et_builder_gather(reader->builder, reader->text, text, length);
        reader->is_struck |= reader->styles.struck_depth > 0 && !et_is_blank(text, length);
    }
}

static void start_within_cell(OdsReader *reader, const char *name, const char **attributes) {
    if (!reader->in_paragraph && et_open_is_paragraph(name)) {
        reader->in_paragraph = true;
        on_text(reader, "\n", reader->has_paragraph ? 1 : 0);
        reader->has_paragraph = true;
    } else if (!reader->in_paragraph || et_xml_is(name, "annotation") ||
               et_xml_is(name, "ruby-text")) {
        reader->in_comment = et_xml_is(name, "annotation");
        reader->skipped_depth = 1;
    } else {
        const char *space = et_open_white_space(name, attributes);
        on_text(reader, space, strlen(space));
    }
}

static void end_comment(OdsReader *reader) {
    GString *comment = reader->comment;
    EtCell text = et_builder_text(reader->builder, ET_CELL_TEXT, comment->str, comment->len);
    et_builder_add_comment(reader->builder, text, reader->row, reader->column);
    g_string_truncate(comment, 0);
    reader->in_comment = false;
}

static void start_outside_tables(OdsReader *reader, const char *name, const char **attributes) {
    if (et_xml_is(name, "table")) {
        const char *style = et_xml_attribute(attributes, "style-name");
        et_builder_add_sheet(reader->builder, et_xml_text_of(attributes, "name"),
                             et_open_style_hides(&reader->styles, style));
        reader->in_table = true;
        reader->row = reader->column = 1;
        reader->row_start = 0;
    } else if (et_xml_is(name, "tracked-changes") || et_xml_is(name, "dde-links")) {
        reader->skipped_depth = 1;
    }
}

static bool is_cell(const char *name) {
    return et_xml_is(name, "table-cell") || et_xml_is(name, "covered-table-cell");
}

static void on_start(void *state, const char *name, const char **attributes) {
    OdsReader *reader = state;
    et_open_styles_start(&reader->styles, name, attributes);
    if (reader->skipped_depth > 0) {
        reader->skipped_depth++;
        if (reader->in_comment) {
            const char *space =
                et_open_is_paragraph(name) ? "\n" : et_open_white_space(name, attributes);
            et_builder_gather(reader->builder, reader->comment, space, strlen(space));
        }
    } else if (reader->in_cell) {
        start_within_cell(reader, name, attributes);
    } else if (!reader->in_table) {
        start_outside_tables(reader, name, attributes);
    } else if (is_cell(name)) {
        start_cell(reader, attributes);
        reader->is_covered = !et_xml_is(name, "table-cell");
    } else if (et_xml_is(name, "table-row")) {
        reader->column = 1;
        reader->row_repeats = et_open_repeats(attributes, "number-rows-repeated");
        reader->row_start = reader->builder->sheet->cells->len;
        reader->row_is_struck = et_open_style_strikes(
            &reader->styles, et_xml_attribute(attributes, "default-cell-style-name"));
    } else if (et_xml_is(name, "shapes")) {
        reader->skipped_depth = 1;
    }
}

static void on_end(void *state, const char *name) {
    OdsReader *reader = state;
    et_open_styles_end(&reader->styles, name);
    if (reader->skipped_depth > 0) {
        if (--reader->skipped_depth == 0 && reader->in_comment) {
            end_comment(reader);
        }
    } else if (reader->in_cell && is_cell(name)) {
        end_cell(reader);
    } else if (reader->in_cell) {
        reader->in_paragraph &= !et_open_is_paragraph(name);
    } else if (reader->in_table && et_xml_is(name, "table-row")) {
        end_row(reader);
    } else if (et_xml_is(name, "table")) {
        reader->in_table = false;
    }
}

void et_ods_read(EtXmlSource source, EtBuilder *builder) {
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) comment = g_string_new(NULL);
    OdsReader reader = {.builder = builder, .text = text, .comment = comment};
    et_open_parse(source, builder, &reader.styles, (EtXmlHandlers){on_start, on_end, on_text, NULL},
                  &reader);
}
