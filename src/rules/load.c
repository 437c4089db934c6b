/* A rule file to EtRules. docs/rule-files.md describes every key. */
#include "rules/load.h"

#include "base/i18n.h"

static EtRules *rules_new(void) {
    EtRules *rules = g_new0(EtRules, 1);
    rules->dxcc_of = g_hash_table_new(g_str_hash, g_str_equal);
    rules->bands = g_array_new(FALSE, FALSE, sizeof(EtBandRule));
    rules->modes = g_array_new(FALSE, FALSE, sizeof(EtModeClass));
    rules->divisions = g_array_new(FALSE, FALSE, sizeof(EtDivision));
    rules->categories = g_array_new(FALSE, FALSE, sizeof(EtCategory));
    rules->bans = g_array_new(FALSE, FALSE, sizeof(EtBanClause));
    rules->points = g_array_new(FALSE, FALSE, sizeof(EtPointsClause));
    rules->multipliers = g_array_new(FALSE, FALSE, sizeof(EtMultiplierClause));
    rules->combined = g_array_new(FALSE, FALSE, sizeof(EtCombined));
    rules->awards = g_array_new(FALSE, FALSE, sizeof(EtAward));
    rules->exchange.codes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    rules->sections.codes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    rules->examples = g_ptr_array_new_with_free_func(g_free);
    rules->owned = g_ptr_array_new_with_free_func(g_free);
    return rules;
}

void et_rules_free(EtRules *rules) {
    if (rules == NULL) {
        return;
    }
    GArray *arrays[] = {rules->bands,       rules->modes,    rules->divisions,
                        rules->categories,  rules->bans,     rules->points,
                        rules->multipliers, rules->combined, rules->awards};
    for (size_t i = 0; i < G_N_ELEMENTS(arrays); i++) {
        g_array_unref(arrays[i]);
    }
    g_hash_table_unref(rules->dxcc_of);
    g_hash_table_unref(rules->exchange.codes);
    g_hash_table_unref(rules->sections.codes);
    g_ptr_array_unref(rules->examples);
    g_ptr_array_unref(rules->owned);
    g_free(rules);
}

static void load_countries(EtRules *rules, EtNode root) {
    EtNode home = et_node_need(root, "home");
    et_node_keys(home, ET_NAMES("name", "entities", "except_prefixes"));
    rules->home_name = et_node_text(et_node_need(home, "name"));
    rules->home_entities = et_node_texts(et_node_need(home, "entities"));
    rules->not_home_prefixes = et_node_texts(et_node_get(home, "except_prefixes"));
    for (EtNode item = et_node_first(et_node_get(root, "wae")); item.json != NULL;
         item = et_node_next(item)) {
        et_node_keys(item, ET_NAMES("entity", "dxcc"));
        const char *entity = et_node_text(et_node_need(item, "entity"));
        const char *dxcc = et_node_text(et_node_need(item, "dxcc"));
        if (entity != NULL && dxcc != NULL) {
            g_hash_table_insert(rules->dxcc_of, (gpointer)entity, (gpointer)dxcc);
        }
    }
}

static void load_stay(EtStayRule *stay, EtNode node) {
    et_node_keys(node, ET_NAMES("minutes", "operators", "includes_mode", "multiplier_transmitter",
                                "cancels_qsos"));
    stay->minutes = et_node_integer(et_node_need(node, "minutes"), 1, ET_DAY);
    et_node_operators(et_node_get(node, "operators"), true, stay->operators);
    stay->includes_mode = et_node_flag(et_node_get(node, "includes_mode"));
    stay->multiplier_transmitter = et_node_flag(et_node_get(node, "multiplier_transmitter"));
    stay->cancels_qsos = et_node_flag(et_node_get(node, "cancels_qsos"));
}

static void load_cross_check(EtRules *rules, EtNode node) {
    /* In the order of EtVerdict. */
    const char *const *verdicts =
        ET_NAMES("", "", "time-mismatch", "mode-mismatch", "band-mismatch", "busted-call",
                 "busted-exchange", "not-in-log", "no-log", "unique");
    et_node_keys(node, ET_NAMES("tolerance_minutes", "strikes"));
    rules->tolerance_minutes = et_node_integer(et_node_need(node, "tolerance_minutes"), 1, ET_DAY);
    for (EtNode item = et_node_first(et_node_get(node, "strikes")); item.json != NULL;
         item = et_node_next(item)) {
        rules->struck_verdicts |= 1U << et_node_choice(item, verdicts);
    }
}

