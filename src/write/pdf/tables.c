/* The tables on A4 pages, for the association's magazine. */
#include "base/i18n.h"
#include "write/pdf/canvas.h"
#include "write/ranking.h"

#include <inttypes.h>

#define LEFT 48.0
#define WIDTH (ET_A4_SHORT - 2 * LEFT)
#define RIGHT (LEFT + WIDTH)
#define TOP 48.0
#define BOTTOM (ET_A4_LONG - 60)
#define ROW 15.0
#define BASELINE 10.7 /* within a row */
#define HEAD 50.0     /* a table's title and column titles */
#define INDENT 10.0

/* Where the columns start, and how wide those of numbers are. */
#define CALL_AT (LEFT + 30)
#define NAME_AT (LEFT + 112)
#define DETAIL_AT (LEFT + 226)
#define FIGURE_WIDTH 38.0
#define SESSION_WIDTH 62.0
#define SCORE_WIDTH 52.0
#define SCORE_AT (RIGHT - SCORE_WIDTH - 6)

static const EtPen CELL = {.face = ET_FACE_SANS, .size = 8.5, .ink = ET_INK_TEXT};
static const EtPen STRONG = {.face = ET_FACE_SANS_BOLD, .size = 8.5, .ink = ET_INK_NIGHT};
static const EtPen SMALL = {.face = ET_FACE_SANS, .size = 7.5, .ink = ET_INK_MUTED};

typedef struct {
    EtCanvas canvas;
    const EtStandings *standings;
    int page;
    double y;
} Pages;

static EtPen to_right(EtPen pen) {
    pen.align = PANGO_ALIGN_RIGHT;
    return pen;
}

static EtPen in_ink(EtPen pen, EtInk ink) {
    pen.ink = ink;
    return pen;
}

static void draw_footer(const Pages *pages) {
    const EtCanvas *canvas = &pages->canvas;
    const EtStandings *standings = pages->standings;
    g_autofree char *number = g_strdup_printf("%d", pages->page);
    et_canvas_rule(canvas, ET_INK_LINE, 0.5, LEFT, BOTTOM + 14, WIDTH);
    et_canvas_line(canvas, SMALL, standings->full_title, LEFT, BOTTOM + 27, WIDTH - 160);
    et_canvas_line(canvas, to_right(in_ink(STRONG, ET_INK_ALERT)),
                   standings->provisional ? _("Provisional results") : NULL, RIGHT - 150,
                   BOTTOM + 27, 120);
    et_canvas_line(canvas, to_right(SMALL), number, RIGHT - 30, BOTTOM + 27, 30);
}

/* Returns whether it had to turn the page. */
static bool make_room(Pages *pages, double height) {
    if (pages->y + height <= BOTTOM || pages->y == TOP) {
        return false;
    }
    draw_footer(pages);
    cairo_show_page(pages->canvas.cairo);
    pages->page++;
    pages->y = TOP;
    return true;
}

static void draw_note(Pages *pages, EtPen pen, const char *mark, const char *text) {
    make_room(pages, et_canvas_measure(&pages->canvas, pen, text, WIDTH - INDENT));
    et_canvas_paragraph(&pages->canvas, in_ink(pen, ET_INK_GOLD), mark, LEFT, pages->y, INDENT);
    pages->y +=
        1 + et_canvas_paragraph(&pages->canvas, pen, text, LEFT + INDENT, pages->y, WIDTH - INDENT);
}

static void draw_masthead(Pages *pages) {
    const EtCanvas *canvas = &pages->canvas;
    const EtStandings *standings = pages->standings;
    double width =
        WIDTH - 12 - et_canvas_logo(canvas, PANGO_ALIGN_RIGHT, RIGHT - 130, TOP, 130, 52);
    et_canvas_line(canvas, (EtPen){.face = ET_FACE_SERIF_BOLD, .size = 23, .ink = ET_INK_NIGHT},
                   standings->title, LEFT, TOP + 24, width);
    et_canvas_line(canvas, (EtPen){.face = ET_FACE_SERIF, .size = 12, .ink = ET_INK_GOLD},
                   standings->occasion, LEFT, TOP + 45, width);
    et_canvas_rule(canvas, ET_INK_NIGHT, 1.5, LEFT, TOP + 60, WIDTH);
    pages->y = TOP + 68;
    if (standings->provisional) {
        pages->y += 3 + et_canvas_paragraph(canvas, in_ink(STRONG, ET_INK_ALERT), standings->caveat,
                                            LEFT, pages->y, WIDTH);
    }
    for (guint i = 0; i < standings->sessions->len; i++) {
        draw_note(pages, SMALL, "›", standings->sessions->pdata[i]);
    }
    draw_note(pages, SMALL, "›",
              standings->tables->len > 0 ? _("Shaded rows with a dot have won a prize.")
                                         : _("No station is ranked."));
}

