#include "session/home/rules/settings.h"

#include "base/i18n.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

enum { MOST_POINTS = 1000, MOST_FACTOR = 100, DAYS_OF_YEAR = 366, HOURS_OF_DAY = 24 };
static const double LIGHT_KM_PER_SECOND = 299792;

static void setting_free(gpointer data) {
    EtSetting *setting = data;
    char *texts[] = {setting->name,  setting->heading, setting->label, setting->path,
                     setting->value, setting->typed,   setting->fault};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_free(texts[i]);
    }
    g_ptr_array_unref(setting->choices);
    g_free(setting);
}

/* The list, and what the next settings in it are about. */
typedef struct {
    GPtrArray *settings;
    const EtRules *rules;
    const char *heading;
    EtBand band;
} Lister;

static EtSetting *add(const Lister *lister, const char *name, const char *label, const char *path,
                      const char *value) {
    EtSetting *setting = g_new0(EtSetting, 1);
    setting->name = lister->band != ET_BAND_NONE
                        ? g_strconcat(et_band_id(lister->band), "-", name, NULL)
                        : g_strdup(name);
    setting->heading = g_strdup(lister->heading);
    setting->band = lister->band;
    setting->label = g_strdup(label);
    setting->path = g_strdup(path);
    setting->value = g_strdup(value);
    setting->choices = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(lister->settings, setting);
    return setting;
}

static EtSetting *add_whole(const Lister *lister, const char *name, const char *label,
                            const char *path, int value, int most) {
    EtSetting *setting = add(lister, name, label, path, et_number_text(value, 0).text);
    setting->kind = ET_SETTING_WHOLE;
    setting->least = 1;
    setting->most = most;
    return setting;
}

static void offer(EtSetting *setting, const char *value, const char *words) {
    setting->kind = ET_SETTING_CHOICE;
    g_ptr_array_add(setting->choices, g_strdup(value));
    g_ptr_array_add(setting->choices, g_strdup(words));
}

static EtSetting *add_flag(const Lister *lister, const char *name, const char *label,
                           const char *path, bool value) {
    EtSetting *setting = add(lister, name, label, path, value ? "true" : "false");
    offer(setting, "true", _("Yes"));
    offer(setting, "false", _("No"));
    return setting;
}

bool et_settings_cover_bands(const EtRules *rules) {
    return rules->entry_per_band && rules->divisions->len == 2;
}

const EtDivision *et_settings_division(const EtRules *rules, bool narrow) {
    const EtDivision *pair = &g_array_index(rules->divisions, EtDivision, 0);
    bool first_is_narrow = (pair[0].modes & ~pair[1].modes) == 0;
    return &pair[narrow != first_is_narrow];
}

/* NULL if the band has no category in that division. */
static char *limits_text(const EtRules *rules, EtBand band, bool narrow) {
    const EtBandRule *rule = et_rules_band(rules, band);
    GString *text = NULL;
    for (guint i = 0; i < rules->categories->len; i++) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        if (category->band != band || category->division != et_settings_division(rules, narrow)) {
            continue;
        }
        text = text != NULL ? text : g_string_new(NULL);
        double size = (double)category->below_mm;
        double limit = rule->measure == ET_MEASURE_YAGIS
                           ? round(size * 100 / (double)rule->wavelength_mm) / 100
                           : size / 1000;
        if (category->below_mm != 0) {
            et_text_add_item(text, "; ", et_number_text(limit, 0).text);
        }
    }
    return text != NULL ? g_string_free(text, FALSE) : NULL;
}

static void add_limits(const Lister *lister, const char *name, const char *label,
                       const char *limits) {
    EtSetting *setting = add(lister, name, label, NULL, limits != NULL ? limits : "");
    setting->kind = ET_SETTING_LIMITS;
    setting->optional = true;
}

