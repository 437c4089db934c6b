/* One PDF being drawn. Lengths are in points, from the top left corner of the page. */
#ifndef ET_WRITE_PDF_CANVAS_H
#define ET_WRITE_PDF_CANVAS_H

#include "write/pdf/pdf.h"

#include <pango/pangocairo.h>

#define ET_A4_SHORT 595.28
#define ET_A4_LONG 841.89

/* The colours of data/style.css. */
typedef enum {
    ET_INK_TEXT = 0x1D2533,
    ET_INK_NIGHT = 0x14233C,
    ET_INK_MUTED = 0x5B6575,
    ET_INK_LINE = 0xD9D6CB,
    ET_INK_GOLD = 0x82600F,
    ET_INK_BRASS = 0xC9A545,
    ET_INK_MOON = 0xE9D49A,
    ET_INK_PALE_GOLD = 0xFAF3DD,
    ET_INK_ALERT = 0xA12D22,
    ET_INK_WHITE = 0xFFFFFF,
} EtInk;

typedef enum { ET_FACE_SANS, ET_FACE_SANS_BOLD, ET_FACE_SERIF, ET_FACE_SERIF_BOLD } EtFace;

typedef struct {
    EtFace face;
    double size;
    EtInk ink;
    PangoAlignment align;
    double tracking; /* added between letters */
} EtPen;

struct EtPress {
    cairo_surface_t *logo; /* may be NULL, like the signer */
    char *signer;
    PangoContext *fonts; /* NULL until the first PDF */
};

typedef struct {
    EtPress *press;
    cairo_t *cairo;
    GByteArray *bytes;
} EtCanvas;

EtCanvas et_canvas_open(EtPress *press, const EtStandings *standings, const char *subject,
                        double width, double height);
/* Ends the last page and frees the canvas. */
GBytes *et_canvas_close(EtCanvas *canvas, GError **error);

void et_canvas_ink(const EtCanvas *canvas, EtInk ink, double opacity);
/* These use up Cairo's path. */
void et_canvas_fill(const EtCanvas *canvas, EtInk ink, double opacity);
void et_canvas_stroke(const EtCanvas *canvas, EtInk ink, double thickness, double opacity);
void et_canvas_rule(const EtCanvas *canvas, EtInk ink, double thickness, double x, double y,
                    double width);
/* One line on the baseline `y`, aligned within `width`. If it is too long it shrinks, and past a
 * point is cut short. Returns the width taken. NULL draws nothing. */
double et_canvas_line(const EtCanvas *canvas, EtPen pen, const char *text, double x, double y,
                      double width);
/* Wrapped text with its top at `y`. Both return its height. */
double et_canvas_paragraph(const EtCanvas *canvas, EtPen pen, const char *text, double x, double y,
                           double width);
double et_canvas_measure(const EtCanvas *canvas, EtPen pen, const char *text, double width);
/* False where no installed font has the letters, which would print as boxes. */
bool et_canvas_can_show(const EtCanvas *canvas, EtPen pen, const char *text);
/* The logo, if any, fitted to a box. Returns the width taken. */
double et_canvas_logo(const EtCanvas *canvas, PangoAlignment align, double x, double y,
                      double width, double height);

/* The certificate's picture: signals by way of the Moon, or of the ionosphere. */
enum { ET_SKY_WIDTH = 240 };
void et_canvas_sky(const EtCanvas *canvas, bool by_moon, double x, double y, double height);

#endif
