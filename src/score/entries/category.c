#include "score/entries/category.h"

#include "base/i18n.h"
#include "base/text.h"
#include "score/questions/antennas.h"
#include "score/questions/questions.h"

#include <math.h>
#include <string.h>

static const double MILLIMETRES_PER_FOOT = 304.8;

const char *et_category_short_name(const EtCategory *category) {
    const char *slash = strrchr(category->id, '/');
    return slash != NULL && slash[1] != '\0' ? slash + 1 : category->id;
}

EtMention et_mention(const char *text, const char *overlay) {
    g_auto(GStrv) words = et_text_words(text != NULL ? text : "");
    for (size_t i = 0; words[i] != NULL; i++) {
        if (g_ascii_strcasecmp(words[i], overlay) == 0) {
            return i > 0 && strcmp(words[i - 1], "NO") == 0 ? ET_DENIED : ET_AFFIRMED;
        }
    }
    return ET_UNMENTIONED;
}

static bool category_admits(const EtCategory *category, const EtDraft *draft) {
    return category->band == draft->entry.band &&
           (category->side == ET_SIDE_ANY || (category->side == ET_SIDE_HOME) == draft->at_home) &&
           (category->operators == ET_OPERATORS_UNSAID ||
            category->operators == draft->declared.operators) &&
           (category->power == ET_POWER_UNSAID || category->power == draft->declared.power);
}

const EtDivision *et_division_for(const EtRules *rules, const EtDraft *draft, EtModeSet modes) {
    const EtDivision *narrowest = NULL;
    const EtDivision *widest = NULL;
    for (guint i = 0; i < rules->categories->len; i++) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        const EtDivision *division = category->division;
        if (!category_admits(category, draft)) {
            continue;
        }
        if (widest == NULL || (widest->modes & ~division->modes) == 0) {
            widest = division;
        }
        if ((modes & ~division->modes) == 0 &&
            (narrowest == NULL ||
             (division->modes != narrowest->modes && (division->modes & ~narrowest->modes) == 0))) {
            narrowest = division;
        }
    }
    return narrowest != NULL ? narrowest : widest;
}

static bool is_dish_among_yagis(const EtBandRule *band, const EtAntenna *antenna) {
    return band->measure == ET_MEASURE_YAGIS && antenna->kind == ET_ANTENNA_DISH;
}

/* Whole millimetres, so that 4 x 3.12 m is exactly 6 wl. 0 if it has no size on this band. */
static int64_t size_of(const EtBandRule *band, const EtAntenna *antenna) {
    const double per_unit[] = {[ET_UNIT_NONE] = 0,
                               [ET_UNIT_WAVELENGTHS] = (double)band->wavelength_mm,
                               [ET_UNIT_METRES] = 1000,
                               [ET_UNIT_FEET] = MILLIMETRES_PER_FOOT};
    int count = band->measure == ET_MEASURE_YAGIS ? antenna->count : 1;
    return is_dish_among_yagis(band, antenna)
               ? 0
               : llround(count * antenna->length * per_unit[antenna->unit]);
}

EtClass et_class_in(const EtRules *rules, const EtDraft *draft, const EtDivision *division,
                    const EtReadings *readings) {
    const EtBandRule *band = et_rules_band(rules, draft->entry.band);
    int64_t size = band != NULL ? size_of(band, &draft->antenna) : 0;
    bool limit_is_upper = readings->choice[ET_READING_ON_LIMIT] == ET_ON_LIMIT_UPPER;
    const EtCategory *lowest = NULL;
    const EtCategory *highest = NULL;
    const EtCategory *fitting = NULL;
    const EtCategory *declared = NULL;
    for (guint i = 0; i < rules->categories->len; i++) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        if (category->division != division || !category_admits(category, draft)) {
            continue;
        }
        lowest = lowest != NULL ? lowest : category;
        highest = category;
        if (fitting == NULL && (category->below_mm == 0 || size < category->below_mm ||
                                (size == category->below_mm && !limit_is_upper))) {
            fitting = category;
        }
        if (category->class_letter != '\0' &&
            category->class_letter == draft->declared.class_letter) {
            declared = category;
        }
    }
    if (draft->ruled_category != NULL && draft->ruled_category->division == division) {
        return (EtClass){draft->ruled_category, ET_CLASS_RULED, NULL};
    }
    if (lowest == highest || band == NULL) {
        return (EtClass){lowest, ET_CLASS_ONLY, NULL};
    }
    if (declared != NULL && draft->class_ruled) {
        return (EtClass){declared, ET_CLASS_RULED, NULL};
    }
    if (band->measure == ET_MEASURE_DISH && draft->antenna.kind == ET_ANTENNA_YAGI) {
        return (EtClass){lowest, ET_CLASS_BY_KIND, declared};
    }
    if (size > 0) {
        return (EtClass){fitting, ET_CLASS_BY_SIZE, declared};
    }
    return declared != NULL && !is_dish_among_yagis(band, &draft->antenna)
               ? (EtClass){declared, ET_CLASS_DECLARED, declared}
               : (EtClass){highest, ET_CLASS_UNKNOWN, declared};
}

