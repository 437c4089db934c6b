/* The home's first page: every year, and where it stands. */
#include "base/i18n.h"
#include "pages/home/pages.h"
#include "pages/home/parts.h"
#include "pages/parts/frame.h"
#include "session/home/incoming.h"
#include "session/home/standing.h"
#include "session/home/years.h"
#include "session/logs/choose.h"
#include "unpack/names.h"
#include "write/wording.h"

static void add_session_link(GString *html, const EtRequest *request, const EtHomeSession *session,
                             const char *page, const char *classes, const char *text) {
    g_autofree char *address = et_session_address(request, session->name, page);
    et_widget_link(html, classes, address, text);
}

static void add_year_link(GString *html, const EtYear *year, const char *page, const char *classes,
                          const char *text) {
    g_autofree char *address = et_address("%s?year=%s", page, year->sessions[0]->name);
    et_widget_link(html, classes, address, text);
}

static void add_published_badge(GString *html, EtWebsiteState state) {
    if (state == ET_WEBSITE_OUTDATED) {
        et_widget_badge(html, "warning", _("changed since it was published"));
    } else {
        et_widget_badge(html, "good", _("published"));
    }
}

static void add_figures(GString *html, const EtRequest *request, const EtHomeSession *session,
                        const EtSessionStanding *standing) {
    if (standing->files == 0) {
        et_html_element(html, "span", NULL, _("No log has arrived yet."));
    } else {
        et_html_sentence(html, "span", NULL, ET_PLURAL(standing->files, "%u log", "%u logs"),
                         standing->files);
        g_autofree char *questions =
            g_strdup_printf(ET_PLURAL(standing->questions, "%u open question", "%u open questions"),
                            standing->questions);
        et_widget_badge(html, standing->questions > 0 ? "warning" : "",
                        standing->questions > 0 ? questions : _("no open question"));
    }
    if (et_desk_is_published(session->dir)) {
        add_published_badge(html, et_website_state(&(EtWebsite){request->options->home,
                                                                session->dir, NULL, false, NULL}));
    } else if (standing->files > 0) {
        et_widget_badge(html, "", _("not published"));
    }
}

static EtSessionStanding add_session(GString *html, const EtRequest *request,
                                     const EtHomeSession *session) {
    EtSessionStanding standing = et_session_standing(request->options->home, session->dir);
    g_autofree char *folder = et_name_shown(session->name);
    g_autofree char *title = session->title != NULL
                                 ? et_contest_subtitle(&(EtContest){.name = session->title})
                                 : g_strdup(folder);
    g_autofree char *days = session->period.end != 0 ? et_wording_days(session->period) : NULL;
    g_string_append(html, "<div class=\"part\"><h3>");
    add_session_link(html, request, session, "manager/", "", title);
    g_string_append(html, "</h3>\n");
    et_html_element(html, "p", "muted", days);
    g_string_append(html, "<p class=\"standing\">");
    if (standing.scored) {
        add_figures(html, request, session, &standing);
    } else if (session->started) {
        et_widget_badge(html, "bad", _("it needs mending: open it"));
    } else {
        et_widget_badge(html, "warning", _("it needs its dates: open it"));
    }
    g_string_append(html, "</p>\n<p class=\"buttons\">");
    add_session_link(html, request, session, "manager/", "button small", _("Open"));
    et_html_printf(html, "</p><p class=\"aside\">%s <bdi>%s</bdi></p></div>\n", _("Folder:"),
                   folder);
    return standing;
}

static void add_missing_session(GString *html, const EtYear *year) {
    et_html_printf(html, "<div class=\"part\"><h3>%s</h3><p class=\"muted\">%s</p>\n", _("Trophy"),
                   _("It needs both sessions."));
    g_string_append(html, "<p class=\"buttons\">");
    add_year_link(html, year, "other-session", "button small quiet", _("Start the other session"));
    g_string_append(html, "</p></div>\n");
}

static void add_trophy(GString *html, const EtRequest *request, const EtYear *year,
                       const EtSessionStanding standings[2]) {
    const EtHomeSession *first = year->sessions[0];
    EtWebsite website = {request->options->home, first->dir, year->sessions[1]->dir, true, NULL};
    et_html_printf(html, "<div class=\"part trophy\"><h3>%s</h3>\n", _("Trophy"));
    if (standings[0].entries == 0 || standings[1].entries == 0) {
        et_html_printf(html, "<p class=\"muted\">%s</p></div>\n",
                       _("It appears when both sessions have logs."));
        return;
    }
    EtWebsiteState state = et_website_state(&website);
    et_html_printf(html, "<p class=\"muted\">%s</p>\n<p class=\"standing\">",
                   _("The two sessions added up"));
    if (standings[0].questions + standings[1].questions > 0) {
        et_widget_badge(html, "warning", _("provisional: questions are open"));
    }
    if (state != ET_WEBSITE_UNWRITTEN) {
        add_published_badge(html, state);
    } else {
        et_widget_badge(html, "", _("not published"));
    }
    g_string_append(html, "</p>\n");
    et_widget_form(html, request, "home/trophy", "buttons");
    et_widget_hidden(html, "year", first->key);
    add_session_link(html, request, first, "manager/trophy/", "button small quiet", _("Preview"));
    add_session_link(html, request, first, "manager/trophy/public.zip", "button small quiet",
                     _("Download"));
    et_widget_form_end(html, state == ET_WEBSITE_CURRENT ? "small quiet" : "small",
                       state == ET_WEBSITE_UNWRITTEN ? _("Publish the Trophy")
                                                     : _("Publish the Trophy again"));
    if (state != ET_WEBSITE_UNWRITTEN) {
        et_website_place(html, &website);
    }
    g_string_append(html, "</div>\n");
}

