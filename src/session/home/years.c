#include "session/home/years.h"

#include "base/i18n.h"
#include "base/text.h"
#include "os/folders.h"
#include "os/lock.h"
#include "session/home/rules/versions.h"
#include "session/home/standing.h"
#include "session/logs/choose.h"
#include "session/logs/walk.h"
#include "unpack/names.h"

#include <string.h>

static void session_free(EtHomeSession *session) {
    g_free(session->name);
    g_free(session->key);
    g_free(session->dir);
    g_free(session->title);
    g_free(session->copy);
    et_rules_free(session->rules);
    g_free(session);
}

static void year_free(gpointer data) {
    EtYear *year = data;
    for (size_t i = 0; i < year->count; i++) {
        session_free(year->sessions[i]);
    }
    g_free(year);
}

static EtPeriod period_in(const EtRecord *record) {
    const char *start = et_record_text(record, "start");
    const char *end = et_record_text(record, "end");
    EtPeriod period = {start != NULL ? et_time_parse(start, NULL) : ET_NO_TIME,
                       end != NULL ? et_time_parse_end(end, NULL) : ET_NO_TIME};
    return period.start != ET_NO_TIME && period.end != ET_NO_TIME ? period : (EtPeriod){0};
}

static void read_started(EtHomeSession *session, const char *path) {
    g_autoptr(EtRecord) record = et_record_load(path, NULL);
    const char *title = et_record_text(record, "name");
    session->title = title != NULL ? et_text_tidy(title) : NULL;
    session->period = period_in(record);
    session->rules = et_session_rules(session->dir, NULL);
    if (session->rules == NULL) {
        g_auto(EtGoodRules) good = et_last_good_rules(session->dir, NULL);
        session->rules = et_rules_from_bytes(good.bytes, NULL);
    }
}

bool et_year_holds(int year, EtTime start) {
    enum { FEBRUARY = 2 };
    EtCivilTime day = et_time_civil(start);
    return day.year == year || (day.year - 1 == year && day.month <= FEBRUARY);
}

static EtHomeSession *session_new(const char *home, const char *name) {
    EtHomeSession *session = g_new0(EtHomeSession, 1);
    session->name = g_strdup(name);
    session->key = et_text_tidy(name);
    session->dir = g_build_filename(home, name, NULL);
    g_autofree char *path = et_folder_file(session->dir, ET_SESSION_FILE);
    session->started = path != NULL;
    if (session->started) {
        read_started(session, path);
    } else {
        EtSessionStanding standing = et_session_standing(home, session->dir);
        session->period = standing.period;
        session->rules = standing.scored ? et_rules_load(standing.rules, NULL) : NULL;
    }
    g_autoptr(EtRecord) record = et_record_in(session->dir, ET_YEAR_FILE, NULL);
    const EtRecord *year = et_record_get(record, "year");
    const char *copy = et_record_text(record, "copy");
    int by_date = session->period.end != 0 ? et_time_civil(session->period.start).year : 0;
    /* A folder that was given quite other dates is of the year that these tell. */
    bool recorded = cJSON_IsNumber(year) &&
                    (by_date == 0 || et_year_holds(year->valueint, session->period.start));
    session->year = recorded ? year->valueint : by_date;
    session->copy = g_strdup(copy != NULL ? copy : "");
    return session;
}

static bool is_session_folder(const EtWalked *item) {
    if (item->fault != 0 || item->status.kind != ET_DISK_FOLDER || et_name_is_clutter(item->name)) {
        return false;
    }
    g_autofree char *started = et_folder_file(item->path, ET_SESSION_FILE);
    if (started != NULL) {
        return true;
    }
    bool ours =
        strcmp(item->name, ET_WEBSITES_FOLDER) == 0 || strcmp(item->name, ET_SET_ASIDE_FOLDER) == 0;
    g_autoptr(GPtrArray) logs = ours ? NULL : et_walk(item->path, NULL, NULL);
    return logs != NULL && logs->len > 0;
}

static EtWalkStep add_name(const EtWalked *item, gpointer names) {
    if (is_session_folder(item)) {
        g_ptr_array_add(names, g_strdup(item->name));
    }
    return ET_WALK_PAST;
}

/* Of a folder and its copy, the shorter name is the original's. */
static int compare_names(const EtHomeSession *a, const EtHomeSession *b) {
    int order = et_compare_numbers((int64_t)strlen(a->name), (int64_t)strlen(b->name));
    return order != 0 ? order : strcmp(a->name, b->name);
}

static int compare_sessions(gconstpointer first, gconstpointer second) {
    const EtHomeSession *a = *(EtHomeSession *const *)first;
    const EtHomeSession *b = *(EtHomeSession *const *)second;
    int order = et_compare_numbers(a->period.start, b->period.start);
    return order != 0 ? order : compare_names(a, b);
}

