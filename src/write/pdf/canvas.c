#include "write/pdf/canvas.h"

#include "base/i18n.h"

#include <cairo-pdf.h>
#include <math.h>

/* Pango sets up a font for each size. So all text is set in one size, and scaled as it is drawn. */
#define SET_SIZE 100.0
#define LEAST_SHRINK 0.5
#define LEAST_SIZE 6.0

static PangoContext *load_fonts(void) {
    PangoFontMap *map = pango_cairo_font_map_new();
    PangoContext *context = pango_font_map_create_context(map);
    g_object_unref(map);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    /* Not the user's locale, which would choose other fonts from one machine to the next. */
    pango_context_set_language(context, pango_language_from_string("en"));
    return context;
}

static cairo_status_t collect(void *bytes, const unsigned char *data, unsigned length) {
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

EtCanvas et_canvas_open(EtPress *press, const EtStandings *standings, const char *subject,
                        double width, double height) {
    if (press->fonts == NULL) {
        press->fonts = load_fonts();
    }
    EtCanvas canvas = {.press = press, .bytes = g_byte_array_new()};
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(collect, canvas.bytes, width, height);
    g_autofree char *title = g_strjoin(" · ", subject, standings->full_title, NULL);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "emetrophy " ET_VERSION);
    /* Not today's date: the same results give the same bytes. */
    g_autofree char *date = g_strconcat(
        et_time_text(standings->contest->period.end, ET_TIME_DATE).text, "T00:00:00Z", NULL);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, date);
    canvas.cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    return canvas;
}

GBytes *et_canvas_close(EtCanvas *canvas, GError **error) {
    cairo_surface_t *surface = cairo_get_target(canvas->cairo);
    cairo_status_t status = cairo_status(canvas->cairo);
    cairo_surface_finish(surface);
    status = status != CAIRO_STATUS_SUCCESS ? status : cairo_surface_status(surface);
    cairo_destroy(canvas->cairo);
    g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(canvas->bytes);
    if (status != CAIRO_STATUS_SUCCESS) {
        g_set_error(error, ET_ERROR, ET_ERROR_WRITE, _("cannot make a PDF: %s"),
                    cairo_status_to_string(status));
        return NULL;
    }
    return g_steal_pointer(&bytes);
}

void et_canvas_ink(const EtCanvas *canvas, EtInk ink, double opacity) {
    cairo_set_source_rgba(canvas->cairo, (ink >> 16) / 255.0, ((ink >> 8) & 0xFF) / 255.0,
                          (ink & 0xFF) / 255.0, opacity);
}

void et_canvas_fill(const EtCanvas *canvas, EtInk ink, double opacity) {
    et_canvas_ink(canvas, ink, opacity);
    cairo_fill(canvas->cairo);
}

void et_canvas_stroke(const EtCanvas *canvas, EtInk ink, double thickness, double opacity) {
    et_canvas_ink(canvas, ink, opacity);
    cairo_set_line_width(canvas->cairo, thickness);
    cairo_stroke(canvas->cairo);
}

void et_canvas_rule(const EtCanvas *canvas, EtInk ink, double thickness, double x, double y,
                    double width) {
    cairo_move_to(canvas->cairo, x, y);
    cairo_rel_line_to(canvas->cairo, width, 0);
    et_canvas_stroke(canvas, ink, thickness, 1);
}

/* On Windows, Pango falls back only on fonts that are named. */
#define EAST_ASIAN_FONTS "Yu Gothic,Microsoft YaHei,Malgun Gothic,Noto Sans CJK JP"

