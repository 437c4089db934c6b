#include "read/lines/lines.h"

#include "read/decode.h"
#include "read/grid/cells/date.h"
#include "read/grid/cells/row.h"
#include "read/grid/tables/table.h"
#include "read/lines/fields.h"

enum { LONGEST_LINE = 500, MOST_PIECES_OF_DETAILS = 4 };

typedef enum { OTHER, TITLES, QSO, DOUBTFUL_QSO /* one only under titles */ } LineKind;

typedef struct {
    GStringChunk *strings;
    const GArray *rows; /* of EtSheetRow */
    LineKind *kinds;    /* for each of them */
    bool is_document;
    GArray *cells; /* the new ones */
} Splitter;

/* The rows from `first` up to `end`, which have the same columns. */
typedef struct {
    guint first, end;
    size_t counts[DOUBTFUL_QSO + 1]; /* of each kind of line */
    EtLineFields columns;
    size_t remarks;   /* the column for what fits no other */
    EtFieldText date; /* the last one that had a time beside it */
} Block;

static const char *line_of(EtSheetRow row) {
    return row.count == 1 && row.cells->kind == ET_CELL_TEXT &&
                   strnlen(row.cells->text, LONGEST_LINE) < LONGEST_LINE &&
                   strchr(row.cells->text, '\n') == NULL
               ? row.cells->text
               : NULL;
}

/* A sentence starts with a word, and "On 4 April, 19:00, IK2ZZB wrote:" ends with a colon. */
static LineKind qso_kind(const char *line) {
    if (strpbrk(line, "0123456789") == NULL || strpbrk(line, " \t\xC2\xE3") == NULL) {
        return OTHER;
    }
    EtLineFields fields;
    et_line_fields(&fields, line);
    if (fields.count < 2 || fields.at[fields.count - 1].end[-1] == ':' ||
        (fields.at[0].could_be == ET_COULD_BE_REMARK &&
         g_unichar_isalpha(g_utf8_get_char(fields.at[0].start)))) {
        return OTHER;
    }
    bool call = fields.holds & ET_COULD_BE_CALL;
    bool time = fields.holds & ET_COULD_BE_TIME;
    bool date = fields.holds & ET_COULD_BE_DATE;
    bool mode = fields.holds & (ET_COULD_BE_MODE | ET_COULD_BE_REPORT);
    if (call && time && (date || mode || strchr(line, ':') != NULL)) {
        return QSO;
    }
    return (call && (time || date)) || (time && mode) || (time && date && fields.count > 2)
               ? DOUBTFUL_QSO
               : OTHER;
}

EtTypedLines et_count_typed_lines(const char *text) {
    EtTypedLines count = {0};
    for (const char *line = text; line != NULL; line = et_next_line(line)) {
        char copy[LONGEST_LINE] = "";
        size_t length = strcspn(line, "\n");
        memcpy(copy, line, length < sizeof copy ? length : 0);
        if (qso_kind(copy) != OTHER) {
            const char *comma = strstr(copy, ", ");
            count.all++;
            count.with_spaces_alone +=
                strpbrk(copy, "\t;|") == NULL && (comma == NULL || strstr(comma + 1, ", ") == NULL);
        }
    }
    return count;
}

static void add_cell(Splitter *splitter, const EtCell *line, size_t column, const char *start,
                     const char *end) {
    EtCell cell = *line;
    cell.column += (uint32_t)column;
    cell.text = g_string_chunk_insert_len(splitter->strings, start, end - start);
    g_array_append_val(splitter->cells, cell);
}

static void add_fields(Splitter *splitter, const EtCell *line, const EtLineFields *fields) {
    for (size_t i = 0; i < fields->count; i++) {
        add_cell(splitter, line, i, fields->at[i].start, fields->at[i].end);
    }
}

/* In a document, "Name     Ada" is a label and its value. */
static void add_other(Splitter *splitter, EtSheetRow row) {
    const char *line = splitter->is_document ? line_of(row) : NULL;
    EtLineFields pieces = {.count = 0};
    if (line != NULL && strchr(line, ':') == NULL) {
        et_line_words(&pieces, line);
    }
    for (size_t i = pieces.count; i-- > 1;) {
        if (!pieces.at[i].after_gap) {
            et_line_join(&pieces, i - 1, 2);
        }
    }
    if (pieces.count >= 2 && pieces.count <= MOST_PIECES_OF_DETAILS) {
        add_fields(splitter, row.cells, &pieces);
    } else {
        g_array_append_vals(splitter->cells, row.cells, (guint)row.count);
    }
}

