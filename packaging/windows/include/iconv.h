/* Windows has no iconv. FreeXL and GMime get GLib's. */
#ifndef ET_PORT_ICONV_H
#define ET_PORT_ICONV_H

#include <glib.h>

#define iconv_t GIConv
#define iconv_open g_iconv_open
#define iconv_close g_iconv_close
#define iconv(converter, in, in_left, out, out_left) \
    g_iconv(converter, (char **)(in), in_left, out, out_left)

#endif
