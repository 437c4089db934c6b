/* What a column holds, told from its cells where no title says. */
#include "read/grid/tables/table.h"

#include <string.h>

enum { ROWS_SAMPLED = 30, WIDEST_TABLE = 64, MOST_DAYS = 3 };

static bool is_call(const EtCell *cell) {
    char locator[ET_LOCATOR_SIZE];
    return cell->kind == ET_CELL_TEXT && et_text_is_call(cell->text) &&
           !et_locator_parse(cell->text, locator);
}

/* Beside a call and a time, "200404" and "4.4." are dates too. */
static bool is_date(const EtCell *cell) {
    enum { RUN_TOGETHER = 6 };
    EtDate date = et_date_of_cell(cell);
    return date.unmistakable ||
           (date.valid && ((date.weekday != 0 && strlen(cell->text) > 2) ||
                           (date.dotted && g_str_has_suffix(cell->text, ".")) ||
                           (strlen(cell->text) == RUN_TOGETHER &&
                            strspn(cell->text, "0123456789") == RUN_TOGETHER) ||
                           date.days[ET_ORDER_SERIAL].year != 0));
}

static bool is_whole_date(const EtCell *cell) { return et_date_of_cell(cell).unmistakable; }

/* "04.04" or "4": only its place beside the time tells that it is one. */
static bool may_be_date(const EtCell *cell) { return et_date_of_cell(cell).valid; }

static bool is_exact_time(const EtCell *cell) {
    return cell->kind != ET_CELL_DATE && et_clock_of_cell(cell).kind == ET_CLOCK_EXACT;
}

static bool is_time(const EtCell *cell) {
    EtClock clock = et_clock_of_cell(cell);
    return cell->kind != ET_CELL_DATE && et_clock_in_column(clock, &(EtClockColumn){0}) >= 0;
}

static bool is_mode(const EtCell *cell) {
    return et_cell_has_letters(cell) && et_mode_parse(cell->text) != ET_MODE_UNKNOWN &&
           et_mode_parse(cell->text) != ET_MODE_AM && !is_call(cell);
}

static bool is_a(const EtCell *cell) { return g_ascii_strcasecmp(cell->text, "A") == 0; }

/* Analog or digital. */
static bool is_a_or_d(const EtCell *cell) {
    return is_a(cell) || g_ascii_strcasecmp(cell->text, "D") == 0;
}

static bool is_hour(const EtCell *cell) {
    return et_cell_count(cell) >= 0 && et_cell_count(cell) <= ET_DAY / ET_HOUR;
}

static bool is_minute(const EtCell *cell) {
    return et_cell_count(cell) >= 0 && et_cell_count(cell) < ET_HOUR;
}

static bool is_band(const EtCell *cell) { return et_label_is_band(et_label_read(cell->text), 0); }

static bool is_locator(const EtCell *cell) {
    char locator[ET_LOCATOR_SIZE];
    return et_locator_parse(cell->text, locator);
}

/* "-21", "R-9", "559", "55", "O", "RO". */
static bool is_report(const EtCell *cell) {
    const char *text = cell->text + (g_ascii_toupper(cell->text[0]) == 'R');
    size_t length = strcspn(text, "/ ");
    return (*text != '\0' && strchr("+-", *text) != NULL && g_ascii_isdigit(text[1])) ||
           (length == 1 && strchr("OoM", *text) != NULL) ||
           (strspn(text, "123456789") == length && *text <= '5' &&
            ((length == 3 && text[2] == '9') || (length == 2 && *text == '5')));
}

/* "2135" or "21.35", and no count, report or band. */
static bool is_likely_time(const EtCell *cell) {
    return cell->kind != ET_CELL_DATE && et_text_is_time(cell->text);
}

static bool is_unlikely_time(const EtCell *cell) { return !is_likely_time(cell); }

/* A whole QSO typed into one cell. */
static bool is_qso_in_words(const char *text) {
    enum { LONGEST_QSO = 100 };
    /* A sentence starts with a word; a QSO with its date, time, number or call. */
    if (strcspn(text, "0123456789") >= strcspn(text, " ") || strchr(text, ' ') == NULL ||
        strnlen(text, LONGEST_QSO) == LONGEST_QSO) {
        return false;
    }
    g_auto(GStrv) words = g_strsplit_set(text, " \t", -1);
    bool call = false, time = false, exact = false, date = false;
    for (char **word = words; *word != NULL; word++) {
        const EtCell cell = {.text = *word};
        call |= is_call(&cell);
        time |= is_likely_time(&cell);
        exact |= is_exact_time(&cell) && strchr(*word, ':') != NULL;
        date |= et_date_of_cell(&cell).unmistakable;
    }
    return call && (exact || (date && time));
}

static bool stands_beside(EtRow row, size_t index, bool (*fits)(const EtCell *)) {
    return (index > 0 && fits(&row.cells[index - 1])) ||
           (index + 1 < row.count && fits(&row.cells[index + 1]));
}

