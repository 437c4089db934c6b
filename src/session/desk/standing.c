/* Which logs count for a station's entries. Scoring decides, but is shown that station's logs
 * alone, so that receiving a log does not cost reading all the others. */
#include "emetrophy/score.h"
#include "session/desk/desk.h"

EtFile *et_desk_file(EtDesk *desk, const EtReceived *received) {
    EtFile *file = g_hash_table_lookup(desk->read, received->name);
    if (file == NULL) {
        file = et_batch_add_received(desk->batch, desk->dir, received);
        g_hash_table_insert(desk->read, received->name, file);
    }
    et_received_stamp(received, file);
    return file;
}

EtResults *et_score_alone(EtContest *contest, EtFile *file, GPtrArray *rulings) {
    g_autoptr(GPtrArray) files = g_ptr_array_new();
    g_ptr_array_add(files, file);
    return et_score(contest, files, rulings, ET_SCOPE_LOGS);
}

static void add_station(GHashTable *names, const char *call) {
    g_autofree GStrv parts = et_call_parts(call);
    for (char **part = parts; *part != NULL; part++) {
        g_hash_table_add(names, *part);
    }
}

static bool has_station(GHashTable *names, const char *call) {
    g_auto(GStrv) parts = et_call_parts(call);
    for (char **part = parts; *part != NULL; part++) {
        if (g_hash_table_contains(names, *part)) {
            return true;
        }
    }
    return false;
}

/* The stations of `own`, and the logs and calls that a ruling says are somebody else's. */
static GHashTable *names_of_interest(const EtDesk *desk, const EtResults *own) {
    GHashTable *names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < own->entries->len; i++) {
        add_station(names, ((const EtEntry *)own->entries->pdata[i])->call);
    }
    for (guint i = 0; i < desk->rulings->len; i++) {
        const EtRuling *ruling = desk->rulings->pdata[i];
        char call[ET_CALL_SIZE];
        if (ruling->kind == ET_RULING_CALL) {
            g_hash_table_add(names, g_strdup(ruling->subject));
        }
        if (ruling->kind == ET_RULING_CALL && et_call_parse(ruling->subject, call)) {
            add_station(names, call);
        }
    }
    return names;
}

static void add_once(GPtrArray *files, EtDesk *desk, const EtReceived *received) {
    EtFile *file =
        received != NULL && et_received_is_read(received) ? et_desk_file(desk, received) : NULL;
    if (file != NULL && !g_ptr_array_find(files, file, NULL)) {
        g_ptr_array_add(files, file);
    }
}

static GPtrArray *files_of(EtDesk *desk, GHashTable *names) {
    GPtrArray *files = g_ptr_array_new();
    for (guint f = 0; f < desk->loose_count; f++) {
        EtFile *file = desk->batch->files->pdata[f];
        bool wanted = g_hash_table_contains(names, file->name);
        for (guint i = 0; !wanted && i < file->logs->len; i++) {
            wanted = has_station(names, ((const EtLog *)file->logs->pdata[i])->call);
        }
        if (wanted) {
            g_ptr_array_add(files, file);
        }
    }
    g_autoptr(GList) keys = g_hash_table_get_keys(names);
    for (const GList *key = keys; key != NULL; key = key->next) {
        const GPtrArray *own = et_arrivals_of_station(desk->arrivals, key->data);
        for (guint i = 0; own != NULL && i < own->len; i++) {
            add_once(files, desk, own->pdata[i]);
        }
        add_once(files, desk, et_arrivals_find(desk->arrivals, key->data));
    }
    return files;
}

static bool has_entry(const EtResults *results, const EtEntry *like) {
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (entry->band == like->band && g_str_equal(entry->station, like->station)) {
            return true;
        }
    }
    return false;
}

GPtrArray *et_files_standing(const GPtrArray *entries, const EtResults *own) {
    GPtrArray *standing = g_ptr_array_new();
    for (guint i = 0; i < entries->len; i++) {
        const EtEntry *entry = entries->pdata[i];
        if (has_entry(own, entry) && !g_ptr_array_find(standing, entry->file, NULL)) {
            g_ptr_array_add(standing, (gpointer)entry->file);
        }
    }
    return standing;
}

GPtrArray *et_desk_standing(EtDesk *desk, EtFile *file) {
    g_autoptr(EtResults) own = et_score_alone(desk->batch->contest, file, desk->rulings);
    g_autoptr(GHashTable) names = names_of_interest(desk, own);
    g_autoptr(GPtrArray) files = files_of(desk, names);
    g_autoptr(EtResults) all =
        et_score(desk->batch->contest, files, desk->rulings, ET_SCOPE_SESSION);
    return et_files_standing(all->entries, own);
}
