/* A backup is checked whole, unpacked under a hidden name, and only then let into the home. */
#include "base/i18n.h"
#include "os/folders.h"
#include "session/home/backup.h"
#include "session/home/incoming.h"
#include "session/home/years.h"
#include "session/records/store.h"
#include "sheet/xml/package.h"
#include "unpack/names.h"

#include <string.h>

static bool refuse(const char *why, GError **error) {
    g_set_error_literal(error, ET_ERROR, ET_ERROR_UNREADABLE, why);
    return false;
}

static bool refuse_member(const char *path, const char *why, GError **error) {
    g_autofree char *shown = et_name_shown(path);
    g_set_error(error, ET_ERROR, ET_ERROR_UNREADABLE, _("it holds %s, and %s"), shown, why);
    return false;
}

static bool is_plain_file(zip_t *zip, zip_uint64_t index) {
    enum { KIND_SHIFT = 28, ORDINARY = 8 }; /* the top bits of a Unix file's mode */
    zip_uint8_t system = 0;
    zip_uint32_t attributes = 0;
    zip_file_get_external_attributes(zip, index, 0, &system, &attributes);
    zip_uint32_t kind = attributes >> KIND_SHIFT;
    return system != ZIP_OPSYS_UNIX || kind == 0 || kind == ORDINARY;
}

/* Of zip_stat_t: the files, if every one of them may be written. */
static GArray *list_files(zip_t *zip, GError **error) {
    g_autoptr(GArray) files = g_array_new(FALSE, FALSE, sizeof(zip_stat_t));
    g_autoptr(GHashTable) paths = et_portable_paths_new();
    uint64_t room = (uint64_t)(ET_MOST_BACKUP_MB + 1) << 20;
    for (zip_int64_t i = 0; i < zip_get_num_entries(zip, 0); i++) {
        zip_stat_t file;
        if (zip_stat_index(zip, (zip_uint64_t)i, 0, &file) != 0) {
            refuse(_("it is damaged or cut short, or is no zip archive"), error);
            return NULL;
        }
        if (g_str_has_suffix(file.name, "/")) {
            continue; /* a folder is made for its files */
        }
        if (file.size > room || files->len > ET_MOST_BACKUP_FILES) {
            g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                        _("it unpacks to more than %d MB or %d files"), ET_MOST_BACKUP_MB,
                        ET_MOST_BACKUP_FILES);
            return NULL;
        }
        room -= file.size;
        const char *fault = et_portable_paths_add(paths, file.name);
        if (fault == NULL && !is_plain_file(zip, file.index)) {
            fault = _("that is a link or a device, not a file");
        } else if (fault == NULL && strcmp(file.name, ET_BACKUP_FILE) != 0 &&
                   (strchr(file.name, '/') == NULL || file.name[0] == '.')) {
            fault = _("that is in no session's folder");
        }
        if (fault != NULL && zip_name_locate(zip, ET_BACKUP_FILE, 0) >= 0) {
            refuse_member(file.name, fault, error);
            return NULL;
        }
        g_array_append_val(files, file);
    }
    if (zip_name_locate(zip, ET_BACKUP_FILE, 0) < 0) {
        refuse(_("it is no backup made by this program. A zip of logs is added at a session's "
                 "desk"),
               error);
        return NULL;
    }
    return g_steal_pointer(&files);
}

static bool unpack(const EtIncoming *incoming, zip_t *zip, const GArray *files, GError **error) {
    for (guint i = 0; i < files->len; i++) {
        const zip_stat_t *file = &g_array_index(files, zip_stat_t, i);
        g_autoptr(GBytes) bytes = et_zip_inflate(zip, file);
        if (bytes == NULL) {
            return refuse_member(file->name, _("that is damaged or locked"), error);
        }
        if (!et_incoming_add(incoming, file->name, bytes, error)) {
            return false;
        }
    }
    g_autofree char *path = g_build_filename(incoming->dir, ET_BACKUP_FILE, NULL);
    g_autoptr(EtRecord) record = et_record_load(path, NULL);
    et_remove(path);
    if (record == NULL) {
        return refuse(_("it is damaged, or was made by a later release of this program"), error);
    }
    return cJSON_GetNumberValue(et_record_get(record, "files")) == files->len - 1 ||
           refuse(_("files were added to it or taken from it"), error);
}

static bool has_year(const GPtrArray *years, int number, const char *copy) {
    for (guint i = 0; i < years->len; i++) {
        const EtHomeSession *first = ((const EtYear *)years->pdata[i])->sessions[0];
        if (first->year == number && strcmp(first->copy, copy) == 0) {
            return true;
        }
    }
    return false;
}

