/* The home's own pages, and those of a session that are about its whole year. */
#ifndef ET_PAGES_HOME_PAGES_H
#define ET_PAGES_HOME_PAGES_H

#include "pages/request.h"

extern const EtRoute et_home_routes[];
/* Among a session's pages, also under `serve`. */
extern const EtRoute et_year_routes[];

/* list.c */
EtReply *et_page_years(const EtRequest *request);
/* years.c */
EtReply *et_page_publish_trophy(const EtRequest *request);
EtReply *et_page_set_aside(const EtRequest *request);
/* starting.c: each shows its form, or takes it */
EtReply *et_page_start_year(const EtRequest *request);
EtReply *et_page_start_other_session(const EtRequest *request);
EtReply *et_page_start_contest(const EtRequest *request);
EtReply *et_page_start_sample(const EtRequest *request);
/* backups.c */
EtReply *et_page_backups(const EtRequest *request);
EtReply *et_page_home_backup(const EtRequest *request);
EtReply *et_page_session_backup(const EtRequest *request);
EtReply *et_page_restore(const EtRequest *request);
/* guide.c */
EtReply *et_page_guide(const EtRequest *request);
/* dates.c */
EtReply *et_page_dates(const EtRequest *request);
/* caution.c */
/* Puts on top of a manager's page what must not be missed about its year: that the sessions' rules
 * differ, or that the logs are made up. */
void et_year_caution(const EtRequest *request, EtReply *reply, bool is_sample);

#endif
