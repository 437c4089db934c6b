/* A row of column titles to the tables that start under it. */
#include "base/text.h"
#include "read/grid/tables/table.h"

enum { WIDEST_ROW = 256 };

/* A set of roles. */
typedef uint64_t Roles;
#define ROLE(name) (UINT64_C(1) << ET_ROLE_##name)
static const Roles CALLS = ROLE(CALL) | ROLE(ANALOG_CALL) | ROLE(DIGITAL_CALL);
static const Roles MOMENTS = ROLE(DATE) | ROLE(DAY) | ROLE(TIME);

typedef struct {
    const EtCell *cell;
    EtLabel label;
    EtRole role;
    bool is_value; /* no title: a call, a number, a date */
} Title;

static bool is_value(const EtCell *cell, EtLabel label) {
    if (!et_cell_has_letters(cell)) {
        return et_cell_has_digit(cell);
    }
    return et_text_is_call(cell->text) || (g_ascii_isdigit(cell->text[0]) && label.words == 0);
}

/* Among titles one band is a station detail, but several head a column each. */
static bool has_band_titles(EtSheetRow row) {
    EtBands bands = 0;
    for (size_t i = 0; i < row.count; i++) {
        EtLabel label =
            g_ascii_isdigit(row.cells[i].text[0]) ? et_label_read(row.cells[i].text) : (EtLabel){0};
        bands |= et_label_is_band(label, 0) ? label.bands : 0;
    }
    return bands != 0 && et_bands_sole(bands) == ET_BAND_NONE;
}

/* A title may span several columns, each with a word below it: "Points" over "CW" and "Digi". */
static void add_spanning_title(EtLabel *label, EtSheetRow upper, uint32_t column) {
    enum { WIDEST_SPAN = 3, WIDEST_SPAN_OF_BANDS = 6 };
    uint32_t span = label->band != ET_BAND_NONE ? WIDEST_SPAN_OF_BANDS : WIDEST_SPAN;
    EtSheetRow left = et_row_slice(upper, column > span ? column - span : 1, column);
    EtLabel above = left.count > 0 ? et_label_read(left.cells[left.count - 1].text) : (EtLabel){0};
    if (!et_label_has(*label, ET_W(POINTS) | ET_W(MULTIPLIERS))) {
        label->words |= above.words & (ET_W(POINTS) | ET_W(MULTIPLIERS) | ET_W(REPORT) |
                                       ET_W(CALL) | ET_W(EXCHANGE) | ET_W(TOTAL));
    }
    label->band =
        label->band == ET_BAND_NONE && et_label_is_plain(above) ? above.band : label->band;
}

static void add_title(GArray *titles, const EtCell *cell, const EtCell *lower, EtSheetRow upper,
                      bool has_bands) {
    Title title = {.cell = cell, .label = et_label_read(cell->text)};
    title.is_value =
        is_value(cell, title.label) && !(has_bands && et_label_is_band(title.label, 0));
    if (lower != NULL && !title.is_value) {
        EtLabel below = et_label_read(lower->text);
        EtLabel both = {.words = title.label.words | below.words,
                        .band = MAX(title.label.band, below.band)};
        /* Under "Time", "min" is a column of its own; under "Station", "Locator" replaces it. */
        title.label = below.unknown == 0 && et_role_of(both) != ET_ROLE_NONE ? both : title.label;
    }
    const EtWords in_part =
        ET_W_MODES | ET_W(SENT) | ET_W(RECEIVED) | ET_W(POINTS) | ET_W(MULTIPLIERS);
    if ((title.label.words & ~in_part) == 0 &&
        (title.label.words != 0 || title.label.band != ET_BAND_NONE)) {
        add_spanning_title(&title.label, upper, cell->column);
    }
    title.role = title.is_value ? ET_ROLE_NONE : et_role_of(title.label);
    g_array_append_val(titles, title);
}

