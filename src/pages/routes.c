#include "pages/routes.h"

#include "pages/home/pages.h"
#include "pages/home/rules/pages.h"
#include "pages/manager/pages.h"
#include "pages/operator/pages.h"
#include "pages/parts/assets.h"
#include "pages/parts/frame.h"
#include "pages/post/post.h"
#include "session/home/rules/versions.h"
#include "session/home/years.h"

static const EtRoute *const SESSION_TABLES[] = {
    et_asset_routes, et_operator_routes, et_manager_routes, et_post_routes, et_year_routes, NULL};
static const EtRoute *const HOME_TABLES[] = {et_asset_routes, et_home_routes, NULL};

const EtRoute *et_route_find(const EtWebOptions *options, const char *path, bool posted) {
    const EtRoute *route = NULL;
    for (const EtRoute *const *table = options->dir != NULL ? SESSION_TABLES : HOME_TABLES;
         route == NULL && *table != NULL; table++) {
        route = et_route_in(*table, path, posted);
    }
    return route;
}

static EtReply *follow_in_session(EtRequest request, EtPage page) {
    const EtWebOptions *options = request.options;
    unsigned flags = request.route->flags;
    g_autoptr(GError) error = NULL;
    g_autoptr(EtContest) contest = et_choose_contest(options->dir, &options->choice, &error);
    request.contest = contest;
    if (contest == NULL && (flags & ET_ROUTE_UNSETTLED) == 0) {
        return request.token != NULL && et_session_rules_are_damaged(options->dir)
                   ? et_page_damaged_rules(&request, error)
                   : et_page_no_session(&request, error);
    }
    if (contest != NULL && request.token != NULL) {
        et_rule_versions_note(options->dir);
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

/* A plain folder of logs gets its session written down, as `serve` does when it starts. */
static void settle_year(const EtYear *year) {
    for (size_t i = 0; i < year->count; i++) {
        if (!year->sessions[i]->started && year->sessions[i]->rules != NULL) {
            et_desk_init(year->sessions[i]->dir, NULL, false, NULL);
        }
    }
}

EtReply *et_route_follow(EtRequest request, EtPage page) {
    EtWebOptions options = *request.options;
    if (options.dir == NULL) {
        return page(&request);
    }
    g_autoptr(GPtrArray) years = options.home != NULL ? et_home_years(options.home) : NULL;
    g_autofree char *name = g_path_get_basename(options.dir);
    const EtYear *year = years != NULL ? et_year_of(years, name) : NULL;
    if (year != NULL) {
        settle_year(year);
        const EtHomeSession *other = year->sessions[g_str_equal(year->sessions[0]->name, name)];
        options.other_dir = other != NULL ? other->dir : NULL;
    }
    request.options = &options;
    EtReply *reply = follow_in_session(request, page);
    if (reply != NULL) {
        et_year_caution(&request, reply, year != NULL && et_year_is_sample(year));
    }
    return reply;
}
