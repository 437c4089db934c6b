/* A new session folder. It gets its own copy of any rule or country file, so that it can move. */
#include "base/i18n.h"
#include "base/text.h"
#include "os/files.h"
#include "session/logs/folder.h"
#include "unpack/names.h"

#include <string.h>

static EtContest *contest_for(const char *dir, const EtChoice *choice, GError **error) {
    if (et_session_is_named(dir, choice) || !et_path_is_folder(dir)) {
        return et_choose_contest(dir, choice, error);
    }
    g_autoptr(EtBatch) batch = et_folder_read(dir, choice, error);
    return batch != NULL ? et_contest_ref(batch->contest) : NULL;
}

static bool amend(EtContest *contest, const EtChoice *choice, GError **error) {
    g_autofree char *name = et_text_tidy(choice->name != NULL ? choice->name : "");
    if (*name != '\0') {
        g_free(contest->name);
        contest->name = g_steal_pointer(&name);
    }
    if (choice->deadline == NULL) {
        return true;
    }
    contest->deadline = et_time_parse_end(choice->deadline, NULL);
    if (contest->deadline < contest->period.end) {
        g_set_error(error, ET_ERROR, ET_ERROR_USAGE,
                    _("the deadline must be a date after the session, such as %s"),
                    et_time_text(contest->period.end + 30 * ET_DAY, ET_TIME_DATE).text);
        return false;
    }
    contest->listener_deadline = MAX(contest->listener_deadline, contest->deadline);
    return true;
}

/* Takes over `bytes`, which is NULL after an error. The manager's own file is never replaced. */
static bool copy_in(const char *dir, const char *name, GBytes *bytes, GError **error) {
    g_autoptr(GBytes) wanted = bytes;
    g_autofree char *path = g_build_filename(dir, name, NULL);
    if (wanted == NULL || !et_path_exists(path)) {
        return wanted != NULL && et_save(path, wanted, error);
    }
    g_autoptr(GBytes) there = et_slurp(path, ET_MAX_FILE_BYTES, NULL);
    if (there == NULL || !g_bytes_equal(there, wanted)) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION,
                    _("%s is there already, and differs; move it away, or name it as the file to "
                      "use"),
                    path);
        return false;
    }
    return true;
}

/* Other dates would change every score, so they are never taken over a session's own. */
static bool may_start(const char *dir, const EtContest *contest, GError **error) {
    g_autofree char *path = et_folder_file(dir, ET_SESSION_FILE);
    g_autoptr(EtContest) own = path != NULL ? et_contest_load(path, NULL, NULL) : NULL;
    if (path == NULL || (own != NULL && own->period.start == contest->period.start &&
                         own->period.end == contest->period.end &&
                         strcmp(own->rules->id, contest->rules->id) == 0)) {
        return true;
    }
    g_set_error(error, ET_ERROR, ET_ERROR_SESSION,
                _("the folder has a session already; to give it another, delete %s first (the logs "
                  "and rulings stay)"),
                path);
    return false;
}

static bool write_files(const char *dir, const EtChoice *choice, const EtContest *contest,
                        bool copy_rules, GError **error) {
    g_autofree char *rule_file = et_chosen_rule_file(dir, choice);
    const char *rules = rule_file != NULL ? rule_file : contest->rules->id;
    bool own_rules = copy_rules || rule_file != NULL;
    return (!own_rules || copy_in(dir, ET_RULES_FILE, et_rules_source(rules, error), error)) &&
           (choice->cty == NULL ||
            copy_in(dir, ET_CTY_FILE, et_slurp(choice->cty, ET_MAX_FILE_BYTES, error), error)) &&
           et_session_save(dir, contest, own_rules ? ET_RULES_FILE : rules, error);
}

bool et_desk_init(const char *dir, const EtChoice *choice, bool copy_rules, GError **error) {
    EtChoice said = choice != NULL ? *choice : (EtChoice){0};
    g_autoptr(EtContest) contest = contest_for(dir, &said, error);
    if (contest == NULL || !amend(contest, &said, error) || !et_folder_make(dir, error)) {
        return false;
    }
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    if (lock == NULL || !may_start(dir, contest, error)) {
        return false;
    }
    /* Naming the same session again must not undo its name, deadline or rule file. */
    g_autofree char *started = et_folder_file(dir, ET_SESSION_FILE);
    if (started != NULL) {
        said.session = said.start = said.end = NULL;
        et_contest_unref(contest);
        contest = et_choose_contest(dir, &said, error);
    }
    return contest != NULL && amend(contest, &said, error) &&
           write_files(dir, &said, contest, copy_rules, error);
}
