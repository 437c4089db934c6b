/* The manager mends a log's rows: each change is a ruling. */
#ifndef ET_PAGES_MANAGER_MENDING_H
#define ET_PAGES_MANAGER_MENDING_H

#include "pages/request.h"

/* The entry's rows, under their heading. */
void et_mending_entry(GString *html, const EtRequest *request, const EtEntry *entry);

/* All rows of a file, whether or not it makes an entry. */
EtReply *et_page_log(const EtRequest *request);
/* Takes the editor's forms. */
EtReply *et_page_mend(const EtRequest *request);

#endif
