#include "pages/operator/draft.h"

#include "core/row_fields.h"
#include "pages/request.h"

#include <string.h>

enum { MOST_EDIT_BYTES = 1024 * 1024 };

static const char *const EDIT_KEYS[] = {"number", "do", "file", "row", "alike"};
static const char *const ORDERS[] = {"files",  ET_LINES,  "remove", "clear", "do",
                                     "undo",   "instead", "file",   "row",   "was",
                                     "number", "alike",   "edits"};

bool et_draft_is_empty(const EtForm *draft) {
    return draft->files->len == 0 && et_form_get(draft, "start") == NULL &&
           et_form_get(draft, "edits") == NULL;
}

GPtrArray *et_draft_edits(const EtForm *draft) {
    GPtrArray *edits = g_ptr_array_new_with_free_func((GDestroyNotify)et_form_free);
    const char *all = draft != NULL ? et_form_get(draft, "edits") : NULL;
    g_auto(GStrv) packed = g_strsplit(all != NULL ? all : "", " ", -1);
    for (char **each = packed; *each != NULL; each++) {
        g_ptr_array_add(edits, et_form_unpack(*each));
    }
    return edits;
}

static void pack_field(GString *packed, const EtForm *edit, const char *key) {
    if (et_form_sent(edit, key) != NULL) {
        bool is_first = packed->len == 0 || packed->str[packed->len - 1] == ' ';
        g_string_append_printf(packed, "%s%s=", is_first ? "" : "&", key);
        g_string_append_uri_escaped(packed, et_form_sent(edit, key), NULL, FALSE);
    }
}

static void pack_edit(GString *packed, const EtForm *edit) {
    for (size_t i = 0; i < G_N_ELEMENTS(EDIT_KEYS); i++) {
        pack_field(packed, edit, EDIT_KEYS[i]);
    }
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        pack_field(packed, edit, et_row_field_name(field));
    }
    g_string_append_c(packed, ' ');
}

static bool is_typed(const EtForm *edit) {
    const char *row = et_form_get(edit, "row");
    return row == NULL || *row == '+';
}

static bool has_file(const GPtrArray *files, const char *name) {
    for (guint i = 0; i < files->len; i++) {
        if (g_strcmp0(((const EtUpload *)files->pdata[i])->name, name) == 0) {
            return true;
        }
    }
    return false;
}

/* An edit names its file, so no two may share a name. */
static void add_file(EtForm *form, const char *name, GBytes *bytes) {
    g_autofree char *unique = g_strdup(name);
    for (unsigned copy = 2; has_file(form->files, unique); copy++) {
        g_free(unique);
        unique = g_strdup_printf("%u-%s", copy, name);
    }
    et_form_add_file(form, unique, g_bytes_ref(bytes));
}

static bool stays(const EtUpload *file, const EtForm *posted, const EtForm *earlier) {
    if (g_strcmp0(et_form_get(posted, "remove"), file->name) == 0) {
        return false;
    }
    if (posted->files->len == 0 || g_strcmp0(et_form_get(posted, "files"), "add") == 0) {
        return true;
    }
    for (guint i = 0; i < posted->files->len; i++) {
        if (has_file(earlier->files, ((const EtUpload *)posted->files->pdata[i])->name)) {
            return !has_file(posted->files, file->name);
        }
    }
    return g_strcmp0(et_form_get(posted, "files"), "update") == 0;
}

/* Edits of a file go with it, so that none lands on a row of its replacement. */
static GString *join_edits(EtForm *posted, const EtForm *earlier, const GPtrArray *kept_files) {
    g_autoptr(GPtrArray) edits = et_draft_edits(earlier);
    GString *packed = g_string_new(NULL);
    unsigned latest = 0;
    for (guint i = 0; i < edits->len; i++) {
        const EtForm *edit = edits->pdata[i];
        unsigned number = et_form_number(edit, "number");
        latest = MAX(latest, number);
        if (number != et_form_number(posted, "undo") &&
            number != et_form_number(posted, "instead") &&
            (is_typed(edit) || has_file(kept_files, et_form_get(edit, "file")))) {
            pack_edit(packed, edit);
        }
    }
    if (et_form_get(posted, "do") != NULL) {
        g_autofree char *number = g_strdup_printf("%u", latest + 1);
        et_form_set(posted, "number", number);
        pack_edit(packed, posted);
    }
    return packed;
}

/* Where the page opens after this form: see pages/editor/row_form.h. */
static char *way_on(const EtForm *posted) {
    const char *file = et_form_get(posted, "file");
    const char *row = et_form_get(posted, "row");
    if (file == NULL) {
        return g_strdup("");
    }
    return row != NULL ? et_address("&file=%s&after=%s#row", file, row)
                       : et_address("&file=%s&add=1#row", file);
}

static void forget_orders(EtForm *posted) {
    /* A row's call and band are not the station's. */
    for (EtRowField field = 0; et_form_get(posted, "file") != NULL && field < ET_ROW_FIELD_COUNT;
         field++) {
        g_hash_table_remove(posted->fields, et_row_field_name(field));
    }
    for (size_t i = 0; i < G_N_ELEMENTS(ORDERS); i++) {
        g_hash_table_remove(posted->fields, ORDERS[i]);
    }
}

static void clear(EtForm *posted) {
    g_autofree char *id = g_strdup(et_form_get(posted, "draft"));
    g_hash_table_remove_all(posted->fields);
    g_ptr_array_set_size(posted->files, 0);
    if (id != NULL) {
        et_form_set(posted, "draft", id);
    }
}

bool et_draft_join(EtForm *posted, const EtForm *earlier) {
    if (et_form_get(posted, "clear") != NULL) {
        clear(posted);
        return true;
    }
    g_autoptr(EtForm) gathered = et_form_new();
    for (guint i = 0; earlier != NULL && i < earlier->files->len; i++) {
        const EtUpload *file = earlier->files->pdata[i];
        if (stays(file, posted, earlier)) {
            add_file(gathered, file->name, file->bytes);
        }
    }
    g_autoptr(GString) edits = join_edits(posted, earlier, gathered->files);
    for (guint i = 0; i < posted->files->len; i++) {
        const EtUpload *file = posted->files->pdata[i];
        add_file(gathered, file->name, file->bytes);
    }
    if (et_form_get(posted, ET_LINES) != NULL) {
        const char *lines = et_form_get(posted, ET_LINES);
        g_autoptr(GBytes) bytes = g_bytes_new(lines, strlen(lines));
        add_file(gathered, ET_PASTED_NAME, bytes);
    }
    g_autofree char *way = way_on(posted);
    forget_orders(posted);
    if (earlier != NULL) {
        et_form_inherit(posted, earlier);
    }
    et_form_set(posted, "way-on", way);
    et_form_set(posted, "edits", edits->str);
    GPtrArray *files = posted->files;
    posted->files = gathered->files;
    gathered->files = files;
    return edits->len <= MOST_EDIT_BYTES;
}
