#include "pages/parts/assets.h"

#include "base/builtin.h"
#include "write/html.h"

#include <string.h>

static EtReply *asset(const EtRequest *request) {
    g_autofree char *own = g_strconcat(ET_WEB_BUILTIN, request->path, NULL);
    g_autoptr(GBytes) bytes =
        et_builtin(g_str_equal(request->path, "/" ET_STYLE_NAME) ? ET_STYLE_BUILTIN : own);
    return et_reply_file(request->path, bytes);
}

static EtReply *joined_styles(const EtRequest *request) {
    char *all = et_html_web_styles();
    g_autoptr(GBytes) bytes = g_bytes_new_take(all, strlen(all));
    return et_reply_file(request->path, bytes);
}

EtReply *et_page_into_folder(const EtRequest *request) {
    return et_reply_redirect(".%s/", request->path);
}

const EtRoute et_asset_routes[] = {
    {"/" ET_STYLE_NAME, ET_LANE_PAGES, ET_ROUTE_AT_ONCE, .page = asset},
    {"/web.css", ET_LANE_PAGES, ET_ROUTE_AT_ONCE, .page = joined_styles},
    {"/bar.css", ET_LANE_PAGES, ET_ROUTE_AT_ONCE, .page = asset},
    {"/web.js", ET_LANE_PAGES, ET_ROUTE_AT_ONCE, .page = asset},
    {"/favicon.ico", ET_LANE_PAGES, ET_ROUTE_AT_ONCE, .page = asset},
    {0},
};
