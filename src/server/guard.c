#include "server/guard.h"

#include "base/i18n.h"

#include <arpa/inet.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

EtSecret et_secret_new(void) {
    EtSecret secret;
    unsigned char random[sizeof secret.text / 2];
    if (getentropy(random, sizeof random) != 0) {
        g_error("the system gives no random numbers: %s", g_strerror(errno));
    }
    for (size_t i = 0; i < sizeof random; i++) {
        g_snprintf(secret.text + 2 * i, 3, "%02x", random[i]);
    }
    return secret;
}

bool et_secret_matches(const EtSecret *secret, const char *offered) {
    if (offered == NULL || strlen(offered) != sizeof secret->text - 1) {
        return false;
    }
    unsigned difference = 0;
    for (size_t i = 0; i < sizeof secret->text; i++) {
        difference |= (unsigned char)(secret->text[i] ^ offered[i]);
    }
    return difference == 0;
}

/* NULL unless it is a plain http or https address. */
static GUri *parse_address(const char *text) {
    g_autoptr(GUri) uri = g_uri_parse(text, G_URI_FLAGS_SCHEME_NORMALIZE, NULL);
    bool plain = uri != NULL && g_uri_get_host(uri) != NULL && *g_uri_get_host(uri) != '\0' &&
                 g_uri_get_userinfo(uri) == NULL && g_uri_get_query(uri) == NULL &&
                 g_uri_get_fragment(uri) == NULL &&
                 g_strv_contains((const char *[]){"http", "https", NULL}, g_uri_get_scheme(uri));
    return plain ? g_steal_pointer(&uri) : NULL;
}

EtGuard *et_guard_new(const EtWebOptions *options, int port, GError **error) {
    GUri *url = options->url != NULL ? parse_address(options->url) : NULL;
    if (options->url != NULL && url == NULL) {
        g_set_error(error, ET_ERROR, ET_ERROR_USAGE,
                    _("--url takes an address such as https://example.org/eme/"));
        return NULL;
    }
    EtGuard *guard = g_new(EtGuard, 1);
    *guard = (EtGuard){.key = et_secret_new(),
                       .session = et_secret_new(),
                       .token = et_secret_new(),
                       .cookie = g_strdup_printf("emetrophy-%d", port),
                       .url = url,
                       .trust_proxy = options->trust_proxy};
    return guard;
}

void et_guard_free(EtGuard *guard) {
    g_clear_pointer(&guard->url, g_uri_unref);
    g_free(guard->cookie);
    g_free(guard);
}

static GUri *address_asked(struct MHD_Connection *connection, const char *scheme) {
    const char *host = et_header(connection, MHD_HTTP_HEADER_HOST);
    g_autofree char *text = g_strconcat(scheme, "://", host, NULL);
    return parse_address(text);
}

bool et_guard_knows_host(const EtGuard *guard, struct MHD_Connection *connection) {
    g_autoptr(GUri) asked = address_asked(connection, "http");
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
    g_autoptr(GUri) asked = address_asked(connection, "http");
    return from != NULL && (same_origin(from, asked) || same_origin(from, guard->url));
}

bool et_guard_is_manager(const EtGuard *guard, struct MHD_Connection *connection) {
    const char *cookie = MHD_lookup_connection_value(connection, MHD_COOKIE_KIND, guard->cookie);
    return et_secret_matches(&guard->session, cookie);
}

/* With no Path, it goes to the folder that set it: manager/, under whatever prefix. */
char *et_guard_cookie(const EtGuard *guard) {
    bool secure = guard->url != NULL && strcmp(g_uri_get_scheme(guard->url), "https") == 0;
    return g_strdup_printf("%s=%s; HttpOnly; SameSite=Lax%s", guard->cookie, guard->session.text,
                           secure ? "; Secure" : "");
}

static char *ipv4_text(const void *address) {
    char text[INET_ADDRSTRLEN] = "";
    inet_ntop(AF_INET, address, text, sizeof text);
    return g_strdup(text);
}

static char *ipv6_text(struct in6_addr address) {
    enum { NETWORK_BYTES = 8, MAPPED_AT = 12 };
    if (IN6_IS_ADDR_V4MAPPED(&address)) {
        return ipv4_text(address.s6_addr + MAPPED_AT);
    }
    char text[INET6_ADDRSTRLEN] = "";
    memset(address.s6_addr + NETWORK_BYTES, 0, sizeof address - NETWORK_BYTES);
    inet_ntop(AF_INET6, &address, text, sizeof text);
    return g_strdup(text);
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
    last += strspn(last, " \t");
    struct in_addr ipv4;
    struct in6_addr ipv6;
    if (inet_pton(AF_INET, last, &ipv4) == 1) {
        return ipv4_text(&ipv4);
    }
    return inet_pton(AF_INET6, last, &ipv6) == 1 ? ipv6_text(ipv6) : NULL;
}

char *et_guard_client(const EtGuard *guard, struct MHD_Connection *connection) {
    char *forwarded = guard->trust_proxy ? forwarded_client(connection) : NULL;
    if (forwarded != NULL) {
        return forwarded;
    }
    const struct sockaddr *peer =
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr;
    return peer->sa_family == AF_INET ? ipv4_text(&((const struct sockaddr_in *)peer)->sin_addr)
                                      : ipv6_text(((const struct sockaddr_in6 *)peer)->sin6_addr);
}
