/* Pairs labels with their values: in the same cell, beside it, or below it. */
#include "read/grid/details/fact.h"

#include <string.h>

/* A label may be merged over a few columns. What lies farther off belongs to something else. */
enum { NEAR_COLUMNS = 5, ANTENNA_ROWS = 5, WIDEST_ROW = 64 };

typedef struct {
    GArray *facts;
    const char *sheet;
    const GArray *rows;
    const EtCell *cells;
    bool *taken;          /* for each cell: it is some label's value */
    EtSheetRow bands;     /* a row of bands, each over a column of details */
    EtSheetRow planes;    /* or "H" and "V" */
    uint32_t antenna_row; /* where the antenna was last spoken of */
} Finder;

static EtPlace place_of(const Finder *finder, const EtCell *cell) {
    return (EtPlace){finder->sheet, cell->row, cell->column};
}

static bool *taken(const Finder *finder, const EtCell *cell) {
    return &finder->taken[cell - finder->cells];
}

/* "Dish", "CW", "m" and "2 m" are in the vocabulary, but answer a label sooner than they are one.
 */
static bool is_label(const EtCell *cell) {
    if (!et_cell_has_letters(cell)) {
        return false;
    }
    EtLabel label = et_label_read(cell->text);
    const EtWords answers = ET_W(YAGI) | ET_W(DISH) | ET_W_MODES | ET_W_UNITS | ET_W(EXAMPLE);
    if (et_cell_has_colon(cell)) {
        return true;
    }
    g_autoptr(GArray) own = strchr(cell->text, ':') != NULL ? et_facts_new() : NULL;
    return (et_label_is_plain(label) && (label.words & ~answers) != 0 &&
            !et_label_has(label, ET_W(EXAMPLE)) &&
            et_mode_of_all_qsos(cell->text) == ET_MODE_UNKNOWN) ||
           (own != NULL && et_facts_in_text(own, cell->text, (EtPlace){0}) &&
            g_array_index(own, EtFact, 0).kind != ET_FACT_ANTENNA_LENGTH);
}

/* `cell` may be NULL. */
static bool is_free_value(const Finder *finder, const EtCell *cell) {
    return !et_cell_is_blank(cell) && !*taken(finder, cell) && !is_label(cell) &&
           cell->kind != ET_CELL_ERROR && !g_str_has_prefix(cell->text, "(");
}

static bool add(Finder *finder, EtLabel label, const EtCell *value, const char *text) {
    bool added = et_facts_add(finder->facts, label, text, place_of(finder, value));
    *taken(finder, value) |= added;
    return added;
}

static EtBand band_alone(const EtCell *cell) {
    EtLabel label =
        strpbrk(cell->text, "0123456789\xEF") != NULL ? et_label_read(cell->text) : (EtLabel){0};
    return et_label_is_band(label, ET_W(BAND)) ? label.band : ET_BAND_NONE;
}

static EtHints plane_alone(const EtCell *cell) {
    EtLabel label = et_label_read(cell->text);
    return et_label_is_plain(label) && label.words == 0 ? label.hints & ET_H_PLANES : 0;
}

/* The values from `first` on, up to the next label. */
static EtSheetRow values_from(const Finder *finder, EtSheetRow row, const EtCell *first,
                              uint32_t widest_gap) {
    const EtCell *end = first + 1;
    while (end < row.cells + row.count && end->column - end[-1].column <= widest_gap &&
           is_free_value(finder, end)) {
        end++;
    }
    return (EtSheetRow){first, (size_t)(end - first)};
}

/* Of printed choices, the one that has a tick below it, or in the box beside it. */
static void add_choice(Finder *finder, EtLabel label, const EtCell *label_cell, EtSheetRow choices,
                       EtSheetRow below) {
    const EtCell *last = &choices.cells[choices.count - 1];
    bool boxes_lead = et_cell_is_tick(choices.cells);
    bool boxes_follow = et_cell_is_tick(last) || choices.cells->column == label_cell->column + 1;
    for (const EtCell *cell = choices.cells; cell <= last; cell++) {
        const EtCell *under = et_row_cell(below, cell->column);
        const EtCell *box = boxes_lead     ? et_row_cell(choices, cell->column - 1)
                            : boxes_follow ? et_row_cell(choices, cell->column + 1)
                                           : NULL;
        g_autofree char *ticked = et_ticked_text(cell->text);
        if ((under != NULL && et_cell_is_tick(under)) || (box != NULL && et_cell_is_tick(box)) ||
            strcmp(ticked, cell->text) != 0) {
            add(finder, label, cell, cell->text);
        }
        *taken(finder, cell) = true;
    }
}