static PangoLayout *set_text(const EtCanvas *canvas, EtPen pen, const char *text) {
    bool serif = pen.face == ET_FACE_SERIF || pen.face == ET_FACE_SERIF_BOLD;
    bool bold = pen.face == ET_FACE_SANS_BOLD || pen.face == ET_FACE_SERIF_BOLD;
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(
        font, serif ? "Noto Serif,DejaVu Serif,Cambria,Times New Roman,serif," EAST_ASIAN_FONTS
                    : "Noto Sans,DejaVu Sans,Segoe UI,sans-serif," EAST_ASIAN_FONTS);
    pango_font_description_set_weight(font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(font, SET_SIZE * PANGO_SCALE);
    PangoLayout *layout = pango_layout_new(canvas->press->fonts);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    if (pen.tracking > 0) {
        g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
        pango_attr_list_insert(attributes, pango_attr_letter_spacing_new(pango_units_from_double(
                                               pen.tracking * SET_SIZE / pen.size)));
        pango_layout_set_attributes(layout, attributes);
    }
    pango_layout_set_text(layout, text, -1);
    return layout;
}

static void show(const EtCanvas *canvas, PangoLayout *layout, EtInk ink, double x, double y,
                 double scale) {
    cairo_save(canvas->cairo);
    et_canvas_ink(canvas, ink, 1);
    cairo_translate(canvas->cairo, x, y);
    cairo_scale(canvas->cairo, scale, scale);
    cairo_move_to(canvas->cairo, 0, 0);
    pango_cairo_show_layout(canvas->cairo, layout);
    cairo_restore(canvas->cairo);
    cairo_new_path(canvas->cairo);
}

static double aligned(PangoAlignment align, double x, double spare) {
    return x + (align == PANGO_ALIGN_LEFT ? 0 : align == PANGO_ALIGN_RIGHT ? spare : spare / 2);
}

double et_canvas_line(const EtCanvas *canvas, EtPen pen, const char *text, double x, double y,
                      double width) {
    if (text == NULL || *text == '\0' || width <= 0) {
        return 0;
    }
    g_autoptr(PangoLayout) layout = set_text(canvas, pen, text);
    PangoRectangle box;
    pango_layout_get_extents(layout, NULL, &box);
    double least = fmin(pen.size, fmax(pen.size * LEAST_SHRINK, LEAST_SIZE)) / SET_SIZE;
    double scale = fmin(pen.size / SET_SIZE, width / fmax(pango_units_to_double(box.width), 1));
    if (scale < least) {
        scale = least;
        pango_layout_set_width(layout, pango_units_from_double(width / scale));
        pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
        pango_layout_get_extents(layout, NULL, &box);
    }
    double taken = pango_units_to_double(box.width) * scale;
    show(canvas, layout, pen.ink,
         aligned(pen.align, x, width - taken) - pango_units_to_double(box.x) * scale,
         y - pango_units_to_double(pango_layout_get_baseline(layout)) * scale, scale);
    return taken;
}

static PangoLayout *set_paragraph(const EtCanvas *canvas, EtPen pen, const char *text, double width,
                                  double *height) {
    enum { MOST_LINES = 12 };
    PangoLayout *layout = set_text(canvas, pen, text);
    pango_layout_set_width(layout, pango_units_from_double(width * SET_SIZE / pen.size));
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_auto_dir(layout, FALSE);
    pango_layout_set_alignment(layout, pen.align);
    pango_layout_set_height(layout, -MOST_LINES);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    int units = 0;
    pango_layout_get_size(layout, NULL, &units);
    *height = pango_units_to_double(units) * pen.size / SET_SIZE;
    return layout;
}

double et_canvas_paragraph(const EtCanvas *canvas, EtPen pen, const char *text, double x, double y,
                           double width) {
    double height = 0;
    g_autoptr(PangoLayout) layout = set_paragraph(canvas, pen, text, width, &height);
    show(canvas, layout, pen.ink, x, y, pen.size / SET_SIZE);
    return height;
}

double et_canvas_measure(const EtCanvas *canvas, EtPen pen, const char *text, double width) {
    double height = 0;
    g_object_unref(set_paragraph(canvas, pen, text, width, &height));
    return height;
}

bool et_canvas_can_show(const EtCanvas *canvas, EtPen pen, const char *text) {
    if (text == NULL || g_str_is_ascii(text)) {
        return text != NULL;
    }
    g_autoptr(PangoLayout) layout = set_text(canvas, pen, text);
    return pango_layout_get_unknown_glyphs_count(layout) == 0;
}

double et_canvas_logo(const EtCanvas *canvas, PangoAlignment align, double x, double y,
                      double width, double height) {
    cairo_surface_t *logo = canvas->press->logo;
    if (logo == NULL) {
        return 0;
    }
    double across = cairo_image_surface_get_width(logo);
    double down = cairo_image_surface_get_height(logo);
    double scale = fmin(width / across, height / down);
    cairo_save(canvas->cairo);
    cairo_translate(canvas->cairo, aligned(align, x, width - across * scale),
                    y + (height - down * scale) / 2);
    cairo_scale(canvas->cairo, scale, scale);
    cairo_set_source_surface(canvas->cairo, logo, 0, 0);
    cairo_paint(canvas->cairo);
    cairo_restore(canvas->cairo);
    return across * scale;
}