/* Under "Date/Time" the two are one field. */
static void read_fields(EtLineFields *fields, const char *line, const Block *block) {
    const unsigned both = ET_COULD_BE_DATE | ET_COULD_BE_TIME;
    et_line_fields(fields, line);
    size_t moment_columns = 0;
    bool share_column = false;
    for (size_t i = 0; i < block->columns.count; i++) {
        moment_columns += (block->columns.at[i].could_be & both) != 0;
        share_column |= block->columns.at[i].could_be == both;
    }
    for (size_t i = 0; share_column && moment_columns == 1 && i + 1 < fields->count; i++) {
        if (fields->at[i].could_be & ET_COULD_BE_DATE &&
            fields->at[i + 1].could_be & ET_COULD_BE_TIME) {
            et_line_join(fields, i, 2);
            fields->at[i].could_be = both;
            break;
        }
    }
}

/* Where the date is left out, "21.10" is a time, unless the dates above end just so. */
static void tell_time_from_date(EtLineFields *fields, Block *block) {
    EtLineField *first = NULL;
    size_t count = 0;
    for (size_t i = fields->count; i-- > 0;) {
        if (fields->at[i].could_be & (ET_COULD_BE_DATE | ET_COULD_BE_TIME)) {
            first = &fields->at[i];
            count++;
        }
    }
    if (count == 0 || !(first->could_be & ET_COULD_BE_DATE)) {
        return;
    }
    EtFieldText text = et_line_text(first, first);
    const char *above = block->date.text;
    if (count > 1) {
        block->date = text;
    } else if (*above != '\0' && et_text_is_time(text.text) &&
               g_strcmp0(strchr(above, '.'), strchr(text.text, '.')) != 0) {
        first->could_be = ET_COULD_BE_TIME;
    }
}

/* A line that seems to hold a second QSO is left whole, and so is asked about. */
static void add_qso(Splitter *splitter, Block *block, EtSheetRow row) {
    const unsigned of_a_qso = ET_COULD_BE_CALL | ET_COULD_BE_TIME;
    EtLineFields fields;
    int column_of[ET_MOST_LINE_FIELDS];
    read_fields(&fields, row.cells->text, block);
    tell_time_from_date(&fields, block);
    et_line_columns(&fields, &block->columns, column_of);
    const EtLineField *in_column[ET_MOST_LINE_FIELDS + 1] = {NULL};
    g_autoptr(GString) remark = g_string_new(NULL);
    unsigned in_remark = 0;
    for (size_t i = 0; i < fields.count; i++) {
        const EtLineField *field = &fields.at[i];
        if (column_of[i] != ET_NO_COLUMN && (size_t)column_of[i] != block->remarks) {
            in_column[column_of[i]] = field;
        } else if (i > 0 || !(field->could_be & ET_COULD_BE_COUNT)) {
            g_string_append(remark, remark->len > 0 ? " " : "");
            g_string_append_len(remark, field->start, field->end - field->start);
            in_remark |= field->could_be;
        }
    }
    if ((in_remark & of_a_qso) == of_a_qso) {
        g_array_append_vals(splitter->cells, row.cells, 1);
        return;
    }
    for (size_t i = 0; i <= block->columns.count; i++) {
        if (in_column[i] != NULL) {
            add_cell(splitter, row.cells, i, in_column[i]->start, in_column[i]->end);
        } else if (i == block->remarks && remark->len > 0) {
            add_cell(splitter, row.cells, i, remark->str, remark->str + remark->len);
        }
    }
}

static size_t values_in(const EtLineFields *fields) {
    size_t count = 0;
    while (count < fields->count && fields->at[count].could_be != ET_COULD_BE_REMARK) {
        count++;
    }
    return count;
}

/* Without titles, the fullest line stands for them. */
static void find_columns(const Splitter *splitter, Block *block) {
    bool has_titles = block->counts[TITLES] > 0;
    if (has_titles) {
        et_line_titles(&block->columns,
                       g_array_index(splitter->rows, EtSheetRow, block->first).cells->text);
    }
    for (guint i = block->first; i < block->end && !has_titles; i++) {
        EtLineFields fields;
        if (splitter->kinds[i] == (block->counts[QSO] > 0 ? QSO : DOUBTFUL_QSO)) {
            et_line_fields(&fields, g_array_index(splitter->rows, EtSheetRow, i).cells->text);
            if (block->columns.count == 0 || values_in(&fields) > values_in(&block->columns)) {
                block->columns = fields;
            }
        }
    }
    block->remarks = 0;
    while (block->remarks < block->columns.count &&
           (block->columns.at[block->remarks].could_be != ET_COULD_BE_REMARK ||
            (!has_titles && block->remarks + 1 < block->columns.count))) {
        block->remarks++;
    }
}

