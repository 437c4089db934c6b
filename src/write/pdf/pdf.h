/* The PDFs: the tables for the magazine, and the certificates. */
#ifndef ET_WRITE_PDF_PDF_H
#define ET_WRITE_PDF_PDF_H

#include "write/pdf/press.h"
#include "write/standings.h"

GBytes *et_pdf_tables(EtPress *press, const EtStandings *standings, GError **error);
GBytes *et_pdf_certificate(EtPress *press, const EtStandings *standings, const EtStation *station,
                           GError **error);

#endif
