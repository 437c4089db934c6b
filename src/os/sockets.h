/* The little that the server does to a socket behind libmicrohttpd's back. */
#ifndef ET_OS_SOCKETS_H
#define ET_OS_SOCKETS_H

#include "emetrophy/base.h"

#include <gio/gio.h>

/* As libmicrohttpd has it. */
typedef intptr_t EtSocket;
enum { ET_NO_SOCKET = -1 };

/* No child inherits it. A `port` of 0 becomes the one that was free. Fails with errno set. */
EtSocket et_socket_listen(GInetAddress *address, int *port);
void et_socket_close(EtSocket socket);
/* Ends the connection. The socket stays its owner's to close. */
void et_socket_hang_up(EtSocket socket);
/* A second hold on the connection, which outlasts the closing of the first. NULL on failure. */
GSocket *et_socket_share(EtSocket socket);
/* How many sockets and files may be open at once. */
unsigned et_most_sockets(void);

#endif
