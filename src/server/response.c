#include "server/parts.h"

#define PAGE_POLICY \
    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; frame-src 'self'; " \
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
/* A page of ours may frame a PDF or a picture. Not "sandbox", which stops Chromium's PDF viewer. */
#define SHOWN_POLICY "default-src 'none'; frame-ancestors 'self'"

static const char *const HEADERS[][2] = {
    {"X-Content-Type-Options", "nosniff"},
    /* With no-referrer, browsers would also blank the Origin of our own forms. */
    {"Referrer-Policy", "same-origin"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Cache-Control", "no-store"},
};

static bool is_shown(const EtReply *reply) {
    return reply->type != NULL &&
           (g_str_equal(reply->type, "application/pdf") || g_str_has_prefix(reply->type, "image/"));
}

static void add_header(struct MHD_Response *response, const char *name, const char *value) {
    if (value != NULL) {
        MHD_add_response_header(response, name, value);
    }
}

static void release_body(void *body) { g_bytes_unref(body); }

struct MHD_Response *et_response_new(const EtReply *reply) {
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
    add_header(response, "Content-Security-Policy", is_shown(reply) ? SHOWN_POLICY : PAGE_POLICY);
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
