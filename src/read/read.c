#include "emetrophy/read.h"

#include "base/i18n.h"
#include "os/files.h"
#include "read/account.h"
#include "read/foreign.h"
#include "read/formats.h"
#include "read/grid.h"
#include "read/lines/lines.h"
#include "read/own_lists.h"
#include "read/text/code_page.h"
#include "read/text/quotes.h"
#include "read/text/web_archive.h"

/* What was sent. It may be read in more than one way, and the best reading stands. */
typedef struct {
    const char *name;
    const EtReadHints *hints;
} Source;

static EtFile *refused(Source source, const char *reason) {
    EtFile *file = et_file_new(source.name);
    et_file_refuse(file, "%s", reason);
    return file;
}

/* A QSO counts twice if its mode is known. */
static size_t yield_of(const EtFile *file) {
    size_t yield = 0;
    for (guint i = 0; i < file->logs->len; i++) {
        const GArray *qsos = ((const EtLog *)file->logs->pdata[i])->qsos;
        for (guint j = 0; j < qsos->len; j++) {
            yield += g_array_index(qsos, EtQso, j).mode != ET_MODE_UNKNOWN ? 2 : 1;
        }
    }
    return yield;
}

static EtFile *choose(EtFile *first, EtFile *second, bool takes_second) {
    et_file_free(takes_second ? first : second);
    return takes_second ? second : first;
}

static const char *entrant_of(const EtFile *file) {
    return file->logs->len > 0 ? ((const EtLog *)file->logs->pdata[0])->call : "";
}

/* WSJT-X names no entrant, so people type their details around its lines. */
static bool may_have_typed_details(const EtFile *file) {
    enum { MOST_QSOS_PASTED = 5000 };
    return *entrant_of(file) == '\0' && file->messages->len + file->rejected->len > 0 &&
           file->format != NULL && et_file_qso_count(file) <= MOST_QSOS_PASTED;
}

static EtFile *choose_if_named(EtFile *file, EtFile *other) {
    return choose(file, other, *entrant_of(other) != '\0' && yield_of(other) >= yield_of(file));
}

static EtFile *read_logger_text(Source source, const EtTextFormat *format, const EtText *text) {
    EtFile *file = et_file_new(source.name);
    EtReader reader = {.file = file, .hints = source.hints};
    g_autofree char *data = g_memdup2(text->data, text->length + 1);
    EtText copy = *text; /* the reader cuts it up */
    copy.data = data;
    file->format = format->name;
    format->read(&reader, &copy);
    if (reader.past_limit != NULL) {
        et_file_refuse(file, "%s", reader.past_limit);
    }
    et_account_for_text(file, text->data);
    return file;
}

/* A logger's file that was pasted into a document. NULL for any other workbook. */
static EtFile *read_pasted_file(Source source, const EtWorkbook *workbook) {
    const EtSheet *sheet = workbook->sheets->pdata[0];
    if (sheet->name != NULL || workbook->sheets->len > 1 ||
        !g_strv_contains((const char *const[]){"HTML", "docx", "odt", NULL}, workbook->format)) {
        return NULL;
    }
    g_autofree char *lines = et_sheet_text(sheet);
    const EtTextFormat *format = et_text_format(lines);
    if (format == NULL) {
        return NULL;
    }
    EtFile *file =
        read_logger_text(source, format, &(EtText){.data = lines, .length = strlen(lines)});
    for (guint i = 0; i < sheet->cells->len && file->format != NULL; i++) {
        const EtCell *cell = &g_array_index(sheet->cells, EtCell, i);
        if (cell->struck) {
            et_file_say(file, ET_QUESTION, (EtPlace){.row = cell->row},
                        _("this line is struck through, but was read; delete the lines that do "
                          "not count"));
            break;
        }
    }
    return file;
}

/* Takes the workbook, or else `*error`. */
static EtFile *read_cells(Source source, EtWorkbook *read, GError **error) {
    g_autoptr(EtWorkbook) workbook = read;
    g_autoptr(GError) fault = g_steal_pointer(error);
    EtFile *file =
        workbook != NULL ? read_pasted_file(source, workbook) : refused(source, fault->message);
    if (file != NULL && !may_have_typed_details(file)) {
        return file;
    }
    EtFile *grid = et_file_new(source.name);
    et_drop_own_lists(workbook);
    et_split_typed_lines(workbook);
    et_read_grid(grid, workbook, source.hints);
    et_account_for_cells(grid, workbook);
    return file != NULL ? choose_if_named(file, grid) : grid;
}

