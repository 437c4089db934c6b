/* Each mail's words and pictures, and the ticks that put them on a station's page. */
#include "session/post/gallery.h"

#include "base/i18n.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "pages/post/post.h"
#include "privacy/addresses.h"
#include "session/post/contributions.h"
#include "unpack/names.h"

#include <string.h>

typedef struct {
    const EtRequest *request;
    const GPtrArray *exhibits;
    const char *refusal; /* of the form that was posted, which is shown as it was filled in */
} Gallery;

/* What is ticked of a source: its words if `picture` is NULL. */
static const EtExhibit *find_ticked(const GPtrArray *exhibits, const char *source,
                                    const char *picture) {
    for (guint i = 0; i < exhibits->len; i++) {
        const EtExhibit *exhibit = exhibits->pdata[i];
        if (strcmp(exhibit->source, source) == 0 && g_strcmp0(exhibit->original, picture) == 0) {
            return exhibit;
        }
    }
    return NULL;
}

static const EtExhibit *first_ticked(const GPtrArray *exhibits, const char *source) {
    for (guint i = 0; i < exhibits->len; i++) {
        if (strcmp(((const EtExhibit *)exhibits->pdata[i])->source, source) == 0) {
            return exhibits->pdata[i];
        }
    }
    return NULL;
}

static bool is_source(const EtForm *form, const char *key, const EtContribution *item) {
    return g_strcmp0(et_form_get(form, key), item->id) == 0;
}

static void add_words(GString *html, const Gallery *gallery, const EtContribution *item,
                      const EtForm *posted) {
    enum { ROWS = 5 };
    const EtExhibit *ticked = find_ticked(gallery->exhibits, item->id, NULL);
    const char *address = item->entry != NULL
                              ? et_log_get(item->entry->log, item->entry->band, ET_DETAIL_ADDRESS)
                              : NULL;
    g_autofree char *offered =
        ticked != NULL ? g_strdup(ticked->words) : et_public_words(item->words, address);
    bool chosen = posted != NULL ? et_form_get(posted, "words") != NULL : ticked != NULL;
    g_string_append(html, "<div class=\"words\">");
    et_html_element(html, "pre", "receipt", item->words);
    g_string_append(html, "<div>");
    et_post_checkbox(html, "words", "yes", chosen, _("Publish these words"));
    et_post_text_area(html, _("As they will appear"),
                      _("Read them first, and take out what is private."),
                      posted != NULL ? et_form_get(posted, "text") : offered, ROWS);
    g_string_append(html, "</div></div>\n");
}

static void add_photo(GString *html, const Gallery *gallery, const EtContribution *item,
                      guint index, const EtForm *posted) {
    const EtPhoto *photo = &g_array_index(item->photos, EtPhoto, index);
    g_autofree char *typing = et_address("type?file=%s", photo->name);
    g_autofree char *original = et_address("original?file=%s", photo->name);
    g_autofree char *key = g_strdup_printf("picture-%u", index);
    g_string_append(html, "<li>");
    if (photo->viewable) {
        et_sent_picture(html, photo->name);
    }
    if (photo->publishable) {
        bool chosen = posted != NULL
                          ? et_form_get(posted, key) != NULL
                          : find_ticked(gallery->exhibits, item->id, photo->name) != NULL;
        et_post_checkbox(html, key, photo->name, chosen, _("Publish this picture"));
    } else {
        et_html_element(html, "p", "aside",
                        _("It cannot be cleared of its location data. To publish it, save it as "
                          "JPEG or PNG and add that."));
    }
    et_html_printf(
        html,
        "<p class=\"place\"><a href=\"%s\"><bdi>%s</bdi></a> · <a href=\"%s\">%s</a></p></li>\n",
        original, et_name_base(photo->name), typing, _("A log? Type it in"));
}

static void add_heading(GString *html, const EtContribution *item, const char *call) {
    et_html_printf(html, "<h3 id=\"m%s\"><bdi>%s</bdi></h3>\n<p class=\"place\">", item->id,
                   call != NULL           ? call
                   : item->sender != NULL ? item->sender
                                          : et_name_base(item->name));
    EtTimeText day = et_time_text(et_time_from_stamp(item->arrived), ET_TIME_DATE);
    const char *const facts[] = {call != NULL ? item->sender : NULL,
                                 item->arrived != 0 ? day.text : NULL,
                                 item->sender != NULL ? item->subject : et_name_base(item->name)};
    for (size_t i = 0, shown = 0; i < G_N_ELEMENTS(facts); i++) {
        if (facts[i] != NULL) {
            et_html_printf(html, "%s<bdi>%s</bdi>", shown++ > 0 ? " · " : "", facts[i]);
        }
    }
    g_string_append(html, "</p>\n");
}

