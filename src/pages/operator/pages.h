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

/* standalone.c */
/* The operator's pages with no server, folder or disk: see EtWebOptions.standalone.
 *
 * Their host keeps one draft. For a route with ET_ROUTE_DRAFT it joins a posted form to it with
 * et_draft_join() and keeps the outcome; any other request inherits it with et_form_inherit(). */
extern const EtRoute et_standalone_routes[];

#endif