bool et_looks_like_qso(EtRow row, bool is_dated) {
    size_t count = MIN(row.count, WIDEST_TABLE);
    bool call = false, time = false, dated_time = false, date = false, mode = false;
    for (size_t i = 0; i < count; i++) {
        const EtCell *cell = &row.cells[i];
        if (is_qso_in_words(cell->text)) {
            return true;
        }
        /* After a label such as "Call:" it is the entrant's own. */
        if (!call && is_call(cell)) {
            EtRole before = i > 0 ? et_role_of(et_label_read(cell[-1].text)) : ET_ROLE_NONE;
            call = before < ET_ROLE_CALL || before > ET_ROLE_OWN_CALL;
        }
    }
    for (size_t i = 0; call && i < count; i++) {
        const EtCell *cell = &row.cells[i];
        EtDate scanned = et_date_of_cell(cell);
        /* A time without a colon counts only beside its date, or with a mode: 500 may be watts. */
        if (is_exact_time(cell) || (scanned.unmistakable && scanned.clock.kind != ET_CLOCK_NONE) ||
            (is_time(cell) &&
             stands_beside(row, i, is_likely_time(cell) ? is_date : is_whole_date))) {
            return true;
        }
        date |= is_date(cell);
        time |= is_likely_time(cell) && !is_date(cell);
        dated_time |= is_likely_time(cell) && i > 0 && cell[-1].column + 1 == cell->column &&
                      may_be_date(cell - 1) &&
                      (et_cell_count(cell - 1) < 0 || strlen(cell->text) == 4);
        mode |= is_mode(cell) || is_report(cell);
    }
    return (date && time && (mode || count > 3)) || (dated_time && (mode || count > 3)) ||
           (is_dated && time && count > 2);
}

