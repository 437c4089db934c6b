#include "session/home/rules/effects.h"

#include <string.h>

/* An entry is the same in whichever category of its band it stands. */
static char *key_of(const EtTable *table, const EtRow *row) {
    return g_strconcat(row->call, " ",
                       table->category != NULL ? et_band_id(table->category->band) : table->id,
                       NULL);
}

static bool is_same(const EtRowChange *change) {
    const EtRow *before = change->before.row;
    const EtRow *after = change->after.row;
    return before != NULL && after != NULL && before->score == after->score &&
           before->rank == after->rank && before->prize == after->prize &&
           strcmp(change->before.table->id, change->after.table->id) == 0;
}

static void add_rows(GPtrArray *pairs, GHashTable *by_key, const GPtrArray *tables, bool after) {
    for (guint t = 0; t < tables->len; t++) {
        const EtTable *table = tables->pdata[t];
        for (guint i = 0; i < table->rows->len; i++) {
            const EtRow *row = &g_array_index(table->rows, EtRow, i);
            g_autofree char *key = key_of(table, row);
            EtRowChange *pair = g_hash_table_lookup(by_key, key);
            if (pair == NULL) {
                pair = g_new0(EtRowChange, 1);
                pair->call = row->call;
                g_ptr_array_add(pairs, pair);
                g_hash_table_insert(by_key, g_steal_pointer(&key), pair);
            }
            *(after ? &pair->after : &pair->before) = (EtTableRow){table, row};
        }
    }
}

GArray *et_row_changes(const GPtrArray *before, const GPtrArray *after) {
    g_autoptr(GPtrArray) pairs = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    add_rows(pairs, by_key, after, true);
    add_rows(pairs, by_key, before, false);
    GArray *changes = g_array_new(FALSE, FALSE, sizeof(EtRowChange));
    for (guint i = 0; i < pairs->len; i++) {
        if (!is_same(pairs->pdata[i])) {
            g_array_append_vals(changes, pairs->pdata[i], 1);
        }
    }
    return changes;
}

GPtrArray *et_new_questions(const EtResults *before, const EtResults *after) {
    g_autoptr(GHashTable) asked = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < before->messages->len; i++) {
        const EtMessage *message = before->messages->pdata[i];
        if (message->severity == ET_QUESTION) {
            g_hash_table_add(asked, message->key != NULL ? message->key : message->text);
        }
    }
    GPtrArray *questions = g_ptr_array_new();
    for (guint i = 0; i < after->messages->len; i++) {
        EtMessage *message = after->messages->pdata[i];
        if (message->severity == ET_QUESTION &&
            !g_hash_table_contains(asked, message->key != NULL ? message->key : message->text)) {
            g_ptr_array_add(questions, message);
        }
    }
    return questions;
}
