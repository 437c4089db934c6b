#include "server/guard.h"

#include "base/i18n.h"

#include <gio/gio.h>
#include <string.h>

/* NULL unless it is a plain http or https address. */
static GUri *parse_address(const char *text) {
    g_autoptr(GUri) uri = g_uri_parse(text, G_URI_FLAGS_SCHEME_NORMALIZE, NULL);
    bool plain = uri != NULL && g_uri_get_host(uri) != NULL && *g_uri_get_host(uri) != '\0' &&
                 g_uri_get_userinfo(uri) == NULL && g_uri_get_query(uri) == NULL &&
                 g_uri_get_fragment(uri) == NULL &&
                 g_strv_contains((const char *[]){"http", "https", NULL}, g_uri_get_scheme(uri));
    return plain ? g_steal_pointer(&uri) : NULL;
}

EtGuard *et_guard_new(const EtWebOptions *options, EtSecrets secrets, int port, GError **error) {
    GUri *url = options->url != NULL ? parse_address(options->url) : NULL;
    if (options->url != NULL && url == NULL) {
        g_set_error(error, ET_ERROR, ET_ERROR_USAGE,
                    _("--url takes an address such as https://example.org/eme/"));
        return NULL;
    }
    EtGuard *guard = g_new(EtGuard, 1);
    *guard = (EtGuard){options, secrets, g_strdup_printf("emetrophy-%d", port), url};
    return guard;
}

void et_guard_free(EtGuard *guard) {
    g_clear_pointer(&guard->url, g_uri_unref);
    g_free(guard->cookie);
    g_free(guard);
}

static GUri *address_asked(struct MHD_Connection *connection) {
    const char *host = et_header(connection, MHD_HTTP_HEADER_HOST);
    g_autofree char *text = g_strconcat("http://", host, NULL);
    return parse_address(text);
}

bool et_guard_knows_host(const EtGuard *guard, struct MHD_Connection *connection) {
    g_autoptr(GUri) asked = address_asked(connection);
    if (asked == NULL) {
        return false;
    }
    const char *host = g_uri_get_host(asked);
    return g_hostname_is_ip_address(host) || g_ascii_strcasecmp(host, "localhost") == 0 ||
           (guard->url != NULL && g_ascii_strcasecmp(host, g_uri_get_host(guard->url)) == 0);
}

static bool same_origin(GUri *a, GUri *b) {
    return b != NULL && strcmp(g_uri_get_scheme(a), g_uri_get_scheme(b)) == 0 &&
           g_ascii_strcasecmp(g_uri_get_host(a), g_uri_get_host(b)) == 0 &&
           g_uri_get_port(a) == g_uri_get_port(b);
}

bool et_guard_same_origin(const EtGuard *guard, struct MHD_Connection *connection) {
    const char *site = et_header(connection, "Sec-Fetch-Site");
    const char *origin = et_header(connection, "Origin");
    if (site != NULL) {
        return strcmp(site, "same-origin") == 0 || strcmp(site, "none") == 0;
    }
    if (origin == NULL) { /* no browser, then */
        return true;
    }
    g_autoptr(GUri) from = parse_address(origin);
    g_autoptr(GUri) asked = address_asked(connection);
    return from != NULL && (same_origin(from, asked) || same_origin(from, guard->url));
}

bool et_guard_is_manager(const EtGuard *guard, struct MHD_Connection *connection) {
    const char *cookie = MHD_lookup_connection_value(connection, MHD_COOKIE_KIND, guard->cookie);
    return et_secret_matches(&guard->secrets.session, cookie);
}

/* With no Path, as in `serve`, it goes to the folder that set it: manager/, under whatever prefix.
 * The app's outlasts the browser's window, and goes to every page. */
char *et_guard_cookie(const EtGuard *guard) {
    bool secure = guard->url != NULL && strcmp(g_uri_get_scheme(guard->url), "https") == 0;
    return g_strdup_printf("%s=%s; HttpOnly; SameSite=Lax%s%s", guard->cookie,
                           guard->secrets.session.text, secure ? "; Secure" : "",
                           guard->options->home != NULL ? "; Path=/; Max-Age=34560000" : "");
}

static char *client_text(GInetAddress *address) {
    enum { IPV6_BYTES = 16, NETWORK_BYTES = 8 };
    static const guint8 MAPPED[] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0xFF};
    if (g_inet_address_get_family(address) == G_SOCKET_FAMILY_IPV4) {
        return g_inet_address_to_string(address);
    }
    const guint8 *bytes = g_inet_address_to_bytes(address);
    guint8 network[IPV6_BYTES] = {0};
    memcpy(network, bytes, NETWORK_BYTES);
    g_autoptr(GInetAddress) counted =
        memcmp(bytes, MAPPED, sizeof MAPPED) == 0
            ? g_inet_address_new_from_bytes(bytes + sizeof MAPPED, G_SOCKET_FAMILY_IPV4)
            : g_inet_address_new_from_bytes(network, G_SOCKET_FAMILY_IPV6);
    return g_inet_address_to_string(counted);
}

static enum MHD_Result note_forwarded(void *last, enum MHD_ValueKind kind G_GNUC_UNUSED,
                                      const char *name, const char *value) {
    if (g_ascii_strcasecmp(name, "X-Forwarded-For") == 0 && value != NULL) {
        const char *comma = strrchr(value, ',');
        *(const char **)last = comma != NULL ? comma + 1 : value;
    }
    return MHD_YES;
}

/* Only the last address is the proxy's word: those before it are the client's own. */
static char *forwarded_client(struct MHD_Connection *connection) {
    const char *last = "";
    MHD_get_connection_values(connection, MHD_HEADER_KIND, note_forwarded, &last);
    g_autoptr(GInetAddress) address = g_inet_address_new_from_string(last + strspn(last, " \t"));
    return address != NULL ? client_text(address) : NULL;
}

char *et_guard_client(const EtGuard *guard, struct MHD_Connection *connection) {
    char *forwarded = guard->options->trust_proxy ? forwarded_client(connection) : NULL;
    if (forwarded != NULL) {
        return forwarded;
    }
    g_autoptr(GSocketAddress) peer = g_socket_address_new_from_native(
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr,
        sizeof(struct sockaddr_storage));
    return client_text(g_inet_socket_address_get_address(G_INET_SOCKET_ADDRESS(peer)));
}
