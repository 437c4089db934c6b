/* A mail's own text. */
#ifndef ET_UNPACK_BODY_H
#define ET_UNPACK_BODY_H

#include "unpack/members.h"

/* Plain UTF-8, whichever form it came in. */
char *et_body_text(GBytes *body);
/* The same without the lines that say who wrote an earlier mail, and when: they look like QSOs.
 * Unless `with_quotes`, that earlier mail goes too. */
GBytes *et_body_own_text(GBytes *body, bool with_quotes);

#endif
