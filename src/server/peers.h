/* The open connections, each with a deadline, so that slow or idle clients hold nobody up. */
#ifndef ET_SERVER_PEERS_H
#define ET_SERVER_PEERS_H

#include "os/sockets.h"

typedef struct EtPeers EtPeers;
typedef struct EtPeer EtPeer;

/* With more than `most` connections, the one nearest its deadline is hung up on. */
EtPeers *et_peers_new(unsigned most, int patience_seconds);
void et_peers_free(EtPeers *peers);

EtPeer *et_peers_add(EtPeers *peers, EtSocket socket);
/* Before its socket is closed. */
void et_peer_remove(EtPeer *peer);

/* It is the client's turn, to send a request or to take an answer of so many bytes. */
void et_peer_await(EtPeer *peer, size_t bytes);
/* Bytes received earn it more time. */
void et_peer_received(EtPeer *peer, size_t bytes);
/* It is our turn: no deadline. */
void et_peer_keep(EtPeer *peer);
/* It is refused while still sending. Closing on unread data would reset the connection and lose
 * the refusal, so what it sends is read and dropped for a while. */
void et_peer_linger(EtPeer *peer);

/* Hangs up on those that are late. */
void et_peers_tend(EtPeers *peers);

#endif
