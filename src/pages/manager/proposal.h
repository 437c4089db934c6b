/* Rulings in forms: offered to the manager, and read back when one is chosen. */
#ifndef ET_PAGES_MANAGER_PROPOSAL_H
#define ET_PAGES_MANAGER_PROPOSAL_H

#include "pages/request.h"

/* "kind=strike&subject=...": a query for manager/rule, and the value of a "ruling" field. */
char *et_proposal_pack(const EtRuling *ruling);
/* The packed ruling that the form chose, changed by the form's plain fields. NULL if its kind,
 * band, time or mode is none. */
EtRuling *et_proposal_read(const EtForm *form);

/* Opens a form that makes a ruling and comes back to this page, at `anchor`. */
void et_proposal_form(GString *html, const EtRequest *request, const char *classes,
                      const char *anchor);
/* In such a form, a button that makes the ruling as it stands. */
void et_proposal_button(GString *html, const EtRuling *ruling, const char *text);
/* A link to the page on which the ruling can be completed. */
void et_proposal_link(GString *html, const EtRequest *request, const EtRuling *ruling,
                      const char *classes, const char *text);
/* A whole form. */
void et_proposal_withdrawal(GString *html, const EtRequest *request, const EtRuling *ruling,
                            const char *anchor);
/* A word or two for a button, or for the field of its value. */
const char *et_proposal_label(EtRulingKind kind);
/* The field for a ruling's value, with suggestions where the rules have them. */
void et_proposal_value(GString *html, const EtRequest *request, const EtRuling *ruling,
                       const char *name);

/* One of a form's radio buttons, with a field for the value if the ruling lacks it. */
void et_proposal_choice(GString *html, const EtRequest *request, const EtRuling *ruling,
                        const char *text, bool chosen);
/* The reason of a ruling for which the manager gives none. */
char *et_proposal_reason(const char *question);

/* Says which ruling was just made, if any, and offers to withdraw it. */
void et_proposal_outcome(GString *html, const EtRequest *request);

#endif
