/* The rules page: its form, what a change would do, and the way back. */
#ifndef ET_PAGES_HOME_RULES_PAGES_H
#define ET_PAGES_HOME_RULES_PAGES_H

#include "pages/request.h"

/* form.c */
EtReply *et_page_rules(const EtRequest *request);

/* preview.c */
/* Saves the rule file `rules` if the form says so; else shows what it would change, with a button
 * that sends the same form to `action` again. `remark` may be NULL. */
EtReply *et_page_offer_rules(const EtRequest *request, GBytes *rules, const char *action,
                             const char *remark);

/* history.c */
/* What tells the rules that a form was made from. */
char *et_rules_digest(const EtRequest *request);
EtReply *et_page_other_rules(const EtRequest *request);
EtReply *et_page_damaged_rules(const EtRequest *request, const GError *fault);
/* What was just saved, with a way to undo it; and a choice, if the year has unlike rules. */
void et_rules_notices(GString *html, const EtRequest *request);
void et_rules_history(GString *html, const EtRequest *request);

#endif
