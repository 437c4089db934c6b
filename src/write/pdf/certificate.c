/* A station's certificate, with all its placings: A4 landscape, a picture beside the words. */
#include "base/i18n.h"
#include "write/pdf/canvas.h"
#include "write/wording.h"

#include <math.h>

#define MARGIN 26.0
#define TEXT_LEFT (MARGIN + ET_SKY_WIDTH + 40)
#define TEXT_WIDTH (ET_A4_LONG - MARGIN - 40 - TEXT_LEFT)
#define TEXT_MIDDLE (TEXT_LEFT + TEXT_WIDTH / 2)
#define PLACINGS_TOP 358.0
#define PLACINGS_HEIGHT 128.0
#define FOOT 530.0

static EtPen serif(double size, EtInk ink) {
    return (EtPen){.face = ET_FACE_SERIF, .size = size, .ink = ink};
}

static EtPen bold(double size, EtInk ink) {
    return (EtPen){.face = ET_FACE_SERIF_BOLD, .size = size, .ink = ink};
}

static void centre(const EtCanvas *canvas, EtPen pen, const char *text, double y) {
    pen.align = PANGO_ALIGN_CENTER;
    et_canvas_line(canvas, pen, text, TEXT_LEFT, y, TEXT_WIDTH);
}

static void draw_frame(const EtCanvas *canvas, bool by_moon) {
    cairo_t *cairo = canvas->cairo;
    double width = ET_A4_LONG - 2 * MARGIN;
    double height = ET_A4_SHORT - 2 * MARGIN;
    et_canvas_sky(canvas, by_moon, MARGIN, MARGIN, height);
    cairo_rectangle(cairo, MARGIN, MARGIN, width, height);
    et_canvas_stroke(canvas, ET_INK_NIGHT, 1.5, 1);
    cairo_rectangle(cairo, MARGIN + 7, MARGIN + 7, width - 14, height - 14);
    et_canvas_stroke(canvas, ET_INK_BRASS, 0.6, 1);
}

static void draw_ornament(const EtCanvas *canvas, double y) {
    et_canvas_rule(canvas, ET_INK_BRASS, 0.6, TEXT_MIDDLE - 90, y, 80);
    et_canvas_rule(canvas, ET_INK_BRASS, 0.6, TEXT_MIDDLE + 10, y, 80);
    cairo_arc(canvas->cairo, TEXT_MIDDLE, y, 2.5, 0, 2 * G_PI);
    cairo_fill(canvas->cairo);
}

/* Where only the best get a certificate, the others' is for being first in their country. */
static char *describe_score(const EtRules *rules, const EtRow *row) {
    g_autofree char *score = g_strdup_printf(_("Score %lld"), (long long)row->score);
    bool by_country = rules->certificates_to_rank > 0 && row->rank > rules->certificates_to_rank &&
                      !row->prize && row->entry->country != NULL;
    return by_country ? g_strdup_printf(_("%s, the best from %s"), score, row->entry->country)
                      : g_steal_pointer(&score);
}

static void draw_only_placing(const EtCanvas *canvas, const EtRules *rules,
                              const EtTableRow *placing) {
    g_autofree char *place = et_wording_rank(placing->row->rank);
    g_autofree char *score = describe_score(rules, placing->row);
    centre(canvas, bold(28, ET_INK_GOLD), place, PLACINGS_TOP + 32);
    centre(canvas, serif(18, ET_INK_NIGHT), placing->table->title, PLACINGS_TOP + 61);
    centre(canvas, serif(11, ET_INK_MUTED), placing->table->description, PLACINGS_TOP + 79);
    centre(canvas, serif(14, ET_INK_NIGHT), score, PLACINGS_TOP + 108);
}

