/* What other rules would do to results. */
#ifndef ET_SESSION_HOME_RULES_EFFECTS_H
#define ET_SESSION_HOME_RULES_EFFECTS_H

#include "write/stations.h"

typedef struct {
    const char *call;
    EtTableRow before, after; /* all NULL where it has no row */
} EtRowChange;

/* Of EtRowChange, from two lists of EtTable: each row whose table, score, rank or prize is not the
 * same, and each that is only in one. */
GArray *et_row_changes(const GPtrArray *before, const GPtrArray *after);
/* Of const EtMessage: the questions of `after` that `before` does not ask. */
GPtrArray *et_new_questions(const EtResults *before, const EtResults *after);

#endif
