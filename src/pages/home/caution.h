#ifndef ET_PAGES_HOME_CAUTION_H
#define ET_PAGES_HOME_CAUTION_H

#include "pages/request.h"

/* Puts on top of a manager's page what must not be missed about its year: that the sessions' rules
 * differ, or that the logs are made up. */
void et_year_caution(const EtRequest *request, EtReply *reply, bool is_sample);

#endif
