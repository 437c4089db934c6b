#include "pages/parts/frame.h"

#include "base/i18n.h"
#include "base/text.h"
#include "pages/parts/widgets.h"

#include <string.h>

typedef struct {
    const char *path, *text;
} Place;

static const Place VISITOR_MENU[] = {
    {"", N_("Your log")}, {"logs", N_("Logs received")}, {"results/", N_("Results")}, {NULL, NULL}};

static const Place STANDALONE_MENU[] = {{"", N_("Your log")}, {NULL, NULL}};

static const Place MANAGER_MENU[] = {{"manager/", N_("Desk")},
                                     {"manager/logs", N_("Logs")},
                                     {"manager/findings", N_("Findings")},
                                     {"manager/rulings", N_("Rulings")},
                                     {"manager/replies", N_("Replies")},
                                     {"manager/post", N_("Comments and pictures")},
                                     {"manager/publish", N_("Publishing")},
                                     {"manager/rules", N_("Rules")},
                                     {"manager/dates", N_("Dates")},
                                     {"manager/operators", N_("For the operators")},
                                     {"", N_("Public pages")},
                                     {NULL, NULL}};

static const Place HOME_MENU[] = {{"home/", N_("Your contests")},
                                  {"home/backups", N_("Backups")},
                                  {"home/guide", N_("Guide")},
                                  {NULL, NULL}};

static const Place NO_MENU[] = {{NULL, NULL}};

static bool is_in_home(const EtRequest *request) {
    return request->options->home != NULL && request->options->dir == NULL;
}

static const Place *menu_of(const EtRequest *request) {
    if (request->options->standalone) {
        return STANDALONE_MENU;
    }
    bool quits = request->route != NULL && (request->route->flags & ET_ROUTE_QUITS) != 0;
    if (quits || (request->options->home != NULL && request->token == NULL)) {
        return NO_MENU;
    }
    if (request->token == NULL) {
        return VISITOR_MENU;
    }
    return is_in_home(request) ? HOME_MENU : MANAGER_MENU;
}

/* Named in that language, so never translated. */
static EtHtmlLink other_language(const EtRequest *request, GPtrArray *owned) {
    bool italian = request->language == ET_ITALIAN;
    char *href = g_strdup_printf("?%slang=%s", request->query->str, italian ? "en" : "it");
    g_ptr_array_add(owned, href);
    return (EtHtmlLink){href, italian ? "English" : "Italiano", false};
}

GString *et_frame_open(const EtRequest *request, const char *title) {
    g_autoptr(GPtrArray) owned = g_ptr_array_new_with_free_func(g_free);
    EtHtmlLink nav[G_N_ELEMENTS(MANAGER_MENU) + 2] = {0};
    size_t count = 0;
    if (request->options->home != NULL && menu_of(request) == MANAGER_MENU) {
        g_ptr_array_add(owned, g_strconcat(request->top, HOME_MENU->path, NULL));
        nav[count++] = (EtHtmlLink){owned->pdata[0], _("← All contests"), false};
    }
    for (const Place *place = menu_of(request); place->path != NULL; place++) {
        char *href = g_strconcat(request->root, place->path, NULL);
        g_ptr_array_add(owned, href);
        bool current = request->path[0] == '/' && strcmp(request->path + 1, place->path) == 0;
        /* No page of the app is public. */
        bool checker = request->options->home != NULL && *place->path == '\0';
        nav[count++] = (EtHtmlLink){href, checker ? _("Check a log") : _(place->text), current};
    }
    if (request->token == NULL && request->options->other_dir != NULL) {
        g_ptr_array_add(owned, g_strconcat(request->root, "trophy/", NULL));
        nav[count++] = (EtHtmlLink){owned->pdata[owned->len - 1], _("Trophy"), false};
    }
    /* The answer to a form cannot be asked for again. */
    if (!request->posted) {
        nav[count] = other_language(request, owned);
    }
    const EtContest *contest = request->contest;
    g_autofree char *kicker = contest != NULL ? et_contest_title(contest) : g_strdup("emetrophy");
    g_autofree char *subtitle = contest != NULL ? et_contest_subtitle(contest) : NULL;
    g_autofree char *style = g_strconcat(request->root, "web.css", NULL);
    g_autofree char *script = g_strconcat(request->root, "web.js", NULL);
    GString *html = g_string_new(NULL);
    et_html_open(html, &(EtHtmlPage){.title = title,
                                     .kicker = kicker,
                                     .subtitle = subtitle,
                                     .root = request->root,
                                     .style = style,
                                     .script = script,
                                     .nav = nav});
    return html;
}

