/* The manager's last step: preview, download, and show the results to everyone. */
#include "base/i18n.h"
#include "core/messages.h"
#include "pages/home/parts.h"
#include "pages/manager/pages.h"
#include "pages/parts/frame.h"
#include "pages/parts/widgets.h"
#include "session/publish/letterhead.h"

static EtWebsite website_of(const EtRequest *request) {
    const EtWebOptions *options = request->options;
    return (EtWebsite){options->home, options->dir, options->other_dir, false, options->choice.cty};
}

static void add_questions(GString *html, const EtRequest *request) {
    unsigned questions = et_messages_count(request->results->messages, ET_QUESTION);
    if (questions > 0) {
        g_string_append(html, "<p class=\"notice warning\">");
        et_html_sentence(html, "span", NULL,
                         ET_PLURAL(questions,
                                   "%u question is open, so the results say \"provisional\".",
                                   "%u questions are open, so the results say \"provisional\"."),
                         questions);
        et_html_printf(html, " <a href=\"./#questions\">%s</a></p>\n", _("Open questions"));
    }
}

/* On a club's server, publishing shows the results to its visitors. */
static void add_switch(GString *html, const EtRequest *request, bool published) {
    et_html_element(html, "h2", NULL,
                    published ? _("The results are public") : _("The results are hidden"));
    et_html_element(html, "p", NULL,
                    published ? _("Everyone can see them, and your later rulings show at once. "
                                  "Only you can add logs now.")
                              : _("Only you can see them. Once you publish, everyone can, and "
                                  "operators can no longer submit logs here."));
    add_questions(html, request);
    g_string_append(html, "<p class=\"buttons\">");
    et_widget_link(html, "button quiet", published ? "../results/" : "results/",
                   published ? _("See the results") : _("Preview the results"));
    et_widget_button(html, published ? "quiet" : "", "published", published ? "no" : "yes",
                     published ? _("Hide the results again") : _("Publish the results"));
}

/* Nobody else reaches the app, so there it writes the files for a web site. */
static void add_website(GString *html, const EtRequest *request, bool published) {
    EtWebsite website = website_of(request);
    EtWebsiteState state = published ? et_website_state(&website) : ET_WEBSITE_UNWRITTEN;
    et_html_element(html, "h2", NULL,
                    published ? _("The results are published")
                              : _("The results are not published"));
    if (state == ET_WEBSITE_UNWRITTEN) {
        et_html_element(html, "p", NULL,
                        _("Publishing writes the results, certificates and reports into a folder, "
                          "in the language of this page. You then put them on the web site."));
    } else {
        et_website_place(html, &website);
    }
    if (state == ET_WEBSITE_OUTDATED) {
        et_widget_notice(html, "warning",
                         _("Something has changed since those files were written. Publish again."));
    }
    add_questions(html, request);
    g_string_append(html, "<p class=\"buttons\">");
    et_widget_link(html, "button quiet", "results/",
                   published ? _("See the results") : _("Preview the results"));
    et_widget_button(html, state == ET_WEBSITE_CURRENT ? "quiet" : "", "published", "yes",
                     published ? _("Publish again") : _("Publish the results"));
    if (published) {
        et_widget_button(html, "quiet", "published", "no", _("Mark as not published"));
    }
}

typedef struct {
    const char *path, *title, *text;
} Download;

static const Download SESSION_FILES[] = {
    {"results/public.zip", N_("Everything public"),
     N_("A zip of the results site, workbook, PDF and certificates, for any web host.")},
    {"results/results.pdf", N_("Tables as PDF"), N_("For the magazine.")},
    {"results/results.xlsx", N_("Results workbook"), N_("For Excel, ready to print.")},
    {"results/private.zip", N_("Entrants' reports"),
     N_("Private: a zip with a report to send to each station.")},
    {"results/private/findings.xlsx", N_("Workbook of findings"), N_("Private: for you alone.")},
    {"backup.zip", N_("Backup"), N_("Private: this session's whole folder, as a zip.")},
    {NULL, NULL, NULL}};

static const Download TROPHY_FILES[] = {
    {"trophy/", N_("Preview the Trophy"), N_("Everyone sees it once both sessions are published.")},
    {"trophy/public.zip", N_("Everything public"),
     N_("A zip of the results site, workbook, PDF and certificates, for any web host.")},
    {NULL, NULL, NULL}};

static void add_downloads(GString *html, const Download *downloads) {
    g_string_append(html, "<div class=\"downloads\">\n");
    for (const Download *each = downloads; each->path != NULL; each++) {
        et_html_printf(html, "<a class=\"tile\" href=\"%s\"><b>%s</b> %s</a>\n", each->path,
                       _(each->title), _(each->text));
    }
    g_string_append(html, "</div>\n");
}

