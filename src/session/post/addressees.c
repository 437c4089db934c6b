#include "session/post/addressees.h"

#include "emetrophy/session.h"
#include "os/lock.h"
#include "privacy/addresses.h"
#include "session/records/arrivals.h"
#include "session/records/store.h"
#include "unpack/names.h"

#include <string.h>

static EtRecord *load_record(const char *dir, GError **error) {
    return et_record_open(dir, ET_REPLIES_FILE, "replies", cJSON_Object, error);
}

static const EtRecord *noted_of(const EtRecord *record, const char *key) {
    return et_record_get(et_record_get(record, "replies"), key);
}

/* A NULL value removes it. */
static void note(EtRecord *record, const char *key, const char *field, const char *value) {
    EtRecord *replies = cJSON_GetObjectItemCaseSensitive(record, "replies");
    EtRecord *noted = cJSON_GetObjectItemCaseSensitive(replies, key);
    noted = noted != NULL ? noted : cJSON_AddObjectToObject(replies, key);
    cJSON_DeleteItemFromObjectCaseSensitive(noted, field);
    et_record_add_text(noted, field, value);
}

static const char *reply_kind(const EtAddressee *addressee) {
    return addressee->gets_results ? "results" : "receipt";
}

/* It goes by the home call: EA8/IK2ZZJ reads Italian, and IS0/DL7ZZF does not. */
static bool is_italian(const EtContest *contest, const char *key) {
    char call[ET_CALL_SIZE];
    if (strchr(key, '.') != NULL || !et_call_parse(key, call)) {
        return strchr(key, '@') != NULL && g_str_has_suffix(key, ".it");
    }
    g_auto(GStrv) parts = g_strsplit(call, "/", -1);
    const char *home = parts[0];
    for (char **part = parts; *part != NULL; part++) {
        home = strlen(*part) > strlen(home) ? *part : home;
    }
    return et_contest_is_home(contest, home);
}

static EtLanguage language_of(const EtRecord *record, const EtContest *contest, const char *key) {
    const char *chosen = et_record_text(noted_of(record, key), "language");
    EtLanguage language = ET_ENGLISH;
    if (chosen != NULL && et_language_parse(chosen, &language)) {
        return language;
    }
    return is_italian(contest, key) ? ET_ITALIAN : ET_ENGLISH;
}

EtLanguage et_addressee_language(const char *dir, const EtContest *contest, const char *key) {
    g_autoptr(EtRecord) record = load_record(dir, NULL);
    return language_of(record, contest, key);
}

static void addressee_free(gpointer data) {
    EtAddressee *addressee = data;
    g_free(addressee->address);
    g_ptr_array_unref(addressee->files);
    g_free(addressee->version);
    g_free(addressee);
}

static EtAddressee *add_addressee(GPtrArray *all, const char *key, const char *name) {
    EtAddressee *addressee = g_new(EtAddressee, 1);
    *addressee = (EtAddressee){.key = key, .name = name, .files = g_ptr_array_new()};
    g_ptr_array_add(all, addressee);
    return addressee;
}

static void add_file(EtAddressee *addressee, const EtFile *file) {
    if (!g_ptr_array_find(addressee->files, file, NULL)) {
        g_ptr_array_add(addressee->files, (gpointer)file);
    }
}

static bool holds_log_of(const EtFile *file, const char *call) {
    for (guint i = 0; i < file->logs->len; i++) {
        if (et_call_same_station(((const EtLog *)file->logs->pdata[i])->call, call)) {
            return true;
        }
    }
    return false;
}

/* A station with no entry is answered if the results have something to tell it. */
static void add_station(GPtrArray *all, const EtStation *station, const GPtrArray *files) {
    if (station->entries->len == 0 && station->messages->len == 0) {
        return;
    }
    EtAddressee *addressee = add_addressee(all, station->call, station->name);
    addressee->station = station;
    for (guint i = 0; i < station->entries->len; i++) {
        add_file(addressee, ((const EtEntry *)station->entries->pdata[i])->file);
    }
    for (guint i = 0; station->entries->len == 0 && i < files->len; i++) {
        const EtFile *file = files->pdata[i];
        if (!file->held && holds_log_of(file, station->call)) {
            add_file(addressee, file);
        }
    }
}

static bool has_file_from(const EtAddressee *addressee, const EtFile *file) {
    for (guint i = 0; i < addressee->files->len; i++) {
        if (et_same_sender(addressee->files->pdata[i], file)) {
            return true;
        }
    }
    return false;
}

/* A file that is asked about and counts for nobody: its sender should hear of it. */
static void add_stray(GPtrArray *all, const EtFile *file) {
    EtAddressee *owner = NULL;
    for (guint i = 0; i < all->len; i++) {
        EtAddressee *addressee = all->pdata[i];
        if (g_ptr_array_find(addressee->files, file, NULL)) {
            return;
        }
        if ((addressee->station != NULL && holds_log_of(file, addressee->key)) ||
            (owner == NULL && has_file_from(addressee, file))) {
            owner = addressee;
        }
    }
    const char *key = file->sender_address != NULL ? file->sender_address : file->name;
    add_file(owner != NULL ? owner : add_addressee(all, key, file->sender_name), file);
}

static void add_strays(GPtrArray *all, const EtResults *results) {
    g_autoptr(GHashTable) asked = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < results->messages->len; i++) {
        const EtMessage *message = results->messages->pdata[i];
        if (message->severity == ET_QUESTION && message->file != NULL) {
            g_hash_table_add(asked, message->file);
        }
    }
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        if (!file->held && g_hash_table_contains(asked, file->name)) {
            add_stray(all, file);
        }
    }
}

