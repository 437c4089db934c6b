/* Office Open XML: the shared strings, and the cells and comments of a sheet. */
#include "sheet/xlsx/xlsx.h"

typedef enum { NUMBER, SHARED, STRING, TRUTH, FAULT, ISO_DATE } ValueType;

typedef struct {
    EtXlsxReading *xlsx;
    GString *value;
    bool in_value, in_phonetics, in_cell;
    bool has_formula, has_value, has_drawing;
    bool run_is_struck, text_is_struck; /* a run is a stretch of a text in one font */
    uint32_t row, column, style;
    ValueType type;
} XlsxReader;

static void on_text(void *state, const char *text, size_t length) {
    XlsxReader *reader = state;
    if (reader->in_value) {
        et_builder_gather(reader->xlsx->builder, reader->value, text, length);
        reader->text_is_struck |= reader->run_is_struck && !et_is_blank(text, length);
    }
}

/* The character that "_x000D_" stands for; 0 if `text` starts with no such escape. */
static gunichar escaped_character(const char *text) {
    if (text[0] != '_' || text[1] != 'x' || strspn(text + 2, "0123456789ABCDEFabcdef") != 4 ||
        text[6] != '_') {
        return 0;
    }
    gunichar character = (gunichar)g_ascii_strtoull(text + 2, NULL, 16);
    return character != 0 && g_unichar_validate(character) ? character : ' ';
}

static EtCell text_cell(XlsxReader *reader) {
    char *out = reader->value->str;
    for (const char *in = out; *in != '\0';) {
        gunichar character = escaped_character(in);
        if (character != 0) {
            out += g_unichar_to_utf8(character, out);
            in += strlen("_x000D_");
        } else {
            *out++ = *in++;
        }
    }
    EtCell cell = et_builder_text(reader->xlsx->builder, ET_CELL_TEXT, reader->value->str,
                                  (size_t)(out - reader->value->str));
    cell.struck = reader->text_is_struck;
    return cell;
}

/* `attributes` is NULL at an element's end. Japanese Excel keeps each text's pronunciation beside
 * it, in <rPh>. */
static void follow_text(void *state, const char *name, const char **attributes) {
    XlsxReader *reader = state;
    bool starts = attributes != NULL;
    if (et_xml_is(name, "t") || et_xml_is(name, "v")) {
        reader->in_value = starts && !reader->in_phonetics;
        reader->has_value = true;
    } else if (et_xml_is(name, "rPh")) {
        reader->in_phonetics = starts;
    } else if (et_xml_is(name, "r")) {
        reader->run_is_struck = false;
    } else if (starts && et_xml_is(name, "strike")) {
        reader->run_is_struck = et_xml_is_on(attributes);
    }
}

static void on_shared_end(void *state, const char *name) {
    XlsxReader *reader = state;
    GArray *shared = reader->xlsx->shared;
    follow_text(reader, name, NULL);
    if (et_xml_is(name, "si") && et_builder_allows_cells(reader->xlsx->builder, shared->len + 1)) {
        EtCell cell = text_cell(reader);
        g_array_append_val(shared, cell);
        reader->text_is_struck = false;
        g_string_truncate(reader->value, 0);
    }
}

void et_xlsx_read_shared_strings(EtXlsxReading *xlsx, const char *path) {
    g_autoptr(GString) value = g_string_new(NULL);
    XlsxReader reader = {.xlsx = xlsx, .value = value};
    et_package_parse_if_there(xlsx->package, path,
                              (EtXmlHandlers){follow_text, on_shared_end, on_text, NULL}, &reader);
}

static ValueType value_type(const char *type) {
    return et_xml_is(type, "s")   ? SHARED
           : et_xml_is(type, "n") ? NUMBER
           : et_xml_is(type, "b") ? TRUTH
           : et_xml_is(type, "e") ? FAULT
           : et_xml_is(type, "d") ? ISO_DATE
                                  : STRING;
}

static void go_to(XlsxReader *reader, const char *reference) {
    uint32_t column = 0;
    for (int i = 0; i < 4 && g_ascii_isalpha(*reference); i++, reference++) {
        column = column * 26 + (uint32_t)(g_ascii_toupper(*reference) - 'A' + 1);
    }
    reader->column = column != 0 ? column : reader->column;
    reader->row = et_xml_count(reference, reader->row);
}

static void start_cell(XlsxReader *reader, const char **attributes) {
    reader->column++;
    reader->style = 0;
    reader->type = NUMBER;
    reader->in_cell = true;
    reader->has_formula = reader->has_value = reader->text_is_struck = false;
    g_string_truncate(reader->value, 0);
    for (; attributes[0] != NULL; attributes += 2) {
        if (et_xml_is(attributes[0], "r")) {
            go_to(reader, attributes[1]);
        } else if (et_xml_is(attributes[0], "s")) {
            reader->style = et_xml_count(attributes[1], 0);
        } else if (et_xml_is(attributes[0], "t")) {
            reader->type = value_type(attributes[1]);
        }
    }
}

