/* Who has been answered, and who has not. */
#include "base/i18n.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "pages/post/post.h"
#include "session/post/addressees.h"

#include <string.h>

unsigned et_unanswered_count(const EtRequest *request) {
    g_autoptr(EtAddressees) addressees =
        et_addressees_gather(request->options->dir, request->results, NULL);
    return addressees != NULL ? addressees->unanswered : 0;
}

static void add_row(GString *html, const EtAddressee *addressee) {
    g_autofree char *page = et_address("reply?to=%s", addressee->key);
    g_autofree char *draft = et_address("reply.eml?to=%s", addressee->key);
    et_html_printf(html, "<tr><td class=\"file\"><a class=\"%s\" href=\"%s\">%s</a>",
                   addressee->station != NULL ? "call" : "", page, addressee->key);
    if (addressee->address == NULL) {
        et_widget_badge(html, "warning", _("no address"));
    }
    et_html_printf(html, "</td><td class=\"wide file\">%s</td><td class=\"wide\">%s · %s</td>",
                   addressee->address != NULL ? addressee->address : "",
                   addressee->gets_results ? _("Results") : _("Receipt"),
                   addressee->language == ET_ITALIAN ? "Italiano" : "English");
    et_html_printf(html, "<td><a href=\"%s\">%s</a></td><td class=\"mark-sent\">", draft,
                   _("Draft"));
    et_widget_button(html, "quiet small", "text", addressee->version,
                     addressee->answered ? _("Mark as not sent") : _("Mark as sent"));
    g_string_append(html, "</td></tr>\n");
}

static void add_table(GString *html, const EtRequest *request, const GPtrArray *all,
                      bool answered) {
    g_autoptr(GString) versions = g_string_new(NULL);
    et_widget_form(html, request, "manager/replies", "");
    et_widget_hidden(html, "answered", answered ? "no" : "yes");
    et_widget_table(html, (const char *[]){_("Entrant"), ET_WIDE, _("E-mail"), ET_WIDE, _("Reply"),
                                           "", "", NULL});
    for (guint i = 0; i < all->len; i++) {
        const EtAddressee *addressee = all->pdata[i];
        if (addressee->answered == answered) {
            add_row(html, addressee);
            g_string_append_printf(versions, "%s ", addressee->version);
        }
    }
    et_widget_table_end(html);
    g_string_append(html, "<p class=\"buttons\">");
    if (answered) {
        et_widget_link(html, "button quiet", "replies.zip?all=1",
                       _("Everybody's drafts, in a zip"));
    } else {
        et_widget_link(html, "button", "replies.zip", _("These drafts, in a zip"));
        et_widget_button(html, "quiet", "text", versions->str, _("Mark all as sent"));
    }
    g_string_append(html, "</p></form>\n");
}

EtReply *et_page_replies(const EtRequest *request) {
    g_autoptr(GError) error = NULL;
    g_autoptr(EtAddressees) addressees =
        et_addressees_gather(request->options->dir, request->results, &error);
    if (addressees == NULL) {
        return et_refuse_error(request, error);
    }
    GString *html = et_frame_open(request, _("Replies"));
    unsigned unanswered = addressees->unanswered;
    if (addressees->all->len == 0) {
        et_html_element(html, "p", "empty", _("No log has arrived yet."));
        return et_frame_close(html, ET_HTTP_OK);
    }
    et_html_element(
        html, "p", "lead",
        _("Each entrant's reply is the receipt, or, once you have published, the report and "
          "the certificate. This program sends no mail: open a draft in your mail program, "
          "send it, and mark it as sent here."));
    if (unanswered > 0) {
        et_html_sentence(html, "h2", NULL, "%s: %u", _("Not answered yet"), unanswered);
        add_table(html, request, addressees->all, false);
    } else {
        et_widget_notice(html, "good", _("Everybody has been answered."));
    }
    if (unanswered < addressees->all->len) {
        et_html_sentence(html, "h2", NULL, "%s: %u", _("Answered"),
                         addressees->all->len - unanswered);
        add_table(html, request, addressees->all, true);
    }
    return et_frame_close(html, ET_HTTP_OK);
}

/* The form names the versions that the manager saw, so a reply that has changed since stays open.
 */
EtReply *et_page_mark(const EtRequest *request) {
    const char *dir = request->options->dir;
    const char *versions = et_form_get(request->form, "text");
    g_autoptr(GError) error = NULL;
    g_autoptr(EtAddressees) addressees = et_addressees_gather(dir, request->results, &error);
    g_autoptr(GPtrArray) marked = g_ptr_array_new();
    for (guint i = 0; addressees != NULL && versions != NULL && i < addressees->all->len; i++) {
        if (strstr(versions, ((const EtAddressee *)addressees->all->pdata[i])->version) != NULL) {
            g_ptr_array_add(marked, addressees->all->pdata[i]);
        }
    }
    bool answered = g_strcmp0(et_form_get(request->form, "answered"), "yes") == 0;
    return addressees != NULL && et_addressees_mark(dir, marked, answered, &error)
               ? et_reply_redirect("replies")
               : et_refuse_error(request, error);
}
