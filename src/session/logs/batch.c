#include "session/logs/batch.h"

#include "base/i18n.h"
#include "core/messages.h"
#include "emetrophy/score.h"
#include "os/files.h"
#include "os/parallel.h"
#include "unpack/names.h"

/* A file that the session, once known, may make read otherwise. */
typedef struct {
    guint index;
    GBytes *bytes;
    const EtSupplied *supplied;
    int analog_points, digital_points; /* of the hints that it was read with */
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

/* One file on disk, and what it gave. It is filled on any thread, and the pile takes it in order.
 */
typedef struct {
    const EtFound *found;
    const EtReceived *received;
    const EtSupplied *supplied;
    GPtrArray *files, *asides;
    GArray *tentative;
} Source;

typedef struct {
    const EtPile *pile;
    const char *dir;
    Source *sources;
} Reading;

static EtFile *keep(const EtPile *pile, Source *source, EtFile *file, GBytes *bytes) {
    if (pile->contest == NULL && file->used_hints) {
        Tentative tentative = {source->files->len, g_bytes_ref(bytes), source->supplied,
                               pile->hints.analog_points, pile->hints.digital_points};
        g_array_append_val(source->tentative, tentative);
    }
    et_file_supply(file, bytes != NULL ? source->supplied : NULL);
    g_ptr_array_add(source->files, file);
    return file;
}

static EtFile *refused(const char *name, const char *reason) {
    EtFile *file = et_file_new(name);
    et_file_refuse(file, "%s", reason);
    return file;
}

static void read_found(const EtPile *pile, Source *source) {
    const EtFound *found = source->found;
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes =
        found->fault == NULL ? et_slurp(found->path, ET_MAX_FILE_BYTES, &error) : NULL;
    g_autoptr(GPtrArray) parts =
        bytes != NULL ? et_unpack(found->name, bytes, &pile->hints, &error) : NULL;
    if (parts == NULL) {
        keep(pile, source, refused(found->name, error != NULL ? error->message : found->fault),
             NULL);
        return;
    }
    for (guint i = 0; i < parts->len; i++) {
        EtPart *part = parts->pdata[i];
        if (part->role == ET_PART_EXTRA || (found->within != NULL && et_part_is_aside(part))) {
            et_messages_add_text(source->asides, ET_NOTE, part->name, NULL,
                                 _("it is no log, and was passed over"));
        } else if (part->file != NULL) {
            keep(pile, source, g_steal_pointer(&part->file), part->bytes);
        }
    }
}

static void read_received(const EtPile *pile, const char *dir, Source *source) {
    const EtReceived *received = source->received;
    bool is_lost = received->role == ET_PART_LOST;
    g_autofree char *path = g_build_filename(dir, received->name, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = is_lost ? NULL : et_slurp(path, ET_MAX_FILE_BYTES, &error);
    EtFile *file = is_lost         ? et_lost_file(received->name, received->loss)
                   : bytes != NULL ? et_read_part(received->name, bytes, &pile->hints)
                                   : refused(received->name, error->message);
    et_received_stamp(received, keep(pile, source, file, bytes));
}

static void read_source(size_t index, gpointer data) {
    const Reading *reading = data;
    Source *source = &reading->sources[index];
    source->files = g_ptr_array_new();
    source->asides = et_messages_new();
    source->tentative = g_array_new(FALSE, FALSE, sizeof(Tentative));
    if (source->found != NULL) {
        read_found(reading->pile, source);
    } else {
        read_received(reading->pile, reading->dir, source);
    }
}

static void add_sources(EtPile *pile, const char *dir, Source *sources, size_t count) {
    et_in_parallel(count, read_source, &(Reading){pile, dir, sources});
    for (size_t s = 0; s < count; s++) {
        g_autoptr(GArray) tentative = sources[s].tentative;
        for (guint i = 0; i < tentative->len; i++) {
            g_array_index(tentative, Tentative, i).index += pile->files->len;
        }
        g_array_append_vals(pile->tentative, tentative->data, tentative->len);
        g_ptr_array_extend_and_steal(pile->files, sources[s].files);
        g_ptr_array_extend_and_steal(pile->asides, sources[s].asides);
    }
}

void et_pile_add(EtPile *pile, const GPtrArray *found, const EtSupplied *supplied) {
    g_autofree Source *sources = g_new(Source, found->len);
    for (guint i = 0; i < found->len; i++) {
        sources[i] = (Source){.found = found->pdata[i], .supplied = supplied};
    }
    add_sources(pile, NULL, sources, found->len);
}

void et_pile_add_arrivals(EtPile *pile, const EtArrivals *arrivals) {
    g_autofree Source *sources = g_new(Source, arrivals->files->len);
    size_t count = 0;
    for (guint i = 0; i < arrivals->files->len; i++) {
        const EtReceived *received = arrivals->files->pdata[i];
        if (et_received_is_read(received)) {
            sources[count++] = (Source){.received = received, .supplied = received->supplied};
        }
    }
    add_sources(pile, arrivals->dir, sources, count);
}

EtFile *et_pile_add_received(EtPile *pile, const char *dir, const EtReceived *received) {
    add_sources(pile, dir, &(Source){.received = received, .supplied = received->supplied}, 1);
    return pile->files->pdata[pile->files->len - 1];
}

/* Whether it was read without a doubt, and wholly into the session that was then chosen. */
static bool fits_session(const EtFile *file, EtPeriod period) {
    bool fits = file->messages->len == 0 && file->rejected->len == 0;
    for (guint i = 0; fits && i < file->logs->len; i++) {
        const GArray *qsos = ((const EtLog *)file->logs->pdata[i])->qsos;
        for (guint j = 0; fits && j < qsos->len; j++) {
            fits = et_period_holds(period, g_array_index(qsos, EtQso, j).time);
        }
    }
    return fits;
}

static void read_again(size_t index, gpointer data) {
    const EtPile *pile = data;
    const Tentative *tentative = &g_array_index(pile->tentative, Tentative, index);
    if (tentative->analog_points == pile->hints.analog_points &&
        tentative->digital_points == pile->hints.digital_points &&
        fits_session(pile->files->pdata[tentative->index], pile->contest->period)) {
        return;
    }
    g_autoptr(EtFile) first = pile->files->pdata[tentative->index];
    EtFile *file = et_read_part(first->name, tentative->bytes, &pile->hints);
    et_file_supply(file, tentative->supplied);
    et_file_take_origin(file, first);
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
    et_in_parallel(pile->contest != NULL ? pile->tentative->len : 0, read_again, pile);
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
