/* The sheets of a workbook to its logs, one for each station. */
#include "read/grid.h"

#include "base/i18n.h"
#include "read/grid/qsos/reading.h"

typedef struct {
    EtReader reader;
    GPtrArray *layouts;
    GPtrArray *facts; /* for each log, an array of const EtFact */
    bool has_table;
} Workbook;

static uint32_t first_line_row(const EtLayout *layout) {
    for (guint i = 0;; i++) {
        const EtQsoTable *table = layout->tables->pdata[i];
        if (table->lines->len > 0) {
            return et_table_line(table, 0)->row.cells->row;
        }
    }
}

/* "Example", "Stations heard". */
static bool is_named_as_no_log(const EtSheet *sheet) {
    const EtWords signs = ET_W(EXAMPLE) | ET_W(VOID);
    return sheet->name != NULL && et_label_has(et_label_read(sheet->name), signs) &&
           et_label_says(sheet->name, signs | ET_W(STATION) | ET_W(CALL) | ET_W(QSO));
}

static void leave_out(EtFile *file, const EtLayout *layout, EtSeverity severity) {
    et_file_explain(file, (EtPlace){.sheet = layout->name});
    if (layout->line_count > 0) {
        et_file_say(file, severity, (EtPlace){layout->name, first_line_row(layout), 1},
                    _("this sheet is hidden, or named as no log, so its QSOs were left out: "
                      "%zu; if they count, show the sheet under another name"),
                    layout->line_count);
    }
}

/* A hidden sheet is left out, unless no other has QSOs. */
static void drop_hidden_sheets(Workbook *book) {
    bool has_qsos = false;
    for (guint i = 0; i < book->layouts->len; i++) {
        const EtLayout *layout = book->layouts->pdata[i];
        has_qsos |= !layout->is_hidden && layout->line_count > 0;
    }
    for (guint i = 0; i < book->layouts->len;) {
        const EtLayout *layout = book->layouts->pdata[i];
        if (layout->is_hidden && (has_qsos || layout->line_count == 0)) {
            leave_out(book->reader.file, layout, ET_QUESTION);
            g_ptr_array_remove_index(book->layouts, i);
        } else {
            book->has_table |= layout->tables->len > 0;
            i++;
        }
    }
}

static void lay_out(Workbook *book, const EtWorkbook *workbook) {
    size_t lines = 0;
    size_t tables = 0;
    for (guint i = 0; i < workbook->sheets->len && lines <= ET_MAX_QSOS && tables <= ET_MAX_TABLES;
         i++) {
        const EtSheet *sheet = workbook->sheets->pdata[i];
        EtLayout *layout = et_layout_new(book->reader.file, sheet);
        lines += layout->line_count;
        tables += layout->title_rows->len;
        if (is_named_as_no_log(sheet)) {
            leave_out(book->reader.file, layout, ET_WARNING);
            et_layout_free(layout);
        } else {
            g_ptr_array_add(book->layouts, layout);
        }
    }
    if (lines > ET_MAX_QSOS) {
        et_reader_stop_at_qso_limit(&book->reader);
    } else if (tables > ET_MAX_TABLES) {
        book->reader.past_limit = _("this file has more than 10,000 rows of column titles, which "
                                    "is the limit; keep one above each table");
    } else {
        et_drop_left_over_sheets(&book->reader, book->layouts);
        drop_hidden_sheets(book);
    }
}

/* A section that names no station is of the one before it. */
static guint log_for(Workbook *book, const EtSection *section, guint current) {
    GPtrArray *logs = book->reader.file->logs;
    const char *call = section->line_count > 0 ? et_labelled_call(section->facts) : NULL;
    for (guint i = 0; call != NULL && i < logs->len; i++) {
        EtLog *log = logs->pdata[i];
        if (log->call[0] == '\0' || et_call_same_station(log->call, call)) {
            g_strlcpy(log->call, call, sizeof log->call);
            return i;
        }
    }
    if (call == NULL && logs->len > 0) {
        return current;
    }
    g_strlcpy(et_reader_add_log(&book->reader)->call, call != NULL ? call : "", ET_CALL_SIZE);
    g_ptr_array_add(book->facts, g_ptr_array_new());
    return logs->len - 1;
}

static void make_logs(Workbook *book) {
    EtFile *file = book->reader.file;
    guint current = 0;
    for (guint l = 0; l < book->layouts->len; l++) {
        EtLayout *layout = book->layouts->pdata[l];
        et_layout_divide(layout, file);
        for (guint s = 0; s < layout->sections->len && book->reader.past_limit == NULL; s++) {
            EtSection *section = layout->sections->pdata[s];
            current = log_for(book, section, current);
            section->log = file->logs->pdata[current];
            g_ptr_array_extend(book->facts->pdata[current], section->facts, NULL, NULL);
        }
    }
}

