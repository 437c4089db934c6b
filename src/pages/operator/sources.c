#include "pages/operator/sources.h"

#include "base/i18n.h"
#include "pages/editor/row_form.h"
#include "pages/editor/row_notes.h"
#include "pages/operator/draft.h"
#include "pages/parts/entries.h"
#include "pages/parts/widgets.h"
#include "score/amend/mended.h"
#include "write/html.h"

char *et_check_address(const EtRequest *request) {
    return et_address("check?draft=%s&", et_form_get(request->form, "draft"));
}

void et_sources_first_fault(GString *html, const EtRequest *request, const EtCheck *check) {
    for (guint i = 0; i < check->messages->len; i++) {
        const EtMessage *message = check->messages->pdata[i];
        const EtFile *file = et_results_file(check->sent, message->file);
        if (message->severity != ET_QUESTION || message->where == NULL || file == NULL) {
            continue;
        }
        g_autoptr(EtLogRows) rows = et_mended_rows(check->sent, file);
        const EtLogRow *asked = et_row_asked_about(rows, message->where, message->text);
        if (asked != NULL || et_log_rows_on_line(rows, message->where) != NULL) {
            g_autofree char *page = et_check_address(request);
            g_autofree char *row = et_address("file=%s&row=%s#row", file->name,
                                              asked != NULL ? asked->id : message->where);
            et_html_printf(html, "<p><a class=\"button\" href=\"%s%s\">%s</a></p>\n", page, row,
                           _("Mend the faulty rows"));
            return;
        }
    }
}

/* The first QSO that is typed starts from the session's first day, or today, and the log's band. */
static EtQso first_pattern(const EtRequest *request, const EtCheck *check) {
    const EtContest *contest = request->contest;
    EtTime now = et_time_from_stamp(g_get_real_time());
    EtQso pattern = ET_QSO_INIT;
    pattern.time = et_period_holds(contest->period, now) ? now : contest->period.start;
    if (check->results->entries->len == 1) {
        pattern.band = ((const EtEntry *)check->results->entries->pdata[0])->band;
    }
    return pattern;
}

/* Under the form in which QSOs are typed, far from the figures at the top. */
static void add_sums(GString *html, const EtResults *results) {
    for (guint i = 0; i < results->entries->len; i++) {
        g_autofree char *title = et_entry_title(results->entries->pdata[i]);
        g_autofree char *sum = et_entry_sum(results->entries->pdata[i]);
        et_html_sentence(html, "p", "muted", "%s: %s", title, sum);
    }
}

void et_sources_rows(GString *html, const EtRequest *request, const EtCheck *check) {
    const GPtrArray *files = check->sent->files;
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    g_autofree char *page = et_check_address(request);
    EtQso pattern = first_pattern(request, check);
    et_html_printf(html, "<h2 id=\"rows\">%s</h2>\n", _("Your QSOs"));
    for (guint i = 0; i < files->len; i++) {
        const EtFile *file = files->pdata[i];
        g_autoptr(EtLogRows) rows = et_mended_rows(check->sent, file);
        bool is_typed = i == files->len - 1;
        if (rows->rows->len > 0 && files->len > 1) {
            et_html_printf(html, "<h3><bdi>%s</bdi></h3>\n", file->name);
        }
        const EtRowEdit *refused = &check->edits->refused;
        et_editor_table(html, &(EtRowEditor){.request = request,
                                             .rows = rows,
                                             .scored = check->results,
                                             .taken = taken,
                                             .messages = check->messages,
                                             .page = page,
                                             .action = "check",
                                             .key = "draft",
                                             .value = et_form_get(request->form, "draft"),
                                             .refused = refused->number > 0 ? refused : NULL,
                                             .pattern = &pattern,
                                             .takes_new_rows = is_typed,
                                             .starts_open = is_typed && files->len == 1 &&
                                                            rows->rows->len == 0});
    }
    if (et_check_has_score(check)) {
        add_sums(html, check->results);
    }
}

static void open_form(GString *html, const EtRequest *request, const char *classes) {
    et_widget_form(html, request, "check", classes);
    et_widget_hidden(html, "draft", et_form_get(request->form, "draft"));
}