/* Where spaces part the fields, a comma is a decimal one; and tabs may only align them. */
static EtFile *read_table_text(Source source, const EtText *text) {
    GError *error = NULL;
    EtWorkbook *cells = et_workbook_read_csv(text->data, text->length, &error);
    bool is_past_limit = cells == NULL;
    EtFile *file = read_cells(source, cells, &error);
    if (is_past_limit) {
        return file;
    }
    size_t yield = yield_of(file);
    EtTypedLines typed = et_count_typed_lines(text->data);
    bool is_spaced = typed.with_spaces_alone > 0 && 4 * typed.with_spaces_alone >= yield;
    if (!is_spaced && 2 * typed.all <= yield) {
        return file;
    }
    EtFile *other = read_cells(source, et_workbook_read_lines(text->data, &error), &error);
    return choose(file, other, yield_of(other) + is_spaced > yield);
}

static EtFile *read_text(Source source, EtText *text) {
    GError *error = NULL;
    const char *wrapping = et_foreign_wrapping(text);
    if (wrapping != NULL) {
        return refused(source, wrapping);
    }
    EtMarkup markup = et_markup_of(text);
    if (markup == ET_MARKUP_XML) {
        return read_cells(source, et_workbook_read_xml(text->data, &error), &error);
    }
    if (markup == ET_MARKUP_HTML) {
        const char *const pages[] = {text->data, NULL};
        return read_cells(source, et_workbook_read_html(pages, &error), &error);
    }
    g_autoptr(GByteArray) quoted = et_unquote(text);
    const EtTextFormat *format = et_text_format(text->data);
    const char *foreign = format == NULL ? et_foreign_text(text) : NULL;
    EtFile *file = format != NULL    ? read_logger_text(source, format, text)
                   : foreign != NULL ? refused(source, foreign)
                                     : read_table_text(source, text);
    if (format != NULL && may_have_typed_details(file)) {
        file = choose_if_named(
            file, read_cells(source, et_workbook_read_lines(text->data, &error), &error));
    }
    if (format != NULL && may_have_typed_details(file)) {
        file = choose_if_named(file, read_table_text(source, text));
    }
    et_ask_about_quoted_qsos(file, quoted);
    return file;
}

/* Frees the text. */
static EtFile *read_decoded(Source source, EtText text) {
    EtFile *file = read_text(source, &text);
    if (text.is_garbled && file->format != NULL) {
        et_file_say(file, ET_WARNING, (EtPlace){0},
                    _("some text is in an encoding that is not read, so a name may come out "
                      "garbled; save the file as UTF-8"));
    }
    g_free(text.data);
    return file;
}

/* The entrant's country settles a guessed code page, unless that costs QSOs, as when IØZZA would
 * turn into IŘZZA. A text that names no entrant may only have had its labels garbled. */
static EtFile *read_encoded(Source source, GBytes *bytes) {
    EtText text = et_decode(bytes);
    const char *guess = text.guessed_page;
    EtFile *file = read_decoded(source, text);
    if (guess == NULL) {
        return file;
    }
    const char *page = *entrant_of(file) != '\0' ? et_code_page_settle(guess, entrant_of(file))
                       : strcmp(guess, ET_PAGE_WESTERN) == 0 ? ET_PAGE_CENTRAL
                                                             : guess;
    if (strcmp(page, guess) == 0) {
        return file;
    }
    EtFile *other = read_decoded(source, et_decode_as(bytes, page));
    bool other_is_named = *entrant_of(other) != '\0';
    return choose(file, other, yield_of(other) + other_is_named > yield_of(file));
}

EtFile *et_read_bytes(const char *name, GBytes *bytes, const EtReadHints *hints) {
    const EtReadHints none = {0};
    const Source source = {name, hints != NULL ? hints : &none};
    GError *error = NULL;
    if (g_bytes_get_size(bytes) > ET_MAX_FILE_BYTES) {
        EtFile *file = et_file_new(name);
        et_file_refuse(
            file, _("the file is larger than the limit of %zu MB; send only the contest's log"),
            (size_t)ET_MAX_FILE_BYTES >> 20);
        return file;
    }
    if (et_workbook_is_binary(bytes)) {
        return read_cells(source, et_workbook_read(bytes, &error), &error);
    }
    g_auto(GStrv) pages = et_web_archive_pages(bytes);
    if (pages != NULL) {
        return read_cells(source, et_workbook_read_html((const char *const *)pages, &error),
                          &error);
    }
    const char *foreign = et_foreign_bytes(bytes);
    return foreign != NULL ? refused(source, foreign) : read_encoded(source, bytes);
}

EtFile *et_read_path(const char *name, const char *path, const EtReadHints *hints) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = et_slurp(path, ET_MAX_FILE_BYTES, &error);
    return bytes != NULL ? et_read_bytes(name, bytes, hints)
                         : refused((Source){name, hints}, error->message);
}
