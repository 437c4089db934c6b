#include "session/logs/batch.h"

#include "base/i18n.h"
#include "core/messages.h"
#include "emetrophy/score.h"
#include "os/files.h"
#include "os/parallel.h"

/* A file that the session, once known, may make read otherwise. */
typedef struct {
    guint index;
    GBytes *bytes;
    const EtSupplied *supplied;
    int analog_points, digital_points; /* of the hints that it was read with */
} Tentative;

static void tentative_clear(gpointer data) { g_bytes_unref(((Tentative *)data)->bytes); }

void et_batch_use(EtBatch *batch, EtContest *contest) {
    batch->contest = contest;
    if (contest != NULL) {
        batch->hints = et_hints(contest->rules, &contest->period, 1);
    }
}

EtBatch *et_batch_new(const char *dir, const EtChoice *choice, GError **error) {
    const EtChoice said = choice != NULL ? *choice : (EtChoice){0};
    g_autoptr(EtBatch) batch = g_new(EtBatch, 1);
    *batch = (EtBatch){.files = et_files_new(),
                       .asides = et_messages_new(),
                       .tentative = g_array_new(FALSE, FALSE, sizeof(Tentative))};
    g_array_set_clear_func(batch->tentative, tentative_clear);
    if (et_session_is_named(dir, &said)) {
        et_batch_use(batch, et_choose_contest(dir, &said, error));
        return batch->contest != NULL ? g_steal_pointer(&batch) : NULL;
    }
    batch->guess = et_guess_new(said.rules, et_chosen_cty(dir, &said), error);
    if (batch->guess == NULL) {
        return NULL;
    }
    batch->hints = et_guess_hints(batch->guess);
    return g_steal_pointer(&batch);
}

void et_batch_free(EtBatch *batch) {
    et_contest_unref(batch->contest);
    g_ptr_array_unref(batch->files);
    g_ptr_array_unref(batch->asides);
    g_clear_pointer(&batch->guess, et_guess_free);
    g_array_unref(batch->tentative);
    g_free(batch);
}

/* One file on disk, and what it gave. It is filled on any thread, and the batch takes it in order.
 */
typedef struct {
    const EtFound *found;
    const EtReceived *received;
    const EtSupplied *supplied;
    GPtrArray *files, *asides;
    GArray *tentative;
} FileToRead;

typedef struct {
    const EtBatch *batch;
    const char *dir;
    FileToRead *sources;
} BatchReading;

static EtFile *keep(const EtBatch *batch, FileToRead *source, EtFile *file, GBytes *bytes) {
    if (batch->contest == NULL && file->used_hints) {
        Tentative tentative = {source->files->len, g_bytes_ref(bytes), source->supplied,
                               batch->hints.analog_points, batch->hints.digital_points};
        g_array_append_val(source->tentative, tentative);
    }
    et_file_supply(file, bytes != NULL ? source->supplied : NULL);
    if (batch->contest == NULL) {
        et_guess_count(batch->guess, file);
    }
    g_ptr_array_add(source->files, file);
    return file;
}

static EtFile *refused(const char *name, const char *reason) {
    EtFile *file = et_file_new(name);
    et_file_refuse(file, "%s", reason);
    return file;
}

static void read_found(const EtBatch *batch, FileToRead *source) {
    const EtFound *found = source->found;
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes =
        found->fault == NULL ? et_slurp(found->path, ET_MAX_FILE_BYTES, &error) : NULL;
    g_autoptr(GPtrArray) parts =
        bytes != NULL ? et_unpack(found->name, bytes, &batch->hints, &error) : NULL;
    if (parts == NULL) {
        keep(batch, source, refused(found->name, error != NULL ? error->message : found->fault),
             NULL);
        return;
    }
    for (guint i = 0; i < parts->len; i++) {
        EtPart *part = parts->pdata[i];
        if (part->role == ET_PART_EXTRA || (found->within != NULL && et_part_is_aside(part))) {
            et_messages_add_text(source->asides, ET_NOTE, part->name, NULL,
                                 _("it is no log, and was passed over"));
        } else if (part->file != NULL) {
            keep(batch, source, g_steal_pointer(&part->file), part->bytes);
        }
    }
}

