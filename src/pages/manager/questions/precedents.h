/* Antennas that were settled in the manager's other sessions. */
#ifndef ET_PAGES_MANAGER_QUESTIONS_PRECEDENTS_H
#define ET_PAGES_MANAGER_QUESTIONS_PRECEDENTS_H

#include "pages/request.h"

/* Of EtRuling: those of the home's other sessions, or of the Trophy's other, the latest first. In
 * each, `was` is the text that it settled, and `reason` names its station and session. */
GPtrArray *et_precedents_load(const EtWebOptions *options);
/* A proposal to rule the entry's antenna as its text was ruled before, or NULL. */
EtRuling *et_precedent_for(const GPtrArray *precedents, const EtEntry *entry);

#endif
