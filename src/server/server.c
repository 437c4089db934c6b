/* One thread and one loop. GLib's main loop is not used: its signal sources start a thread, and
 * the children are forked without exec. */
#include "server/server.h"

#include "base/i18n.h"

#include <errno.h>
#include <netdb.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <unistd.h>

enum {
    MOST_CONNECTIONS = 800,
    CLOSING_CONNECTIONS = 32, /* hung up on, but not closed yet */
    CONNECTION_BUFFER = 64 * 1024,
    TICK_MS = 500,
    FAREWELL_SECONDS = 5,
};

static int open_listener(const EtWebOptions *options, GError **error) {
    g_autofree char *port = g_strdup_printf("%d", options->port);
    struct addrinfo wanted = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICHOST};
    struct addrinfo *found = NULL;
    if (getaddrinfo(options->listen, port, &wanted, &found) != 0) {
        g_set_error(error, ET_ERROR, ET_ERROR_USAGE,
                    _("--listen takes an IP address, such as 127.0.0.1, or 0.0.0.0 for every one"));
        return -1;
    }
    int listener = socket(found->ai_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (listener < 0 || setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) ||
        bind(listener, found->ai_addr, found->ai_addrlen) != 0 ||
        listen(listener, SOMAXCONN) != 0) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION, _("cannot listen on %s port %s: %s%s"),
                    options->listen, port, g_strerror(errno),
                    errno == EADDRNOTAVAIL ? "" : _("; --port 0 picks a free port"));
        if (listener >= 0) {
            close(listener);
        }
        listener = -1;
    }
    freeaddrinfo(found);
    return listener;
}

static int port_of(int listener) {
    union {
        struct sockaddr any;
        struct sockaddr_in ipv4;
        struct sockaddr_in6 ipv6;
    } address = {0};
    getsockname(listener, &address.any, &(socklen_t){sizeof address});
    return ntohs(address.any.sa_family == AF_INET ? address.ipv4.sin_port : address.ipv6.sin6_port);
}

static char *local_address(const char *listen, int port) {
    bool everywhere = strcmp(listen, "0.0.0.0") == 0 || strcmp(listen, "::") == 0;
    return g_uri_join(G_URI_FLAGS_NONE, "http", NULL, everywhere ? "localhost" : listen, port, "/",
                      NULL, NULL);
}

static int catch_signals(void) {
    sigset_t stopping;
    sigemptyset(&stopping);
    sigaddset(&stopping, SIGINT);
    sigaddset(&stopping, SIGTERM);
    sigprocmask(SIG_BLOCK, &stopping, NULL);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGCHLD, SIG_DFL); /* if it came to us ignored, no child's status could be had */
    return signalfd(-1, &stopping, SFD_CLOEXEC | SFD_NONBLOCK);
}

/* A fifth of the descriptors are left for pipes and for sockets that are closing. */
static unsigned most_connections(void) {
    struct rlimit files = {.rlim_cur = RLIM_INFINITY};
    getrlimit(RLIMIT_NOFILE, &files);
    return (unsigned)MIN(MOST_CONNECTIONS, files.rlim_cur / 5 * 4);
}

static void note_connection(void *data, struct MHD_Connection *connection, void **peer,
                            enum MHD_ConnectionNotificationCode what) {
    const EtServer *server = data;
    if (what == MHD_CONNECTION_NOTIFY_STARTED) {
        int socket =
            MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
        *peer = et_peers_add(server->peers, socket);
    } else {
        et_peer_remove(*peer);
    }
}

static struct MHD_Daemon *start_daemon(EtServer *server, int listener) {
    struct MHD_OptionItem settings[] = {
        {MHD_OPTION_LISTEN_SOCKET, listener, NULL},
        {MHD_OPTION_CONNECTION_LIMIT, most_connections() + CLOSING_CONNECTIONS, NULL},
        {MHD_OPTION_CONNECTION_TIMEOUT, server->options->limits.patience_seconds, NULL},
        {MHD_OPTION_CONNECTION_MEMORY_LIMIT, CONNECTION_BUFFER, NULL},
        {MHD_OPTION_END, 0, NULL},
    };
    return MHD_start_daemon(MHD_USE_EPOLL | MHD_ALLOW_SUSPEND_RESUME, 0, NULL, NULL,
                            et_exchange_advance, server, MHD_OPTION_ARRAY, settings,
                            MHD_OPTION_NOTIFY_COMPLETED, et_exchange_end, server,
                            MHD_OPTION_NOTIFY_CONNECTION, note_connection, server, MHD_OPTION_END);
}

