/* The PDFs: the tables for the magazine, and the certificates. */
#ifndef ET_WRITE_PDF_PDF_H
#define ET_WRITE_PDF_PDF_H

#include "write/standings.h"

/* What is costly to set up and serves many PDFs: the fonts, the logo and the signer. */
typedef struct EtPress EtPress;

/* `logo`, a PNG, and `signer` may be NULL. Fails for a bad logo, which it calls `logo_name`. */
EtPress *et_press_new(GBytes *logo, const char *logo_name, const char *signer, GError **error);
void et_press_free(EtPress *press);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtPress, et_press_free)

GBytes *et_pdf_tables(EtPress *press, const EtStandings *standings, GError **error);
GBytes *et_pdf_certificate(EtPress *press, const EtStandings *standings, const EtStation *station,
                           GError **error);

#endif
