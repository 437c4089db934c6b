/* An operator's work in progress, as the browser keeps it: the draft, and the language chosen. */
#ifndef ET_BROWSER_WORK_H
#define ET_BROWSER_WORK_H

#include "pages/form.h"
#include "session/records/store.h"

/* Adds the "fields" and "files" of a request, or of kept work, which may be NULL. */
void et_form_take_record(EtForm *form, const EtRecord *record);
/* Puts the files of each zip archive in its place. One that does not unpack whole, or holds more
 * than an operator's logs could be, stays for the readers to refuse. */
void et_form_open_archives(EtForm *form);
/* `language` may be NULL. */
char *et_work_text(const EtForm *draft, const char *language);

#endif
