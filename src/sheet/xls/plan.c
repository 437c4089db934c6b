/* One walk over the records of an xls workbook, which lists its cells and prepares it for FreeXL.
 * Records keep their place and length: those that would mislead it only change their type. */
#include "base/i18n.h"
#include "sheet/xls/compound.h"
#include "sheet/xls/texts.h"
#include "sheet/xls/xls.h"

/* Record types, by their names in [MS-XLS]. */
enum {
    FORMULA = 0x06,
    END = 0x0A,
    NOTE = 0x1C,
    DATE_1904 = 0x22,
    FILE_PASS = 0x2F,
    FONT = 0x31,
    CODE_PAGE = 0x42,
    OBJECT = 0x5D,
    BOUND_SHEET = 0x85,
    MUL_RK = 0xBD,
    RICH_STRING = 0xD6,
    XF = 0xE0,
    MERGE_CELLS = 0xE5,
    SST = 0xFC,
    LABEL_SST = 0xFD,
    TEXT_OBJECT = 0x1B6,
    DIMENSIONS = 0x200,
    NUMBER = 0x203,
    LABEL = 0x204,
    BOOL_ERR = 0x205,
    STRING = 0x207,
    RK = 0x27E,
    FORMAT = 0x41E,
    BEGIN = 0x809,
    IGNORED = 0x7FFF,
};
enum { BIFF_5 = 0x500, BIFF_8 = 0x600, WORKSHEET = 0x10, MAX_RECORD_BYTES = 8224 };
enum { UTF_16 = 1200, WESTERN = 1252, FIRST_MAC_PAGE = 10000 };
typedef enum { GIVES_STRING, GIVES_TRUTH, GIVES_ERROR, GIVES_NOTHING } FormulaResult;

typedef struct {
    guint8 *data; /* after the four bytes of type and size */
    unsigned type, size;
} Record;

typedef struct {
    EtXlsPlan *plan;
    EtBuilder *builder;
    bool unicode, has_code_page;
    int depth;
    bool in_globals;
    EtXlsSheet *sheet; /* NULL outside a worksheet */
    Record dimensions;
    EtStyles *styles;
    unsigned fonts;
    GArray *shared;  /* of EtCell */
    unsigned object; /* the last one drawn */
    GHashTable *object_texts;
    const guint8 *end;
    bool has_results; /* some formula has a value */
} RecordWalk;

static void put_16(guint8 *at, unsigned value) {
    at[0] = (guint8)value;
    at[1] = (guint8)(value >> 8);
}

static void change_type(Record record, unsigned type) { put_16(record.data - 4, type); }

static EtXlsTexts texts_at(const RecordWalk *walk, Record record, unsigned start) {
    return (EtXlsTexts){.builder = walk->builder,
                        .styles = walk->styles,
                        .unicode = walk->unicode,
                        .at = record.data + MIN(start, record.size),
                        .record_end = record.data + record.size,
                        .stream_end = walk->end};
}

static void read_shared_texts(RecordWalk *walk, Record record) {
    EtXlsTexts texts = texts_at(walk, record, 8);
    while (et_xls_texts_go_on(&texts) &&
           et_builder_allows_cells(walk->builder, walk->shared->len + 1)) {
        EtCell cell = et_xls_text(&texts, 2);
        if (!texts.is_cut_short) {
            g_array_append_val(walk->shared, cell);
        }
    }
    change_type(record, IGNORED);
}

/* FreeXL gives up without a code page that it knows, even where all text is Unicode. A workbook
 * that declares none gives a font's record for it. */
static void declare_code_page(RecordWalk *walk, Record record, unsigned page) {
    change_type(record, CODE_PAGE);
    put_16(record.data, walk->unicode ? UTF_16 : page >= FIRST_MAC_PAGE ? WESTERN : page);
    walk->has_code_page = true;
}

static void read_font(RecordWalk *walk, Record record) {
    enum { STRUCK_OUT = 0x08, UNUSED_FONT_INDEX = 4 };
    if (walk->fonts++ == UNUSED_FONT_INDEX) {
        et_styles_add_font(walk->styles, false);
    }
    et_styles_add_font(walk->styles, record.size >= 4 && (record.data[2] & STRUCK_OUT) != 0);
}

