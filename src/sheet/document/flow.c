#include "sheet/document/flow.h"

/* Farther right than any log reaches, a cell merged downwards is not remembered. */
enum { MERGED_COLUMNS = 256 };

/* A line of text, waiting for its row to end. */
typedef struct {
    uint32_t column;
    size_t start, length;
    bool struck;
} Line;

struct EtFlow {
    EtBuilder *builder;
    uint32_t row, column;
    uint32_t next_column; /* 0 outside a table's row */
    uint32_t table_row;
    uint32_t merged_until[MERGED_COLUMNS]; /* the table's first row that is free again */
    GString *text;
    GArray *lines; /* of Line */
    Line line;     /* the one being written */
};

EtFlow *et_flow_start(EtBuilder *builder, const char *name, bool hidden) {
    et_builder_add_sheet(builder, name, hidden);
    EtFlow *flow = g_new0(EtFlow, 1);
    flow->builder = builder;
    flow->row = flow->column = 1;
    flow->text = g_string_new(NULL);
    flow->lines = g_array_new(FALSE, FALSE, sizeof(Line));
    return flow;
}

static void end_line(EtFlow *flow) {
    Line line = flow->line;
    line.column = flow->column;
    line.length = flow->text->len - line.start;
    if (et_is_blank(flow->text->str + line.start, line.length)) {
        g_string_truncate(flow->text, line.start);
    } else if (et_builder_allows_cells(flow->builder, flow->lines->len)) {
        g_array_append_val(flow->lines, line);
        g_string_append_c(flow->text, '\n');
    }
    flow->line = (Line){.start = flow->text->len};
}

/* The lines of a table's cell stay together. But a cell that is alone in its row only frames its
 * lines, as in many mails, and each of those gets a row. */
static void put_row(EtFlow *flow) {
    end_line(flow);
    const Line *lines = (const Line *)flow->lines->data;
    guint count = flow->lines->len;
    bool is_frame = count > 0 && lines[0].column == lines[count - 1].column;
    for (guint i = 0; i < count;) {
        Line whole = lines[i++];
        for (; !is_frame && i < count && lines[i].column == whole.column; i++) {
            whole.length = lines[i].start + lines[i].length - whole.start;
            whole.struck |= lines[i].struck;
        }
        EtCell cell = et_builder_text(flow->builder, ET_CELL_TEXT, flow->text->str + whole.start,
                                      whole.length);
        cell.struck = whole.struck;
        et_builder_add(flow->builder, cell, flow->row, whole.column);
        flow->row = et_position_after(flow->row, is_frame && i < count);
    }
    flow->row = et_position_after(flow->row, 1);
    flow->column = 1;
    flow->next_column = 0;
    flow->line = (Line){0};
    g_string_truncate(flow->text, 0);
    g_array_set_size(flow->lines, 0);
}

static void put_rest(EtFlow *flow) {
    end_line(flow);
    if (flow->lines->len > 0) {
        put_row(flow);
    }
}

void et_flow_finish(EtFlow *flow) {
    put_rest(flow);
    g_string_free(flow->text, TRUE);
    g_array_unref(flow->lines);
    g_free(flow);
}

/* A no-break space aligns a typed column as a space does. */
static void add_to_line(EtFlow *flow, const char *text, size_t length, bool struck) {
    if (!et_builder_allows_text(flow->builder, flow->text->len - flow->line.start + length)) {
        return;
    }
    for (size_t i = 0; i < length; i++) {
        bool no_break = i + 1 < length && memcmp(text + i, "\u00A0", 2) == 0;
        g_string_append_c(flow->text, no_break ? ' ' : text[i]);
        flow->line.struck |= struck && !no_break && !g_ascii_isspace(text[i]);
        i += no_break;
    }
}

void et_flow_text(EtFlow *flow, const char *text, size_t length, bool struck) {
    const char *end = text + length;
    for (const char *line_end; (line_end = memchr(text, '\n', (size_t)(end - text))) != NULL;
         text = line_end + 1) {
        add_to_line(flow, text, (size_t)(line_end - text), struck);
        if (flow->next_column != 0) {
            end_line(flow);
        } else {
            put_row(flow);
        }
    }
    add_to_line(flow, text, (size_t)(end - text), struck);
}

char et_flow_last(const EtFlow *flow) {
    return (char)(flow->text->len > flow->line.start ? flow->text->str[flow->text->len - 1] : '\n');
}

/* An empty row parts a table from what is around it. One within a cell starts at the left too. */
void et_flow_table_edge(EtFlow *flow) {
    put_rest(flow);
    const GArray *cells = flow->builder->sheet->cells;
    if (cells->len > 0 && g_array_index(cells, EtCell, cells->len - 1).row + 1 == flow->row) {
        put_row(flow);
    }
    flow->column = 1;
    flow->next_column = 0;
    memset(flow->merged_until, 0, sizeof flow->merged_until);
}

void et_flow_start_cell(EtFlow *flow) {
    if (flow->next_column == 0) {
        put_rest(flow);
    }
    end_line(flow);
    flow->column = MAX(flow->next_column, 1);
    while (flow->column < MERGED_COLUMNS && flow->merged_until[flow->column] > flow->table_row) {
        flow->column++;
    }
    flow->next_column = et_position_after(flow->column, 1);
}

void et_flow_span(EtFlow *flow, uint32_t columns, uint32_t rows) {
    flow->next_column = et_position_after(flow->column, MAX(columns, 1));
    for (uint32_t i = flow->column; i < MIN(flow->next_column, MERGED_COLUMNS); i++) {
        flow->merged_until[i] = et_position_after(flow->table_row, rows);
    }
}

void et_flow_end_row(EtFlow *flow) {
    put_row(flow);
    flow->table_row = et_position_after(flow->table_row, 1);
}
