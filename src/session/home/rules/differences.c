/* How two rule sets differ, in the words of the settings. */
#include "base/i18n.h"
#include "session/home/rules/settings.h"

#include <string.h>

static const char *words_of(const EtSetting *setting) {
    for (guint i = 0; i < setting->choices->len; i += 2) {
        if (strcmp(setting->choices->pdata[i], setting->value) == 0) {
            return setting->choices->pdata[i + 1];
        }
    }
    return *setting->value != '\0' ? setting->value : "–";
}

GPtrArray *et_settings_differences(const EtRules *before, const EtRules *after) {
    bool either[ET_BAND_COUNT];
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        either[band] = et_rules_band(before, band) != NULL || et_rules_band(after, band) != NULL;
    }
    g_autoptr(GPtrArray) old = et_settings_new(before, either);
    g_autoptr(GPtrArray) new = et_settings_new(after, either);
    GPtrArray *sentences = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < new->len; i++) {
        const EtSetting *now = new->pdata[i];
        const EtSetting *was = et_settings_find(old, now->name);
        bool went_with_band = now->band != ET_BAND_NONE &&
                              et_rules_band(after, now->band) == NULL &&
                              now != et_settings_of_band(new, now->band, "categories");
        if (went_with_band || (was != NULL && strcmp(was->value, now->value) == 0)) {
            continue;
        }
        g_autofree char *from = was != NULL && (*was->value != '\0' || was->choices->len > 0)
                                    ? g_strconcat(words_of(was), " → ", NULL)
                                    : g_strdup("");
        g_ptr_array_add(sentences, now->kind == ET_SETTING_READING
                                       ? g_strdup_printf(_("Another reading: %s"), words_of(now))
                                       : g_strdup_printf("%s · %s: %s%s", now->heading, now->label,
                                                         from, words_of(now)));
    }
    if (sentences->len == 0 && !et_rules_alike(before, after)) {
        g_ptr_array_add(sentences, g_strdup(_("A part of the rule file that this page does not "
                                              "show is different.")));
    }
    return sentences;
}
