/* An answer to a request. */
#ifndef ET_PAGES_REPLY_H
#define ET_PAGES_REPLY_H

#include "emetrophy/base.h"

typedef enum {
    ET_HTTP_OK = 200,
    ET_HTTP_SEE_OTHER = 303,
    ET_HTTP_BAD_REQUEST = 400,
    ET_HTTP_FORBIDDEN = 403,
    ET_HTTP_NOT_FOUND = 404,
    ET_HTTP_CONFLICT = 409,
    ET_HTTP_GONE = 410,
    ET_HTTP_CONTENT_TOO_LARGE = 413,
    ET_HTTP_UNPROCESSABLE_CONTENT = 422,
    ET_HTTP_TOO_MANY_REQUESTS = 429,
    ET_HTTP_INTERNAL_SERVER_ERROR = 500,
    ET_HTTP_SERVICE_UNAVAILABLE = 503,
} EtHttpStatus;

typedef struct {
    unsigned status;
    /* Each may be NULL: */
    char *type;
    char *save_as; /* makes it a download */
    char *location;
    GBytes *body;
    char *complaint; /* for whoever runs the server, and not for the visitor; or NULL */
} EtReply;

/* Takes over `html`. */
EtReply *et_reply_html(unsigned status, GString *html);
/* The media type follows from `name`. */
EtReply *et_reply_file(const char *name, GBytes *bytes);
/* A PDF or a picture, which a page of ours may frame. */
EtReply *et_reply_shown(const char *type, GBytes *bytes);
EtReply *et_reply_download(const char *name, GBytes *bytes);
/* The address is relative to the request's, so that any path prefix is kept. */
EtReply *et_reply_redirect(const char *format, ...) G_GNUC_PRINTF(1, 2);
void et_reply_free(EtReply *reply);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtReply, et_reply_free)

#endif