/* Beside a table, lines without titles of their own are notes. */
static void add_block(Splitter *splitter, Block *block, bool has_table) {
    static const char REMARKS[] = "Remarks";
    const size_t *counts = block->counts;
    bool is_table = counts[TITLES] > 0
                        ? counts[QSO] + counts[DOUBTFUL_QSO] > 0
                        : !has_table && (counts[QSO] > 0 || counts[DOUBTFUL_QSO] > 1);
    if (is_table) {
        find_columns(splitter, block);
    }
    for (guint i = block->first; i < block->end; i++) {
        EtSheetRow row = g_array_index(splitter->rows, EtSheetRow, i);
        if (!is_table || splitter->kinds[i] == OTHER) {
            add_other(splitter, row);
        } else if (splitter->kinds[i] != TITLES) {
            add_qso(splitter, block, row);
        } else {
            add_fields(splitter, row.cells, &block->columns);
            if (block->remarks == block->columns.count) {
                add_cell(splitter, row.cells, block->remarks, REMARKS, REMARKS + strlen(REMARKS));
            }
        }
    }
}

static bool is_row_of_table(EtSheetRow row) {
    bool has_call = false;
    bool has_time = false;
    for (size_t i = 0; i < row.count && row.count > 2; i++) {
        has_call = has_call || et_text_is_call(row.cells[i].text);
        has_time = has_time || et_clock_of_cell(&row.cells[i]).kind > ET_CLOCK_SHORT ||
                   et_clock_of_cell(&row.cells[i]).kind == ET_CLOCK_EXACT;
    }
    return has_call && has_time;
}

static bool touches_qso(const Splitter *splitter, guint index, guint neighbour) {
    return neighbour < splitter->rows->len && splitter->kinds[neighbour] != OTHER &&
           et_row_below(splitter->rows, MIN(index, neighbour)).count > 0;
}

/* Next to QSOs, a line may be one that has lost its time or its call. A sentence has more words. */
static bool is_spoilt_qso(const Splitter *splitter, guint index) {
    enum { MOST_WORDS = 2 };
    const char *line = line_of(et_row_at(splitter->rows, index));
    int neighbours =
        touches_qso(splitter, index, index - 1) + touches_qso(splitter, index, index + 1);
    if (line == NULL || neighbours == 0 || strstr(line, ": ") != NULL ||
        et_day_caption(et_row_at(splitter->rows, index), &(EtDate){0}) != NULL) {
        return false;
    }
    EtLineFields fields;
    et_line_fields(&fields, line);
    if (!(fields.holds & (ET_COULD_BE_CALL | ET_COULD_BE_TIME)) || fields.count < 2) {
        return false;
    }
    EtLabel start = et_label_read(et_line_text(fields.at, fields.at).text);
    bool starts_with_words = fields.at[0].could_be == ET_COULD_BE_REMARK &&
                             (start.unknown > MOST_WORDS || (start.words & ~ET_W(NUMBER)) != 0);
    return !starts_with_words && !g_str_has_prefix(line, "73") &&
           (fields.holds & (ET_COULD_BE_MODE | ET_COULD_BE_REPORT) ||
            (fields.holds & ET_COULD_BE_COUNT && fields.count > 2) || neighbours == 2);
}

static void add_blocks(Splitter *splitter) {
    const GArray *rows = splitter->rows;
    bool has_table = false;
    for (guint i = 0; i < rows->len; i++) {
        const char *line = splitter->kinds[i] == OTHER ? line_of(et_row_at(rows, i)) : NULL;
        EtLineFields titles;
        if (line != NULL && et_line_titles(&titles, line)) {
            splitter->kinds[i] = TITLES;
        }
        has_table =
            has_table || splitter->kinds[i] == TITLES || is_row_of_table(et_row_at(rows, i));
    }
    for (guint i = 0; i < rows->len; i++) {
        if (splitter->kinds[i] == OTHER && is_spoilt_qso(splitter, i)) {
            splitter->kinds[i] = DOUBTFUL_QSO;
        }
    }
    for (guint end = 0; end < rows->len;) {
        Block block = {.first = end};
        do {
            block.counts[splitter->kinds[end++]]++;
        } while (end < rows->len && splitter->kinds[end] != TITLES &&
                 (block.counts[TITLES] == 0 || !is_row_of_table(et_row_at(rows, end))));
        block.end = end;
        add_block(splitter, &block, has_table);
    }
}

void et_split_typed_lines(EtWorkbook *workbook) {
    for (guint s = 0; s < workbook->sheets->len; s++) {
        EtSheet *sheet = workbook->sheets->pdata[s];
        g_autoptr(GArray) rows = et_rows_of(sheet->cells);
        g_autofree LineKind *kinds = g_new0(LineKind, rows->len);
        bool is_document = sheet->name == NULL && strcmp(workbook->format, "CSV") != 0;
        bool has_lines = is_document;
        for (guint i = 0; i < rows->len; i++) {
            const char *line = line_of(et_row_at(rows, i));
            kinds[i] = line != NULL ? qso_kind(line) : OTHER;
            has_lines |= kinds[i] != OTHER;
        }
        if (has_lines) {
            Splitter splitter = {workbook->strings, rows, kinds, is_document,
                                 g_array_new(FALSE, FALSE, sizeof(EtCell))};
            add_blocks(&splitter);
            g_array_unref(sheet->cells);
            sheet->cells = splitter.cells;
        }
    }
}
