/* Lines of a text file, pasted into one column of a sheet. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/formats.h"
#include "read/grid/layout/layout.h"

#include <string.h>

enum { LONGEST_LINE = 400, LINES_TRIED = 20000 };

static size_t count_of(const char *text, char mark) {
    size_t count = 0;
    for (; (text = strchr(text, mark)) != NULL; text++) {
        count++;
    }
    return count;
}

/* A tag that only a logger's file has, or a line of wsjtx.log. */
static bool is_loggers_line(const char *text) {
    text += strspn(text, " ");
    bool may_be =
        (g_ascii_isdigit(*text) && strchr(text, ',') != NULL && strchr(text, ':') != NULL) ||
        *text == '[' || strchr(text, '<') != NULL || et_starts_with(text, "QSO:") ||
        et_starts_with(text, "START-OF-LOG");
    return may_be && (et_text_format(text) != NULL ||
                      (*text == '<' && g_ascii_isalpha(text[1]) && strchr(text, ':') != NULL));
}

/* What parts the fields of a QSO in one cell: "4.4.2020;21:35;IK1ZZA". '\0' if it is none. */
static char separator_of(const EtCell *cell) {
    if (strpbrk(cell->text, ";\t|,") == NULL || strnlen(cell->text, LONGEST_LINE) == LONGEST_LINE) {
        return '\0';
    }
    for (const char *mark = ";\t|,"; *mark != '\0'; mark++) {
        g_auto(GStrv) fields = count_of(cell->text, *mark) >= 2
                                   ? g_strsplit(cell->text, (char[]){*mark, '\0'}, -1)
                                   : NULL;
        bool has_call = false;
        bool has_time = false;
        for (size_t i = 0; fields != NULL && fields[i] != NULL; i++) {
            g_strstrip(g_strdelimit(fields[i], "\"", ' '));
            has_call |= et_text_is_call(fields[i]);
            has_time |= (strlen(fields[i]) > 3 && et_clock_scan(fields[i]).kind != ET_CLOCK_NONE) ||
                        et_date_scan(fields[i]).clock.kind != ET_CLOCK_NONE;
        }
        if (has_call && has_time) {
            return *mark;
        }
    }
    return '\0';
}

/* "Antenna: 4 x 2,2 wl" is one text, whatever parts the QSOs' fields. */
static bool is_split(EtSheetRow row, uint32_t column, char separator) {
    const char *text = row.cells->text;
    const char *mark =
        row.count == 1 && row.cells->column == column ? strchr(text, separator) : NULL;
    const char *colon = mark != NULL ? strstr(text, ": ") : NULL;
    return mark != NULL && (colon == NULL || colon > mark) && strpbrk(text, "\r\n") == NULL &&
           (separator != ',' || count_of(text, '"') % 2 == 0);
}

GArray *et_split_pasted_lines(EtLayout *layout, const EtSheet *sheet) {
    g_autoptr(GArray) rows = et_rows_of(sheet->cells);
    char separator = '\0';
    for (size_t i = 0; separator == '\0' && i < MIN(rows->len, LINES_TRIED); i++) {
        EtSheetRow row = et_row_at(rows, i);
        if (row.count == 1 && is_loggers_line(row.cells->text)) {
            break;
        }
        if (row.count == 1) {
            separator = separator_of(row.cells);
        }
        layout->pasted_in = separator != '\0' ? row.cells->column : 0;
    }
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "sep=%c\n", separator);
    for (size_t i = 0; separator != '\0' && i < rows->len; i++) {
        EtSheetRow row = et_row_at(rows, i);
        g_string_append_printf(text, "%s\n",
                               is_split(row, layout->pasted_in, separator) ? row.cells->text : "");
    }
    layout->split = separator != '\0' ? et_workbook_read_csv(text->str, text->len, NULL) : NULL;
    if (layout->split == NULL) {
        layout->cells = g_array_ref(sheet->cells);
        return g_steal_pointer(&rows);
    }
    const GArray *fields = ((const EtSheet *)layout->split->sheets->pdata[0])->cells;
    layout->cells = g_array_new(FALSE, FALSE, sizeof(EtCell));
    for (guint i = 0, next = 0; i < rows->len; i++) {
        EtSheetRow row = et_row_at(rows, i);
        guint first = next;
        /* The first line of the text names the separator. */
        for (; next < fields->len && g_array_index(fields, EtCell, next).row <= i + 2; next++) {
            EtCell field = g_array_index(fields, EtCell, next);
            field.row = row.cells->row;
            field.column += layout->pasted_in - 1;
            field.struck = row.cells->struck;
            g_array_append_val(layout->cells, field);
        }
        if (next == first) {
            g_array_append_vals(layout->cells, row.cells, (guint)row.count);
        }
    }
    return et_rows_of(layout->cells);
}

/* A spoiled line among those of WSJT-X is still one of them, but a heading is not. */
static bool goes_on(const char *first, const char *text) {
    if (is_loggers_line(text)) {
        return true;
    }
    if (strchr(first, '<') != NULL || *first == '[') {
        return *first == '[' || strchr(text, '<') != NULL;
    }
    size_t tag = strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ-0123456789");
    return g_ascii_isdigit(*first) ? count_of(text, ',') >= 4 : tag > 1 && text[tag] == ':';
}

