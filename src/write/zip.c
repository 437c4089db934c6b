#include "write/zip.h"

#include "base/i18n.h"

#include <string.h>
#include <zip.h>

struct EtZip {
    zip_source_t *memory;
    zip_t *archive;     /* NULL after a failure, and once it is finished */
    GPtrArray *members; /* of GBytes, which libzip reads only at the end */
};

EtZip *et_zip_new(void) {
    EtZip *zip = g_new(EtZip, 1);
    zip->memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip->archive = zip_open_from_source(zip->memory, ZIP_TRUNCATE, NULL);
    zip->members = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    if (zip->archive != NULL) {
        zip_source_keep(zip->memory);
    }
    return zip;
}

void et_zip_free(EtZip *zip) {
    g_clear_pointer(&zip->archive, zip_discard);
    zip_source_free(zip->memory);
    g_ptr_array_unref(zip->members);
    g_free(zip);
}

void et_zip_add(EtZip *zip, const char *path, GBytes *bytes) {
    if (zip->archive == NULL) {
        return;
    }
    g_ptr_array_add(zip->members, g_bytes_ref(bytes));
    zip_source_t *source =
        zip_source_buffer(zip->archive, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), 0);
    if (source == NULL || zip_file_add(zip->archive, path, source, ZIP_FL_ENC_UTF_8) < 0) {
        zip_source_free(source);
        g_clear_pointer(&zip->archive, zip_discard);
    }
}

static GBytes *contents_of(zip_source_t *source) {
    zip_stat_t status;
    if (zip_source_stat(source, &status) != 0 || zip_source_open(source) != 0) {
        return NULL;
    }
    g_autofree char *data = g_malloc(status.size);
    zip_int64_t got = zip_source_read(source, data, status.size);
    zip_source_close(source);
    return got == (zip_int64_t)status.size ? g_bytes_new_take(g_steal_pointer(&data), status.size)
                                           : NULL;
}

GBytes *et_zip_finish(EtZip *zip, GError **error) {
    GBytes *bytes = NULL;
    if (zip->archive != NULL && zip_close(zip->archive) == 0) {
        zip->archive = NULL;
        bytes = contents_of(zip->memory);
    }
    if (bytes == NULL) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_WRITE,
                            _("the zip archive could not be made"));
    }
    return bytes;
}

GBytes *et_bundle(EtPublication *publication, const char *folder, GError **error) {
    g_autoptr(EtZip) zip = et_zip_new();
    const GPtrArray *paths = et_publication_paths(publication);
    for (guint i = 0; i < paths->len; i++) {
        const char *path = paths->pdata[i];
        if (!g_str_has_prefix(path, folder)) {
            continue;
        }
        g_autoptr(GBytes) bytes = et_publication_render(publication, path, error);
        if (bytes == NULL) {
            return NULL;
        }
        et_zip_add(zip, path + strlen(folder), bytes);
    }
    return et_zip_finish(zip, error);
}