/* "4 x 5.0 wl = 20.0 wl", "2 x 8.32 m = 16.64 m = 8.0 wl", "dish of 10.0 ft = 3.048 m". */
static char *size_text(const EtBandRule *band, const EtAntenna *antenna) {
    static const char *const UNITS[] = {[ET_UNIT_NONE] = "",
                                        [ET_UNIT_WAVELENGTHS] = "wl",
                                        [ET_UNIT_METRES] = "m",
                                        [ET_UNIT_FEET] = "ft"};
    int64_t size = size_of(band, antenna);
    bool yagis = band->measure == ET_MEASURE_YAGIS;
    g_autofree char *length =
        g_strjoin(" ", et_number_text(antenna->length, 1).text, UNITS[antenna->unit], NULL);
    GString *text = g_string_new(NULL);
    if (yagis) {
        g_string_printf(text, "%d x %s", antenna->count, length);
    } else {
        g_string_printf(text, _("dish of %s"), length);
    }
    if (antenna->unit == ET_UNIT_FEET ||
        (yagis && antenna->unit == ET_UNIT_METRES && antenna->count > 1)) {
        g_string_append_printf(text, " = %s m", et_number_text((double)size / 1000, 1).text);
    }
    if (yagis) {
        /* Rounded down, so that a size just under a limit is never shown as the limit. */
        int64_t hundredths = size * 100 / band->wavelength_mm;
        g_string_append_printf(text, " = %s wl", et_number_text((double)hundredths / 100, 1).text);
    }
    return g_string_free(text, FALSE);
}

static char *why_no_size(const EtRules *rules, const EtDraft *draft) {
    if (draft->entry.antenna == NULL) {
        return g_strdup(_("the log gives no antenna"));
    }
    EtExcerpt antenna = et_excerpt(draft->entry.antenna);
    if (is_dish_among_yagis(et_rules_band(rules, draft->entry.band), &draft->antenna)) {
        return g_strdup_printf(
            _("the antenna \"%s\" is a dish, and the classes on %s are for yagis"), antenna.text,
            et_band_name(draft->entry.band));
    }
    return draft->antenna.doubt != NULL
               ? g_strdup_printf(_("the size of the antenna \"%s\" is not known: %s"), antenna.text,
                                 _(draft->antenna.doubt))
               : g_strdup_printf(_("the size of the antenna \"%s\" is not known"), antenna.text);
}

static char *ground_text(const EtRules *rules, const EtDraft *draft, EtClass class) {
    g_autofree char *why = class.ground >= ET_CLASS_DECLARED ? why_no_size(rules, draft) : NULL;
    switch (class.ground) {
    case ET_CLASS_RULED:
        return g_strdup(_("by the manager's ruling"));
    case ET_CLASS_BY_SIZE:
        return size_text(et_rules_band(rules, draft->entry.band), &draft->antenna);
    case ET_CLASS_BY_KIND:
        return g_strdup(_("yagis are in the lowest class"));
    case ET_CLASS_DECLARED:
        return g_strdup_printf(_("%s, so the declared class holds"), why);
    case ET_CLASS_UNKNOWN:
        return g_strdup_printf(_("%s, so the highest class for now"), why);
    case ET_CLASS_ONLY:
        break;
    }
    if (draft->category_ruled) {
        return g_strdup(_("by the manager's ruling"));
    }
    if (draft->widened) {
        return g_strdup(_("it has QSOs in a mode other than the one declared"));
    }
    return g_strdup(draft->declared.modes != 0 || et_is_listener(draft)
                        ? _("as the log declares")
                        : _("by the modes of its QSOs"));
}

char *et_class_reason(const EtRules *rules, const EtDraft *draft, EtClass class) {
    g_autofree char *ground = ground_text(rules, draft, class);
    return g_strdup_printf("%s -> %s", ground,
                           class.ground == ET_CLASS_ONLY ? class.category->id
                                                         : et_category_short_name(class.category));
}

void et_question_class(EtScoring *scoring, const EtDraft *draft, EtClass class) {
    const EtEntry *entry = &draft->entry;
    if (class.ground == ET_CLASS_UNKNOWN) {
        g_autofree char *why = why_no_size(scoring->rules, draft);
        bool yagis = et_rules_band(scoring->rules, entry->band)->measure == ET_MEASURE_YAGIS;
        EtMessage *question = et_ask(
            scoring, entry, "antenna",
            yagis
                ? _("%s, so the entry stands in %s; give the number of yagis and the boom length, "
                    "such as \"4 x 5 wl\"")
                : _("%s, so the entry stands in %s; give the diameter of the dish, such as "
                    "\"3 m dish\", or say that it is a yagi"),
            why, class.category->id);
        et_offer_settled_antenna(scoring, entry, question);
        et_offer(question, ET_RULING_ANTENNA, NULL);
        et_offer(question, ET_RULING_CATEGORY, NULL);
    } else if (class.declared != NULL && class.declared != class.category &&
               !draft->antenna_ruled) {
        g_autofree char *reason = et_class_reason(scoring->rules, draft, class);
        EtMessage *question =
            et_ask(scoring, entry, "class",
                   _("the log declares %s, but its antenna gives %s (%s); correct "
                     "the one that is wrong"),
                   class.declared->id, class.category->id, reason);
        if (class.category->division == draft->division) {
            et_offer(question, ET_RULING_CATEGORY, class.category->id);
            et_offer(question, ET_RULING_CATEGORY, class.declared->id);
        }
        et_offer(question, ET_RULING_ANTENNA, NULL);
    }
}
