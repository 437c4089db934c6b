#include "pages/manager/questions/cards.h"

#include "base/i18n.h"
#include "core/messages.h"
#include "core/row_fields.h"
#include "pages/manager/proposal.h"
#include "pages/manager/questions/precedents.h"
#include "pages/manager/questions/rows.h"
#include "pages/manager/questions/senders.h"
#include "pages/parts/entries.h"
#include "pages/parts/widgets.h"
#include "pages/post/post.h"
#include "score/questions/antennas.h"
#include "write/html.h"

#include <string.h>

enum { MOST_CARDS = 100, MOST_REMARKS = 300 };

typedef struct {
    GString *html;
    const EtRequest *request;
    GPtrArray *precedents; /* NULL until an antenna is asked about */
    EtSeverity severity;
    unsigned number; /* of the card that is being written */
} Cards;

static void cards_clear(Cards *cards) { g_clear_pointer(&cards->precedents, g_ptr_array_unref); }
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Cards, cards_clear)

static const EtFile *file_of(const Cards *cards, const EtMessage *message) {
    return et_results_file(cards->request->results, message->file);
}

/* Whether nobody could lose a QSO or a log by it, so that it may be chosen beforehand. */
static bool is_harmless(const EtRuling *remedy) {
    switch (remedy->kind) {
    case ET_RULING_ANTENNA:
    case ET_RULING_CATEGORY:
    case ET_RULING_ACCEPT_LATE:
        /* One that comes from another log is for the manager to weigh. */
        return remedy->reason == NULL;
    case ET_RULING_CALL:
    case ET_RULING_BAND:
    case ET_RULING_MODE:
        return remedy->value == NULL;
    default:
        return false;
    }
}

static char *remedy_text(const Cards *cards, const EtMessage *message, const EtRuling *remedy) {
    if (remedy->kind == ET_RULING_DISMISS) {
        bool is_unread = et_message_remedy(message, ET_RULING_ADD_QSO) != NULL;
        return g_strdup(!is_unread ? _("Leave it as it is")
                        : message->rows == NULL
                            ? _("Leave it as it is: the row is not scored")
                            : _("Leave it as it is: these rows are not scored"));
    }
    g_auto(EtRowFields) fields = {0};
    bool alike = remedy->kind == ET_RULING_CORRECT_ALIKE;
    if ((alike || remedy->kind == ET_RULING_CORRECT_ROW) &&
        et_row_fields_parse(remedy->value, &fields)) {
        g_autofree char *change = et_row_fields_describe(&fields);
        return g_strdup_printf(
            alike ? _("Correct every row dated as the first is: %s") : _("Correct: %s"), change);
    }
    g_autofree char *described = et_ruling_describe(remedy);
    g_autofree char *text = remedy->reason != NULL
                                ? g_strdup_printf("%s (%s)", described, remedy->reason)
                                : g_steal_pointer(&described);
    return et_with_file_titles(cards->request->results, text);
}

static void add_remedy(const Cards *cards, const EtMessage *message, const EtRuling *remedy,
                       bool is_first) {
    g_autofree char *text = remedy_text(cards, message, remedy);
    g_autofree char *matter = et_with_file_titles(cards->request->results, message->text);
    g_autoptr(EtRuling) ruling = et_ruling_copy(remedy);
    ruling->reason = ruling->reason != NULL ? ruling->reason : et_proposal_reason(matter);
    et_proposal_choice(cards->html, cards->request, ruling, text, is_first && is_harmless(remedy));
}

/* From another session, where this one has no ruling on the same text. */
static EtRuling *precedent_for(Cards *cards, const EtMessage *message) {
    const EtRuling *first = message->remedies->pdata[0];
    const EtEntry *entry = et_entry_find(cards->request->results, message->call, message->band);
    if (first->kind != ET_RULING_ANTENNA || first->value != NULL || entry == NULL ||
        et_antenna_as_written(entry) == NULL) {
        return NULL;
    }
    if (cards->precedents == NULL) {
        cards->precedents = et_precedents_load(cards->request->options);
    }
    return et_precedent_for(cards->precedents, entry);
}

/* After an answer the page opens at this card's place, where the next one then stands. */
static char *anchor_of(const Cards *cards) {
    return g_strdup_printf("%s-%u", cards->severity == ET_QUESTION ? "question" : "remark",
                           cards->number);
}

static void add_remedies(Cards *cards, const EtMessage *message, bool shows_rows) {
    const EtFile *file = file_of(cards, message);
    g_autoptr(EtRuling) precedent = precedent_for(cards, message);
    if (precedent != NULL) {
        add_remedy(cards, message, precedent, false);
    }
    for (guint i = 0; i < message->remedies->len; i++) {
        const EtRuling *remedy = message->remedies->pdata[i];
        /* A row is more easily mended in its editor than typed again, and to leave an unreadable
         * file as it is, is to leave it out. */
        bool needless = remedy->kind == ET_RULING_ADD_QSO
                            ? shows_rows
                            : remedy->kind == ET_RULING_DISMISS && file != NULL &&
                                  file->format == NULL &&
                                  et_message_remedy(message, ET_RULING_IGNORE) != NULL;
        if (!needless) {
            add_remedy(cards, message, remedy, i == 0 && precedent == NULL);
        }
    }
}

