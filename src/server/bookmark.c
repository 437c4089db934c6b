#include "server/bookmark.h"

#include "session/records/store.h"

#include <string.h>

#define RECORD_NAME "bookmark.json"

static bool take_secret(const EtRecord *record, const char *key, EtSecret *secret) {
    const char *text = et_record_text(record, key);
    size_t length = sizeof secret->text - 1;
    return text != NULL && strspn(text, "0123456789abcdef") == length &&
           g_strlcpy(secret->text, text, sizeof secret->text) == length;
}

/* A damaged record costs only the bookmark. */
static void load(EtBookmark *bookmark) {
    g_autoptr(EtRecord) record = et_record_in(bookmark->folder, RECORD_NAME, NULL);
    double port = cJSON_GetNumberValue(et_record_get(record, "port"));
    EtSecrets *secrets = &bookmark->secrets;
    if (port >= 1 && port <= G_MAXUINT16 && take_secret(record, "key", &secrets->key) &&
        take_secret(record, "session", &secrets->session) &&
        take_secret(record, "token", &secrets->token)) {
        bookmark->port = (int)port;
    } else {
        *secrets = et_secrets_new();
    }
}

EtBookmark *et_bookmark_open(const char *home, GError **error) {
    g_autofree char *folder = g_build_filename(home, ".app", NULL);
    g_autofree char *running = g_build_filename(folder, "running", NULL);
    if (!et_folder_make(home, error)) {
        return NULL;
    }
    et_disk_create_folder(folder, ET_OWNER_ONLY);
    g_autoptr(EtBookmark) bookmark = g_new0(EtBookmark, 1);
    bookmark->folder = g_strdup(folder);
    bookmark->starting = et_lock_take(folder, error);
    if (bookmark->starting == NULL || !et_folder_make(running, error)) {
        return NULL;
    }
    GError *fault = NULL;
    bookmark->running = et_lock_try(running, &fault);
    if (fault != NULL) {
        g_propagate_error(error, fault);
        return NULL;
    }
    load(bookmark);
    return g_steal_pointer(&bookmark);
}

bool et_bookmark_keep(EtBookmark *bookmark, int port, GError **error) {
    g_autoptr(EtRecord) record = et_record_new();
    cJSON_AddNumberToObject(record, "port", port);
    et_record_add_text(record, "key", bookmark->secrets.key.text);
    et_record_add_text(record, "session", bookmark->secrets.session.text);
    et_record_add_text(record, "token", bookmark->secrets.token.text);
    bookmark->port = port;
    bool kept = et_record_save(bookmark->folder, RECORD_NAME, record, error);
    g_clear_pointer(&bookmark->starting, et_lock_release);
    return kept;
}

void et_bookmark_free(EtBookmark *bookmark) {
    g_clear_pointer(&bookmark->running, et_lock_release);
    g_clear_pointer(&bookmark->starting, et_lock_release);
    g_free(bookmark->folder);
    g_free(bookmark);
}
