#include "read/account.h"

#include "base/i18n.h"
#include "base/text.h"
#include "core/copy_marks.h"

#include <string.h>

enum { LONGEST_ROW = 2000, WORDS_OF_A_SENTENCE = 3, MOST_SENDERS_COMPARED = 20 };

/* A prefix, a number and a suffix; but not JN45AB, JT65B or 4X5WL. */
static bool is_call(const char *word) {
    static const char *const UNITS[] = {"WL", "EL", "ELE", "LD", "M", "MT", "FT", "Y", NULL};
    bool starts_with_digit = g_ascii_isdigit(*word);
    size_t prefix = strspn(word + starts_with_digit, G_CSET_A_2_Z);
    const char *number = word + starts_with_digit + prefix;
    const char *suffix = number + strspn(number, G_CSET_DIGITS);
    size_t letters = strspn(suffix, G_CSET_A_2_Z);
    char locator[ET_LOCATOR_SIZE];
    return prefix >= 1 && prefix <= 2 && suffix > number && letters >= 1 && letters <= 5 &&
           suffix[letters] == '\0' && !et_locator_parse(word, locator) &&
           !(suffix - number > 1 && et_mode_parse(word) != ET_MODE_UNKNOWN) &&
           !(starts_with_digit && word[1] == 'X' && g_strv_contains(UNITS, suffix));
}

static bool is_sender(const EtFile *file, const char *call) {
    for (guint i = 0; i < MIN(file->logs->len, MOST_SENDERS_COMPARED); i++) {
        if (strstr(((const EtLog *)file->logs->pdata[i])->call, call) != NULL) {
            return true;
        }
    }
    return false;
}

/* "21:35", or four digits that are no band and no year. */
static bool is_time(const char *word) {
    bool is_year = strlen(word) == 4 && word[0] == '2' && word[1] == '0' && word[2] >= '1' &&
                   word[2] <= '3' && g_ascii_isdigit(word[3]);
    return strlen(word) >= 4 && et_clock_minutes(word) >= 0 && !is_year &&
           (strchr(word, ':') != NULL || et_band_parse(word) < ET_BAND_1_2G);
}

/* Most lines have no digit between letters, nor any Ø, and need no closer look. */
static bool may_hold_call(const char *line) {
    bool has_digit = false;
    for (const char *at = line; *at != '\0' && at < line + LONGEST_ROW; at++) {
        has_digit = g_ascii_isdigit(*at) && (has_digit || (at > line && g_ascii_isalpha(at[-1])));
        if ((guchar)*at >= 0x80 || (has_digit && g_ascii_isalpha(at[1]))) {
            return true;
        }
    }
    return false;
}

bool et_line_may_be_qso(const EtFile *file, const char *line) {
    if (!may_hold_call(line)) {
        return false;
    }
    g_autoptr(GString) start = g_string_new_len(line, (gssize)strnlen(line, LONGEST_ROW));
    g_string_replace(start, "Ø", "0", 0);
    g_string_replace(start, "ø", "0", 0);
    g_autofree char *tidy = et_text_tidy(start->str);
    g_auto(GStrv) pieces = g_strsplit_set(tidy, " ,;|\"<>", -1);
    bool has_call = false;
    bool has_time = false;
    int plain_words = 0;
    for (char **piece = pieces; *piece != NULL; piece++) {
        if (strchr(*piece, '@') != NULL || strstr(*piece, "://") != NULL ||
            et_starts_with(*piece, "www.")) {
            continue;
        }
        has_time |= is_time(*piece) || et_looks_like_date(*piece);
        g_auto(GStrv) words = et_text_words(*piece);
        for (char **word = words; *word != NULL; word++) {
            has_call |= is_call(*word) && !is_sender(file, *word);
            plain_words += g_utf8_strlen(*word, -1) > 1 && strpbrk(*word, G_CSET_DIGITS) == NULL &&
                           et_mode_parse(*word) == ET_MODE_UNKNOWN && strcmp(*word, "RO") != 0;
        }
    }
    return has_call && (has_time || plain_words < WORDS_OF_A_SENTENCE);
}

