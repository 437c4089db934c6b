/* The server's parts, as the loop in server.c and the requests in exchange.c share them. */
#ifndef ET_SERVER_SERVER_H
#define ET_SERVER_SERVER_H

#include "server/guard.h"
#include "server/peers.h"
#include "server/rate.h"
#include "server/storage.h"
#include "server/workers.h"

struct EtServer {
    const EtWebOptions *options;
    char *address;
    struct MHD_Daemon *daemon;
    int signals;
    EtGuard *guard;
    EtRate *uploads, *requests;
    EtStorage *storage;
    EtPeers *peers;
    EtWorkers *workers;
};

/* libmicrohttpd's callbacks; `server` is the EtServer. */
enum MHD_Result et_exchange_advance(void *server, struct MHD_Connection *connection,
                                    const char *path, const char *method, const char *version,
                                    const char *data, size_t *size, void **state);
void et_exchange_end(void *server, struct MHD_Connection *connection, void **state,
                     enum MHD_RequestTerminationCode why);

#endif
