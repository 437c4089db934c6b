/* A file that cannot be read, beside a form in which the manager types its log. */
#include "session/post/typing.h"

#include "base/i18n.h"
#include "pages/manager/questions/senders.h"
#include "pages/operator/details.h"
#include "pages/parts/entries.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "pages/post/post.h"
#include "session/records/unread.h"
#include "unpack/names.h"
#include "unpack/pictures.h"

#include <string.h>

/* What the page shows. */
typedef struct {
    const EtRequest *request;
    const EtArrivals *arrivals;
    const EtReceived *saved; /* what was typed before, or NULL */
    GPtrArray *originals;    /* of names, and a NULL */
    EtSupplied supplied;
    const char *text;
    EtResults *checked;  /* NULL while there is no text */
    const char *refusal; /* why it was not saved, or NULL */
    bool has_doubts;     /* it can be saved all the same */
} Typed;

void et_typing_link(GString *html, const char *file) {
    g_autofree char *address = et_address("type?file=%s", file);
    et_widget_link(html, "button small", address, _("Type it in"));
}

static void add_original(GString *html, const EtArrivals *arrivals, const char *name,
                         bool with_letter) {
    g_autoptr(EtSent) sent = et_sent_find(arrivals, name, NULL);
    const char *type = sent != NULL && sent->bytes != NULL ? et_viewable_type(sent->bytes) : NULL;
    g_autofree char *address = et_address("sent?file=%s", name);
    g_string_append(html, "<p class=\"place\">");
    et_original_link(html, name);
    g_string_append(html, "</p>\n");
    if (type != NULL && g_str_has_prefix(type, "image/")) {
        et_sent_picture(html, name);
    } else if (type != NULL) {
        et_html_printf(html, "<iframe src=\"%s#navpanes=0&amp;view=FitH\" title=\"%s\"></iframe>\n",
                       address, et_name_base(name));
    } else {
        et_html_element(html, "p", "notice",
                        _("This file cannot be shown here. Click its name to open it."));
    }
    if (with_letter && sent != NULL && sent->letter != NULL) {
        et_html_element(html, "h3", NULL, _("The mail that it came with"));
        et_post_letter(html, sent->letter);
    }
}

/* The files that may be further sheets of this log: those of its mail, or else the others. */
static GPtrArray *unread_files(const Typed *typed, bool of_its_mail) {
    const EtResults *results = typed->request->results;
    const EtFile *first = et_results_file(results, typed->originals->pdata[0]);
    GPtrArray *names = g_ptr_array_new();
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        if (et_file_is_unsettled(file) && et_are_photos_of_one_mail(first, file) == of_its_mail &&
            !g_strv_contains((const char *const *)typed->originals->pdata, file->name)) {
            g_ptr_array_add(names, file->name);
        }
    }
    return names;
}

/* Those that the log stands for, then the other photos of its mail. */
static GPtrArray *files_shown(const Typed *typed) {
    GPtrArray *names = g_ptr_array_new();
    for (guint i = 0; typed->originals->pdata[i] != NULL; i++) {
        g_ptr_array_add(names, typed->originals->pdata[i]);
    }
    g_ptr_array_extend_and_steal(names, unread_files(typed, true));
    return names;
}

static void add_station_fields(GString *html, const Typed *typed) {
    const EtRules *rules = typed->request->contest->rules;
    const EtSupplied *supplied = &typed->supplied;
    g_string_append(html, "<div class=\"fields\">\n");
    et_widget_input(html,
                    &(EtFormField){.name = "call", .label = _("Call"), .value = supplied->call});
    EtFormField band = {.name = "band",
                        .label = _("Band"),
                        .value = et_band_id(supplied->band),
                        .none = _("As each line says")};
    et_widget_bands(html, &band, rules);
    for (const EtDetailField *field = et_detail_fields; field->name != NULL; field++) {
        EtDetail detail = field->detail;
        const EtCategory *first = &g_array_index(rules->categories, EtCategory, 0);
        if (rules->wanted[detail] || detail == ET_DETAIL_CATEGORY || detail == ET_DETAIL_EMAIL) {
            et_widget_input(html, &(EtFormField){.name = field->name,
                                                 .label = _(field->label),
                                                 .value = supplied->details[detail],
                                                 .example = detail == ET_DETAIL_CATEGORY
                                                                ? first->division->name
                                                                : field->example});
        }
    }
    g_string_append(html, "</div>\n");
}

static void add_page_choice(GString *html, const Typed *typed, guint number, const char *name) {
    const EtResults *results = typed->request->results;
    const EtFile *file = et_results_file(results, name);
    const char *whose = file != NULL ? et_file_whose(results, file) : NULL;
    g_autofree char *key = g_strdup_printf("page-%u", number);
    g_autofree char *label = g_strjoin(" · ", et_name_base(name), whose, NULL);
    et_post_checkbox(html, key, name,
                     g_strv_contains((const char *const *)typed->originals->pdata, name), label);
}

