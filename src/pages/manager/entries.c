/* The manager's view of the logs: all of them, one entry, and a file as it came. */
#include "pages/parts/entries.h"
#include "base/i18n.h"
#include "core/messages.h"
#include "pages/manager/pages.h"
#include "pages/manager/proposal.h"
#include "pages/manager/questions/cards.h"
#include "pages/manager/questions/senders.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "pages/post/post.h"
#include "session/records/unread.h"

static void add_entry_row(GString *html, const EtEntry *entry) {
    g_string_append(html, "<tr><td>");
    et_entry_link(html, entry->call, entry->band);
    et_html_printf(html, "</td><td class=\"wide\"><bdi>%s</bdi></td><td>%s",
                   entry->name != NULL ? entry->name : "",
                   entry->entered != NULL ? entry->entered->id : "");
    if (entry->status != ET_ENTRY_RANKED) {
        et_widget_badge(html, "warning", et_entry_status_name(entry->status));
    }
    if (entry->late) {
        et_widget_badge(html, "warning", _("late"));
    }
    et_html_printf(html,
                   "</td><td class=\"wide number\">%zu</td><td class=\"number\">%" G_GINT64_FORMAT
                   "</td></tr>\n",
                   entry->valid_count, entry->score);
}

static void add_file_row(GString *html, const EtRequest *request, const EtFile *file, bool counts) {
    const char *whose = et_file_whose(request->results, file);
    et_html_printf(html, "<tr><td class=\"file\"><b><bdi>%s</bdi></b> ",
                   whose != NULL ? whose : "");
    et_original_link(html, file->name);
    if (file->typed_from != NULL) {
        et_widget_badge(html, "", _("typed"));
    }
    if (file->format == NULL && file->is_picture) {
        et_widget_badge(html, "", _("picture"));
    } else if (file->format == NULL) {
        et_widget_badge(html, "bad", _("not readable"));
    } else if (!counts) {
        et_widget_badge(html, "", _("does not count"));
    }
    g_string_append(html, "</td><td class=\"wide\">");
    et_widget_arrival(html, file, false);
    et_html_printf(html,
                   "</td><td class=\"wide\">%s</td><td class=\"wide number\">%zu</td><td><div "
                   "class=\"file-actions\">",
                   file->format != NULL ? file->format : "", et_file_qso_count(file));
    bool usable = !counts && file->format != NULL;
    if (et_file_is_unsettled(file)) {
        et_typing_link(html, file->name);
    } else if (file->format == NULL || file->typed_from != NULL) {
        g_autofree char *typing =
            et_address("type?file=%s", file->typed_from != NULL ? file->typed_from : file->name);
        et_html_printf(html, "<a href=\"%s\">%s</a> ", typing, _("Type it in"));
    }
    if (file->format != NULL) {
        et_row_link(html, file->name, NULL, _("Rows"));
        g_string_append_c(html, ' ');
    }
    g_autoptr(EtRuling) ruling =
        et_ruling_new(usable ? ET_RULING_USE : ET_RULING_IGNORE, file->name, NULL, ET_BAND_NONE);
    et_proposal_link(html, request, ruling, "", usable ? _("Use…") : _("Leave out…"));
    g_string_append(html, "</div></td></tr>\n");
}

EtReply *et_page_entries(const EtRequest *request) {
    const EtResults *results = request->results;
    GString *html = et_frame_open(request, _("Logs"));
    et_proposal_outcome(html, request);
    if (results->files->len == 0) {
        et_html_element(html, "p", "empty", _("No log has arrived yet."));
        return et_frame_close(html, ET_HTTP_OK);
    }
    g_autoptr(GPtrArray) entries = et_entries_by_call(results);
    g_autoptr(GHashTable) counting = g_hash_table_new(NULL, NULL);
    et_html_element(html, "h2", NULL, _("Entries"));
    et_widget_table(html,
                    (const char *[]){_("Call"), ET_WIDE, _("Name"), _("Category entered"), ET_WIDE,
                                     ET_NUMBER, _("Valid QSOs"), ET_NUMBER, _("Score"), NULL});
    for (guint i = 0; i < entries->len; i++) {
        const EtEntry *entry = entries->pdata[i];
        add_entry_row(html, entry);
        g_hash_table_add(counting, (gpointer)entry->file);
    }
    et_widget_table_end(html);
    et_html_element(html, "h2", NULL, _("Files, as they came"));
    et_widget_table(html, (const char *[]){_("File"), ET_WIDE, _("Arrived"), ET_WIDE, _("Format"),
                                           ET_WIDE, ET_NUMBER, _("QSOs read"), "", NULL});
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        add_file_row(html, request, file, g_hash_table_contains(counting, file));
    }
    et_widget_table_end(html);
    return et_frame_close(html, ET_HTTP_OK);
}

