/* How two rule sets differ. Each is put into words, topic by topic, and the words are compared. */
#include "base/i18n.h"
#include "base/text.h"
#include "emetrophy/rules.h"

#include <string.h>

typedef struct {
    char *name;
    GString *says;   /* an item a line */
    bool is_legible; /* otherwise what it says is only for comparing */
} Topic;

static void topic_clear(gpointer data) {
    Topic *topic = data;
    g_free(topic->name);
    g_string_free(topic->says, TRUE);
}

static GString *add_topic(GArray *topics, const char *name, bool is_legible) {
    Topic topic = {g_strdup(name), g_string_new(NULL), is_legible};
    g_array_append_val(topics, topic);
    return topic.says;
}

static G_GNUC_PRINTF(2, 3) void list(GString *says, const char *format, ...) {
    g_string_append(says, says->len > 0 ? "\n" : "");
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(says, format, arguments);
    va_end(arguments);
}

static const char *yes_or_no(bool flag) { return flag ? _("yes") : _("no"); }

static const char *or_blank(const char *text) { return text != NULL ? text : ""; }

static void list_texts(GString *says, const char *const *texts) {
    for (; texts != NULL && *texts != NULL; texts++) {
        list(says, "%s", *texts);
    }
    list(says, ";");
}

static void list_operators(GString *says, const bool operators[ET_OPERATORS_COUNT]) {
    for (int i = 0; i < ET_OPERATORS_COUNT; i++) {
        list(says, "%d", operators[i]);
    }
}

static void list_condition(GString *says, const EtCondition *when) {
    list(says, "%d %d %d %s %d %u", when->entrant, when->worked, when->nearness,
         or_blank(when->continent), when->band, when->mode != NULL ? when->mode->modes : 0);
    list_texts(says, when->prefixes);
}

/* "CW/SSB 4": a clause as far as it goes by mode. The rest of its condition goes to `in_full`. */
static void list_clause(GString *says, GString *in_full, const EtCondition *when, int value) {
    list(says, "%s%s%d", when->mode != NULL ? _(when->mode->id) : "", when->mode != NULL ? " " : "",
         value);
    list_condition(in_full, when);
}

static void list_codes(GString *says, const EtCodeList *codes) {
    g_autoptr(GList) spellings =
        g_list_sort(g_hash_table_get_keys(codes->codes), (GCompareFunc)strcmp);
    for (const GList *item = spellings; item != NULL; item = item->next) {
        list(says, "%s=%s", (const char *)item->data, et_code_find(codes, item->data)->code);
    }
}

static void add_categories(GArray *topics, const EtRules *rules, const EtBandRule *band) {
    g_autofree char *name = band->band != ET_BAND_NONE
                                ? g_strdup_printf(_("categories on %s"), et_band_name(band->band))
                                : g_strdup(_("categories"));
    GString *says = add_topic(topics, name, true);
    bool yagis = band->measure == ET_MEASURE_YAGIS;
    for (guint i = 0; i < rules->categories->len; i++) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        double below = (double)category->below_mm / (yagis ? (double)band->wavelength_mm : 1000);
        if (category->band == band->band && below > 0) {
            list(says, "%s < %s %s", category->id, et_number_text(below, 0).text,
                 yagis ? "wl" : "m");
        } else if (category->band == band->band) {
            list(says, "%s", category->id);
        }
    }
    if (yagis) {
        list(says, "1 wl = %s m", et_number_text((double)band->wavelength_mm / 1000, 0).text);
    }
}

static void add_bands(GArray *topics, const EtRules *rules) {
    GString *bands = add_topic(topics, _("bands"), true);
    for (guint i = 0; i < rules->bands->len; i++) {
        const EtBandRule *band = &g_array_index(rules->bands, EtBandRule, i);
        list(bands, "%s", et_band_name(band->band));
        if (rules->entry_per_band) {
            add_categories(topics, rules, band);
        }
    }
    if (!rules->entry_per_band) {
        add_categories(topics, rules, &(EtBandRule){0});
    }
    for (guint i = 0; i < rules->categories->len; i++) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        g_autofree char *name = g_strdup_printf(_("who may enter %s"), category->id);
        list(add_topic(topics, name, false), "%u %d %d %d %d", category->division->modes,
             category->class_letter, category->side, category->operators, category->power);
    }
}

