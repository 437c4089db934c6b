#include "pages/editor/row_form.h"

#include "base/i18n.h"
#include "pages/parts/widgets.h"
#include "read/typed.h"
#include "read/typed_row.h"
#include "write/html.h"

#include <string.h>

/* A new QSO needs only the first of these after the date, so they are a Tab apart. */
static const EtRowField ORDER[ET_ROW_FIELD_COUNT] = {
    ET_ROW_DATE,     ET_ROW_TIME,          ET_ROW_CALL,          ET_ROW_MODE,
    ET_ROW_BAND,     ET_ROW_SENT,          ET_ROW_SENT_EXCHANGE, ET_ROW_RECEIVED,
    ET_ROW_EXCHANGE, ET_ROW_CORRESPONDENT, ET_ROW_TRANSMITTER};

void et_row_edit_clear(EtRowEdit *edit) {
    et_row_fields_clear(&edit->typed);
    et_row_fields_clear(&edit->faults);
}

EtRuling *et_editor_ruling(const EtForm *form, const EtLogRow *row, EtPeriod period,
                           EtRowEdit *edit) {
    g_autofree char *subject = g_strjoin(":", edit->file, row != NULL ? row->id : NULL, NULL);
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        et_row_fields_set(&edit->typed, field, et_form_sent(form, et_row_field_name(field)));
    }
    edit->alike = et_form_get(form, "alike") != NULL;
    if (row != NULL && g_strcmp0(et_form_get(form, "do"), "strike") == 0) {
        return et_ruling_new(ET_RULING_STRIKE_ROW, subject, NULL, ET_BAND_NONE);
    }
    g_autofree char *value =
        et_typed_row(&edit->typed, row != NULL ? &row->now : NULL,
                     row == NULL || !et_log_row_is_qso(row), period, &edit->faults);
    EtRulingKind correction = edit->alike ? ET_RULING_CORRECT_ALIKE : ET_RULING_CORRECT_ROW;
    return value != NULL ? et_ruling_new(row != NULL ? correction : ET_RULING_ADD_ROW, subject,
                                         value, ET_BAND_NONE)
                         : NULL;
}

void et_editor_open_form(GString *html, const EtRowEditor *editor, const char *classes,
                         const EtLogRow *row) {
    et_widget_form(html, editor->request, editor->action, classes);
    et_widget_hidden(html, editor->key, editor->value);
    et_widget_hidden(html, "file", editor->rows->file->name);
    et_widget_hidden(html, "row", row != NULL ? row->id : NULL);
}

static bool is_offered(EtRowField field, const EtRules *rules, const EtLog *log) {
    EtDeclaration declared = et_declaration_parse(
        log != NULL ? et_log_get(log, ET_BAND_NONE, ET_DETAIL_CATEGORY) : NULL);
    switch (field) {
    case ET_ROW_SENT_EXCHANGE:
    case ET_ROW_EXCHANGE:
        return rules->exchange.name != NULL;
    case ET_ROW_CORRESPONDENT:
        return declared.operators == ET_OPERATORS_LISTENER;
    case ET_ROW_TRANSMITTER:
        return rules->stay.multiplier_transmitter && rules->stay.operators[declared.operators];
    default:
        return true;
    }
}

/* Of a row that no reader could take apart: its call and its mode, where one word alone fits. Any
 * number might be a time, so none is offered. */
static void guess_from_words(EtQso *qso, const EtLogRow *row) {
    g_auto(GStrv) words = g_strsplit_set(row->rejection->row, " \t,;", -1);
    EtQso found = ET_QSO_INIT;
    unsigned calls = 0;
    unsigned modes = 0;
    for (char **word = words; *word != NULL; word++) {
        char call[ET_CALL_SIZE];
        char locator[ET_LOCATOR_SIZE];
        if (et_mode_parse(*word) != ET_MODE_UNKNOWN) {
            found.mode = et_mode_parse(*word);
            modes++;
        } else if (et_typed_call(*word, call) && !et_locator_parse(*word, locator) &&
                   (row->log == NULL || strcmp(call, row->log->call) != 0)) {
            g_strlcpy(found.call, call, sizeof found.call);
            calls++;
        }
    }
    if (qso->call[0] == '\0' && calls == 1) {
        g_strlcpy(qso->call, found.call, sizeof qso->call);
    }
    qso->mode = qso->mode == ET_MODE_UNKNOWN && modes == 1 ? found.mode : qso->mode;
}

/* A slip is quicker to mend than to retype. The reason quotes what was not understood, and that
 * goes into the one field that is left empty. */
static void offer_slip(EtRowFields *fields, const EtRejection *rejection) {
    g_auto(GStrv) parts = g_strsplit(rejection->reason, "\"", 3);
    if (g_strv_length(parts) < 3 || rejection->row == NULL ||
        strstr(rejection->row, parts[1]) == NULL) {
        return;
    }
    EtRowField empty = ET_ROW_FIELD_COUNT;
    unsigned count = 0;
    for (size_t i = 0; ORDER[i] != ET_ROW_BAND; i++) {
        if (fields->text[ORDER[i]][0] == '\0') {
            empty = ORDER[i];
            count++;
        }
    }
    if (count == 1 && (empty != ET_ROW_MODE || rejection->qso.band != ET_BAND_NONE)) {
        et_row_fields_set(fields, empty, parts[1]);
    }
}

/* A new row repeats the date, band and mode of the one before. A faulty one is lent only the band:
 * a date or mode that looks right would be saved unread. */
