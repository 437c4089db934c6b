/* What a sender said beside a log, as an arrival's record keeps it. */
#ifndef ET_SESSION_RECORDS_SUPPLIED_H
#define ET_SESSION_RECORDS_SUPPLIED_H

#include "emetrophy/log.h"
#include "session/records/store.h"

/* NULL if nothing was said. */
EtRecord *et_supplied_record(const EtSupplied *supplied);
/* To g_free(). Its texts are the record's. NULL if `record` is. */
EtSupplied *et_supplied_parse(const EtRecord *record);

#endif