static void add_qsos(GArray *topics, const EtRules *rules) {
    GString *counted = add_topic(topics, _("which QSOs count"), false);
    list(counted, "%d %d", rules->by_moon, rules->other_modes_widen);
    for (guint i = 0; i < rules->modes->len; i++) {
        list(counted, "%u", g_array_index(rules->modes, EtModeClass, i).modes);
    }
    for (guint i = 0; i < rules->bans->len; i++) {
        list_condition(counted, &g_array_index(rules->bans, EtBanClause, i).when);
    }
    const EtStayRule *stay = &rules->stay;
    list(counted, "%d %d %d %d %d", stay->minutes, stay->includes_mode,
         stay->multiplier_transmitter, stay->cancels_qsos, rules->correspondent_limit);
    list_operators(counted, stay->operators);

    GString *points = add_topic(topics, _("points of a QSO"), true);
    GString *earning = add_topic(topics, _("which QSOs give which points"), false);
    for (guint i = 0; i < rules->points->len; i++) {
        const EtPointsClause *clause = &g_array_index(rules->points, EtPointsClause, i);
        list_clause(points, earning, &clause->when, clause->points);
    }
}

static void add_multipliers(GArray *topics, const EtRules *rules) {
    GString *values = add_topic(topics, _("multipliers"), true);
    GString *counted = add_topic(topics, _("what counts as a multiplier"), false);
    for (guint i = 0; i < rules->multipliers->len; i++) {
        const EtMultiplierClause *clause =
            &g_array_index(rules->multipliers, EtMultiplierClause, i);
        list_clause(values, counted, &clause->when, clause->value);
        list(counted, "%d %d", clause->counted, clause->per_mode);
    }
    list_texts(counted, rules->home_entities);
    list_texts(counted, rules->not_home_prefixes);
    list_codes(counted, &rules->exchange);
    g_autoptr(GList) entities =
        g_list_sort(g_hash_table_get_keys(rules->dxcc_of), (GCompareFunc)strcmp);
    for (const GList *item = entities; item != NULL; item = item->next) {
        list(counted, "%s=%s", (const char *)item->data,
             (const char *)g_hash_table_lookup(rules->dxcc_of, item->data));
    }
    list(add_topic(topics, _("points alone where there is no multiplier"), true), "%s",
         yes_or_no(rules->points_alone_without_multipliers));
}

static void add_moves(GArray *topics, const EtRules *rules) {
    const EtMoveRules *moves = &rules->moves;
    list(add_topic(topics, _("least entrants of a category"), true), "%d", moves->least_entrants);
    if (moves->least_entrants > 0) {
        list(add_topic(topics, _("bonus of a lone CW/SSB entrant"), true), "x %d", moves->bonus);
        list(add_topic(topics, _("where lone entrants move"), false), "%u %u", moves->narrow->modes,
             moves->wide->modes);
    }
    list(add_topic(topics, _("downgrading"), true), "%s", yes_or_no(moves->downgrading));
    for (EtReading reading = 0; rules->entry_per_band && reading < ET_READING_COUNT; reading++) {
        g_autofree char *name = g_strdup_printf(_("the reading %s"), et_reading_id(reading));
        int choice = rules->readings.choice[reading];
        g_autofree char *sentence = et_reading_describe(rules, reading, choice);
        /* That sentence holds the bonus, whose change is named already. */
        list(add_topic(topics, name, true), "%s",
             reading == ET_READING_LONE_BONUS ? et_reading_choice_id(reading, choice) : sentence);
    }
}