static void draw_placings(const EtCanvas *canvas, const GArray *placings) {
    double pitch = fmin(30, PLACINGS_HEIGHT / placings->len);
    double size = fmin(15, pitch * 0.7);
    double y = PLACINGS_TOP + (PLACINGS_HEIGHT - pitch * placings->len) / 3;
    const double left = TEXT_MIDDLE - 200;
    for (guint i = 0; i < placings->len; i++) {
        const EtTableRow *placing = &g_array_index(placings, EtTableRow, i);
        g_autofree char *place = et_wording_rank(placing->row->rank);
        g_autofree char *score = g_strdup_printf(_("Score %lld"), (long long)placing->row->score);
        if (i > 0) {
            et_canvas_rule(canvas, ET_INK_LINE, 0.4, left, y, 400);
        }
        double baseline = y + pitch / 2 + size * 0.36;
        et_canvas_line(canvas, bold(size, ET_INK_GOLD), place, left, baseline, 86);
        et_canvas_line(canvas, serif(size, ET_INK_NIGHT), placing->table->title, left + 94,
                       baseline, 200);
        et_canvas_line(canvas,
                       (EtPen){ET_FACE_SERIF, size * 0.85, ET_INK_MUTED, PANGO_ALIGN_RIGHT, 0},
                       score, left + 300, baseline, 100);
        y += pitch;
    }
}

/* The logo and the signature stand side by side, or alone in the middle. */
static void draw_foot(const EtCanvas *canvas) {
    const double width = 190;
    bool has_logo = canvas->press->logo != NULL;
    double left = has_logo ? TEXT_MIDDLE - 200 : TEXT_MIDDLE - width / 2;
    et_canvas_logo(canvas, PANGO_ALIGN_CENTER,
                   canvas->press->signer != NULL ? left : TEXT_MIDDLE - width / 2, FOOT - 38, width,
                   56);
    if (canvas->press->signer != NULL) {
        left += has_logo ? 400 - width : 0;
        et_canvas_line(canvas, (EtPen){ET_FACE_SERIF, 13, ET_INK_NIGHT, PANGO_ALIGN_CENTER, 0},
                       canvas->press->signer, left, FOOT - 10, width);
        et_canvas_rule(canvas, ET_INK_BRASS, 0.6, left, FOOT - 2, width);
        et_canvas_line(canvas, (EtPen){ET_FACE_SERIF, 9, ET_INK_MUTED, PANGO_ALIGN_CENTER, 0},
                       _("Contest manager"), left, FOOT + 11, width);
    }
}

static void draw_heading(const EtCanvas *canvas, const EtStandings *standings) {
    if (standings->provisional) {
        centre(canvas, bold(10, ET_INK_ALERT), et_wording_provisional(), 56);
    }
    g_autofree char *capitals = g_utf8_strup(standings->title, -1);
    EtPen spaced = bold(16, ET_INK_GOLD);
    spaced.tracking = 1.2;
    centre(canvas, spaced, capitals, 92);
    centre(canvas, serif(12, ET_INK_MUTED), standings->occasion, 113);
    centre(canvas, serif(40, ET_INK_NIGHT), _("Certificate"), 180);
    centre(canvas, serif(12, ET_INK_MUTED), _("awarded to"), 206);
}

GBytes *et_pdf_certificate(EtPress *press, const EtStandings *standings, const EtStation *station,
                           GError **error) {
    EtCanvas canvas = et_canvas_open(press, standings, station->call, ET_A4_LONG, ET_A4_SHORT);
    draw_frame(&canvas, standings->contest->rules->by_moon);
    draw_heading(&canvas, standings);

    EtPen name = serif(22, ET_INK_TEXT);
    bool has_name = et_canvas_can_show(&canvas, name, station->name);
    centre(&canvas, bold(60, ET_INK_NIGHT), station->call, has_name ? 277 : 292);
    centre(&canvas, name, has_name ? station->name : NULL, 314);
    draw_ornament(&canvas, PLACINGS_TOP - 14);

    g_autoptr(GArray) placings = g_array_new(FALSE, FALSE, sizeof(EtTableRow));
    for (guint i = 0; i < station->placings->len; i++) {
        const EtTableRow *placing = &g_array_index(station->placings, EtTableRow, i);
        g_array_append_vals(placings, placing, placing->row->certificate ? 1 : 0);
    }
    if (placings->len == 1) {
        draw_only_placing(&canvas, standings->contest->rules,
                          &g_array_index(placings, EtTableRow, 0));
    } else {
        draw_placings(&canvas, placings);
    }
    draw_foot(&canvas);
    return et_canvas_close(&canvas, error);
}