EtServer *et_server_new(const EtWebOptions *options, GError **error) {
    int listener = open_listener(options, error);
    if (listener < 0) {
        return NULL;
    }
    EtGuard *guard = et_guard_new(options, port_of(listener), error);
    if (guard == NULL) {
        close(listener);
        return NULL;
    }
    const EtWebLimits *limits = &options->limits;
    g_autoptr(EtServer) server = g_new(EtServer, 1);
    *server = (EtServer){
        .options = options,
        .address = local_address(options->listen, port_of(listener)),
        .signals = catch_signals(),
        .guard = guard,
        .uploads = et_rate_new(limits->uploads_per_hour, G_TIME_SPAN_HOUR),
        .requests = et_rate_new(limits->requests_per_minute, G_TIME_SPAN_MINUTE),
        .storage = et_storage_new(options->dir, (size_t)limits->storage_mb * ET_MB),
        .peers = et_peers_new(most_connections(), limits->patience_seconds),
        .workers = et_workers_new((unsigned)limits->workers),
    };
    server->daemon = start_daemon(server, listener);
    if (server->daemon == NULL || server->signals < 0) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION, _("cannot start the web server: %s"),
                    g_strerror(errno));
        return NULL;
    }
    return g_steal_pointer(&server);
}

void et_server_free(EtServer *server) {
    /* Ending the jobs resumes their connections, without which the daemon cannot stop. */
    et_workers_abandon(server->workers);
    if (server->daemon != NULL) {
        MHD_run(server->daemon);
        MHD_stop_daemon(server->daemon);
    }
    et_workers_free(server->workers);
    et_peers_free(server->peers);
    et_storage_free(server->storage);
    et_rate_free(server->requests);
    et_rate_free(server->uploads);
    et_guard_free(server->guard);
    if (server->signals >= 0) {
        close(server->signals);
    }
    g_free(server->address);
    g_free(server);
}

const char *et_server_address(const EtServer *server) { return server->address; }

char *et_server_manager_link(const EtServer *server) {
    const char *base = server->options->url != NULL ? server->options->url : server->address;
    return g_strdup_printf("%s%smanager/enter?key=%s", base, g_str_has_suffix(base, "/") ? "" : "/",
                           server->guard->key.text);
}

static void wait_for_work(const EtServer *server) {
    int daemon = MHD_get_daemon_info(server->daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd;
    struct pollfd own[] = {{.fd = server->signals, .events = POLLIN},
                           {.fd = daemon, .events = POLLIN}};
    g_autoptr(GArray) polls = g_array_new(FALSE, FALSE, sizeof(struct pollfd));
    g_array_append_vals(polls, own, G_N_ELEMENTS(own));
    et_workers_watch(server->workers, polls);
    et_peers_watch(server->peers, polls);
    MHD_UNSIGNED_LONG_LONG due = TICK_MS;
    MHD_get_timeout(server->daemon, &due);
    poll((struct pollfd *)polls->data, polls->len, (int)MIN(due, TICK_MS));
}

/* False once a signal has asked us to stop. */
static bool turn(EtServer *server) {
    wait_for_work(server);
    MHD_run(server->daemon);
    et_workers_tend(server->workers);
    et_peers_tend(server->peers);
    et_storage_expire(server->storage);
    struct signalfd_siginfo caught;
    return read(server->signals, &caught, sizeof caught) <= 0;
}

void et_server_run(EtServer *server) {
    while (turn(server)) {
    }
    /* Logs that are being stored may still get their receipts. A second signal ends the wait. */
    et_workers_close(server->workers);
    int64_t deadline = g_get_monotonic_time() + FAREWELL_SECONDS * G_TIME_SPAN_SECOND;
    while (et_workers_busy(server->workers) && g_get_monotonic_time() < deadline && turn(server)) {
    }
}
