/* One ruling, done to the rows of a file. */
#ifndef ET_SCORE_AMEND_APPLY_H
#define ET_SCORE_AMEND_APPLY_H

#include "score/amend/rows.h"

/* Whether it mends a row of this file. */
bool et_ruling_mends_file(const EtRuling *ruling, const EtFile *file);
/* For such a ruling, which must outlive the rows. Returns NULL, or why it changed nothing. */
const char *et_log_rows_apply(EtLogRows *rows, const EtRuling *ruling);

#endif