static void read_global(RecordWalk *walk, Record record) {
    unsigned first = record.size >= 2 ? et_little_16(record.data) : 0;
    if (record.type == FONT) {
        read_font(walk, record);
    }
    if (record.type == FILE_PASS) {
        et_builder_fail_password(walk->builder);
    } else if (record.type == DATE_1904) {
        walk->builder->counts_from_1904 = first == 1;
    } else if (record.size >= 2 &&
               (record.type == CODE_PAGE || (record.type == FONT && !walk->has_code_page))) {
        declare_code_page(walk, record, record.type == CODE_PAGE ? first : WESTERN);
    } else if (record.type == BOUND_SHEET && record.size >= 6) {
        EtXlsSheet sheet = {.offset = et_little_32(record.data), .hidden = record.data[4] & 3};
        g_array_append_val(walk->plan->sheets, sheet);
        if (walk->plan->sheets->len > ET_MAX_SHEETS) {
            et_builder_fail_damaged(walk->builder);
        }
    } else if (record.type == FORMAT) {
        EtXlsTexts code = texts_at(walk, record, 2);
        et_styles_define(walk->styles, (uint16_t)first,
                         et_xls_text(&code, walk->unicode ? 2 : 1).text);
        change_type(record, IGNORED);
    } else if (record.type == SST) {
        read_shared_texts(walk, record);
    } else if (record.type == XF && record.size >= 4) {
        unsigned id = et_little_16(record.data + 2);
        et_styles_add(walk->styles, (uint16_t)id, (uint16_t)first);
        put_16(record.data + 2, 0); /* so that dates and times come as plain numbers */
    }
}

/* `shift` counts the cells before it in the same record. */
static void list_cell(RecordWalk *walk, Record record, unsigned shift, EtCell cell) {
    EtCellStyle style =
        et_style_at(walk->styles, et_little_16(record.data + 4 + 6 * (size_t)shift));
    cell.row = et_little_16(record.data) + 1U;
    cell.column = (uint16_t)(et_little_16(record.data + 2) + shift) + 1U;
    cell.kind = cell.kind == ET_CELL_NUMBER ? style.shows : cell.kind;
    cell.struck |= style.struck;
    if (et_builder_allows_cells(walk->builder, walk->plan->cells->len + 1)) {
        g_array_append_val(walk->plan->cells, cell);
        walk->sheet->cell_count++;
    }
}

static EtCell truth_or_error(bool is_error, guint8 code) {
    static const char *const ERRORS[] = {
        [0x00] = "#NULL!", [0x07] = "#DIV/0!", [0x0F] = "#VALUE!",
        [0x17] = "#REF!",  [0x1D] = "#NAME?",  [0x24] = "#NUM!",
    };
    const char *error = code < G_N_ELEMENTS(ERRORS) && ERRORS[code] != NULL ? ERRORS[code] : "#N/A";
    return is_error ? (EtCell){.kind = ET_CELL_ERROR, .text = error} : et_cell_truth(code != 0);
}

/* A formula's record starts as a number's does, with the result that was last shown. */
static void read_formula(RecordWalk *walk, Record record) {
    const guint8 *result = record.data + 6;
    bool is_number = et_little_16(result + 6) != 0xFFFF;
    walk->has_results |= is_number || result[0] != GIVES_NOTHING;
    if (is_number) {
        change_type(record, NUMBER);
        list_cell(walk, record, 0, (EtCell){.kind = ET_CELL_NUMBER});
    } else if (result[0] == GIVES_TRUTH || result[0] == GIVES_ERROR) {
        list_cell(walk, record, 0, truth_or_error(result[0] == GIVES_ERROR, result[2]));
    } else {
        list_cell(walk, record, 0, et_cell_lost());
    }
}

static void read_formula_string(RecordWalk *walk, Record record) {
    GArray *cells = walk->plan->cells;
    EtCell *cell = &g_array_index(cells, EtCell, cells->len - 1);
    if (cell->kind == ET_CELL_LOST) {
        EtXlsTexts result = texts_at(walk, record, 0);
        cell->kind = ET_CELL_TEXT;
        cell->text = et_xls_text(&result, 2).text;
    }
}

static void read_shared_label(RecordWalk *walk, Record record) {
    uint32_t index = record.size >= 10 ? et_little_32(record.data + 6) : UINT32_MAX;
    if (index < walk->shared->len) {
        list_cell(walk, record, 0, g_array_index(walk->shared, EtCell, index));
    } else {
        et_builder_fail_damaged(walk->builder);
    }
    change_type(record, IGNORED);
}

/* A text in a code page is left to FreeXL. */
static void read_label(RecordWalk *walk, Record record) {
    EtXlsTexts texts = texts_at(walk, record, 6);
    EtCell cell = et_xls_text(&texts, 2);
    if (texts.is_cut_short) {
        et_builder_fail_damaged(walk->builder);
    }
    cell.struck |= record.type == RICH_STRING && et_xls_runs_strike(&texts);
    cell.text = walk->unicode ? cell.text : NULL;
    change_type(record, walk->unicode ? IGNORED : LABEL);
    list_cell(walk, record, 0, cell);
}