static void add_rankings(GArray *topics, const EtRules *rules) {
    GString *tables = add_topic(topics, _("combined tables"), true);
    for (guint i = 0; i < rules->combined->len; i++) {
        const EtCombined *combined = &g_array_index(rules->combined, EtCombined, i);
        list(tables, "%s", combined->id);
        g_autofree char *name = g_strdup_printf(_("weights in %s"), combined->id);
        GString *weights = add_topic(topics, name, true);
        for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
            if (combined->weights[band] > 0) {
                list(weights, "%s x %d", et_band_name(band), combined->weights[band]);
            }
        }
        g_autofree char *who = g_strdup_printf(_("who may enter %s"), combined->id);
        list(add_topic(topics, who, false), "%d %u", combined->least_bands,
             combined->division != NULL ? combined->division->modes : 0);
    }
    GString *prizes = add_topic(topics, _("prizes and certificates"), false);
    list(prizes, "%d %d %d", rules->one_prize_each, rules->certificates_to_rank, rules->has_trophy);
    list_codes(prizes, &rules->sections);
    for (guint i = 0; i < rules->awards->len; i++) {
        const EtAward *award = &g_array_index(rules->awards, EtAward, i);
        list(prizes, "%s %s %s %d %d %d", award->id, or_blank(award->overlay),
             or_blank(award->call_prefix), award->side, award->age_below, award->skips_winners);
        list_operators(prizes, award->operators);
    }
}

static void add_logs(GArray *topics, const EtRules *rules) {
    list(add_topic(topics, _("minutes that the cross-check allows"), true), "%d",
         rules->tolerance_minutes);
    list(add_topic(topics, _("what the cross-check strikes"), false), "%u", rules->struck_verdicts);
    list(add_topic(topics, _("hours to send a log"), true), "%d", rules->deadline_hours);
    GString *asked = add_topic(topics, _("what is asked of a log"), false);
    list(asked, "%d %d %d %d %d %d %d", rules->listener_deadline_hours - rules->deadline_hours,
         rules->duplicates_percent, rules->excess_claim_percent, rules->needs_summary,
         rules->low_power_watts, rules->starts_at, rules->ends_at);
    for (EtDetail detail = 0; detail < ET_DETAIL_COUNT; detail++) {
        list(asked, "%d", rules->wanted[detail]);
    }
}

static GArray *topics_of(const EtRules *rules) {
    GArray *topics = g_array_new(FALSE, FALSE, sizeof(Topic));
    g_array_set_clear_func(topics, topic_clear);
    add_bands(topics, rules);
    add_qsos(topics, rules);
    add_multipliers(topics, rules);
    add_moves(topics, rules);
    add_rankings(topics, rules);
    add_logs(topics, rules);
    return topics;
}

/* The items that the other lacks. */
static char *own_items(const Topic *topic, const Topic *other) {
    g_auto(GStrv) items = g_strsplit(topic->says->str, "\n", -1);
    g_auto(GStrv) others = g_strsplit(other->says->str, "\n", -1);
    GString *own = g_string_new(NULL);
    for (char **item = items; *item != NULL; item++) {
        if (!g_strv_contains((const char *const *)others, *item)) {
            et_text_add_item(own, ", ", *item);
        }
    }
    return g_string_free(g_string_append(own, own->len > 0 ? "" : "–"), FALSE);
}

static char *difference(const Topic *one, const char *one_name, const Topic *other,
                        const char *other_name) {
    g_autofree char *first = own_items(one, other);
    g_autofree char *second = own_items(other, one);
    return one->is_legible && strcmp(first, second) != 0
               ? g_strdup_printf("%s: %s (%s); %s (%s)", one->name, first, one_name, second,
                                 other_name)
               : g_strdup(one->name);
}

/* A topic that only one has, such as a band's categories, shows in another: the list of bands. */
GPtrArray *et_rules_differences(const EtRules *first, const char *first_name, const EtRules *second,
                                const char *second_name) {
    g_autoptr(GArray) firsts = topics_of(first);
    g_autoptr(GArray) seconds = topics_of(second);
    GPtrArray *sentences = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < firsts->len; i++) {
        const Topic *one = &g_array_index(firsts, Topic, i);
        for (guint j = 0; j < seconds->len; j++) {
            const Topic *other = &g_array_index(seconds, Topic, j);
            if (strcmp(one->name, other->name) == 0 && !g_string_equal(one->says, other->says)) {
                g_ptr_array_add(sentences, difference(one, first_name, other, second_name));
            }
        }
    }
    return sentences;
}

bool et_rules_alike(const EtRules *first, const EtRules *second) {
    g_autoptr(GPtrArray) differences = et_rules_differences(first, "", second, "");
    return differences->len == 0;
}
