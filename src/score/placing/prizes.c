/* Prizes and certificates. */
#include "base/i18n.h"
#include "score/placing/standing.h"

/* For each station, the table whose prize it has, or NULL. */
typedef const EtTable **Holdings;

static const EtTable **holding_of(Holdings holdings, const EtRow *row) {
    return &holdings[et_draft_of(row->entry)->own->station];
}

static bool is_main(const EtTable *table) {
    return table->kind == ET_TABLE_CATEGORY || table->kind == ET_TABLE_COMBINED;
}

/* Who wins several tables keeps the prize of the band category with most entrants; then by table
 * order, in which the combined tables come last. */
static void choose_winners_prizes(const GPtrArray *tables, Holdings holdings) {
    for (guint t = 0; t < tables->len; t++) {
        const EtTable *table = tables->pdata[t];
        for (guint i = 0; is_main(table) && i < table->rows->len && et_row(table, i)->rank == 1;
             i++) {
            const EtTable **held = holding_of(holdings, et_row(table, i));
            if (*held == NULL ||
                (table->kind == ET_TABLE_CATEGORY && table->rows->len > (*held)->rows->len)) {
                *held = table;
            }
        }
    }
}

static bool give_to_winners(const EtTable *table, Holdings holdings, bool whatever_they_hold) {
    bool given = false;
    for (guint i = 0; i < table->rows->len && et_row(table, i)->rank == 1; i++) {
        EtRow *row = et_row(table, i);
        const EtTable *held = *holding_of(holdings, row);
        row->prize = whatever_they_hold || held == table;
        given |= row->prize;
        if (!row->prize && held != NULL) {
            row->prize_note = g_strdup_printf(_("has the prize of %s"), held->title);
        }
    }
    return given;
}

/* To the best placed station that has none, and to those tied with it. */
static void pass_down(const EtTable *table, Holdings holdings, bool uses_up) {
    int rank = 0;
    for (guint i = 0; i < table->rows->len && (rank == 0 || et_row(table, i)->rank == rank); i++) {
        EtRow *row = et_row(table, i);
        const EtTable **held = holding_of(holdings, row);
        if (*held != NULL && row->prize_note == NULL) {
            row->prize_note = g_strdup_printf(_("has the prize of %s"), (*held)->title);
        } else if (*held == NULL) {
            rank = row->rank;
            row->prize = true;
            row->prize_note =
                rank > 1 ? g_strdup(_("the best placed without another prize")) : NULL;
            *held = uses_up ? table : NULL;
        }
    }
}

static bool skips_winners(const EtRules *rules, const EtTable *table) {
    for (guint i = 0; i < rules->awards->len; i++) {
        const EtAward *award = &g_array_index(rules->awards, EtAward, i);
        if (award->id == table->id) {
            return award->skips_winners;
        }
    }
    return false;
}

/* Where not everyone gets one: the first few, and the first of each country. */
static void limit_certificates(const EtTable *table, int to_rank) {
    g_autoptr(GHashTable) best_of = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < table->rows->len; i++) {
        EtRow *row = et_row(table, i);
        const EtEntity *country = et_draft_of(row->entry)->own->dxcc;
        if (!g_hash_table_contains(best_of, country)) {
            g_hash_table_insert(best_of, (gpointer)country, row);
        }
        const EtRow *best = g_hash_table_lookup(best_of, country);
        row->certificate =
            row->prize || (is_main(table) &&
                           (row->rank <= to_rank || (country != NULL && row->rank == best->rank)));
    }
}

void et_give_prizes(const EtPlacing *placing) {
    const EtRules *rules = placing->rules;
    g_autofree Holdings holdings = g_new0(const EtTable *, placing->scoring->stations->len + 1);
    choose_winners_prizes(placing->tables, holdings);
    for (guint t = 0; t < placing->tables->len; t++) {
        const EtTable *table = placing->tables->pdata[t];
        if (table->kind == ET_TABLE_SECTIONS) {
            continue;
        }
        bool exclusive = is_main(table) ? rules->one_prize_each : skips_winners(rules, table);
        if (!give_to_winners(table, holdings, !exclusive)) {
            pass_down(table, holdings, rules->one_prize_each);
        }
        if (rules->certificates_to_rank > 0) {
            limit_certificates(table, rules->certificates_to_rank);
        }
    }
}
