/* What every page of the server has around it, and the pages that say no. */
#ifndef ET_PAGES_PARTS_FRAME_H
#define ET_PAGES_PARTS_FRAME_H

#include "pages/request.h"
#include "write/html.h"

/* Up to the start of the page's own content, with the visitor's or the manager's menu. */
GString *et_frame_open(const EtRequest *request, const char *title);
EtReply *et_frame_close(GString *html, unsigned status);
/* A page of the results site, with a bar on top that leads back here and switches the language. */
GBytes *et_frame_published(const EtRequest *request, GBytes *page, const char *note);

EtReply *et_refuse(const EtRequest *request, unsigned status, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
EtReply *et_refuse_missing(const EtRequest *request);
EtReply *et_refuse_form(const EtRequest *request);
/* Only the manager and the terminal get the message, since it may name any file. */
EtReply *et_refuse_error(const EtRequest *request, const GError *error);

#endif