static bool are_choices(EtFactKind kind, EtSheetRow values) {
    size_t choices = 0;
    size_t modes = 0;
    size_t classes = 0;
    for (size_t i = 0; i < values.count; i++) {
        EtDeclaration declared = et_declaration_parse(values.cells[i].text);
        choices += band_alone(&values.cells[i]) != ET_BAND_NONE;
        modes += declared.modes != 0;
        classes += declared.class_letter != '\0';
    }
    return kind == ET_FACT_BAND
               ? choices > 1
               : (kind == ET_FACT_CATEGORY || kind == ET_FACT_MODE) && (modes > 1 || classes > 1);
}

/* "4 | x | 5 | wl" and "500 | W" are one value. */
static bool add_joined(Finder *finder, EtLabel label, EtSheetRow values) {
    g_autoptr(GString) text = g_string_new(values.cells->text);
    for (size_t i = 1; i < values.count; i++) {
        const EtCell *cell = &values.cells[i];
        if (et_label_has(et_label_read(cell->text), ET_W(EXAMPLE))) {
            break;
        }
        g_string_append_printf(text, " %s", cell->text);
        *taken(finder, cell) = true;
    }
    return add(finder, label, values.cells, text->str);
}

static bool add_beside(Finder *finder, EtLabel label, const EtCell *cell, EtSheetRow row,
                       EtSheetRow below) {
    const EtCell *value = cell + 1;
    const EtCell *end = row.cells + row.count;
    EtFactKind kind = et_fact_kind(label);
    while (value < end && (et_cell_is_blank(value) || strcmp(value->text, ":") == 0 ||
                           strcmp(value->text, "=") == 0)) {
        value++;
    }
    if (value == end || *taken(finder, value)) {
        return false;
    }
    bool near = value->column - cell->column <= NEAR_COLUMNS;
    if (!et_fact_is_evident(kind, value->text) && !(near && is_free_value(finder, value))) {
        return false;
    }
    EtSheetRow choices = values_from(finder, row, value, 3);
    if (choices.count > 1 && are_choices(kind, choices)) {
        add_choice(finder, label, cell, choices, below);
        return true;
    }
    /* An antenna's description may run on in the cell below. */
    if (kind == ET_FACT_ANTENNA && below.count == 1 && below.cells->column == value->column &&
        is_free_value(finder, below.cells) && value + 1 == end &&
        !et_label_has(et_label_read(below.cells->text), ET_W(EXAMPLE) | ET_W(OTHER))) {
        bool is_other_plane = (et_label_read(below.cells->text).hints & ET_H_PLANES) != 0;
        g_autofree char *text =
            g_strjoin(is_other_plane ? " + " : ", ", value->text, below.cells->text, NULL);
        *taken(finder, below.cells) = true;
        return add(finder, label, value, text);
    }
    bool is_in_parts =
        (kind >= ET_FACT_BAND && kind <= ET_FACT_ANTENNA_LENGTH) || kind == ET_FACT_ADDRESS;
    return is_in_parts && kind != ET_FACT_ANTENNA_COUNT
               ? add_joined(finder, label, values_from(finder, row, value, 1))
               : add(finder, label, value, value->text);
}

static bool add_below(Finder *finder, EtLabel label, const EtCell *cell, EtSheetRow below) {
    const EtCell *value = et_row_cell(below, cell->column);
    if (!is_free_value(finder, value)) {
        return false;
    }
    /* An unknown label has its own value beside it, and a known one may have it to its left. */
    bool is_paired =
        value + 1 < below.cells + below.count || (value > below.cells && is_label(value - 1));
    return (!is_paired || et_fact_is_evident(et_fact_kind(label), value->text)) &&
           add(finder, label, value, value->text);
}

static bool add_per_band(Finder *finder, EtLabel label, EtSheetRow row) {
    bool any = false;
    for (size_t i = 0; i < finder->bands.count; i++) {
        const EtCell *value = et_row_cell(row, finder->bands.cells[i].column);
        label.band = band_alone(&finder->bands.cells[i]);
        if (label.band != ET_BAND_NONE && is_free_value(finder, value)) {
            any |= add(finder, label, value, value->text);
        }
    }
    for (size_t i = 0; i < finder->planes.count; i++) {
        const EtCell *value = et_row_cell(row, finder->planes.cells[i].column);
        label.hints = plane_alone(&finder->planes.cells[i]);
        if (label.hints != 0 && is_free_value(finder, value)) {
            any |= add(finder, label, value, value->text);
        }
    }
    return any;
}

static bool ends_with_unit(const EtCell *cell) {
    const char *unit = cell->text + strlen(cell->text);
    while (unit > cell->text && !g_ascii_isdigit(unit[-1])) {
        unit--;
    }
    return et_label_says(unit, ET_W_UNITS);
}

