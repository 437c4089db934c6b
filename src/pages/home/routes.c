#include "base/i18n.h"
#include "pages/home/pages.h"
#include "pages/home/rules/pages.h"
#include "pages/parts/assets.h"
#include "pages/parts/frame.h"

static EtReply *to_home(const EtRequest *request G_GNUC_UNUSED) {
    return et_reply_redirect("." ET_HOME_PATH);
}

static EtReply *entered(const EtRequest *request G_GNUC_UNUSED) {
    return et_reply_redirect(".." ET_HOME_PATH);
}

static EtReply *quit(const EtRequest *request) {
    GString *html = et_frame_open(request, _("The program has stopped"));
    et_html_element(html, "p", NULL,
                    _("All your work is saved. You can close this window. To go on, start "
                      "emetrophy again."));
    return et_frame_close(html, ET_HTTP_OK);
}

enum { AT_ONCE = ET_ROUTE_AT_ONCE, POST = ET_ROUTE_POST, UNSETTLED = ET_ROUTE_UNSETTLED };

const EtRoute et_home_routes[] = {
    {"/", ET_LANE_PAGES, AT_ONCE, .page = to_home},
    {"/home", ET_LANE_PAGES, AT_ONCE, .page = et_page_into_folder},
    {"/manager/enter", ET_LANE_PAGES, AT_ONCE | ET_ROUTE_ENTERS, .page = entered},
    {"/manager/enter", ET_LANE_PAGES, POST | AT_ONCE | ET_ROUTE_ENTERS, .page = entered},
    {"/home/quit", ET_LANE_MANAGER, POST | AT_ONCE | ET_ROUTE_QUITS, .page = quit},
    {"/home/", ET_LANE_MANAGER, 0, .page = et_page_years},
    {"/home/guide", ET_LANE_MANAGER, 0, .page = et_page_guide},
    {"/home/start", ET_LANE_MANAGER, 0, .page = et_page_start_year},
    {"/home/start", ET_LANE_MANAGER, POST, .page = et_page_start_year},
    {"/home/other-session", ET_LANE_MANAGER, 0, .page = et_page_start_other_session},
    {"/home/other-session", ET_LANE_MANAGER, POST, .page = et_page_start_other_session},
    {"/home/contest", ET_LANE_MANAGER, 0, .page = et_page_start_contest},
    {"/home/contest", ET_LANE_MANAGER, POST, .page = et_page_start_contest},
    {"/home/sample", ET_LANE_MANAGER, POST, .page = et_page_start_sample},
    {"/home/trophy", ET_LANE_MANAGER, POST, .page = et_page_publish_trophy},
    {"/home/set-aside", ET_LANE_MANAGER, 0, .page = et_page_set_aside},
    {"/home/set-aside", ET_LANE_MANAGER, POST, .page = et_page_set_aside},
    {"/home/backups", ET_LANE_MANAGER, 0, .page = et_page_backups},
    {"/home/backup.zip", ET_LANE_MANAGER, 0, .page = et_page_home_backup},
    {"/home/restore", ET_LANE_MANAGER, ET_ROUTE_POSTED_FILES, .page = et_page_restore},
    {0},
};

const EtRoute et_year_routes[] = {
    {"/manager/rules", ET_LANE_MANAGER, 0, .page = et_page_rules},
    {"/manager/rules", ET_LANE_MANAGER, POST, .page = et_page_rules},
    {"/manager/other-rules", ET_LANE_MANAGER, POST | UNSETTLED, .page = et_page_other_rules},
    {"/manager/dates", ET_LANE_MANAGER, 0, .page = et_page_dates},
    {"/manager/dates", ET_LANE_MANAGER, POST, .page = et_page_dates},
    {"/manager/backup.zip", ET_LANE_MANAGER, UNSETTLED, .page = et_page_session_backup},
    {0},
};
