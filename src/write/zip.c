#include "write/zip.h"

#include "base/i18n.h"

#include <string.h>
#include <zip.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(zip_source_t, zip_source_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(zip_t, zip_discard)

/* The bytes must live until the archive is closed. */
static bool add_member(zip_t *archive, const char *name, GBytes *bytes) {
    zip_source_t *source =
        zip_source_buffer(archive, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), 0);
    if (source == NULL || zip_file_add(archive, name, source, ZIP_FL_ENC_UTF_8) < 0) {
        zip_source_free(source);
        return false;
    }
    return true;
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

GBytes *et_bundle(EtPublication *publication, const char *folder, GError **error) {
    g_autoptr(GPtrArray) members = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autoptr(zip_source_t) memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    g_autoptr(zip_t) archive = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    bool sound = archive != NULL;
    if (sound) {
        zip_source_keep(memory);
    }
    const GPtrArray *paths = et_publication_paths(publication);
    for (guint i = 0; sound && i < paths->len; i++) {
        const char *path = paths->pdata[i];
        if (!g_str_has_prefix(path, folder)) {
            continue;
        }
        GBytes *bytes = et_publication_render(publication, path, error);
        if (bytes == NULL) {
            return NULL;
        }
        g_ptr_array_add(members, bytes);
        sound = add_member(archive, path + strlen(folder), bytes);
    }
    GBytes *bundle = NULL;
    if (sound && zip_close(archive) == 0) {
        archive = NULL;
        bundle = contents_of(memory);
    }
    if (bundle == NULL) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_WRITE,
                            _("the zip archive could not be made"));
    }
    return bundle;
}
