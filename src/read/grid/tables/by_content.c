/* What a column holds, told from its cells where no title says. */
#include "read/grid/tables/table.h"

enum { ROWS_SAMPLED = 30, MOST_DAYS = 3 };

static bool is_a(const EtCell *cell) { return g_ascii_strcasecmp(cell->text, "A") == 0; }

/* Analog or digital. */
static bool is_a_or_d(const EtCell *cell) {
    return is_a(cell) || g_ascii_strcasecmp(cell->text, "D") == 0;
}

static bool is_digit(const EtCell *cell) {
    return g_ascii_isdigit(cell->text[0]) && cell->text[1] == '\0';
}

static bool is_hour(const EtCell *cell) {
    return et_cell_count(cell) >= 0 && et_cell_count(cell) <= ET_DAY / ET_HOUR;
}

static bool is_minute(const EtCell *cell) {
    return et_cell_count(cell) >= 0 && et_cell_count(cell) < ET_HOUR;
}

/* "#432" counts the stations ever worked. */
static bool is_band(const EtCell *cell) {
    return cell->text[0] != '#' && et_label_is_band(et_label_read(cell->text), 0);
}

static bool is_locator(const EtCell *cell) { return et_text_is_locator(cell->text); }

static bool is_unlikely_time(const EtCell *cell) { return !et_cell_is_time(cell); }

size_t et_calls_in_column(uint32_t column, const GArray *rows, size_t index) {
    g_autoptr(GHashTable) calls = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = index; i < index + ROWS_SAMPLED; i++) {
        const EtCell *cell = et_row_cell(et_row_at(rows, i), column);
        if (et_cell_is_call(cell)) {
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
static bool mostly(const Sample *sample, uint32_t column, EtCellTest fits, bool may_be_blank) {
    size_t tenths =
        fits == et_cell_is_date || fits == et_cell_is_exact_time || fits == et_cell_is_mode ? 5 : 8;
    size_t fitting = 0;
    size_t all = 0;
    if (column == 0 || et_column_has_role(sample->columns, column)) {
        return false;
    }
    for (size_t i = sample->index;
         i < sample->index + ROWS_SAMPLED && (all - fitting) * 10 <= (10 - tenths) * ROWS_SAMPLED;
         i++) {
        EtSheetRow row = et_row_at(sample->rows, i);
        const EtCell *call = et_role_cell(sample->columns, row, ET_ROLE_CALL);
        const EtCell *cell = et_row_cell(row, column);
        if (et_cell_is_call(call) && !(may_be_blank && et_cell_is_blank(cell))) {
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
        EtSheetRow row = et_row_at(sample->rows, i);
        const EtCell *call = et_role_cell(sample->columns, row, ET_ROLE_CALL);
        const EtCell *cell = et_row_cell(row, column);
        rows += et_cell_is_call(call);
        if (et_cell_is_call(call) && cell != NULL) {
            g_hash_table_add(values, (gpointer)cell->text);
        }
    }
    return g_hash_table_size(values) < MIN(rows, MOST_DAYS + 1);
}

static uint32_t last_sampled(const EtGridColumns *columns) {
    return MIN(columns->last, columns->first + ET_WIDEST_TABLE);
}

static void find(const Sample *sample, EtRole role, EtCellTest fits) {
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
        EtSheetRow row = et_row_at(sample->rows, i);
        const EtCell *cell = row.count > 1 ? et_row_cell(row, column) : NULL;
        balance += cell == NULL ? 0 : et_cell_is_call(cell) ? 2 : -1;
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
            column != columns->of[ET_ROLE_OWN_ANTENNA] && is_column_of_calls(sample, column)) {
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
    find(sample, ET_ROLE_DATE, et_cell_is_date);
    find(sample, ET_ROLE_TIME, et_cell_is_exact_time);
    uint32_t date = columns->of[ET_ROLE_DATE];
    const EtCell *first = et_row_cell(et_row_at(sample->rows, sample->index), date);
    if (columns->of[ET_ROLE_TIME] == 0 && et_date_of_cell(first).clock.kind != ET_CLOCK_NONE) {
        return;
    }
    if (columns->of[ET_ROLE_TIME] == 0 && date != 0 &&
        mostly(sample, date + 1, et_cell_may_be_time, false)) {
        columns->of[ET_ROLE_TIME] = date + 1;
        columns->last = MAX(columns->last, date + 1);
    }
    find(sample, ET_ROLE_TIME, et_cell_is_time);
    /* As a number, 0049 is 49. */
    for (uint32_t column = columns->first;
         columns->of[ET_ROLE_TIME] == 0 && column <= last_sampled(columns); column++) {
        bool fits = mostly(sample, column, et_cell_may_be_time, false) &&
                    !mostly(sample, column, is_unlikely_time, false);
        columns->of[ET_ROLE_TIME] = fits ? column : 0;
    }
    uint32_t time = columns->of[ET_ROLE_TIME];
    /* Of "04.04" and "21.35", both of which could be times, the date comes first. */
    if (date == 0 && columns->titles[ET_ROLE_TIME] == 0 && time != 0 &&
        has_few_values(sample, time) && mostly(sample, time + 1, et_cell_is_time, false)) {
        columns->of[ET_ROLE_TIME] = ++time;
    }
    if (date == 0 && time > columns->first && has_few_values(sample, time - 1) &&
        mostly(sample, time - 1, et_cell_may_be_date, true)) {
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
    find(&sample, ET_ROLE_MODE, et_cell_is_mode);
    for (uint32_t column = columns->first;
         columns->of[ET_ROLE_MODE] == 0 && column <= last_sampled(columns); column++) {
        bool fits = et_column_may_hold_remarks(columns, column) &&
                    mostly(&sample, column, is_a_or_d, false) &&
                    !mostly(&sample, column, is_a, false);
        columns->of[ET_ROLE_MODE] = fits ? column : 0;
    }
    if (columns->of[ET_ROLE_SENT] == 0 && columns->of[ET_ROLE_RECEIVED] == 0) {
        find(&sample, ET_ROLE_SENT, et_cell_is_report);
        find(&sample, ET_ROLE_RECEIVED, et_cell_is_report);
    }
    if (columns->of[ET_ROLE_FREQUENCY] == 0) {
        find(&sample, ET_ROLE_BAND, is_band);
    }
    find(&sample, ET_ROLE_LOCATOR, is_locator);
    /* The points may stand past the last title. */
    if (columns->of[ET_ROLE_MODE] == 0 && columns->of[ET_ROLE_POINTS] == 0 && index > 0 &&
        et_row_cell(et_row_at(rows, index - 1), columns->last + 1) == NULL &&
        mostly(&sample, columns->last + 1, is_digit, false)) {
        columns->last++;
    }
}