static void add_letterhead(GString *html, const EtRequest *request, const char *fault) {
    g_auto(EtKeptLetterhead) kept = et_letterhead_kept(
        request->options->dir, et_session_kept_alike(request), &request->options->letterhead);
    et_html_printf(html, "<h2 id=\"certificates\">%s</h2>\n", _("Certificates"));
    et_widget_file_form(html, request, "manager/letterhead", "card");
    if (et_session_kept_alike(request) != NULL) {
        et_html_element(html, "p", "muted", _("These hold for both sessions and the Trophy."));
    }
    if (et_form_sent(request->form, "saved") != NULL) {
        et_widget_notice(html, "good", _("Saved. Each station's page links to its certificate."));
    }
    g_string_append(html, "<div class=\"fields\">\n");
    et_widget_input(html,
                    &(EtFormField){.name = "signer",
                                   .label = _("Signed by"),
                                   .value = fault != NULL ? et_form_get(request->form, "signer")
                                                          : kept.signer});
    et_widget_input(html,
                    &(EtFormField){.name = "logo",
                                   .label = _("Logo, as a PNG or JPEG picture"),
                                   .hint = kept.logo != NULL ? _("There is a logo now.") : NULL,
                                   .fault = fault,
                                   .focused = fault != NULL,
                                   .type = "file"});
    et_html_printf(html,
                   "</div>\n<p class=\"buttons\"><button class=\"button quiet\">%s</button>\n",
                   _("Save"));
    if (kept.logo != NULL && g_strcmp0(kept.logo, request->options->letterhead.logo) != 0) {
        et_widget_button(html, "quiet", "remove", "logo", _("Remove the logo"));
    }
    g_string_append(html, "</p></form>\n");
}

/* `fault` is why a logo was refused, or NULL. */
static EtReply *show(const EtRequest *request, const char *fault) {
    GString *html = et_frame_open(request, _("Publishing"));
    bool in_app = request->options->home != NULL;
    bool published = et_desk_is_published(request->options->dir);
    et_widget_form(html, request, "manager/publish", published ? "card switch on" : "card switch");
    (in_app ? add_website : add_switch)(html, request, published);
    g_string_append(html, "</p>\n</form>\n");
    const Download steps[] = {
        {"post", N_("Comments and pictures"), N_("Tick those for the stations' pages.")},
        {published ? "replies" : NULL, N_("Answer the entrants"),
         N_("Each gets its report and certificate.")},
        {NULL, NULL, NULL}};
    add_downloads(html, steps);
    et_html_element(html, "h2", NULL, _("Downloads"));
    et_html_element(html, "p", "muted", _("They come in the language of this page."));
    add_downloads(html, SESSION_FILES);
    if (request->contest->rules->has_trophy) {
        et_html_element(html, "h2", NULL, _("The year's Trophy"));
        if (in_app) {
            et_html_printf(html, "<p>%s <a href=\"%shome/\">%s</a></p>\n",
                           _("It is previewed and published from the list:"), request->top,
                           _("Your contests"));
        } else if (request->options->other_dir != NULL) {
            add_downloads(html, TROPHY_FILES);
        } else {
            et_html_element(html, "p", NULL,
                            _("The Trophy needs both sessions. Start the server with --trophy and "
                              "the folder of the other session, and it appears here."));
        }
    }
    add_letterhead(html, request, fault);
    return et_frame_close(html, fault != NULL ? ET_HTTP_UNPROCESSABLE_CONTENT : ET_HTTP_OK);
}

EtReply *et_page_publishing(const EtRequest *request) { return show(request, NULL); }

EtReply *et_page_publish(const EtRequest *request) {
    bool published = g_strcmp0(et_form_get(request->form, "published"), "yes") == 0;
    g_autoptr(GError) error = NULL;
    EtWebsite website = website_of(request);
    return (!published || website.home == NULL || et_website_write(&website, &error)) &&
                   et_desk_set_published(request->options->dir, published, &error)
               ? et_reply_redirect("publish")
               : et_refuse_error(request, error);
}

static bool keep_letterhead(const EtRequest *request, GError **error) {
    const char *dir = request->options->dir;
    const char *other_dir = et_session_kept_alike(request);
    const EtForm *form = request->form;
    const EtUpload *logo = form->files->len > 0 ? form->files->pdata[0] : NULL;
    bool removes = et_form_get(form, "remove") != NULL;
    /* The page showed the other session's where this one has none. */
    return (other_dir == NULL || et_letterhead_copy(dir, other_dir, dir, error)) &&
           ((!removes && logo == NULL) ||
            et_letterhead_keep_logo(dir, removes ? NULL : logo->bytes, error)) &&
           et_letterhead_keep_signer(dir, et_form_get(form, "signer"), error) &&
           (other_dir == NULL || et_letterhead_copy(dir, NULL, other_dir, error));
}

EtReply *et_page_letterhead(const EtRequest *request) {
    g_autoptr(GError) error = NULL;
    return keep_letterhead(request, &error) ? et_reply_redirect("publish?saved=1#certificates")
                                            : show(request, error->message);
}