static void add_private_details(GString *html, const EtEntry *entry) {
    g_string_append(html, "<dl class=\"facts\">\n");
    et_html_fact(html, _("Name"), et_log_get(entry->log, entry->band, ET_DETAIL_NAME));
    const char *address = et_log_get(entry->log, entry->band, ET_DETAIL_EMAIL);
    et_html_fact(html, _("E-mail"), address != NULL ? address : entry->file->sender_address);
    et_html_fact(html, _("Postal address"), et_log_get(entry->log, entry->band, ET_DETAIL_ADDRESS));
    et_html_printf(html, "<div><dt>%s</dt><dd>", _("File"));
    et_original_link(html, entry->file->name);
    if (entry->file->sender_address != NULL) {
        g_string_append(html, " · ");
        et_mail_link_to(html, entry->file);
    }
    g_string_append(html, "</dd></div>\n");
    et_html_fact(html, _("Comment"), et_log_get(entry->log, entry->band, ET_DETAIL_COMMENT));
    g_string_append(html, "</dl>\n");
}

static void add_messages(GString *html, const EtRequest *request, const EtEntry *entry) {
    const GPtrArray *all = request->results->messages;
    g_autoptr(GPtrArray) own = g_ptr_array_new();
    bool has_faulty_rows = false;
    for (guint i = 0; i < all->len; i++) {
        const EtMessage *message = all->pdata[i];
        if (!et_entry_concerns(entry, message)) {
            continue;
        }
        if (message->where != NULL && et_message_remedy(message, ET_RULING_ADD_QSO) != NULL) {
            has_faulty_rows = true;
        } else {
            g_ptr_array_add(own, all->pdata[i]);
        }
    }
    if (own->len > 0 || has_faulty_rows) {
        et_html_printf(html, "<h2 id=\"questions\">%s</h2>\n", _("Questions and remarks"));
        if (has_faulty_rows) {
            et_html_printf(html, "<p class=\"notice warning\"><a href=\"#rows\">%s</a></p>\n",
                           _("What could not be read is in red among the QSOs below."));
        }
        et_question_cards(html, request, own);
        et_widget_messages(html, own, ET_WARNING);
        et_widget_messages(html, own, ET_NOTE);
    }
}

EtReply *et_page_entry(const EtRequest *request) {
    const EtEntry *entry = et_entry_find(request->results, et_form_get(request->form, "call"),
                                         et_form_band(request->form, "band"));
    if (entry == NULL) {
        return et_reply_redirect("logs?ruled=%u", et_form_number(request->form, "ruled"));
    }
    g_autofree char *title = et_entry_title(entry);
    GString *html = et_frame_open(request, title);
    et_proposal_outcome(html, request);
    et_html_entry(html, request->results, entry, ET_FOR_ENTRANT);
    et_html_element(html, "h2", NULL, _("For the manager alone"));
    add_private_details(html, entry);
    add_messages(html, request, entry);
    et_html_element(html, "h2", NULL, _("Rule on this log"));
    et_entry_rulings(html, request, entry);
    et_mending_entry(html, request, entry);
    return et_frame_close(html, ET_HTTP_OK);
}

EtReply *et_page_original(const EtRequest *request) {
    const char *name = et_form_get(request->form, "file");
    g_autoptr(GBytes) bytes =
        name != NULL ? et_desk_original(request->options->dir, name, NULL) : NULL;
    if (bytes == NULL) {
        return et_refuse_missing(request);
    }
    /* Whatever its sender called it, no browser may take it for a page or a script. */
    EtReply *reply = et_reply_download(name, bytes);
    g_free(reply->type);
    reply->type = g_strdup("application/octet-stream");
    return reply;
}