static void settle_call(EtFile *file, EtLog *log, const GPtrArray *facts) {
    g_autoptr(GPtrArray) calls = et_facts_surest(facts, ET_FACT_CALL);
    const EtFact *call = calls->len > 0 ? calls->pdata[0] : NULL;
    if (call == NULL || (calls->len > 1 && call->rank < ET_RANK_PLAIN)) {
        return;
    }
    if (log->call[0] == '\0' || call->rank == ET_RANK_EXPRESS) {
        g_strlcpy(log->call, call->text, sizeof log->call);
    }
    if (call->rank == ET_RANK_UNLABELLED) {
        et_file_say(
            file, ET_WARNING, call->place,
            _("%s was taken as the entrant's call; write \"Call\" before it if that is right"),
            call->text);
    }
}

/* A summary may label a partner's call too: "Best DX". */
static void ask_about_other_calls(EtFile *file, const EtLog *log, const GPtrArray *facts) {
    g_autoptr(GPtrArray) calls = et_facts_surest(facts, ET_FACT_CALL);
    for (guint i = 0; log->call[0] != '\0' && i < calls->len; i++) {
        const EtFact *other = calls->pdata[i];
        if (!et_call_same_station(other->text, log->call) && !et_log_has_worked(log, other->text)) {
            et_file_say(file, ET_QUESTION, other->place,
                        _("the log is taken as %s's, but this names %s; leave only the call used"),
                        log->call, other->text);
        }
    }
}

/* The fields of a line that was split stand in one cell, which is the one to name. */
static void name_pasted_cells(EtFile *file, const EtLayout *layout) {
    for (guint i = 0; layout->split != NULL && i < file->rejected->len; i++) {
        EtRejection *rejection = &g_array_index(file->rejected, EtRejection, i);
        if (rejection->place.sheet == layout->name) {
            rejection->place.column = layout->pasted_in;
            g_free(rejection->where);
            rejection->where = et_place_text(rejection->place);
        }
    }
}

static void read_tables(Workbook *book) {
    int year = 0;
    for (guint l = 0; l < book->layouts->len; l++) {
        const EtLayout *layout = book->layouts->pdata[l];
        year = layout->year != 0 ? layout->year : year;
        book->reader.sheet = layout->name;
        for (guint t = 0; t < layout->tables->len && book->reader.past_limit == NULL; t++) {
            const EtQsoTable *table = layout->tables->pdata[t];
            if (table->pasted != NULL) {
                et_pasted_log_read(&book->reader, layout, table);
            } else {
                et_table_read(&book->reader, layout, table, year);
            }
        }
        name_pasted_cells(book->reader.file, layout);
    }
}

/* Without QSOs it must at least name a station and say something of it. */
static bool is_sheet_of_details(const Workbook *book) {
    const EtLog *log = book->reader.file->logs->len > 0 ? book->reader.file->logs->pdata[0] : NULL;
    return log != NULL && et_labelled_call(book->facts->pdata[0]) != NULL && log->details->len > 0;
}

void et_read_grid(EtFile *file, const EtWorkbook *workbook, const EtReadHints *hints) {
    g_autoptr(GPtrArray) layouts = g_ptr_array_new_with_free_func((GDestroyNotify)et_layout_free);
    g_autoptr(GPtrArray) facts = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    Workbook book = {{.file = file, .hints = hints}, layouts, facts, false};
    file->format = workbook->format;
    lay_out(&book, workbook);
    if (book.reader.past_limit == NULL) {
        make_logs(&book);
    }
    for (guint i = 0; i < file->logs->len && book.reader.past_limit == NULL; i++) {
        settle_call(file, file->logs->pdata[i], facts->pdata[i]);
        et_details_of_facts(file, file->logs->pdata[i], facts->pdata[i]);
    }
    read_tables(&book);
    for (guint i = 0; i < facts->len && book.reader.past_limit == NULL; i++) {
        ask_about_other_calls(file, file->logs->pdata[i], facts->pdata[i]);
        et_fill_modes_of_repeats(file->logs->pdata[i]);
        et_details_meet_qsos(file, file->logs->pdata[i], facts->pdata[i]);
    }
    for (guint i = 0; i < layouts->len && book.reader.past_limit == NULL; i++) {
        et_explain_mentions(file, layouts->pdata[i]);
    }
    const char *no_table = _("no table of QSOs was found; give it a row of titles such as Date, "
                             "Time and Call, with one QSO in each row below");
    if (book.reader.past_limit != NULL) {
        et_file_refuse(file, "%s", book.reader.past_limit);
    } else if (!book.has_table && is_sheet_of_details(&book)) {
        et_file_say(file, ET_QUESTION, (EtPlace){0}, "%s", no_table);
    } else if (!book.has_table) {
        et_file_refuse(file, "%s", no_table);
    }
}
