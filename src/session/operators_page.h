/* The operators' page: one HTML file with a session, its rules, and the engine that checks a log
 * inside the browser. See docs/page.md. */
#ifndef ET_SESSION_OPERATORS_PAGE_H
#define ET_SESSION_OPERATORS_PAGE_H

#include "emetrophy/session.h"

/* For one answer of the engine. mk/webassembly.mk sets the memory. */
enum { ET_PAGE_SECONDS = 20, ET_PAGE_MB = 512 };

/* For the session that `choice` names, else that of `dir`, which may be NULL. An `address` for the
 * logs takes the place of the session's own. Fails if the program was built without the engine. */
GBytes *et_operators_page(const char *dir, const EtChoice *choice, const char *address,
                          GError **error);

#endif
