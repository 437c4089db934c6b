/* From base scores to tables and prizes. */
#include "score/entries/category.h"
#include "score/placing/standing.h"

static void standing_clear(gpointer data) {
    EtStanding *standing = data;
    g_clear_pointer(&standing->moves, g_ptr_array_unref);
    g_free(standing->why_it_stays);
}

static void enter_categories(EtPlacing *placing) {
    const GPtrArray *drafts = placing->scoring->drafts;
    for (guint i = 0; i < drafts->len; i++) {
        EtDraft *draft = drafts->pdata[i];
        if (draft->entry.status != ET_ENTRY_RANKED) {
            continue;
        }
        const EtCategory *entered =
            et_class_in(placing->rules, draft, draft->division, &placing->readings).category;
        EtStanding standing = {.draft = draft,
                               .outcome = {entered, entered, draft->entry.base_score},
                               .before_bonus = draft->entry.base_score};
        g_array_append_val(placing->standings, standing);
    }
    for (guint i = 0; i < placing->standings->len; i++) {
        EtStanding *standing = &g_array_index(placing->standings, EtStanding, i);
        g_ptr_array_add(et_members(placing, standing->outcome.entered), standing);
    }
    for (guint i = 0; i < placing->rules->categories->len; i++) {
        guint entrants = placing->members[i]->len;
        placing->has_too_few |=
            entrants > 0 && entrants < (guint)placing->rules->moves.least_entrants;
    }
}

static EtPlacing *placing_new(const EtScoring *scoring, const EtReadings *readings) {
    EtPlacing *placing = g_new(EtPlacing, 1);
    *placing = (EtPlacing){.scoring = scoring,
                           .rules = scoring->rules,
                           .readings = *readings,
                           .standings = g_array_new(FALSE, FALSE, sizeof(EtStanding)),
                           .members = g_new(GPtrArray *, scoring->rules->categories->len),
                           .tables = et_tables_new()};
    g_array_set_clear_func(placing->standings, standing_clear);
    for (guint i = 0; i < scoring->rules->categories->len; i++) {
        placing->members[i] = g_ptr_array_new();
    }
    enter_categories(placing);
    et_make_moves(placing);
    et_make_tables(placing);
    et_give_prizes(placing);
    return placing;
}

static void placing_free(EtPlacing *placing) {
    for (guint i = 0; i < placing->rules->categories->len; i++) {
        g_ptr_array_unref(placing->members[i]);
    }
    g_free(placing->members);
    g_array_unref(placing->standings);
    g_ptr_array_unref(placing->tables);
    g_free(placing);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtPlacing, placing_free)

static void remember_outcomes(const EtPlacing *placing, EtReading reading, int choice) {
    for (guint i = 0; i < placing->standings->len; i++) {
        const EtStanding *standing = &g_array_index(placing->standings, EtStanding, i);
        standing->draft->outcomes[reading][choice] = standing->outcome;
    }
}

static bool could_matter(const EtPlacing *chosen, EtReading reading) {
    bool is_about_lone_entrants = reading == ET_READING_LONE_BONUS ||
                                  reading == ET_READING_LONE_NARROWED ||
                                  reading == ET_READING_EMPTY_TARGET;
    return chosen->rules->entry_per_band && reading != ET_READING_TROPHY_CATEGORY &&
           (chosen->has_too_few || !is_about_lone_entrants);
}

static void weigh_readings(EtScoring *scoring, const EtPlacing *chosen) {
    for (EtReading reading = 0; reading < ET_READING_COUNT; reading++) {
        for (int choice = 0; choice < et_reading_choice_count(reading); choice++) {
            if (choice == chosen->readings.choice[reading] || !could_matter(chosen, reading)) {
                remember_outcomes(chosen, reading, choice);
                continue;
            }
            EtReadings readings = chosen->readings;
            readings.choice[reading] = choice;
            g_autoptr(EtPlacing) other = placing_new(scoring, &readings);
            remember_outcomes(other, reading, choice);
            et_weigh_alternative(scoring->rules, reading, choice, chosen->tables, other->tables,
                                 scoring->results->alternatives);
        }
    }
}

/* A lone CW/SSB entrant's antenna decides where it goes, and whether it goes at all. */
static void question_lone_class(EtScoring *scoring, const EtPlacing *placing,
                                const EtStanding *standing) {
    const EtDraft *draft = standing->draft;
    const EtDivision *wide = scoring->rules->moves.wide;
    bool matters = standing->outcome.category != standing->outcome.entered;
    for (guint i = 0; i < placing->standings->len; i++) {
        const EtDraft *other = g_array_index(placing->standings, EtStanding, i).draft;
        matters |= other->entry.band == draft->entry.band && other->division == wide;
    }
    if (matters && et_class_in(scoring->rules, draft, draft->division, &placing->readings)
                           .category->class_letter == '\0') {
        et_question_class(scoring, draft,
                          et_class_in(scoring->rules, draft, wide, &placing->readings));
    }
}

void et_place_entries(EtScoring *scoring) {
    g_autoptr(EtPlacing) placing = placing_new(scoring, &scoring->rules->readings);
    weigh_readings(scoring, placing);
    for (guint i = 0; i < placing->standings->len; i++) {
        EtStanding *standing = &g_array_index(placing->standings, EtStanding, i);
        EtEntry *entry = &standing->draft->entry;
        entry->category = standing->outcome.category;
        entry->score = standing->outcome.score;
        if (standing->moves != NULL) {
            g_ptr_array_extend_and_steal(entry->moves, g_steal_pointer(&standing->moves));
        }
        if (standing->too_few) {
            question_lone_class(scoring, placing, standing);
        }
    }
    for (guint t = 0; t < placing->tables->len; t++) {
        const EtTable *table = placing->tables->pdata[t];
        for (guint i = 0; table->kind == ET_TABLE_CATEGORY && i < table->rows->len; i++) {
            EtEntry *entry = (EtEntry *)et_row(table, i)->entry;
            entry->rank = et_row(table, i)->rank;
            entry->prize = et_row(table, i)->prize;
            g_ptr_array_add(scoring->results->entries, entry);
        }
    }
    g_ptr_array_unref(scoring->results->tables);
    scoring->results->tables = g_ptr_array_ref(placing->tables);
}
