/* The parts of the log workbook. */
#ifndef ET_WRITE_LOG_TEMPLATE_PARTS_H
#define ET_WRITE_LOG_TEMPLATE_PARTS_H

#include "write/log/layout.h"

/* template_fields.c and template_qsos.c */
void et_template_fields(const EtBandSheet *page);
void et_template_qsos(const EtBandSheet *page);

/* template_lists.c */
void et_template_lists(EtXlsx *book, const EtContest *contest);
const char *et_outcome_text(EtRowOutcome outcome);
/* The mode in words that the sheet's formulas know. */
const char *et_template_mode(const EtScoredQso *qso);

#endif
