/* The logo and the signer, made ready for printing. */
#include "base/i18n.h"
#include "base/text.h"
#include "privacy/addresses.h"
#include "write/pdf/canvas.h"

#include <math.h>
#include <string.h>

enum {
    MOST_LOGO_PIXELS = 6000,
    /* 300 to the inch at the size printed. Each certificate compresses the logo anew. */
    KEPT_WIDTH = 720,
    KEPT_HEIGHT = 240,
};

typedef struct {
    const unsigned char *at;
    size_t left;
} PngStream;

static cairo_status_t read_png(void *closure, unsigned char *into, unsigned length) {
    PngStream *reading = closure;
    if (length > reading->left) {
        return CAIRO_STATUS_READ_ERROR;
    }
    memcpy(into, reading->at, length);
    reading->at += length;
    reading->left -= length;
    return CAIRO_STATUS_SUCCESS;
}

/* By the header, before any memory is spent on it. */
static bool is_too_large(PngStream png) {
    static const char START[] = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR";
    uint32_t sides[2];
    if (png.left < sizeof START + sizeof sides || memcmp(png.at, START, sizeof START - 1) != 0) {
        return false;
    }
    memcpy(sides, png.at + sizeof START - 1, sizeof sides);
    return MAX(GUINT32_FROM_BE(sides[0]), GUINT32_FROM_BE(sides[1])) > MOST_LOGO_PIXELS;
}

/* On white, as the paper is. */
static cairo_surface_t *reduced(cairo_surface_t *image) {
    double width = cairo_image_surface_get_width(image);
    double height = cairo_image_surface_get_height(image);
    double scale = fmin(1, fmin(KEPT_WIDTH / width, KEPT_HEIGHT / height));
    cairo_surface_t *small = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)ceil(width * scale), (int)ceil(height * scale));
    cairo_t *cairo = cairo_create(small);
    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_paint(cairo);
    cairo_scale(cairo, scale, scale);
    cairo_set_source_surface(cairo, image, 0, 0);
    cairo_paint(cairo);
    cairo_destroy(cairo);
    return small;
}

static cairo_surface_t *load_logo(GBytes *bytes, const char *name, GError **error) {
    PngStream png = {0};
    png.at = g_bytes_get_data(bytes, &png.left);
    if (is_too_large(png)) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                    _("the logo %s is too large; make it smaller than %d pixels a side and %d MB"),
                    name, MOST_LOGO_PIXELS, ET_MAX_FILE_BYTES / (1024 * 1024));
        return NULL;
    }
    cairo_surface_t *image = cairo_image_surface_create_from_png_stream(read_png, &png);
    cairo_surface_t *logo =
        cairo_surface_status(image) == CAIRO_STATUS_SUCCESS ? reduced(image) : NULL;
    cairo_surface_destroy(image);
    if (logo == NULL) {
        g_set_error(error, ET_ERROR, ET_ERROR_UNREADABLE,
                    _("the logo %s is not a PNG image, or is damaged; save it again as PNG"), name);
    }
    return logo;
}

EtPress *et_press_new(GBytes *logo, const char *logo_name, const char *signer, GError **error) {
    EtPress press = {0};
    if (logo != NULL) {
        press.logo = load_logo(logo, logo_name, error);
        if (press.logo == NULL) {
            return NULL;
        }
    }
    if (signer != NULL) {
        g_autofree char *tidy = et_text_tidy(signer);
        press.signer = et_public_text(tidy, NULL);
    }
    return g_memdup2(&press, sizeof press);
}

void et_press_free(EtPress *press) {
    g_clear_pointer(&press->logo, cairo_surface_destroy);
    g_clear_object(&press->fonts);
    g_free(press->signer);
    g_free(press);
}
