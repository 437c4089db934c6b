/* A PDF or a picture as it was sent, and the parts that the pages which show them share. */
#include "session/post/sent.h"

#include "pages/parts/frame.h"
#include "pages/post/post.h"
#include "unpack/pictures.h"

/* Its content alone gives it a type, and none that could run a script as one of our pages. */
EtReply *et_page_sent(const EtRequest *request) {
    const char *name = et_form_get(request->form, "file");
    g_autoptr(EtArrivals) arrivals = et_arrivals_load(request->options->dir, NULL);
    g_autoptr(EtSent) sent =
        arrivals != NULL && name != NULL ? et_sent_find(arrivals, name, NULL) : NULL;
    const char *type = sent != NULL && sent->bytes != NULL ? et_viewable_type(sent->bytes) : NULL;
    return type != NULL ? et_reply_shown(type, sent->bytes) : et_refuse_missing(request);
}

char *et_post_address(const char *page, const char *key, const char *value) {
    g_autofree char *escaped = g_uri_escape_string(value, NULL, FALSE);
    return g_strdup_printf("%s?%s=%s", page, key, escaped);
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
