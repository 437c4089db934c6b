/* What the first page has, with a server or without. */
#ifndef ET_PAGES_OPERATOR_HOME_H
#define ET_PAGES_OPERATOR_HOME_H

#include "pages/request.h"

/* The dates, and the ways to start. `promise` says where the log goes. It leaves a <div> of cards
 * open. */
void et_home_start(GString *html, const EtRequest *request, const char *promise);
/* Opens a <section>. */
void et_home_card(GString *html, const char *title, const char *text);

EtReply *et_page_template(const EtRequest *request);

#endif
