/* The rules as a form. */
#include "base/i18n.h"
#include "pages/home/parts.h"
#include "pages/home/rules/pages.h"
#include "pages/parts/frame.h"
#include "session/home/rules/settings.h"
#include "session/home/rules/versions.h"

#include <string.h>

static void add_reading(GString *html, const EtSetting *setting) {
    g_string_append(html, "<div class=\"reading\" role=\"radiogroup\">\n");
    for (guint i = 0; i < setting->choices->len; i += 2) {
        const char *value = setting->choices->pdata[i];
        et_html_printf(
            html, "<label><input type=\"radio\" name=\"%s\" value=\"%s\"%s> %s</label>\n",
            setting->name, value, strcmp(value, et_setting_wanted(setting)) == 0 ? " checked" : "",
            (const char *)setting->choices->pdata[i + 1]);
    }
    et_html_element(html, "p", "notice bad", setting->fault);
    g_string_append(html, "</div>\n");
}

static void add_choice(GString *html, const EtSetting *setting, const EtFormField *field) {
    et_widget_select(html, field);
    for (guint i = 0; i < setting->choices->len; i += 2) {
        et_widget_option(html, setting->choices->pdata[i], setting->choices->pdata[i + 1],
                         field->value);
    }
    et_widget_select_end(html, field);
}

static void add_setting(GString *html, const EtSetting *setting, bool focused) {
    /* By these, the style sheet hides what a band's other settings leave no use for. */
    g_autofree char *classes = setting->band != ET_BAND_NONE && setting->path == NULL
                                   ? g_strconcat("band-", strchr(setting->name, '-') + 1, NULL)
                                   : g_strdup(setting->band != ET_BAND_NONE ? "band-weight" : "");
    EtFormField field = {.name = setting->name,
                         .label = setting->label,
                         .value = et_setting_wanted(setting),
                         .hint = setting->fault == NULL ? setting->hint : NULL,
                         .fault = setting->fault,
                         .focused = focused || setting->fault != NULL,
                         .classes = classes};
    if (setting->kind == ET_SETTING_READING) {
        add_reading(html, setting);
    } else if (setting->kind == ET_SETTING_CHOICE) {
        add_choice(html, setting, &field);
    } else {
        et_widget_input(html, &field);
    }
}

/* Those about bands, or all the others. */
static void add_settings(GString *html, const GPtrArray *settings, bool of_bands, EtBand added) {
    const char *heading = NULL;
    et_html_printf(html, "<div class=\"%s\">\n", of_bands ? "bands" : "clauses");
    for (guint i = 0; i < settings->len; i++) {
        const EtSetting *setting = settings->pdata[i];
        if ((setting->band != ET_BAND_NONE) != of_bands) {
            continue;
        }
        bool first = g_strcmp0(heading, setting->heading) != 0;
        if (first) {
            g_string_append(html, heading != NULL ? "</div></fieldset>\n" : "");
            heading = setting->heading;
            et_html_printf(html, "<fieldset class=\"card\"><legend>%s</legend><div class=\"%s\">\n",
                           heading, setting->kind == ET_SETTING_READING ? "" : "fields");
        }
        add_setting(html, setting, first && of_bands && setting->band == added);
    }
    g_string_append(html, "</div></fieldset></div>\n");
}

static void add_more_bands(GString *html, const GPtrArray *settings) {
    EtFormField field = {.name = "add", .label = _("Another band"), .none = ""};
    g_string_append(html, "<div class=\"decide narrow\">");
    et_widget_select(html, &field);
    for (EtBand band = ET_BAND_10M; band < ET_BAND_COUNT; band++) {
        if (et_settings_of_band(settings, band, "categories") == NULL) {
            et_widget_option(html, et_band_id(band), et_band_name(band), NULL);
        }
    }
    et_widget_select_end(html, &field);
    et_widget_button(html, "quiet", "do", "edit", _("Add the band"));
    g_string_append(html, "</div>\n");
}

static void add_preview_button(GString *html) {
    et_html_printf(html, "<p class=\"buttons\"><button class=\"button\">%s</button></p>\n",
                   _("See what would change"));
}