static EtRowFields prefilled(const EtLogRow *row, const EtQso *last) {
    EtPartialQso start = row != NULL ? row->now : et_partial_qso(&(EtQso)ET_QSO_INIT);
    if (last != NULL && start.qso.band == ET_BAND_NONE &&
        (row == NULL || !et_log_row_is_qso(row))) {
        start.qso.band = last->band;
    }
    if (row != NULL && et_log_row_is_faulty(row) && row->rejection->row != NULL) {
        guess_from_words(&start.qso, row);
    }
    if (last != NULL && row == NULL) {
        start.day = et_partial_qso(last).day;
        start.qso.mode = last->mode;
        start.qso.transmitter = last->transmitter;
        g_strlcpy(start.qso.mode_text, last->mode_text, sizeof start.qso.mode_text);
    }
    return et_row_fields_of(&start);
}

/* The first that was refused, or is missing, or puts the QSO outside the contest. */
static EtRowField field_to_focus(const EtRowEditor *editor, const EtLogRow *row,
                                 const EtRowFields *shown) {
    const EtContest *contest = editor->request->contest;
    for (size_t i = 0; i < ET_ROW_FIELD_COUNT; i++) {
        if (editor->refused != NULL ? editor->refused->faults.text[ORDER[i]] != NULL
                                    : ORDER[i] <= ET_ROW_CALL && shown->text[ORDER[i]][0] == '\0') {
            return ORDER[i];
        }
    }
    if (row != NULL && !et_period_holds(contest->period, row->now.qso.time)) {
        return ET_ROW_DATE;
    }
    return row != NULL && et_rules_band(contest->rules, row->now.qso.band) == NULL ? ET_ROW_BAND
                                                                                   : ET_ROW_CALL;
}

/* The first QSO of a log has no row above it to show the way. */
static const char *example_of(EtRowField field, const EtRules *rules) {
    switch (field) {
    case ET_ROW_TIME:
        return "21:35";
    case ET_ROW_MODE:
        return "CW";
    case ET_ROW_BAND:
        return et_band_id(g_array_index(rules->bands, EtBandRule, 0).band);
    default:
        return NULL;
    }
}

static void add_fields(GString *html, const EtRowEditor *editor, const EtLogRow *row,
                       const EtLog *log, const EtQso *last) {
    const EtRowEdit *refused = editor->refused;
    const EtRules *rules = editor->request->contest->rules;
    g_auto(EtRowFields) shown = prefilled(row, last);
    EtRowField focus = field_to_focus(editor, row, &shown);
    if (refused == NULL && row != NULL && et_log_row_is_faulty(row)) {
        offer_slip(&shown, row->rejection);
    }
    g_string_append(html, "<div class=\"cells\">\n");
    for (size_t i = 0; i < ET_ROW_FIELD_COUNT; i++) {
        EtRowField field = ORDER[i];
        const char *typed = refused != NULL ? refused->typed.text[field] : NULL;
        const char *fault = refused != NULL ? refused->faults.text[field] : NULL;
        if (fault != NULL || is_offered(field, rules, log)) {
            et_widget_input(
                html,
                &(EtFormField){
                    .name = et_row_field_name(field),
                    .label = field == ET_ROW_TIME ? _("Time (UTC)") : et_row_field_label(field),
                    .value = typed != NULL ? typed : shown.text[field],
                    .example = editor->rows->rows->len == 0 ? example_of(field, rules) : NULL,
                    .fault = fault,
                    .focused = field == focus,
                    .coded = true});
        }
    }
    g_string_append(html, "</div>\n");
}

static void add_buttons(GString *html, const EtRowEditor *editor, const EtLogRow *row) {
    g_string_append(html, "<p class=\"buttons\">");
    et_widget_button(html, "", "do", row != NULL ? "save" : "add",
                     row != NULL ? _("Save") : _("Add the QSO"));
    if (row != NULL) {
        et_widget_button(html, "quiet", "do", "strike", _("Strike the row"));
    }
    if (editor->refused != NULL && editor->refused->number > 0) {
        g_autofree char *number = g_strdup_printf("%d", editor->refused->number);
        et_widget_hidden(html, "instead", number);
        et_widget_button(html, "quiet", "undo", number, _("Cancel"));
    } else {
        g_autofree char *href = g_strconcat(editor->page, row != NULL ? "#rows" : NULL, NULL);
        et_widget_link(html, "button quiet", href, row != NULL ? _("Cancel") : _("Finish"));
    }
    g_string_append(html, "</p>\n");
}

void et_editor_form(GString *html, const EtRowEditor *editor, const EtLogRow *row,
                    const EtQso *last) {
    const EtRequest *request = editor->request;
    const EtFile *file = editor->rows->file;
    const EtLog *log = row != NULL ? row->log : (editor->entry != NULL ? editor->entry->log : NULL);
    log = log == NULL && file->logs->len > 0 ? file->logs->pdata[0] : log;
    g_autofree char *was =
        row != NULL ? et_log_row_was(editor->rows, row) : g_strdup(log != NULL ? log->call : NULL);
    et_editor_open_form(html, editor, "row-form", row);
    et_widget_hidden(html, "was", was);
    et_widget_notice(html, "bad", editor->refused != NULL ? editor->refused->refusal : NULL);
    add_fields(html, editor, row, log, last);
    if (row != NULL && editor->rows->rows->len > 1) {
        g_string_append_printf(html,
                               "<label class=\"alike\"><input type=\"checkbox\" name=\"alike\"%s> ",
                               editor->refused != NULL && editor->refused->alike ? " checked" : "");
        et_html_printf(html, "%s</label>\n",
                       _("Change the date, band or mode in all rows that have the same"));
    }
    if (request->token != NULL) {
        et_widget_input(html, &(EtFormField){.name = "reason",
                                             .label = _("Your reason, if you wish"),
                                             .value = et_form_get(request->form, "reason")});
    }
    add_buttons(html, editor, row);
    g_string_append(html, "</form>\n");
}