/* A bare "Number", "Length" or "Type" is about the antenna only in its company. */
static EtLabel label_of(Finder *finder, const EtCell *cell, bool has_unit) {
    EtLabel label = et_label_read(cell->text);
    bool is_near = finder->antenna_row != 0 && cell->row <= finder->antenna_row + ANTENNA_ROWS;
    if (is_near && et_label_is_plain(label) && label.words == 0 &&
        (label.hints & ET_H_PLANES) != 0) {
        label.words = ET_W(ANTENNA);
    } else if (is_near && et_label_is_plain(label) && label.words == ET_W(TOTAL) && has_unit) {
        label.words |= ET_W(LENGTH);
    }
    EtFactKind kind = et_fact_kind(label);
    if (kind >= ET_FACT_ANTENNA && kind <= ET_FACT_ANTENNA_UNIT) {
        const EtWords of_anything = ET_W(NUMBER) | ET_W(TYPE) | ET_W(UNIT) | ET_W(TOTAL) |
                                    ET_W(LENGTH) | ET_W(METRES) | ET_W(FEET);
        bool is_bare = (label.words & ~of_anything) == 0 && (label.hints & ET_H(BOOM)) == 0;
        if (is_bare && (!is_near || label.unknown > 0)) {
            return (EtLabel){0};
        }
        finder->antenna_row = cell->row;
    } else if (et_label_has(label, ET_W(OTHER)) && cell->row > finder->antenna_row) {
        finder->antenna_row = 0; /* a "Length" after "Cable" is the cable's */
    }
    return label;
}

/* A row of labels with their values below: one row of them, or one for each band. */
static bool add_headed(Finder *finder, size_t index) {
    EtSheetRow row = et_row_at(finder->rows, index);
    size_t labels = 0;
    const EtCell *band_label = NULL;
    for (const EtCell *cell = row.cells; row.count > 1 && cell < row.cells + row.count; cell++) {
        const EtCell *under = et_row_cell(et_row_below(finder->rows, index), cell->column);
        if (!et_cell_has_letters(cell) || (under != NULL && is_label(under))) {
            return false;
        }
        EtLabel label = et_label_read(cell->text);
        if (label.numbers > 0) {
            return false;
        }
        labels += is_label(cell);
        band_label = et_fact_kind(label) == ET_FACT_BAND ? cell : band_label;
    }
    if (labels < 2 || labels * 2 <= row.count) {
        return false;
    }
    for (EtSheetRow values = et_row_below(finder->rows, index); values.count > 0;
         values = et_row_below(finder->rows, ++index)) {
        const EtCell *band = band_label != NULL ? et_row_cell(values, band_label->column) : NULL;
        EtBand on = band != NULL ? et_text_band(band->text) : ET_BAND_NONE;
        if (on == ET_BAND_NONE && values.cells->row > row.cells->row + 1) {
            break;
        }
        for (const EtCell *cell = row.cells; cell < row.cells + row.count; cell++) {
            const EtCell *value = et_row_cell(values, cell->column);
            EtLabel label = label_of(finder, cell, value != NULL && ends_with_unit(value));
            label.band = label.band != ET_BAND_NONE ? label.band : on;
            /* A band alone in its row is a printed line that was left blank. */
            if (is_free_value(finder, value) && (cell != band_label || values.count > 1)) {
                add(finder, label, value, value->text);
            }
        }
        if (band != NULL) {
            *taken(finder, band) = true;
        }
    }
    return true;
}

/* Among the antenna's fields, a small number may count its yagis, whatever its label. */
static void add_possible_count(Finder *finder, EtLabel label, const EtCell *figure) {
    enum { MOST_YAGIS = 64, NEAR_ROWS = 2 };
    int count = et_cell_count(figure);
    if (finder->antenna_row != 0 && figure->row <= finder->antenna_row + NEAR_ROWS && count > 1 &&
        count <= MOST_YAGIS && (label.words & ~ET_W(NAME)) == 0) {
        EtFact fact = {.place = place_of(finder, figure)};
        et_facts_add_as(finder->facts, ET_FACT_ANTENNA_COUNT, fact, figure->text);
    }
}

/* "Rig | IC-9700 | 3 m dish". */
static bool add_rig(Finder *finder, EtLabel label, const EtCell *cell, EtSheetRow row) {
    bool any = false;
    for (const EtCell *value = cell + 1; (label.hints & ET_H(RIG)) != 0 &&
                                         value < row.cells + row.count && !et_cell_has_colon(value);
         value++) {
        any |= et_text_is_antenna(value->text) && add(finder, label, value, value->text);
    }
    return any;
}

