#include "server/peers.h"

enum { LEAST_BYTES_PER_SECOND = 4000, MOST_LINGERING = 32 };

struct EtPeer {
    EtPeers *all;
    EtSocket socket;
    int64_t deadline;
    bool lingers;
    GSource
        *draining; /* while it lingers: the main loop reads its socket, which closes with this */
};

struct EtPeers {
    unsigned most;
    GTimeSpan patience;
    GPtrArray *open;      /* of EtPeer, less those hung up on */
    GPtrArray *lingering; /* of EtPeer that libmicrohttpd is done with */
};

static void close_lingering(gpointer data) {
    EtPeer *peer = data;
    g_source_destroy(peer->draining);
    g_source_unref(peer->draining);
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
    et_socket_hang_up(peer->socket);
    g_ptr_array_remove_fast(peer->all->open, peer);
}

EtPeer *et_peers_add(EtPeers *peers, EtSocket socket) {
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

static gboolean drain(GSocket *socket, GIOCondition condition G_GNUC_UNUSED,
                      gpointer data G_GNUC_UNUSED) {
    char dropped[64 * 1024];
    g_autoptr(GError) error = NULL;
    return g_socket_receive_with_blocking(socket, dropped, sizeof dropped, FALSE, NULL, &error) >
               0 ||
           g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK);
}

void et_peer_remove(EtPeer *peer) {
    EtPeers *peers = peer->all;
    bool was_open = g_ptr_array_remove_fast(peers->open, peer);
    g_autoptr(GSocket) socket = peer->lingers && was_open ? et_socket_share(peer->socket) : NULL;
    if (socket == NULL) {
        g_free(peer);
        return;
    }
    if (peers->lingering->len == MOST_LINGERING) {
        g_ptr_array_remove_index(peers->lingering, 0);
    }
    et_peer_await(peer, 0);
    peer->draining = g_socket_create_source(socket, G_IO_IN, NULL);
    g_source_set_callback(peer->draining, G_SOURCE_FUNC(drain), NULL, NULL);
    g_source_attach(peer->draining, NULL);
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
        if (peer->deadline < now || g_source_is_destroyed(peer->draining)) {
            g_ptr_array_remove_index(peers->lingering, i);
        }
    }
}
