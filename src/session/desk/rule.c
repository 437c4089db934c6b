/* A ruling is tried on the session as it stands, and recorded only if it matches something. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/typed_row.h"
#include "score/amend/mended.h"
#include "session/logs/folder.h"
#include "session/records/rulings.h"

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

/* A file may be named as the shell completes it, or by the end of its path alone. */
static bool resolve_file(EtRuling *ruling, const GPtrArray *files, const char *dir,
                         GError **error) {
    g_autofree char *typed = g_canonicalize_filename(ruling->subject, NULL);
    g_autofree char *ending = g_strconcat("/", ruling->subject, NULL);
    g_autoptr(GPtrArray) fitting = g_ptr_array_new();
    for (guint i = 0; i < files->len; i++) {
        const EtFile *file = files->pdata[i];
        g_autofree char *joined = g_build_filename(dir, file->name, NULL);
        g_autofree char *path = g_canonicalize_filename(joined, NULL);
        if (strcmp(file->name, ruling->subject) == 0) {
            return true;
        }
        if (strcmp(path, typed) == 0 || g_str_has_suffix(file->name, ending)) {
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

/* The file of that name, else the only one that counts for that call, whose log it sets. */
static const EtFile *find_file(const EtResults *results, const char *name, const EtLog **log) {
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        if (strcmp(file->name, name) == 0) {
            return file;
        }
    }
    char call[ET_CALL_SIZE];
    const EtFile *only = NULL;
    for (guint i = 0; i < results->entries->len && et_call_parse(name, call); i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (et_call_same_station(entry->call, call)) {
            if (only != NULL && only != entry->file) {
                return NULL;
            }
            only = entry->file;
            *log = entry->log;
        }
    }
    return only;
}

/* Leaves in the value what it changes, in the notation that scoring reads. */
static bool spell_fields(EtRuling *ruling, const EtLogRow *row, EtPeriod period, GError **error) {
    g_auto(EtRowFields) typed = {0};

    g_auto(EtRowFields) faults = {0};

    if (ruling->band != ET_BAND_NONE) {
        et_row_fields_set(&typed, ET_ROW_BAND, et_band_id(ruling->band));
        ruling->band = ET_BAND_NONE;
    }
    et_row_fields_parse(ruling->value, &typed);
    char *value = et_typed_row(&typed, row != NULL ? &row->now : NULL,
                               row == NULL || !et_log_row_is_qso(row), period, &faults);
    if (value == NULL) {
        EtRowField field = 0;
        while (faults.text[field] == NULL) {
            field++;
        }
        g_set_error(error, ET_ERROR, ET_ERROR_RULING, "%s: %s", et_row_field_name(field),
                    faults.text[field]);
        return false;
    }
    replace(&ruling->value, value);
    return true;
}

/* Names the file in full and the row by its id, and notes what stands there now. */
static bool resolve_row(EtRuling *ruling, const EtResults *results, const char *dir,
                        GError **error) {
    char *colon = ruling->kind != ET_RULING_ADD_ROW ? strrchr(ruling->subject, ':') : NULL;
    g_autofree char *where = colon != NULL ? g_strdup(colon + 1) : NULL;
    if (colon != NULL) {
        *colon = '\0';
    } else if (ruling->kind != ET_RULING_ADD_ROW) {
        g_set_error_literal(
            error, ET_ERROR, ET_ERROR_RULING,
            _("name the row as messages do: DL9ZZA.cbr:17, or DL9ZZA.xlsx:Log!A14"));
        return false;
    }
    if (!resolve_file(ruling, results->files, dir, error)) {
        return false;
    }
    const EtLog *log = NULL;
    const EtFile *file = find_file(results, ruling->subject, &log);
    if (file == NULL) {
        g_set_error(error, ET_ERROR, ET_ERROR_RULING,
                    _("%s is neither a file of the session nor a station with one file"),
                    ruling->subject);
        return false;
    }
    g_autoptr(EtLogRows) rows = et_mended_rows(results, file);
    const EtLogRow *row = where != NULL ? et_log_rows_find(rows, where) : NULL;
    if (where != NULL && row == NULL) {
        g_set_error(error, ET_ERROR, ET_ERROR_RULING, _("%s has no QSO or faulty row at %s"),
                    file->name, where);
        return false;
    }
    replace(&ruling->subject, g_strjoin(":", file->name, row != NULL ? row->id : NULL, NULL));
    if (ruling->was == NULL && row != NULL) {
        ruling->was = et_log_row_was(rows, row);
    } else if (ruling->was == NULL && file->logs->len > 0) {
        log = log != NULL ? log : file->logs->pdata[0];
        ruling->was = log->call[0] != '\0' ? g_strdup(log->call) : NULL;
    }
    return ruling->value == NULL || spell_fields(ruling, row, results->contest->period, error);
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

static bool try_out(EtRuling *ruling, GPtrArray *rulings, const EtBatch *batch, GError **error) {
    EtRuling *tried = et_ruling_copy(ruling);
    guint position = rulings->len;
    g_ptr_array_add(rulings, tried);
    g_autoptr(EtResults) results = et_batch_score(batch, rulings, ET_SCOPE_SESSION);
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
    g_autoptr(EtBatch) batch = rulings != NULL ? et_folder_read(dir, choice, error) : NULL;
    if (batch == NULL) {
        return false;
    }
    const char *subject = et_ruling_form(ruling->kind)->subject;
    if (et_ruling_mends_row(ruling)) {
        g_autoptr(EtResults) before = et_batch_score(batch, rulings, ET_SCOPE_SESSION);
        if (!resolve_row(ruling, before, dir, error)) {
            return false;
        }
    } else if ((strcmp(subject, "LOG") == 0 || strcmp(subject, "FILE") == 0) &&
               !resolve_file(ruling, batch->files, dir, error)) {
        return false;
    }
    ruling->number =
        rulings->len > 0 ? ((const EtRuling *)rulings->pdata[rulings->len - 1])->number + 1 : 1;
    ruling->made = g_get_real_time();
    return try_out(ruling, rulings, batch, error) && et_rulings_append(dir, ruling, error);
}
