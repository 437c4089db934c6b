#include "pages/reply.h"

#include "write/publication.h"

static EtReply *reply_new(unsigned status, const char *type, GBytes *body) {
    EtReply *reply = g_new(EtReply, 1);
    *reply = (EtReply){.status = status, .type = g_strdup(type), .body = body};
    return reply;
}

EtReply *et_reply_html(unsigned status, GString *html) {
    return reply_new(status, et_media_type("page.html"), g_string_free_to_bytes(html));
}

EtReply *et_reply_file(const char *name, GBytes *bytes) {
    return et_reply_shown(et_media_type(name), bytes);
}

EtReply *et_reply_shown(const char *type, GBytes *bytes) {
    return reply_new(ET_HTTP_OK, type, g_bytes_ref(bytes));
}

EtReply *et_reply_download(const char *name, GBytes *bytes) {
    g_autofree char *base = g_path_get_basename(name);
    EtReply *reply = et_reply_file(name, bytes);
    reply->save_as = g_utf8_make_valid(base, -1);
    return reply;
}

EtReply *et_reply_redirect(const char *format, ...) {
    EtReply *reply = reply_new(ET_HTTP_SEE_OTHER, NULL, g_bytes_new(NULL, 0));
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
    g_free(reply->complaint);
    g_bytes_unref(reply->body);
    g_free(reply);
}
