/* Apart from press.h, so that only those who draw need Cairo. */
#ifndef ET_WRITE_PDF_PRESS_PARTS_H
#define ET_WRITE_PDF_PRESS_PARTS_H

#include <pango/pangocairo.h>

struct EtPress {
    cairo_surface_t *logo; /* may be NULL, like the signer */
    char *signer;
    PangoContext *fonts; /* NULL until the first PDF */
};

#endif
