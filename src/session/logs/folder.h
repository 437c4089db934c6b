/* All the logs of a session folder. */
#ifndef ET_SESSION_LOGS_FOLDER_H
#define ET_SESSION_LOGS_FOLDER_H

#include "session/logs/batch.h"

/* Reads the logs that were put in the folder by hand, and gives its record of arrivals. */
EtArrivals *et_folder_read_loose(const char *dir, const EtChoice *choice, EtBatch *batch,
                                 GError **error);
/* Reads those received as well, and settles the session. */
EtBatch *et_folder_read(const char *dir, const EtChoice *choice, GError **error);
/* Fails unless there is such a folder. */
bool et_folder_exists(const char *dir, GError **error);

#endif