void et_sources_unreadable(GString *html, const EtRequest *request, const EtCheck *check) {
    for (guint i = 0; i < check->sent->files->len; i++) {
        const EtFile *file = check->sent->files->pdata[i];
        if (file->format == NULL) {
            g_autofree char *text = g_strdup_printf(_("Go on without %s"), file->name);
            open_form(html, request, "unreadable");
            et_widget_hidden(html, "remove", file->name);
            et_widget_form_end(html, "quiet", text);
        }
    }
}

void et_sources_paste(GString *html, const EtRequest *request, const EtUpload *unread) {
    size_t size = 0;
    const char *data = unread != NULL ? g_bytes_get_data(unread->bytes, &size) : "";
    g_autofree char *lines =
        g_utf8_make_valid(size > 0 ? data : "", (gssize)MIN(size, ET_MAX_LINES_BYTES));
    EtTimeText day = et_time_text(request->contest->period.start, ET_TIME_DATE);
    et_html_printf(html, "<details class=\"paste\"%s><summary>%s</summary>\n",
                   unread != NULL ? " open" : "", _("Paste lines"));
    open_form(html, request, "");
    et_widget_hidden(html, "remove", unread != NULL ? unread->name : NULL);
    et_html_printf(html,
                   "<label class=\"field\"><span>%s</span><textarea name=\"" ET_LINES
                   "\" rows=\"6\" "
                   "spellcheck=\"false\" required placeholder=\"%s 21:35 IK1ZZA CW 559 "
                   "559\">\n%s</textarea></label>\n",
                   _("One QSO a line, from a spreadsheet, WSJT-X or any text"), day.text, lines);
    et_widget_form_end(html, "quiet", _("Add these lines"));
    g_string_append(html, "</details>\n");
}

static void add_file(GString *html, const EtUpload *upload, const EtFile *file) {
    et_html_printf(html, "<li><bdi>%s</bdi>", upload->name);
    if (file == NULL) {
        et_widget_badge(html, "", _("not a log"));
    } else if (file->format == NULL) {
        et_widget_badge(html, "bad", _("not readable"));
    }
    g_string_append_c(html, ' ');
    et_widget_button(html, "quiet small", "remove", upload->name, _("Remove"));
    g_string_append(html, "</li>\n");
}

static void add_drop(GString *html, const EtRequest *request, const char *order,
                     const char *invitation, const char *effect, const char *button) {
    et_widget_file_form(html, request, "check", "drop small");
    et_widget_hidden(html, "draft", et_form_get(request->form, "draft"));
    et_widget_hidden(html, "files", order);
    et_widget_drop(html, request, invitation, effect, button);
}

void et_sources_files(GString *html, const EtRequest *request, const EtCheck *check) {
    const GPtrArray *uploads = request->form->files;
    const EtUpload *unread = NULL;
    et_html_element(html, "h2", NULL, _("Your files"));
    open_form(html, request, "");
    g_string_append(html, "<ul class=\"sources\">\n");
    for (guint i = 0; i < uploads->len; i++) {
        const EtUpload *upload = uploads->pdata[i];
        const EtFile *file = et_results_file(check->sent, upload->name);
        add_file(html, upload, file);
        if (file != NULL && file->format == NULL &&
            g_str_has_suffix(upload->name, ET_PASTED_NAME)) {
            unread = upload;
        }
    }
    g_string_append(html, "</ul></form>\n<div class=\"cards\">\n");
    if (uploads->len > 0) {
        add_drop(html, request, "replace", _("Drop a corrected file here, or click to pick it"),
                 _("It replaces the file of the same name, or else all of them."),
                 _("Check the log"));
    }
    add_drop(html, request, "add", _("Add another log: drop it here, or click to pick it"),
             _("All your QSOs become one log."), _("Add the file"));
    g_string_append(html, "</div>\n");
    et_sources_paste(html, request, unread);
    et_html_printf(html, "<details class=\"paste\"><summary>%s</summary>\n<p>%s</p>\n",
                   _("Start again"),
                   _("This forgets your files, your details and all that you typed here."));
    open_form(html, request, "");
    et_widget_hidden(html, "clear", "1");
    et_widget_form_end(html, "quiet", _("Clear my work"));
    g_string_append(html, "</details>\n");
}