static char *address_in_logs(const EtStation *station) {
    char *address = NULL;
    for (guint i = 0; station != NULL && address == NULL && i < station->entries->len; i++) {
        const EtEntry *entry = station->entries->pdata[i];
        address = et_mail_address_in(et_log_get(entry->log, entry->band, ET_DETAIL_EMAIL));
    }
    return address;
}

/* Who sent several stations' logs has passed them on, and the log's own address is the better. */
static char *address_of(const EtAddressee *addressee, const GPtrArray *all) {
    const EtFile *latest = NULL;
    for (guint i = 0; i < addressee->files->len; i++) {
        const EtFile *file = addressee->files->pdata[i];
        if (file->sender_address != NULL && (latest == NULL || file->arrived > latest->arrived)) {
            latest = file;
        }
    }
    g_autofree char *own = address_in_logs(addressee->station);
    char *sender = latest != NULL ? et_mail_address_in(latest->sender_address) : NULL;
    for (guint i = 0; own != NULL && sender != NULL && i < all->len; i++) {
        if (all->pdata[i] != addressee && has_file_from(all->pdata[i], latest)) {
            g_clear_pointer(&sender, g_free);
        }
    }
    return sender != NULL ? sender : g_steal_pointer(&own);
}

static char *version_of(const EtAddressee *addressee) {
    enum { VERSION_LENGTH = 12 };
    const EtStation *station = addressee->station;
    g_autoptr(GString) gist = g_string_new(reply_kind(addressee));
    g_string_append(gist, addressee->key);
    for (guint i = 0; i < addressee->files->len; i++) {
        g_string_append_printf(gist, " %s", ((const EtFile *)addressee->files->pdata[i])->name);
    }
    for (guint i = 0; station != NULL && i < station->entries->len; i++) {
        const EtEntry *entry = station->entries->pdata[i];
        /* Others' logs move a cross-checked score, which a receipt does not show. */
        g_string_append_printf(gist, " %s %s %zu", et_entry_status_id(entry->status),
                               entry->entered != NULL ? entry->entered->id : "", entry->qso_count);
        for (guint r = 0; r < entry->rulings->len; r++) {
            const EtRuling *ruling = entry->rulings->pdata[r];
            if (ruling->kind != ET_RULING_DISMISS && ruling->kind != ET_RULING_STRIKE_ALL) {
                g_string_append_printf(gist, " #%d", ruling->number);
            }
        }
    }
    for (guint i = 0; addressee->gets_results && i < station->placings->len; i++) {
        const EtTableRow *placing = &g_array_index(station->placings, EtTableRow, i);
        g_string_append_printf(gist, " %s %d %d %" G_GINT64_FORMAT, placing->table->id,
                               placing->row->rank, placing->row->prize, placing->row->score);
    }
    char *version = g_compute_checksum_for_string(G_CHECKSUM_SHA256, gist->str, -1);
    version[VERSION_LENGTH] = '\0';
    return version;
}

EtAddressees *et_addressees_gather(const char *dir, const EtResults *results, GError **error) {
    g_autoptr(EtRecord) record = load_record(dir, error);
    if (record == NULL) {
        return NULL;
    }
    GPtrArray *stations = et_stations_gather(results, results->tables);
    GPtrArray *all = g_ptr_array_new_with_free_func(addressee_free);
    for (guint i = 0; i < stations->len; i++) {
        add_station(all, stations->pdata[i], results->files);
    }
    add_strays(all, results);
    bool published = et_desk_is_published(dir);
    unsigned unanswered = 0;
    for (guint i = 0; i < all->len; i++) {
        EtAddressee *addressee = all->pdata[i];
        const EtRecord *noted = noted_of(record, addressee->key);
        char *chosen = et_mail_address_in(et_record_text(noted, "address"));
        addressee->address = chosen != NULL ? chosen : address_of(addressee, all);
        addressee->language = language_of(record, results->contest, addressee->key);
        addressee->gets_results = published && addressee->station != NULL;
        addressee->version = version_of(addressee);
        addressee->answered =
            g_strcmp0(et_record_text(noted, reply_kind(addressee)), addressee->version) == 0;
        unanswered += !addressee->answered;
    }
    return g_memdup2(&(EtAddressees){all, stations, unanswered}, sizeof(EtAddressees));
}

void et_addressees_free(EtAddressees *addressees) {
    g_ptr_array_unref(addressees->all);
    g_ptr_array_unref(addressees->stations);
    g_free(addressees);
}

const EtAddressee *et_addressee_find(const EtAddressees *addressees, const char *key) {
    for (guint i = 0; i < addressees->all->len; i++) {
        const EtAddressee *addressee = addressees->all->pdata[i];
        if (g_strcmp0(addressee->key, key) == 0) {
            return addressee;
        }
    }
    return NULL;
}

bool et_addressee_set(const char *dir, const char *key, EtLanguage language, const char *address,
                      GError **error) {
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    g_autoptr(EtRecord) record = lock != NULL ? load_record(dir, error) : NULL;
    if (record == NULL) {
        return false;
    }
    note(record, key, "language", et_language_code(language));
    if (address != NULL) {
        note(record, key, "address", *address != '\0' ? address : NULL);
    }
    return et_record_save(dir, ET_REPLIES_FILE, record, error);
}

bool et_addressees_mark(const char *dir, const GPtrArray *addressees, bool answered,
                        GError **error) {
    g_autoptr(EtLock) lock = et_lock_take(dir, error);
    g_autoptr(EtRecord) record = lock != NULL ? load_record(dir, error) : NULL;
    for (guint i = 0; record != NULL && i < addressees->len; i++) {
        const EtAddressee *addressee = addressees->pdata[i];
        note(record, addressee->key, reply_kind(addressee), answered ? addressee->version : NULL);
    }
    return record != NULL && et_record_save(dir, ET_REPLIES_FILE, record, error);
}
