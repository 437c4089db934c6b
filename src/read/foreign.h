/* Files that people send in place of a log. Each function says what the file is and what to send
 * instead, or gives NULL. */
#ifndef ET_READ_FOREIGN_H
#define ET_READ_FOREIGN_H

#include "read/decode.h"

const char *et_foreign_bytes(GBytes *bytes);
/* Text that may hold a log, but wrapped so that we would misread it. */
const char *et_foreign_wrapping(const EtText *text);
/* For text that is in none of the loggers' formats. */
const char *et_foreign_text(const EtText *text);

/* And two kinds of text that are read, but not line by line. */
typedef enum { ET_MARKUP_NONE, ET_MARKUP_HTML, ET_MARKUP_XML } EtMarkup;

EtMarkup et_markup_of(const EtText *text);

#endif
