#include "browser/work.h"

#include "unpack/archive.h"

enum { MOST_ARCHIVED_FILES = 50 };

/* The readers refuse it by its size alone, so its content never has to be carried. */
static GBytes *oversize_file(void) {
    return g_bytes_new_take(g_malloc0(ET_MAX_FILE_BYTES + 1), ET_MAX_FILE_BYTES + 1);
}

static GBytes *decoded(const char *base64) {
    gsize length = 0;
    guchar *data = g_base64_decode(base64, &length);
    return g_bytes_new_take(data, length);
}

void et_form_take_record(EtForm *form, const EtRecord *record) {
    for (const EtRecord *field = et_record_first(record, "fields"); field != NULL;
         field = field->next) {
        const char *name = cJSON_GetStringValue(cJSON_GetArrayItem(field, 0));
        const char *value = cJSON_GetStringValue(cJSON_GetArrayItem(field, 1));
        if (name != NULL && value != NULL) {
            et_form_set(form, name, value);
        }
    }
    for (const EtRecord *file = et_record_first(record, "files"); file != NULL; file = file->next) {
        const char *name = et_record_text(file, "name");
        const char *data = et_record_text(file, "data");
        et_form_add_file(form, name != NULL ? name : "",
                         data != NULL ? decoded(data) : oversize_file());
    }
}

static GArray *members_of(GBytes *bytes) {
    uint64_t unpacked = 0;
    g_autoptr(GArray) members = et_is_archive(bytes, &unpacked) && unpacked <= ET_MAX_FILE_BYTES
                                    ? et_archive_members(bytes, &(EtBudget){0}, NULL)
                                    : NULL;
    if (members == NULL || members->len == 0 || members->len > MOST_ARCHIVED_FILES) {
        return NULL;
    }
    for (guint i = 0; i < members->len; i++) {
        if (g_array_index(members, EtMember, i).loss != ET_LOSS_NONE) {
            return NULL;
        }
    }
    return g_steal_pointer(&members);
}

void et_form_open_archives(EtForm *form) {
    for (guint i = form->files->len; i-- > 0;) {
        g_autoptr(GArray) members = members_of(((const EtUpload *)form->files->pdata[i])->bytes);
        if (members == NULL) {
            continue;
        }
        g_ptr_array_remove_index(form->files, i);
        for (guint m = 0; m < members->len; m++) {
            const EtMember *member = &g_array_index(members, EtMember, m);
            et_form_add_file(form, member->name, g_bytes_ref(member->bytes));
        }
    }
}

static void add_field(gpointer name, gpointer value, gpointer fields) {
    cJSON_AddItemToArray(fields, cJSON_CreateStringArray((const char *[]){name, value}, 2));
}

char *et_work_text(const EtForm *draft, const char *language) {
    g_autoptr(EtRecord) work = et_record_new();
    et_record_add_text(work, "language", language);
    g_hash_table_foreach(draft->fields, add_field, cJSON_AddArrayToObject(work, "fields"));
    EtRecord *files = cJSON_AddArrayToObject(work, "files");
    for (guint i = 0; i < draft->files->len; i++) {
        const EtUpload *upload = draft->files->pdata[i];
        gsize size = 0;
        const guchar *bytes = g_bytes_get_data(upload->bytes, &size);
        g_autofree char *data = size <= ET_MAX_FILE_BYTES ? g_base64_encode(bytes, size) : NULL;
        EtRecord *file = cJSON_CreateObject();
        et_record_add_text(file, "name", upload->name);
        et_record_add_text(file, "data", data);
        cJSON_AddItemToArray(files, file);
    }
    return cJSON_PrintUnformatted(work);
}
