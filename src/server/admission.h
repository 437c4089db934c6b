/* Whether a request may go on. Each function gives the refusal, or NULL. */
#ifndef ET_SERVER_ADMISSION_H
#define ET_SERVER_ADMISSION_H

#include "pages/request.h"
#include "server/parts.h"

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

#endif
