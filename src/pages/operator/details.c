#include "pages/operator/details.h"

#include "base/i18n.h"
#include "base/text.h"
#include "core/messages.h"
#include "pages/parts/widgets.h"
#include "score/entries/category.h"

#include <string.h>

/* Each text field has a hidden twin with what the log itself says, so that only changes count. */
#define OWN "own-"
#define ANTENNA "antenna-"
#define BAND "band-"
#define CATEGORY "category-"

const EtDetailField et_detail_fields[] = {
    {ET_DETAIL_ANTENNA, "antenna", N_("Antenna"), "4 x 5 wl", NULL},
    {ET_DETAIL_CATEGORY, "category", N_("Category"), NULL, NULL},
    {ET_DETAIL_NAME, "name", N_("Name"), NULL, NULL},
    {ET_DETAIL_LOCATOR, "locator", N_("Locator"), "JN53LE", NULL},
    {ET_DETAIL_POWER, "power", N_("Power"), "500 W", NULL},
    {ET_DETAIL_SECTION, "section", N_("Section"), NULL, N_("Its code, if you belong to one.")},
    {ET_DETAIL_EMAIL, "email", N_("E-mail"), NULL, N_("Never published.")},
    {ET_DETAIL_ADDRESS, "address", N_("Postal address"), NULL, N_("Never published.")},
    {0},
};

static const char *own_value(const EtForm *form, const char *name) {
    g_autofree char *twin = g_strconcat(OWN, name, NULL);
    return et_form_get(form, twin);
}

static const char *changed(const EtForm *form, const char *name) {
    const char *value = et_form_get(form, name);
    return g_strcmp0(value, own_value(form, name)) != 0 ? value : NULL;
}

EtSupplied et_details_supplied(const EtForm *form) {
    EtSupplied supplied = {
        .call = changed(form, "call"), .band = et_form_band(form, "band"), .overrules = true};
    for (const EtDetailField *field = et_detail_fields; field->name != NULL; field++) {
        supplied.details[field->detail] = changed(form, field->name);
    }
    for (EtBand each = ET_BAND_NONE + 1; each < ET_BAND_COUNT; each++) {
        g_autofree char *name = g_strconcat(ANTENNA, et_band_id(each), NULL);
        supplied.antennas[each] = changed(form, name);
    }
    return supplied;
}

static const char *category_on(const EtForm *form, EtBand band) {
    g_autofree char *name = g_strconcat(CATEGORY, et_band_id(band), NULL);
    return band != ET_BAND_NONE ? et_form_get(form, name) : NULL;
}

static const char *band_of(const EtForm *form, const char *file) {
    g_autofree char *name = g_strconcat(BAND, file, NULL);
    return et_form_get(form, name);
}

bool et_details_apply(EtFile *file, const EtForm *form) {
    EtSupplied supplied = et_details_supplied(form);
    const char *own_band = band_of(form, file->name);
    supplied.band = own_band != NULL ? et_band_parse(own_band) : supplied.band;
    et_file_supply(file, &supplied);
    bool any = own_band != NULL;
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_COUNT; band++) {
        const char *chosen = category_on(form, band);
        for (guint i = 0; chosen != NULL && i < file->logs->len; i++) {
            et_log_set(file->logs->pdata[i], band, ET_DETAIL_CATEGORY, chosen);
            any = true;
        }
    }
    return any;
}

/* `field.value` is the log's, as it was checked. */
static void text_field(GString *html, const EtForm *form, EtFormField field) {
    g_autofree char *twin = g_strconcat(OWN, field.name, NULL);
    g_autofree char *in_log = et_field_value(field.value != NULL ? field.value : "");
    const char *typed = changed(form, field.name);
    et_widget_hidden(html, twin, typed != NULL ? own_value(form, field.name) : in_log);
    field.value = typed != NULL ? typed : in_log;
    et_widget_input(html, &field);
}

/* Whether a question about this band, or about any for ET_BAND_NONE, asks for such a thing. */
static bool is_asked(const EtResults *checked, EtRulingKind kind, EtBand band) {
    for (guint i = 0; i < checked->messages->len; i++) {
        const EtMessage *message = checked->messages->pdata[i];
        if (et_message_remedy(message, kind) != NULL &&
            (band == ET_BAND_NONE || band == message->band)) {
            return true;
        }
    }
    return false;
}