void et_reader_skip(EtReader *reader, const char *line) {
    if (reader->unread_lines > ET_MOST_LINES_TOLD) {
        return;
    }
    if (et_line_may_be_qso(reader->file, line)) {
        if (++reader->rows > ET_MAX_QSOS) {
            et_reader_stop_at_qso_limit(reader);
        }
        return;
    }
    if (++reader->unread_lines <= ET_MOST_LINES_TOLD) {
        et_file_say(reader->file, ET_WARNING, et_reader_place(reader),
                    _("\"%s\" is neither a QSO nor a station detail, and was left out"),
                    et_excerpt(line).text);
    } else if (reader->unread_lines == ET_MOST_LINES_TOLD + 1) {
        et_file_say(reader->file, ET_WARNING, et_reader_place(reader),
                    _("more such lines follow, and were left out too"));
    }
}

static void check_row(EtFile *file, EtPlace place, const char *row) {
    if (file->rejected->len <= ET_MAX_QSOS && et_line_may_be_qso(file, row)) {
        place.sheet = et_file_keep(file, place.sheet);
        et_file_reject(file, place,
                       _("\"%s\" holds a call, but could not be read as a QSO; write it like the "
                         "other QSOs, or delete it if it is none"),
                       et_excerpt(row).text);
    }
}

static void finish(EtFile *file) {
    g_free(g_array_steal(file->explained, NULL));
    if (file->rejected->len > ET_MAX_QSOS) {
        EtReader reader = {.file = file};
        et_reader_stop_at_qso_limit(&reader);
        et_file_refuse(file, "%s", reader.past_limit);
    }
}

typedef void (*Mark)(void *marks, EtPlace place);

static inline void mark_known_rows(const EtFile *file, Mark mark, void *marks) {
    for (guint i = 0; i < file->logs->len; i++) {
        const GArray *qsos = ((const EtLog *)file->logs->pdata[i])->qsos;
        for (guint j = 0; j < qsos->len; j++) {
            mark(marks, g_array_index(qsos, EtQso, j).place);
        }
    }
    for (guint i = 0; i < file->rejected->len; i++) {
        mark(marks, g_array_index(file->rejected, EtRejection, i).place);
    }
    for (guint i = 0; i < file->explained->len; i++) {
        mark(marks, g_array_index(file->explained, EtPlace, i));
    }
}

/* A byte for each line, by its number. */
static void mark_line(void *marks, EtPlace place) {
    GArray *known = marks;
    if (place.row >= known->len) {
        g_array_set_size(known, 2 * place.row + 1);
    }
    known->data[place.row] = true;
}

static char *copy_line(const char *line) {
    gssize length = strchrnul(line, '\n') - line;
    return g_utf8_make_valid(line, MIN(length, LONGEST_ROW));
}

void et_account_for_text(EtFile *file, const char *text) {
    if (file->format == NULL) {
        return;
    }
    g_autoptr(GArray) known = g_array_new(FALSE, TRUE, 1);
    mark_known_rows(file, mark_line, known);
    uint32_t number = 1;
    for (const char *start = text; start != NULL; start = et_next_line(start), number++) {
        if (*start != '\n' && (number >= known->len || !known->data[number])) {
            g_autofree char *line = copy_line(start);
            check_row(file, (EtPlace){.row = number}, line);
        }
    }
    const char *start = text;
    number = 1;
    for (guint i = 0; i < file->rejected->len; i++) {
        EtRejection *rejection = &g_array_index(file->rejected, EtRejection, i);
        if (rejection->place.row < number) { /* ours follow the reader's */
            start = text;
            number = 1;
        }
        for (; start != NULL && number < rejection->place.row; number++) {
            start = et_next_line(start);
        }
        if (rejection->row == NULL && start != NULL) {
            rejection->row = copy_line(start);
        }
    }
    finish(file);
}

typedef struct {
    const EtSheet *sheet;
    GHashTable *known; /* row numbers; 0 stands for all */
} Sheet;

static void sheet_free(gpointer data) {
    g_hash_table_unref(((Sheet *)data)->known);
    g_free(data);
}

static Sheet *sheet_named(GHashTable *sheets, const char *name) {
    return g_hash_table_lookup(sheets, name != NULL ? name : "");
}

static void mark_row(void *marks, EtPlace place) {
    const Sheet *sheet = sheet_named(marks, place.sheet);
    if (sheet != NULL) {
        g_hash_table_add(sheet->known, GUINT_TO_POINTER(place.row));
    }
}

