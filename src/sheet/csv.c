/* Text with a separator between its cells, fed to libcsv a row at a time. */
#include "sheet/builder.h"

#include <csv.h>

enum { SAMPLE_BYTES = 64 * 1024, MAX_LINES_IN_CELL = 50, TELLING_CELLS = 8 };

typedef struct {
    struct csv_parser parser;
    char separator;
    EtBuilder *builder; /* NULL while cells are only counted */
    uint32_t row, column;
    bool row_ended;
    size_t score;
} CsvReader;

static void on_cell(void *data, size_t length, void *state) {
    CsvReader *reader = state;
    const char *text = data;
    reader->column++;
    reader->score += reader->column > 1 && reader->column <= TELLING_CELLS;
    if (reader->builder == NULL || length == 0) {
        return;
    }
    if (length >= 3 && text[0] == '=' && text[1] == '"' && text[length - 1] == '"') {
        text += 2; /* ="0010" is how a program keeps Excel from dropping zeros */
        length -= 3;
    }
    EtCell cell = et_builder_text(reader->builder, ET_CELL_TEXT, text, length);
    et_builder_add(reader->builder, cell, reader->row, reader->column);
}

static void on_row(int terminator G_GNUC_UNUSED, void *state) {
    CsvReader *reader = state;
    reader->row_ended = true;
}

static const char *after_line(const char *at, const char *end) {
    while (at < end && *at != '\n' && *at != '\r') {
        at++;
    }
    return at + (at + 1 < end && at[0] == '\r' && at[1] == '\n' ? 2 : at < end);
}

/* False if the text ends within quotes. */
static bool parse_row(CsvReader *reader, const char *start, const char *end, unsigned char quote) {
    reader->column = 0;
    reader->row_ended = false;
    csv_set_quote(&reader->parser, quote);
    csv_parse(&reader->parser, start, (size_t)(end - start), on_cell, on_row, reader);
    if (!reader->row_ended) {
        csv_parse(&reader->parser, "\n", 1, on_cell, on_row, reader);
    }
    bool ended = reader->row_ended;
    csv_fini(&reader->parser, NULL, NULL, NULL);
    return ended;
}

/* Where a row with line breaks within quotes ends. NULL if the quote is a stray one, such as a
 * ditto mark, which must not swallow the rows below it. */
static const char *end_of_long_row(const CsvReader *reader, const char *at, const char *end) {
    bool quoted = false;
    int lines = 0;
    int separators = 0;
    for (; at < end && (quoted || (*at != '\n' && *at != '\r')); at++) {
        if (*at == '"') {
            quoted = !quoted;
            separators = 0;
        }
        lines += *at == '\n' || *at == '\r';
        /* In prose a space follows a comma. */
        separators += quoted && *at == reader->separator && at + 1 < end && at[1] != ' ';
        if (separators >= 2 || lines > MAX_LINES_IN_CELL) {
            return NULL;
        }
    }
    return quoted ? NULL : after_line(at, end);
}

static bool quotes_close(const CsvReader *reader, const char *start, const char *end) {
    if (memchr(start, '"', (size_t)(end - start)) == NULL) {
        return true;
    }
    CsvReader trial = {0};
    csv_init(&trial.parser, 0);
    csv_set_delim(&trial.parser, (unsigned char)reader->separator);
    bool closes = parse_row(&trial, start, end, '"');
    csv_free(&trial.parser);
    return closes;
}

/* Returns how well the separator fits: the cells that it makes, a few a row at most. */
static size_t parse(const char *at, const char *end, char separator, EtBuilder *builder,
                    uint32_t first_row) {
    CsvReader reader = {.separator = separator, .builder = builder, .row = first_row};
    csv_init(&reader.parser, CSV_REPALL_NL);
    csv_set_delim(&reader.parser, (unsigned char)separator);
    csv_set_blk_size(&reader.parser, SAMPLE_BYTES);
    while (at < end && (builder == NULL || builder->error == NULL)) {
        const char *next = after_line(at, end);
        unsigned char quote = '"';
        if (!quotes_close(&reader, at, next)) {
            const char *long_end = end_of_long_row(&reader, at, end);
            bool is_long = long_end != NULL && quotes_close(&reader, at, long_end);
            next = is_long ? long_end : next;
            quote = is_long ? '"' : '\0';
        }
        parse_row(&reader, at, next, quote);
        for (; at < next; at = after_line(at, end)) {
            reader.row++;
        }
    }
    csv_free(&reader.parser);
    return reader.score;
}

static char likeliest_separator(const char *text, size_t length) {
    char best = ',';
    size_t best_score = 0;
    for (const char *separator = "\t;,|"; *separator != '\0'; separator++) {
        size_t score = parse(text, text + MIN(length, SAMPLE_BYTES), *separator, NULL, 1);
        /* Commas also stand in numbers and in prose, so they prove less. */
        score *= *separator == ',' ? 1 : 2;
        if (score > best_score) {
            best = *separator;
            best_score = score;
        }
    }
    return best;
}

EtWorkbook *et_workbook_read_csv(const char *text, size_t length, GError **error) {
    EtBuilder builder = et_builder_start("CSV");
    et_builder_add_sheet(&builder, NULL, false);
    const char *end = text + length;
    const char *mark = text + (length > 0 && text[0] == '"');
    if (end - mark > 4 && g_ascii_strncasecmp(mark, "sep=", 4) == 0 &&
        (g_ascii_ispunct(mark[4]) || mark[4] == '\t')) {
        parse(after_line(text, end), end, mark[4], &builder, 2);
    } else {
        parse(text, end, likeliest_separator(text, length), &builder, 1);
    }
    return et_builder_finish(&builder, error);
}
