/* Moves, combined tables, awards and prizes. */
#include "base/i18n.h"
#include "rules/load.h"

static void load_moves(EtRules *rules, EtNode node) {
    et_node_keys(node, ET_NAMES("least_entrants", "narrow", "wide", "bonus", "downgrading"));
    EtMoveRules *moves = &rules->moves;
    moves->downgrading = et_node_flag(et_node_get(node, "downgrading"));
    moves->least_entrants = et_node_integer(et_node_get(node, "least_entrants"), 0, 100);
    if (moves->least_entrants > 0) {
        moves->narrow = et_node_division(rules, et_node_need(node, "narrow"));
        moves->wide = et_node_division(rules, et_node_need(node, "wide"));
        moves->bonus = et_node_integer(et_node_need(node, "bonus"), 1, 100);
        if (moves->narrow == moves->wide) {
            et_node_fail(et_node_get(node, "wide"), _("must differ from \"narrow\""));
        }
    }
    if (node.json != NULL && !rules->entry_per_band) {
        et_node_fail(node, _("needs an entry per band"));
    }
}

/* Tables are known by their IDs in the JSON results, beside its own keys. */
static const char *table_id(const EtRules *rules, EtNode object) {
    EtNode node = et_node_need(object, "id");
    const char *id = et_node_id(node, true);
    if (id == NULL) {
        return NULL;
    }
    bool taken = et_rules_category(rules, id) != NULL || et_index_of_id(rules->combined, id) >= 0 ||
                 et_index_of_id(rules->awards, id) >= 0 ||
                 g_strv_contains(ET_NAMES("format", "session", "provisional", "files", "entries",
                                          "questions", "overlays", "awards", "sections"),
                                 id);
    if (taken) {
        et_node_fail(node, _("is taken; choose another ID"));
    }
    return id;
}

static void load_combined(EtRules *rules, EtNode node) {
    et_node_keys(node, ET_NAMES("id", "name", "division", "least_bands", "weights"));
    EtCombined table = {.id = table_id(rules, node)};
    table.name = et_node_text(et_node_need(node, "name"));
    table.division = et_node_division(rules, et_node_get(node, "division"));
    table.least_bands = et_node_integer(et_node_need(node, "least_bands"), 1, ET_BAND_COUNT);
    const char *band_ids[ET_BAND_COUNT + 1] = {NULL};
    for (guint i = 0; i < rules->bands->len; i++) {
        band_ids[i] = et_band_id(g_array_index(rules->bands, EtBandRule, i).band);
    }
    EtNode weights = et_node_need(node, "weights");
    et_node_keys(weights, band_ids);
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        table.weights[band] = et_node_integer(et_node_get(weights, et_band_id(band)), 1, 100);
    }
    if (!rules->entry_per_band) {
        et_node_fail(node, _("needs an entry per band"));
    }
    g_array_append_val(rules->combined, table);
}

static void load_award(EtRules *rules, EtNode node) {
    et_node_keys(node, ET_NAMES("id", "name", "overlay", "entrant", "operators", "call_prefix",
                                "age_below", "skips_winners"));
    EtAward award = {.id = table_id(rules, node)};
    award.name = et_node_text(et_node_need(node, "name"));
    award.overlay = et_node_text(et_node_get(node, "overlay"));
    award.side = et_node_side(et_node_get(node, "entrant"));
    et_node_operators(et_node_get(node, "operators"), true, award.operators);
    award.call_prefix = et_node_text(et_node_get(node, "call_prefix"));
    award.age_below = et_node_integer(et_node_get(node, "age_below"), 1, 120);
    award.skips_winners = et_node_flag(et_node_get(node, "skips_winners"));
    g_array_append_val(rules->awards, award);
}

void et_load_rankings(EtRules *rules, EtNode root) {
    load_moves(rules, et_node_get(root, "moves"));
    et_load_each(rules, et_node_get(root, "combined"), load_combined);
    et_load_each(rules, et_node_get(root, "awards"), load_award);
    EtNode prizes = et_node_get(root, "prizes");
    et_node_keys(prizes, ET_NAMES("one_each", "certificates_to_rank", "trophy"));
    rules->one_prize_each = et_node_flag(et_node_get(prizes, "one_each"));
    rules->certificates_to_rank =
        et_node_integer(et_node_get(prizes, "certificates_to_rank"), 1, 1000);
    rules->has_trophy = et_node_flag(et_node_get(prizes, "trophy"));
}
