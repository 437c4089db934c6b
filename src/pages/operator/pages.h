/* The pages that anyone may see on a server. */
#ifndef ET_PAGES_OPERATOR_PAGES_H
#define ET_PAGES_OPERATOR_PAGES_H

#include "pages/request.h"

extern const EtRoute et_operator_routes[];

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