static void add_year(GString *html, const EtRequest *request, const EtYear *year) {
    const EtHomeSession *first = year->sessions[0];
    g_autofree char *title = et_year_title(year);
    g_autofree char *id = g_uri_escape_string(first->name, NULL, FALSE);
    et_html_printf(html, "<section class=\"card year\" id=\"%s\"><h2><bdi>%s</bdi>", id, title);
    if (et_year_is_sample(year)) {
        et_widget_badge(html, "prize", _("sample: the logs are made up"));
    }
    if (*first->copy != '\0' && !g_str_equal(first->copy, ET_SAMPLE_COPY)) {
        et_widget_badge(html, "warning", _("copy from a backup"));
    }
    g_string_append(html, "</h2>\n");
    if (et_year_has_unlike_rules(year)) {
        et_html_printf(html, "<p class=\"notice bad\">%s ",
                       _("The two sessions do not have the same rules."));
        add_session_link(html, request, first, "manager/rules", "", _("Choose which hold"));
        g_string_append(html, "</p>\n");
    }
    g_string_append(html, "<div class=\"parts\">\n");
    EtSessionStanding standings[2] = {0};
    for (size_t i = 0; i < year->count; i++) {
        standings[i] = add_session(html, request, year->sessions[i]);
    }
    if (year->count == 2) {
        add_trophy(html, request, year, standings);
    } else if (et_year_has_trophy(year) && first->period.end != 0) {
        add_missing_session(html, year);
    }
    g_string_append(html, "</div>\n<p class=\"more\">");
    if (first->rules != NULL) {
        add_session_link(html, request, first, "manager/rules", "", _("Rules"));
        add_session_link(html, request, first, "manager/publish#certificates", "",
                         _("Logo and signer"));
    }
    add_year_link(html, year, "backup.zip", "", _("Download a backup"));
    add_year_link(html, year, "set-aside", "", _("Set aside"));
    g_string_append(html, "</p></section>\n");
}

static void add_beginnings(GString *html, const EtRequest *request, const GPtrArray *years) {
    et_widget_form(html, request, "home/sample", "buttons");
    et_widget_link(html, "button", "start", _("Start a year"));
    et_widget_link(html, "button quiet", "contest", _("Start an HF contest"));
    if (years->len == 0 || !et_year_is_sample(years->pdata[years->len - 1])) {
        et_html_element(html, "button", "button quiet", _("Open the sample year"));
    }
    g_string_append(html, "</form>\n");
}

EtReply *et_page_years(const EtRequest *request) {
    const char *home = request->options->home;
    GString *html = et_frame_open(request, _("Your contests"));
    g_autoptr(GError) error = NULL;
    if (!et_home_recover(home, &error)) {
        et_widget_notice(html, "bad", error->message);
    }
    g_autofree char *own_session = et_folder_file(home, ET_SESSION_FILE);
    if (own_session != NULL) {
        et_widget_notice(html, "warning",
                         _("This folder is a session itself. Quit, and start the program on the "
                           "folder above it."));
    }
    g_autoptr(GPtrArray) years = et_home_years(home);
    if (years->len == 0) {
        et_html_printf(html, "<p class=\"lead\">%s <a href=\"guide\">%s</a></p>\n",
                       _("There is no contest here yet. Start a year by its dates, or learn on the "
                         "sample year, whose logs are made up."),
                       _("Read the guide"));
    }
    add_beginnings(html, request, years);
    for (guint i = 0; i < years->len; i++) {
        add_year(html, request, years->pdata[i]);
    }
    g_autofree char *shown = et_name_shown(home);
    et_html_printf(html, "<p class=\"aside\">%s <code class=\"folder\">%s</code></p>\n",
                   _("All your work is in this folder. A session's folder that you copy into it "
                     "appears here."),
                   shown);
    et_widget_form(html, request, "home/quit", "buttons");
    et_widget_form_end(html, "quiet", _("Quit"));
    return et_frame_close(html, ET_HTTP_OK);
}
