#include "session/home/standing.h"

#include "os/folders.h"
#include "session/home/rules/versions.h"
#include "session/logs/choose.h"
#include "unpack/names.h"
#include "write/wording.h"

#include <string.h>

#define FOLDER ".standings"

static void add_file(GChecksum *sum, const char *name, const EtDiskStatus *status) {
    g_autofree char *line = g_strdup_printf("%s %" G_GUINT64_FORMAT " %" G_GINT64_FORMAT "\n", name,
                                            status->bytes, status->changed);
    g_checksum_update(sum, (const guchar *)line, -1);
}

static EtWalkStep add_item(const EtWalked *item, gpointer sum) {
    static const char *const UNSCORED[] = {
        ".lock",           ".git",         ET_YEAR_FILE, ET_RULE_VERSIONS_FOLDER,
        ET_PUBLISHED_FILE, "replies.json", NULL};
    if (g_strv_contains(UNSCORED, item->within) || g_str_has_prefix(item->name, "~$")) {
        return ET_WALK_PAST;
    }
    EtDiskStatus status = item->status;
    if (status.kind == ET_DISK_LINK) {
        et_disk_status(item->path, ET_LINKS_FOLLOWED, &status);
    }
    if (item->status.kind != ET_DISK_FOLDER) {
        add_file(sum, item->within, &status);
    }
    return ET_WALK_INTO;
}

char *et_session_fingerprint(const char *dir) {
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA1);
    g_checksum_update(sum, (const guchar *)ET_VERSION, -1);
    et_folder_walk(dir, ET_LINKS_KEPT, add_item, sum);
    /* Its rules may lie outside it. */
    g_autoptr(GBytes) rules = et_session_rules_source(dir, NULL);
    if (rules != NULL) {
        g_checksum_update(sum, g_bytes_get_data(rules, NULL), (gssize)g_bytes_get_size(rules));
    }
    return g_strdup(g_checksum_get_string(sum));
}

static EtRecord *score(const char *dir) {
    EtRecord *record = et_record_new();
    g_autoptr(EtResults) results = et_score_folder(dir, NULL, NULL);
    if (results != NULL) {
        et_rule_versions_note(dir);
        et_record_add_text(record, "rules", results->contest->rules->id);
        cJSON_AddNumberToObject(record, "start", results->contest->period.start);
        cJSON_AddNumberToObject(record, "end", results->contest->period.end);
        cJSON_AddNumberToObject(record, "files", results->files->len);
        cJSON_AddNumberToObject(record, "entries", results->entries->len);
        cJSON_AddNumberToObject(record, "questions",
                                (double)et_count_messages(results, ET_QUESTION));
    }
    return record;
}

static int number(const EtRecord *record, const char *key) {
    const EtRecord *item = et_record_get(record, key);
    return cJSON_IsNumber(item) ? item->valueint : 0;
}

EtSessionStanding et_session_standing(const char *home, const char *name) {
    g_autofree char *dir = g_build_filename(home, name, NULL);
    g_autofree char *folder = g_build_filename(home, FOLDER, NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    /* Before scoring: what changes meanwhile then shows as a change the next time. */
    g_autofree char *fingerprint = et_session_fingerprint(dir);
    g_autoptr(EtRecord) record = et_record_load(path, NULL);
    if (g_strcmp0(et_record_text(record, "fingerprint"), fingerprint) != 0) {
        cJSON_Delete(record);
        record = score(dir);
        et_record_add_text(record, "fingerprint", fingerprint);
        if (et_folder_make(folder, NULL)) {
            et_record_save(path, record, NULL);
        }
    }
    const char *rules = et_record_text(record, "rules");
    EtSessionStanding standing = {.scored = rules != NULL,
                                  .files = (unsigned)number(record, "files"),
                                  .entries = (unsigned)number(record, "entries"),
                                  .questions = (unsigned)number(record, "questions"),
                                  .period = {number(record, "start"), number(record, "end")}};
    g_strlcpy(standing.rules, rules != NULL ? rules : "", sizeof standing.rules);
    return standing;
}
