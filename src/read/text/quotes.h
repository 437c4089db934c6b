/* A log in a forwarded or answered mail has "> " before its lines. */
#ifndef ET_READ_TEXT_QUOTES_H
#define ET_READ_TEXT_QUOTES_H

#include "emetrophy/log.h"
#include "read/decode.h"

/* Takes those marks out. Gives a flag for each line, set if it had one; NULL if none had. */
GByteArray *et_unquote(EtText *text);
/* QSOs both inside and outside the quotation may be an old log and its correction. */
void et_ask_about_quoted_qsos(EtFile *file, const GByteArray *quoted);

#endif
