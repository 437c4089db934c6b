/* Looking things up in a rule set. */
#include "emetrophy/rules.h"

const EtBandRule *et_rules_band(const EtRules *rules, EtBand band) {
    for (guint i = 0; i < rules->bands->len; i++) {
        const EtBandRule *rule = &g_array_index(rules->bands, EtBandRule, i);
        if (rule->band == band) {
            return rule;
        }
    }
    return NULL;
}

const EtModeClass *et_rules_mode_class(const EtRules *rules, EtMode mode) {
    for (guint i = 0; i < rules->modes->len; i++) {
        const EtModeClass *class = &g_array_index(rules->modes, EtModeClass, i);
        if (class->modes & ET_MODE_BIT(mode)) {
            return class;
        }
    }
    return NULL;
}

const EtCategory *et_rules_category(const EtRules *rules, const char *id) {
    for (guint i = 0; id != NULL && i < rules->categories->len; i++) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        if (g_ascii_strcasecmp(category->id, id) == 0) {
            return category;
        }
    }
    return NULL;
}

const EtCode *et_code_find(const EtCodeList *list, const char *text) {
    if (text == NULL) {
        return NULL;
    }
    const EtCode *code = g_hash_table_lookup(list->codes, text);
    if (code != NULL) {
        return code;
    }
    g_autofree char *upper = g_ascii_strup(text, -1);
    return g_hash_table_lookup(list->codes, upper);
}

int et_rules_flat_points(const EtRules *rules, EtMode mode) {
    const EtModeClass *class = et_rules_mode_class(rules, mode);
    for (guint i = 0; class != NULL && i < rules->points->len; i++) {
        const EtPointsClause *clause = &g_array_index(rules->points, EtPointsClause, i);
        const EtCondition *when = &clause->when;
        if (when->mode == NULL || when->mode == class) {
            bool flat = when->entrant == ET_SIDE_ANY && when->worked == ET_SIDE_ANY &&
                        when->nearness == ET_NEAR_ANY && when->continent == NULL &&
                        when->prefixes == NULL && when->band == ET_BAND_NONE;
            return flat ? clause->points : 0;
        }
    }
    return 0;
}

EtDeclaration et_declaration_in(const EtRules *rules, const char *category) {
    const EtCategory *named = et_rules_category(rules, category);
    return named == NULL ? et_declaration_parse(category)
                         : (EtDeclaration){.modes = named->division->modes,
                                           .class_letter = named->class_letter,
                                           .operators = named->operators,
                                           .power = named->power};
}
