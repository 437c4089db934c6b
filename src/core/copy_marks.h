/* How a clean copy marks what was left open in the logs that it was made from. The marks are the
 * same in every language. */
#ifndef ET_CORE_COPY_MARKS_H
#define ET_CORE_COPY_MARKS_H

/* In a sheet, before the row as it was sent. Cabrillo and ADIF have a tag for it. */
#define ET_COPIED_ROW "UNREADABLE: "
/* In place of such a row, before a question about one that was read. */
#define ET_COPIED_QUESTION "QUESTION: "

#endif
