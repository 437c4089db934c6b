/* What is costly to set up and serves many PDFs: the fonts, the logo and the signer. */
#ifndef ET_WRITE_PDF_PRESS_H
#define ET_WRITE_PDF_PRESS_H

#include "emetrophy/base.h"

typedef struct EtPress EtPress;

/* `logo`, a PNG, and `signer` may be NULL. Fails for a bad logo, which it calls `logo_name`. */
EtPress *et_press_new(GBytes *logo, const char *logo_name, const char *signer, GError **error);
void et_press_free(EtPress *press);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtPress, et_press_free)

#endif