/* GLib's sort is stable. */
static int compare_years(gconstpointer first, gconstpointer second) {
    const EtYear *a = *(EtYear *const *)first;
    const EtYear *b = *(EtYear *const *)second;
    int order = et_year_is_sample(a) - et_year_is_sample(b);
    order = order != 0 ? order : et_compare_numbers(b->sessions[0]->year, a->sessions[0]->year);
    order = order != 0 ? order : et_year_has_trophy(b) - et_year_has_trophy(a);
    return order != 0 ? order : strcmp(a->sessions[0]->copy, b->sessions[0]->copy);
}

bool et_sessions_share_year(const EtHomeSession *a, const EtHomeSession *b) {
    return a->rules != NULL && a->rules->has_trophy && b->rules != NULL && b->rules->has_trophy &&
           a->year != 0 && a->year == b->year && strcmp(a->copy, b->copy) == 0;
}

static void join(GPtrArray *years, EtHomeSession *session) {
    for (guint i = 0; i < years->len; i++) {
        EtYear *year = years->pdata[i];
        if (year->count == 1 && et_sessions_share_year(year->sessions[0], session) &&
            year->sessions[0]->period.end <= session->period.start) {
            year->sessions[year->count++] = session;
            return;
        }
    }
    g_ptr_array_add(years, g_memdup2(&(EtYear){{session, NULL}, 1}, sizeof(EtYear)));
}

GPtrArray *et_home_years(const char *home) {
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    et_folder_walk(home, ET_LINKS_FOLLOWED, add_name, names);
    g_autoptr(GPtrArray) sessions = g_ptr_array_new();
    for (guint i = 0; i < names->len; i++) {
        g_ptr_array_add(sessions, session_new(home, names->pdata[i]));
    }
    g_ptr_array_sort(sessions, compare_sessions);
    GPtrArray *years = g_ptr_array_new_with_free_func(year_free);
    for (guint i = 0; i < sessions->len; i++) {
        join(years, sessions->pdata[i]);
    }
    g_ptr_array_sort(years, compare_years);
    return years;
}

const EtYear *et_year_of(const GPtrArray *years, const char *name) {
    const EtYear *by_key = NULL;
    for (guint i = 0; i < years->len; i++) {
        const EtYear *year = years->pdata[i];
        for (size_t s = 0; s < year->count; s++) {
            if (g_strcmp0(year->sessions[s]->name, name) == 0) {
                return year;
            }
            by_key = g_strcmp0(year->sessions[s]->key, name) == 0 ? year : by_key;
        }
    }
    return by_key;
}

bool et_year_has_trophy(const EtYear *year) {
    return year->sessions[0]->rules != NULL && year->sessions[0]->rules->has_trophy;
}

bool et_year_has_unlike_rules(const EtYear *year) {
    return year->count == 2 && !et_rules_alike(year->sessions[0]->rules, year->sessions[1]->rules);
}

bool et_year_is_sample(const EtYear *year) {
    return g_str_has_prefix(year->sessions[0]->copy, ET_SAMPLE_COPY);
}

char *et_year_title(const EtYear *year) {
    const EtHomeSession *first = year->sessions[0];
    return first->rules != NULL && first->year != 0
               ? g_strdup_printf("%s %d", _(first->rules->name), first->year)
               : et_name_shown(first->name);
}

bool et_session_set_year(const char *dir, int year, const char *copy, GError **error) {
    g_autoptr(EtRecord) record = et_record_new();
    cJSON_AddNumberToObject(record, "year", year);
    et_record_add_text(record, "copy", *copy != '\0' ? copy : NULL);
    return et_record_save(dir, ET_YEAR_FILE, record, error);
}

char *et_year_set_aside(const char *home, const EtYear *year, GError **error) {
    g_autoptr(EtLock) lock = et_lock_take(home, error);
    g_autofree char *folder = NULL;
    for (unsigned n = 1; folder == NULL || et_path_exists(folder); n++) {
        g_autofree char *name = g_strdup_printf("%u", n);
        g_free(folder);
        folder = g_build_filename(home, ET_SET_ASIDE_FOLDER, name, NULL);
    }
    bool moved = lock != NULL && et_folder_make(folder, error);
    for (size_t i = 0; moved && i < year->count; i++) {
        g_autofree char *to = g_build_filename(folder, year->sessions[i]->name, NULL);
        moved = et_rename(year->sessions[i]->dir, to, error);
        if (!moved && i == 1) {
            g_autofree char *first = g_build_filename(folder, year->sessions[0]->name, NULL);
            et_rename(first, year->sessions[0]->dir, NULL);
        }
    }
    return moved ? g_steal_pointer(&folder) : NULL;
}
