#include "session/post/contributions.h"

#include "base/text.h"
#include "os/files.h"
#include "privacy/metadata.h"
#include "session/logs/walk.h"
#include "session/post/sent.h"
#include "unpack/names.h"
#include "unpack/pictures.h"

/* A page ends after the file that takes it past either, since mails with photos are slow to open.
 */
enum { PAGE_LENGTH = 30, PAGE_BYTES = 12 * 1024 * 1024 };

typedef struct {
    const EtResults *results;
    const EtArrivals *arrivals;
    GHashTable *files; /* each EtFile by its name, and by its name within its wrapper */
    GHashTable *seen;  /* IDs */
    GPtrArray *list;
} Gathering;

static void photo_clear(gpointer photo) { g_free(((EtPhoto *)photo)->name); }

static void contribution_free(gpointer data) {
    EtContribution *contribution = data;
    g_free(contribution->id);
    g_free(contribution->name);
    g_free(contribution->sender);
    g_free(contribution->subject);
    g_free(contribution->words);
    g_array_unref(contribution->photos);
    g_free(contribution);
}

static EtContribution *contribution_new(const char *name, const char *words) {
    EtContribution *contribution = g_new(EtContribution, 1);
    *contribution = (EtContribution){.name = g_strdup(name),
                                     .words = g_strdup(words),
                                     .photos = g_array_new(FALSE, FALSE, sizeof(EtPhoto))};
    g_array_set_clear_func(contribution->photos, photo_clear);
    return contribution;
}

/* Takes over `contribution`. */
static void keep(Gathering *gathering, EtContribution *contribution, const char *identity) {
    enum { ID_LENGTH = 16 };
    contribution->id = g_compute_checksum_for_string(G_CHECKSUM_SHA256, identity, -1);
    contribution->id[ID_LENGTH] = '\0';
    if ((contribution->words == NULL && contribution->photos->len == 0) ||
        g_hash_table_contains(gathering->seen, contribution->id)) {
        contribution_free(contribution);
        return;
    }
    g_hash_table_add(gathering->seen, contribution->id);
    g_ptr_array_add(gathering->list, contribution);
}

/* What may tell whose a letter is. */
typedef enum { BY_FILE, BY_CALL, BY_SENDER, BY_BATCH, CLUE_COUNT } Clue;

typedef struct {
    const EtFile *file; /* its log, else any of its files among the results; or NULL */
    const char *address;
    GStrv words; /* of the call said beside it, or else of its name and subject */
} Clues;

static bool fits(const EtEntry *entry, const Clues *clues, Clue clue) {
    const EtFile *file = clues->file;
    switch (clue) {
    case BY_FILE:
        return file != NULL &&
               (entry->file == file || g_strcmp0(entry->file->typed_from, file->name) == 0 ||
                (file->logs->len > 0 &&
                 et_call_same_station(entry->call, ((const EtLog *)file->logs->pdata[0])->call)));
    case BY_CALL:
        return g_strv_contains((const char *const *)clues->words, entry->call);
    case BY_SENDER:
        return clues->address != NULL &&
               g_strcmp0(clues->address, entry->file->sender_address) == 0;
    default:
        return file != NULL && clues->address == NULL && file->recorded == entry->file->recorded;
    }
}

/* By the first clue that points to one station alone. */
static const EtEntry *likely_entry(const GPtrArray *entries, const Clues *clues) {
    for (Clue clue = 0; clue < CLUE_COUNT; clue++) {
        const EtEntry *found = NULL;
        bool alone = true;
        for (guint i = 0; alone && i < entries->len; i++) {
            const EtEntry *entry = entries->pdata[i];
            if (fits(entry, clues, clue)) {
                alone = found == NULL || et_call_same_station(found->call, entry->call);
                found = entry;
            }
        }
        if (found != NULL && alone) {
            return found;
        }
    }
    return NULL;
}

static void add_photo(EtContribution *contribution, const char *name, GBytes *bytes) {
    const char *ending = NULL;
    g_autoptr(GBytes) clean = et_public_picture(bytes, &ending);
    EtPhoto photo = {g_strdup(name), et_viewable_type(bytes) != NULL, clean != NULL};
    g_array_append_val(contribution->photos, photo);
}