/* A log on two sheets of paper is two photos. None is ticked unasked: it may be another's log. */
static void add_other_pages(GString *html, const Typed *typed) {
    g_autoptr(GPtrArray) names = files_shown(typed);
    bool is_likely = names->len > 1;
    g_ptr_array_extend_and_steal(names, unread_files(typed, false));
    if (names->len == 1) {
        return;
    }
    et_html_printf(html, "<details%s><summary>%s</summary>\n", is_likely ? " open" : "",
                   _("Other files that are pages of this same log"));
    for (guint i = 1; i < names->len; i++) {
        add_page_choice(html, typed, i - 1, names->pdata[i]);
    }
    g_string_append(html, "</details>\n");
}

static void add_form(GString *html, const Typed *typed) {
    enum { ROWS = 14, EXAMPLE_MINUTES = 95 };
    const EtContest *contest = typed->request->contest;
    EtTimeText moment = et_time_text(contest->period.start + EXAMPLE_MINUTES, ET_TIME_READABLE);
    g_autofree char *hint =
        g_strdup_printf(contest->rules->entry_per_band
                            ? _("A line for each QSO, such as \"%s IK1ZZA CW\". Or paste rows of a "
                                "spreadsheet, or a log in any text format.")
                            : _("A Cabrillo line for each QSO, or a table with titles: date and "
                                "time (%s), band, mode, call and exchange."),
                        moment.text);
    et_widget_form(html, typed->request, "manager/type",
                   typed->request->posted ? "card unsaved" : "card");
    et_widget_hidden(html, "file", typed->originals->pdata[0]);
    add_station_fields(html, typed);
    et_post_text_area(html, _("QSOs"), hint, typed->text, ROWS);
    add_other_pages(html, typed);
    /* The first button is the one that Enter presses. */
    g_string_append(html, "<p class=\"buttons\">");
    et_widget_button(html, "quiet", NULL, NULL, _("Check it"));
    et_widget_button(html, "", "save", "clean", _("Save the typed log"));
    if (typed->has_doubts) {
        et_widget_button(html, "quiet", "save", "anyway", _("Save it with its questions"));
    }
    g_string_append(html, "</p></form>\n");
}

/* The box has no line numbers to find them by. */
static void add_unread_lines(GString *html, const EtFile *file) {
    g_autoptr(GString) lines = g_string_new(NULL);
    for (guint i = 0; i < file->rejected->len; i++) {
        const EtRejection *line = &g_array_index(file->rejected, EtRejection, i);
        if (line->row != NULL) {
            g_string_append_printf(lines, "%u: %s\n", (unsigned)line->place.row, line->row);
        }
    }
    et_html_element(html, "pre", "receipt", lines->len > 0 ? lines->str : NULL);
}

static void add_outcome(GString *html, const Typed *typed) {
    const EtRequest *request = typed->request;
    if (typed->refusal != NULL) {
        et_widget_notice(html, "bad", typed->refusal);
    } else if (request->posted) {
        et_widget_notice(html, "warning",
                         _("Not saved yet. Compare it with the original, then save it."));
    } else if (typed->saved != NULL) {
        et_widget_notice(html, "good",
                         _("The typed log is saved, and counts in place of the original."));
        et_widget_form(html, request, "manager/untype", "buttons");
        et_widget_hidden(html, "file", typed->originals->pdata[0]);
        et_widget_link(html, "button", "./", _("Back to the desk"));
        et_widget_form_end(html, "quiet", _("Withdraw the typed log"));
    }
    const EtResults *checked = typed->checked;
    for (guint i = 0; checked != NULL && i < checked->entries->len; i++) {
        const EtEntry *entry = checked->entries->pdata[i];
        g_autofree char *title = et_entry_title(entry);
        g_autofree char *sum = et_entry_sum(entry);
        et_html_sentence(html, "p", "notice", _("%s: %zu of %zu QSOs valid, %s"), title,
                         entry->valid_count, entry->qso_count, sum);
    }
    if (checked != NULL) {
        et_widget_messages(html, checked->messages, ET_QUESTION);
        add_unread_lines(html, checked->files->pdata[0]);
        et_widget_messages(html, checked->messages, ET_WARNING);
    }
}

static EtReply *show(const Typed *typed) {
    GString *html = et_frame_open(typed->request, _("Type in a log"));
    add_outcome(html, typed);
    g_string_append(html, "<div class=\"typing\"><div class=\"original\">\n");
    g_autoptr(GPtrArray) shown = files_shown(typed);
    for (guint i = 0; typed->arrivals != NULL && i < shown->len; i++) {
        add_original(html, typed->arrivals, shown->pdata[i], i + 1 == shown->len);
    }
    g_string_append(html, "</div>\n<div>\n");
    add_form(html, typed);
    for (guint i = 0; typed->checked != NULL && i < typed->checked->entries->len; i++) {
        const EtEntry *entry = typed->checked->entries->pdata[i];
        g_autofree char *title = et_entry_title(entry);
        et_html_element(html, "h3", NULL, title);
        et_html_element(html, "p", "muted", entry->class_reason);
        et_html_qsos(html, typed->checked, entry, ET_FOR_ENTRANT);
    }
    g_string_append(html, "</div></div>\n");
    return et_frame_close(html,
                          typed->refusal != NULL ? ET_HTTP_UNPROCESSABLE_CONTENT : ET_HTTP_OK);
}

