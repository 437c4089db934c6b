/* What an operator's log is made of: its files, their rows, and the QSOs typed. */
#ifndef ET_PAGES_OPERATOR_SOURCES_H
#define ET_PAGES_OPERATOR_SOURCES_H

#include "pages/operator/checked.h"

/* "check?draft=...&" */
char *et_check_address(const EtRequest *request);

/* A link to the editor of the first row with a question, if there is one. */
void et_sources_first_fault(GString *html, const EtRequest *request, const EtCheck *check);
/* A button that removes each file which cannot be read. */
void et_sources_unreadable(GString *html, const EtRequest *request, const EtCheck *check);
/* The editor's table for each file. */
void et_sources_rows(GString *html, const EtRequest *request, const EtCheck *check);
/* The forms that add, replace and remove files, and clear the work. */
void et_sources_files(GString *html, const EtRequest *request, const EtCheck *check);
/* A box to paste lines into. `unread`, which may be NULL, were pasted and could not be read. */
void et_sources_paste(GString *html, const EtRequest *request, const EtUpload *unread);

#endif