static void list_categories(const Lister *lister) {
    const EtBandRule *rule = et_rules_band(lister->rules, lister->band);
    g_autofree char *mix = limits_text(lister->rules, lister->band, false);
    g_autofree char *cw = limits_text(lister->rules, lister->band, true);
    const char *together = mix != NULL && *mix != '\0' ? ET_BAND_TOGETHER : ET_BAND_SINGLE;
    const char *present = cw != NULL ? ET_BAND_APART : together;
    EtSetting *setting =
        add(lister, "categories", _("Categories"), NULL, rule != NULL ? present : ET_BAND_ABSENT);
    offer(setting, ET_BAND_APART, _("Mix and CW/SSB apart"));
    offer(setting, ET_BAND_TOGETHER, _("All modes together, in classes"));
    offer(setting, ET_BAND_SINGLE, _("Single category"));
    offer(setting, ET_BAND_ABSENT, _("Not in the contest"));

    EtMeasure measure = rule != NULL ? rule->measure : ET_MEASURE_NONE;
    bool yagis =
        measure != ET_MEASURE_NONE ? measure == ET_MEASURE_YAGIS : lister->band < ET_BAND_1_2G;
    setting = add(lister, "size", _("Classes go by"), NULL, yagis ? "yagis" : "dish");
    offer(setting, "yagis", _("Yagis: number × length, in wl"));
    offer(setting, "dish", _("Dish: diameter, in metres"));

    double wavelength = measure == ET_MEASURE_YAGIS
                            ? (double)rule->wavelength_mm / 1000
                            : LIGHT_KM_PER_SECOND / et_band_lowest_khz(lister->band);
    wavelength = measure == ET_MEASURE_YAGIS ? wavelength : round(wavelength * 100) / 100;
    add(lister, "wavelength", _("1 wl, in metres"), NULL, et_number_text(wavelength, 0).text)
        ->kind = ET_SETTING_WAVELENGTH;
    add_limits(lister, "mix", _("Class limits, Mix"), mix);
    add_limits(lister, "cw", _("Class limits, CW/SSB"), cw);
}

static void list_weights(const Lister *lister) {
    for (guint i = 0; i < lister->rules->combined->len; i++) {
        const EtCombined *table = &g_array_index(lister->rules->combined, EtCombined, i);
        g_autofree char *name = g_strconcat("weight-", table->id, NULL);
        g_autofree char *label = g_strdup_printf(_("Weight in %s"), _(table->name));
        g_autofree char *path =
            g_strdup_printf("combined/%u/weights/%s", i, et_band_id(lister->band));
        int weight = table->weights[lister->band];
        EtSetting *setting = add_whole(lister, name, label, path, weight, MOST_FACTOR);
        setting->optional = true;
        if (weight == 0) {
            *setting->value = '\0';
        }
    }
}

static void list_combined(Lister *lister, guint index) {
    const EtCombined *table = &g_array_index(lister->rules->combined, EtCombined, index);
    lister->heading = _(table->name);
    g_autofree char *bands = g_strconcat(table->id, "-bands", NULL);
    g_autofree char *bands_path = g_strdup_printf("combined/%u/least_bands", index);
    add_whole(lister, bands, _("Least number of bands"), bands_path, table->least_bands,
              ET_BAND_COUNT);
    g_autofree char *name = g_strconcat(table->id, "-division", NULL);
    g_autofree char *path = g_strdup_printf("combined/%u/division", index);
    EtSetting *setting = add(lister, name, _("Entries that count"), path,
                             table->division != NULL ? table->division->id : "");
    offer(setting, "", _("Those of any category"));
    for (guint i = 0; i < lister->rules->divisions->len; i++) {
        const EtDivision *division = &g_array_index(lister->rules->divisions, EtDivision, i);
        offer(setting, division->id, _(division->name));
    }
}

static const char *mode_words(const EtModeClass *mode) {
    if (mode->modes == ET_MODES_ANALOG) {
        return _("in CW/SSB");
    }
    return (mode->modes & ET_MODE_BIT(ET_MODE_DIGITAL)) != 0 ? _("in digital modes") : mode->id;
}