static EtResults *check(const Typed *typed) {
    g_autoptr(GBytes) text = g_bytes_new_take(g_strdup(typed->text), strlen(typed->text));
    return et_check_bytes(ET_TYPED_NAME, text, typed->request->contest, &typed->supplied);
}

EtReply *et_page_typing(const EtRequest *request) {
    const char *name = et_form_get(request->form, "file");
    g_autoptr(GError) error = NULL;
    g_autoptr(EtArrivals) arrivals = et_arrivals_load(request->options->dir, &error);
    if (arrivals == NULL) {
        return et_refuse_error(request, error);
    }
    g_autoptr(EtSent) sent = name != NULL ? et_sent_find(arrivals, name, NULL) : NULL;
    name = sent != NULL ? sent->name : name;
    const EtReceived *saved = name != NULL ? et_arrivals_typed_for(arrivals, name) : NULL;
    if (sent == NULL && saved == NULL) {
        return et_refuse_missing(request);
    }
    g_autoptr(GPtrArray) originals = g_ptr_array_new();
    for (const EtRecord *each = saved != NULL ? saved->typed_from->child : NULL; each != NULL;
         each = each->next) {
        g_ptr_array_add(originals, each->valuestring);
    }
    if (saved == NULL) {
        g_ptr_array_add(originals, (gpointer)name);
    }
    g_ptr_array_add(originals, NULL);
    /* What was withdrawn is offered again, so that a slip of the mouse loses no typing. */
    const EtReceived *last = g_hash_table_lookup(arrivals->by_original, name);
    g_autoptr(GBytes) text =
        last != NULL ? et_desk_original(arrivals->dir, last->name, NULL) : NULL;
    Typed typed = {request, arrivals, saved, originals,
                   .text = text != NULL ? g_bytes_get_data(text, NULL) : NULL};
    if (last != NULL && last->supplied != NULL) {
        typed.supplied = *last->supplied;
    }
    g_autoptr(EtResults) checked = saved != NULL && typed.text != NULL ? check(&typed) : NULL;
    typed.checked = checked;
    return show(&typed);
}

static bool was_read(const EtResults *results, const char *const *names) {
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        if (et_file_qso_count(file) > 0 && g_strv_contains(names, file->name)) {
            return true;
        }
    }
    return false;
}

/* Why it cannot be saved; else NULL. */
static const char *obstacle(const Typed *typed) {
    const EtFile *file = typed->checked != NULL ? typed->checked->files->pdata[0] : NULL;
    if (was_read(typed->request->results, (const char *const *)typed->originals->pdata)) {
        return _("This file was read, so it needs no typing. Mend its rows on its entry's page.");
    }
    if (file == NULL || et_file_qso_count(file) == 0) {
        return _("Not saved: no QSO could be read. Give each its date, time, call and mode.");
    }
    for (guint i = 0; i < file->logs->len; i++) {
        if (((const EtLog *)file->logs->pdata[i])->call[0] == '\0') {
            return _("Not saved: fill in the station's call.");
        }
    }
    return NULL;
}

EtReply *et_page_type(const EtRequest *request) {
    const char *name = et_form_get(request->form, "file");
    const char *save = et_form_get(request->form, "save");
    if (name == NULL) {
        return et_refuse_missing(request);
    }
    g_autoptr(GPtrArray) originals = et_post_ticked(request->form, "page");
    g_ptr_array_insert(originals, 0, (gpointer)name);
    g_autoptr(EtArrivals) arrivals = et_arrivals_load(request->options->dir, NULL);
    Typed typed = {request, arrivals, .originals = originals,
                   .supplied = et_details_supplied(request->form),
                   .text = et_form_get(request->form, "text")};
    g_autoptr(EtResults) checked = typed.text != NULL ? check(&typed) : NULL;
    typed.checked = checked;
    typed.refusal = obstacle(&typed);
    typed.has_doubts = checked != NULL && typed.refusal == NULL &&
                       (checked->provisional || checked->entries->len == 0);
    if (save == NULL || checked == NULL || typed.refusal != NULL) {
        return show(&typed);
    }
    if (typed.has_doubts && strcmp(save, "anyway") != 0) {
        typed.refusal =
            _("Not saved yet: mend what is asked below, or save it with its questions.");
        return show(&typed);
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) text = g_bytes_new(typed.text, strlen(typed.text));
    EtTyping typing = {(const char *const *)originals->pdata, text, &typed.supplied,
                       checked->files->pdata[0]};
    if (!et_typing_keep(request->options->dir, &typing, &error)) {
        typed.refusal = error->message;
        return show(&typed);
    }
    g_autofree char *address = et_address("type?file=%s", name);
    return et_reply_redirect("%s", address);
}

EtReply *et_page_untype(const EtRequest *request) {
    const char *name = et_form_get(request->form, "file");
    g_autoptr(GError) error = NULL;
    if (name == NULL) {
        return et_refuse_missing(request);
    }
    return et_typing_withdraw(request->options->dir, name, &error)
               ? et_reply_redirect("./#questions")
               : et_refuse_error(request, error);
}
