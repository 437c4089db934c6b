/* What a column holds, told from its cells where no title says. */
#include "read/grid/tables/table.h"

#include <string.h>

enum { ROWS_SAMPLED = 30, WIDEST_TABLE = 64 };

static bool is_call(const EtCell *cell) {
    char locator[ET_LOCATOR_SIZE];
    return cell->kind == ET_CELL_TEXT && et_text_is_call(cell->text) &&
           !et_locator_parse(cell->text, locator);
}

static bool is_date(const EtCell *cell) { return et_date_of_cell(cell).unmistakable; }

static bool is_exact_time(const EtCell *cell) {
    return cell->kind != ET_CELL_DATE && et_clock_of_cell(cell).kind == ET_CLOCK_EXACT;
}

static bool is_time(const EtCell *cell) {
    EtClock clock = et_clock_of_cell(cell);
    return cell->kind != ET_CELL_DATE && et_clock_in_column(clock, &(EtClockColumn){0}) >= 0;
}

static bool is_mode(const EtCell *cell) {
    return et_cell_has_letters(cell) && et_mode_parse(cell->text) != ET_MODE_UNKNOWN &&
           !is_call(cell);
}

static bool is_band(const EtCell *cell) {
    EtLabel label = et_label_read(cell->text);
    return label.band != ET_BAND_NONE && label.words == 0 && et_label_is_plain(label);
}

/* A whole QSO typed into one cell. */
static bool is_qso_in_words(const char *text) {
    enum { LONGEST_QSO = 100 };
    if (strchr(text, ' ') == NULL || strnlen(text, LONGEST_QSO) == LONGEST_QSO) {
        return false;
    }
    g_auto(GStrv) words = g_strsplit_set(text, " \t", -1);
    bool call = false, time = false, exact = false, date = false;
    for (char **word = words; *word != NULL; word++) {
        const EtCell cell = {.text = *word};
        call |= is_call(&cell);
        time |= is_time(&cell);
        exact |= is_exact_time(&cell);
        date |= is_date(&cell);
    }
    /* A sentence starts with a word; a QSO with its date, time, number or call. */
    return call && (exact || (date && time)) && strpbrk(words[0], "0123456789") != NULL;
}

bool et_looks_like_qso(EtRow row) {
    size_t count = MIN(row.count, WIDEST_TABLE);
    bool call = false, time = false, exact = false, date = false;
    for (size_t i = 0; i < count; i++) {
        const EtCell *cell = &row.cells[i];
        if (is_qso_in_words(cell->text)) {
            return true;
        }
        /* After a label such as "Call:" it is the entrant's own. */
        call = call || (is_call(cell) &&
                        (i == 0 || et_role_of(et_label_read(cell[-1].text)) < ET_ROLE_CALL ||
                         et_role_of(et_label_read(cell[-1].text)) > ET_ROLE_OWN_CALL));
    }
    for (size_t i = 0; call && i < count; i++) {
        EtDate scanned = et_date_of_cell(&row.cells[i]);
        date |= scanned.unmistakable;
        exact |= is_exact_time(&row.cells[i]) ||
                 (scanned.unmistakable && scanned.clock.kind == ET_CLOCK_EXACT);
        /* A time without a colon counts only beside its date: 500 may be watts. */
        time |= is_time(&row.cells[i]) && ((i > 0 && is_date(&row.cells[i - 1])) ||
                                           (i + 1 < count && is_date(&row.cells[i + 1])));
    }
    return exact || (date && time);
}

size_t et_calls_in_column(uint32_t column, const GArray *rows, size_t index) {
    g_autoptr(GHashTable) calls = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = index; i < index + ROWS_SAMPLED; i++) {
        const EtCell *cell = et_row_cell(et_row_at(rows, i), column);
        if (cell != NULL && is_call(cell)) {
            g_hash_table_add(calls, (gpointer)cell->text);
        }
    }
    return g_hash_table_size(calls);
}

bool et_column_has_role(const EtGridColumns *columns, uint32_t column) {
    for (EtRole role = 0; role < ET_ROLE_COUNT; role++) {
        if (columns->of[role] == column && role != ET_ROLE_COMMENT) {
            return true;
        }
    }
    return false;
}

typedef struct {
    EtGridColumns *columns;
    const GArray *rows;
    size_t index;
} Sample;

/* Whether four fifths of the QSOs' cells in that column fit; blank ones count if `may_be_blank`. */
static bool mostly(const Sample *sample, uint32_t column, bool (*fits)(const EtCell *),
                   bool may_be_blank) {
    size_t fitting = 0;
    size_t all = 0;
    for (size_t i = sample->index; i < sample->index + ROWS_SAMPLED; i++) {
        EtRow row = et_row_at(sample->rows, i);
        const EtCell *call = et_role_cell(sample->columns, row, ET_ROLE_CALL);
        const EtCell *cell = et_row_cell(row, column);
        if (call != NULL && is_call(call) && !(may_be_blank && et_cell_is_blank(cell))) {
            all++;
            fitting += cell != NULL && fits(cell);
        }
    }
    return fitting > 0 && fitting * 5 >= all * 4 && !et_column_has_role(sample->columns, column);
}

static void find(const Sample *sample, EtRole role, bool (*fits)(const EtCell *)) {
    EtGridColumns *columns = sample->columns;
    uint32_t last = MIN(columns->last, columns->first + WIDEST_TABLE);
    for (uint32_t column = columns->first; columns->of[role] == 0 && column <= last; column++) {
        columns->of[role] = mostly(sample, column, fits, role == ET_ROLE_DATE) ? column : 0;
    }
}

/* Other data may hold a code that is built like a call. */
static bool is_column_of_calls(const Sample *sample, uint32_t column) {
    int balance = 0;
    for (size_t i = sample->index; i < sample->index + ROWS_SAMPLED; i++) {
        EtRow row = et_row_at(sample->rows, i);
        const EtCell *cell = row.count > 2 ? et_row_cell(row, column) : NULL;
        balance += cell == NULL ? 0 : is_call(cell) ? 2 : -1;
    }
    return balance >= 0;
}

static void find_calls(const Sample *sample) {
    EtGridColumns *columns = sample->columns;
    size_t most = 0;
    uint32_t last = MIN(columns->last, columns->first + WIDEST_TABLE);
    for (uint32_t column = columns->first; column <= last; column++) {
        size_t calls = et_calls_in_column(column, sample->rows, sample->index);
        if (calls > most && !et_column_has_role(columns, column) &&
            is_column_of_calls(sample, column)) {
            most = calls;
            columns->of[ET_ROLE_CALL] = column;
            columns->guessed = true;
        }
    }
}

void et_columns_by_looks(EtGridColumns *columns, const GArray *rows, size_t index) {
    const Sample sample = {columns, rows, index};
    if (columns->of[ET_ROLE_CALL] == 0 && columns->of[ET_ROLE_ANALOG_CALL] == 0) {
        find_calls(&sample);
    }
    find(&sample, ET_ROLE_DATE, is_date);
    find(&sample, ET_ROLE_TIME, is_exact_time);
    uint32_t date = columns->of[ET_ROLE_DATE];
    if (columns->of[ET_ROLE_TIME] == 0 && date != 0 && mostly(&sample, date + 1, is_time, false)) {
        columns->of[ET_ROLE_TIME] = date + 1;
        columns->last = MAX(columns->last, date + 1);
    }
    find(&sample, ET_ROLE_MODE, is_mode);
    if (columns->guessed) {
        find(&sample, ET_ROLE_BAND, is_band);
    }
}