static int compare_titles(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(((const Title *)a)->cell->column, ((const Title *)b)->cell->column);
}

static GArray *titles_of(EtSheetRow row, EtSheetRow lower, EtSheetRow upper) {
    GArray *titles = g_array_new(FALSE, FALSE, sizeof(Title));
    bool has_bands = has_band_titles(row) || has_band_titles(lower);
    for (size_t i = 0; i < row.count; i++) {
        if (!et_cell_is_blank(&row.cells[i])) {
            add_title(titles, &row.cells[i], et_row_cell(lower, row.cells[i].column), upper,
                      has_bands);
        }
    }
    for (size_t i = 0; i < lower.count; i++) {
        if (et_cell_is_blank(et_row_cell(row, lower.cells[i].column))) {
            add_title(titles, &lower.cells[i], NULL, row, has_bands);
        }
    }
    g_array_sort(titles, compare_titles);
    return titles;
}

static Roles roles_of(const Title *first, const Title *end) {
    Roles roles = 0;
    for (const Title *title = first; title < end; title++) {
        roles |= UINT64_C(1) << title->role;
    }
    return roles & ~ROLE(NONE);
}

static bool make_a_table(const Title *first, const Title *end) {
    Roles roles = roles_of(first, end);
    return (roles & CALLS) != 0 && (roles & MOMENTS) != 0;
}

/* The titles up to the next gap or value. The label before a value is no title. */
static const Title *end_of_run(const Title *first, const Title *end) {
    const Title *at = first + 1;
    while (at < end && !at->is_value && at->cell->column == at[-1].cell->column + 1) {
        at++;
    }
    return at;
}

/* Whether the titles after a gap still belong to the table, and are no station details beside it.
 */
static bool continues(const Title *first, const Title *next, const Title *end) {
    const Title *run_end = end_of_run(next, end);
    bool has_value = run_end < end && run_end->is_value && run_end == next + 1;
    if (next->is_value || has_value ||
        (et_cell_has_colon(next->cell) && !et_cell_has_colon(first->cell))) {
        return false;
    }
    const Roles own = ROLE(OWN_CALL) | ROLE(OWN_LOCATOR) | ROLE(OWN_ANTENNA);
    if ((roles_of(next, run_end) & ~own & ~roles_of(first, next)) != 0) {
        return true;
    }
    /* Merged cells leave a gap after every title. */
    return next - first >= 2 && next[-1].cell->column > next[-2].cell->column + 1 &&
           next->cell->column - next[-1].cell->column <=
               next[-1].cell->column - next[-2].cell->column;
}

static const Title *end_of_table(const Title *first, const Title *end) {
    const Title *at = first + 1;
    for (; at < end && !at->is_value; at++) {
        bool repeats = (roles_of(at, at + 1) & roles_of(first, at) & (CALLS | MOMENTS)) != 0 &&
                       make_a_table(first, at) && make_a_table(at, end);
        bool after_gap = at->cell->column > at[-1].cell->column + 1;
        if (repeats || (after_gap && !continues(first, at, end))) {
            return at;
        }
    }
    return at < end && et_cell_has_colon(at[-1].cell) && at - 1 > first ? at - 1 : at;
}

/* Of two titles for one role, the lower the better. */
static int demerit(EtWords words) {
    return ((words & ET_W(END)) != 0) +
           ((words & (ET_W(DATE) | ET_W(SENT))) == (ET_W(DATE) | ET_W(SENT))) +
           ((words & ET_W(SCORE)) != 0) + 2 * ((words & ET_W(LOCAL)) != 0);
}

static void set_column(EtGridColumns *columns, EtRole role, const Title *title) {
    columns->of[role] = title->cell->column;
    columns->titles[role] = title->label.words;
}

