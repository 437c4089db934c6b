/* What another reading of the rules would change. */
#include "base/i18n.h"
#include "base/text.h"
#include "score/placing/standing.h"

#include <string.h>

static void alternative_clear(gpointer data) { g_free(((EtAlternative *)data)->text); }

GArray *et_alternatives_new(void) {
    GArray *alternatives = g_array_new(FALSE, FALSE, sizeof(EtAlternative));
    g_array_set_clear_func(alternatives, alternative_clear);
    return alternatives;
}

static bool are_alike(const EtTable *table, const EtTable *other, bool in_scores_too) {
    if (other == NULL || table->rows->len != other->rows->len) {
        return false;
    }
    for (guint i = 0; i < table->rows->len; i++) {
        const EtRow *x = et_row(table, i);
        const EtRow *y = et_row(other, i);
        if (x->entry != y->entry || x->rank != y->rank || (in_scores_too && x->score != y->score) ||
            x->prize != y->prize) {
            return false;
        }
    }
    return true;
}

/* Whether the others have it under another name, which changes nobody's rank or prize. */
static bool is_only_renamed(const EtTable *table, const GPtrArray *others) {
    for (guint i = 0; i < others->len; i++) {
        const EtTable *other = others->pdata[i];
        if (other->kind == table->kind &&
            (other->category != NULL || strcmp(other->id, table->id) == 0) &&
            are_alike(table, other, false)) {
            return true;
        }
    }
    return false;
}

/* The winners, or the prize holders, of a table that may not exist. */
static char *calls_of(const EtTable *table, bool prizes) {
    GString *calls = g_string_new(NULL);
    for (guint i = 0; table != NULL && i < table->rows->len; i++) {
        const EtRow *row = et_row(table, i);
        if (prizes ? row->prize : row->rank == 1) {
            et_text_add_item(calls, ", ", row->call);
        }
    }
    if (calls->len == 0) {
        g_string_append(calls, _("nobody"));
    }
    return g_string_free(calls, FALSE);
}

static void add_change(GString *changes, const char *id, const EtTable *table,
                       const EtTable *other) {
    for (int prizes = 0; prizes <= 1; prizes++) {
        g_autofree char *now = calls_of(table, prizes);
        g_autofree char *then = calls_of(other, prizes);
        if (strcmp(now, then) != 0) {
            g_string_append(changes, changes->len > 0 ? "; " : "");
            g_string_append_printf(changes,
                                   prizes ? _("the prize of %s would go to %s instead of %s")
                                          : _("%s would be won by %s instead of %s"),
                                   id, then, now);
            return;
        }
    }
}

static void add_footnote(const EtRules *rules, EtReading reading, EtTable *table) {
    g_autofree char *sentence =
        et_reading_describe(rules, reading, rules->readings.choice[reading]);
    if (!g_ptr_array_find_with_equal_func(table->readings, sentence, g_str_equal, NULL)) {
        g_ptr_array_add(table->readings, g_steal_pointer(&sentence));
    }
}

void et_weigh_alternative(const EtRules *rules, EtReading reading, int choice, GPtrArray *tables,
                          const GPtrArray *others, GArray *alternatives) {
    g_autoptr(GString) changes = g_string_new(NULL);
    for (guint i = 0; i < tables->len; i++) {
        EtTable *table = tables->pdata[i];
        const EtTable *other = et_tables_find(others, table->id);
        if (!are_alike(table, other, true)) {
            add_footnote(rules, reading, table);
        }
        if (!is_only_renamed(table, others)) {
            add_change(changes, table->id, table, other);
        }
    }
    for (guint i = 0; i < others->len; i++) {
        const EtTable *other = others->pdata[i];
        if (et_tables_find(tables, other->id) == NULL && !is_only_renamed(other, tables)) {
            add_change(changes, other->id, NULL, other);
        }
    }
    if (changes->len > 0) {
        g_autofree char *sentence = et_reading_describe(rules, reading, choice);
        EtAlternative alternative = {reading, choice,
                                     g_strdup_printf(_("Under the reading \"%s\" (%s: %s), %s"),
                                                     sentence, et_reading_id(reading),
                                                     et_reading_choice_id(reading, choice),
                                                     changes->str)};
        g_array_append_val(alternatives, alternative);
    }
}
