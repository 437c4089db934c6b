#include "pages/manager/pages.h"
#include "pages/operator/pages.h"
#include "pages/parts/assets.h"

enum {
    AT_ONCE = ET_ROUTE_AT_ONCE,
    POST = ET_ROUTE_POST,
    SCORES = ET_ROUTE_SCORES,
    STORES = ET_ROUTE_POSTED_FILES,
};

const EtRoute et_manager_routes[] = {
    {"/results", ET_LANE_PAGES, AT_ONCE, .page = et_page_into_folder},
    {"/results/*", ET_LANE_PAGES, 0, .page = et_page_results_file},
    {"/trophy", ET_LANE_PAGES, AT_ONCE, .page = et_page_into_folder},
    {"/trophy/*", ET_LANE_PAGES, 0, .page = et_page_trophy_file},

    {"/manager", ET_LANE_PAGES, AT_ONCE, .page = et_page_into_folder},
    {"/manager/enter", ET_LANE_PAGES, AT_ONCE | ET_ROUTE_ENTERS, .page = et_page_entered},
    {"/manager/enter", ET_LANE_PAGES, POST | AT_ONCE | ET_ROUTE_ENTERS, .page = et_page_entered},
    {"/manager/", ET_LANE_MANAGER, SCORES, .page = et_page_desk},
    {"/manager/init", ET_LANE_MANAGER, 0, .page = et_page_sessions},
    {"/manager/init", ET_LANE_MANAGER, POST | ET_ROUTE_UNSETTLED, .page = et_page_init},
    {"/manager/add", ET_LANE_MANAGER, STORES, .page = et_page_add},
    {"/manager/logs", ET_LANE_MANAGER, SCORES, .page = et_page_entries},
    {"/manager/entry", ET_LANE_MANAGER, SCORES, .page = et_page_entry},
    {"/manager/log", ET_LANE_MANAGER, SCORES, .page = et_page_log},
    {"/manager/row", ET_LANE_MANAGER, POST | SCORES, .page = et_page_mend},
    {"/manager/original", ET_LANE_MANAGER, SCORES, .page = et_page_original},
    {"/manager/findings", ET_LANE_MANAGER, SCORES, .page = et_page_findings},
    {"/manager/rulings", ET_LANE_MANAGER, SCORES, .page = et_page_rulings},
    {"/manager/rule", ET_LANE_MANAGER, SCORES, .page = et_page_ruling_form},
    {"/manager/rule", ET_LANE_MANAGER, POST | SCORES, .page = et_page_rule},
    {"/manager/publish", ET_LANE_MANAGER, SCORES, .page = et_page_publishing},
    {"/manager/publish", ET_LANE_MANAGER, POST, .page = et_page_publish},
    {"/manager/letterhead", ET_LANE_MANAGER, STORES | SCORES, .page = et_page_letterhead},
    {"/manager/operators", ET_LANE_MANAGER, 0, .page = et_page_for_operators},
    {"/manager/operators-page.html", ET_LANE_MANAGER, 0, .page = et_page_operators_file},
    {"/manager/results/*", ET_LANE_MANAGER, 0, .page = et_page_results_file},
    {"/manager/trophy/*", ET_LANE_MANAGER, 0, .page = et_page_trophy_file},
    {0},
};
