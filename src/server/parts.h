/* The server's parts. libmicrohttpd's thread takes the requests, a lane's thread waits for each
 * page, and the main thread keeps the time. */
#ifndef ET_SERVER_PARTS_H
#define ET_SERVER_PARTS_H

#include "server/guard.h"
#include "server/lanes.h"
#include "server/peers.h"
#include "server/rate.h"
#include "server/storage.h"

typedef struct EtServer {
    const EtWebOptions *options;
    int port;
    char *address;
    EtSocket listener; /* until libmicrohttpd has it */
    EtGuard *guard;
    EtLanes *lanes;
    GMutex lock; /* of the rest */
    EtRate *uploads, *requests;
    EtStorage *storage;
    EtPeers *peers;
    unsigned stop_requests;
    unsigned unanswered; /* requests that were given to a lane */
} EtServer;

#endif
