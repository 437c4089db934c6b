/* A row typed into an editor or on the command line. */
#ifndef ET_READ_TYPED_ROW_H
#define ET_READ_TYPED_ROW_H

#include "core/row_fields.h"

/* Takes `typed`, in any notation that a sheet may use, as changes to `present`, which is NULL for a
 * new row. `is_new` says that it is no QSO yet, so that nothing which scoring needs may be missing.
 * Returns a ruling's value, with the fields that differ, or the call alone if none does. NULL if
 * `faults` got a sentence for a field. */
char *et_typed_row(const EtRowFields *typed, const EtPartialQso *present, bool is_new,
                   EtPeriod period, EtRowFields *faults);

#endif
