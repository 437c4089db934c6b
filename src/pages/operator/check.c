/* What a log scores and what to fix, with the forms that complete it. */
#include "pages/operator/check.h"

#include "base/i18n.h"
#include "core/messages.h"
#include "pages/operator/details.h"
#include "pages/operator/draft.h"
#include "pages/operator/sources.h"
#include "pages/parts/entries.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "write/wording.h"

#include <string.h>

static const struct {
    const char *id, *name;
} FORMATS[] = {[ET_LOG_XLSX] = {"xlsx", "Excel"},
               [ET_LOG_CABRILLO] = {"cbr", "Cabrillo"},
               [ET_LOG_ADIF] = {"adi", "ADIF"}};

EtReply *et_page_to_check(const EtRequest *request) {
    const char *way_on = et_form_get(request->form, "way-on");
    g_autofree char *page = et_check_address(request);
    if (et_draft_is_empty(request->form)) {
        return et_reply_redirect("./");
    }
    /* Less its last "&". */
    return et_reply_redirect("%.*s%s", (int)strlen(page) - 1, page, way_on != NULL ? way_on : "");
}

static void add_verdict(GString *html, const EtCheck *check, const EtSending *sending) {
    if (check->obstacle != NULL) {
        et_widget_notice(html, check->is_blank ? "" : "bad", check->obstacle);
    } else if (et_messages_count(check->messages, ET_QUESTION) > 0) {
        et_widget_notice(html, "warning", _(sending->with_faults));
    } else if (et_messages_count(check->messages, ET_WARNING) > 0) {
        et_widget_notice(html, "warning", _(sending->with_remarks));
    } else {
        et_widget_notice(html, "good", _(sending->ready));
    }
}

static void add_score(GString *html, const EtEntry *entry) {
    g_autofree char *title = et_entry_title(entry);
    et_html_printf(html, "<section class=\"card checked\"><h2>%s</h2>\n", title);
    g_string_append(html, "<dl class=\"facts figures\">\n");
    et_html_figure(html, _("Score"), entry->base_score);
    et_html_fact(html, _("Category"), entry->entered != NULL ? entry->entered->id : NULL);
    et_html_figure(html, _("Valid QSOs"), (int64_t)entry->valid_count);
    et_html_figure(html, _("Points"), entry->points);
    et_html_figure(html, _("Multipliers"), entry->multipliers);
    g_string_append(html, "</dl>\n");
    g_autofree char *reason = et_widget_sentence(entry->class_reason);
    et_html_element(html, "p", "muted", reason);
    g_autofree char *unranked = et_wording_unranked(entry);
    et_widget_notice(html, "warning", unranked);
    g_string_append(html, "</section>\n");
}

static void add_faults(GString *html, const EtRequest *request, const EtCheck *check) {
    const GPtrArray *messages = check->messages;
    if (et_messages_count(messages, ET_QUESTION) > 0) {
        et_html_element(html, "h2", NULL, _("To fix"));
        et_widget_messages(html, messages, ET_QUESTION);
        et_sources_first_fault(html, request, check);
        et_sources_unreadable(html, request, check);
    }
    if (et_messages_count(messages, ET_WARNING) + et_messages_count(messages, ET_NOTE) > 0) {
        et_html_element(html, "h2", NULL, _("Remarks"));
        et_widget_messages(html, messages, ET_WARNING);
        et_widget_messages(html, messages, ET_NOTE);
    }
}

void et_check_download_button(GString *html, const char *classes, EtLogFormat format,
                              const char *text) {
    et_html_printf(html,
                   "<button class=\"button %s\" formaction=\"download?format=%s\">%s</button>\n",
                   classes, FORMATS[format].id, text != NULL ? text : FORMATS[format].name);
}

