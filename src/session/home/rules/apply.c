/* Settings into the JSON of a rule file. What they do not touch stays as it was written. */
#include "session/home/rules/settings.h"

#include <string.h>

static bool is_changed(const EtSetting *setting) {
    return strcmp(et_setting_wanted(setting), setting->value) != 0;
}

static cJSON *member(const cJSON *object, const char *key) {
    return cJSON_GetObjectItemCaseSensitive(object, key);
}

/* Takes over `value`. NULL removes the key. */
static void put(cJSON *object, const char *key, cJSON *value) {
    if (value == NULL) {
        cJSON_DeleteItemFromObjectCaseSensitive(object, key);
    } else if (member(object, key) != NULL) {
        cJSON_ReplaceItemInObjectCaseSensitive(object, key, value);
    } else {
        cJSON_AddItemToObject(object, key, value);
    }
}

static void put_at(cJSON *file, const char *path, cJSON *value) {
    g_auto(GStrv) keys = g_strsplit(path, "/", -1);
    cJSON *at = file;
    char **key = keys;
    for (; key[1] != NULL; key++) {
        cJSON *next = cJSON_IsArray(at)
                          ? cJSON_GetArrayItem(at, (int)g_ascii_strtoll(*key, NULL, 10))
                          : member(at, *key);
        at = next != NULL ? next : cJSON_AddObjectToObject(at, *key);
    }
    put(at, *key, value);
}

static cJSON *number_of(const char *text) { return cJSON_CreateNumber(g_ascii_strtod(text, NULL)); }

static cJSON *json_of(const EtSetting *setting) {
    const char *text = et_setting_wanted(setting);
    if (*text == '\0') {
        return NULL;
    }
    if (setting->kind == ET_SETTING_WHOLE) {
        return cJSON_CreateNumber(g_ascii_strtod(text, NULL) * MAX(setting->unit, 1));
    }
    bool is_flag = setting->kind == ET_SETTING_CHOICE &&
                   (strcmp(text, "true") == 0 || strcmp(text, "false") == 0);
    return is_flag ? cJSON_CreateBool(*text == 't') : cJSON_CreateString(text);
}

/* As the rule text has them: "144/A-mix", "1.2G/A", "432/mix", "432/CW"; "10G" if it is alone. */
static char *category_id(EtBand band, bool narrow, char letter, bool apart) {
    const char *id = et_band_id(band);
    if (letter != '\0') {
        return g_strdup_printf("%s/%c%s", id, letter, narrow ? "" : "-mix");
    }
    return apart ? g_strdup_printf("%s/%s", id, narrow ? "CW" : "mix") : g_strdup(id);
}

/* Rulings name categories, so these keep their IDs unless there are more or fewer than before. */
static void add_classes(cJSON *categories, const EtRules *rules, const EtSetting *layout,
                        bool narrow, const char *limits) {
    const EtDivision *division = et_settings_division(rules, narrow);
    g_auto(GStrv) belows = g_strsplit(limits, "; ", -1);
    guint count = g_strv_length(belows) + 1;
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    for (guint i = 0; !is_changed(layout) && i < rules->categories->len; i++) {
        const EtCategory *old = &g_array_index(rules->categories, EtCategory, i);
        if (old->band == layout->band && old->division == division) {
            g_ptr_array_add(ids, (gpointer)old->id);
        }
    }
    for (guint i = 0; i < count; i++) {
        const char letter[] = {(char)(count > 1 ? 'A' + i : 0), '\0'};
        g_autofree char *id = category_id(layout->band, narrow, *letter,
                                          strcmp(et_setting_wanted(layout), ET_BAND_APART) == 0);
        cJSON *category = cJSON_CreateObject();
        cJSON_AddStringToObject(category, "id", ids->len == count ? ids->pdata[i] : id);
        cJSON_AddStringToObject(category, "division", division->id);
        put(category, "class", count > 1 ? cJSON_CreateString(letter) : NULL);
        put(category, "below", belows[i] != NULL ? number_of(belows[i]) : NULL);
        cJSON_AddItemToArray(categories, category);
    }
}

static void shape_band(cJSON *item, const GPtrArray *settings, const EtRules *rules,
                       const EtSetting *layout) {
    EtBand band = layout->band;
    bool single = strcmp(et_setting_wanted(layout), ET_BAND_SINGLE) == 0;
    const char *size = et_setting_wanted(et_settings_of_band(settings, band, "size"));
    const char *wavelength = et_setting_wanted(et_settings_of_band(settings, band, "wavelength"));
    put(item, "size", single ? NULL : cJSON_CreateString(size));
    put(item, "wavelength_m", !single && strcmp(size, "yagis") == 0 ? number_of(wavelength) : NULL);
    cJSON *categories = cJSON_CreateArray();
    add_classes(categories, rules, layout, false,
                single ? "" : et_setting_wanted(et_settings_of_band(settings, band, "mix")));
    if (strcmp(et_setting_wanted(layout), ET_BAND_APART) == 0) {
        add_classes(categories, rules, layout, true,
                    et_setting_wanted(et_settings_of_band(settings, band, "cw")));
    }
    put(item, "categories", categories);
}

static void apply_band(const GPtrArray *settings, const EtRules *rules, EtBand band, cJSON *file) {
    const EtSetting *layout = et_settings_of_band(settings, band, "categories");
    cJSON *bands = member(file, "bands");
    cJSON *item = bands->child;
    while (item != NULL && et_band_parse(et_record_text(item, "id")) != band) {
        item = item->next;
    }
    if (strcmp(et_setting_wanted(layout), ET_BAND_ABSENT) == 0) {
        cJSON_Delete(cJSON_DetachItemViaPointer(bands, item));
        for (const cJSON *table = et_record_first(file, "combined"); table != NULL;
             table = table->next) {
            put(member(table, "weights"), et_band_id(band), NULL);
        }
        return;
    }
    if (item == NULL) {
        item = cJSON_CreateObject();
        cJSON_AddStringToObject(item, "id", et_band_id(band));
        cJSON_AddItemToArray(bands, item);
    }
    shape_band(item, settings, rules, layout);
}

void et_settings_apply(const GPtrArray *settings, const EtRules *rules, EtRecord *file) {
    bool reshaped[ET_BAND_COUNT] = {false};
    for (guint i = 0; i < settings->len; i++) {
        const EtSetting *setting = settings->pdata[i];
        if (is_changed(setting) && setting->path != NULL) {
            put_at(file, setting->path, json_of(setting));
        } else if (is_changed(setting)) {
            reshaped[setting->band] = true;
        }
    }
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        if (reshaped[band]) {
            apply_band(settings, rules, band, file);
        }
    }
    /* Rules that had no such moves lack what these need. */
    const EtSetting *least = et_settings_find(settings, "least-entrants");
    if (least != NULL && is_changed(least) && rules->moves.least_entrants == 0) {
        put_at(file, "moves/narrow", cJSON_CreateString(et_settings_division(rules, true)->id));
        put_at(file, "moves/wide", cJSON_CreateString(et_settings_division(rules, false)->id));
        put_at(file, "moves/bonus", json_of(et_settings_find(settings, "bonus")));
    }
}