static EtCell number_cell(XlsxReader *reader) {
    const char *text = reader->value->str;
    uint32_t whole = et_xml_count(text, UINT32_MAX); /* most are, and strtod() is slow */
    double number = whole;
    if (whole == UINT32_MAX) {
        char *end = NULL;
        number = g_ascii_strtod(text, &end);
        if (end == text || !et_is_blank(end, strlen(end))) {
            return text_cell(reader);
        }
    }
    EtCellKind kind = et_style_at(reader->xlsx->styles, reader->style).shows;
    return et_builder_number(reader->xlsx->builder, kind, number);
}

static EtCell shared_cell(XlsxReader *reader) {
    const GArray *shared = reader->xlsx->shared;
    uint32_t index = et_xml_count(reader->value->str, UINT32_MAX);
    index = index != UINT32_MAX ? index : et_xml_count(g_strstrip(reader->value->str), UINT32_MAX);
    if (index >= shared->len) {
        et_builder_fail_damaged(reader->xlsx->builder);
        return et_cell_lost();
    }
    return g_array_index(shared, EtCell, index);
}

static EtCell current_cell(XlsxReader *reader) {
    EtBuilder *builder = reader->xlsx->builder;
    const GString *value = reader->value;
    if (value->len == 0) {
        bool gives_empty_text = reader->type == STRING && reader->has_value;
        return reader->has_formula && !gives_empty_text ? et_cell_lost() : text_cell(reader);
    }
    switch (reader->type) {
    case NUMBER:
        return number_cell(reader);
    case SHARED:
        return shared_cell(reader);
    case TRUTH:
        return et_cell_truth(et_xml_is(value->str, "1") || et_xml_is(value->str, "true"));
    case FAULT:
        return et_builder_text(builder, ET_CELL_ERROR, value->str, value->len);
    case ISO_DATE:
        return et_builder_iso_date(builder, value->str);
    default:
        return text_cell(reader);
    }
}

/* `range` is like "D8:D11". */
static void merge_cells(const XlsxReader *reader, const char *range) {
    const char *colon = strchr(range, ':');
    if (colon != NULL) {
        g_autofree char *start = g_strndup(range, (size_t)(colon - range));
        XlsxReader first = {0};
        XlsxReader last = {0};
        go_to(&first, start);
        go_to(&last, colon + 1);
        et_builder_merge_down(reader->xlsx->builder, first.row, first.column, last.row);
    }
}

static void on_sheet_start(void *state, const char *name, const char **attributes) {
    XlsxReader *reader = state;
    if (et_xml_is(name, "c")) {
        start_cell(reader, attributes);
    } else if (et_xml_is(name, "row")) {
        reader->row = et_xml_count_of(attributes, "r", reader->row + 1);
        reader->column = 0;
    } else if (reader->in_cell) {
        reader->has_formula |= et_xml_is(name, "f");
        if (et_xml_is(name, "is")) { /* some writers give the text in <v> as well */
            g_string_truncate(reader->value, 0);
        }
        follow_text(reader, name, attributes);
    } else if (et_xml_is(name, "mergeCell")) {
        merge_cells(reader, et_xml_text_of(attributes, "ref"));
    } else {
        reader->has_drawing |= et_xml_is(name, "legacyDrawing");
    }
}

static void on_sheet_end(void *state, const char *name) {
    XlsxReader *reader = state;
    if (!et_xml_is(name, "c")) {
        follow_text(reader, name, NULL);
    } else if (reader->in_cell) {
        reader->in_cell = false;
        EtCell cell = current_cell(reader);
        cell.struck |= et_style_at(reader->xlsx->styles, reader->style).struck;
        et_builder_add(reader->xlsx->builder, cell, MAX(reader->row, 1), reader->column);
    }
}

bool et_xlsx_read_cells(EtXlsxReading *xlsx, const char *path) {
    g_autoptr(GString) value = g_string_new(NULL);
    XlsxReader reader = {.xlsx = xlsx, .value = value};
    et_package_parse(xlsx->package, path,
                     (EtXmlHandlers){on_sheet_start, on_sheet_end, on_text, "f"}, &reader);
    return reader.has_drawing;
}

static void follow_comment(void *state, const char *name, const char **attributes) {
    XlsxReader *reader = state;
    if (!et_xml_is(name, "comment")) {
        follow_text(reader, name, attributes);
    } else if (attributes != NULL) {
        go_to(reader, et_xml_text_of(attributes, "ref"));
        g_string_truncate(reader->value, 0);
    } else {
        et_builder_add_comment(reader->xlsx->builder, text_cell(reader), reader->row,
                               reader->column);
    }
}

static void on_comment_end(void *state, const char *name) { follow_comment(state, name, NULL); }

void et_xlsx_read_comments(EtXlsxReading *xlsx, const char *path) {
    g_autoptr(GString) value = g_string_new(NULL);
    XlsxReader reader = {.xlsx = xlsx, .value = value};
    et_package_parse_if_there(xlsx->package, path,
                              (EtXmlHandlers){follow_comment, on_comment_end, on_text, NULL},
                              &reader);
}
