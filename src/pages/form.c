#include "pages/form.h"

#include "base/text.h"
#include "unpack/names.h"

#include <string.h>

enum { LONGEST_NAME = 100 };

static void clear_upload(gpointer data) {
    EtUpload *upload = data;
    g_free(upload->name);
    g_bytes_unref(upload->bytes);
}

static void release_upload(gpointer upload) { g_rc_box_release_full(upload, clear_upload); }

EtForm *et_form_new(void) {
    EtForm *form = g_new0(EtForm, 1);
    form->fields = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    form->files = g_ptr_array_new_with_free_func(release_upload);
    return form;
}

static void take_pair(gpointer key, gpointer value, gpointer form) {
    et_form_set(form, key, value);
}

EtForm *et_form_unpack(const char *query) {
    EtForm *form = et_form_new();
    g_autoptr(GHashTable) pairs = g_uri_parse_params(query, -1, "&", G_URI_PARAMS_NONE, NULL);
    if (pairs != NULL) {
        g_hash_table_foreach(pairs, take_pair, form);
    }
    return form;
}

static void drop_part(EtForm *form) {
    g_clear_pointer(&form->part_key, g_free);
    g_clear_pointer(&form->part_file, g_free);
    if (form->part != NULL) {
        g_string_free(g_steal_pointer(&form->part), TRUE);
    }
}

void et_form_free(EtForm *form) {
    if (form == NULL) {
        return;
    }
    drop_part(form);
    g_hash_table_unref(form->fields);
    g_ptr_array_unref(form->files);
    g_free(form);
}

/* Old browsers send the whole path. A long name keeps its end, where the extension is. */
static char *upload_name(const char *sent) {
    g_autofree char *tidy = et_text_tidy(et_name_base(sent));
    long excess = g_utf8_strlen(tidy, -1) - LONGEST_NAME;
    return g_strdup(*tidy == '\0' ? "log" : g_utf8_offset_to_pointer(tidy, MAX(excess, 0)));
}

void et_form_add_file(EtForm *form, const char *name, GBytes *bytes) {
    EtUpload *upload = g_rc_box_new(EtUpload);
    *upload = (EtUpload){upload_name(name), bytes};
    g_ptr_array_add(form->files, upload);
}

void et_form_finish(EtForm *form) {
    if (form->part == NULL) {
        return;
    }
    if (form->part_file == NULL) {
        et_form_set(form, form->part_key, form->part->str);
    } else if (*form->part_file != '\0' || form->part->len > 0) { /* else no file was picked */
        size_t length = form->part->len;
        char *data = g_realloc(g_string_free(g_steal_pointer(&form->part), FALSE), length + 1);
        et_form_add_file(form, form->part_file, g_bytes_new_take(data, length));
    }
    drop_part(form);
}

bool et_form_feed(EtForm *form, const char *key, const char *file, const char *data, size_t offset,
                  size_t size) {
    /* A part may begin with a piece that is empty. */
    bool continues = form->part != NULL && form->part->len == offset &&
                     strcmp(key, form->part_key) == 0 && g_strcmp0(file, form->part_file) == 0;
    if (!continues) {
        et_form_finish(form);
        form->part_key = g_strdup(key);
        form->part_file = g_strdup(file);
        form->part = g_string_new(NULL);
    }
    if (size > 0) {
        g_string_append_len(form->part, data, (gssize)size);
    }
    size_t most = g_str_has_prefix(key, ET_LINES) ? ET_MAX_LINES_BYTES : ET_MAX_FIELD_BYTES;
    return file != NULL || (form->part->len <= most && strlen(key) <= LONGEST_NAME &&
                            g_hash_table_size(form->fields) < ET_MAX_FIELDS);
}

static char *tidy_lines(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) lines = g_strsplit(valid, "\r\n", -1);
    return g_strdelimit(g_strjoinv("\n", lines), "\r", '\n');
}

void et_form_set(EtForm *form, const char *key, const char *value) {
    g_hash_table_insert(form->fields, g_strdup(key),
                        g_str_has_prefix(key, ET_LINES) ? tidy_lines(value) : et_text_tidy(value));
}

void et_form_inherit(EtForm *form, const EtForm *other) {
    GHashTableIter fields;
    gpointer key = NULL;
    gpointer value = NULL;
    g_hash_table_iter_init(&fields, other->fields);
    while (g_hash_table_iter_next(&fields, &key, &value)) {
        if (et_form_sent(form, key) == NULL && g_hash_table_size(form->fields) < ET_MAX_FIELDS) {
            et_form_set(form, key, value);
        }
    }
    if (form->files->len == 0) {
        for (guint i = 0; i < other->files->len; i++) {
            g_ptr_array_add(form->files, g_rc_box_acquire(other->files->pdata[i]));
        }
    }
}

const char *et_form_sent(const EtForm *form, const char *key) {
    return g_hash_table_lookup(form->fields, key);
}

const char *et_form_get(const EtForm *form, const char *key) {
    const char *value = et_form_sent(form, key);
    return value != NULL && *value != '\0' ? value : NULL;
}

unsigned et_form_number(const EtForm *form, const char *key) {
    const char *value = et_form_get(form, key);
    guint64 number = 0;
    if (value != NULL) {
        g_ascii_string_to_unsigned(value, 10, 0, G_MAXINT, &number, NULL);
    }
    return (unsigned)number;
}

EtBand et_form_band(const EtForm *form, const char *key) {
    const char *value = et_form_get(form, key);
    return value != NULL ? et_band_parse(value) : ET_BAND_NONE;
}

size_t et_form_file_bytes(const EtForm *form) {
    size_t total = 0;
    for (guint i = 0; i < form->files->len; i++) {
        const EtUpload *upload = form->files->pdata[i];
        total += g_bytes_get_size(upload->bytes);
    }
    return total;
}

static void add_length(gpointer key, gpointer value, gpointer total) {
    *(size_t *)total += strlen(key) + strlen(value);
}

size_t et_form_bytes(const EtForm *form) {
    size_t total = et_form_file_bytes(form);
    g_hash_table_foreach(form->fields, add_length, &total);
    return total;
}
