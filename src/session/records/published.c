#include "emetrophy/session.h"

#include "session/records/store.h"
#include "unpack/names.h"

bool et_desk_is_published(const char *dir) {
    g_autoptr(EtRecord) record = et_record_in(dir, ET_PUBLISHED_FILE, NULL);
    return et_record_flag(record, "published");
}

bool et_desk_set_published(const char *dir, bool published, GError **error) {
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    g_autoptr(EtRecord) record =
        lock != NULL ? et_record_open(dir, ET_PUBLISHED_FILE, NULL, 0, error) : NULL;
    if (record == NULL) {
        return false;
    }
    cJSON_DeleteItemFromObjectCaseSensitive(record, "published");
    cJSON_AddBoolToObject(record, "published", published);
    return et_record_save(dir, ET_PUBLISHED_FILE, record, error);
}
