#include "session/home/rules/versions.h"

#include "base/text.h"
#include "emetrophy/score.h"
#include "os/folders.h"
#include "os/lock.h"
#include "session/logs/choose.h"
#include "unpack/names.h"

#include <string.h>

static char *own_rule_file(const char *dir) { return et_chosen_rule_file(dir, &(EtChoice){0}); }

/* A built-in ID or a path. */
static char *rules_name(const char *dir, GError **error) {
    g_autoptr(EtRecord) session = et_record_in(dir, ET_SESSION_FILE, error);
    const char *named = et_record_text(session, "rules");
    if (session != NULL && named == NULL) {
        et_record_damaged(ET_SESSION_FILE, "rules", error);
    }
    char *own = named != NULL ? own_rule_file(dir) : NULL;
    return own != NULL ? own : g_strdup(named);
}

GBytes *et_session_rules_source(const char *dir, GError **error) {
    g_autofree char *name = rules_name(dir, error);
    return name != NULL ? et_rules_source(name, error) : NULL;
}

EtRules *et_session_rules(const char *dir, GError **error) {
    g_autofree char *name = rules_name(dir, error);
    return name != NULL ? et_rules_load(name, error) : NULL;
}

EtRules *et_rules_from_bytes(GBytes *bytes, GError **error) {
    return et_rules_parse(ET_RULES_FILE, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                          error);
}

bool et_session_rules_are_damaged(const char *dir) {
    g_autofree char *path = g_build_filename(dir, ET_SESSION_FILE, NULL);
    g_autoptr(EtContest) own = et_contest_load(path, NULL, NULL);
    g_autoptr(EtContest) with_good_rules =
        own == NULL ? et_contest_load_with_rules(path, ET_DEFAULT_RULES, NULL, NULL) : NULL;
    return with_good_rules != NULL;
}

bool et_sessions_have_unlike_rules(const char *dir, const char *other_dir) {
    g_autoptr(EtRules) own = other_dir != NULL ? et_session_rules(dir, NULL) : NULL;
    g_autoptr(EtRules) other = own != NULL ? et_session_rules(other_dir, NULL) : NULL;
    return other != NULL && !et_rules_alike(own, other);
}

static char *version_path(const char *dir, int64_t stamp, const char *ending) {
    g_autofree char *name = g_strdup_printf("%" G_GINT64_FORMAT "%s", stamp, ending);
    return g_build_filename(dir, ET_RULE_VERSIONS_FOLDER, name, NULL);
}

static EtWalkStep add_stamp(const EtWalked *item, gpointer stamps) {
    char *end = NULL;
    int64_t stamp = g_ascii_strtoll(item->name, &end, 10);
    if (stamp > 0 && stamp < G_MAXINT64 && strcmp(end, ".json") == 0) {
        g_array_append_val((GArray *)stamps, stamp);
    }
    return ET_WALK_PAST;
}

static int latest_first(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(*(const int64_t *)b, *(const int64_t *)a);
}

GArray *et_rule_versions(const char *dir) {
    GArray *stamps = g_array_new(FALSE, FALSE, sizeof(int64_t));
    g_autofree char *folder = g_build_filename(dir, ET_RULE_VERSIONS_FOLDER, NULL);
    et_folder_walk(folder, ET_LINKS_KEPT, add_stamp, stamps);
    g_array_sort(stamps, latest_first);
    return stamps;
}

GBytes *et_rule_version(const char *dir, int64_t stamp) {
    g_autofree char *path = version_path(dir, stamp, ".json");
    return et_slurp(path, ET_MAX_FILE_BYTES, NULL);
}

static bool keep_version(const char *dir, GBytes *bytes, bool good, GError **error) {
    g_autoptr(GArray) stamps = et_rule_versions(dir);
    int64_t latest = stamps->len > 0 ? g_array_index(stamps, int64_t, 0) : 0;
    g_autoptr(GBytes) kept = et_rule_version(dir, latest);
    g_autofree char *folder = g_build_filename(dir, ET_RULE_VERSIONS_FOLDER, NULL);
    /* Later must stay later, even if the clock has been put back. */
    g_autofree char *path =
        version_path(dir, MAX(g_get_real_time(), latest + 1), good ? ".json" : "-damaged.txt");
    return (kept != NULL && g_bytes_equal(kept, bytes)) ||
           (et_folder_make(folder, error) && et_save(path, bytes, error));
}

void et_rule_versions_note(const char *dir) {
    g_autofree char *path = own_rule_file(dir);
    g_autoptr(GBytes) bytes = path != NULL ? et_slurp(path, ET_MAX_FILE_BYTES, NULL) : NULL;
    if (bytes != NULL) {
        keep_version(dir, bytes, true, NULL);
    }
}

