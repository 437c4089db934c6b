/* Who stands in each table: categories, combined bands, overlays and awards, sections. */
#include "base/i18n.h"
#include "score/entries/category.h"
#include "score/placing/standing.h"

static void say_why_it_stays(EtTable *table, const EtStanding *standing, guint entrants) {
    const char *call = standing->draft->entry.call;
    g_ptr_array_add(table->stays,
                    entrants == 1
                        ? g_strdup_printf(_("%s is alone in %s and stays there: %s"), call,
                                          table->id, standing->why_it_stays)
                        : g_strdup_printf(_("%s is one of only %u in %s and stays there: %s"), call,
                                          entrants, table->id, standing->why_it_stays));
}

static void add_category_table(EtPlacing *placing, const EtCategory *category) {
    const GPtrArray *members = et_members(placing, category);
    EtTable *table = et_category_table_new(placing->rules, category);
    for (guint i = 0; i < members->len; i++) {
        const EtStanding *standing = members->pdata[i];
        et_table_add_row(table, &standing->draft->entry, standing->outcome.score);
        if (standing->why_it_stays != NULL &&
            members->len < (guint)placing->rules->moves.least_entrants) {
            say_why_it_stays(table, standing, members->len);
        }
        for (guint m = 0; standing->moves != NULL && m < standing->moves->len; m++) {
            if (!g_ptr_array_find_with_equal_func(table->moves, standing->moves->pdata[m],
                                                  g_str_equal, NULL)) {
                g_ptr_array_add(table->moves, g_strdup(standing->moves->pdata[m]));
            }
        }
    }
    et_tables_add(placing->tables, table);
}

/* On a band with one category for all, a CW/SSB log is still one for a CW/SSB table. */
static bool is_of_division(const EtDraft *draft, const EtDivision *division) {
    return division == NULL || division == draft->division ||
           (draft->own_modes != 0 && (draft->own_modes & ~division->modes) == 0);
}

/* An entry without a valid QSO still counts as a band sent. */
static void add_combined_row(const EtRules *rules, EtTable *table, const EtCombined *combined,
                             const EtDraft *first) {
    g_autoptr(GString) sum = NULL;
    const EtEntry *ranked = NULL;
    int64_t score = 0;
    int bands = 0;
    for (const EtDraft *draft = first; draft != NULL; draft = draft->next_band) {
        const EtEntry *entry = &draft->entry;
        int weight = combined->weights[entry->band];
        if (weight == 0 || entry->status > ET_ENTRY_EMPTY ||
            !is_of_division(draft, combined->division)) {
            continue;
        }
        bool narrow = combined->division != NULL && combined->division == rules->moves.narrow;
        int64_t base = et_penalised(draft, narrow && combined->division != draft->division
                                               ? draft->narrow_score
                                               : entry->base_score);
        sum = sum != NULL ? g_string_append(sum, " + ") : g_string_new(NULL);
        g_string_append_printf(sum, "%s %lld x %d", et_band_id(entry->band), (long long)base,
                               weight);
        score += base * weight;
        bands++;
        ranked = ranked == NULL && entry->status == ET_ENTRY_RANKED ? entry : ranked;
    }
    if (ranked != NULL && bands >= combined->least_bands) {
        et_table_add_row(table, ranked, score)->sum = g_strdup(sum->str);
    }
}

EtTable *et_combined_table_new(const EtCombined *combined) {
    EtTable *table = et_table_new(ET_TABLE_COMBINED, combined->id, g_strdup(_(combined->name)));
    g_autoptr(GString) weights = g_string_new(NULL);
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        if (combined->weights[band] > 0) {
            g_string_append_printf(weights, "%s%s x %d", weights->len > 0 ? ", " : "",
                                   et_band_name(band), combined->weights[band]);
        }
    }
    table->description = g_strdup_printf(_("Scores before any bonus: %s"), weights->str);
    return table;
}

static void add_combined_table(EtPlacing *placing, const EtCombined *combined) {
    EtTable *table = et_combined_table_new(combined);
    const EtScoring *scoring = placing->scoring;
    for (guint i = 0; i < scoring->drafts->len; i++) {
        const EtDraft *draft = scoring->drafts->pdata[i];
        if (et_entrant(scoring, draft->own->station) == draft) {
            add_combined_row(placing->rules, table, combined, draft);
        }
    }
    et_tables_add(placing->tables, table);
}

