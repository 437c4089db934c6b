#include "os/sockets.h"

#include <errno.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

EtSocket et_socket_listen(GInetAddress *address, int *port) {
    g_autoptr(GSocketAddress) wanted = g_inet_socket_address_new(address, (guint16)*port);
    union {
        struct sockaddr any;
        struct sockaddr_in ipv4;
        struct sockaddr_in6 ipv6;
    } native = {0};
    g_socket_address_to_native(wanted, &native, sizeof native, NULL);
    socklen_t size = (socklen_t)g_socket_address_get_native_size(wanted);
    int listener = socket(native.any.sa_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (listener < 0) {
        return ET_NO_SOCKET;
    }
    if (setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) != 0 ||
        bind(listener, &native.any, size) != 0 || listen(listener, SOMAXCONN) != 0 ||
        getsockname(listener, &native.any, &size) != 0) {
        int fault = errno;
        close(listener);
        errno = fault;
        return ET_NO_SOCKET;
    }
    *port = ntohs(native.any.sa_family == AF_INET ? native.ipv4.sin_port : native.ipv6.sin6_port);
    return listener;
}

void et_socket_close(EtSocket socket) { close((int)socket); }

void et_socket_hang_up(EtSocket socket) { shutdown((int)socket, SHUT_RDWR); }

GSocket *et_socket_share(EtSocket socket) {
    int copy = fcntl((int)socket, F_DUPFD_CLOEXEC, 0);
    return copy >= 0 ? g_socket_new_from_fd(copy, NULL) : NULL;
}

unsigned et_most_sockets(void) {
    struct rlimit files = {.rlim_cur = RLIM_INFINITY};
    getrlimit(RLIMIT_NOFILE, &files);
    return (unsigned)MIN(files.rlim_cur, G_MAXINT);
}
