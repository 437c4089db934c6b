/* The pages that anyone may see. */
#ifndef ET_PAGES_OPERATOR_PAGES_H
#define ET_PAGES_OPERATOR_PAGES_H

#include "pages/request.h"

extern const EtRoute et_operator_routes[];

/* home.c */
EtReply *et_page_home(const EtRequest *request);
EtReply *et_page_template(const EtRequest *request);
/* check.c */
EtReply *et_page_to_check(const EtRequest *request);
EtReply *et_page_check(const EtRequest *request);
EtReply *et_page_download(const EtRequest *request);
/* receipts.c */
EtReply *et_page_try_submitting(const EtRequest *request);
EtReply *et_page_submit(const EtRequest *request);
EtReply *et_page_add(const EtRequest *request);
/* logs.c */
EtReply *et_page_logs(const EtRequest *request);

#endif
