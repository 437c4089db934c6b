#include "score/rulings/rulings.h"

#include "base/i18n.h"

#include <string.h>

static guint position_of(const EtScoring *scoring, const EtRuling *ruling) {
    guint position = 0;
    g_ptr_array_find(scoring->results->rulings, ruling, &position);
    return position;
}

static EtRulingState *state_at(const EtScoring *scoring, guint position) {
    return &g_array_index(scoring->results->ruling_states, EtRulingState, position);
}

void et_ruling_applied(EtScoring *scoring, const EtRuling *ruling, EtEntry *entry) {
    *state_at(scoring, position_of(scoring, ruling)) = ET_RULING_IN_FORCE;
    if (entry != NULL && !g_ptr_array_find(entry->rulings, ruling, NULL)) {
        g_ptr_array_add(entry->rulings, (gpointer)ruling);
    }
}

void et_ruling_failed(EtScoring *scoring, const EtRuling *ruling, const char *format, ...) {
    gpointer *fault = &scoring->results->ruling_faults->pdata[position_of(scoring, ruling)];
    g_free(*fault);
    va_list arguments;
    va_start(arguments, format);
    *fault = g_strdup_vprintf(format, arguments);
    va_end(arguments);
}

static void withdraw(EtScoring *scoring, guint position) {
    const GPtrArray *rulings = scoring->results->rulings;
    const EtRuling *withdrawal = rulings->pdata[position];
    guint64 number = 0;
    g_ascii_string_to_unsigned(withdrawal->subject, 10, 1, G_MAXINT, &number, NULL);
    for (guint i = 0; i < position; i++) {
        const EtRuling *ruling = rulings->pdata[i];
        if (number > 0 && (guint64)ruling->number == number && ruling->kind != ET_RULING_WITHDRAW &&
            *state_at(scoring, i) != ET_RULING_WITHDRAWN) {
            *state_at(scoring, i) = ET_RULING_WITHDRAWN;
            *state_at(scoring, position) = ET_RULING_IN_FORCE;
            return;
        }
    }
    et_ruling_failed(scoring, withdrawal, _("no ruling of that number is in force"));
}

void et_rulings_open(EtScoring *scoring) {
    const GPtrArray *rulings = scoring->results->rulings;
    g_array_set_size(scoring->results->ruling_states, rulings->len);
    g_ptr_array_set_size(scoring->results->ruling_faults, (gint)rulings->len);
    for (guint i = 0; i < rulings->len; i++) {
        *state_at(scoring, i) = ET_RULING_UNMATCHED;
        if (((const EtRuling *)rulings->pdata[i])->kind == ET_RULING_WITHDRAW) {
            withdraw(scoring, i);
        }
    }
    for (guint i = 0; i < rulings->len; i++) {
        g_autoptr(GError) fault = NULL;
        if (!et_ruling_validate(rulings->pdata[i], &fault)) {
            et_ruling_failed(scoring, rulings->pdata[i], "%s", fault->message);
        } else if (*state_at(scoring, i) == ET_RULING_UNMATCHED) {
            g_ptr_array_add(scoring->in_force, rulings->pdata[i]);
        }
    }
}

bool et_ruling_names_file(const EtRuling *ruling, const EtFile *file) {
    return strcmp(ruling->subject, file->name) == 0;
}

bool et_ruling_names_log(const EtRuling *ruling, const EtFile *file, const char *call) {
    if (et_ruling_names_file(ruling, file)) {
        return true;
    }
    char named[ET_CALL_SIZE];
    /* A listener's ID need not be a call. */
    return *call != '\0' &&
           (et_call_parse(ruling->subject, named) ? et_call_same_station(named, call)
                                                  : g_ascii_strcasecmp(ruling->subject, call) == 0);
}

bool et_ruling_names_entry(const EtRuling *ruling, const EtEntry *entry) {
    return (ruling->band == ET_BAND_NONE || entry->band == ET_BAND_NONE ||
            ruling->band == entry->band) &&
           (et_ruling_names_log(ruling, entry->file, entry->call) ||
            (strcmp(entry->station, entry->call) != 0 &&
             et_ruling_names_log(ruling, entry->file, entry->station)));
}

bool et_ruling_names_row(const EtRuling *ruling, const EtFile *file, const EtRejection *row) {
    size_t length = strlen(file->name);
    return ruling->kind == ET_RULING_ADD_QSO && g_str_has_prefix(ruling->subject, file->name) &&
           ruling->subject[length] == ':' &&
           g_strcmp0(ruling->subject + length + 1, row->where) == 0;
}

const EtRuling *et_ruling_on(EtScoring *scoring, EtEntry *entry, EtRulingKind kind) {
    const EtRuling *latest = NULL;
    for (guint i = 0; i < scoring->in_force->len; i++) {
        const EtRuling *ruling = scoring->in_force->pdata[i];
        if (ruling->kind == kind && et_ruling_names_entry(ruling, entry)) {
            et_ruling_applied(scoring, ruling, entry);
            latest = ruling;
        }
    }
    return latest;
}
