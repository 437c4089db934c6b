/* Our own Excel log has a hidden sheet of lists for its formulas. Searching it for QSOs would cost
 * more than all the rest. */
#ifndef ET_READ_OWN_LISTS_H
#define ET_READ_OWN_LISTS_H

#include "sheet/sheet.h"

/* Takes that sheet from the workbook, unless something was typed into it that may be a QSO. */
void et_drop_own_lists(EtWorkbook *workbook);

#endif