static void add_contribution(GString *html, const Gallery *gallery, const EtContribution *item) {
    const EtRequest *request = gallery->request;
    const EtForm *posted =
        gallery->refusal != NULL && is_source(request->form, "source", item) ? request->form : NULL;
    const EtExhibit *ticked = first_ticked(gallery->exhibits, item->id);
    const char *call = ticked != NULL        ? ticked->call
                       : item->entry != NULL ? item->entry->call
                                             : NULL;
    g_autofree char *action = g_strconcat("manager/post#m", item->id, NULL);
    et_widget_form(html, request, action, "card contribution");
    add_heading(html, item, call);
    if (posted != NULL) {
        et_widget_notice(html, "bad", gallery->refusal);
    } else if (is_source(request->form, "saved", item)) {
        et_widget_notice(html, "good",
                         ticked != NULL ? _("Saved. What is ticked is on the station's page.")
                                        : _("Saved. Nothing of this is published."));
    }
    et_widget_hidden(html, "source", item->id);
    et_widget_hidden(html, "from", et_form_get(request->form, "from"));
    if (item->words != NULL) {
        add_words(html, gallery, item, posted);
    }
    g_string_append(html, "<ul class=\"photos\">\n");
    for (guint i = 0; i < item->photos->len; i++) {
        add_photo(html, gallery, item, i, posted);
    }
    g_string_append(html, "</ul>\n<div class=\"decide\">\n");
    et_widget_input(html,
                    &(EtFormField){.name = "call",
                                   .label = _("For the page of"),
                                   .value = posted != NULL ? et_form_get(posted, "call") : call,
                                   .example = "IK1ZZA"});
    et_html_printf(html, "<button class=\"button\">%s</button></div>\n</form>\n",
                   _("Save the ticks"));
}

/* Even when the mail that they came from has left the folder. */
static void add_shown(GString *html, const EtRequest *request, const GPtrArray *exhibits) {
    if (exhibits->len == 0) {
        return;
    }
    et_html_element(html, "h2", NULL, _("On the stations' pages"));
    for (guint i = 0; i < exhibits->len; i++) {
        const EtExhibit *exhibit = exhibits->pdata[i];
        if (first_ticked(exhibits, exhibit->source) != exhibit) {
            continue;
        }
        g_autofree char *stem = et_station_stem(exhibit->call);
        et_widget_form(html, request, "manager/post", "finding");
        et_widget_hidden(html, "source", exhibit->source);
        et_html_printf(html, "<p><a class=\"call\" href=\"results/stations/%s.html\">%s</a>", stem,
                       exhibit->call);
        for (guint j = i; j < exhibits->len; j++) {
            const EtExhibit *each = exhibits->pdata[j];
            if (strcmp(each->source, exhibit->source) == 0) {
                et_html_printf(html, " · <bdi>%s</bdi>",
                               each->original != NULL ? et_name_base(each->original)
                                                      : _("Comment"));
            }
        }
        g_string_append(html, "</p>");
        et_widget_form_end(html, "quiet small", _("Take off the site"));
    }
}

static EtReply *show(const EtRequest *request, const char *refusal) {
    const char *dir = request->options->dir;
    unsigned next = et_form_number(request->form, "from");
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) exhibits = et_gallery_load(dir, &error);
    g_autoptr(GPtrArray) items =
        exhibits != NULL ? et_contributions_gather(dir, request->results, &next, &error) : NULL;
    if (items == NULL) {
        return et_refuse_error(request, error);
    }
    GString *html = et_frame_open(request, _("Comments and pictures"));
    et_html_element(
        html, "p", "lead",
        _("Tick what may appear on the station's page of the results site. Nothing else is "
          "published, and a picture first loses its location data."));
    add_shown(html, request, exhibits);
    et_html_element(html, "h2", NULL, _("What was sent"));
    for (guint i = 0; i < items->len; i++) {
        add_contribution(html, &(Gallery){request, exhibits, refusal}, items->pdata[i]);
    }
    if (items->len == 0) {
        et_html_element(html, "p", "empty",
                        et_form_number(request->form, "from") > 0
                            ? _("There are no more.")
                            : _("No comment or picture has arrived yet."));
    }
    if (next > 0) {
        et_html_printf(html, "<p><a class=\"button quiet\" href=\"post?from=%u\">%s</a></p>\n",
                       next, _("Show the next ones"));
    }
    return et_frame_close(html, refusal != NULL ? ET_HTTP_UNPROCESSABLE_CONTENT : ET_HTTP_OK);
}

EtReply *et_page_contributions(const EtRequest *request) { return show(request, NULL); }

static const char *entrant_called(const EtResults *results, const char *typed) {
    char call[ET_CALL_SIZE];
    char station[ET_CALL_SIZE];
    if (typed == NULL || !et_call_parse(typed, call)) {
        return NULL;
    }
    et_countries_station(results->contest->countries, call, station);
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (strcmp(entry->station, station) == 0) {
            return entry->call;
        }
    }
    return NULL;
}

EtReply *et_page_tick(const EtRequest *request) {
    const EtForm *form = request->form;
    const char *text = et_form_get(form, "words") != NULL ? et_form_get(form, "text") : NULL;
    g_autofree char *words = text != NULL ? et_without_mail_addresses(text) : NULL;
    g_autoptr(GPtrArray) pictures = et_post_ticked(form, "picture");
    EtTicks ticks = {et_form_get(form, "source"),
                     entrant_called(request->results, et_form_get(form, "call")), words,
                     (const char *const *)pictures->pdata};
    if (ticks.source == NULL) {
        return et_refuse_missing(request);
    }
    if (ticks.call == NULL && (words != NULL || ticks.pictures[0] != NULL)) {
        return show(request,
                    _("Not saved: give the call of a station that has an entry in this session."));
    }
    g_autoptr(GError) error = NULL;
    if (!et_gallery_tick(request->options->dir, &ticks, &error)) {
        return show(request, error->message);
    }
    g_autofree char *id = g_uri_escape_string(ticks.source, NULL, FALSE);
    return et_reply_redirect("post?from=%u&saved=%s#m%s", et_form_number(form, "from"), id, id);
}