/* After their count, each range has its first and last row, and its first and last column. */
static void read_merged_cells(const RecordWalk *walk, Record record) {
    for (unsigned at = 2; at + 8 <= record.size && walk->sheet->cell_count > 0; at += 8) {
        EtCell place = {.row = et_little_16(record.data + at) + 1U,
                        .column = et_little_16(record.data + at + 4) + 1U};
        uint32_t last_row = et_little_16(record.data + at + 2) + 1U;
        EtCell *cell =
            bsearch(&place, &g_array_index(walk->plan->cells, EtCell, walk->sheet->first_cell),
                    walk->sheet->cell_count, sizeof place, et_cells_compare);
        if (cell != NULL) {
            cell->merged_down = (uint16_t)(MAX(last_row, place.row) - place.row);
        }
    }
}

/* A comment is an object, then its text, and at the sheet's end a note that ties it to a cell. */
static void read_comment(RecordWalk *walk, Record record) {
    if (record.type == OBJECT) {
        walk->object = et_little_16(record.data + 6);
    } else if (record.type == TEXT_OBJECT && record.size >= 12) {
        EtXlsTexts texts = texts_at(walk, record, record.size);
        g_hash_table_insert(walk->object_texts, GUINT_TO_POINTER(walk->object),
                            (char *)et_xls_comment(&texts, et_little_16(record.data + 10)).text);
    } else if (record.type == NOTE) {
        EtCell comment = {.row = et_little_16(record.data) + 1U,
                          .column = et_little_16(record.data + 2) + 1U,
                          .text = g_hash_table_lookup(
                              walk->object_texts, GUINT_TO_POINTER(et_little_16(record.data + 6)))};
        if (comment.text != NULL) {
            g_array_append_val(walk->plan->comments, comment);
            walk->sheet->comment_count++;
        }
    }
}

static void read_in_sheet(RecordWalk *walk, Record record) {
    unsigned type = record.type;
    if (type == DIMENSIONS && record.size >= (walk->unicode ? 12 : 8)) {
        walk->dimensions = record;
    } else if (type == STRING && walk->sheet->cell_count > 0) {
        read_formula_string(walk, record);
    } else if (record.size < 8) {
        return;
    } else if (type == NUMBER || type == RK) {
        list_cell(walk, record, 0, (EtCell){.kind = ET_CELL_NUMBER});
    } else if (type == MUL_RK) {
        for (unsigned i = 0; 4 + 6 * (i + 1) < record.size; i++) {
            list_cell(walk, record, i, (EtCell){.kind = ET_CELL_NUMBER});
        }
    } else if (type == MERGE_CELLS) {
        read_merged_cells(walk, record);
    } else if (type == LABEL_SST) {
        read_shared_label(walk, record);
    } else if (type == LABEL || type == RICH_STRING) {
        read_label(walk, record);
    } else if (type == BOOL_ERR) {
        list_cell(walk, record, 0, truth_or_error(record.data[7] != 0, record.data[6]));
    } else if (type == FORMULA && record.size >= 14) {
        read_formula(walk, record);
    } else if (walk->unicode) {
        read_comment(walk, record);
    }
}

/* FreeXL allocates every cell within the declared size, and stops at one beyond it. */
static void declare_true_size(const RecordWalk *walk) {
    unsigned rows = 1;
    unsigned columns = 1;
    for (guint i = 0; i < walk->sheet->cell_count; i++) {
        const EtCell *cell = &g_array_index(walk->plan->cells, EtCell, walk->sheet->first_cell + i);
        rows = MAX(rows, cell->row);
        columns = MAX(columns, cell->column);
    }
    guint8 *data = walk->dimensions.data;
    put_16(data + (walk->unicode ? 4 : 2), rows);
    put_16(data + 6, walk->unicode ? rows >> 16 : columns);
    if (walk->unicode) {
        put_16(data + 10, columns);
    }
}

static void begin_part(RecordWalk *walk, Record record, guint offset) {
    walk->in_globals = offset == 0;
    walk->dimensions.data = NULL;
    if (walk->in_globals) {
        walk->unicode = et_little_16(record.data) == BIFF_8;
    }
    put_16(record.data, walk->unicode ? BIFF_8 : BIFF_5); /* a sheet may claim another version */
    for (guint i = 0; i < walk->plan->sheets->len; i++) {
        EtXlsSheet *sheet = &g_array_index(walk->plan->sheets, EtXlsSheet, i);
        if (sheet->offset == offset && et_little_16(record.data + 2) == WORKSHEET) {
            walk->sheet = sheet;
            sheet->first_cell = walk->plan->cells->len;
            sheet->first_comment = walk->plan->comments->len;
        }
    }
}