static bool make_copy(const EtIncoming *incoming, const GPtrArray *present, const EtYear *year,
                      GError **error) {
    const EtHomeSession *first = year->sessions[0];
    g_autofree char *suffix = NULL;
    g_autofree char *copy = NULL;
    for (unsigned n = 1, taken = 1; taken > 0; n++) {
        g_free(suffix);
        g_free(copy);
        suffix = n == 1 ? g_strdup("-restored") : g_strdup_printf("-restored-%u", n);
        copy = g_strconcat(first->copy, suffix + (*first->copy == '\0'), NULL);
        taken = has_year(present, first->year, copy);
        for (size_t i = 0; i < year->count; i++) {
            g_autofree char *name = g_strconcat(year->sessions[i]->name, suffix, NULL);
            taken +=
                et_home_has_name(incoming->home, name) || et_home_has_name(incoming->dir, name);
        }
    }
    for (size_t i = 0; i < year->count; i++) {
        const EtHomeSession *session = year->sessions[i];
        g_autofree char *renamed = g_strconcat(session->dir, suffix, NULL);
        if (!et_session_set_year(session->dir, first->year, copy, error) ||
            !et_rename(session->dir, renamed, error)) {
            return false;
        }
    }
    return true;
}

/* Whether it would push into a year of the home that has that session, or has both. */
static bool meets_rival(const GPtrArray *present, const EtHomeSession *session) {
    for (guint i = 0; i < present->len; i++) {
        const EtYear *year = present->pdata[i];
        const EtHomeSession *first = year->sessions[0];
        if (et_sessions_share_year(first, session) &&
            (year->count == 2 || (first->period.start < session->period.end &&
                                  session->period.start < first->period.end))) {
            return true;
        }
    }
    return false;
}

/* What the home has already is left out. If anything else is in the way, the year comes whole, as a
 * copy. */
static bool make_way(const EtIncoming *incoming, const GPtrArray *present, const EtYear *year,
                     EtRestoredHow *how, GError **error) {
    bool alike[2] = {false};
    size_t missing = 0;
    for (size_t i = 0; i < year->count; i++) {
        const EtHomeSession *session = year->sessions[i];
        g_autofree char *there = g_build_filename(incoming->home, session->name, NULL);
        alike[i] = et_path_is_folder(there) && et_folders_are_alike(session->dir, there);
        missing += !alike[i];
        if (!alike[i] &&
            (et_home_has_name(incoming->home, session->name) || meets_rival(present, session))) {
            *how = ET_RESTORED_AS_COPY;
            return make_copy(incoming, present, year, error);
        }
    }
    for (size_t i = 0; i < year->count; i++) {
        if (alike[i]) {
            et_remove(year->sessions[i]->dir);
        }
    }
    *how = missing > 0 ? ET_RESTORED : ET_RESTORED_NOTHING;
    return true;
}

static void restored_clear(gpointer data) { g_free(((EtRestored *)data)->title); }

static GArray *restore(const char *home, GBytes *archive, GError **error) {
    g_autoptr(zip_t) zip = et_zip_open(archive, ZIP_CHECKCONS);
    if (zip == NULL) {
        refuse(_("it is damaged or cut short, or is no zip archive"), error);
        return NULL;
    }
    g_autoptr(GArray) files = list_files(zip, error);
    g_autoptr(EtIncoming) incoming = files != NULL ? et_incoming_new(home, error) : NULL;
    if (incoming == NULL || !unpack(incoming, zip, files, error)) {
        return NULL;
    }
    g_autoptr(GPtrArray) present = et_home_years(home);
    g_autoptr(GPtrArray) years = et_home_years(incoming->dir);
    g_autoptr(GArray) outcomes = g_array_new(FALSE, FALSE, sizeof(EtRestored));
    g_array_set_clear_func(outcomes, restored_clear);
    for (guint i = 0; i < years->len; i++) {
        EtRestored outcome = {0};
        if (!make_way(incoming, present, years->pdata[i], &outcome.how, error)) {
            return NULL;
        }
        outcome.title = et_year_title(years->pdata[i]);
        g_array_append_val(outcomes, outcome);
    }
    return et_incoming_admit(incoming, error) ? g_steal_pointer(&outcomes) : NULL;
}

GArray *et_restore(const char *home, const char *name, GBytes *archive, GError **error) {
    GArray *outcomes = restore(home, archive, error);
    g_prefix_error(error, _("Nothing was restored from %s: "), name);
    return outcomes;
}