/* `fault` and `added` may be nothing. */
static EtReply *show(const EtRequest *request, const GPtrArray *settings, const char *fault,
                     EtBand added) {
    GString *html = et_frame_open(request, _("Rules"));
    et_widget_notice(html, "bad", fault);
    et_rules_notices(html, request);
    et_html_element(html, "p", "lead",
                    et_session_kept_alike(request) != NULL
                        ? _("These rules hold for both sessions of the year. Nothing is saved "
                            "until you have seen what it would change.")
                        : _("Nothing is saved until you have seen what it would change."));
    et_widget_form(html, request, "manager/rules", "rules");
    g_autofree char *digest = et_rules_digest(request);
    et_widget_hidden(html, "from", digest);
    add_preview_button(html);
    if (et_settings_cover_bands(request->contest->rules)) {
        et_html_element(html, "h2", NULL, _("Bands, classes and weights"));
        et_html_element(html, "p", "muted",
                        _("The limits 6; 11; 20 make four classes: A below 6, B below 11, C below "
                          "20, and D. With no limit there are no classes. A band with no weight "
                          "does not count in that table."));
        add_settings(html, settings, true, added);
        add_more_bands(html, settings);
    }
    et_html_element(html, "h2", NULL, _("Scoring"));
    add_settings(html, settings, false, ET_BAND_NONE);
    add_preview_button(html);
    g_string_append(html, "</form>\n");
    et_rules_history(html, request);
    return et_frame_close(html, fault != NULL ? ET_HTTP_UNPROCESSABLE_CONTENT : ET_HTTP_OK);
}

/* `*added` becomes the band that the form asks to add, if that is new. */
static GPtrArray *typed_settings(const EtRequest *request, EtBand *added) {
    const EtRules *rules = request->contest->rules;
    bool listed[ET_BAND_COUNT] = {false};
    for (EtBand band = ET_BAND_NONE + 1; et_settings_cover_bands(rules) && band < ET_BAND_COUNT;
         band++) {
        g_autofree char *name = g_strconcat(et_band_id(band), "-categories", NULL);
        listed[band] = et_form_sent(request->form, name) != NULL;
        if (!listed[band] && et_rules_band(rules, band) == NULL &&
            g_strcmp0(et_form_get(request->form, "add"), et_band_id(band)) == 0) {
            listed[band] = true;
            *added = band;
        }
    }
    GPtrArray *settings = et_settings_new(rules, listed);
    for (guint i = 0; i < settings->len; i++) {
        EtSetting *setting = settings->pdata[i];
        et_setting_type(setting, et_form_sent(request->form, setting->name));
    }
    if (*added != ET_BAND_NONE) {
        et_settings_suggest_band(settings, rules, *added);
    }
    return settings;
}

static EtReply *offer(const EtRequest *request, const GPtrArray *settings) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) source = et_session_rules_source(request->options->dir, &error);
    g_autoptr(EtRecord) file = source != NULL ? cJSON_Parse(g_bytes_get_data(source, NULL)) : NULL;
    if (file == NULL) {
        return error != NULL ? et_refuse_error(request, error) : et_reply_redirect("rules");
    }
    et_settings_apply(settings, request->contest->rules, file);
    unsigned dropped = 0;
    g_autoptr(GBytes) rules = et_rule_file_finish(file, &dropped, &error);
    if (rules == NULL) {
        return show(request, settings, error->message, ET_BAND_NONE);
    }
    g_autofree char *remark = g_strdup_printf(
        ET_PLURAL(dropped, "%u worked example in the rule file no longer holds, and is left out.",
                  "%u worked examples in the rule file no longer hold, and are left out."),
        dropped);
    return et_page_offer_rules(request, rules, "manager/rules", dropped > 0 ? remark : NULL);
}

EtReply *et_page_rules(const EtRequest *request) {
    const EtRules *rules = request->contest->rules;
    g_autofree char *digest = et_rules_digest(request);
    if (!request->posted || g_strcmp0(et_form_get(request->form, "from"), digest) != 0) {
        g_autoptr(GPtrArray) present = et_settings_new(rules, NULL);
        return show(request, present,
                    request->posted ? _("The rules have changed since that form was opened, so it "
                                        "was not taken. Here they are as they stand.")
                                    : NULL,
                    ET_BAND_NONE);
    }
    EtBand added = ET_BAND_NONE;
    g_autoptr(GPtrArray) settings = typed_settings(request, &added);
    if (added != ET_BAND_NONE || g_strcmp0(et_form_get(request->form, "do"), "edit") == 0) {
        return show(request, settings, NULL, added);
    }
    return et_settings_check(settings, rules)
               ? offer(request, settings)
               : show(request, settings, _("Nothing was saved. Correct the fields marked in red."),
                      ET_BAND_NONE);
}