static char *row_text(const GArray *cells, uint32_t row) {
    guint first = 0;
    for (guint end = cells->len; first < end;) {
        guint middle = first + (end - first) / 2;
        if (g_array_index(cells, EtCell, middle).row < row) {
            first = middle + 1;
        } else {
            end = middle;
        }
    }
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = first;
         i < cells->len && g_array_index(cells, EtCell, i).row == row && text->len < LONGEST_ROW;
         i++) {
        const char *cell = g_array_index(cells, EtCell, i).text;
        g_string_append(text, i > first ? "\t" : "");
        g_string_append_len(text, cell, (gssize)strnlen(cell, LONGEST_ROW));
    }
    return copy_line(g_strdelimit(text->str, "\n\r", ' '));
}

static void check_sheet(EtFile *file, const EtSheet *sheet, GHashTable *known) {
    uint32_t row = 0;
    for (guint i = 0; i < sheet->cells->len; i++) {
        const EtCell *cell = &g_array_index(sheet->cells, EtCell, i);
        if (cell->row != row && !g_hash_table_contains(known, GUINT_TO_POINTER(cell->row))) {
            g_autofree char *text = row_text(sheet->cells, cell->row);
            check_row(file, (EtPlace){sheet->name, cell->row, cell->column}, text);
        }
        row = cell->row;
    }
}

/* The rows that a clean copy has marked are told as such, whatever the reader made of them. */
static void take_copied_rows(EtFile *file, const EtSheet *sheet) {
    EtReader reader = {.file = file, .hints = &(EtReadHints){0}};
    g_autoptr(GHashTable) copied = g_hash_table_new(NULL, NULL);
    guint earlier = file->rejected->len;
    for (guint i = 0; i < sheet->cells->len && reader.past_limit == NULL; i++) {
        const EtCell *cell = &g_array_index(sheet->cells, EtCell, i);
        if (*cell->text == *ET_COPIED_ROW && g_str_has_prefix(cell->text, ET_COPIED_ROW) &&
            g_hash_table_add(copied, GUINT_TO_POINTER(cell->row))) {
            reader.sheet = et_file_keep(file, sheet->name);
            reader.line = cell->row;
            reader.column = cell->column;
            et_reader_reject_copied(&reader, cell->text + strlen(ET_COPIED_ROW));
        }
    }
    for (guint i = earlier; i-- > 0 && reader.line > 0;) {
        EtPlace place = g_array_index(file->rejected, EtRejection, i).place;
        if (g_strcmp0(place.sheet, sheet->name) == 0 &&
            g_hash_table_contains(copied, GUINT_TO_POINTER(place.row))) {
            g_array_remove_index_fast(file->rejected, i);
        }
    }
}

void et_account_for_cells(EtFile *file, const EtWorkbook *workbook) {
    if (file->format == NULL) {
        return;
    }
    g_autoptr(GHashTable) sheets = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, sheet_free);
    for (guint i = 0; i < workbook->sheets->len; i++) {
        const EtSheet *sheet = workbook->sheets->pdata[i];
        take_copied_rows(file, sheet);
        Sheet *marks = g_new(Sheet, 1);
        *marks = (Sheet){sheet, g_hash_table_new(NULL, NULL)};
        g_hash_table_replace(sheets, (gpointer)(sheet->name != NULL ? sheet->name : ""), marks);
    }
    mark_known_rows(file, mark_row, sheets);
    for (guint i = 0; i < workbook->sheets->len; i++) {
        const EtSheet *sheet = workbook->sheets->pdata[i];
        GHashTable *known = sheet_named(sheets, sheet->name)->known;
        if (!g_hash_table_contains(known, GUINT_TO_POINTER(0))) {
            check_sheet(file, sheet, known);
        }
    }
    for (guint i = 0; i < file->rejected->len; i++) {
        EtRejection *rejection = &g_array_index(file->rejected, EtRejection, i);
        const Sheet *marks = sheet_named(sheets, rejection->place.sheet);
        if (rejection->row == NULL && marks != NULL) {
            rejection->row = row_text(marks->sheet->cells, rejection->place.row);
        }
    }
    finish(file);
}