static void read_record(RecordWalk *walk, Record record, guint offset) {
    bool begins = record.type == BEGIN && record.size >= 4;
    walk->depth += begins;
    if (walk->depth == 1 && begins) {
        begin_part(walk, record, offset);
    } else if (walk->depth == 1 && record.type == END) {
        if (walk->dimensions.data != NULL) {
            declare_true_size(walk);
        }
        walk->sheet = NULL;
    } else if (walk->depth == 1 && walk->in_globals) {
        read_global(walk, record);
    } else if (walk->depth == 1 && walk->sheet != NULL) {
        read_in_sheet(walk, record);
    } else {
        change_type(record, IGNORED); /* of a chart */
    }
    walk->depth -= record.type == END;
}

static void walk_records(RecordWalk *walk, GByteArray *stream) {
    guint offset = 0;
    walk->end = stream->len > 0 ? stream->data + stream->len : NULL;
    while (offset + 4 <= stream->len && walk->builder->error == NULL) {
        guint8 *at = stream->data + offset;
        Record record = {at + 4, et_little_16(at), et_little_16(at + 2)};
        if ((walk->depth == 0 && record.type != BEGIN) || record.size > MAX_RECORD_BYTES ||
            record.size > stream->len - offset - 4) {
            break;
        }
        read_record(walk, record, offset);
        offset += 4 + record.size;
    }
    bool whole = walk->depth == 0;
    for (guint i = 0; i < walk->plan->sheets->len; i++) {
        whole &= g_array_index(walk->plan->sheets, EtXlsSheet, i).offset < offset;
    }
    if (!whole) {
        et_builder_fail_damaged(walk->builder);
    }
    /* A program that does not calculate gives every formula an empty result. Beside real results,
     * an empty one is meant. */
    for (guint i = 0; walk->has_results && i < walk->plan->cells->len; i++) {
        EtCell *cell = &g_array_index(walk->plan->cells, EtCell, i);
        cell->kind = cell->kind == ET_CELL_LOST ? ET_CELL_TEXT : cell->kind;
    }
}

static void explain_no_workbook(const EtCompound *compound, EtBuilder *builder) {
    if (compound != NULL && et_compound_has(compound, "EncryptedPackage")) {
        et_builder_fail_password(builder);
    } else if (compound != NULL && et_compound_has(compound, "__properties_version1.0")) {
        et_builder_fail(builder, ET_ERROR_UNREADABLE,
                        _("this is an Outlook message (.msg), which is not read; open it in "
                          "Outlook, save the log that is attached to it, and use that file"));
    } else if (compound != NULL && et_compound_has(compound, "WordDocument")) {
        et_builder_fail(builder, ET_ERROR_UNREADABLE,
                        _("this is a document of Word 2003 or older, which is not read; save it "
                          "as docx and send that"));
    } else {
        et_builder_fail_damaged(builder);
    }
}

EtXlsPlan *et_xls_plan_new(GBytes *bytes, EtBuilder *builder) {
    EtXlsPlan *plan = g_new0(EtXlsPlan, 1);
    plan->file = g_bytes_unref_to_array(g_bytes_ref(bytes));
    plan->sheets = g_array_new(FALSE, FALSE, sizeof(EtXlsSheet));
    plan->cells = g_array_new(FALSE, FALSE, sizeof(EtCell));
    plan->comments = g_array_new(FALSE, FALSE, sizeof(EtCell));
    g_autoptr(EtCompound) compound = et_compound_open(plan->file);
    const char *name =
        compound != NULL && et_compound_has(compound, "Workbook") ? "Workbook" : "Book";
    g_autoptr(GByteArray) stream = compound != NULL ? et_compound_read(compound, name) : NULL;
    if (stream == NULL) {
        explain_no_workbook(compound, builder);
        return plan;
    }
    g_autoptr(EtStyles) styles = et_styles_new();
    g_autoptr(GArray) shared = g_array_new(FALSE, FALSE, sizeof(EtCell));
    g_autoptr(GHashTable) texts = g_hash_table_new(NULL, NULL);
    walk_records(&(RecordWalk){.plan = plan,
                               .builder = builder,
                               .styles = styles,
                               .shared = shared,
                               .object_texts = texts},
                 stream);
    et_compound_leave_only(compound, name, stream);
    return plan;
}

void et_xls_plan_free(EtXlsPlan *plan) {
    g_byte_array_unref(plan->file);
    g_array_unref(plan->sheets);
    g_array_unref(plan->cells);
    g_array_unref(plan->comments);
    g_free(plan);
}
