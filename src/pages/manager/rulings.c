/* The rulings made, the form for a new one, and the making of it. */
#include "base/i18n.h"
#include "pages/manager/pages.h"
#include "pages/manager/proposal.h"
#include "pages/manager/questions/senders.h"
#include "pages/parts/entries.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"

#include <string.h>

static bool has_age_award(const EtRules *rules) {
    for (guint i = 0; i < rules->awards->len; i++) {
        if (g_array_index(rules->awards, EtAward, i).age_below > 0) {
            return true;
        }
    }
    return false;
}

/* The other kinds are offered where their question, file, row or finding is shown. */
static bool is_offered(EtRulingKind kind, const EtRules *rules, const EtEntry *entry) {
    switch (kind) {
    case ET_RULING_ANTENNA:
        return rules->wanted[ET_DETAIL_ANTENNA];
    case ET_RULING_LOCATOR:
        return rules->wanted[ET_DETAIL_LOCATOR];
    case ET_RULING_SECTION:
        return rules->sections.name != NULL;
    case ET_RULING_AGE:
        return has_age_award(rules);
    case ET_RULING_ACCEPT_LATE:
        return entry->late;
    case ET_RULING_BAND:
    case ET_RULING_MODE:
    case ET_RULING_ADD_QSO:
    case ET_RULING_ADD_ROW:
        return false;
    default:
        return strcmp(et_ruling_form(kind)->subject, "LOG") == 0;
    }
}

static void add_ruling(GString *html, const EtRequest *request, guint position) {
    const EtResults *results = request->results;
    const EtRuling *ruling = results->rulings->pdata[position];
    EtRulingState state = g_array_index(results->ruling_states, EtRulingState, position);
    g_autofree char *sentence = et_ruling_describe(ruling);
    g_autofree char *text = et_with_file_titles(results, sentence);
    g_autofree char *made = et_moment_text(et_time_from_stamp(ruling->made), false);
    g_autofree char *anchor = g_strdup_printf("ruling-%d", ruling->number);
    et_html_printf(html,
                   "<article class=\"finding%s\" id=\"%s\"><div><p><strong>%d.</strong> "
                   "<span>%s</span>",
                   state == ET_RULING_WITHDRAWN ? " withdrawn" : "", anchor, ruling->number, text);
    if (state == ET_RULING_WITHDRAWN) {
        et_widget_badge(html, "", _("withdrawn"));
    } else if (state == ET_RULING_UNMATCHED) {
        et_widget_badge(html, "warning", _("matches nothing"));
    }
    et_html_printf(html, "</p>\n<p class=\"aside\">%s · <bdi>%s</bdi></p></div>\n", made,
                   ruling->reason != NULL ? ruling->reason : "");
    if (state != ET_RULING_WITHDRAWN && ruling->kind != ET_RULING_WITHDRAW) {
        et_proposal_withdrawal(html, request, ruling, anchor);
    }
    g_string_append(html, "</article>\n");
}

void et_entry_rulings(GString *html, const EtRequest *request, const EtEntry *entry) {
    g_string_append(html, "<p class=\"buttons\">\n");
    for (EtRulingKind kind = 0; kind < ET_RULING_KIND_COUNT; kind++) {
        if (is_offered(kind, request->contest->rules, entry)) {
            g_autoptr(EtRuling) ruling = et_ruling_new(kind, entry->call, NULL, entry->band);
            et_proposal_link(html, request, ruling, "button quiet small", et_proposal_label(kind));
        }
    }
    g_string_append(html, "</p>\n");
    for (guint i = request->results->rulings->len; i-- > 0;) {
        if (g_ptr_array_find(entry->rulings, request->results->rulings->pdata[i], NULL)) {
            add_ruling(html, request, i);
        }
    }
}

EtReply *et_page_rulings(const EtRequest *request) {
    GString *html = et_frame_open(request, _("Rulings"));
    et_proposal_outcome(html, request);
    et_html_printf(html, "<p class=\"lead\">%s <a href=\"logs\">%s</a></p>\n",
                   _("A ruling changes no entrant's file, and can be withdrawn at any time."),
                   _("Pick a log to rule on"));
    if (request->results->rulings->len == 0) {
        et_html_element(html, "p", "empty", _("You have made no ruling yet."));
    }
    for (guint i = request->results->rulings->len; i-- > 0;) {
        add_ruling(html, request, i);
    }
    return et_frame_close(html, ET_HTTP_OK);
}

