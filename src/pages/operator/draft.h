/* An operator's work in progress is one form: the files, the station's details, and the edits of
 * rows. Whoever keeps it between requests joins each posted form to it, and the pages replay it. */
#ifndef ET_PAGES_OPERATOR_DRAFT_H
#define ET_PAGES_OPERATOR_DRAFT_H

#include "pages/form.h"

/* The name of the file that pasted lines become. */
#define ET_PASTED_NAME "pasted.txt"

/* Makes `posted` the whole draft, to be kept in place of `earlier`, which may be NULL. It looks
 * into no file. These fields, and those of the row editor, are acted on and not kept:
 *
 * - "files": if "add", the posted files join the earlier ones; if "update", they also replace those
 *   of their names. Otherwise they replace those, or else all.
 * - "text": pasted lines, which become one more file.
 * - "remove": the name of a file.
 * - "clear": forgets everything.
 *
 * False if there are too many edits. */
bool et_draft_join(EtForm *posted, const EtForm *earlier);

/* Whether there is nothing to check: no file, and no log was started with "start". */
bool et_draft_is_empty(const EtForm *draft);
/* Of EtForm: the editor's forms as they were posted, each with its "number". */
GPtrArray *et_draft_edits(const EtForm *draft);

#endif
