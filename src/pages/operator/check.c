/* What a log scores and what to fix, with the form that completes and submits it. */
#include "base/i18n.h"
#include "pages/operator/checked.h"
#include "pages/operator/details.h"
#include "pages/operator/pages.h"
#include "pages/parts/entries.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "write/wording.h"

static const struct {
    const char *id, *name;
} FORMATS[] = {[ET_LOG_XLSX] = {"xlsx", "Excel"},
               [ET_LOG_CABRILLO] = {"cbr", "Cabrillo"},
               [ET_LOG_ADIF] = {"adi", "ADIF"}};

EtReply *et_page_to_check(const EtRequest *request) {
    const char *draft = et_form_get(request->form, "draft");
    return et_reply_redirect("check?draft=%s", draft);
}

static void add_verdict(GString *html, const EtCheck *check) {
    unsigned faults = et_widget_count(check->messages, ET_QUESTION);
    if (check->obstacle != NULL) {
        et_widget_notice(html, "bad", check->obstacle);
    } else if (faults > 0) {
        et_widget_notice(html, "warning",
                         _("Not submitted yet. Please fix what is listed below: it can change your "
                           "score or your category."));
    } else if (et_widget_count(check->messages, ET_WARNING) > 0) {
        et_widget_notice(html, "warning",
                         _("Not submitted yet. The log can be sent as it is, but please read the "
                           "remarks below first."));
    } else {
        et_widget_notice(html, "good", _("Ready to send. The log is not submitted yet."));
    }
}

static void add_score(GString *html, const EtEntry *entry) {
    g_autofree char *title = et_entry_title(entry);
    et_html_printf(html, "<section class=\"card checked\"><h2>%s</h2>\n", title);
    g_string_append(html, "<dl class=\"facts figures\">\n");
    et_widget_figure(html, _("Score"), entry->base_score);
    et_html_fact(html, _("Category"), entry->entered != NULL ? entry->entered->id : NULL);
    et_widget_figure(html, _("Valid QSOs"), (int64_t)entry->valid_count);
    et_widget_figure(html, _("Points"), entry->points);
    et_widget_figure(html, _("Multipliers"), entry->multipliers);
    g_string_append(html, "</dl>\n");
    g_autofree char *reason = et_widget_sentence(entry->class_reason);
    et_html_element(html, "p", "muted", reason);
    g_autofree char *unranked = et_wording_unranked(entry);
    if (unranked != NULL) {
        et_widget_notice(html, "warning", unranked);
    }
    g_string_append(html, "</section>\n");
}

static void add_faults(GString *html, const GPtrArray *messages) {
    if (et_widget_count(messages, ET_QUESTION) > 0) {
        et_html_element(html, "h2", NULL, _("To fix"));
        et_widget_messages(html, messages, ET_QUESTION);
    }
    if (et_widget_count(messages, ET_WARNING) + et_widget_count(messages, ET_NOTE) > 0) {
        et_html_element(html, "h2", NULL, _("Remarks"));
        et_widget_messages(html, messages, ET_WARNING);
        et_widget_messages(html, messages, ET_NOTE);
    }
}

static void add_submission(GString *html, const EtRequest *request) {
    et_html_printf(html, "<section class=\"card\"><h3>%s</h3>\n", _("Send it to the manager"));
    if (et_desk_is_published(request->options->dir)) {
        et_html_element(html, "p", NULL, et_closed_text());
        g_string_append(html, "</section>\n");
        return;
    }
    if (et_time_from_stamp(g_get_real_time()) > request->contest->deadline) {
        g_autofree char *deadline = et_moment_text(request->contest->deadline, true);
        et_html_sentence(html, "p", NULL,
                         _("Logs were due by %s. The manager decides whether a late one counts."),
                         deadline);
    }
    et_widget_code(html, et_form_get(request->form, "code"));
    et_html_printf(html, "<button class=\"button\" formaction=\"submit\">%s</button></section>\n",
                   _("Submit the log"));
}

