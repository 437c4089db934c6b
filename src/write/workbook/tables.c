/* The results and the Trophy as workbooks to print: every table on one sheet, one under another. */
#include "base/i18n.h"
#include "write/ranking.h"
#include "write/reports.h"
#include "write/xlsx.h"

/* In characters. Every table shares these columns: rank, call, name, detail, three that tell how
 * the score came about, score, prize. */
static const int COLUMN_WIDTHS[] = {6, 14, 26, 20, 8, 9, 13, 11, 8};

enum {
    COLUMN_COUNT = G_N_ELEMENTS(COLUMN_WIDTHS),
    /* In points. */
    LINE_HEIGHT = 14,
    ROW_PADDING = 5,
    TITLE_HEIGHT = 30,
    HEADING_HEIGHT = 24,
    GAP_HEIGHT = 12,
    /* What A4 holds with those columns shrunk to its width, less a margin for other fonts. */
    PAGE_HEIGHT = 850,
    MOST_BREAKS = 1023,
};

/* How many of the sheet's columns each field of a listing takes. */
typedef struct {
    int of[COLUMN_COUNT];
} Spans;

typedef struct {
    EtXlsx *book;
    lxw_worksheet *sheet;
    lxw_row_t row;
    int page_used;  /* in points */
    GArray *breaks; /* of lxw_row_t, ending in 0 */
} PrintedPage;

static int span_width(int first, int count) {
    int width = 0;
    for (int column = first; column < first + count; column++) {
        width += COLUMN_WIDTHS[column];
    }
    return width;
}

/* A spreadsheet does not grow a merged cell to fit its text. */
static int text_height(const char *text, int width) {
    int lines = 1 + MAX(et_text_width(text) - 1, 0) / width;
    return ROW_PADDING + LINE_HEIGHT * lines;
}

static int row_height(const EtListing *listing, size_t row, const Spans *spans) {
    int height = 0;
    int column = 0;
    for (size_t field = 0; field < listing->field_count; column += spans->of[field++]) {
        const char *text = et_listing_value(listing, row, field)->text;
        bool wraps = listing->fields[field].kind == ET_FIELD_PROSE;
        int needed = text_height(wraps ? text : "", span_width(column, spans->of[field]));
        height = MAX(height, needed);
    }
    return height;
}

static int note_height(const char *note) { return text_height(note, span_width(0, COLUMN_COUNT)); }

static void end_row(PrintedPage *page, int height) {
    worksheet_set_row(page->sheet, page->row++, height, NULL);
    page->page_used += height;
}

/* Whether a new page had to be started for `height` more points. */
static bool make_room(PrintedPage *page, int height) {
    if (page->page_used + height <= PAGE_HEIGHT || page->breaks->len == MOST_BREAKS) {
        return false;
    }
    g_array_append_val(page->breaks, page->row);
    page->page_used = 0;
    return true;
}

static void put_line(PrintedPage *page, const char *text, EtStyle style, int height) {
    et_xlsx_span(page->book, page->sheet, page->row, 0, COLUMN_COUNT - 1, text, style);
    end_row(page, height);
}

static void put_note(PrintedPage *page, const char *note, EtStyle style) {
    make_room(page, note_height(note));
    put_line(page, note, style, note_height(note));
}

static EtStyle alignment(const EtListing *listing, size_t field) {
    switch (listing->fields[field].kind) {
    case ET_FIELD_NUMBER:
        return field == 0 ? ET_STYLE_CENTRE : ET_STYLE_RIGHT;
    case ET_FIELD_PROSE:
        return ET_STYLE_LEFT | ET_STYLE_WRAP;
    default:
        return field > 0 && listing->fields[field - 1].kind == ET_FIELD_NUMBER &&
                       field + 1 == listing->field_count
                   ? ET_STYLE_CENTRE
                   : ET_STYLE_LEFT;
    }
}

static void put_cell(PrintedPage *page, int column, int span, const EtValue *value, EtStyle style) {
    et_xlsx_span(page->book, page->sheet, page->row, (lxw_col_t)column,
                 (lxw_col_t)(column + span - 1), value->is_number ? NULL : value->text, style);
    if (value->is_number) {
        et_xlsx_number(page->book, page->sheet, page->row, (lxw_col_t)column, value->number, style);
    }
}

static void put_titles(PrintedPage *page, const char *heading, const EtListing *listing,
                       const Spans *spans) {
    put_line(page, heading, ET_STYLE_HEADING, HEADING_HEIGHT);
    int column = 0;
    for (size_t field = 0; field < listing->field_count; column += spans->of[field++]) {
        EtValue title = {.text = listing->fields[field].title};
        put_cell(page, column, spans->of[field], &title,
                 ET_STYLE_COLUMN | alignment(listing, field));
    }
    end_row(page, LINE_HEIGHT + ROW_PADDING);
}