static void add_choices(Cards *cards, const GPtrArray *messages, const char *classes,
                        bool shows_rows) {
    g_autofree char *anchor = anchor_of(cards);
    et_proposal_form(cards->html, cards->request, classes, anchor);
    for (guint i = 0; i < messages->len; i++) {
        add_remedies(cards, messages->pdata[i], shows_rows);
    }
    g_string_append(cards->html, "<div class=\"decide\">");
    et_widget_input(cards->html,
                    &(EtFormField){.name = "reason",
                                   .label = _("Your reason, if you wish: the entrant reads it")});
    et_html_printf(cards->html, "<button class=\"button\">%s</button></div>\n</form>\n",
                   _("Save the answer"));
}

static void add_place(GString *html, const EtResults *results, const EtFile *file,
                      const EtMessage *message, bool with_where) {
    g_autofree char *title = et_file_title(results, file);
    g_autofree char *address = et_address("original?file=%s", file->name);
    g_string_append(html, "<span class=\"place\">");
    if (et_entry_find(results, message->call, message->band) != NULL) {
        et_entry_link(html, message->call, message->band);
    }
    if (message->band != ET_BAND_NONE) {
        et_html_printf(html, "%s · ", et_band_name(message->band));
    }
    et_html_printf(html, "<a href=\"%s\"><bdi>%s</bdi></a>", address, title);
    if (file->sender_address != NULL) {
        g_string_append(html, " · ");
        et_mail_link_to(html, file);
    }
    if (with_where && message->where != NULL) {
        g_autofree char *where = et_where_text(message->where);
        et_html_printf(html, " · <bdi>%s</bdi>", where);
    }
    g_string_append(html, "</span> ");
}

static void add_message(GString *html, const EtResults *results, const EtFile *file,
                        const EtMessage *message, const char *text, bool with_where) {
    if (file != NULL) {
        add_place(html, results, file, message, with_where);
    }
    g_autofree char *plain = et_with_file_titles(results, text);
    g_autofree char *sentence = et_widget_sentence(plain);
    et_html_text(html, sentence);
}

/* What the reader advises about a PDF or a photo is meant for its sender. */
static char *text_of(const EtMessage *message, const EtFile *file) {
    const char *text =
        message->rows != NULL ? g_array_index(message->rows, EtMessageRow, 0).text : message->text;
    g_autofree char *name = g_ascii_strdown(file != NULL ? file->name : "", -1);
    bool is_paper = file != NULL && file->format == NULL &&
                    (file->is_picture || g_str_has_suffix(name, ".pdf"));
    return g_strndup(text, strcspn(text, is_paper ? ";" : ""));
}

static void add_photos(GString *html, const GPtrArray *messages) {
    g_string_append(html, "<p class=\"thumbnails\">");
    for (guint i = 0; i < messages->len; i++) {
        et_sent_picture(html, ((const EtMessage *)messages->pdata[i])->file);
    }
    g_string_append(html, "</p>\n");
}

/* Between two logs the manager chooses by what is in them. */
static void add_rivals(GString *html, const EtResults *results, const EtMessage *message) {
    g_autoptr(GString) links = g_string_new(NULL);
    for (guint i = 0; i < message->remedies->len; i++) {
        const EtRuling *remedy = message->remedies->pdata[i];
        const EtFile *file =
            remedy->kind == ET_RULING_USE ? et_results_file(results, remedy->subject) : NULL;
        if (file != NULL) {
            g_autofree char *title = et_file_title(results, file);
            g_autofree char *text = g_strdup_printf(_("The QSOs of %s"), title);
            et_row_link(links, file->name, NULL, text);
        }
    }
    if (links->len > 0) {
        g_string_append_printf(html, "<p class=\"more\">%s</p>\n", links->str);
    }
}

