/* Which QSOs count, and for what: bans, points, multipliers and the lists of codes. */
#include "base/builtin.h"
#include "base/i18n.h"
#include "rules/load.h"

enum { MOST_POINTS = 1000 };

static void add_spelling(EtCodeList *list, EtCode *code, EtNode node) {
    const char *text = et_node_text(node);
    if (text != NULL && !g_hash_table_insert(list->codes, g_ascii_strup(text, -1), code)) {
        et_node_fail(node, _("is given twice"));
    }
}

static void load_codes(EtCodeList *list, EtNode node, bool with_numbers) {
    et_node_keys(node, ET_NAMES("name", "codes"));
    list->name = et_node_text(et_node_need(node, "name"));
    int count = 0;
    for (EtNode item = et_node_first(et_node_need(node, "codes")); item.json != NULL;
         item = et_node_next(item)) {
        EtCode *code = g_new0(EtCode, 1);
        g_ptr_array_add(node.document->kept, code);
        code->index = count++;
        EtNode spelling = item;
        if (!cJSON_IsString(item.json)) {
            et_node_keys(item, ET_NAMES("code", "name", "number", "also"));
            spelling = et_node_need(item, "code");
        }
        code->code = et_node_id(spelling, false);
        code->name = et_node_text(et_node_get(item, "name"));
        add_spelling(list, code, spelling);
        for (EtNode other = et_node_first(et_node_get(item, "also")); other.json != NULL;
             other = et_node_next(other)) {
            add_spelling(list, code, other);
        }
        if (with_numbers) {
            add_spelling(list, code, et_node_get(item, "number"));
        }
    }
}

/* The list itself, or the name of one in categories/lists/. */
static void load_code_list(EtCodeList *list, EtNode node, bool with_numbers) {
    if (!cJSON_IsString(node.json)) {
        load_codes(list, node, with_numbers);
        return;
    }
    const char *id = et_node_id(node, false);
    g_autofree char *path = g_strdup_printf("categories/lists/%s.json", id != NULL ? id : "");
    g_autoptr(GBytes) bytes = et_builtin(path);
    if (bytes == NULL) {
        et_node_fail(node, _("is not a built-in list"));
        return;
    }
    EtDocument document;
    load_codes(list,
               et_document_open(&document, path, g_bytes_get_data(bytes, NULL),
                                g_bytes_get_size(bytes), node.document->kept),
               with_numbers);
    g_autoptr(GError) error = NULL;
    if (!et_document_close(&document, &error)) {
        et_node_fail(node, "%s", error->message);
    }
}

static EtBand known_band(const EtRules *rules, EtNode node) {
    EtBand band = et_node_band(node);
    if (band != ET_BAND_NONE && et_rules_band(rules, band) == NULL) {
        et_node_fail(node, _("must be one of the IDs under \"%s\""), "bands");
    }
    return band;
}

static EtCondition condition_of(const EtRules *rules, EtNode clause) {
    static const char *const CONTINENTS[] = {"", "AF", "AN", "AS", "EU", "NA", "OC", "SA", NULL};
    EtNode node = et_node_get(clause, "when");
    et_node_keys(node,
                 ET_NAMES("entrant", "worked", "within", "continent", "prefixes", "band", "mode"));
    int continent = et_node_choice(et_node_get(node, "continent"), CONTINENTS);
    return (EtCondition){
        .entrant = et_node_side(et_node_get(node, "entrant")),
        .worked = et_node_side(et_node_get(node, "worked")),
        .nearness = (EtNearness)et_node_choice(et_node_get(node, "within"),
                                               ET_NAMES("", "own-country", "own-continent")),
        .continent = continent > 0 ? CONTINENTS[continent] : NULL,
        .prefixes = et_node_texts(et_node_get(node, "prefixes")),
        .band = known_band(rules, et_node_get(node, "band")),
        .mode = et_node_mode_class(rules, et_node_get(node, "mode")),
    };
}

static void load_ban(EtRules *rules, EtNode node) {
    et_node_keys(node, ET_NAMES("when", "reason"));
    EtBanClause ban = {condition_of(rules, node), et_node_text(et_node_need(node, "reason"))};
    g_array_append_val(rules->bans, ban);
}

static void load_points(EtRules *rules, EtNode node) {
    et_node_keys(node, ET_NAMES("when", "points"));
    EtPointsClause clause = {condition_of(rules, node),
                             et_node_integer(et_node_need(node, "points"), 0, MOST_POINTS)};
    g_array_append_val(rules->points, clause);
}

static void load_multiplier(EtRules *rules, EtNode node) {
    et_node_keys(node, ET_NAMES("when", "count", "per", "value"));
    EtNode count = et_node_need(node, "count");
    EtMultiplierClause clause = {
        .when = condition_of(rules, node),
        .counted = (EtCounted)et_node_choice(count, ET_NAMES("station", "exchange", "dxcc", "wae")),
        .per_mode =
            et_node_choice(et_node_need(node, "per"), ET_NAMES("band", "band-and-mode")) == 1,
        .value = et_node_integer(et_node_need(node, "value"), 1, MOST_POINTS),
    };
    if (clause.counted == ET_COUNT_EXCHANGE && rules->exchange.name == NULL) {
        et_node_fail(count, _("needs a list under \"exchange\""));
    }
    g_array_append_val(rules->multipliers, clause);
}

/* A band or a mode that the points forget would score 0 without a word. */
static void check_points_cover(const EtRules *rules, EtNode node) {
    for (guint b = 0; b < rules->bands->len; b++) {
        for (guint m = 0; m < rules->modes->len; m++) {
            EtBand band = g_array_index(rules->bands, EtBandRule, b).band;
            const EtModeClass *mode = &g_array_index(rules->modes, EtModeClass, m);
            bool covered = false;
            for (guint i = 0; i < rules->points->len; i++) {
                const EtCondition *when = &g_array_index(rules->points, EtPointsClause, i).when;
                covered |= (when->band == ET_BAND_NONE || when->band == band) &&
                           (when->mode == NULL || when->mode == mode);
            }
            if (!covered) {
                et_node_fail(node, _("gives no points for %s on %s"), mode->id, et_band_id(band));
            }
        }
    }
}

void et_load_clauses(EtRules *rules, EtNode root) {
    load_code_list(&rules->exchange, et_node_get(root, "exchange"), false);
    load_code_list(&rules->sections, et_node_get(root, "sections"), true);
    et_load_each(rules, et_node_get(root, "not_allowed"), load_ban);
    et_load_each(rules, et_node_need(root, "points"), load_points);
    if (et_node_sound(root)) {
        check_points_cover(rules, et_node_get(root, "points"));
    }
    et_load_each(rules, et_node_need(root, "multipliers"), load_multiplier);
}
