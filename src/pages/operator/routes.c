#include "pages/operator/check.h"
#include "pages/operator/pages.h"

const EtRoute et_operator_routes[] = {
    {"/", ET_LANE_PAGES, 0, .page = et_page_home},
    {"/template.xlsx", ET_LANE_PAGES, 0, .page = et_page_template},
    {"/check", ET_LANE_UPLOADS, ET_ROUTE_POSTED_LOG | ET_ROUTE_AT_ONCE, .page = et_page_to_check},
    {"/check", ET_LANE_UPLOADS, ET_ROUTE_DRAFT, .page = et_page_check},
    {"/download", ET_LANE_UPLOADS, ET_ROUTE_POSTED_LOG, .page = et_page_download},
    {"/submit", ET_LANE_UPLOADS, ET_ROUTE_POSTED_LOG | ET_ROUTE_STORES, .page = et_page_submit,
     .trial = et_page_try_submitting},
    {"/logs", ET_LANE_PAGES, ET_ROUTE_SCORES, .page = et_page_logs},
    {0},
};
