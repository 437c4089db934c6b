#include "os/sockets.h"

#include "os/windows/system.h"

#include <ws2tcpip.h>

/* libmicrohttpd's select() takes 2048 on Windows. */
enum { MOST_SOCKETS = 2048, SOCKET_FLAGS = WSA_FLAG_OVERLAPPED | WSA_FLAG_NO_HANDLE_INHERIT };

/* Without SO_REUSEADDR, which here would let two programs listen on one port. */
EtSocket et_socket_listen(GInetAddress *address, int *port) {
    WSAStartup(MAKEWORD(2, 2), &(WSADATA){0});
    g_autoptr(GSocketAddress) wanted = g_inet_socket_address_new(address, (guint16)*port);
    SOCKADDR_STORAGE native = {0};
    g_socket_address_to_native(wanted, &native, sizeof native, NULL);
    int size = (int)g_socket_address_get_native_size(wanted);
    SOCKET listener = WSASocketW(native.ss_family, SOCK_STREAM, 0, NULL, 0, SOCKET_FLAGS);
    if (listener != INVALID_SOCKET && native.ss_family == AF_INET6) {
        setsockopt(listener, IPPROTO_IPV6, IPV6_V6ONLY, (const char *)&(DWORD){0}, sizeof(DWORD));
    }
    if (listener == INVALID_SOCKET || ioctlsocket(listener, (long)FIONBIO, &(u_long){1}) != 0 ||
        bind(listener, (SOCKADDR *)&native, size) != 0 || listen(listener, SOMAXCONN) != 0 ||
        getsockname(listener, (SOCKADDR *)&native, &size) != 0) {
        et_windows_failed((DWORD)WSAGetLastError());
        closesocket(listener);
        return ET_NO_SOCKET;
    }
    *port = ntohs(SS_PORT(&native));
    return (EtSocket)listener;
}

void et_socket_close(EtSocket socket) { closesocket((SOCKET)socket); }

void et_socket_hang_up(EtSocket socket) { shutdown((SOCKET)socket, SD_BOTH); }

GSocket *et_socket_share(EtSocket socket) {
    WSAPROTOCOL_INFOW shared;
    if (WSADuplicateSocketW((SOCKET)socket, GetCurrentProcessId(), &shared) != 0) {
        return NULL;
    }
    SOCKET copy = WSASocketW(FROM_PROTOCOL_INFO, FROM_PROTOCOL_INFO, FROM_PROTOCOL_INFO, &shared, 0,
                             SOCKET_FLAGS);
    return copy != INVALID_SOCKET ? g_socket_new_from_fd((int)copy, NULL) : NULL;
}

unsigned et_most_sockets(void) { return MOST_SOCKETS; }
