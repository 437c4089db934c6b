/* A mail, a PDF or a picture as it was sent, and the parts that the pages which show them share. */
#include "session/post/sent.h"

#include "base/i18n.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "pages/post/post.h"
#include "unpack/names.h"
#include "unpack/pictures.h"

/* The file that the address names, or NULL. */
static EtSent *find_sent(const EtRequest *request) {
    const char *name = et_form_get(request->form, "file");
    g_autoptr(EtArrivals) arrivals = et_arrivals_load(request->options->dir, NULL);
    return arrivals != NULL && name != NULL ? et_sent_find(arrivals, name, NULL) : NULL;
}

/* Its content alone gives it a type, and none that could run a script as one of our pages. */
EtReply *et_page_sent(const EtRequest *request) {
    g_autoptr(EtSent) sent = find_sent(request);
    const char *type = sent != NULL && sent->bytes != NULL ? et_viewable_type(sent->bytes) : NULL;
    return type != NULL ? et_reply_shown(type, sent->bytes) : et_refuse_missing(request);
}

void et_mail_link_to(GString *html, const EtFile *file) {
    g_autofree char *address =
        et_address("mail?file=%s", file->typed_from != NULL ? file->typed_from : file->name);
    et_html_printf(html, "<a href=\"%s\">%s</a>", address, _("Read the mail"));
}

void et_sent_picture(GString *html, const char *file) {
    g_autofree char *address = et_address("sent?file=%s", file);
    et_html_printf(
        html, "<a href=\"%s\" target=\"_blank\"><img src=\"%s\" alt=\"%s\" loading=\"lazy\"></a>\n",
        address, address, et_name_base(file));
}

void et_post_letter(GString *html, const EtLetter *letter) {
    g_string_append(html, "<dl class=\"facts\">\n");
    et_html_fact(html, _("Name"), letter->envelope.sender_name);
    et_html_fact(html, _("E-mail"), letter->envelope.sender_address);
    et_html_fact(html, _("Subject"), letter->envelope.subject);
    g_string_append(html, "</dl>\n");
    et_html_element(html, "pre", "receipt", letter->words);
}

EtReply *et_page_letter(const EtRequest *request) {
    g_autoptr(EtSent) sent = find_sent(request);
    if (sent == NULL || sent->letter == NULL) {
        return et_refuse_missing(request);
    }
    GString *html = et_frame_open(request, _("The mail that it came with"));
    et_post_letter(html, sent->letter);
    g_string_append(html, "<p class=\"buttons\">");
    et_widget_link(html, "button", "./#questions", _("Back to the desk"));
    et_widget_link(html, "button quiet", "post", _("Comments and pictures"));
    g_string_append(html, "</p>\n");
    return et_frame_close(html, ET_HTTP_OK);
}

void et_post_text_area(GString *html, const char *label, const char *hint, const char *text,
                       int rows) {
    et_html_printf(html,
                   "<label class=\"field\"><span>%s</span><textarea name=\"text\" rows=\"%d\" "
                   "spellcheck=\"false\">\n%s</textarea><small>%s</small></label>\n",
                   label, rows, text != NULL ? text : "", hint);
}

void et_post_checkbox(GString *html, const char *name, const char *value, bool ticked,
                      const char *label) {
    et_html_printf(html,
                   "<label class=\"tick\"><input type=\"checkbox\" name=\"%s\" value=\"%s\"%s> "
                   "<span>%s</span></label>\n",
                   name, value, ticked ? " checked" : "", label);
}

GPtrArray *et_post_ticked(const EtForm *form, const char *name) {
    GPtrArray *values = g_ptr_array_new();
    for (int i = 0; i < ET_MAX_FIELDS; i++) {
        g_autofree char *key = g_strdup_printf("%s-%d", name, i);
        if (et_form_get(form, key) != NULL) {
            g_ptr_array_add(values, (gpointer)et_form_get(form, key));
        }
    }
    g_ptr_array_add(values, NULL);
    return values;
}