static void read_received(const EtBatch *batch, const char *dir, FileToRead *source) {
    const EtReceived *received = source->received;
    bool is_lost = received->role == ET_PART_LOST;
    g_autofree char *path = g_build_filename(dir, received->name, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = is_lost ? NULL : et_slurp(path, ET_MAX_FILE_BYTES, &error);
    EtFile *file = is_lost         ? et_lost_file(received->name, received->loss)
                   : bytes != NULL ? et_read_part(received->name, bytes, &batch->hints)
                                   : refused(received->name, error->message);
    et_received_stamp(received, keep(batch, source, file, bytes));
}

static void read_source(size_t index, gpointer data) {
    const BatchReading *reading = data;
    FileToRead *source = &reading->sources[index];
    if (index == 0 && reading->batch->contest == NULL) {
        et_guess_prepare(reading->batch->guess); /* while the other cores have work */
    }
    source->files = g_ptr_array_new();
    source->asides = et_messages_new();
    source->tentative = g_array_new(FALSE, FALSE, sizeof(Tentative));
    if (source->found != NULL) {
        read_found(reading->batch, source);
    } else {
        read_received(reading->batch, reading->dir, source);
    }
}

static void add_sources(EtBatch *batch, const char *dir, FileToRead *sources, size_t count) {
    et_in_parallel(count, read_source, &(BatchReading){batch, dir, sources});
    for (size_t s = 0; s < count; s++) {
        g_autoptr(GArray) tentative = sources[s].tentative;
        for (guint i = 0; i < tentative->len; i++) {
            g_array_index(tentative, Tentative, i).index += batch->files->len;
        }
        g_array_append_vals(batch->tentative, tentative->data, tentative->len);
        g_ptr_array_extend_and_steal(batch->files, sources[s].files);
        g_ptr_array_extend_and_steal(batch->asides, sources[s].asides);
    }
}

void et_batch_add(EtBatch *batch, const GPtrArray *found, const EtSupplied *supplied) {
    g_autofree FileToRead *sources = g_new(FileToRead, found->len);
    for (guint i = 0; i < found->len; i++) {
        sources[i] = (FileToRead){.found = found->pdata[i], .supplied = supplied};
    }
    add_sources(batch, NULL, sources, found->len);
}

void et_batch_add_arrivals(EtBatch *batch, const EtArrivals *arrivals) {
    g_autofree FileToRead *sources = g_new(FileToRead, arrivals->files->len);
    size_t count = 0;
    for (guint i = 0; i < arrivals->files->len; i++) {
        const EtReceived *received = arrivals->files->pdata[i];
        if (et_received_is_read(received)) {
            sources[count++] = (FileToRead){.received = received, .supplied = received->supplied};
        }
    }
    add_sources(batch, arrivals->dir, sources, count);
}

EtFile *et_batch_add_received(EtBatch *batch, const char *dir, const EtReceived *received) {
    add_sources(batch, dir, &(FileToRead){.received = received, .supplied = received->supplied}, 1);
    return batch->files->pdata[batch->files->len - 1];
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
    const EtBatch *batch = data;
    const Tentative *tentative = &g_array_index(batch->tentative, Tentative, index);
    if (tentative->analog_points == batch->hints.analog_points &&
        tentative->digital_points == batch->hints.digital_points &&
        fits_session(batch->files->pdata[tentative->index], batch->contest->period)) {
        return;
    }
    g_autoptr(EtFile) first = batch->files->pdata[tentative->index];
    EtFile *file = et_read_part(first->name, tentative->bytes, &batch->hints);
    et_file_supply(file, tentative->supplied);
    et_file_take_origin(file, first);
    batch->files->pdata[tentative->index] = file;
}

bool et_batch_settle(EtBatch *batch, const char *dir, GError **error) {
    if (batch->contest == NULL) {
        /* With no QSO to go by the guess is this weekend, which must not date a bare "Saturday". */
        if (et_guess_qsos(batch->guess) == 0) {
            g_array_set_size(batch->tentative, 0);
        }
        et_batch_use(batch, et_guess_contest(batch->guess, dir, error));
    }
    et_in_parallel(batch->contest != NULL ? batch->tentative->len : 0, read_again, batch);
    g_array_set_size(batch->tentative, 0);
    return batch->contest != NULL;
}

EtResults *et_batch_score(const EtBatch *batch, GPtrArray *rulings, EtScope scope) {
    EtResults *results = et_score(batch->contest, batch->files, rulings, scope);
    for (guint i = 0; i < batch->asides->len; i++) {
        const EtMessage *aside = batch->asides->pdata[i];
        et_messages_add_text(results->messages, aside->severity, aside->file, NULL, aside->text);
    }
    return results;
}
