#include "pages/reply.h"

#include "write/publication.h"

#define PACKED "(umsmsms@ay)"
#define PACKED_TYPE G_VARIANT_TYPE("(umsmsmsay)")

static const char *const HEADERS[][2] = {
    {"Content-Security-Policy",
     "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; "
     "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"},
    {"X-Content-Type-Options", "nosniff"},
    /* With no-referrer, browsers would also blank the Origin of our own forms. */
    {"Referrer-Policy", "same-origin"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Cache-Control", "no-store"},
};

static EtReply *reply_new(unsigned status, const char *type, GBytes *body) {
    EtReply *reply = g_new(EtReply, 1);
    *reply = (EtReply){.status = status, .type = g_strdup(type), .body = body};
    return reply;
}

EtReply *et_reply_html(unsigned status, GString *html) {
    return reply_new(status, et_media_type("page.html"), g_string_free_to_bytes(html));
}

EtReply *et_reply_file(const char *name, GBytes *bytes) {
    static const char *const OWN_TYPES[][2] = {{".js", "text/javascript; charset=utf-8"},
                                               {".ico", "image/svg+xml"},
                                               {".zip", "application/zip"}};
    const char *type = et_media_type(name);
    for (size_t i = 0; i < G_N_ELEMENTS(OWN_TYPES); i++) {
        if (g_str_has_suffix(name, OWN_TYPES[i][0])) {
            type = OWN_TYPES[i][1];
        }
    }
    return reply_new(MHD_HTTP_OK, type, g_bytes_ref(bytes));
}

EtReply *et_reply_download(const char *name, GBytes *bytes) {
    EtReply *reply = et_reply_file(name, bytes);
    reply->save_as = g_path_get_basename(name);
    return reply;
}

EtReply *et_reply_redirect(const char *format, ...) {
    EtReply *reply = reply_new(MHD_HTTP_SEE_OTHER, NULL, g_bytes_new(NULL, 0));
    va_list arguments;
    va_start(arguments, format);
    reply->location = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return reply;
}

void et_reply_free(EtReply *reply) {
    if (reply == NULL) {
        return;
    }
    g_free(reply->type);
    g_free(reply->save_as);
    g_free(reply->location);
    g_bytes_unref(reply->body);
    g_free(reply);
}

GBytes *et_reply_pack(const EtReply *reply) {
    g_autofree char *save_as = reply->save_as ? g_utf8_make_valid(reply->save_as, -1) : NULL;
    GVariant *body = g_variant_new_from_bytes(G_VARIANT_TYPE_BYTESTRING, reply->body, TRUE);
    g_autoptr(GVariant) packed = g_variant_ref_sink(
        g_variant_new(PACKED, reply->status, reply->type, save_as, reply->location, body));
    return g_variant_get_data_as_bytes(packed);
}

EtReply *et_reply_unpack(GBytes *packed) {
    g_autoptr(GVariant) variant =
        g_variant_ref_sink(g_variant_new_from_bytes(PACKED_TYPE, packed, FALSE));
    g_autoptr(GVariant) body = NULL;
    g_autoptr(EtReply) reply = g_new0(EtReply, 1);
    g_variant_get(variant, PACKED, &reply->status, &reply->type, &reply->save_as, &reply->location,
                  &body);
    reply->body = g_variant_get_data_as_bytes(body);
    return reply->status != 0 ? g_steal_pointer(&reply) : NULL;
}

static void add_header(struct MHD_Response *response, const char *name, const char *value) {
    if (value != NULL) {
        MHD_add_response_header(response, name, value);
    }
}

static void release_body(void *body) { g_bytes_unref(body); }

struct MHD_Response *et_reply_response(const EtReply *reply) {
    size_t size = 0;
    gconstpointer data = g_bytes_get_data(reply->body, &size);
    struct MHD_Response *response = MHD_create_response_from_buffer_with_free_callback_cls(
        size, (void *)data, release_body, reply->body);
    if (response == NULL) {
        return NULL;
    }
    g_bytes_ref(reply->body);
    for (size_t i = 0; i < G_N_ELEMENTS(HEADERS); i++) {
        add_header(response, HEADERS[i][0], HEADERS[i][1]);
    }
    add_header(response, MHD_HTTP_HEADER_CONTENT_TYPE, reply->type);
    add_header(response, MHD_HTTP_HEADER_LOCATION, reply->location);
    if (reply->save_as != NULL) {
        g_autofree char *name = g_str_to_ascii(reply->save_as, "C");
        g_strcanon(name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "._-", '_');
        g_autofree char *disposition = g_strdup_printf("attachment; filename=\"%s\"", name);
        add_header(response, MHD_HTTP_HEADER_CONTENT_DISPOSITION, disposition);
    }
    return response;
}
