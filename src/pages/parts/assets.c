#include "pages/parts/assets.h"

#include "base/builtin.h"
#include "write/html.h"

#define FOLDER "data/web"

static EtReply *asset(const EtRequest *request) {
    g_autofree char *own = g_strconcat(FOLDER, request->path, NULL);
    g_autoptr(GBytes) bytes =
        et_builtin(g_str_equal(request->path, "/" ET_STYLE_NAME) ? ET_STYLE_BUILTIN : own);
    return et_reply_file(request->path, bytes);
}

/* web.css, and after it those of single pages. The bar's is for published pages alone. */
static EtReply *joined_styles(const EtRequest *request) {
    GString *all = g_string_new(et_builtin_text(FOLDER "/web.css"));
    g_auto(GStrv) names = et_builtin_list(FOLDER);
    for (char **name = names; *name != NULL; name++) {
        if (g_str_has_suffix(*name, ".css") && !g_str_equal(*name, "web.css") &&
            !g_str_equal(*name, "bar.css")) {
            g_autofree char *path = g_strconcat(FOLDER "/", *name, NULL);
            g_string_append(all, et_builtin_text(path));
        }
    }
    g_autoptr(GBytes) bytes = g_string_free_to_bytes(all);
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
