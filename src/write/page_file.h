/* The one HTML file of the operators' page. */
#ifndef ET_WRITE_PAGE_FILE_H
#define ET_WRITE_PAGE_FILE_H

#include "emetrophy/rules.h"

/* `session` is the JSON that the engine opens, and `seconds` its time for one answer. */
GBytes *et_page_file(const EtContest *contest, const char *session, GBytes *engine,
                     unsigned seconds);

#endif