/* "Each QSO with an Italian station in CW/SSB". */
static char *clause_words(const char *what, const EtCondition *when) {
    const char *const worked[] = {NULL, _("with an Italian station"), _("with a foreign station")};
    const char *const near[] = {NULL, _("with one's own country"), _("with one's own continent")};
    const char *const entrant[] = {NULL, _("(Italian entrants)"), _("(foreign entrants)")};
    g_autofree char *prefixes =
        when->prefixes != NULL ? g_strjoinv(", ", (char **)when->prefixes) : NULL;
    g_autofree char *continent =
        when->continent != NULL ? g_strdup_printf(_("with %s"), when->continent) : NULL;
    g_autofree char *band =
        when->band != ET_BAND_NONE ? g_strdup_printf(_("on %s"), et_band_name(when->band)) : NULL;
    const char *const parts[] = {worked[when->worked],
                                 near[when->nearness],
                                 continent,
                                 prefixes,
                                 band,
                                 when->mode != NULL ? mode_words(when->mode) : NULL,
                                 entrant[when->entrant]};
    GString *words = g_string_new(what);
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (parts[i] != NULL) {
            g_string_append_printf(words, " %s", parts[i]);
        }
    }
    return g_string_free(words, FALSE);
}

static void list_points(Lister *lister) {
    lister->heading = _("QSO points");
    for (guint i = 0; i < lister->rules->points->len; i++) {
        const EtPointsClause *clause = &g_array_index(lister->rules->points, EtPointsClause, i);
        bool is_rest = i > 0 && clause->when.mode == NULL && clause->when.band == ET_BAND_NONE;
        g_autofree char *label =
            clause_words(is_rest ? _("Each other QSO") : _("Each QSO"), &clause->when);
        g_autofree char *name = g_strdup_printf("points-%u", i);
        g_autofree char *path = g_strdup_printf("points/%u/points", i);
        add_whole(lister, name, label, path, clause->points, MOST_POINTS)->least = 0;
    }
}

static void list_multipliers(Lister *lister) {
    const char *const counted[] = {[ET_COUNT_STATION] = _("Each station"),
                                   [ET_COUNT_EXCHANGE] = _("Each province or section"),
                                   [ET_COUNT_DXCC] = _("Each DXCC country"),
                                   [ET_COUNT_WAE] = _("Each DXCC or WAE country")};
    const EtRules *rules = lister->rules;
    lister->heading = _("Multipliers");
    for (guint i = 0; i < rules->multipliers->len; i++) {
        EtMultiplierClause clause = g_array_index(rules->multipliers, EtMultiplierClause, i);
        bool italian = clause.counted == ET_COUNT_STATION && clause.when.worked == ET_SIDE_HOME;
        clause.when.worked = clause.when.worked == ET_SIDE_HOME ? ET_SIDE_ANY : clause.when.worked;
        g_autofree char *label = clause_words(
            italian ? _("Each Italian station worked") : counted[clause.counted], &clause.when);
        g_autofree char *name = g_strdup_printf("multiplier-%u", i);
        g_autofree char *path = g_strdup_printf("multipliers/%u/value", i);
        add_whole(lister, name, label, path, clause.value, MOST_POINTS);
    }
    EtSetting *setting =
        add(lister, "without-multipliers", _("With no multiplier, the score is"),
            "without_multipliers", rules->points_alone_without_multipliers ? "points" : "zero");
    offer(setting, "points", _("The sum of the points"));
    offer(setting, "zero", _("Zero"));
}

static void list_moves(Lister *lister) {
    const EtMoveRules *moves = &lister->rules->moves;
    lister->heading = _("Moves and prizes");
    add_whole(lister, "least-entrants", _("Least entrants for a category"), "moves/least_entrants",
              MAX(moves->least_entrants, 1), MOST_FACTOR)
        ->hint = _("With fewer, they move from CW/SSB to Mix, or from Mix to CW/SSB.");
    add_whole(lister, "bonus", _("Bonus for moving from CW/SSB to Mix"), "moves/bonus",
              MAX(moves->bonus, 1), MOST_FACTOR)
        ->hint = _("10 means × 10.");
    add_flag(lister, "downgrading", _("Downgrading"), "moves/downgrading", moves->downgrading)
        ->hint = _("A class whose first scores less than the first of the class below joins it.");
    add_flag(lister, "one-prize", _("Only one prize for a station"), "prizes/one_each",
             lister->rules->one_prize_each);
}