static void add_downloads(GString *html, const EtRules *rules) {
    et_html_printf(html, "<section class=\"card\"><h3>%s</h3>\n<p>%s</p>\n<p class=\"buttons\">",
                   _("Download a clean copy"),
                   _("The session's QSOs as they stand here, with your details filled in."));
    for (EtLogFormat format = et_usual_format(rules); format <= ET_LOG_ADIF; format++) {
        et_check_download_button(html, "quiet", format, NULL);
    }
    g_string_append(html, "</p></section>\n");
}

static void add_form(GString *html, const EtRequest *request, const EtCheck *check,
                     const EtSending *sending) {
    g_autoptr(GString) fields = g_string_new(NULL);
    et_details_fields(fields, request, check->results, check->bandless);
    if (fields->len == 0) {
        return;
    }
    et_html_printf(html, "<h2 id=\"station\">%s</h2>\n", _("Your station"));
    et_html_element(html, "p", "muted",
                    _("What you type here goes with the log, in place of what a file says."));
    et_widget_form(html, request, "check", "details");
    et_widget_hidden(html, "draft", et_form_get(request->form, "draft"));
    g_string_append(html, fields->str);
    et_html_printf(html, "<button class=\"button quiet\">%s</button>\n", _("Check again"));
    if (check->obstacle == NULL) {
        g_string_append(html, "<div id=\"send\">\n");
        if (et_messages_count(check->messages, ET_QUESTION) > 0) {
            et_widget_notice(html, "warning",
                             _("Something is still listed under \"To fix\". If you send the log "
                               "now, the manager will have to settle it."));
        }
        g_string_append(html, "<div class=\"cards\">\n");
        sending->add_card(html, request, check);
        add_downloads(html, request->contest->rules);
        g_string_append(html, "</div></div>\n");
    }
    g_string_append(html, "</form>\n");
}

EtReply *et_check_page(const EtRequest *request, const EtSending *sending) {
    if (et_draft_is_empty(request->form)) {
        return et_reply_redirect("./");
    }
    g_autoptr(EtCheck) check = et_check_new(request, ET_TO_SHOW);
    GString *html = et_frame_open(request, _("Your log, checked"));
    add_verdict(html, check, sending);
    if (check->log.name != NULL && check->upload_count > 1) {
        et_html_sentence(html, "p", NULL, _("Your %u files were merged into one log, %s."),
                         check->upload_count, check->log.name);
    }
    if (et_check_has_score(check)) {
        for (guint i = 0; i < check->results->entries->len; i++) {
            add_score(html, check->results->entries->pdata[i]);
        }
        et_html_element(html, "p", "aside",
                        _("The final score may differ, once all logs are checked against each "
                          "other."));
    }
    add_faults(html, request, check);
    add_form(html, request, check, sending);
    et_sources_rows(html, request, check);
    if (check->is_blank || check->edits->rulings->len > 0) {
        et_html_element(html, "p", "aside", _(sending->keeping));
    }
    et_sources_files(html, request, check);
    return et_frame_close(html, ET_HTTP_OK);
}

EtReply *et_page_download(const EtRequest *request) {
    EtLogFormat format = ET_LOG_XLSX;
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++) {
        if (g_strcmp0(et_form_get(request->form, "format"), FORMATS[i].id) == 0) {
            format = (EtLogFormat)i;
        }
    }
    g_autoptr(EtCheck) check = et_check_new(request, ET_TO_SEND);
    if (check->obstacle != NULL) {
        return et_refuse(request, ET_HTTP_UNPROCESSABLE_CONTENT, "%s", check->obstacle);
    }
    g_autofree char *name = et_log_file_name(check->results, format);
    if (check->rewritten && format == et_usual_format(request->contest->rules)) {
        return et_reply_download(name, check->log.bytes);
    }
    g_autoptr(GPtrArray) messages = et_messages_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = et_write_log(check->mended, format, messages, &error);
    if (bytes == NULL) {
        return et_refuse(request, ET_HTTP_UNPROCESSABLE_CONTENT, "%s", error->message);
    }
    return et_reply_download(name, bytes);
}
