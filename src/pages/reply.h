/* An answer to a request, which can cross from a child process to the server. */
#ifndef ET_PAGES_REPLY_H
#define ET_PAGES_REPLY_H

#include "emetrophy/base.h"

#include <microhttpd.h>

typedef struct {
    unsigned status;
    /* Each may be NULL: */
    char *type;
    char *save_as; /* makes it a download */
    char *location;
    GBytes *body;
} EtReply;

/* Takes over `html`. */
EtReply *et_reply_html(unsigned status, GString *html);
/* The media type follows from `name`. */
EtReply *et_reply_file(const char *name, GBytes *bytes);
EtReply *et_reply_download(const char *name, GBytes *bytes);
/* The address is relative to the request's, so that any path prefix is kept. */
EtReply *et_reply_redirect(const char *format, ...) G_GNUC_PRINTF(1, 2);
void et_reply_free(EtReply *reply);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtReply, et_reply_free)

GBytes *et_reply_pack(const EtReply *reply);
/* NULL if the bytes are no whole reply. */
EtReply *et_reply_unpack(GBytes *packed);

/* With the headers that every response carries. */
struct MHD_Response *et_reply_response(const EtReply *reply);

#endif
