/* The pages that routes.c leads to. */
#ifndef ET_PAGES_PAGES_H
#define ET_PAGES_PAGES_H

#include "pages/request.h"

/* page_home.c */
EtReply *et_page_home(const EtRequest *request);
EtReply *et_page_template(const EtRequest *request);
/* page_check.c */
EtReply *et_page_to_check(const EtRequest *request);
EtReply *et_page_check(const EtRequest *request);
EtReply *et_page_download(const EtRequest *request);
/* page_receipts.c */
EtReply *et_page_submit(const EtRequest *request);
EtReply *et_page_add(const EtRequest *request);
/* page_logs.c */
EtReply *et_page_logs(const EtRequest *request);
/* page_start.c */
EtReply *et_page_locked(const EtRequest *request, bool wrong_key);
EtReply *et_page_entered(const EtRequest *request);
EtReply *et_page_no_session(const EtRequest *request, const GError *why);
EtReply *et_page_sessions(const EtRequest *request);
EtReply *et_page_init(const EtRequest *request);
/* page_desk.c */
EtReply *et_page_desk(const EtRequest *request);
/* page_entries.c */
EtReply *et_page_entries(const EtRequest *request);
EtReply *et_page_entry(const EtRequest *request);
EtReply *et_page_original(const EtRequest *request);
/* page_findings.c */
EtReply *et_page_findings(const EtRequest *request);
/* page_rulings.c */
EtReply *et_page_rulings(const EtRequest *request);
EtReply *et_page_ruling_form(const EtRequest *request);
EtReply *et_page_rule(const EtRequest *request);
/* The rulings that can be made about the entry, and those in force. */
void et_entry_rulings(GString *html, const EtRequest *request, const EtEntry *entry);
/* page_publishing.c */
EtReply *et_page_publishing(const EtRequest *request);
EtReply *et_page_publish(const EtRequest *request);
EtReply *et_page_letterhead(const EtRequest *request);
/* page_files.c */
EtReply *et_page_results_file(const EtRequest *request);
EtReply *et_page_trophy_file(const EtRequest *request);

#endif