static void put_row(PrintedPage *page, const EtListing *listing, size_t row, const Spans *spans) {
    bool prize = g_array_index(listing->tones, EtTone, row) == ET_TONE_GOOD;
    EtStyle style = ET_STYLE_RULED | (prize ? ET_STYLE_GOLD | ET_STYLE_BOLD : ET_STYLE_PLAIN);
    int column = 0;
    for (size_t field = 0; field < listing->field_count; column += spans->of[field++]) {
        put_cell(page, column, spans->of[field], et_listing_value(listing, row, field),
                 style | alignment(listing, field));
    }
    end_row(page, row_height(listing, row, spans));
}

/* A table stays on one page with its notes, unless it is longer than half a page. */
static void put_table(PrintedPage *page, const char *heading, const EtListing *listing, Spans spans,
                      const GPtrArray *notes) {
    size_t length = et_listing_length(listing);
    if (length == 0) {
        return;
    }
    int height = HEADING_HEIGHT + LINE_HEIGHT + ROW_PADDING;
    for (size_t row = 0; row < length; row++) {
        height += row_height(listing, row, &spans);
    }
    for (guint i = 0; notes != NULL && i < notes->len; i++) {
        height += note_height(notes->pdata[i]);
    }
    end_row(page, GAP_HEIGHT);
    make_room(page, height <= PAGE_HEIGHT / 2 ? height : PAGE_HEIGHT / 5);
    put_titles(page, heading, listing, &spans);
    for (size_t row = 0; row < length; row++) {
        if (make_room(page, row_height(listing, row, &spans))) {
            g_autofree char *continued = g_strdup_printf(_("%s, continued"), heading);
            put_titles(page, continued, listing, &spans);
        }
        put_row(page, listing, row, &spans);
    }
    for (guint i = 0; notes != NULL && i < notes->len; i++) {
        put_note(page, notes->pdata[i], ET_STYLE_NOTE | ET_STYLE_WRAP);
    }
}

static void put_ranking(PrintedPage *page, const EtStandings *standings, const EtTable *table) {
    static const Spans BY_FIGURES[ET_MOST_FIGURES + 1] = {[0] = {{1, 1, 1, 4, 1, 1}},
                                                          [2] = {{1, 1, 1, 1, 2, 1, 1, 1}},
                                                          [3] = {{1, 1, 1, 1, 1, 1, 1, 1, 1}}};
    EtColumns columns = et_columns(standings, table);
    g_autofree char *heading = et_ranking_title(table);
    g_autoptr(EtListing) listing = et_ranking_listing(&columns, table);
    g_autoptr(GPtrArray) notes = et_ranking_notes(table);
    g_ptr_array_extend_and_steal(notes, et_ranking_readings(table));
    put_table(page, heading, listing, BY_FIGURES[columns.figure_count], notes);
}

static void put_masthead(PrintedPage *page, const EtStandings *standings) {
    put_line(page, standings->title, ET_STYLE_TITLE, TITLE_HEIGHT);
    put_note(page, standings->occasion, ET_STYLE_WRAP);
    for (guint i = 0; i < standings->sessions->len; i++) {
        put_note(page, standings->sessions->pdata[i], ET_STYLE_NOTE);
    }
    if (standings->provisional) {
        put_note(page, standings->caveat, ET_STYLE_ALERT | ET_STYLE_BOLD);
    }
}

GBytes *et_standings_workbook(const EtStandings *standings, GError **error) {
    g_autoptr(GArray) breaks = g_array_new(true, false, sizeof(lxw_row_t));
    PrintedPage page = {.book = et_xlsx_new(standings->full_title), .breaks = breaks};
    page.sheet =
        et_xlsx_sheet(page.book, standings->provisional ? _("Provisional results") : _("Results"));
    et_xlsx_print_setup(page.sheet, standings->full_title, false);
    for (lxw_col_t column = 0; column < (lxw_col_t)COLUMN_COUNT; column++) {
        worksheet_set_column(page.sheet, column, column, COLUMN_WIDTHS[column], NULL);
    }
    put_masthead(&page, standings);
    for (guint i = 0; i < standings->tables->len; i++) {
        put_ranking(&page, standings, standings->tables->pdata[i]);
    }
    g_autoptr(EtListing) unranked = et_unranked_listing(standings);
    put_table(&page, et_unranked_title(standings), unranked, (Spans){{2, 1, 6}}, NULL);
    if (breaks->len > 0) {
        worksheet_set_h_pagebreaks(page.sheet, &g_array_index(breaks, lxw_row_t, 0));
    }
    return et_xlsx_finish(page.book, error);
}
