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
    /* Atomic: */
    int stop_requests;
    int unanswered; /* requests that were given to a lane */
    GMutex lock;    /* of the rest */
    EtRate *uploads, *requests;
    EtStorage *storage;
    EtPeers *peers;
} EtServer;

/* exchange.c: libmicrohttpd's callbacks; `server` is the EtServer. */
enum MHD_Result et_exchange_advance(void *server, struct MHD_Connection *connection,
                                    const char *path, const char *method, const char *version,
                                    const char *data, size_t *size, void **state);
void et_exchange_end(void *its_server, struct MHD_Connection *connection, void **state,
                     enum MHD_RequestTerminationCode why);

/* admission.c: each function gives the refusal, or NULL. */
typedef struct {
    const char *method;
    const char *client;
    uint64_t length;  /* of the body, as declared */
    bool chunked;     /* the length is not declared */
    bool with_files;  /* the body is of the kind that carries files */
    unsigned *wait_s; /* set to the seconds after which a refused client may try again */
} EtArrival;

/* By its headers alone. Sets `request->token` for the manager. */
EtReply *et_admit_headers(EtServer *server, struct MHD_Connection *connection, EtRequest *request,
                          const EtArrival *arrival);
/* Once its whole form is there. */
EtReply *et_admit_form(const EtServer *server, const EtRequest *request);
EtReply *et_refuse_full(const EtRequest *request);

/* response.c: a reply for libmicrohttpd, with the headers that every response carries. */
struct MHD_Response *et_response_new(const EtReply *reply);

#endif
