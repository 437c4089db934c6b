/* The pages that anyone may see. */
#ifndef ET_PAGES_OPERATOR_PAGES_H
#define ET_PAGES_OPERATOR_PAGES_H

#include "pages/request.h"

extern const EtRoute et_operator_routes[];

/* home.c */
/* The dates, and the ways to start. `promise` says where the log goes. It leaves a <div> of cards
 * open. */
void et_home_start(GString *html, const EtRequest *request, const char *promise);
/* Opens a <section>. */
void et_home_card(GString *html, const char *title, const char *text);
EtReply *et_page_template(const EtRequest *request);
/* served.c */
EtReply *et_page_home(const EtRequest *request);
EtReply *et_page_check(const EtRequest *request);
/* receipts.c */
EtReply *et_page_try_submitting(const EtRequest *request);
EtReply *et_page_submit(const EtRequest *request);
EtReply *et_page_add(const EtRequest *request);
/* logs.c */
EtReply *et_page_logs(const EtRequest *request);

#endif