static void draw_title(Pages *pages, const char *title, const char *description) {
    double baseline = pages->y + HEAD - ROW - 5;
    double taken =
        10 + et_canvas_line(&pages->canvas,
                            (EtPen){.face = ET_FACE_SERIF_BOLD, .size = 12, .ink = ET_INK_NIGHT},
                            title, LEFT, baseline, WIDTH * 0.7);
    et_canvas_line(&pages->canvas, in_ink(CELL, ET_INK_MUTED), description, LEFT + taken, baseline,
                   WIDTH - taken);
    pages->y += HEAD;
    et_canvas_rule(&pages->canvas, ET_INK_NIGHT, 0.7, LEFT, pages->y, WIDTH);
}

static double figure_width(const EtColumns *columns) {
    return columns->of_trophy ? SESSION_WIDTH : FIGURE_WIDTH;
}

static double figure_at(const EtColumns *columns, int figure) {
    return SCORE_AT - (columns->figure_count - figure) * figure_width(columns);
}

static void draw_head(Pages *pages, const EtColumns *columns, const EtTable *table,
                      bool continued) {
    const EtCanvas *canvas = &pages->canvas;
    draw_title(pages, table->title, continued ? _("(continued)") : table->description);
    double y = pages->y - ROW + BASELINE;
    et_canvas_line(canvas, to_right(SMALL), "#", LEFT, y, 22);
    et_canvas_line(canvas, SMALL, _(columns->call_title), CALL_AT, y, NAME_AT - CALL_AT);
    et_canvas_line(canvas, SMALL, _("Name"), NAME_AT, y, DETAIL_AT - NAME_AT);
    et_canvas_line(canvas, SMALL, _(columns->detail_title), DETAIL_AT, y, 80);
    for (int i = 0; i < columns->figure_count; i++) {
        et_canvas_line(canvas, to_right(SMALL), _(columns->figure_titles[i]), figure_at(columns, i),
                       y, figure_width(columns));
    }
    et_canvas_line(canvas, to_right(SMALL), _("Score"), SCORE_AT, y, SCORE_WIDTH);
}

static void draw_number(const EtCanvas *canvas, EtPen pen, int64_t number, double x, double y,
                        double width) {
    g_autofree char *digits = g_strdup_printf("%" PRId64, number);
    et_canvas_line(canvas, to_right(pen), digits, x, y, width);
}

/* A sum explains a score, so it is wrapped where other cells are cut short. */
static double row_height(const Pages *pages, const EtColumns *columns, const EtRow *row) {
    if (columns->detail != ET_SHOWS_SUM || row->sum == NULL) {
        return ROW;
    }
    double height = 5 + et_canvas_measure(&pages->canvas, SMALL, row->sum, SCORE_AT - DETAIL_AT);
    return MAX(height, ROW);
}

static void draw_row(Pages *pages, const EtColumns *columns, const EtRow *row, double height) {
    const EtCanvas *canvas = &pages->canvas;
    double y = pages->y + BASELINE;
    if (row->prize) {
        cairo_rectangle(canvas->cairo, LEFT, pages->y + 0.4, WIDTH, height - 0.4);
        et_canvas_fill(canvas, ET_INK_PALE_GOLD, 1);
        cairo_arc(canvas->cairo, LEFT + 6, pages->y + ROW / 2, 2, 0, 2 * G_PI);
        et_canvas_fill(canvas, ET_INK_GOLD, 1);
    }
    draw_number(canvas, CELL, row->rank, LEFT, y, 22);
    et_canvas_line(canvas, STRONG, row->call, CALL_AT, y, NAME_AT - CALL_AT - 6);
    if (et_canvas_can_show(canvas, CELL, row->name)) {
        et_canvas_line(canvas, CELL, row->name, NAME_AT, y, DETAIL_AT - NAME_AT - 6);
    }
    const char *detail = et_row_detail(columns, row);
    if (columns->detail == ET_SHOWS_SUM && detail != NULL) {
        et_canvas_paragraph(canvas, SMALL, detail, DETAIL_AT, pages->y + 2.7, SCORE_AT - DETAIL_AT);
    } else if (et_canvas_can_show(canvas, SMALL, detail)) {
        et_canvas_line(canvas, SMALL, detail, DETAIL_AT, y, figure_at(columns, 0) - DETAIL_AT + 4);
    }
    for (int i = 0; i < columns->figure_count; i++) {
        draw_number(canvas, CELL, et_row_figure(columns, row, i), figure_at(columns, i), y,
                    figure_width(columns));
    }
    draw_number(canvas, STRONG, row->score, SCORE_AT, y, SCORE_WIDTH);
    if (et_row_is_adjusted(columns, row)) {
        et_canvas_line(canvas, in_ink(STRONG, ET_INK_GOLD), "*", SCORE_AT + SCORE_WIDTH, y, 6);
    }
    pages->y += height;
    et_canvas_rule(canvas, ET_INK_LINE, 0.4, LEFT, pages->y, WIDTH);
}

