/* Questions and remarks as the manager sees them. */
#ifndef ET_PAGES_MANAGER_QUESTIONS_CARDS_H
#define ET_PAGES_MANAGER_QUESTIONS_CARDS_H

#include "pages/request.h"

/* The questions that have remedies, each with the choice among them. */
void et_question_cards(GString *html, const EtRequest *request, const GPtrArray *messages);
/* The same for the session's messages of this severity, under a heading for each station or sender.
 */
void et_question_cards_by_sender(GString *html, const EtRequest *request, EtSeverity severity);
/* The session's warnings that have no remedy, folded away, as lists under such headings. */
void et_remarks_by_sender(GString *html, const EtRequest *request);

#endif