bool et_starts_qsos(const GArray *rows, size_t index, bool is_dated) {
    enum { ROWS_AHEAD = 10 };
    EtRow row = et_row_at(rows, index);
    const EtCell *call = row.cells;
    while (call < row.cells + row.count && !is_call(call)) {
        call++;
    }
    bool has_time = false;
    for (size_t i = 0;
         call < row.cells + row.count && row.count > 2 && i < MIN(row.count, WIDEST_TABLE); i++) {
        has_time |= is_time(&row.cells[i]);
    }
    for (size_t i = index; has_time && i < index + ROWS_AHEAD; i++) {
        EtRow next = et_row_below(rows, i);
        const EtCell *below = et_row_cell(next, call->column);
        if (below == NULL || !is_call(below)) {
            break;
        }
        if (et_looks_like_qso(next, is_dated)) {
            return true;
        }
    }
    return false;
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

typedef struct {
    EtGridColumns *columns;
    const GArray *rows;
    size_t index;
} Sample;

/* Whether enough of the QSOs' cells in that column fit: half where nothing else looks the same, and
 * else four fifths. Blank ones count unless `may_be_blank`. */
static bool mostly(const Sample *sample, uint32_t column, bool (*fits)(const EtCell *),
                   bool may_be_blank) {
    size_t tenths = fits == is_date || fits == is_exact_time || fits == is_mode ? 5 : 8;
    size_t fitting = 0;
    size_t all = 0;
    if (column == 0 || et_column_has_role(sample->columns, column)) {
        return false;
    }
    for (size_t i = sample->index;
         i < sample->index + ROWS_SAMPLED && (all - fitting) * 10 <= (10 - tenths) * ROWS_SAMPLED;
         i++) {
        EtRow row = et_row_at(sample->rows, i);
        const EtCell *call = et_role_cell(sample->columns, row, ET_ROLE_CALL);
        const EtCell *cell = et_row_cell(row, column);
        if (call != NULL && is_call(call) && !(may_be_blank && et_cell_is_blank(cell))) {
            all++;
            fitting += cell != NULL && fits(cell);
        }
    }
    return fitting > 0 && fitting * 10 >= all * tenths;
}

/* A column of days has two or three values, where one of times or row numbers has many. */
static bool has_few_values(const Sample *sample, uint32_t column) {
    g_autoptr(GHashTable) values = g_hash_table_new(g_str_hash, g_str_equal);
    guint rows = 0;
    for (size_t i = sample->index; i < sample->index + ROWS_SAMPLED; i++) {
        EtRow row = et_row_at(sample->rows, i);
        const EtCell *call = et_role_cell(sample->columns, row, ET_ROLE_CALL);
        const EtCell *cell = et_row_cell(row, column);
        rows += call != NULL && is_call(call);
        if (call != NULL && is_call(call) && cell != NULL) {
            g_hash_table_add(values, (gpointer)cell->text);
        }
    }
    return g_hash_table_size(values) < MIN(rows, MOST_DAYS + 1);
}

static uint32_t last_sampled(const EtGridColumns *columns) {
    return MIN(columns->last, columns->first + WIDEST_TABLE);
}

static void find(const Sample *sample, EtRole role, bool (*fits)(const EtCell *)) {
    EtGridColumns *columns = sample->columns;
    uint32_t last = last_sampled(columns);
    for (uint32_t column = columns->first; columns->of[role] == 0 && column <= last; column++) {
        /* Under "Antenna" or "Power", "2 m" and "144" are no band. */
        bool is_free = role <= ET_ROLE_TIME || role == ET_ROLE_MODE ||
                       et_column_may_hold_remarks(columns, column);
        bool may_be_blank = role == ET_ROLE_DATE || role == ET_ROLE_LOCATOR;
        columns->of[role] = is_free && mostly(sample, column, fits, may_be_blank) ? column : 0;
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
    uint32_t last = last_sampled(columns);
    for (uint32_t column = columns->first; column <= last; column++) {
        size_t calls = et_calls_in_column(column, sample->rows, sample->index);
        /* One's own call stands before the partner's. */
        if (calls >= MAX(most, 1) + (most > 1) && column != columns->of[ET_ROLE_OWN_CALL] &&
            is_column_of_calls(sample, column)) {
            most = calls;
            columns->of[ET_ROLE_CALL] = column;
            columns->guessed = true;
        }
    }
}

/* The Swedish "Signal" heads calls, and the English one reports. */
static void drop_other_roles(EtGridColumns *columns, EtRole kept) {
    for (EtRole role = 0; role < ET_ROLE_COUNT; role++) {
        columns->of[role] =
            role != kept && columns->of[role] == columns->of[kept] ? 0 : columns->of[role];
    }
}

static void find_moment(const Sample *sample) {
    EtGridColumns *columns = sample->columns;
    find(sample, ET_ROLE_DATE, is_date);
    find(sample, ET_ROLE_TIME, is_exact_time);
    uint32_t date = columns->of[ET_ROLE_DATE];
    const EtCell *first = et_row_cell(et_row_at(sample->rows, sample->index), date);
    if (columns->of[ET_ROLE_TIME] == 0 && et_date_of_cell(first).clock.kind != ET_CLOCK_NONE) {
        return;
    }
    if (columns->of[ET_ROLE_TIME] == 0 && date != 0 && mostly(sample, date + 1, is_time, false)) {
        columns->of[ET_ROLE_TIME] = date + 1;
        columns->last = MAX(columns->last, date + 1);
    }
    find(sample, ET_ROLE_TIME, is_likely_time);
    /* As a number, 0049 is 49. */
    for (uint32_t column = columns->first;
         columns->of[ET_ROLE_TIME] == 0 && column <= last_sampled(columns); column++) {
        bool fits = mostly(sample, column, is_time, false) &&
                    !mostly(sample, column, is_unlikely_time, false);
        columns->of[ET_ROLE_TIME] = fits ? column : 0;
    }
    uint32_t time = columns->of[ET_ROLE_TIME];
    /* Of "04.04" and "21.35", both of which could be times, the date comes first. */
    if (date == 0 && columns->titles[ET_ROLE_TIME] == 0 && time != 0 &&
        has_few_values(sample, time) && mostly(sample, time + 1, is_likely_time, false)) {
        columns->of[ET_ROLE_TIME] = ++time;
    }
    if (date == 0 && time > columns->first && has_few_values(sample, time - 1) &&
        mostly(sample, time - 1, may_be_date, true)) {
        columns->of[ET_ROLE_DATE] = time - 1;
    }
}

void et_columns_by_looks(EtGridColumns *columns, const GArray *rows, size_t index) {
    const Sample sample = {columns, rows, index};
    if (columns->of[ET_ROLE_CALL] == 0 && columns->of[ET_ROLE_ANALOG_CALL] == 0) {
        find_calls(&sample);
        drop_other_roles(columns, ET_ROLE_CALL);
    }
    find_moment(&sample);
    uint32_t time = columns->of[ET_ROLE_TIME];
    /* One title may span a column of hours and one of minutes. */
    if (time != 0 && columns->of[ET_ROLE_MINUTE] == 0 &&
        et_column_may_hold_remarks(columns, time + 1) &&
        mostly(&sample, time + 1, is_minute, false)) {
        columns->of[ET_ROLE_TIME] = 0;
        columns->of[ET_ROLE_MINUTE] = mostly(&sample, time, is_hour, false) ? time + 1 : 0;
        columns->of[ET_ROLE_TIME] = time;
    }
    find(&sample, ET_ROLE_MODE, is_mode);
    for (uint32_t column = columns->first;
         columns->of[ET_ROLE_MODE] == 0 && column <= last_sampled(columns); column++) {
        bool fits = et_column_may_hold_remarks(columns, column) &&
                    mostly(&sample, column, is_a_or_d, false) &&
                    !mostly(&sample, column, is_a, false);
        columns->of[ET_ROLE_MODE] = fits ? column : 0;
    }
    if (columns->of[ET_ROLE_SENT] == 0 && columns->of[ET_ROLE_RECEIVED] == 0) {
        find(&sample, ET_ROLE_SENT, is_report);
        find(&sample, ET_ROLE_RECEIVED, is_report);
    }
    if (columns->of[ET_ROLE_FREQUENCY] == 0) {
        find(&sample, ET_ROLE_BAND, is_band);
    }
    find(&sample, ET_ROLE_LOCATOR, is_locator);
}