static bool set_rules(const char *dir, GBytes *rules, GError **error) {
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    g_autoptr(EtRecord) session = lock != NULL ? et_record_in(dir, ET_SESSION_FILE, error) : NULL;
    if (session == NULL) {
        return false;
    }
    const char *named = et_record_text(session, "rules");
    g_autofree char *own = own_rule_file(dir);
    /* A file outside the folder may serve others too, so the folder gets one of its own. */
    bool inside = own != NULL && strpbrk(named, "/\\:") == NULL;
    g_autofree char *path = g_build_filename(dir, inside ? named : ET_RULES_FILE, NULL);
    g_autoptr(GBytes) unused = inside ? NULL : et_slurp(path, ET_MAX_FILE_BYTES, NULL);
    g_autoptr(GBytes) old = et_session_rules_source(dir, NULL);
    if ((unused != NULL && !keep_version(dir, unused, false, error)) ||
        (old != NULL && !keep_version(dir, old, !et_session_rules_are_damaged(dir), error)) ||
        !et_save(path, rules, error)) {
        return false;
    }
    cJSON_ReplaceItemInObjectCaseSensitive(session, "rules", cJSON_CreateString(ET_RULES_FILE));
    if (!inside && !et_record_save(dir, ET_SESSION_FILE, session, error)) {
        return false;
    }
    keep_version(dir, rules, true, NULL);
    return true;
}

/* A kill between the two leaves unlike rules, which every page of the year then shows. */
bool et_year_set_rules(const char *dir, const char *other_dir, GBytes *rules, GError **error) {
    g_autoptr(GBytes) others = other_dir != NULL ? et_session_rules_source(other_dir, NULL) : NULL;
    if (other_dir != NULL && !set_rules(other_dir, rules, error)) {
        return false;
    }
    if (set_rules(dir, rules, error)) {
        return true;
    }
    if (others != NULL && !g_bytes_equal(others, rules)) {
        set_rules(other_dir, others, NULL);
    }
    return false;
}

static GBytes *if_good(GBytes *bytes) {
    g_autoptr(GBytes) taken = bytes;
    g_autoptr(EtRules) rules = taken != NULL ? et_rules_from_bytes(taken, NULL) : NULL;
    return rules != NULL ? g_steal_pointer(&taken) : NULL;
}

/* By the ID that what is left of the file still has, else that of the session. */
static GBytes *likeliest_built_in(const char *dir) {
    g_autoptr(GBytes) damaged = et_session_rules_source(dir, NULL);
    g_autoptr(EtRecord) session = et_record_in(dir, ET_SESSION_FILE, NULL);
    const char *session_id = et_record_text(session, "id");
    g_auto(GStrv) ids = et_builtin_rules();
    const char *by_session = ET_DEFAULT_RULES;
    for (char **id = ids; *id != NULL; id++) {
        g_autofree char *quoted = g_strdup_printf("\"%s\"", *id);
        if (damaged != NULL && strstr(g_bytes_get_data(damaged, NULL), quoted) != NULL) {
            return et_rules_source(*id, NULL);
        }
        if (session_id != NULL && g_str_has_prefix(session_id, *id) &&
            (!g_str_has_prefix(session_id, by_session) || strlen(*id) > strlen(by_session))) {
            by_session = *id;
        }
    }
    return et_rules_source(by_session, NULL);
}

EtGoodRules et_last_good_rules(const char *dir, const char *other_dir) {
    g_autoptr(GArray) stamps = et_rule_versions(dir);
    for (guint i = 0; i < stamps->len; i++) {
        int64_t stamp = g_array_index(stamps, int64_t, i);
        GBytes *bytes = if_good(et_rule_version(dir, stamp));
        if (bytes != NULL) {
            return (EtGoodRules){bytes, ET_GOOD_VERSION, stamp};
        }
    }
    GBytes *others = other_dir != NULL && !et_session_rules_are_damaged(other_dir)
                         ? if_good(et_session_rules_source(other_dir, NULL))
                         : NULL;
    return others != NULL ? (EtGoodRules){others, ET_GOOD_OF_OTHER_SESSION, 0}
                          : (EtGoodRules){likeliest_built_in(dir), ET_GOOD_BUILT_IN, 0};
}

void et_good_rules_clear(EtGoodRules *good) { g_bytes_unref(good->bytes); }

GBytes *et_rule_file_finish(EtRecord *file, unsigned *examples_dropped, GError **error) {
    g_autoptr(GBytes) whole = et_record_bytes(file);
    g_autoptr(EtRules) rules = et_rules_from_bytes(whole, error);
    g_autoptr(EtContest) contest =
        rules != NULL ? et_contest_for_dates("2020-04-04", "2020-04-05", NULL, NULL, error) : NULL;
    if (contest == NULL) {
        return NULL;
    }
    g_autoptr(GPtrArray) examples = rules->examples;
    rules->examples = g_ptr_array_new();
    et_rules_free(contest->rules);
    contest->rules = g_steal_pointer(&rules);
    *examples_dropped = 0;
    for (guint i = examples->len; i-- > 0;) {
        g_ptr_array_set_size(contest->rules->examples, 0);
        g_ptr_array_add(contest->rules->examples, examples->pdata[i]);
        if (!et_rules_run_examples(contest, NULL)) {
            cJSON_DeleteItemFromArray(cJSON_GetObjectItemCaseSensitive(file, "examples"), (int)i);
            ++*examples_dropped;
        }
    }
    return et_record_bytes(file);
}
