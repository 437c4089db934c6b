/* GIO's reader of built-in files can unpack compressed ones, which would bring in all of GObject.
 * Ours are not compressed, so these are never called. */
#include <gio/gio.h>

GZlibDecompressor *g_zlib_decompressor_new(GZlibCompressorFormat format G_GNUC_UNUSED) {
    g_assert_not_reached();
}

GConverterResult g_converter_convert(GConverter *converter G_GNUC_UNUSED,
                                     const void *in G_GNUC_UNUSED, gsize in_size G_GNUC_UNUSED,
                                     void *out G_GNUC_UNUSED, gsize out_size G_GNUC_UNUSED,
                                     GConverterFlags flags G_GNUC_UNUSED, gsize *read G_GNUC_UNUSED,
                                     gsize *written G_GNUC_UNUSED, GError **error G_GNUC_UNUSED) {
    g_assert_not_reached();
}

void g_object_unref(gpointer object G_GNUC_UNUSED) { g_assert_not_reached(); }