static void load_logs(EtRules *rules, EtNode node) {
    enum { YEAR_OF_HOURS = 366 * 24 };
    /* In the order of EtDetail. */
    static const char *const DETAILS[] = {"name",  "address", "email",   "locator", "category",
                                          "power", "antenna", "section", NULL};
    et_node_keys(node, ET_NAMES("details", "deadline_hours", "listener_deadline_hours",
                                "correspondent_limit", "low_power_watts", "duplicates_percent",
                                "excess_claim_percent", "needs_summary"));
    for (EtNode item = et_node_first(et_node_get(node, "details")); item.json != NULL;
         item = et_node_next(item)) {
        rules->wanted[et_node_choice(item, DETAILS)] = true;
    }
    rules->deadline_hours = et_node_integer(et_node_need(node, "deadline_hours"), 1, YEAR_OF_HOURS);
    int listener_hours =
        et_node_integer(et_node_get(node, "listener_deadline_hours"), 1, YEAR_OF_HOURS);
    rules->listener_deadline_hours = listener_hours > 0 ? listener_hours : rules->deadline_hours;
    rules->correspondent_limit = et_node_integer(et_node_get(node, "correspondent_limit"), 1, 1000);
    rules->low_power_watts = et_node_integer(et_node_get(node, "low_power_watts"), 1, 10000);
    rules->duplicates_percent = et_node_integer(et_node_get(node, "duplicates_percent"), 1, 100);
    rules->excess_claim_percent =
        et_node_integer(et_node_get(node, "excess_claim_percent"), 1, 1000);
    rules->needs_summary = et_node_flag(et_node_get(node, "needs_summary"));
}

static int minutes_into_day(EtNode node, int if_absent) {
    const char *clock = et_node_text(node);
    if (clock == NULL) {
        return if_absent;
    }
    g_autofree char *instant = g_strconcat("1970-01-01T", clock, NULL);
    EtTime minutes = et_time_parse(instant, NULL);
    if (minutes == ET_NO_TIME) {
        et_node_fail(node, _("must be a time such as \"12:00\""));
    }
    return minutes;
}

static void load_generalities(EtRules *rules, EtNode root) {
    rules->id = et_node_id(et_node_need(root, "id"), false);
    rules->name = et_node_text(et_node_need(root, "name"));
    rules->entry_per_band =
        et_node_choice(et_node_need(root, "entry"), ET_NAMES("per-station", "per-band")) == 1;
    rules->by_moon = et_node_choice(et_node_get(root, "path"), ET_NAMES("any", "moon")) == 1;
    rules->points_alone_without_multipliers =
        et_node_choice(et_node_get(root, "without_multipliers"), ET_NAMES("zero", "points")) == 1;
    rules->other_modes_widen = et_node_choice(et_node_get(root, "other_modes"),
                                              ET_NAMES("score-nothing", "move-entry")) == 1;
    EtNode weekend = et_node_get(root, "weekend");
    et_node_keys(weekend, ET_NAMES("saturday_from", "sunday_to"));
    rules->starts_at = minutes_into_day(et_node_get(weekend, "saturday_from"), 0);
    rules->ends_at = minutes_into_day(et_node_get(weekend, "sunday_to"), ET_DAY);
}

EtRules *et_rules_parse(const char *name, const char *json, size_t length, GError **error) {
    g_autoptr(EtRules) rules = rules_new();
    EtDocument document;
    EtNode root = et_document_open(&document, name, json, length, rules->owned);
    et_node_format(root);
    et_node_keys(root, ET_NAMES("format", "id", "name", "entry", "path", "weekend", "home", "wae",
                                "modes", "divisions", "other_modes", "bands", "categories",
                                "exchange", "sections", "not_allowed", "points", "multipliers",
                                "without_multipliers", "stay", "moves", "combined", "awards",
                                "prizes", "readings", "cross_check", "logs", "examples"));
    load_generalities(rules, root);
    load_countries(rules, root);
    et_load_categories(rules, root);
    et_load_clauses(rules, root);
    load_stay(&rules->stay, et_node_get(root, "stay"));
    et_load_rankings(rules, root);
    et_load_readings(rules, root);
    load_cross_check(rules, et_node_need(root, "cross_check"));
    load_logs(rules, et_node_need(root, "logs"));
    et_node_print_items(et_node_get(root, "examples"), rules->examples);
    return et_document_close(&document, error) ? g_steal_pointer(&rules) : NULL;
}

EtRules *et_rules_load(const char *id_or_path, GError **error) {
    g_autoptr(GBytes) bytes = et_rules_source(id_or_path, error);
    if (bytes == NULL) {
        return NULL;
    }
    return et_rules_parse(id_or_path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                          error);
}
