#include "session/home/standing.h"

#include "core/messages.h"
#include "os/folders.h"
#include "session/home/rules/versions.h"
#include "session/logs/choose.h"
#include "session/records/unread.h"
#include "unpack/names.h"

#define FOLDER ".standings"

typedef struct {
    GChecksum *sum;
    bool reads; /* each file's bytes, and not just its size and time */
} Summing;

static void add_bytes(GChecksum *sum, GBytes *bytes) {
    if (bytes != NULL) {
        g_checksum_update(sum, g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
        g_bytes_unref(bytes);
    }
}

static EtWalkStep add_item(const EtWalked *item, gpointer data) {
    static const char *const UNSCORED[] = {
        ".lock",           ".git",         ET_YEAR_FILE, ET_RULE_VERSIONS_FOLDER,
        ET_PUBLISHED_FILE, "replies.json", NULL};
    const Summing *summing = data;
    if (g_strv_contains(UNSCORED, item->within) || g_str_has_prefix(item->name, "~$")) {
        return ET_WALK_PAST;
    }
    if (item->status.kind == ET_DISK_FOLDER) {
        return ET_WALK_INTO;
    }
    EtDiskStatus status = item->status;
    if (status.kind == ET_DISK_LINK) {
        et_disk_status(item->path, ET_LINKS_FOLLOWED, &status);
    }
    g_autofree char *line =
        g_strdup_printf("%s %" G_GUINT64_FORMAT " %" G_GINT64_FORMAT "\n", item->within,
                        status.bytes, summing->reads ? 0 : status.changed);
    g_checksum_update(summing->sum, (const guchar *)line, -1);
    if (summing->reads && status.kind == ET_DISK_FILE) {
        add_bytes(summing->sum, et_slurp(item->path, ET_MAX_FILE_BYTES, NULL));
    }
    return ET_WALK_PAST;
}

static char *sum_of(const char *dir, bool reads) {
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA1);
    g_checksum_update(sum, (const guchar *)(reads ? "" : ET_VERSION), -1);
    et_folder_walk(dir, ET_LINKS_KEPT, add_item, &(Summing){sum, reads});
    /* Its rules may lie outside it. */
    add_bytes(sum, et_session_rules_source(dir, NULL));
    return g_strdup(g_checksum_get_string(sum));
}

/* What `fill` finds out about the folder, kept under `kind` until any file in it changes. */
static EtRecord *remembered(const char *home, const char *dir, const char *kind,
                            void (*fill)(EtRecord *record, const char *dir)) {
    g_autofree char *name = g_path_get_basename(dir);
    g_autofree char *folder = g_build_filename(home, FOLDER, kind, NULL);
    /* Beforehand: what changes meanwhile then shows as a change the next time. */
    g_autofree char *fingerprint = sum_of(dir, false);
    EtRecord *record = et_record_in(folder, name, NULL);
    if (g_strcmp0(et_record_text(record, "fingerprint"), fingerprint) != 0) {
        cJSON_Delete(record);
        record = et_record_new();
        et_record_add_text(record, "fingerprint", fingerprint);
        fill(record, dir);
        if (et_folder_make(folder, NULL)) {
            et_record_save(folder, name, record, NULL);
        }
    }
    return record;
}

static void fill_digest(EtRecord *record, const char *dir) {
    g_autofree char *digest = sum_of(dir, true);
    et_record_add_text(record, "digest", digest);
}

char *et_session_digest(const char *home, const char *dir) {
    g_autoptr(EtRecord) record = remembered(home, dir, "digests", fill_digest);
    return g_strdup(et_record_text(record, "digest"));
}

/* Not a photo beside a log, nor a PDF that was typed in. */
static unsigned count_logs(const GPtrArray *files) {
    unsigned count = 0;
    for (guint i = 0; i < files->len; i++) {
        const EtFile *file = files->pdata[i];
        count += file->format != NULL || et_file_is_unsettled(file);
    }
    return count;
}

static void fill_figures(EtRecord *record, const char *dir) {
    g_autoptr(EtResults) results = et_score_folder(dir, NULL, NULL);
    if (results != NULL) {
        et_rule_versions_note(dir);
        et_record_add_text(record, "rules", results->contest->rules->id);
        cJSON_AddNumberToObject(record, "start", results->contest->period.start);
        cJSON_AddNumberToObject(record, "end", results->contest->period.end);
        cJSON_AddNumberToObject(record, "files", count_logs(results->files));
        cJSON_AddNumberToObject(record, "entries", results->entries->len);
        cJSON_AddNumberToObject(record, "questions",
                                (double)et_messages_count(results->messages, ET_QUESTION));
    }
}

static int number(const EtRecord *record, const char *key) {
    const EtRecord *item = et_record_get(record, key);
    return cJSON_IsNumber(item) ? item->valueint : 0;
}

EtSessionStanding et_session_standing(const char *home, const char *dir) {
    g_autoptr(EtRecord) record = remembered(home, dir, "figures", fill_figures);
    const char *rules = et_record_text(record, "rules");
    EtSessionStanding standing = {.scored = rules != NULL,
                                  .files = (unsigned)number(record, "files"),
                                  .entries = (unsigned)number(record, "entries"),
                                  .questions = (unsigned)number(record, "questions"),
                                  .period = {number(record, "start"), number(record, "end")}};
    g_strlcpy(standing.rules, rules != NULL ? rules : "", sizeof standing.rules);
    return standing;
}
