/* The manager's pages for one session, and the results that the manager publishes. */
#ifndef ET_PAGES_MANAGER_PAGES_H
#define ET_PAGES_MANAGER_PAGES_H

#include "pages/request.h"

extern const EtRoute et_manager_routes[];

/* start.c */
EtReply *et_page_locked(const EtRequest *request, bool wrong_key);
EtReply *et_page_entered(const EtRequest *request);
EtReply *et_page_no_session(const EtRequest *request, const GError *why);
EtReply *et_page_sessions(const EtRequest *request);
EtReply *et_page_init(const EtRequest *request);
/* desk.c */
EtReply *et_page_desk(const EtRequest *request);
/* entries.c */
EtReply *et_page_entries(const EtRequest *request);
EtReply *et_page_entry(const EtRequest *request);
EtReply *et_page_original(const EtRequest *request);
/* mending.c */
/* The entry's rows, under their heading. */
void et_mending_entry(GString *html, const EtRequest *request, const EtEntry *entry);
/* All rows of a file, whether or not it makes an entry. */
EtReply *et_page_log(const EtRequest *request);
/* Takes the editor's forms. */
EtReply *et_page_mend(const EtRequest *request);
/* findings.c */
EtReply *et_page_findings(const EtRequest *request);
/* rulings.c */
EtReply *et_page_rulings(const EtRequest *request);
EtReply *et_page_ruling_form(const EtRequest *request);
EtReply *et_page_rule(const EtRequest *request);
/* The rulings that can be made about the entry, and those in force. */
void et_entry_rulings(GString *html, const EtRequest *request, const EtEntry *entry);
/* operators_page.c */
EtReply *et_page_for_operators(const EtRequest *request);
EtReply *et_page_operators_file(const EtRequest *request);
/* publishing.c */
EtReply *et_page_publishing(const EtRequest *request);
EtReply *et_page_publish(const EtRequest *request);
EtReply *et_page_letterhead(const EtRequest *request);
/* files.c */
EtReply *et_page_results_file(const EtRequest *request);
EtReply *et_page_trophy_file(const EtRequest *request);

#endif