EtReply *et_frame_close(GString *html, unsigned status) {
    et_html_close(html);
    return et_reply_html(status, html);
}

GBytes *et_frame_published(const EtRequest *request, GBytes *page, const char *note) {
    g_autoptr(GPtrArray) owned = g_ptr_array_new_with_free_func(g_free);
    EtHtmlLink language = other_language(request, owned);
    bool manager = request->token != NULL;
    bool from_home = request->options->home != NULL && strstr(request->path, "/trophy/") != NULL;
    Place back = manager ? (Place){"manager/publish", N_("Publishing")} : VISITOR_MENU[0];
    back = from_home ? HOME_MENU[0] : back;
    g_autoptr(GString) bar = g_string_new(NULL);
    et_html_printf(bar,
                   "<link rel=\"stylesheet\" href=\"%sbar.css\">\n</head>\n<body>\n"
                   "<nav class=\"server-bar\"><a href=\"%s%s\">← %s</a>",
                   request->root, from_home ? request->top : request->root, back.path,
                   _(back.text));
    et_html_element(bar, "strong", NULL, note);
    et_html_printf(bar, "<a href=\"%s\">%s</a></nav>\n", language.href, language.text);
    GString *html = g_string_new_len(g_bytes_get_data(page, NULL), (gssize)g_bytes_get_size(page));
    g_string_replace(html, "</head>\n<body>\n", bar->str, 1);
    return g_string_free_to_bytes(html);
}

static const char *refusal_title(unsigned status) {
    switch (status) {
    case ET_HTTP_NOT_FOUND:
    case ET_HTTP_GONE:
        return _("Not here");
    case ET_HTTP_CONTENT_TOO_LARGE:
        return _("Too large");
    case ET_HTTP_TOO_MANY_REQUESTS:
    case ET_HTTP_SERVICE_UNAVAILABLE:
        return _("Please wait");
    default:
        return _("That did not work");
    }
}

EtReply *et_refuse(const EtRequest *request, unsigned status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *reason = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    GString *html = et_frame_open(request, refusal_title(status));
    et_widget_notice(html, "bad", reason);
    et_html_printf(html, "<p><a class=\"button quiet\" href=\"%s%s\">%s</a></p>\n", request->root,
                   menu_of(request) == MANAGER_MENU ? "manager/" : "", _("Back to the first page"));
    return et_frame_close(html, status);
}

EtReply *et_refuse_missing(const EtRequest *request) {
    return et_refuse(request, ET_HTTP_NOT_FOUND, _("There is no such page."));
}

EtReply *et_refuse_form(const EtRequest *request) {
    return et_refuse(request, ET_HTTP_BAD_REQUEST,
                     _("The form did not arrive whole, or has a field of more than %d bytes. "
                       "Nothing was done."),
                     ET_MAX_FIELD_BYTES);
}

EtReply *et_refuse_error(const EtRequest *request, const GError *error) {
    g_autofree char *message = et_text_tidy(error->message);
    if (request->token != NULL || request->options->standalone) {
        return et_refuse(request, ET_HTTP_INTERNAL_SERVER_ERROR, "%s", message);
    }
    EtReply *reply =
        et_refuse(request, ET_HTTP_INTERNAL_SERVER_ERROR,
                  _("The server could not do this. Try again later, or tell the contest "
                    "manager: a log is in only when you have its receipt."));
    reply->complaint = g_steal_pointer(&message);
    return reply;
}
