/* Modes, divisions, bands and categories. */
#include "base/i18n.h"
#include "base/text.h"
#include "rules/load.h"

#include <math.h>

static const char *const OPERATOR_IDS[] = {"",         "single", "multi-one", "multi-multi",
                                           "listener", NULL};

const char *et_operators_id(EtOperators operators) { return OPERATOR_IDS[operators]; }

void et_node_operators(EtNode list, bool all_if_absent, bool operators[ET_OPERATORS_COUNT]) {
    for (int i = 0; i < ET_OPERATORS_COUNT; i++) {
        operators[i] = all_if_absent && list.json == NULL;
    }
    for (EtNode item = et_node_first(list); item.json != NULL; item = et_node_next(item)) {
        operators[et_node_choice(item, OPERATOR_IDS)] = true;
    }
}

EtSide et_node_side(EtNode node) {
    return (EtSide)et_node_choice(node, ET_NAMES("", "home", "foreign"));
}

void et_load_each(EtRules *rules, EtNode list, void (*load)(EtRules *rules, EtNode item)) {
    for (EtNode item = et_node_first(list); item.json != NULL; item = et_node_next(item)) {
        load(rules, item);
    }
}

int et_index_of_id(GArray *items, const char *id) {
    for (guint i = 0; id != NULL && i < items->len; i++) {
        const char *const *item =
            (const char *const *)(gconstpointer)(items->data + i * g_array_get_element_size(items));
        if (g_strcmp0(*item, id) == 0) {
            return (int)i;
        }
    }
    return -1;
}

static const char *new_id(GArray *items, EtNode object) {
    EtNode node = et_node_need(object, "id");
    const char *id = et_node_id(node, true);
    if (et_index_of_id(items, id) >= 0) {
        et_node_fail(node, _("is given twice"));
    }
    return id;
}

static int known_id(GArray *items, EtNode node, const char *list) {
    int index = et_index_of_id(items, et_node_text(node));
    if (node.json != NULL && index < 0) {
        et_node_fail(node, _("must be one of the IDs under \"%s\""), list);
    }
    return index;
}

const EtModeClass *et_node_mode_class(const EtRules *rules, EtNode node) {
    int index = known_id(rules->modes, node, "modes");
    return index < 0 ? NULL : &g_array_index(rules->modes, EtModeClass, index);
}

const EtDivision *et_node_division(const EtRules *rules, EtNode node) {
    int index = known_id(rules->divisions, node, "divisions");
    return index < 0 ? NULL : &g_array_index(rules->divisions, EtDivision, index);
}

/* A list that must have an item. */
static EtNode need_some(EtNode object, const char *key) {
    EtNode list = et_node_need(object, key);
    if (et_node_first(list).json == NULL) {
        et_node_fail(list, _("must not be empty"));
    }
    return list;
}

static void load_mode_class(EtRules *rules, EtNode node) {
    et_node_keys(node, ET_NAMES("id", "includes"));
    EtModeClass class = {.id = new_id(rules->modes, node)};
    for (EtNode item = et_node_first(need_some(node, "includes")); item.json != NULL;
         item = et_node_next(item)) {
        EtMode mode = (EtMode)et_node_choice(
            item, ET_NAMES("", "CW", "SSB", "", "RTTY", "DIGITAL", "FM", "AM"));
        if (et_rules_mode_class(rules, mode) != NULL) {
            et_node_fail(item, _("is given twice"));
        }
        class.modes |= ET_MODE_BIT(mode);
    }
    if ((class.modes | ET_MODE_BIT(ET_MODE_ANALOG)) == (class.modes | ET_MODES_ANALOG)) {
        class.modes |= ET_MODE_BIT(ET_MODE_ANALOG);
    }
    g_array_append_val(rules->modes, class);
}

static void load_division(EtRules *rules, EtNode node) {
    et_node_keys(node, ET_NAMES("id", "name", "modes"));
    EtDivision division = {.id = new_id(rules->divisions, node)};
    division.name = et_node_text(et_node_need(node, "name"));
    for (EtNode item = et_node_first(need_some(node, "modes")); item.json != NULL;
         item = et_node_next(item)) {
        const EtModeClass *class = et_node_mode_class(rules, item);
        division.modes |= class != NULL ? class->modes : 0;
    }
    g_array_append_val(rules->divisions, division);
}

static EtCategory category_of(const EtRules *rules, EtNode node) {
    EtCategory category = {.id = new_id(rules->categories, node)};
    category.division = et_node_division(rules, et_node_need(node, "division"));
    return category;
}

