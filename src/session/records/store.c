#include "session/records/store.h"

#include "base/i18n.h"
#include "os/files.h"
#include "unpack/names.h"

#include <string.h>

EtRecord *et_record_new(void) {
    EtRecord *record = cJSON_CreateObject();
    cJSON_AddNumberToObject(record, "format", ET_FORMAT);
    return record;
}

bool et_record_damaged(const char *path, const char *key, GError **error) {
    g_set_error(error, ET_ERROR, ET_ERROR_SESSION,
                _("%s is damaged: \"%s\" is missing or wrong; put back a copy of the file"), path,
                key);
    return false;
}

EtRecord *et_record_load(const char *path, GError **error) {
    EtDiskStatus status;
    if (et_disk_status(path, ET_LINKS_FOLLOWED, &status) && status.kind != ET_DISK_FILE) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION, _("%s is not a file"), path);
        return NULL;
    }
    g_autoptr(GBytes) bytes = et_slurp(path, ET_MAX_UNPACKED_BYTES, error);
    if (bytes == NULL) {
        return NULL;
    }
    size_t length = 0;
    const char *text = g_bytes_get_data(bytes, &length);
    g_autoptr(EtRecord) record = length > 0 && g_utf8_validate_len(text, length, NULL)
                                     ? cJSON_ParseWithOpts(text, NULL, true)
                                     : NULL;
    if (!cJSON_IsObject(record)) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION,
                    _("%s is damaged: it is not valid JSON; put back a copy of the file"), path);
        return NULL;
    }
    double format = cJSON_GetNumberValue(et_record_get(record, "format"));
    if (format > ET_FORMAT) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION,
                    _("%s has format %g, and this release knows only format %d; use a newer "
                      "emetrophy"),
                    path, format, ET_FORMAT);
        return NULL;
    }
    return format == ET_FORMAT || et_record_damaged(path, "format", error)
               ? g_steal_pointer(&record)
               : NULL;
}

EtRecord *et_record_in(const char *dir, const char *name, GError **error) {
    g_autofree char *path = g_build_filename(dir, name, NULL);
    return et_record_load(path, error);
}

EtRecord *et_record_open(const char *dir, const char *name, const char *key, int type,
                         GError **error) {
    g_autofree char *path = g_build_filename(dir, name, NULL);
    bool is_new = !et_path_exists(path);
    g_autoptr(EtRecord) record = is_new ? et_record_new() : et_record_load(path, error);
    if (is_new && key != NULL) {
        cJSON_AddItemToObject(record, key,
                              type == cJSON_Array ? cJSON_CreateArray() : cJSON_CreateObject());
    }
    const EtRecord *item = et_record_get(record, key);
    if (record != NULL && key != NULL && (item == NULL || item->type != type)) {
        et_record_damaged(path, key, error);
        return NULL;
    }
    return g_steal_pointer(&record);
}

GBytes *et_record_bytes(const EtRecord *record) {
    char *json = cJSON_Print(record);
    char *text = g_strconcat(json, "\n", NULL);
    cJSON_free(json);
    return g_bytes_new_take(text, strlen(text));
}

bool et_record_save(const char *dir, const char *name, const EtRecord *record, GError **error) {
    g_autofree char *path = g_build_filename(dir, name, NULL);
    g_autoptr(GBytes) bytes = et_record_bytes(record);
    return et_save(path, bytes, error);
}

bool et_session_save(const char *dir, const EtContest *contest, const char *rules, GError **error) {
    char *json = et_contest_to_json(contest, rules);
    g_autoptr(GBytes) bytes = g_bytes_new_take(json, strlen(json));
    g_autofree char *path = g_build_filename(dir, ET_SESSION_FILE, NULL);
    return et_save(path, bytes, error);
}

const EtRecord *et_record_get(const EtRecord *object, const char *key) {
    return cJSON_GetObjectItemCaseSensitive(object, key);
}

const char *et_record_text(const EtRecord *object, const char *key) {
    return cJSON_GetStringValue(et_record_get(object, key));
}

void et_record_add_text(EtRecord *object, const char *key, const char *text) {
    if (text != NULL) {
        g_autofree char *valid = g_utf8_make_valid(text, -1);
        cJSON_AddStringToObject(object, key, valid);
    }
}

bool et_record_flag(const EtRecord *object, const char *key) {
    return cJSON_IsTrue(et_record_get(object, key));
}

void et_record_add_flag(EtRecord *object, const char *key, bool flag) {
    if (flag) {
        cJSON_AddTrueToObject(object, key);
    }
}

const EtRecord *et_record_first(const EtRecord *object, const char *key) {
    const EtRecord *list = et_record_get(object, key);
    return list != NULL ? list->child : NULL;
}

int64_t et_record_stamp(const EtRecord *object, const char *key) {
    const char *text = et_record_text(object, key);
    g_autoptr(GDateTime) time = text != NULL ? g_date_time_new_from_iso8601(text, NULL) : NULL;
    return time != NULL
               ? g_date_time_to_unix(time) * G_USEC_PER_SEC + g_date_time_get_microsecond(time)
               : 0;
}

void et_record_add_stamp(EtRecord *object, const char *key, int64_t stamp) {
    g_autoptr(GDateTime) epoch = g_date_time_new_from_unix_utc(0);
    g_autoptr(GDateTime) time = g_date_time_add(epoch, stamp);
    g_autofree char *text = time != NULL ? g_date_time_format_iso8601(time) : NULL;
    et_record_add_text(object, key, text);
}
