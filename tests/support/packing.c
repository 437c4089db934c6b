#include "packing.h"

#include <string.h>
#include <zip.h>

enum { MOST_PARTS = 20 };

static void add_part(zip_t *zip, const char *part) {
    const char *xml = strchrnul(part, '\n');
    g_autofree char *name = g_strndup(part, (size_t)(xml - part));
    xml += *xml == '\n';
    zip_source_t *source = zip_source_buffer(zip, xml, strlen(xml), 0);
    zip_int64_t index = zip_file_add(zip, name, source, ZIP_FL_OVERWRITE);
    if (index < 0) {
        zip_source_free(source);
    } else {
        zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0);
    }
}

GBytes *packed(const char *text) {
    g_auto(GStrv) parts = g_strsplit(text, "\f", MOST_PARTS);
    zip_source_t *archive = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_source_keep(archive);
    zip_t *zip = zip_open_from_source(archive, ZIP_TRUNCATE, NULL);
    for (char **part = parts; *part != NULL; part++) {
        if (**part != '\0') {
            add_part(zip, *part);
        }
    }
    if (zip_close(zip) != 0) {
        zip_discard(zip);
    }
    GByteArray *bytes = g_byte_array_new();
    guint8 chunk[4096];
    zip_source_open(archive);
    for (zip_int64_t got; (got = zip_source_read(archive, chunk, sizeof chunk)) > 0;) {
        g_byte_array_append(bytes, chunk, (guint)got);
    }
    zip_source_free(archive);
    return g_byte_array_free_to_bytes(bytes);
}