static void add_downloads(GString *html, const EtRules *rules) {
    et_html_printf(html, "<section class=\"card\"><h3>%s</h3>\n<p>%s</p>\n<p class=\"buttons\">",
                   _("Download a clean copy"),
                   _("The session's QSOs that could be read, with your details filled in."));
    for (size_t i = et_template_suits(rules) ? ET_LOG_XLSX : ET_LOG_CABRILLO;
         i < G_N_ELEMENTS(FORMATS); i++) {
        et_html_printf(html,
                       "<button class=\"button quiet\" formaction=\"download?format=%s\">%s"
                       "</button>\n",
                       FORMATS[i].id, FORMATS[i].name);
    }
    g_string_append(html, "</p></section>\n");
}

static void add_form(GString *html, const EtRequest *request, const EtCheck *check) {
    g_autoptr(GString) fields = g_string_new(NULL);
    et_details_fields(fields, request, check->results);
    if (fields->len == 0) {
        return;
    }
    et_html_element(html, "h2", NULL, _("Your station"));
    et_html_element(html, "p", "muted",
                    _("What you type here goes with the log, in place of what the file says. To "
                      "change a QSO, change it in your file and drop that again."));
    et_widget_form(html, request, "check", "details");
    et_widget_hidden(html, "draft", et_form_get(request->form, "draft"));
    g_string_append(html, fields->str);
    et_html_printf(html, "<button class=\"button quiet\">%s</button>\n", _("Check again"));
    if (check->obstacle == NULL) {
        g_string_append(html, "<div class=\"cards\">\n");
        add_submission(html, request);
        add_downloads(html, request->contest->rules);
        g_string_append(html, "</div>\n");
    }
    g_string_append(html, "</form>\n");
}

static void add_qsos(GString *html, const EtResults *results) {
    enum { MOST_QSOS_SHOWN = 20000 };
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        g_autofree char *title = et_entry_title(entry);
        if (entry->qso_count > 0 && entry->qso_count <= MOST_QSOS_SHOWN) {
            et_html_sentence(html, "h2", NULL, _("The QSOs of %s"), title);
            et_html_qsos(html, results, entry, ET_FOR_ENTRANT);
        }
    }
}

EtReply *et_page_check(const EtRequest *request) {
    g_autoptr(EtCheck) check = et_check_new(request);
    GString *html = et_frame_open(request, _("Your log, checked"));
    add_verdict(html, check);
    if (check->log.name != NULL && request->form->files->len > 1) {
        et_html_sentence(html, "p", NULL, _("Your %u files were merged into one log, %s."),
                         request->form->files->len, check->log.name);
    }
    for (guint i = 0; i < check->results->entries->len; i++) {
        add_score(html, check->results->entries->pdata[i]);
    }
    if (check->results->entries->len > 0) {
        et_html_element(html, "p", "aside",
                        _("The final score may differ, once all logs are checked against each "
                          "other."));
    }
    add_faults(html, check->messages);
    add_form(html, request, check);
    et_widget_file_form(html, request, "check", "drop small");
    et_details_carry(html, request->form);
    et_widget_drop(html, request, _("Drop a corrected file here, or click to pick it"), NULL,
                   _("Check the log"));
    add_qsos(html, check->results);
    return et_frame_close(html, ET_HTTP_OK);
}

EtReply *et_page_download(const EtRequest *request) {
    EtLogFormat format = ET_LOG_XLSX;
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++) {
        if (g_strcmp0(et_form_get(request->form, "format"), FORMATS[i].id) == 0) {
            format = (EtLogFormat)i;
        }
    }
    g_autoptr(EtCheck) check = et_check_new(request);
    if (check->obstacle != NULL) {
        return et_refuse(request, ET_HTTP_UNPROCESSABLE_CONTENT, "%s", check->obstacle);
    }
    g_autoptr(GPtrArray) messages = et_messages_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = et_write_log(check->results, format, messages, &error);
    if (bytes == NULL) {
        return et_refuse(request, ET_HTTP_UNPROCESSABLE_CONTENT, "%s", error->message);
    }
    g_autofree char *name = et_log_file_name(check->results, format);
    return et_reply_download(name, bytes);
}