static void antenna_fields(GString *html, const EtForm *form, const EtResults *checked) {
    const EtRules *rules = checked->contest->rules;
    bool shown[ET_BAND_COUNT] = {false};
    for (guint i = 0; rules->wanted[ET_DETAIL_ANTENNA] && i < checked->entries->len; i++) {
        const EtEntry *entry = checked->entries->pdata[i];
        const EtBandRule *band = et_rules_band(rules, entry->band);
        if (band == NULL || shown[entry->band]) {
            continue;
        }
        shown[entry->band] = true;
        g_autofree char *name = g_strconcat(ANTENNA, et_band_id(entry->band), NULL);
        g_autofree char *label = g_strdup_printf(_("Antenna on %s"), et_band_name(entry->band));
        const char *own = et_log_get(entry->log, entry->band, ET_DETAIL_ANTENNA);
        bool dish = band->measure == ET_MEASURE_DISH;
        const char *hint = dish ? _("The diameter of the dish, or \"yagi\".")
                                : _("Number of yagis x boom length, in wl, m or ft.");
        bool lacks = own == NULL || is_asked(checked, ET_RULING_ANTENNA, entry->band);
        text_field(html, form,
                   (EtFormField){.name = name,
                                 .label = label,
                                 .value = own,
                                 .example = dish ? _("3 m dish") : "4 x 5 wl",
                                 .hint = band->measure != ET_MEASURE_NONE ? hint : NULL,
                                 .classes = lacks ? "missing" : NULL});
    }
}

typedef struct {
    const char *word, *text;
} Words;

static const Words OPERATORS[ET_OPERATORS_COUNT] = {
    [ET_OPERATORS_SINGLE] = {"SINGLE-OP", N_("Single operator")},
    [ET_OPERATORS_MULTI_ONE] = {"MULTI-OP ONE", N_("Multi-operator, one transmitter")},
    [ET_OPERATORS_MULTI_MULTI] = {"MULTI-OP UNLIMITED", N_("Multi-operator, several transmitters")},
    [ET_OPERATORS_LISTENER] = {"SWL", N_("Listener")}};

static const Words POWERS[] = {
    [ET_POWER_LOW] = {"LOW", N_("low power")}, [ET_POWER_HIGH] = {"HIGH", N_("high power")}};

static void add_words(GString *value, GString *text, Words words) {
    if (words.word != NULL) {
        et_text_add_item(value, " ", words.word);
        et_text_add_item(text, ", ", _(words.text));
    }
}

/* Choosing another category must not lose an overlay that the log declares. */
static void keep_overlays(GString *value, const EtRules *rules, const char *declared) {
    for (guint i = 0; i < rules->awards->len; i++) {
        const char *overlay = g_array_index(rules->awards, EtAward, i).overlay;
        if (overlay != NULL && et_mention(declared, overlay) == ET_AFFIRMED &&
            strstr(value->str, overlay) == NULL) {
            g_string_append_printf(value, " %s", overlay);
        }
    }
}

/* Classes are left out: the antenna decides them. */
static void category_field(GString *html, const EtForm *form, const EtResults *checked,
                           const EtLog *log, EtBand band, bool for_all) {
    const EtRules *rules = checked->contest->rules;
    const char *declared = et_log_get(log, band, ET_DETAIL_CATEGORY);
    /* Without an antenna, that is the thing to give. */
    bool in_doubt =
        is_asked(checked, ET_RULING_CATEGORY, band) &&
        (!rules->wanted[ET_DETAIL_ANTENNA] || et_log_get(log, band, ET_DETAIL_ANTENNA) != NULL);
    g_autofree char *name =
        for_all ? g_strdup("category") : g_strconcat(CATEGORY, et_band_id(band), NULL);
    g_autofree char *label = for_all ? g_strdup(_("Category"))
                                     : g_strdup_printf(_("Category on %s"), et_band_name(band));
    const char *chosen = et_form_get(form, name);
    EtFormField field = {.name = name,
                         .label = label,
                         .hint = chosen == NULL ? declared : NULL,
                         .none = declared != NULL ? _("As the log declares") : _("Not declared"),
                         .classes = declared == NULL || in_doubt ? "missing" : NULL};
    et_widget_select(html, &field);
    g_autoptr(GHashTable) listed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < rules->categories->len; i++) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        g_autoptr(GString) value = g_string_new(NULL);
        g_autoptr(GString) text = g_string_new(NULL);
        add_words(value, text, OPERATORS[category->operators]);
        add_words(value, text, (Words){category->division->name, category->division->name});
        add_words(value, text, POWERS[category->power]);
        keep_overlays(value, rules, declared);
        if (g_hash_table_add(listed, g_strdup(value->str))) {
            et_widget_option(html, value->str, text->str, chosen);
        }
    }
    et_widget_option(html, "CHECKLOG", _("Check log, not ranked"), chosen);
    et_widget_select_end(html, &field);
}