static void list_readings(Lister *lister) {
    lister->heading = _("Where the rule text can be read in more than one way");
    for (EtReading reading = 0; reading < ET_READING_COUNT; reading++) {
        g_autofree char *path = g_strconcat("readings/", et_reading_id(reading), NULL);
        EtSetting *setting =
            add(lister, et_reading_id(reading), NULL, path,
                et_reading_choice_id(reading, lister->rules->readings.choice[reading]));
        for (int choice = 0; choice < et_reading_choice_count(reading); choice++) {
            g_autofree char *words = et_reading_describe(lister->rules, reading, choice);
            offer(setting, et_reading_choice_id(reading, choice), words);
        }
        setting->kind = ET_SETTING_READING;
    }
}

static void list_generalities(Lister *lister) {
    const EtRules *rules = lister->rules;
    lister->heading = _("Title and logs");
    add(lister, "title", _("Title on results and certificates"), "name", _(rules->name));
    int unit = rules->deadline_hours % HOURS_OF_DAY == 0 ? HOURS_OF_DAY : 1;
    add_whole(lister, unit == 1 ? "deadline-hours" : "deadline-days",
              unit == 1 ? _("Hours for sending the log") : _("Days for sending the log"),
              "logs/deadline_hours", rules->deadline_hours / unit,
              DAYS_OF_YEAR * HOURS_OF_DAY / unit)
        ->unit = unit;
    add_whole(lister, "tolerance", _("Minutes that two logs' times may differ"),
              "cross_check/tolerance_minutes", rules->tolerance_minutes, ET_DAY);
}

GPtrArray *et_settings_new(const EtRules *rules, const bool added[ET_BAND_COUNT]) {
    Lister lister = {.settings = g_ptr_array_new_with_free_func(setting_free), .rules = rules};
    bool with_bands = et_settings_cover_bands(rules);
    for (EtBand band = ET_BAND_NONE + 1; with_bands && band < ET_BAND_COUNT; band++) {
        if (et_rules_band(rules, band) != NULL || (added != NULL && added[band])) {
            lister.band = band;
            lister.heading = et_band_name(band);
            list_categories(&lister);
            list_weights(&lister);
        }
    }
    lister.band = ET_BAND_NONE;
    for (guint i = 0; i < rules->combined->len; i++) {
        list_combined(&lister, i);
    }
    list_points(&lister);
    list_multipliers(&lister);
    if (with_bands) {
        list_moves(&lister);
        list_readings(&lister);
    }
    list_generalities(&lister);
    return lister.settings;
}

EtSetting *et_settings_find(const GPtrArray *settings, const char *name) {
    for (guint i = 0; i < settings->len; i++) {
        EtSetting *setting = settings->pdata[i];
        if (strcmp(setting->name, name) == 0) {
            return setting;
        }
    }
    return NULL;
}

EtSetting *et_settings_of_band(const GPtrArray *settings, EtBand band, const char *part) {
    g_autofree char *name = g_strconcat(et_band_id(band), "-", part, NULL);
    return et_settings_find(settings, name);
}

void et_setting_type(EtSetting *setting, const char *text) {
    char *copy = g_strdup(text);
    g_free(setting->typed);
    setting->typed = copy;
}

const char *et_setting_wanted(const EtSetting *setting) {
    return setting->typed != NULL ? setting->typed : setting->value;
}

void et_settings_suggest_band(GPtrArray *settings, const EtRules *rules, EtBand band) {
    static const char *const PARTS[] = {"categories", "mix", "cw"};
    et_setting_type(et_settings_of_band(settings, band, "categories"), ET_BAND_APART);
    /* A microwave band is like the one below it. Yagi classes are never alike. */
    EtBand model = band;
    while (model >= ET_BAND_1_2G && et_rules_band(rules, model) == NULL) {
        model--;
    }
    for (size_t i = 0; model >= ET_BAND_1_2G && i < G_N_ELEMENTS(PARTS); i++) {
        et_setting_type(et_settings_of_band(settings, band, PARTS[i]),
                        et_settings_of_band(settings, model, PARTS[i])->value);
    }
}
