#include "pages/manager/proposal.h"

#include "base/i18n.h"
#include "pages/manager/questions/senders.h"
#include "pages/parts/widgets.h"
#include "session/records/rulings.h"
#include "write/html.h"

#include <string.h>

char *et_proposal_pack(const EtRuling *ruling) {
    g_autoptr(EtRecord) record = cJSON_CreateObject();
    et_record_add_ruling(record, ruling);
    et_record_add_text(record, "reason", ruling->reason);
    GString *packed = g_string_new(NULL);
    for (const EtRecord *field = record->child; field != NULL; field = field->next) {
        if (*field->valuestring != '\0') {
            g_string_append_printf(packed, "%s%s=", packed->len > 0 ? "&" : "", field->string);
            g_string_append_uri_escaped(packed, field->valuestring, NULL, TRUE);
        }
    }
    return g_string_free(packed, FALSE);
}

static void add_field(gpointer key, gpointer value, gpointer record) {
    et_record_add_text(record, key, *(const char *)value != '\0' ? value : NULL);
}

/* A question has one value field for each remedy, named after its kind. */
static char *value_field(EtRulingKind kind) {
    return g_strconcat("value-", et_ruling_form(kind)->name, NULL);
}

EtRuling *et_proposal_read(const EtForm *form) {
    const char *chosen = et_form_get(form, "ruling");
    g_autoptr(EtForm) packed = et_form_unpack(chosen != NULL ? chosen : "");
    /* Of two fields with one name the first counts: the plain one. */
    g_autoptr(EtRecord) record = cJSON_CreateObject();
    g_hash_table_foreach(form->fields, add_field, record);
    g_hash_table_foreach(packed->fields, add_field, record);
    EtRuling *ruling = et_ruling_from_record(record);
    if (ruling != NULL && ruling->value == NULL) {
        g_autofree char *name = value_field(ruling->kind);
        ruling->value = g_strdup(et_form_get(form, name));
    }
    return ruling;
}

/* This page's address within manager/, ready for one more field. */
static char *way_back(const EtRequest *request) {
    return g_strconcat(strrchr(request->path, '/') + 1, "?", request->query->str, NULL);
}

void et_proposal_form(GString *html, const EtRequest *request, const char *classes,
                      const char *anchor) {
    g_autofree char *back = way_back(request);
    et_widget_form(html, request, "manager/rule", classes);
    et_widget_hidden(html, "back", back);
    et_widget_hidden(html, "anchor", anchor);
}

void et_proposal_button(GString *html, const EtRuling *ruling, const char *text) {
    g_autofree char *packed = et_proposal_pack(ruling);
    et_widget_button(html, "quiet small", "ruling", packed, text);
}

void et_proposal_link(GString *html, const EtRequest *request, const EtRuling *ruling,
                      const char *classes, const char *text) {
    g_autofree char *packed = et_proposal_pack(ruling);
    g_autofree char *back = way_back(request);
    g_autofree char *escaped = g_uri_escape_string(back, NULL, FALSE);
    g_autofree char *href = g_strconcat("rule?", packed, "&back=", escaped, NULL);
    et_widget_link(html, classes, href, text);
}

void et_proposal_withdrawal(GString *html, const EtRequest *request, const EtRuling *ruling,
                            const char *anchor) {
    g_autofree char *number = g_strdup_printf("%d", ruling->number);
    g_autoptr(EtRuling) withdrawal = et_ruling_new(ET_RULING_WITHDRAW, number, NULL, ET_BAND_NONE);
    withdrawal->reason = g_strdup(_("the manager took it back"));
    et_proposal_form(html, request, "actions", anchor);
    et_proposal_button(html, withdrawal, _("Withdraw"));
    g_string_append(html, "</form>\n");
}

