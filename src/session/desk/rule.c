/* A ruling is tried on the session as it stands, and recorded only if it matches something. */
#include "base/i18n.h"
#include "base/text.h"
#include "session/logs/folder.h"
#include "session/records/rulings.h"
#include "unpack/names.h"

#include <string.h>

static void replace(char **text, char *with) {
    g_free(*text);
    *text = with;
}

static void tidy(char **text) {
    if (*text != NULL) {
        replace(text, et_text_tidy(*text));
    }
}

static bool ends_with_path(const char *whole, const char *end) {
    return g_str_has_suffix(whole, end) && strlen(whole) > strlen(end) &&
           whole[strlen(whole) - strlen(end) - 1] == '/';
}

/* A file may be named as the shell completes it, or by the end of its path alone. */
static bool resolve_file(EtRuling *ruling, const GPtrArray *files, const char *dir,
                         GError **error) {
    g_autofree char *typed = g_canonicalize_filename(ruling->subject, NULL);
    g_autoptr(GPtrArray) fitting = g_ptr_array_new();
    for (guint i = 0; i < files->len; i++) {
        const EtFile *file = files->pdata[i];
        g_autofree char *joined = g_build_filename(dir, file->name, NULL);
        g_autofree char *path = g_canonicalize_filename(joined, NULL);
        if (strcmp(file->name, ruling->subject) == 0) {
            return true;
        }
        if (strcmp(path, typed) == 0 || ends_with_path(file->name, ruling->subject)) {
            g_ptr_array_add(fitting, file->name);
        }
    }
    if (fitting->len > 1) {
        g_set_error(error, ET_ERROR, ET_ERROR_RULING, _("%s may be %s or %s; give the whole name"),
                    ruling->subject, (char *)fitting->pdata[0], (char *)fitting->pdata[1]);
        return false;
    }
    if (fitting->len == 1) {
        replace(&ruling->subject, g_strdup(fitting->pdata[0]));
    }
    return true;
}

/* The others mend one file's faults, and must not carry over to a corrected log. */
static bool is_about_station(EtRulingKind kind) {
    switch (kind) {
    case ET_RULING_ANTENNA:
    case ET_RULING_CATEGORY:
    case ET_RULING_LOCATOR:
    case ET_RULING_SECTION:
    case ET_RULING_AGE:
    case ET_RULING_CHECKLOG:
    case ET_RULING_DISQUALIFY:
    case ET_RULING_PENALTY:
    case ET_RULING_STRIKE:
    case ET_RULING_ACCEPT:
        return true;
    default:
        return false;
    }
}

/* A ruling on a station that names its file would be lost when the log is sent again. */
static void name_station(EtRuling *ruling, const EtResults *results, const EtRuling *tried) {
    const EtEntry *only = NULL;
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (g_ptr_array_find(entry->rulings, tried, NULL)) {
            if (only != NULL) {
                return;
            }
            only = entry;
        }
    }
    if (only != NULL && strcmp(ruling->subject, only->file->name) == 0) {
        replace(&ruling->subject, g_strdup(only->call));
        ruling->band = ruling->band != ET_BAND_NONE ? ruling->band : only->band;
    }
}

static void spell_call(char **text) {
    char call[ET_CALL_SIZE];
    if (*text != NULL && et_call_parse(*text, call)) {
        replace(text, g_strdup(call));
    }
}

static bool try_out(EtRuling *ruling, GPtrArray *rulings, const EtPile *pile, GError **error) {
    EtRuling *tried = et_ruling_copy(ruling);
    guint position = rulings->len;
    g_ptr_array_add(rulings, tried);
    g_autoptr(EtResults) results = et_pile_score(pile, rulings, ET_SCOPE_SESSION);
    if (g_array_index(results->ruling_states, EtRulingState, position) == ET_RULING_UNMATCHED) {
        g_autofree char *sentence = et_ruling_describe(ruling);
        g_set_error(error, ET_ERROR, ET_ERROR_RULING,
                    _("\"%s\" matches nothing, and was not recorded: %s"), sentence,
                    (const char *)results->ruling_faults->pdata[position]);
        return false;
    }
    if (is_about_station(ruling->kind)) {
        name_station(ruling, results, tried);
    }
    return true;
}

bool et_desk_rule(const char *dir, const EtChoice *choice, EtRuling *ruling, GError **error) {
    tidy(&ruling->value);
    tidy(&ruling->reason);
    spell_call(&ruling->worked);
    if (!et_ruling_validate(ruling, error) || !et_folder_exists(dir, error)) {
        return false;
    }
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    g_autoptr(GPtrArray) rulings = lock != NULL ? et_rulings_load(dir, error) : NULL;
    g_autoptr(EtPile) pile = rulings != NULL ? et_folder_read(dir, choice, error) : NULL;
    if (pile == NULL) {
        return false;
    }
    const char *subject = et_ruling_form(ruling->kind)->subject;
    if ((strcmp(subject, "LOG") == 0 || strcmp(subject, "FILE") == 0) &&
        !resolve_file(ruling, pile->files, dir, error)) {
        return false;
    }
    ruling->number =
        rulings->len > 0 ? ((const EtRuling *)rulings->pdata[rulings->len - 1])->number + 1 : 1;
    ruling->made = g_get_real_time();
    return try_out(ruling, rulings, pile, error) && et_rulings_append(dir, ruling, error);
}
