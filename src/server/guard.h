/* Who is asking, and from where. */
#ifndef ET_SERVER_GUARD_H
#define ET_SERVER_GUARD_H

#include "pages/options.h"
#include "server/secrets.h"

#include <microhttpd.h>

typedef struct {
    const EtWebOptions *options;
    EtSecrets secrets;
    char *cookie; /* its name: cookies do not tell one port from another */
    GUri *url;    /* the public address, or NULL */
} EtGuard;

/* Fails on a public address that is none. */
EtGuard *et_guard_new(const EtWebOptions *options, EtSecrets secrets, int port, GError **error);
void et_guard_free(EtGuard *guard);

/* False for a host name that is not ours, which is how DNS rebinding arrives. */
bool et_guard_knows_host(const EtGuard *guard, struct MHD_Connection *connection);
/* False if the browser says that another site's page made the request. */
bool et_guard_same_origin(const EtGuard *guard, struct MHD_Connection *connection);
bool et_guard_is_manager(const EtGuard *guard, struct MHD_Connection *connection);
/* The Set-Cookie value that makes a browser the manager's. */
char *et_guard_cookie(const EtGuard *guard);
/* The IPv4 address or the IPv6 /64 network that the limits count by. */
char *et_guard_client(const EtGuard *guard, struct MHD_Connection *connection);

static inline const char *et_header(struct MHD_Connection *connection, const char *name) {
    return MHD_lookup_connection_value(connection, MHD_HEADER_KIND, name);
}

#endif
