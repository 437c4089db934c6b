#include "pages/home/routes.h"

#include "base/i18n.h"
#include "pages/manager/pages.h"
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

enum { AT_ONCE = ET_ROUTE_AT_ONCE, POST = ET_ROUTE_POST };

const EtRoute et_home_routes[] = {
    {"/", ET_LANE_PAGES, AT_ONCE, .page = to_home},
    {"/home", ET_LANE_PAGES, AT_ONCE, .page = et_page_into_folder},
    {"/manager/enter", ET_LANE_PAGES, AT_ONCE | ET_ROUTE_ENTERS, .page = entered},
    {"/manager/enter", ET_LANE_PAGES, POST | AT_ONCE | ET_ROUTE_ENTERS, .page = entered},
    {"/home/quit", ET_LANE_MANAGER, POST | AT_ONCE | ET_ROUTE_QUITS, .page = quit},
    {0},
};
