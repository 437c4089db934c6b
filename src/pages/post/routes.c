#include "pages/post/post.h"

enum { POST = ET_ROUTE_POST, SCORES = ET_ROUTE_SCORES };

const EtRoute et_post_routes[] = {
    {"/manager/sent", ET_LANE_MANAGER, 0, et_page_sent, NULL},
    {"/manager/mail", ET_LANE_MANAGER, 0, et_page_letter, NULL},
    {"/manager/type", ET_LANE_MANAGER, SCORES, et_page_typing, NULL},
    {"/manager/type", ET_LANE_MANAGER, POST | SCORES, et_page_type, NULL},
    {"/manager/untype", ET_LANE_MANAGER, POST, et_page_untype, NULL},
    {"/manager/replies", ET_LANE_MANAGER, SCORES, et_page_replies, NULL},
    {"/manager/replies", ET_LANE_MANAGER, POST | SCORES, et_page_mark, NULL},
    {"/manager/replies.zip", ET_LANE_MANAGER, 0, et_page_all_drafts, NULL},
    {"/manager/reply", ET_LANE_MANAGER, 0, et_page_reply, NULL},
    {"/manager/reply", ET_LANE_MANAGER, POST, et_page_address, NULL},
    {"/manager/reply.eml", ET_LANE_MANAGER, 0, et_page_draft, NULL},
    {"/manager/post", ET_LANE_MANAGER, SCORES, et_page_contributions, NULL},
    {"/manager/post", ET_LANE_MANAGER, POST | SCORES, et_page_tick, NULL},
    {0},
};