const char *et_proposal_label(EtRulingKind kind) {
    static const char *const LABELS[ET_RULING_KIND_COUNT] = {
        [ET_RULING_ANTENNA] = N_("Antenna"),
        [ET_RULING_CATEGORY] = N_("Category"),
        [ET_RULING_LOCATOR] = N_("Locator"),
        [ET_RULING_CALL] = N_("Call"),
        [ET_RULING_BAND] = N_("Band"),
        [ET_RULING_MODE] = N_("Mode"),
        [ET_RULING_CLOCK] = N_("Time shift"),
        [ET_RULING_SECTION] = N_("Section"),
        [ET_RULING_AGE] = N_("Age"),
        [ET_RULING_CHECKLOG] = N_("Make it a check log"),
        [ET_RULING_DISQUALIFY] = N_("Disqualify"),
        [ET_RULING_PENALTY] = N_("Penalty in percent"),
        [ET_RULING_ACCEPT] = N_("Accept a QSO"),
        [ET_RULING_ADD_QSO] = N_("Missing QSO")};
    return _(LABELS[kind] != NULL ? LABELS[kind] : et_ruling_form(kind)->summary);
}

static void add_categories(GString *html, const EtRules *rules, const EtRuling *ruling,
                           const EtFormField *field) {
    et_widget_select(html, field);
    for (guint i = 0; i < rules->categories->len; i++) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        if (ruling->band == ET_BAND_NONE || category->band == ET_BAND_NONE ||
            category->band == ruling->band) {
            et_widget_option(html, category->id, category->id, ruling->value);
        }
    }
    et_widget_select_end(html, field);
}

void et_proposal_value(GString *html, const EtRequest *request, const EtRuling *ruling,
                       const char *name) {
    const EtRules *rules = request->contest->rules;
    const EtRulingForm *form = et_ruling_form(ruling->kind);
    const EtBandRule *band = et_rules_band(rules, ruling->band);
    bool dish =
        ruling->kind == ET_RULING_ANTENNA && band != NULL && band->measure == ET_MEASURE_DISH;
    EtFormField field = {.name = name,
                         .label = et_proposal_label(ruling->kind),
                         .value = ruling->value,
                         .example = dish ? _("3 m dish") : form->example,
                         .none = ""};
    if (ruling->kind == ET_RULING_CATEGORY) {
        add_categories(html, rules, ruling, &field);
    } else if (ruling->kind == ET_RULING_BAND) {
        et_widget_bands(html, &field, rules);
    } else {
        et_widget_input(html, &field);
    }
}

void et_proposal_choice(GString *html, const EtRequest *request, const EtRuling *ruling,
                        const char *text, bool chosen) {
    g_autofree char *packed = et_proposal_pack(ruling);
    et_html_printf(html,
                   "<div class=\"remedy\"><label><input type=\"radio\" name=\"ruling\" "
                   "value=\"%s\"%s required> <span>%s</span></label>\n",
                   packed, chosen ? " checked" : "", text);
    if (et_ruling_form(ruling->kind)->value != NULL && ruling->value == NULL) {
        g_autofree char *name = value_field(ruling->kind);
        et_proposal_value(html, request, ruling, name);
    }
    g_string_append(html, "</div>\n");
}

char *et_proposal_reason(const char *question) {
    g_autofree char *matter = g_strndup(question, strcspn(question, ";"));
    g_autofree char *whole = g_strdup_printf(_("in answer to: %s"), matter);
    return et_field_value(whole);
}

void et_proposal_outcome(GString *html, const EtRequest *request) {
    const EtResults *results = request->results;
    int number = (int)et_form_number(request->form, "ruled");
    for (guint i = 0; i < results->rulings->len; i++) {
        const EtRuling *ruling = results->rulings->pdata[i];
        if (ruling->number != number ||
            g_array_index(results->ruling_states, EtRulingState, i) == ET_RULING_WITHDRAWN) {
            continue;
        }
        g_autofree char *described = et_ruling_describe(ruling);
        g_autofree char *text = et_with_file_titles(results, described);
        g_string_append(html, "<div class=\"outcome\" role=\"status\">");
        et_html_sentence(html, "p", NULL, _("Ruling %d is recorded: %s."), number, text);
        if (ruling->kind != ET_RULING_WITHDRAW) {
            et_proposal_withdrawal(html, request, ruling, NULL);
        }
        et_html_printf(html, "<button class=\"close\" aria-label=\"%s\" hidden>×</button></div>\n",
                       _("Close"));
    }
}
