/* After any reader: every line that holds a call must be a QSO, a rejected row, or explained as a
 * detail or a comment by et_file_explain(). Any other that may be a QSO is rejected here. Each
 * rejection also gets its row as it was sent. */
#ifndef ET_READ_ACCOUNT_H
#define ET_READ_ACCOUNT_H

#include "read/reader.h"
#include "sheet/sheet.h"

/* `text` as it was before the reader changed it. */
void et_account_for_text(EtFile *file, const char *text);
void et_account_for_cells(EtFile *file, const EtWorkbook *workbook);

/* Whether it holds a call that is not the sender's, and is no mere sentence about that station. */
bool et_line_may_be_qso(const EtFile *file, const char *line);
/* Tells of a line that is neither a QSO nor a detail, unless it is going to be rejected. */
void et_reader_skip(EtReader *reader, const char *line);

#endif