/* The messages after the first are about further photos of its mail. */
static void add_card(Cards *cards, const GPtrArray *messages) {
    GString *html = cards->html;
    const EtMessage *message = messages->pdata[0];
    const EtFile *file = file_of(cards, message);
    g_autoptr(GString) rows = g_string_new(NULL);
    g_autofree char *anchor = anchor_of(cards);
    g_autofree char *text = text_of(message, file);
    bool shows_rows = et_question_rows(rows, cards->request, file, message, anchor);
    bool is_unread = file != NULL && et_file_qso_count(file) == 0 && file->rejected->len == 0 &&
                     message->where == NULL;
    et_html_printf(html, "<div class=\"card question\" id=\"%s\"><p>", anchor);
    add_message(html, cards->request->results, file, message, text, !shows_rows);
    if (message->rows != NULL) {
        et_html_sentence(html, "strong", "count", _("The same in %u rows."), message->rows->len);
    }
    g_string_append_printf(html, "</p>\n%s", rows->str);
    if (is_unread && file->is_picture) {
        add_photos(html, messages);
    }
    if (is_unread) {
        g_string_append(html, "<p>");
        et_typing_link(html, file->name);
        et_html_printf(html, " <span class=\"muted\">%s</span></p>\n",
                       _("Or ask its sender for a file that can be read."));
    }
    add_rivals(html, cards->request->results, message);
    add_choices(cards, messages, shows_rows || is_unread ? "choices second-best" : "choices",
                shows_rows);
    g_string_append(html, "</div>\n");
    cards->number++;
}

static void add_cards(Cards *cards, const GPtrArray *messages) {
    for (guint i = 0; i < messages->len;) {
        const EtFile *first = file_of(cards, messages->pdata[i]);
        g_autoptr(GPtrArray) together = g_ptr_array_new();
        do {
            g_ptr_array_add(together, messages->pdata[i++]);
        } while (i < messages->len &&
                 et_are_photos_of_one_mail(first, file_of(cards, messages->pdata[i])));
        add_card(cards, together);
    }
}

/* Where the page opens after the last card was answered. */
static void end_cards(const Cards *cards) {
    g_autofree char *anchor = anchor_of(cards);
    et_html_printf(cards->html, "<span id=\"%s\"></span>\n", anchor);
}

/* The first `most`. Sets `count` to how many there are. */
static GPtrArray *select_messages(const GPtrArray *messages, EtSeverity severity,
                                  bool with_remedies, unsigned most, unsigned *count) {
    GPtrArray *selected = g_ptr_array_new();
    *count = 0;
    for (guint i = 0; i < messages->len; i++) {
        EtMessage *message = messages->pdata[i];
        if (message->severity == severity && (message->remedies->len > 0) == with_remedies &&
            ++*count <= most) {
            g_ptr_array_add(selected, message);
        }
    }
    return selected;
}

void et_question_cards(GString *html, const EtRequest *request, const GPtrArray *messages) {
    g_auto(Cards) cards = {html, request, .severity = ET_QUESTION};
    unsigned count = 0;
    g_autoptr(GPtrArray) shown = select_messages(messages, ET_QUESTION, true, MOST_CARDS, &count);
    add_cards(&cards, shown);
    end_cards(&cards);
    et_widget_cut_short(html, MOST_CARDS, count);
}

static void add_heading(GString *html, const EtSenderMessages *group) {
    et_html_printf(html, "<h3 class=\"sender\"><bdi>%s</bdi>",
                   group->title != NULL ? group->title : _("The session"));
    if (group->sender != NULL) {
        et_html_printf(html, " <bdi class=\"muted\">%s</bdi>", group->sender);
    }
    g_string_append(html, "</h3>\n");
}

void et_question_cards_by_sender(GString *html, const EtRequest *request, EtSeverity severity) {
    g_auto(Cards) cards = {html, request, .severity = severity};
    unsigned count = 0;
    g_autoptr(GPtrArray) shown =
        select_messages(request->results->messages, severity, true, MOST_CARDS, &count);
    g_autoptr(GPtrArray) groups = et_messages_by_sender(request->results, shown);
    for (guint g = 0; g < groups->len; g++) {
        const EtSenderMessages *group = groups->pdata[g];
        add_heading(html, group);
        add_cards(&cards, group->messages);
    }
    end_cards(&cards);
    et_widget_cut_short(html, MOST_CARDS, count);
}

void et_remarks_by_sender(GString *html, const EtRequest *request) {
    const EtResults *results = request->results;
    unsigned count = 0;
    g_autoptr(GPtrArray) shown =
        select_messages(results->messages, ET_WARNING, false, MOST_REMARKS, &count);
    if (count == 0) {
        return;
    }
    g_string_append(html, "<details>");
    et_html_sentence(
        html, "summary", NULL,
        ET_PLURAL(count, "%u remark, which holds up nothing", "%u remarks, which hold up nothing"),
        count);
    g_autoptr(GPtrArray) groups = et_messages_by_sender(results, shown);
    for (guint g = 0; g < groups->len; g++) {
        const EtSenderMessages *group = groups->pdata[g];
        add_heading(html, group);
        g_string_append(html, "<ul class=\"messages warning\">\n");
        for (guint i = 0; i < group->messages->len; i++) {
            const EtMessage *message = group->messages->pdata[i];
            g_string_append(html, "<li>");
            add_message(html, results, et_results_file(results, message->file), message,
                        message->text, true);
            g_string_append(html, "</li>\n");
        }
        g_string_append(html, "</ul>\n");
    }
    et_widget_cut_short(html, MOST_REMARKS, count);
    g_string_append(html, "</details>\n");
}
