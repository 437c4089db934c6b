#include "server/peers.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

enum { LEAST_BYTES_PER_SECOND = 4000, MOST_LINGERING = 32 };

struct EtPeer {
    EtPeers *all;
    int socket;
    int64_t deadline;
    bool lingers, hung_up;
};

struct EtPeers {
    unsigned most;
    GTimeSpan patience;
    GPtrArray *open;      /* of EtPeer, less those hung up on */
    GPtrArray *lingering; /* of EtPeer, whose sockets are ours to close */
};

static void close_lingering(gpointer data) {
    EtPeer *peer = data;
    close(peer->socket);
    g_free(peer);
}

EtPeers *et_peers_new(unsigned most, int patience_seconds) {
    EtPeers *peers = g_new(EtPeers, 1);
    *peers = (EtPeers){.most = most,
                       .patience = patience_seconds * G_TIME_SPAN_SECOND,
                       .open = g_ptr_array_new(),
                       .lingering = g_ptr_array_new_with_free_func(close_lingering)};
    return peers;
}

void et_peers_free(EtPeers *peers) {
    g_ptr_array_unref(peers->open);
    g_ptr_array_unref(peers->lingering);
    g_free(peers);
}

/* libmicrohttpd then finds the socket dead, and closes it. */
static void hang_up(EtPeer *peer) {
    shutdown(peer->socket, SHUT_RDWR);
    peer->hung_up = true;
    g_ptr_array_remove_fast(peer->all->open, peer);
}

EtPeer *et_peers_add(EtPeers *peers, int socket) {
    EtPeer *added = g_new(EtPeer, 1);
    *added = (EtPeer){.all = peers, .socket = socket};
    et_peer_await(added, 0);
    g_ptr_array_add(peers->open, added);
    if (peers->open->len > peers->most) {
        EtPeer *slowest = added;
        for (guint i = 0; i < peers->open->len; i++) {
            EtPeer *peer = peers->open->pdata[i];
            slowest = peer->deadline < slowest->deadline ? peer : slowest;
        }
        hang_up(slowest);
    }
    return added;
}

void et_peer_remove(EtPeer *peer) {
    EtPeers *peers = peer->all;
    g_ptr_array_remove_fast(peers->open, peer);
    peer->socket = peer->lingers && !peer->hung_up ? fcntl(peer->socket, F_DUPFD_CLOEXEC, 0) : -1;
    if (peer->socket < 0) {
        g_free(peer);
        return;
    }
    if (peers->lingering->len == MOST_LINGERING) {
        g_ptr_array_remove_index(peers->lingering, 0);
    }
    et_peer_await(peer, 0);
    g_ptr_array_add(peers->lingering, peer);
}

void et_peer_await(EtPeer *peer, size_t bytes) {
    peer->deadline = g_get_monotonic_time() + peer->all->patience;
    et_peer_received(peer, bytes);
}

void et_peer_received(EtPeer *peer, size_t bytes) {
    peer->deadline += (int64_t)bytes * G_TIME_SPAN_SECOND / LEAST_BYTES_PER_SECOND;
}

void et_peer_keep(EtPeer *peer) { peer->deadline = INT64_MAX; }

void et_peer_linger(EtPeer *peer) { peer->lingers = true; }

void et_peers_watch(const EtPeers *peers, GArray *polls) {
    for (guint i = 0; i < peers->lingering->len; i++) {
        const EtPeer *peer = peers->lingering->pdata[i];
        struct pollfd watched = {.fd = peer->socket, .events = POLLIN};
        g_array_append_val(polls, watched);
    }
}

static bool is_still_sending(const EtPeer *peer) {
    char dropped[64 * 1024];
    ssize_t got = recv(peer->socket, dropped, sizeof dropped, MSG_DONTWAIT);
    return got > 0 || (got < 0 && errno == EAGAIN);
}

void et_peers_tend(EtPeers *peers) {
    int64_t now = g_get_monotonic_time();
    for (guint i = peers->open->len; i-- > 0;) {
        EtPeer *peer = peers->open->pdata[i];
        if (peer->deadline < now) {
            hang_up(peer);
        }
    }
    for (guint i = peers->lingering->len; i-- > 0;) {
        const EtPeer *peer = peers->lingering->pdata[i];
        if (peer->deadline < now || !is_still_sending(peer)) {
            g_ptr_array_remove_index(peers->lingering, i);
        }
    }
}