/* As the log declares, unless a ruling on its category says otherwise. */
static bool is_in_overlay(const EtDraft *draft, const char *overlay) {
    EtMention mention = et_mention(draft->category_text, overlay);
    for (guint i = 0; i < draft->entry.rulings->len; i++) {
        const EtRuling *ruling = draft->entry.rulings->pdata[i];
        EtMention ruled = ruling->kind == ET_RULING_CATEGORY ? et_mention(ruling->value, overlay)
                                                             : ET_UNMENTIONED;
        mention = ruled != ET_UNMENTIONED ? ruled : mention;
    }
    return mention == ET_AFFIRMED;
}

static bool competes_for(const EtAward *award, const EtDraft *draft) {
    return (award->side == ET_SIDE_ANY || (award->side == ET_SIDE_HOME) == draft->at_home) &&
           award->operators[draft->declared.operators] &&
           (award->call_prefix == NULL ||
            g_str_has_prefix(draft->entry.call, award->call_prefix)) &&
           (award->age_below == 0 || (draft->age > 0 && draft->age < award->age_below)) &&
           (award->overlay == NULL || is_in_overlay(draft, award->overlay));
}

static void add_award_table(EtPlacing *placing, const EtAward *award) {
    bool is_overlay = award->overlay != NULL;
    EtTable *table = et_table_new(
        is_overlay ? ET_TABLE_OVERLAY : ET_TABLE_AWARD, award->id,
        et_side_title(placing->rules, is_overlay ? award->side : ET_SIDE_ANY, _(award->name)));
    for (guint i = 0; i < placing->standings->len; i++) {
        const EtStanding *standing = &g_array_index(placing->standings, EtStanding, i);
        if (competes_for(award, standing->draft)) {
            et_table_add_row(table, &standing->draft->entry, standing->outcome.score);
        }
    }
    et_tables_add(placing->tables, table);
}

static void credit_section(EtTable *sections, const EtRow *best) {
    const EtCode *section = best->entry->section;
    g_autofree char *part = g_strdup_printf("%s %lld", best->call, (long long)best->score);
    for (guint i = 0; i < sections->rows->len; i++) {
        EtRow *row = et_row(sections, i);
        if (row->call == section->code) {
            g_autofree char *before = row->sum;
            row->sum = g_strjoin(" + ", before, part, NULL);
            row->score += best->score;
            return;
        }
    }
    EtRow *row = et_table_add_row(sections, NULL, best->score);
    row->call = section->code;
    row->name = section->name;
    row->sum = g_steal_pointer(&part);
}

/* A section's score is the sum of its best score in each category. */
static void add_sections_table(EtPlacing *placing) {
    EtTable *sections = et_table_new(ET_TABLE_SECTIONS, "sections", g_strdup(_("Sections")));
    sections->description = g_strdup(_("The sum of each section's best score in each category"));
    for (guint t = 0; t < placing->tables->len; t++) {
        const EtTable *table = placing->tables->pdata[t];
        g_autoptr(GHashTable) credited = g_hash_table_new(NULL, NULL);
        for (guint i = 0; table->kind == ET_TABLE_CATEGORY && i < table->rows->len; i++) {
            const EtEntry *entry = et_row(table, i)->entry;
            if (entry->section != NULL && et_draft_of(entry)->at_home &&
                g_hash_table_add(credited, (gpointer)entry->section)) {
                credit_section(sections, et_row(table, i));
            }
        }
    }
    et_tables_add(placing->tables, sections);
}

void et_make_tables(EtPlacing *placing) {
    const EtRules *rules = placing->rules;
    for (guint i = 0; i < rules->categories->len; i++) {
        add_category_table(placing, &g_array_index(rules->categories, EtCategory, i));
    }
    for (guint i = 0; i < rules->combined->len; i++) {
        add_combined_table(placing, &g_array_index(rules->combined, EtCombined, i));
    }
    for (guint i = 0; i < rules->awards->len; i++) {
        add_award_table(placing, &g_array_index(rules->awards, EtAward, i));
    }
    if (rules->sections.name != NULL) {
        add_sections_table(placing);
    }
}
