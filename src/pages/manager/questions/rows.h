/* The rows that a message is about, each with the way to mend it. */
#ifndef ET_PAGES_MANAGER_QUESTIONS_ROWS_H
#define ET_PAGES_MANAGER_QUESTIONS_ROWS_H

#include "pages/request.h"

/* False if it is about no row of the file, and then adds nothing. A correction comes back to
 * the page at `anchor`. */
bool et_question_rows(GString *html, const EtRequest *request, const EtFile *file,
                      const EtMessage *message, const char *anchor);

#endif
