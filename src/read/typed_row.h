/* A row typed into an editor or on the command line. */
#ifndef ET_READ_TYPED_ROW_H
#define ET_READ_TYPED_ROW_H

#include "core/row_fields.h"

/* Takes `typed`, in any notation that a sheet may use, as changes to `present`: the fields that
 * differ go into `changes`, as a ruling has them. `is_new` says that `present` is no QSO yet, so
 * that nothing which scoring needs may be missing. False if `faults` got a sentence for a field. */
bool et_typed_row(const EtRowFields *typed, const EtPartialQso *present, bool is_new,
                  EtPeriod period, EtRowFields *changes, EtRowFields *faults);

#endif