/* A station may enter CW/SSB on one band and Mix on another. */
static void category_fields(GString *html, const EtForm *form, const EtResults *checked,
                            const EtLog *first) {
    bool shown[ET_BAND_COUNT] = {false};
    for (guint i = 0; i < checked->entries->len; i++) {
        const EtEntry *entry = checked->entries->pdata[i];
        bool apart = checked->entries->len > 1 || category_on(form, entry->band) != NULL;
        if (!shown[entry->band]) {
            category_field(html, form, checked, entry->log, entry->band,
                           !apart || entry->band == ET_BAND_NONE);
        }
        shown[entry->band] = true;
    }
    if (checked->entries->len == 0) {
        category_field(html, form, checked, first, ET_BAND_NONE, true);
    }
}

/* Files that do not tell their band need not be of the same one. */
static void band_fields(GString *html, const EtForm *form, const EtRules *rules,
                        const GPtrArray *bandless) {
    for (guint i = 0; i < bandless->len; i++) {
        const char *file = bandless->pdata[i];
        const char *own = band_of(form, file);
        const char *chosen = own != NULL ? own : et_form_get(form, "band");
        bool apart = bandless->len > 1 || own != NULL;
        g_autofree char *name = apart ? g_strconcat(BAND, file, NULL) : g_strdup("band");
        g_autofree char *label =
            apart ? g_strdup_printf(_("Band of %s"), file) : g_strdup(_("Band"));
        EtFormField field = {.name = name,
                             .label = label,
                             .value = chosen,
                             .none = _("Not declared"),
                             .classes = chosen == NULL ? "missing" : NULL};
        et_widget_bands(html, &field, rules);
    }
}

static const EtLog *first_log(const EtResults *checked) {
    for (guint i = 0; i < checked->files->len; i++) {
        const EtFile *file = checked->files->pdata[i];
        if (file->logs->len > 0) {
            return file->logs->pdata[0];
        }
    }
    return NULL;
}

void et_details_fields(GString *html, const EtRequest *request, const EtResults *checked,
                       const GPtrArray *bandless) {
    const EtForm *form = request->form;
    const EtRules *rules = checked->contest->rules;
    const EtEntry *entry = checked->entries->len > 0 ? checked->entries->pdata[0] : NULL;
    const EtLog *log = entry != NULL ? entry->log : first_log(checked);
    EtBand band = entry != NULL ? entry->band : ET_BAND_NONE;
    if (log == NULL) {
        return;
    }
    g_string_append(html, "<div class=\"fields\">\n");
    text_field(html, form,
               (EtFormField){.name = "call",
                             .label = _("Call"),
                             .value = log->call,
                             .classes = is_asked(checked, ET_RULING_CALL, 0) ? "missing" : NULL});
    band_fields(html, form, rules, bandless);
    antenna_fields(html, form, checked);
    category_fields(html, form, checked, log);
    for (const EtDetailField *field = et_detail_fields; field->name != NULL; field++) {
        bool is_by_band = field->detail == ET_DETAIL_ANTENNA || field->detail == ET_DETAIL_CATEGORY;
        const char *own = et_log_get(log, band, field->detail);
        bool lacks = own == NULL && field->detail != ET_DETAIL_SECTION;
        if (rules->wanted[field->detail] && !is_by_band) {
            text_field(html, form,
                       (EtFormField){.name = field->name,
                                     .label = _(field->label),
                                     .value = own,
                                     .example = field->example,
                                     .hint = field->hint != NULL ? _(field->hint) : NULL,
                                     .classes = lacks ? "missing" : NULL});
        }
    }
    g_string_append(html, "</div>\n");
}
