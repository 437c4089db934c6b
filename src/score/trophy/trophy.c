/* The year's Trophy: a station qualifies in each category that it took part in during both
 * sessions, with the sum of its two published scores. There are no moves. */
#include "base/i18n.h"
#include "score/placing/standing.h"

#include <string.h>

/* A station's score in one table of one session. */
typedef struct {
    const char *table;
    const EtEntry *entry;
    const EtCategory *category; /* NULL in a combined table */
    int64_t score;
} SessionScore;

/* As they would be with that choice for one reading. */
static GArray *parts_of(const EtResults *results, EtReading reading, int choice,
                        bool as_published) {
    GArray *parts = g_array_new(FALSE, FALSE, sizeof(SessionScore));
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (entry->status == ET_ENTRY_RANKED) {
            int own = results->contest->rules->readings.choice[reading];
            const EtPlacement *outcome =
                &et_draft_of(entry)->outcomes[reading][choice >= 0 ? choice : own];
            const EtCategory *category = as_published ? outcome->category : outcome->entered;
            g_array_append_vals(parts,
                                &(SessionScore){.table = category->id,
                                                .entry = entry,
                                                .category = category,
                                                .score = outcome->score},
                                1);
        }
    }
    for (guint t = 0; t < results->tables->len; t++) {
        const EtTable *table = results->tables->pdata[t];
        for (guint i = 0; table->kind == ET_TABLE_COMBINED && i < table->rows->len; i++) {
            g_array_append_vals(parts,
                                &(SessionScore){.table = table->id,
                                                .entry = et_row(table, i)->entry,
                                                .score = et_row(table, i)->score},
                                1);
        }
    }
    return parts;
}

static int compare_parts(gconstpointer a, gconstpointer b) {
    int order = strcmp(((const SessionScore *)a)->table, ((const SessionScore *)b)->table);
    return order != 0 ? order
                      : strcmp(((const SessionScore *)a)->entry->station,
                               ((const SessionScore *)b)->entry->station);
}

static const SessionScore *find_twin(GArray *sorted, const SessionScore *part) {
    guint index = 0;
    return g_array_binary_search(sorted, part, compare_parts, &index)
               ? &g_array_index(sorted, SessionScore, index)
               : NULL;
}

static void fill_table(GPtrArray *tables, EtTable *table, GArray *const parts[2]) {
    for (guint i = 0; i < parts[0]->len; i++) {
        const SessionScore *first = &g_array_index(parts[0], SessionScore, i);
        const SessionScore *second =
            strcmp(first->table, table->id) == 0 ? find_twin(parts[1], first) : NULL;
        if (second != NULL) {
            EtRow *row = et_table_add_row(table, second->entry, first->score + second->score);
            row->call = strcmp(first->entry->call, second->entry->call) == 0 ||
                                strlen(first->entry->call) < strlen(second->entry->call)
                            ? first->entry->call
                            : second->entry->call;
            row->name = row->name != NULL ? row->name : first->entry->name;
            row->session_scores[0] = first->score;
            row->session_scores[1] = second->score;
        }
    }
    guint before = tables->len;
    et_tables_add(tables, table);
    for (guint i = 0; tables->len > before && i < table->rows->len; i++) {
        et_row(table, i)->prize = et_row(table, i)->rank == 1;
    }
}

static GPtrArray *tables_of(const EtRules *rules, GArray *const parts[2]) {
    GPtrArray *tables = et_tables_new();
    for (guint i = 0; i < rules->categories->len; i++) {
        fill_table(tables,
                   et_category_table_new(rules, &g_array_index(rules->categories, EtCategory, i)),
                   parts);
    }
    for (guint i = 0; i < rules->combined->len; i++) {
        fill_table(tables, et_combined_table_new(&g_array_index(rules->combined, EtCombined, i)),
                   parts);
    }
    return tables;
}

static char *why_not(const SessionScore *part, const EtResults *other, bool as_published) {
    g_autofree char *session = et_contest_subtitle(other->contest);
    bool sent_a_log = false;
    for (guint i = 0; i < other->entries->len; i++) {
        const EtEntry *entry = other->entries->pdata[i];
        if (strcmp(entry->station, part->entry->station) != 0) {
            continue;
        }
        sent_a_log = true;
        if (part->category == NULL || entry->band != part->category->band) {
            continue;
        }
        return entry->status == ET_ENTRY_RANKED
                   ? g_strdup_printf(_("%s: it was in another category, %s"), session,
                                     (as_published ? entry->category : entry->entered)->id)
                   : g_strdup_printf(_("%s: it was not ranked (%s)"), session,
                                     et_entry_status_name(entry->status));
    }
    if (!sent_a_log) {
        return g_strdup_printf(_("%s: it sent no log"), session);
    }
    return g_strdup_printf(part->category != NULL ? _("%s: it sent no log for this band")
                                                  : _("%s: it was not in this table"),
                           session);
}

