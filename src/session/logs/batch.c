#include "session/logs/batch.h"

#include "base/i18n.h"
#include "core/messages.h"
#include "emetrophy/score.h"
#include "os/files.h"
#include "unpack/names.h"

/* A file that the session, once known, may make read otherwise. */
typedef struct {
    guint index;
    GBytes *bytes;
    const EtSupplied *supplied;
} Tentative;

static void tentative_clear(gpointer data) { g_bytes_unref(((Tentative *)data)->bytes); }

void et_pile_use(EtPile *pile, EtContest *contest) {
    pile->contest = contest;
    if (contest != NULL) {
        pile->hints = et_hints(contest->rules, &contest->period, 1);
    }
}

EtPile *et_pile_new(const char *dir, const EtChoice *choice, GError **error) {
    const EtChoice said = choice != NULL ? *choice : (EtChoice){0};
    g_autoptr(EtPile) pile = g_new(EtPile, 1);
    *pile = (EtPile){.files = et_files_new(),
                     .asides = et_messages_new(),
                     .periods = g_array_new(FALSE, FALSE, sizeof(EtPeriod)),
                     .tentative = g_array_new(FALSE, FALSE, sizeof(Tentative))};
    g_array_set_clear_func(pile->tentative, tentative_clear);
    if (et_session_is_named(dir, &said)) {
        et_pile_use(pile, et_choose_contest(dir, &said, error));
        return pile->contest != NULL ? g_steal_pointer(&pile) : NULL;
    }
    pile->rules = et_rules_load(said.rules != NULL ? said.rules : ET_DEFAULT_RULES, error);
    if (pile->rules == NULL) {
        return NULL;
    }
    pile->rules_name = said.rules;
    pile->cty = et_chosen_cty(dir, &said);
    pile->candidates = et_candidate_sessions(said.rules);
    for (guint i = 0; i < pile->candidates->len; i++) {
        g_array_append_val(pile->periods, g_array_index(pile->candidates, EtSessionInfo, i).period);
    }
    pile->hints =
        et_hints(pile->rules, (const EtPeriod *)(gpointer)pile->periods->data, pile->periods->len);
    return g_steal_pointer(&pile);
}

void et_pile_free(EtPile *pile) {
    et_contest_unref(pile->contest);
    g_ptr_array_unref(pile->files);
    g_ptr_array_unref(pile->asides);
    g_free(pile->cty);
    et_rules_free(pile->rules);
    g_clear_pointer(&pile->candidates, g_array_unref);
    g_array_unref(pile->periods);
    g_array_unref(pile->tentative);
    g_free(pile);
}

static EtFile *keep(EtPile *pile, EtFile *file, GBytes *bytes, const EtSupplied *supplied) {
    if (pile->contest == NULL && file->used_hints) {
        Tentative tentative = {pile->files->len, g_bytes_ref(bytes), supplied};
        g_array_append_val(pile->tentative, tentative);
    }
    et_file_supply(file, supplied);
    g_ptr_array_add(pile->files, file);
    return file;
}

static EtFile *keep_refused(EtPile *pile, const char *name, const char *reason) {
    EtFile *file = et_file_new(name);
    et_file_refuse(file, "%s", reason);
    return keep(pile, file, NULL, NULL);
}

void et_pile_add(EtPile *pile, const EtFound *found, const EtSupplied *supplied) {
    if (found->fault != NULL) {
        keep_refused(pile, found->name, found->fault);
        return;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = et_slurp(found->path, ET_MAX_FILE_BYTES, &error);
    g_autoptr(GPtrArray) parts =
        bytes != NULL ? et_unpack(found->name, bytes, &pile->hints, &error) : NULL;
    if (parts == NULL) {
        keep_refused(pile, found->name, error->message);
        return;
    }
    for (guint i = 0; i < parts->len; i++) {
        EtPart *part = parts->pdata[i];
        if (part->role == ET_PART_EXTRA || (found->within != NULL && et_part_is_aside(part))) {
            et_messages_add_text(pile->asides, ET_NOTE, part->name, NULL,
                                 _("it is no log, and was passed over"));
        } else if (part->file != NULL) {
            keep(pile, g_steal_pointer(&part->file), part->bytes, supplied)->arrived = part->dated;
        }
    }
}

static EtFile *read_received(EtPile *pile, const char *dir, const EtReceived *received) {
    if (received->role == ET_PART_LOST) {
        return keep(pile, et_lost_file(received->name, received->loss), NULL, NULL);
    }
    g_autofree char *path = g_build_filename(dir, received->name, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = et_slurp(path, ET_MAX_FILE_BYTES, &error);
    return bytes != NULL ? keep(pile, et_read_bytes(received->name, bytes, &pile->hints), bytes,
                                received->supplied)
                         : keep_refused(pile, received->name, error->message);
}

EtFile *et_pile_add_received(EtPile *pile, const char *dir, const EtReceived *received) {
    EtFile *file = read_received(pile, dir, received);
    et_received_stamp(received, file);
    return file;
}

static void read_again(EtPile *pile, const Tentative *tentative) {
    g_autoptr(EtFile) first = pile->files->pdata[tentative->index];
    EtFile *file = et_read_bytes(first->name, tentative->bytes, &pile->hints);
    et_file_supply(file, tentative->supplied);
    file->arrived = first->arrived;
    file->recorded = first->recorded;
    file->held = first->held;
    pile->files->pdata[tentative->index] = file;
}

bool et_pile_settle(EtPile *pile, const char *dir, GError **error) {
    if (pile->contest == NULL) {
        /* With no QSO to go by the guess is this weekend, which must not date a bare "Saturday". */
        size_t qsos = 0;
        for (guint i = 0; i < pile->files->len; i++) {
            qsos += et_file_qso_count(pile->files->pdata[i]);
        }
        g_array_set_size(pile->tentative, qsos > 0 ? pile->tentative->len : 0);
        EtGuess guess = {dir, pile->rules_name, pile->cty, pile->rules, pile->candidates};
        et_pile_use(pile, et_guess_contest(&guess, pile->files, error));
    }
    for (guint i = 0; pile->contest != NULL && i < pile->tentative->len; i++) {
        read_again(pile, &g_array_index(pile->tentative, Tentative, i));
    }
    g_array_set_size(pile->tentative, 0);
    return pile->contest != NULL;
}

EtResults *et_pile_score(const EtPile *pile, GPtrArray *rulings, EtScope scope) {
    EtResults *results = et_score(pile->contest, pile->files, rulings, scope);
    for (guint i = 0; i < pile->asides->len; i++) {
        const EtMessage *aside = pile->asides->pdata[i];
        et_messages_add_text(results->messages, aside->severity, aside->file, NULL, aside->text);
    }
    return results;
}
