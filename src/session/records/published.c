#include "emetrophy/session.h"

#include "session/records/store.h"
#include "unpack/names.h"

bool et_desk_is_published(const char *dir) {
    g_autofree char *path = g_build_filename(dir, ET_PUBLISHED_FILE, NULL);
    g_autoptr(EtRecord) record = et_record_load(path, NULL);
    return et_record_flag(record, "published");
}

bool et_desk_set_published(const char *dir, bool published, GError **error) {
    g_autofree char *path = g_build_filename(dir, ET_PUBLISHED_FILE, NULL);
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    if (lock == NULL) {
        return false;
    }
    g_autoptr(EtRecord) record =
        et_path_exists(path) ? et_record_load(path, error) : et_record_new();
    if (record == NULL) {
        return false;
    }
    cJSON_DeleteItemFromObjectCaseSensitive(record, "published");
    cJSON_AddBoolToObject(record, "published", published);
    return et_record_save(path, record, error);
}
