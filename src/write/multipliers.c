#include "write/multipliers.h"

#include "base/i18n.h"

#include <string.h>

static gboolean describe_multiplier(gpointer name, gpointer data, gpointer phrases) {
    g_autofree char *parts = g_string_free(data, FALSE);
    g_ptr_array_add(phrases, parts[0] == '\0'
                                 ? g_strdup(name)
                                 : g_strdup_printf("%s (%s)", (const char *)name, parts));
    return FALSE;
}

static bool counts_per_mode(const EtRules *rules) {
    bool per_mode = false;
    for (guint i = 0; i < rules->multipliers->len; i++) {
        const EtMultiplierClause *clause =
            &g_array_index(rules->multipliers, EtMultiplierClause, i);
        per_mode = per_mode || clause->per_mode || clause->value != 1;
    }
    return per_mode;
}

static int compare_names(gconstpointer a, gconstpointer b, gpointer unused G_GNUC_UNUSED) {
    return strcmp(a, b);
}

GPtrArray *et_multipliers_worked(const EtResults *results, const EtEntry *entry, EtBand band) {
    g_autoptr(GTree) by_name = g_tree_new_full(compare_names, NULL, g_free, NULL);
    bool itemised = counts_per_mode(results->contest->rules);
    for (const EtScoredQso *qso = entry->qsos; qso < entry->qsos + entry->qso_count; qso++) {
        g_autofree char *name = qso->band == band ? et_qso_multiplier(results, qso) : NULL;
        if (name == NULL) {
            continue;
        }
        GString *parts = g_tree_lookup(by_name, name);
        if (parts == NULL) {
            parts = g_string_new(NULL);
            g_tree_insert(by_name, g_steal_pointer(&name), parts);
        }
        if (itemised) {
            g_string_append_printf(parts, "%s%s %d", parts->len > 0 ? " + " : "",
                                   _(et_qso_mode_id(results, qso)), qso->multipliers);
        }
    }
    GPtrArray *phrases = g_ptr_array_new_with_free_func(g_free);
    g_tree_foreach(by_name, describe_multiplier, phrases);
    return phrases;
}
