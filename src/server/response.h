#ifndef ET_SERVER_RESPONSE_H
#define ET_SERVER_RESPONSE_H

#include "pages/reply.h"

#include <microhttpd.h>

/* A reply for libmicrohttpd, with the headers that every response carries. */
struct MHD_Response *et_response_new(const EtReply *reply);

#endif
