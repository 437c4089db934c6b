#include "server/serve.h"

#include "base/i18n.h"
#include "os/desktop.h"
#include "os/disk.h"
#include "os/worker.h"
#include "server/parts.h"

#include <errno.h>

enum {
    MOST_CONNECTIONS = 800,
    CLOSING_CONNECTIONS = 32, /* hung up on, but not closed yet */
    CONNECTION_BUFFER = 64 * 1024,
    TICK_MS = 500,
    FAREWELL_SECONDS = 5,
};

static EtSocket open_listener(const EtWebOptions *options, int *port, GError **error) {
    g_autoptr(GInetAddress) address = g_inet_address_new_from_string(options->listen);
    if (address == NULL) {
        g_set_error(error, ET_ERROR, ET_ERROR_USAGE,
                    _("--listen takes an IP address, such as 127.0.0.1, or 0.0.0.0 for every one"));
        return ET_NO_SOCKET;
    }
    EtSocket listener = et_socket_listen(address, port);
    if (listener == ET_NO_SOCKET) {
        int fault = errno;
        g_autofree char *number = g_strdup_printf("%d", options->port);
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION, _("cannot listen on %s port %s: %s%s"),
                    options->listen, number, et_disk_fault(fault),
                    fault == EADDRNOTAVAIL ? "" : _("; --port 0 picks a free port"));
    }
    return listener;
}

static char *local_address(const char *listen, int port) {
    bool everywhere = g_str_equal(listen, "0.0.0.0") || g_str_equal(listen, "::");
    return g_uri_join(G_URI_FLAGS_NONE, "http", NULL, everywhere ? "localhost" : listen, port, "/",
                      NULL, NULL);
}

/* A fifth of the descriptors are left for workers and for sockets that are closing. */
static unsigned most_connections(void) { return MIN(MOST_CONNECTIONS, et_most_sockets() / 5 * 4); }

static gboolean request_stop(gpointer data) {
    g_atomic_int_inc(&((EtServer *)data)->stop_requests);
    return G_SOURCE_CONTINUE;
}

EtServer *et_server_new(const EtWebOptions *options, const EtSecrets *secrets, GError **error) {
    int port = options->port;
    EtSocket listener = open_listener(options, &port, error);
    if (listener == ET_NO_SOCKET) {
        return NULL;
    }
    EtGuard *guard =
        et_guard_new(options, secrets != NULL ? *secrets : et_secrets_new(), port, error);
    if (guard == NULL) {
        et_socket_close(listener);
        return NULL;
    }
    const EtWebLimits *limits = &options->limits;
    EtServer *server = g_new(EtServer, 1);
    *server = (EtServer){
        .options = options,
        .port = port,
        .address = local_address(options->listen, port),
        .listener = listener,
        .guard = guard,
        .lanes = et_lanes_new((unsigned)limits->workers),
        .uploads = et_rate_new(limits->uploads_per_hour, G_TIME_SPAN_HOUR),
        .requests = et_rate_new(limits->requests_per_minute, G_TIME_SPAN_MINUTE),
        .storage = et_storage_new(options->dir, (size_t)limits->storage_mb * ET_MB),
        .peers = et_peers_new(most_connections(), limits->patience_seconds),
    };
    g_mutex_init(&server->lock);
    et_on_stop_request(request_stop, server);
    return server;
}

void et_server_free(EtServer *server) {
    if (server->listener != ET_NO_SOCKET) {
        et_socket_close(server->listener);
    }
    et_lanes_free(server->lanes);
    et_peers_free(server->peers);
    et_storage_free(server->storage);
    et_rate_free(server->requests);
    et_rate_free(server->uploads);
    et_guard_free(server->guard);
    g_mutex_clear(&server->lock);
    g_free(server->address);
    g_free(server);
}

int et_server_port(const EtServer *server) { return server->port; }

const char *et_server_address(const EtServer *server) { return server->address; }

char *et_server_manager_link(const EtServer *server) {
    const char *url = server->options->url;
    return et_secrets_link(&server->guard->secrets, url != NULL ? url : server->address);
}

static void note_connection(void *data, struct MHD_Connection *connection, void **peer,
                            enum MHD_ConnectionNotificationCode what) {
    EtServer *server = data;
    g_mutex_lock(&server->lock);
    if (what == MHD_CONNECTION_NOTIFY_STARTED) {
        MHD_socket socket =
            MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
        *peer = et_peers_add(server->peers, (EtSocket)socket);
    } else {
        et_peer_remove(*peer);
    }
    g_mutex_unlock(&server->lock);
}

static struct MHD_Daemon *start_daemon(EtServer *server) {
    struct MHD_OptionItem settings[] = {
        {MHD_OPTION_LISTEN_SOCKET, server->listener, NULL},
        {MHD_OPTION_CONNECTION_LIMIT, most_connections() + CLOSING_CONNECTIONS, NULL},
        {MHD_OPTION_CONNECTION_TIMEOUT, server->options->limits.patience_seconds, NULL},
        {MHD_OPTION_CONNECTION_MEMORY_LIMIT, CONNECTION_BUFFER, NULL},
        {MHD_OPTION_END, 0, NULL},
    };
    return MHD_start_daemon(MHD_USE_AUTO_INTERNAL_THREAD | MHD_ALLOW_SUSPEND_RESUME, 0, NULL, NULL,
                            et_exchange_advance, server, MHD_OPTION_ARRAY, settings,
                            MHD_OPTION_NOTIFY_COMPLETED, et_exchange_end, server,
                            MHD_OPTION_NOTIFY_CONNECTION, note_connection, server, MHD_OPTION_END);
}

static gboolean tick(gpointer data) {
    EtServer *server = data;
    g_mutex_lock(&server->lock);
    et_peers_tend(server->peers);
    et_storage_expire(server->storage);
    g_mutex_unlock(&server->lock);
    return G_SOURCE_CONTINUE;
}

bool et_server_run(EtServer *server, GError **error) {
    struct MHD_Daemon *daemon = start_daemon(server);
    server->listener = ET_NO_SOCKET;
    if (daemon == NULL) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION, _("cannot start the web server: %s"),
                    g_strerror(errno));
        return false;
    }
    guint ticks = g_timeout_add(TICK_MS, tick, server);
    while (g_atomic_int_get(&server->stop_requests) == 0) {
        g_main_context_iteration(NULL, TRUE);
    }
    /* Logs that are being stored may still get their receipts. A second request ends the wait. */
    et_lanes_close(server->lanes);
    int64_t deadline = g_get_monotonic_time() + FAREWELL_SECONDS * G_TIME_SPAN_SECOND;
    while (g_atomic_int_get(&server->unanswered) > 0 &&
           g_atomic_int_get(&server->stop_requests) == 1 && g_get_monotonic_time() < deadline) {
        g_main_context_iteration(NULL, TRUE);
    }
    /* The daemon cannot stop while a connection waits for its page. */
    et_workers_stop();
    while (et_lanes_busy(server->lanes)) {
        g_main_context_iteration(NULL, TRUE);
    }
    g_source_remove(ticks);
    MHD_stop_daemon(daemon);
    return true;
}