static void non_qualifier_clear(gpointer data) { g_free(((EtNonQualifier *)data)->reason); }

static void list_non_qualifiers(EtTrophy *trophy, GArray *const sorted[2], bool as_published) {
    for (int session = 0; session < 2; session++) {
        g_autoptr(GArray) parts =
            parts_of(trophy->sessions[session], ET_READING_TROPHY_CATEGORY, -1, as_published);
        for (guint i = 0; i < parts->len; i++) {
            const SessionScore *part = &g_array_index(parts, SessionScore, i);
            if (find_twin(sorted[1 - session], part) == NULL) {
                EtNonQualifier missed = {
                    part->table, part->entry->call,
                    why_not(part, trophy->sessions[1 - session], as_published)};
                g_array_append_val(trophy->not_qualified, missed);
            }
        }
    }
}

/* `choice` is -1 for the rule files' own, and then the non-qualifiers are listed too. */
static GPtrArray *tables_under(EtTrophy *trophy, EtReading reading, int choice) {
    const EtRules *rules = trophy->sessions[0]->contest->rules;
    int category_choice = reading == ET_READING_TROPHY_CATEGORY && choice >= 0
                              ? choice
                              : rules->readings.choice[ET_READING_TROPHY_CATEGORY];
    bool as_published = category_choice == ET_TROPHY_AS_PUBLISHED;
    g_autoptr(GArray) first = parts_of(trophy->sessions[0], reading, choice, as_published);
    g_autoptr(GArray) second = parts_of(trophy->sessions[1], reading, choice, as_published);
    g_array_sort(first, compare_parts);
    g_array_sort(second, compare_parts);
    GArray *const parts[2] = {first, second};
    if (choice < 0) {
        list_non_qualifiers(trophy, parts, as_published);
    }
    return tables_of(rules, parts);
}

static bool can_be_added(const EtResults *first, const EtResults *second, GError **error) {
    const EtContest *early = first->contest;
    const EtContest *late = second->contest;
    if (!early->rules->has_trophy || !late->rules->has_trophy) {
        g_set_error(error, ET_ERROR, ET_ERROR_SESSION, _("the rules %s have no Trophy"),
                    (early->rules->has_trophy ? late : early)->rules->id);
        return false;
    }
    if (late->period.start < early->period.end) {
        g_set_error(
            error, ET_ERROR, ET_ERROR_SESSION,
            _("both folders are of the same session, %s; the Trophy adds up two different ones"),
            early->id);
        return false;
    }
    return true;
}

EtTrophy *et_trophy(const EtResults *first, const EtResults *second, GError **error) {
    g_return_val_if_fail(first->scope == ET_SCOPE_SESSION && second->scope == ET_SCOPE_SESSION,
                         NULL);
    bool in_order = first->contest->period.start <= second->contest->period.start;
    const EtResults *early = in_order ? first : second;
    const EtResults *late = in_order ? second : first;
    if (!can_be_added(early, late, error)) {
        return NULL;
    }
    const EtRules *rules = early->contest->rules;
    g_autofree char *name = et_contest_title(early->contest);
    g_autofree char *early_name = et_contest_subtitle(early->contest);
    g_autofree char *late_name = et_contest_subtitle(late->contest);
    int from = et_time_civil(early->contest->period.start).year;
    int to = et_time_civil(late->contest->period.start).year;
    EtTrophy *trophy = g_new(EtTrophy, 1);
    *trophy = (EtTrophy){
        .sessions = {early, late},
        .title = from == to ? g_strdup_printf("%s %d", name, from)
                            : g_strdup_printf("%s %d–%d", name, from, to),
        .not_qualified = g_array_new(FALSE, FALSE, sizeof(EtNonQualifier)),
        .alternatives = et_alternatives_new(),
        .differences = et_rules_differences(rules, early_name, late->contest->rules, late_name)};
    trophy->provisional = early->provisional || late->provisional || trophy->differences->len > 0;
    g_array_set_clear_func(trophy->not_qualified, non_qualifier_clear);
    trophy->tables = tables_under(trophy, ET_READING_TROPHY_CATEGORY, -1);
    for (EtReading reading = 0; reading < ET_READING_COUNT; reading++) {
        for (int choice = 0; choice < et_reading_choice_count(reading); choice++) {
            if (choice != rules->readings.choice[reading]) {
                g_autoptr(GPtrArray) others = tables_under(trophy, reading, choice);
                et_weigh_alternative(rules, reading, choice, trophy->tables, others,
                                     trophy->alternatives);
            }
        }
    }
    return trophy;
}

void et_trophy_free(EtTrophy *trophy) {
    if (trophy == NULL) {
        return;
    }
    g_free(trophy->title);
    g_ptr_array_unref(trophy->tables);
    g_ptr_array_unref(trophy->differences);
    g_array_unref(trophy->not_qualified);
    g_array_unref(trophy->alternatives);
    g_free(trophy);
}
