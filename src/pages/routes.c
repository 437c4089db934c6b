#include "pages/routes.h"

#include "pages/home/routes.h"
#include "pages/manager/pages.h"
#include "pages/operator/pages.h"
#include "pages/parts/assets.h"
#include "pages/parts/frame.h"
#include "pages/post/routes.h"

static const EtRoute *const SESSION_TABLES[] = {et_asset_routes, et_operator_routes,
                                                et_manager_routes, et_post_routes, NULL};
static const EtRoute *const HOME_TABLES[] = {et_asset_routes, et_home_routes, NULL};

const EtRoute *et_route_find(const EtWebOptions *options, const char *path, bool posted) {
    const EtRoute *route = NULL;
    for (const EtRoute *const *table = options->dir != NULL ? SESSION_TABLES : HOME_TABLES;
         route == NULL && *table != NULL; table++) {
        route = et_route_in(*table, path, posted);
    }
    return route;
}

EtReply *et_route_follow(EtRequest request, EtPage page) {
    const EtWebOptions *options = request.options;
    if (options->dir == NULL) {
        return page(&request);
    }
    unsigned flags = request.route->flags;
    g_autoptr(GError) error = NULL;
    g_autoptr(EtContest) contest = et_choose_contest(options->dir, &options->choice, &error);
    request.contest = contest;
    if (contest == NULL && (flags & ET_ROUTE_UNSETTLED) == 0) {
        return et_page_no_session(&request, error);
    }
    g_autoptr(EtResults) results = NULL;
    if ((flags & ET_ROUTE_SCORES) != 0) {
        results = et_score_folder(options->dir, &options->choice, &error);
        if (results == NULL) {
            return et_refuse_error(&request, error);
        }
    }
    request.results = results;
    return page(&request);
}
