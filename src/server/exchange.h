/* One request, from its headers to its reply. Nothing here looks into an uploaded file. */
#ifndef ET_SERVER_EXCHANGE_H
#define ET_SERVER_EXCHANGE_H

#include "server/parts.h"

/* libmicrohttpd's callbacks; `server` is the EtServer. */
enum MHD_Result et_exchange_advance(void *server, struct MHD_Connection *connection,
                                    const char *path, const char *method, const char *version,
                                    const char *data, size_t *size, void **state);
void et_exchange_end(void *its_server, struct MHD_Connection *connection, void **state,
                     enum MHD_RequestTerminationCode why);

#endif