static double notes_height(const Pages *pages, const GPtrArray *notes) {
    double height = 0;
    for (guint i = 0; i < notes->len; i++) {
        height += 1 + et_canvas_measure(&pages->canvas, SMALL, notes->pdata[i], WIDTH - INDENT);
    }
    return height;
}

static void draw_table(Pages *pages, const EtTable *table) {
    enum { LEAST_ROWS = 3 }; /* on either side of a page break */
    const EtStandings *standings = pages->standings;
    EtColumns columns = et_columns(standings, table);
    g_autoptr(GPtrArray) notes = et_ranking_notes(table);
    g_autoptr(GPtrArray) readings = et_ranking_readings(table);
    double tail = 4 + notes_height(pages, notes) + notes_height(pages, readings);
    guint count = table->rows->len;
    for (guint i = 0; i < count; i++) {
        const EtRow *row = &g_array_index(table->rows, EtRow, i);
        double height = row_height(pages, &columns, row);
        double needed = height;
        if (i == 0) {
            needed +=
                HEAD + (count < 2 * LEAST_ROWS ? (count - 1) * ROW + tail : (LEAST_ROWS - 1) * ROW);
        } else if (count >= 2 * LEAST_ROWS && count - i == LEAST_ROWS) {
            needed += (LEAST_ROWS - 1) * ROW + MIN(tail, BOTTOM / 4);
        }
        if (make_room(pages, needed) || i == 0) {
            draw_head(pages, &columns, table, i > 0);
        }
        draw_row(pages, &columns, row, height);
    }
    pages->y += 4;
    for (guint i = 0; i < notes->len; i++) {
        draw_note(pages, in_ink(SMALL, ET_INK_TEXT), "›", notes->pdata[i]);
    }
    for (guint i = 0; i < readings->len; i++) {
        draw_note(pages, SMALL, "†", readings->pdata[i]);
    }
}

static void draw_unranked(Pages *pages) {
    static const double AT[] = {[ET_UNRANKED_CALL] = LEFT,
                                [ET_UNRANKED_WHERE] = LEFT + 90,
                                [ET_UNRANKED_REASON] = LEFT + 180};
    const double width = 84;
    const double reason_width = RIGHT - AT[ET_UNRANKED_REASON];
    const EtCanvas *canvas = &pages->canvas;
    g_autoptr(EtListing) listing = et_unranked_listing(pages->standings);
    for (size_t i = 0; i < et_listing_length(listing); i++) {
        const char *reason = et_listing_value(listing, i, ET_UNRANKED_REASON)->text;
        double height = 3.5 + et_canvas_measure(canvas, CELL, reason, reason_width);
        if (make_room(pages, height + (i == 0 ? HEAD + ROW : 0)) || i == 0) {
            draw_title(pages, et_unranked_title(pages->standings), i > 0 ? _("(continued)") : NULL);
            for (size_t field = 0; field < G_N_ELEMENTS(AT); field++) {
                et_canvas_line(canvas, SMALL, listing->fields[field].title, AT[field],
                               pages->y - ROW + BASELINE, width);
            }
        }
        for (size_t field = 0; field < ET_UNRANKED_REASON; field++) {
            et_canvas_line(canvas, field == ET_UNRANKED_CALL ? STRONG : CELL,
                           et_listing_value(listing, i, field)->text, AT[field],
                           pages->y + BASELINE, width);
        }
        et_canvas_paragraph(canvas, CELL, reason, AT[ET_UNRANKED_REASON], pages->y + 1.7,
                            reason_width);
        pages->y += height;
        et_canvas_rule(canvas, ET_INK_LINE, 0.4, LEFT, pages->y, WIDTH);
    }
}

GBytes *et_pdf_tables(EtPress *press, const EtStandings *standings, GError **error) {
    Pages pages = {et_canvas_open(press, standings, _("Results"), ET_A4_SHORT, ET_A4_LONG),
                   standings, 1, TOP};
    draw_masthead(&pages);
    for (guint i = 0; i < standings->tables->len; i++) {
        draw_table(&pages, standings->tables->pdata[i]);
    }
    draw_unranked(&pages);
    draw_footer(&pages);
    return et_canvas_close(&pages.canvas, error);
}