GPtrArray *et_pasted_log_at(const GArray *rows, size_t index) {
    EtSheetRow row = et_row_at(rows, index);
    /* The lines may be numbered. */
    const EtCell *first =
        row.count > 1 && et_cell_count(row.cells) >= 0 ? row.cells + 1 : row.cells;
    if (first == NULL || first->kind != ET_CELL_TEXT || !is_loggers_line(first->text)) {
        return NULL;
    }
    GPtrArray *cells = g_ptr_array_new();
    const char *start = first->text + strspn(first->text, " ");
    for (const EtCell *cell = first; cell != NULL && goes_on(start, cell->text);
         cell = et_row_cell(et_row_at(rows, index + cells->len), first->column)) {
        g_ptr_array_add(cells, (gpointer)cell);
    }
    return cells;
}

/* A line for each row of the sheet, so that the reader names the rows. */
static GString *text_of(const GPtrArray *cells) {
    GString *text = g_string_new(NULL);
    uint32_t line = 1;
    for (guint i = 0; i < cells->len; i++) {
        const EtCell *cell = cells->pdata[i];
        for (; line < cell->row; line++) {
            g_string_append_c(text, '\n');
        }
        g_string_append_printf(text, "%s\n", cell->text);
        line += 1 + (uint32_t)count_of(cell->text, '\n');
    }
    g_string_replace(text, "\r", "", 0);
    return text;
}

/* What the sheet says around the lines goes before what they say. */
static void merge(EtLog *log, const EtLog *pasted) {
    if (log->call[0] == '\0') {
        memcpy(log->call, pasted->call, sizeof log->call);
    }
    log->is_logbook |= pasted->is_logbook;
    log->marks_moon_qsos |= pasted->marks_moon_qsos;
    g_array_append_vals(log->qsos, pasted->qsos->data, pasted->qsos->len);
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        log->declares[band] |= pasted->declares[band];
        for (EtDetail detail = 0; detail < ET_DETAIL_COUNT; detail++) {
            if (et_log_get(log, band, detail) == NULL) {
                et_log_set(log, band, detail, et_log_get(pasted, band, detail));
            }
        }
    }
}

static void take_logs(EtFile *file, guint first, const EtSection *section) {
    for (guint i = first; i < file->logs->len;) {
        EtLog *pasted = file->logs->pdata[i];
        for (guint q = 0; q < pasted->qsos->len; q++) {
            EtQso *qso = &g_array_index(pasted->qsos, EtQso, q);
            qso->band = qso->band != ET_BAND_NONE ? qso->band : section->band;
        }
        if (pasted->call[0] == '\0' || section->log->call[0] == '\0' ||
            et_call_same_station(pasted->call, section->log->call)) {
            merge(section->log, pasted);
            g_ptr_array_remove_index(file->logs, i);
        } else {
            i++;
        }
    }
}

/* What was typed beside a pasted line. `first` is the first QSO that the lines gave. */
static void take_notes(EtReader *reader, const EtLayout *layout, const EtQsoTable *table,
                       guint first) {
    GArray *qsos = et_table_line(table, 0)->section->log->qsos;
    const EtCell *end = &g_array_index(layout->cells, EtCell, layout->cells->len);
    for (guint i = 0, q = first; i < table->pasted->len; i++) {
        const EtCell *line = table->pasted->pdata[i];
        while (q < qsos->len && g_array_index(qsos, EtQso, q).place.row < line->row) {
            q++;
        }
        EtQso *qso = q < qsos->len ? &g_array_index(qsos, EtQso, q) : NULL;
        if (qso == NULL || qso->place.row != line->row) {
            continue;
        }
        reader->line = line->row;
        for (const EtCell *cell = line + 1; cell < end && cell->row == line->row; cell++) {
            reader->column = cell->column;
            et_take_remark(reader, qso, cell->text);
        }
        EtSheetRow comments = et_layout_comments(layout, table, line->row);
        for (size_t c = 0; c < comments.count; c++) {
            reader->column = comments.cells[c].column;
            et_take_remark(reader, qso, comments.cells[c].text);
        }
    }
}

void et_pasted_log_read(EtReader *reader, const EtLayout *layout, const EtQsoTable *table) {
    EtFile *file = reader->file;
    g_autoptr(GString) text = text_of(table->pasted);
    const EtTextFormat *format = et_text_format(text->str + strspn(text->str, "\n"));
    if (format == NULL) {
        return;
    }
    guint logs = file->logs->len;
    EtReader lines = {.file = file,
                      .hints = reader->hints,
                      .sheet = reader->sheet,
                      .column = table->columns.first,
                      .rows = reader->rows};
    format->read(&lines, &(EtText){.data = text->str, .length = text->len});
    reader->rows = lines.rows;
    reader->past_limit = lines.past_limit;
    const EtSection *section = et_table_line(table, 0)->section;
    guint earlier = section->log->qsos->len;
    take_logs(file, logs, section);
    take_notes(reader, layout, table, earlier);
    for (guint i = 0; i < table->pasted->len; i++) {
        const EtCell *cell = table->pasted->pdata[i];
        if (cell->struck) {
            et_file_doubt_row(
                file, ET_QUESTION, (EtPlace){reader->sheet, cell->row, cell->column},
                _("%s is struck through, but was read as a QSO; delete the row if it does "
                  "not count"),
                et_excerpt(cell->text).text);
        }
    }
}
