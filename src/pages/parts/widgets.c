#include "pages/parts/widgets.h"

#include "base/i18n.h"
#include "core/messages.h"
#include "pages/parts/entries.h"
#include "write/html.h"

#include <string.h>

enum { VISITOR_FILES = 10, MANAGER_FILES = 2000, MANAGER_SIZE_FACTOR = 10, MOST_LISTED = 200 };
/* So that the longest text fits a field even when it is escaped within a packed ruling. */
enum { LONGEST_VALUE = 300 };

static const char *or_empty(const char *text) { return text != NULL ? text : ""; }

char *et_widget_sentence(const char *text) {
    /* A last clause such as ", or give --call" is for the command line: here there is a form. */
    g_auto(GStrv) clauses = strstr(text, " --") != NULL
                                ? g_regex_split_simple("[,;][^,;\"]* --[a-z]+$", text, 0, 0)
                                : NULL;
    g_auto(GStrv) parts = g_strsplit(clauses != NULL ? or_empty(clauses[0]) : text, " -> ", -1);
    char *sentence = g_strjoinv(" → ", parts);
    /* Not a file's name, which must stay as it is. */
    if (strchr(" ,'", text[strspn(text, G_CSET_a_2_z)]) != NULL) {
        sentence[0] = g_ascii_toupper(sentence[0]);
    }
    return sentence;
}

void et_widget_notice(GString *html, const char *kind, const char *text) {
    if (text != NULL) {
        g_autofree char *sentence = et_widget_sentence(text);
        et_html_printf(html, "<p class=\"notice %s\" role=\"status\">%s</p>\n", kind, sentence);
    }
}

void et_widget_message(GString *html, const EtMessage *message, const char *whose) {
    if (message->file != NULL) {
        g_autofree char *name = et_without_arrival_folders(message->file);
        g_string_append(html, "<span class=\"place\">");
        if (whose != NULL) {
            et_html_printf(html, "<bdi>%s</bdi> · ", whose);
        }
        et_html_element(html, "bdi", NULL, name);
        if (message->where != NULL) {
            g_autofree char *where = et_where_text(message->where);
            et_html_printf(html, " · <bdi>%s</bdi>", where);
        }
        g_string_append(html, "</span> ");
    }
    g_autofree char *text = et_without_arrival_folders(message->text);
    g_autofree char *sentence = et_widget_sentence(text);
    et_html_text(html, sentence);
}

void et_widget_messages(GString *html, const GPtrArray *messages, EtSeverity severity) {
    static const char *const KINDS[] = {
        [ET_NOTE] = "note", [ET_WARNING] = "warning", [ET_QUESTION] = "bad"};
    unsigned count = et_messages_count(messages, severity);
    if (count == 0) {
        return;
    }
    et_html_printf(html, "<ul class=\"messages %s\">\n", KINDS[severity]);
    for (guint i = 0, listed = 0; i < messages->len && listed < MOST_LISTED; i++) {
        const EtMessage *message = messages->pdata[i];
        if (message->severity == severity) {
            g_string_append(html, "<li>");
            et_widget_message(html, message, NULL);
            g_string_append(html, "</li>\n");
            listed++;
        }
    }
    if (count > MOST_LISTED) {
        et_html_sentence(html, "li", NULL, _("These are the first %d of %u."), MOST_LISTED, count);
    }
    g_string_append(html, "</ul>\n");
}

void et_widget_cut_short(GString *html, int most, unsigned count) {
    if (count > (unsigned)most) {
        et_html_sentence(html, "p", "muted", _("These are the first %d of %u."), most, count);
    }
}

void et_widget_badge(GString *html, const char *kind, const char *text) {
    et_html_printf(html, " <span class=\"badge %s\">%s</span>", kind, text);
}

void et_widget_link(GString *html, const char *classes, const char *href, const char *text) {
    et_html_printf(html, "<a class=\"%s\" href=\"%s\">%s</a>\n", classes, href, text);
}

void et_widget_arrival(GString *html, const EtFile *file, bool late) {
    EtTime time = et_time_from_stamp(file->arrived);
    et_html_element(html, "time", NULL,
                    file->arrived != 0 ? et_time_text(time, ET_TIME_DATE).text : "–");
    if (late) {
        et_widget_badge(html, "warning", _("late"));
    }
}

char *et_moment_text(EtTime time, bool is_end) {
    EtTimeText text = et_time_text(time, is_end ? ET_TIME_ENDING : ET_TIME_READABLE);
    return g_strconcat(text.text, " UTC", NULL);
}

const char *et_closed_text(void) {
    return _("The results are published, so logs are no longer taken here. Please write to the "
             "contest manager.");
}

void et_widget_table(GString *html, const char *const *titles) {
    g_string_append(html, "<div class=\"scroll\"><table>\n<thead><tr>");
    for (; *titles != NULL; titles++) {
        const char *title = *titles;
        bool wide = strcmp(title, ET_WIDE) == 0;
        title = wide ? *++titles : title;
        bool number = strcmp(title, ET_NUMBER) == 0;
        title = number ? *++titles : title;
        et_html_printf(html, "<th class=\"%s%s\">%s</th>", wide ? "wide " : "",
                       number ? "number" : "", title);
    }
    g_string_append(html, "</tr></thead>\n<tbody>\n");
}

void et_widget_table_end(GString *html) { g_string_append(html, "</tbody></table></div>\n"); }

static void open_form(GString *html, const EtRequest *request, const char *action,
                      const char *classes, const char *encoding) {
    et_html_printf(html, "<form class=\"%s\" method=\"post\" action=\"%s%s\" enctype=\"%s\">\n",
                   classes, request->root, action, encoding);
    et_widget_hidden(html, "token", request->token);
}

