#include "write/stations.h"

#include "unpack/names.h"

#include <string.h>

typedef struct {
    GPtrArray *stations;
    GHashTable *by_stem;
    GHashTable *by_log;
} Register;

char *et_station_stem(const char *call) {
    char station[ET_CALL_SIZE];
    et_call_station(call, station);
    g_strcanon(station, G_CSET_A_2_Z G_CSET_DIGITS, '_');
    return g_strconcat(station, station[0] == '\0' || et_name_is_device(station) ? "_" : "", NULL);
}

static void free_exhibit(gpointer data) {
    EtExhibit *exhibit = data;
    g_free(exhibit->call);
    g_free(exhibit->words);
    g_free(exhibit->picture);
    g_bytes_unref(exhibit->bytes);
    g_free(exhibit->source);
    g_free(exhibit->original);
    g_free(exhibit);
}

GPtrArray *et_exhibits_new(void) { return g_ptr_array_new_with_free_func(free_exhibit); }

static void free_station(gpointer data) {
    EtStation *station = data;
    g_free(station->stem);
    g_ptr_array_unref(station->entries);
    g_array_unref(station->placings);
    g_ptr_array_unref(station->messages);
    g_ptr_array_unref(station->exhibits);
    g_free(station);
}

static EtStation *find_station(const Register *known, const char *call) {
    g_autofree char *stem = et_station_stem(call);
    return g_hash_table_lookup(known->by_stem, stem);
}

static EtStation *station_for(const Register *known, const char *call, const char *name) {
    EtStation *station = find_station(known, call);
    if (station == NULL) {
        station = g_new(EtStation, 1);
        *station = (EtStation){.call = call,
                               .stem = et_station_stem(call),
                               .entries = g_ptr_array_new(),
                               .placings = g_array_new(FALSE, FALSE, sizeof(EtTableRow)),
                               .messages = g_ptr_array_new(),
                               .exhibits = g_ptr_array_new()};
        g_hash_table_insert(known->by_stem, g_strdup(station->stem), station);
        g_ptr_array_add(known->stations, station);
    }
    station->name = station->name != NULL ? station->name : name;
    return station;
}

static int compare_bands(gconstpointer a, gconstpointer b) {
    return (int)(*(const EtEntry *const *)a)->band - (int)(*(const EtEntry *const *)b)->band;
}

static void gather_entries(const Register *known, const GPtrArray *entries) {
    g_autoptr(GHashTable) met = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < entries->len; i++) {
        EtEntry *entry = entries->pdata[i];
        /* IK2ZZB on one band is I5/IK2ZZB on another, and has one page under the first name. */
        EtStation *earlier = g_hash_table_lookup(met, entry->station);
        if (earlier != NULL) {
            g_hash_table_insert(known->by_stem, et_station_stem(entry->call), earlier);
        }
        EtStation *station = station_for(known, entry->call, entry->name);
        g_hash_table_insert(met, entry->station, station);
        g_ptr_array_add(station->entries, entry);
        g_ptr_array_sort(station->entries, compare_bands);
        g_hash_table_insert(known->by_log, (gpointer)entry->log, station);
    }
}

/* Of EtStation: those whose logs the file holds. */
static GPtrArray *senders_of(const Register *known, const EtFile *file) {
    GPtrArray *senders = g_ptr_array_new();
    for (guint i = 0; i < file->logs->len; i++) {
        const EtLog *log = file->logs->pdata[i];
        EtStation *sender = g_hash_table_lookup(known->by_log, log);
        /* A log that made no entry deserves an answer too; a held one may be a stranger's. */
        if (sender == NULL && log->call[0] != '\0' && !file->held) {
            sender = station_for(known, log->call, NULL);
        }
        if (sender != NULL && !g_ptr_array_find(senders, sender, NULL)) {
            g_ptr_array_add(senders, sender);
        }
    }
    return senders;
}

static void gather_messages(const Register *known, const EtResults *results) {
    g_autoptr(GHashTable) by_file =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        g_hash_table_replace(by_file, file->name, senders_of(known, file));
    }
    for (guint i = 0; i < results->messages->len; i++) {
        EtMessage *message = results->messages->pdata[i];
        const EtStation *named = message->call != NULL ? find_station(known, message->call) : NULL;
        const GPtrArray *senders =
            message->file != NULL ? g_hash_table_lookup(by_file, message->file) : NULL;
        if (named != NULL) {
            g_ptr_array_add(named->messages, message);
        }
        for (guint j = 0; named == NULL && senders != NULL && j < senders->len; j++) {
            g_ptr_array_add(((EtStation *)senders->pdata[j])->messages, message);
        }
    }
}

static void gather_placings(const Register *known, const EtTable *table) {
    for (guint i = 0; table->kind != ET_TABLE_SECTIONS && i < table->rows->len; i++) {
        EtTableRow placing = {table, &g_array_index(table->rows, EtRow, i)};
        EtStation *station = station_for(known, placing.row->call, placing.row->name);
        g_array_append_val(station->placings, placing);
        station->certificate = station->certificate || placing.row->certificate;
    }
}

static int compare_stations(gconstpointer a, gconstpointer b) {
    return strcmp((*(EtStation *const *)a)->stem, (*(EtStation *const *)b)->stem);
}

GPtrArray *et_stations_gather(const EtResults *results, const GPtrArray *tables) {
    g_autoptr(GHashTable) by_stem = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) by_log = g_hash_table_new(NULL, NULL);
    const Register known = {g_ptr_array_new_with_free_func(free_station), by_stem, by_log};
    if (results != NULL) {
        gather_entries(&known, results->entries);
        gather_messages(&known, results);
    }
    for (guint i = 0; i < tables->len; i++) {
        gather_placings(&known, tables->pdata[i]);
    }
    g_ptr_array_sort(known.stations, compare_stations);
    return known.stations;
}

bool et_entry_is_public(const EtEntry *entry) {
    return entry->status == ET_ENTRY_RANKED || entry->status == ET_ENTRY_EMPTY;
}

bool et_qso_is_public(const EtScoredQso *qso) {
    return et_entry_is_public(qso->entry) &&
           !(qso->entry->log->is_logbook && qso->status == ET_QSO_OUTSIDE_PERIOD);
}
