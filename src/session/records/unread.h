/* Files that are no readable log, and yet no question. */
#ifndef ET_SESSION_RECORDS_UNREAD_H
#define ET_SESSION_RECORDS_UNREAD_H

#include "session/records/arrivals.h"

/* Among `files`, of EtFile, turns the question about a file that has been typed in, or about a
 * photo beside a log, into a remark. `arrivals` may be NULL. Doing it again changes nothing. */
void et_settle_unread(const GPtrArray *files, const EtArrivals *arrivals);
/* Whether it is no readable log, and somebody has to look at it. */
bool et_file_is_unsettled(const EtFile *file);

#endif