static void add_letter(Gathering *gathering, const EtLetter *letter) {
    const EtEnvelope *envelope = &letter->envelope;
    EtContribution *contribution = contribution_new(letter->name, letter->words);
    g_autofree char *body = g_strconcat(letter->name, "/" ET_BODY_NAME, NULL);
    Clues clues = {.file = g_hash_table_lookup(gathering->files, body),
                   .address = envelope->sender_address};
    for (guint i = 0; i < letter->files->len; i++) {
        const EtMember *member = &g_array_index(letter->files, EtMember, i);
        const EtFile *file = g_hash_table_lookup(gathering->files, member->name);
        if (file != NULL && (clues.file == NULL || clues.file->format == NULL)) {
            clues.file = file;
        }
        if (et_is_picture(member->name, member->bytes)) {
            add_photo(contribution, file != NULL ? file->name : member->name, member->bytes);
        }
    }
    const EtReceived *received = et_arrivals_find(gathering->arrivals, letter->name);
    const char *said =
        received != NULL && received->supplied != NULL ? received->supplied->call : NULL;
    g_autofree char *label = g_strjoin(" ", letter->name, envelope->subject, NULL);
    g_auto(GStrv) words = said != NULL ? g_strsplit(said, " ", 1) : et_text_words(label);
    clues.words = words;
    contribution->entry = likely_entry(gathering->results->entries, &clues);
    contribution->subject = g_strdup(envelope->subject);
    contribution->arrived =
        letter->arrived != 0 || received == NULL ? letter->arrived : received->arrived;
    contribution->sender =
        envelope->sender_name != NULL && envelope->sender_address != NULL
            ? g_strdup_printf("%s <%s>", envelope->sender_name, envelope->sender_address)
            : g_strdup(envelope->sender_address);
    g_autofree char *identity =
        envelope->written != 0 && envelope->sender_address != NULL
            ? g_strdup_printf("%" G_GINT64_FORMAT " %s %u %s", envelope->written,
                              envelope->sender_address, letter->files->len,
                              letter->words != NULL ? letter->words : "")
            : g_strdup(letter->name);
    keep(gathering, contribution, identity);
}

/* Gives how many bytes it opened. A log needs no opening, and a copy is seen in its wrapper. */
static size_t add_letters(Gathering *gathering, const EtFound *found) {
    const EtFile *file = g_hash_table_lookup(gathering->files, found->name);
    const EtReceived *received = et_arrivals_find(gathering->arrivals, found->name);
    if (found->fault != NULL || (file != NULL && file->format != NULL) ||
        (received != NULL && received->origin != NULL) ||
        (file == NULL && et_name_is_aside(found->name))) {
        return 0;
    }
    g_autoptr(GBytes) bytes = et_slurp(found->path, ET_MAX_FILE_BYTES, NULL);
    g_autoptr(GPtrArray) letters = bytes != NULL ? et_letters_in(found->name, bytes) : NULL;
    for (guint i = 0; letters != NULL && i < letters->len; i++) {
        add_letter(gathering, letters->pdata[i]);
    }
    return bytes != NULL ? g_bytes_get_size(bytes) : 0;
}

static void add_comment(Gathering *gathering, const EtEntry *entry) {
    const char *comment = et_log_get(entry->log, entry->band, ET_DETAIL_COMMENT);
    if (comment != NULL) {
        EtContribution *contribution = contribution_new(entry->file->name, comment);
        contribution->entry = entry;
        contribution->arrived = entry->file->arrived;
        g_autofree char *identity = g_strjoin("\n", entry->call, comment, NULL);
        keep(gathering, contribution, identity);
    }
}

static GHashTable *index_files(const GPtrArray *files, const EtArrivals *arrivals) {
    GHashTable *index = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < files->len; i++) {
        EtFile *file = files->pdata[i];
        const EtReceived *received = et_arrivals_find(arrivals, file->name);
        g_hash_table_insert(index, g_strdup(file->name), file);
        if (received != NULL) {
            g_hash_table_insert(index, et_received_wrapped_name(received), file);
        }
    }
    return index;
}

GPtrArray *et_contributions_gather(const char *dir, const EtResults *results, unsigned *from,
                                   GError **error) {
    g_autoptr(GPtrArray) found = et_walk(dir, NULL, error);
    g_autoptr(EtArrivals) arrivals = found != NULL ? et_arrivals_load(dir, error) : NULL;
    if (arrivals == NULL) {
        return NULL;
    }
    g_autoptr(GHashTable) files = index_files(results->files, arrivals);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    Gathering gathering = {results, arrivals, files, seen,
                           g_ptr_array_new_with_free_func(contribution_free)};
    guint place = *from;
    guint end = found->len + results->entries->len;
    for (size_t bytes = 0;
         place < end &&
         (gathering.list->len == 0 || (gathering.list->len < PAGE_LENGTH && bytes < PAGE_BYTES));
         place++) {
        if (place < found->len) {
            bytes += add_letters(&gathering, found->pdata[place]);
        } else {
            add_comment(&gathering, results->entries->pdata[place - found->len]);
        }
    }
    *from = place < end ? place : 0;
    return gathering.list;
}