static void add_qso_choice(GString *html, const EtEntry *entry, EtRulingKind kind) {
    EtFormField field = {.name = "ruling", .label = _("QSO"), .none = "", .required = true};
    et_widget_select(html, &field);
    for (size_t i = 0; i < entry->qso_count; i++) {
        const EtScoredQso *qso = &entry->qsos[i];
        g_autoptr(EtRuling) ruling = et_qso_ruling(qso, kind);
        g_autofree char *packed = et_proposal_pack(ruling);
        g_autofree char *text =
            g_strdup_printf("%s · %s · %s %s · %s", et_time_text(qso->time, ET_TIME_READABLE).text,
                            qso->logged->call, et_band_name(qso->band), et_mode_name(qso->mode),
                            et_qso_status_name(qso->status));
        et_widget_option(html, packed, text, NULL);
    }
    et_widget_select_end(html, &field);
}

static void add_object(GString *html, const EtRequest *request, const EtRuling *ruling) {
    const EtRulingForm *form = et_ruling_form(ruling->kind);
    const EtEntry *entry = et_entry_find(request->results, ruling->subject, ruling->band);
    if (form->about_qso && ruling->worked == NULL && entry != NULL) {
        g_autofree char *title = et_entry_title(entry);
        et_html_element(html, "h3", NULL, title);
        add_qso_choice(html, entry, ruling->kind);
        return;
    }
    g_autoptr(EtRuling) fixed = et_ruling_copy(ruling);
    g_clear_pointer(&fixed->value, g_free);
    g_clear_pointer(&fixed->reason, g_free);
    g_autofree char *sentence = et_ruling_describe(fixed);
    g_autofree char *text = et_with_file_titles(request->results, sentence);
    g_autofree char *packed = et_proposal_pack(fixed);
    et_html_element(html, "h3", NULL, text);
    et_widget_hidden(html, "ruling", packed);
    if (form->value != NULL) {
        et_proposal_value(html, request, ruling, "value");
    }
    if (ruling->kind == ET_RULING_ADD_QSO && ruling->band == ET_BAND_NONE) {
        EtFormField field = {.name = "band", .label = _("Band"), .none = _("The log's only band")};
        et_widget_bands(html, &field, request->contest->rules);
    }
}

/* Only a page of the manager's, whatever the form says. */
static const char *way_back(const EtForm *form) {
    const char *back = et_form_get(form, "back");
    return back != NULL && g_regex_match_simple("^[a-z]*\\?[\\w%=&.~-]*$", back, G_REGEX_RAW, 0)
               ? back
               : "rulings?";
}

static EtReply *show_form(const EtRequest *request, const EtRuling *ruling, const GError *fault) {
    GString *html = et_frame_open(request, _("A new ruling"));
    if (fault != NULL) {
        g_autofree char *why = et_with_file_titles(request->results, fault->message);
        g_autofree char *text = g_strdup_printf(_("Nothing was recorded: %s"), why);
        et_widget_notice(html, "bad", text);
    }
    g_autofree char *back = g_strconcat("./", way_back(request->form), NULL);
    et_widget_form(html, request, "manager/rule", "card narrow");
    et_widget_hidden(html, "back", way_back(request->form));
    et_html_element(html, "p", "aside", _(et_ruling_form(ruling->kind)->summary));
    add_object(html, request, ruling);
    et_widget_input(html, &(EtFormField){.name = "reason",
                                         .label = _("Reason"),
                                         .value = ruling->reason,
                                         .hint = _("The entrant reads it in the report."),
                                         .required = true});
    et_html_printf(html, "<p class=\"buttons\"><button class=\"button\">%s</button>\n",
                   _("Save the ruling"));
    et_widget_link(html, "button quiet", back, _("Cancel"));
    g_string_append(html, "</p></form>\n");
    return et_frame_close(html, fault != NULL ? ET_HTTP_UNPROCESSABLE_CONTENT : ET_HTTP_OK);
}

EtReply *et_page_ruling_form(const EtRequest *request) {
    g_autoptr(EtRuling) ruling = et_proposal_read(request->form);
    return ruling != NULL && ruling->subject != NULL ? show_form(request, ruling, NULL)
                                                     : et_refuse_missing(request);
}

EtReply *et_page_rule(const EtRequest *request) {
    g_autoptr(EtRuling) ruling = et_proposal_read(request->form);
    if (ruling == NULL || ruling->subject == NULL) {
        return et_refuse_form(request);
    }
    g_autoptr(GError) error = NULL;
    if (!et_desk_rule(request->options->dir, &request->options->choice, ruling, &error)) {
        return show_form(request, ruling, error);
    }
    const char *anchor = et_form_get(request->form, "anchor");
    g_autofree char *fragment = g_uri_escape_string(anchor != NULL ? anchor : "", NULL, FALSE);
    return et_reply_redirect("./%sruled=%d#%s", way_back(request->form), ruling->number, fragment);
}