/* "Call" may also head a column of one's own call, and "Station" one of Italian stations. */
static void choose_call(EtGridColumns *columns, const Title *title, const GArray *rows,
                        size_t index) {
    uint32_t earlier = columns->of[ET_ROLE_CALL];
    size_t earlier_calls = et_calls_in_column(earlier, rows, index);
    size_t calls = et_calls_in_column(title->cell->column, rows, index);
    if (calls > earlier_calls ||
        (calls == earlier_calls && et_label_has(title->label, ET_W(WORKED)))) {
        set_column(columns, ET_ROLE_CALL, title);
    }
}

static void add_column(EtGridColumns *columns, const Title *title, const GArray *rows,
                       size_t index) {
    EtRole role = title->role;
    EtWords words = title->label.words;
    if (columns->of[role] == 0 || demerit(words) < demerit(columns->titles[role])) {
        set_column(columns, role, title);
    } else if (role == ET_ROLE_DATE && (words & ET_W(SENT)) != 0) {
        set_column(columns, ET_ROLE_SENT, title);
    } else if (role == ET_ROLE_CALL) {
        choose_call(columns, title, rows, index);
    } else if (role == ET_ROLE_RECEIVED && columns->of[ET_ROLE_SENT] == 0) {
        columns->of[ET_ROLE_SENT] = columns->of[role];
        set_column(columns, role, title);
    } else if (role == ET_ROLE_RECEIVED && (words & ET_W(REPORT)) != 0) {
        set_column(columns, ET_ROLE_SIGNAL, title);
    }
}

static void move_role(EtGridColumns *columns, EtRole from, EtRole to) {
    if (columns->of[to] == 0) {
        columns->of[to] = columns->of[from];
        columns->titles[to] = columns->titles[from];
        columns->of[from] = 0;
    }
}

/* ET_ROLE_NONE unless it may be the title of one band's points, ticks or multipliers. */
static EtRole role_on_band(const Title *title) {
    switch (title->label.band != ET_BAND_NONE ? title->role : ET_ROLE_NONE) {
    case ET_ROLE_BAND:
    case ET_ROLE_FREQUENCY:
        return ET_ROLE_BAND;
    case ET_ROLE_POINTS:
    case ET_ROLE_ANALOG:
    case ET_ROLE_DIGITAL:
    case ET_ROLE_MULTIPLIERS:
    case ET_ROLE_DIGITAL_MULTIPLIERS:
        return title->role;
    default:
        return ET_ROLE_NONE;
    }
}

static bool has_columns_of_bands(const Title *first, const Title *end) {
    EtBands bands = 0;
    for (const Title *title = first; title < end; title++) {
        bands |= role_on_band(title) != ET_ROLE_NONE ? ET_BAND_BIT(title->label.band) : 0;
    }
    return bands != 0 && et_bands_sole(bands) == ET_BAND_NONE;
}

static EtGridColumns columns_of(const Title *first, const Title *end, const GArray *rows,
                                size_t index) {
    EtGridColumns columns = {.first = first->cell->column, .last = end[-1].cell->column};
    bool by_band = has_columns_of_bands(first, end);
    for (const Title *title = first; title < end; title++) {
        EtRole role = by_band ? role_on_band(title) : ET_ROLE_NONE;
        if (role != ET_ROLE_NONE && columns.band_column_count < ET_MOST_BAND_COLUMNS) {
            columns.of_bands[columns.band_column_count++] =
                (EtBandColumn){title->cell->column, title->label.band, role};
            columns.titles[role] = title->label.words;
        } else {
            add_column(&columns, title, rows, index);
        }
        et_column_describe(&columns, title->cell->column, title->label);
        columns.marks_heard |=
            title->role == ET_ROLE_VOID && (title->label.hints & ET_H(HEARD)) != 0;
        columns.has_local_time |= et_label_has(title->label, ET_W(LOCAL));
    }
    columns.of[ET_ROLE_NONE] = 0;
    move_role(&columns, ET_ROLE_DAY, ET_ROLE_DATE);
    if (columns.of[ET_ROLE_ANALOG_CALL] == 0 || columns.of[ET_ROLE_DIGITAL_CALL] == 0) {
        move_role(&columns, ET_ROLE_ANALOG_CALL, ET_ROLE_CALL);
        move_role(&columns, ET_ROLE_DIGITAL_CALL, ET_ROLE_CALL);
    }
    et_columns_by_looks(&columns, rows, index);
    return columns;
}

