#include "session/operators_page.h"

#include "base/builtin.h"
#include "base/i18n.h"
#include "session/logs/choose.h"
#include "session/records/store.h"
#include "unpack/names.h"
#include "write/html.h"

static bool add_file(EtRecord *folder, const char *name, GBytes *taken) {
    g_autoptr(GBytes) bytes = taken;
    g_autofree char *text =
        bytes != NULL ? g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)) : NULL;
    et_record_add_text(folder, name, text);
    return bytes != NULL;
}

/* The files of a session folder that say which session it is, and by what rules. */
static bool add_folder(EtRecord *folder, const EtContest *contest, const char *dir,
                       const EtChoice *choice, GError **error) {
    g_autofree char *rules = et_chosen_rule_file(dir, choice);
    g_autofree char *cty = et_chosen_cty(dir, choice);
    g_autofree char *session =
        et_contest_to_json(contest, rules != NULL ? ET_RULES_FILE : contest->rules->id);
    et_record_add_text(folder, ET_SESSION_FILE, session);
    return (rules == NULL || add_file(folder, ET_RULES_FILE, et_rules_source(rules, error))) &&
           (cty == NULL || add_file(folder, ET_CTY_FILE, et_slurp(cty, ET_MAX_FILE_BYTES, error)));
}

GBytes *et_operators_page(const char *dir, const EtChoice *choice, const char *address,
                          GError **error) {
    g_autoptr(EtContest) contest = et_choose_contest(dir, choice, error);
    if (contest == NULL) {
        return NULL;
    }
    g_autoptr(GBytes) engine = et_builtin("engine.wasm");
    if (engine == NULL) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_WRITE,
                            _("this emetrophy was built without the engine of the operators' page; "
                              "run 'make deps page' in its source folder, or install the Debian "
                              "package or the Windows program"));
        return NULL;
    }
    if (address != NULL) {
        g_free(contest->address);
        contest->address = g_strdup(address);
    }
    g_autoptr(EtRecord) session = et_record_new();
    et_record_add_text(session, "language", et_language_code(et_language()));
    if (!add_folder(cJSON_AddObjectToObject(session, "folder"), contest, dir, choice, error)) {
        return NULL;
    }
    g_autofree char *json = cJSON_PrintUnformatted(session);
    return et_page_file(contest, json, engine, ET_PAGE_SECONDS);
}