void et_widget_form(GString *html, const EtRequest *request, const char *action,
                    const char *classes) {
    open_form(html, request, action, classes, "application/x-www-form-urlencoded");
}

void et_widget_file_form(GString *html, const EtRequest *request, const char *action,
                         const char *classes) {
    open_form(html, request, action, classes, "multipart/form-data");
}

void et_widget_button(GString *html, const char *classes, const char *name, const char *value,
                      const char *text) {
    et_html_printf(html, "<button class=\"button %s\"", classes);
    if (name != NULL) {
        et_html_printf(html, " name=\"%s\" value=\"%s\"", name, value);
    }
    et_html_printf(html, ">%s</button>\n", text);
}

void et_widget_form_end(GString *html, const char *classes, const char *button) {
    et_widget_button(html, classes, NULL, NULL, button);
    g_string_append(html, "</form>\n");
}

void et_widget_hidden(GString *html, const char *name, const char *value) {
    if (value != NULL) {
        et_html_printf(html, "<input type=\"hidden\" name=\"%s\" value=\"%s\">\n", name, value);
    }
}

static void open_control(GString *html, const char *tag, const EtFormField *field) {
    et_html_printf(html, "<label class=\"field %s\"><span>%s</span><%s name=\"%s\"%s%s",
                   or_empty(field->classes), field->label, tag, field->name,
                   field->required ? " required" : "", field->focused ? " autofocus" : "");
    if (field->fault != NULL) {
        g_string_append(html, " aria-invalid=\"true\"");
    }
    if (field->coded) {
        g_string_append(html,
                        " autocomplete=\"off\" autocapitalize=\"characters\" spellcheck=\"false\"");
    }
}

static void close_field(GString *html, const EtFormField *field) {
    g_autofree char *fault = field->fault != NULL ? et_widget_sentence(field->fault) : NULL;
    et_html_element(html, "small", "fault", fault);
    et_html_element(html, "small", NULL, field->hint);
    g_string_append(html, "</label>\n");
}

char *et_field_value(const char *text) {
    return g_strchomp(g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), LONGEST_VALUE)));
}

void et_widget_input(GString *html, const EtFormField *field) {
    open_control(html, "input", field);
    et_html_printf(html, " type=\"%s\" value=\"%s\" maxlength=\"%d\"",
                   field->type != NULL ? field->type : "text", or_empty(field->value),
                   LONGEST_VALUE);
    if (field->example != NULL) {
        g_autofree char *example = g_strdup_printf(_("e.g. %s"), field->example);
        et_html_printf(html, " placeholder=\"%s\"", example);
    }
    g_string_append_c(html, '>');
    close_field(html, field);
}

void et_widget_select(GString *html, const EtFormField *field) {
    open_control(html, "select", field);
    g_string_append(html, ">\n");
    if (field->none != NULL) {
        et_widget_option(html, "", field->none, NULL);
    }
}

void et_widget_option(GString *html, const char *value, const char *text, const char *chosen) {
    et_html_printf(html, "<option value=\"%s\"%s>%s</option>\n", value,
                   g_strcmp0(value, chosen) == 0 ? " selected" : "", text);
}

void et_widget_select_end(GString *html, const EtFormField *field) {
    g_string_append(html, "</select>");
    close_field(html, field);
}

void et_widget_bands(GString *html, const EtFormField *field, const EtRules *rules) {
    et_widget_select(html, field);
    for (guint i = 0; i < rules->bands->len; i++) {
        EtBand band = g_array_index(rules->bands, EtBandRule, i).band;
        et_widget_option(html, et_band_id(band), et_band_name(band), field->value);
    }
    et_widget_select_end(html, field);
}

EtUploadLimit et_upload_limit(const EtRequest *request) {
    int mb = request->options->limits.upload_mb;
    return request->token != NULL ? (EtUploadLimit){mb * MANAGER_SIZE_FACTOR, MANAGER_FILES}
                                  : (EtUploadLimit){mb, VISITOR_FILES};
}

char *et_upload_refusal(const EtRequest *request) {
    EtUploadLimit limit = et_upload_limit(request);
    return g_strdup_printf(_("This is past the limit of %d MB and %u files for one upload, so "
                             "nothing was taken. Send fewer or smaller files."),
                           limit.mb, limit.files);
}

void et_widget_code(GString *html, const char *code) {
    et_widget_input(html, &(EtFormField){.name = "code",
                                         .label = _("Receipt code"),
                                         .value = code,
                                         .hint = _("Only to replace a log that you sent before.")});
}

void et_widget_drop(GString *html, const EtRequest *request, const char *invitation,
                    const char *formats, const char *button) {
    EtUploadLimit limit = et_upload_limit(request);
    g_autofree char *refusal = et_upload_refusal(request);
    et_html_printf(html,
                   "<label class=\"zone\"><strong>%s</strong><span>%s</span>\n"
                   "<input type=\"file\" name=\"log\" multiple required data-most-bytes=\"%zu\" "
                   "data-most-files=\"%u\" data-refusal=\"%s\" data-busy=\"%s\">\n",
                   invitation, or_empty(formats), (size_t)limit.mb * ET_MB, limit.files, refusal,
                   _("Reading…"));
    et_html_sentence(html, "small", NULL, _("Up to %d MB and %u files at a time."), limit.mb,
                     limit.files);
    g_string_append(html, "</label>\n");
    et_widget_form_end(html, "", button);
}