/* Words that finish the titles above them: "UTC", "sent", "CW". */
static bool is_second_row(EtSheetRow row) {
    size_t known = 0;
    bool has_bands = has_band_titles(row);
    for (size_t i = 0; i < row.count; i++) {
        EtLabel label = et_label_read(row.cells[i].text);
        bool is_band = has_bands && et_label_is_band(label, 0);
        if (!is_band && (is_value(&row.cells[i], label) || label.band != ET_BAND_NONE)) {
            return false;
        }
        known += label.words != 0 || is_band;
    }
    /* One word alone in the first column is a caption. */
    return known * 2 >= row.count &&
           (row.count > 1 || (row.count == 1 && row.cells->column > 1 &&
                              !et_label_says(row.cells->text, ET_W_MODES)));
}

static bool is_title_of_moment(const EtCell *cell) {
    return !g_ascii_isdigit(*cell->text) &&
           (MOMENTS >> et_role_of(et_label_read(cell->text)) & 1) != 0;
}

static GArray *tables_of(const GArray *titles, const GArray *rows, size_t first_qso_row) {
    GArray *tables = g_array_new(FALSE, FALSE, sizeof(EtGridColumns));
    const Title *end = &g_array_index(titles, Title, titles->len);
    for (const Title *first = &g_array_index(titles, Title, 0); make_a_table(first, end);) {
        bool starts = !first->is_value && (first + 1 == end || !first[1].is_value);
        const Title *table_end = starts ? end_of_table(first, end) : first + 1;
        const Title *run_end = MIN(end_of_run(first, end), table_end);
        /* Station details to the left have a gap after them, and nothing of a QSO. */
        if (roles_of(first, run_end) != 0 && make_a_table(first, table_end)) {
            EtGridColumns columns = columns_of(first, table_end, rows, first_qso_row);
            g_array_append_val(tables, columns);
            first = table_end;
        } else {
            first = run_end;
        }
    }
    return tables;
}

GArray *et_titles_in(const GArray *rows, size_t index, size_t *height) {
    EtSheetRow row = et_row_at(rows, index);
    size_t lettered = 0;
    for (size_t i = 0; i < row.count && row.count <= WIDEST_ROW; i++) {
        lettered += et_cell_has_letters(&row.cells[i]);
    }
    if (lettered < 2 || et_row_find(row, is_title_of_moment) == NULL) {
        return NULL;
    }
    EtSheetRow upper = et_row_above(rows, index);
    g_autoptr(GArray) titles = titles_of(row, (EtSheetRow){0}, upper);
    g_autoptr(GArray) tables = tables_of(titles, rows, index + 1);
    if (tables->len == 0) {
        return NULL;
    }
    uint32_t last = g_array_index(tables, EtGridColumns, tables->len - 1).last;
    for (const EtCell *next; (next = et_row_cell(et_row_below(rows, index), last + 2)) != NULL &&
                             et_label_is_band(et_label_read(next->text), 0);) {
        last++;
    }
    EtSheetRow lower = et_row_slice(et_row_below(rows, index),
                                    g_array_index(tables, EtGridColumns, 0).first, last + 1);
    *height = 1;
    if (lower.count <= WIDEST_ROW && is_second_row(lower)) {
        g_autoptr(GArray) joined = titles_of(row, lower, upper);
        g_autoptr(GArray) fuller = tables_of(joined, rows, index + 2);
        if (fuller->len > 0) {
            *height = 2;
            return g_steal_pointer(&fuller);
        }
    }
    return g_steal_pointer(&tables);
}
