/* QSOs typed as lines with spaces between their fields, in a mail, a document or one column of a
 * sheet, become a table like any other. */
#ifndef ET_READ_LINES_LINES_H
#define ET_READ_LINES_LINES_H

#include "sheet/sheet.h"

/* Splits each row that is one such line, and its titles, into cells. */
void et_split_typed_lines(EtWorkbook *workbook);

typedef struct {
    size_t all;
    size_t with_spaces_alone; /* and none of the separators of a CSV file */
} EtTypedLines;

EtTypedLines et_count_typed_lines(const char *text);

#endif