static void load_station_category(EtRules *rules, EtNode node) {
    et_node_keys(node, ET_NAMES("id", "division", "entrant", "operators", "power"));
    EtCategory category = category_of(rules, node);
    category.side = et_node_side(et_node_get(node, "entrant"));
    category.operators = (EtOperators)et_node_choice(et_node_get(node, "operators"), OPERATOR_IDS);
    category.power =
        (EtPower)et_node_choice(et_node_get(node, "power"), ET_NAMES("", "low", "high"));
    g_array_append_val(rules->categories, category);
}

static const EtCategory *last_class(const EtRules *rules, EtBand band, const EtDivision *division) {
    for (guint i = rules->categories->len; i-- > 0;) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        if (category->band == band && category->division == division) {
            return category;
        }
    }
    return NULL;
}

/* Of the band that was loaded last. */
static void load_band_category(EtRules *rules, EtNode node) {
    const EtBandRule *band = &g_array_index(rules->bands, EtBandRule, rules->bands->len - 1);
    et_node_keys(node, ET_NAMES("id", "division", "class", "below"));
    EtCategory category = category_of(rules, node);
    category.band = band->band;
    int letter =
        et_node_choice(et_node_get(node, "class"), ET_NAMES("", "A", "B", "C", "D", "E", "F"));
    category.class_letter = (char)(letter > 0 ? 'A' + letter - 1 : 0);
    EtNode below = et_node_get(node, "below");
    double millimetres = band->measure == ET_MEASURE_YAGIS ? (double)band->wavelength_mm : 1000;
    category.below_mm = llround(et_node_number(below, 0.01, 10000) * millimetres);

    const EtCategory *lower = last_class(rules, band->band, category.division);
    if (below.json != NULL && band->measure == ET_MEASURE_NONE) {
        et_node_fail(below, _("needs a \"size\" on its band"));
    } else if (lower != NULL && lower->below_mm == 0) {
        et_node_fail(node,
                     _("comes after %s, which has no \"below\"; list classes from the lowest up"),
                     lower->id);
    } else if (lower != NULL && below.json != NULL && category.below_mm <= lower->below_mm) {
        et_node_fail(below, _("must be greater than that of %s"), lower->id);
    }
    g_array_append_val(rules->categories, category);
}

static void load_band_categories(EtRules *rules, const EtBandRule *band, EtNode node) {
    et_load_each(rules, need_some(node, "categories"), load_band_category);
    for (guint i = 0; i < rules->divisions->len; i++) {
        const EtCategory *highest =
            last_class(rules, band->band, &g_array_index(rules->divisions, EtDivision, i));
        if (highest != NULL && highest->below_mm != 0) {
            et_node_fail(et_node_get(node, "categories"),
                         _("%s is the highest class, and must have no \"below\""), highest->id);
        }
    }
}

static void load_band(EtRules *rules, EtNode node) {
    et_node_keys(node, rules->entry_per_band ? ET_NAMES("id", "size", "wavelength_m", "categories")
                                             : ET_NAMES("id"));
    EtBandRule band = {.band = et_node_band(et_node_need(node, "id"))};
    if (et_rules_band(rules, band.band) != NULL) {
        et_node_fail(et_node_get(node, "id"), _("is given twice"));
    }
    band.measure =
        (EtMeasure)et_node_choice(et_node_get(node, "size"), ET_NAMES("", "yagis", "dish"));
    if (band.measure == ET_MEASURE_YAGIS) {
        band.wavelength_mm =
            llround(et_node_number(et_node_need(node, "wavelength_m"), 0.01, 200) * 1000);
    }
    g_array_append_val(rules->bands, band);
    if (rules->entry_per_band) {
        load_band_categories(rules, &band, node);
    }
}

static int compare_bands(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(((const EtBandRule *)a)->band, ((const EtBandRule *)b)->band);
}

/* By band, then division; GLib's sort is stable, so classes stay lowest first. */
static int compare_categories(gconstpointer a, gconstpointer b) {
    const EtCategory *first = a;
    const EtCategory *second = b;
    return first->band != second->band ? et_compare_numbers(first->band, second->band)
                                       : et_compare_numbers(first->division - second->division, 0);
}

void et_load_categories(EtRules *rules, EtNode root) {
    et_load_each(rules, need_some(root, "modes"), load_mode_class);
    et_load_each(rules, need_some(root, "divisions"), load_division);
    et_load_each(rules, need_some(root, "bands"), load_band);
    g_array_sort(rules->bands, compare_bands);
    if (!rules->entry_per_band) {
        et_load_each(rules, need_some(root, "categories"), load_station_category);
    } else if (et_node_get(root, "categories").json != NULL) {
        et_node_fail(et_node_get(root, "categories"),
                     _("with an entry per band, categories stand under their band"));
    } else if (et_node_sound(root)) {
        g_array_sort(rules->categories, compare_categories);
    }
}
