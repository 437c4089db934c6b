/* One table of results. */
#include "base/i18n.h"
#include "base/text.h"
#include "score/entries/category.h"
#include "score/placing/standing.h"

#include <string.h>

static void row_clear(gpointer data) {
    EtRow *row = data;
    g_free(row->sum);
    g_free(row->prize_note);
}

static void table_free(gpointer data) {
    EtTable *table = data;
    g_free(table->title);
    g_free(table->description);
    g_array_unref(table->rows);
    g_ptr_array_unref(table->moves);
    g_ptr_array_unref(table->readings);
    g_ptr_array_unref(table->stays);
    g_free(table);
}

GPtrArray *et_tables_new(void) { return g_ptr_array_new_with_free_func(table_free); }

EtTable *et_table_new(EtTableKind kind, const char *id, char *title) {
    EtTable *table = g_new0(EtTable, 1);
    table->kind = kind;
    table->id = id;
    table->title = title;
    table->rows = g_array_new(FALSE, FALSE, sizeof(EtRow));
    g_array_set_clear_func(table->rows, row_clear);
    table->moves = g_ptr_array_new_with_free_func(g_free);
    table->readings = g_ptr_array_new_with_free_func(g_free);
    table->stays = g_ptr_array_new_with_free_func(g_free);
    return table;
}

static char *describe_class(const EtRules *rules, const EtCategory *category) {
    const EtBandRule *band = et_rules_band(rules, category->band);
    const EtCategory *before =
        category == &g_array_index(rules->categories, EtCategory, 0) ? NULL : category - 1;
    int64_t from_mm =
        before != NULL && before->band == category->band && before->division == category->division
            ? before->below_mm
            : 0;
    bool yagis = band->measure == ET_MEASURE_YAGIS;
    double unit = yagis ? (double)band->wavelength_mm : 1000;
    EtNumberText from = et_number_text((double)from_mm / unit, 0);
    EtNumberText below = et_number_text((double)category->below_mm / unit, 0);
    const char *division = _(category->division->name);
    if (from_mm == 0 && category->below_mm == 0) {
        return g_strdup_printf(_("%s, any antenna"), division);
    }
    if (from_mm == 0) {
        return g_strdup_printf(yagis ? _("%s, yagis under %s wl")
                                     : _("%s, yagis or a dish under %s m"),
                               division, below.text);
    }
    if (category->below_mm == 0) {
        return g_strdup_printf(yagis ? _("%s, yagis from %s wl") : _("%s, a dish from %s m"),
                               division, from.text);
    }
    return g_strdup_printf(yagis ? _("%s, yagis from %s to %s wl")
                                 : _("%s, a dish from %s to %s m"),
                           division, from.text, below.text);
}

static char *describe_station(const EtCategory *category) {
    static const char *const OPERATORS[ET_OPERATORS_COUNT] = {
        [ET_OPERATORS_UNSAID] = N_("Any station"),
        [ET_OPERATORS_SINGLE] = N_("Single operator"),
        [ET_OPERATORS_MULTI_ONE] = N_("Multi-operator, one transmitter"),
        [ET_OPERATORS_MULTI_MULTI] = N_("Multi-operator, several transmitters"),
        [ET_OPERATORS_LISTENER] = N_("Listener")};
    static const char *const POWERS[] = {[ET_POWER_UNSAID] = NULL,
                                         [ET_POWER_LOW] = N_("low power"),
                                         [ET_POWER_HIGH] = N_("high power")};
    return g_strjoin(", ", _(OPERATORS[category->operators]), _(category->division->name),
                     _(POWERS[category->power]), NULL);
}

char *et_side_title(const EtRules *rules, EtSide side, const char *name) {
    if (side == ET_SIDE_ANY) {
        return g_strdup(name);
    }
    return g_strdup_printf("%s: %s", side == ET_SIDE_HOME ? _(rules->home_name) : _("Foreign"),
                           name);
}

EtTable *et_category_table_new(const EtRules *rules, const EtCategory *category) {
    const char *name = et_category_short_name(category);
    bool per_band = category->band != ET_BAND_NONE;
    EtTable *table = et_table_new(
        ET_TABLE_CATEGORY, category->id,
        per_band
            ? g_strjoin(" ", et_band_name(category->band),
                        category->class_letter != '\0' ? name : _(category->division->name), NULL)
            : et_side_title(rules, category->side, name));
    table->category = category;
    table->description = per_band ? describe_class(rules, category) : describe_station(category);
    return table;
}

EtRow *et_table_add_row(EtTable *table, const EtEntry *entry, int64_t score) {
    EtRow row = {.entry = entry, .score = score, .certificate = entry != NULL};
    if (entry != NULL) {
        row.call = entry->call;
        row.name = entry->name;
    }
    g_array_append_val(table->rows, row);
    return et_row(table, table->rows->len - 1);
}

static int compare_rows(gconstpointer a, gconstpointer b) {
    const EtRow *x = a;
    const EtRow *y = b;
    return x->score != y->score ? et_compare_numbers(y->score, x->score) : strcmp(x->call, y->call);
}

/* Equal scores share a rank (1, 1, 3) and are listed by call. */
void et_tables_add(GPtrArray *tables, EtTable *table) {
    if (table->rows->len == 0) {
        table_free(table);
        return;
    }
    g_array_sort(table->rows, compare_rows);
    for (guint i = 0; i < table->rows->len; i++) {
        bool tied = i > 0 && et_row(table, i - 1)->score == et_row(table, i)->score;
        et_row(table, i)->rank = tied ? et_row(table, i - 1)->rank : (int)i + 1;
    }
    g_ptr_array_add(tables, table);
}

const EtTable *et_tables_find(const GPtrArray *tables, const char *id) {
    for (guint i = 0; i < tables->len; i++) {
        const EtTable *table = tables->pdata[i];
        if (strcmp(table->id, id) == 0) {
            return table;
        }
    }
    return NULL;
}
