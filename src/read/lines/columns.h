/* Which column each field of a typed line belongs in, where spaces leave an empty one unmarked. */
#ifndef ET_READ_LINES_COLUMNS_H
#define ET_READ_LINES_COLUMNS_H

#include "read/lines/fields.h"

enum { ET_NO_COLUMN = -1 };

/* Keeps the fields in order, and puts each where it fits best by what it is and, in a
 * fixed layout, by where it stands. */
void et_line_columns(const EtLineFields *line, const EtLineFields *columns,
                     int column_of[ET_MOST_LINE_FIELDS]);

#endif