/* What follows "Cable" or "Best DX" is no caption. */
static bool is_no_label_of_value(const EtCell *cell) {
    EtLabel label = et_label_read(cell->text);
    return (et_fact_kind(label) == ET_FACT_NONE &&
            !et_label_has(label, ET_W(OTHER) | ET_W(WORKED) | ET_W(EXAMPLE))) ||
           et_text_is_antenna(cell->text);
}

/* In a row of totals, 144 is no band. */
static bool is_sum(const EtCell *cell, EtSheetRow row) {
    return !et_cell_has_letters(cell) &&
           et_label_has(et_label_read(row.cells->text),
                        ET_W(TOTAL) | ET_W(POINTS) | ET_W(SCORE) | ET_W(QSO));
}

static void read_cell(Finder *finder, const EtCell *cell, EtSheetRow row, EtSheetRow below) {
    guint before = finder->facts->len;
    if (et_facts_in_text(finder->facts, cell->text, place_of(finder, cell))) {
        for (guint i = before; i < finder->facts->len; i++) {
            finder->antenna_row = g_array_index(finder->facts, EtFact, i).kind == ET_FACT_ANTENNA
                                      ? cell->row
                                      : finder->antenna_row;
        }
        return;
    }
    EtLabel label = label_of(finder, cell,
                             finder->antenna_row != 0 && ends_with_unit(&row.cells[row.count - 1]));
    const char *figure = strpbrk(cell->text, "0123456789");
    if (finder->antenna_row != 0 && cell->row <= finder->antenna_row + 1 && figure != NULL &&
        figure > cell->text && ends_with_unit(cell) &&
        (et_label_read(cell->text).words & ~ET_W_UNITS) == ET_W(TOTAL)) { /* "Total: 8 wl" */
        add(finder, (EtLabel){.words = ET_W(TOTAL) | ET_W(LENGTH)}, cell, figure);
        return;
    }
    if (add_rig(finder, label, cell, row)) {
        return;
    }
    /* "6 m dish" names an antenna, and asks for none. */
    bool is_value = et_label_has(label, ET_W(DISH) | ET_W(YAGI) | ET_W(WAVELENGTHS)) &&
                    et_text_is_antenna(cell->text);
    if (et_fact_kind(label) != ET_FACT_NONE && !is_value &&
        (add_per_band(finder, label, row) || add_beside(finder, label, cell, row, below) ||
         (label.unknown == 0 && add_below(finder, label, cell, below)))) {
        return;
    }
    /* What stands beside a figure names it, and what follows a label answers it. */
    bool has_figure = cell + 1 < row.cells + row.count && et_cell_count(cell + 1) >= 0;
    if (has_figure && !is_value) {
        add_possible_count(finder, label, cell + 1);
    } else if (cell == row.cells || (is_no_label_of_value(cell - 1) && !is_sum(cell, row))) {
        et_caption_facts(finder->facts, cell, row, finder->sheet);
    }
}

static void find_band_columns(Finder *finder, size_t index) {
    EtSheetRow row = et_row_at(finder->rows, index);
    size_t bands = 0;
    for (size_t i = 0; i < row.count && bands + 1 >= i; i++) {
        bands += band_alone(&row.cells[i]) != ET_BAND_NONE;
    }
    EtSheetRow below = et_row_below(finder->rows, index);
    bool are_ticked = below.count > 0 && et_cell_is_tick(below.cells);
    if (bands > 1 && bands + 1 >= row.count && !are_ticked) {
        finder->bands = row;
    } else if (et_row_above(finder->rows, index).count == 0) {
        finder->bands = finder->planes = (EtSheetRow){0};
    }
    const EtCell *last = &row.cells[row.count - 1];
    if (row.count >= 2 && row.count <= 3 && !et_cell_has_digit(last) && plane_alone(last) != 0 &&
        plane_alone(last - 1) != 0) {
        finder->planes = row;
    }
}

void et_find_facts(GArray *facts, const GArray *cells, const char *sheet) {
    g_autoptr(GArray) rows = et_rows_of(cells);
    g_autofree bool *marks = g_new0(bool, cells->len);
    Finder finder = {facts, sheet, rows, (const EtCell *)(gpointer)cells->data, marks, {0}, {0}, 0};
    for (size_t index = 0; index < rows->len; index++) {
        EtSheetRow row = et_row_at(rows, index);
        if (row.count > WIDEST_ROW || et_ticked_fact(facts, row, sheet) ||
            add_headed(&finder, index)) {
            continue;
        }
        find_band_columns(&finder, index);
        for (const EtCell *cell = row.cells; cell < row.cells + row.count; cell++) {
            if (!*taken(&finder, cell) && !et_cell_is_blank(cell)) {
                read_cell(&finder, cell, row, et_row_below(rows, index));
            }
        }
    }
}
