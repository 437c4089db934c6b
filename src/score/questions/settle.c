/* One cause is one question, and a dismissed question is a note. */
#include "base/i18n.h"
#include "core/row_fields.h"
#include "score/questions/questions.h"
#include "score/rulings/rulings.h"

/* Two rows are as quickly read apart, and the text names no more places than these. */
enum { LEAST_ROWS = 3, MOST_PLACES_NAMED = 40 };

static void dismiss(EtScoring *scoring, EtMessage *question, const char *key) {
    const EtRuling *ruling = NULL;
    for (guint i = 0; key != NULL && ruling == NULL && i < scoring->in_force->len; i++) {
        const EtRuling *next = scoring->in_force->pdata[i];
        if (next->kind == ET_RULING_DISMISS && g_ascii_strcasecmp(next->subject, key) == 0) {
            ruling = next;
        }
    }
    if (ruling == NULL || question->severity != ET_QUESTION) {
        return;
    }
    /* It stays as a note, so that a dismissed row is still not dropped in silence. */
    g_autofree char *asked = question->text;
    question->text = g_strdup_printf(_("%s (left as it is by ruling %d)"), asked, ruling->number);
    question->severity = ET_NOTE;
    g_ptr_array_set_size(question->remedies, 0);
    et_ruling_applied(scoring, ruling, NULL);
    for (guint i = 0; i < scoring->drafts->len; i++) {
        if (et_entry_concerns(scoring->drafts->pdata[i], question)) {
            et_ruling_applied(scoring, ruling, scoring->drafts->pdata[i]);
        }
    }
}

static void row_clear(gpointer data) {
    EtMessageRow *row = data;
    g_free(row->where);
    g_free(row->text);
    et_ruling_free(row->correction);
}

static EtRuling *take_correction(EtMessage *message) {
    for (guint i = 0; i < message->remedies->len; i++) {
        if (((const EtRuling *)message->remedies->pdata[i])->kind == ET_RULING_CORRECT_ROW) {
            return g_ptr_array_steal_index(message->remedies, i);
        }
    }
    return NULL;
}

/* One ruling corrects a date in every row that has it. A mode it must not: other CW rows are right.
 */
static void offer_one_correction(EtMessage *question) {
    const EtRuling *first = g_array_index(question->rows, EtMessageRow, 0).correction;
    g_auto(EtRowFields) fields = {0};
    if (first != NULL && et_row_fields_parse(first->value, &fields) &&
        fields.text[ET_ROW_DATE] != NULL && question->remedies->len == 0) {
        et_offer_on(question, ET_RULING_CORRECT_ALIKE, first->subject, first->value);
    }
}

static void join_rows(EtMessage *first, const GPtrArray *all) {
    g_autoptr(GString) places = g_string_new(NULL);
    first->rows = g_array_sized_new(FALSE, FALSE, sizeof(EtMessageRow), all->len);
    g_array_set_clear_func(first->rows, row_clear);
    for (guint i = 0; i < all->len; i++) {
        EtMessage *message = all->pdata[i];
        EtMessageRow row = {g_strdup(message->where), g_strdup(message->text),
                            take_correction(message)};
        g_array_append_val(first->rows, row);
        if (i <= MOST_PLACES_NAMED) {
            g_string_append_printf(places, "%s%s", i > 0 ? ", " : "",
                                   i < MOST_PLACES_NAMED ? row.where : "…");
        }
        first->band = message->band == first->band ? first->band : ET_BAND_NONE;
    }
    offer_one_correction(first);
    g_autofree char *text = first->text;
    first->text = g_strdup_printf(_("%s (the same in %u rows: %s)"), text, all->len, places->str);
}

/* What was offered for one band's entry is then for the whole file. */
static void join_bands(EtMessage *first) {
    first->band = ET_BAND_NONE;
    for (guint i = 0; i < first->remedies->len; i++) {
        EtRuling *remedy = first->remedies->pdata[i];
        g_free(remedy->subject);
        remedy->subject = g_strdup(first->file);
        remedy->band = ET_BAND_NONE;
    }
}

/* The first stands for all, and the others go into `joined`. */
static void join(const GPtrArray *all, GHashTable *joined) {
    EtMessage *first = all->pdata[0];
    if (all->len < (first->where != NULL ? LEAST_ROWS : 2)) {
        return;
    }
    if (first->where != NULL) {
        join_rows(first, all);
    } else {
        join_bands(first);
    }
    g_free(first->key);
    first->key = first->severity == ET_QUESTION ? g_strdup(first->cause) : NULL;
    for (guint i = 0; i < first->remedies->len; i++) {
        EtRuling *remedy = first->remedies->pdata[i];
        if (remedy->kind == ET_RULING_DISMISS) {
            g_free(remedy->subject);
            remedy->subject = g_strdup(first->key);
        }
    }
    for (guint i = 1; i < all->len; i++) {
        g_hash_table_add(joined, all->pdata[i]);
    }
}

static void join_by_cause(EtResults *results) {
    g_autoptr(GHashTable) by_cause =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < results->messages->len; i++) {
        EtMessage *message = results->messages->pdata[i];
        if (message->cause == NULL || message->severity == ET_NOTE) {
            continue;
        }
        if (!g_hash_table_contains(by_cause, message->cause)) {
            g_hash_table_insert(by_cause, message->cause, g_ptr_array_new());
        }
        g_ptr_array_add(g_hash_table_lookup(by_cause, message->cause), message);
    }
    g_autoptr(GHashTable) joined = g_hash_table_new(NULL, NULL);
    g_autoptr(GList) causes = g_hash_table_get_values(by_cause);
    for (const GList *cause = causes; cause != NULL; cause = cause->next) {
        join(cause->data, joined);
    }
    gsize count = 0;
    g_autofree gpointer *all = g_ptr_array_steal(results->messages, &count);
    g_autoptr(GPtrArray) gone = et_messages_new();
    for (gsize i = 0; i < count; i++) {
        g_ptr_array_add(g_hash_table_contains(joined, all[i]) ? gone : results->messages, all[i]);
    }
}

void et_settle_questions(EtScoring *scoring) {
    const GPtrArray *messages = scoring->results->messages;
    for (guint i = 0; i < messages->len; i++) {
        EtMessage *message = messages->pdata[i];
        dismiss(scoring, message, message->key);
    }
    join_by_cause(scoring->results);
    for (guint i = 0; i < messages->len; i++) {
        EtMessage *message = messages->pdata[i];
        dismiss(scoring, message, message->cause);
        if (message->severity == ET_QUESTION) {
            et_offer_dismissal(message);
        }
    }
}
