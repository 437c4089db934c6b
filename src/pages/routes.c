#include "base/builtin.h"
#include "pages/pages.h"
#include "pages/parts/frame.h"
#include "unpack/names.h"

#include <string.h>

/* Scoring the whole folder may take this many times what one upload may. */
enum { FOLDER_TIME_FACTOR = 12, FOLDER_MEMORY_FACTOR = 4 };

static EtReply *asset(const EtRequest *request) {
    g_autofree char *own = g_strconcat("data/web", request->path, NULL);
    g_autoptr(GBytes) bytes =
        et_builtin(strcmp(request->path, "/" ET_STYLE_NAME) == 0 ? ET_STYLE_BUILTIN : own);
    return et_reply_file(request->path, bytes);
}

static EtReply *into_folder(const EtRequest *request) {
    return et_reply_redirect(".%s/", request->path);
}

enum {
    AT_ONCE = ET_ROUTE_AT_ONCE,
    POST = ET_ROUTE_POST,
    SCORES = ET_ROUTE_SCORES,
    POSTED_LOG = ET_ROUTE_POST | ET_ROUTE_FILES | ET_ROUTE_DRAFT,
    STORES = ET_ROUTE_POST | ET_ROUTE_FILES | ET_ROUTE_STORES,
};

static const EtRoute ROUTES[] = {
    {"/" ET_STYLE_NAME, ET_LANE_PAGES, AT_ONCE, asset},
    {"/web.css", ET_LANE_PAGES, AT_ONCE, asset},
    {"/bar.css", ET_LANE_PAGES, AT_ONCE, asset},
    {"/web.js", ET_LANE_PAGES, AT_ONCE, asset},
    {"/favicon.ico", ET_LANE_PAGES, AT_ONCE, asset},

    {"/", ET_LANE_PAGES, 0, et_page_home},
    {"/template.xlsx", ET_LANE_PAGES, 0, et_page_template},
    {"/check", ET_LANE_UPLOADS, POSTED_LOG | AT_ONCE, et_page_to_check},
    {"/check", ET_LANE_UPLOADS, ET_ROUTE_DRAFT, et_page_check},
    {"/download", ET_LANE_UPLOADS, POSTED_LOG, et_page_download},
    {"/submit", ET_LANE_UPLOADS, POSTED_LOG | STORES, et_page_submit},
    {"/logs", ET_LANE_PAGES, SCORES, et_page_logs},
    {"/results", ET_LANE_PAGES, AT_ONCE, into_folder},
    {"/results/*", ET_LANE_PAGES, 0, et_page_results_file},
    {"/trophy", ET_LANE_PAGES, AT_ONCE, into_folder},
    {"/trophy/*", ET_LANE_PAGES, 0, et_page_trophy_file},

    {"/manager", ET_LANE_PAGES, AT_ONCE, into_folder},
    {"/manager/enter", ET_LANE_PAGES, AT_ONCE | ET_ROUTE_ENTERS, et_page_entered},
    {"/manager/enter", ET_LANE_PAGES, POST | AT_ONCE | ET_ROUTE_ENTERS, et_page_entered},
    {"/manager/", ET_LANE_MANAGER, SCORES, et_page_desk},
    {"/manager/init", ET_LANE_MANAGER, 0, et_page_sessions},
    {"/manager/init", ET_LANE_MANAGER, POST | ET_ROUTE_UNSETTLED, et_page_init},
    {"/manager/add", ET_LANE_MANAGER, STORES, et_page_add},
    {"/manager/logs", ET_LANE_MANAGER, SCORES, et_page_entries},
    {"/manager/entry", ET_LANE_MANAGER, SCORES, et_page_entry},
    {"/manager/original", ET_LANE_MANAGER, SCORES, et_page_original},
    {"/manager/findings", ET_LANE_MANAGER, SCORES, et_page_findings},
    {"/manager/rulings", ET_LANE_MANAGER, SCORES, et_page_rulings},
    {"/manager/rule", ET_LANE_MANAGER, SCORES, et_page_ruling_form},
    {"/manager/rule", ET_LANE_MANAGER, POST | SCORES, et_page_rule},
    {"/manager/publish", ET_LANE_MANAGER, SCORES, et_page_publishing},
    {"/manager/publish", ET_LANE_MANAGER, POST, et_page_publish},
    {"/manager/letterhead", ET_LANE_MANAGER, STORES | SCORES, et_page_letterhead},
    {"/manager/results/*", ET_LANE_MANAGER, 0, et_page_results_file},
    {"/manager/trophy/*", ET_LANE_MANAGER, 0, et_page_trophy_file},
};

const EtRoute *et_route_find(const char *path, bool posted) {
    for (const EtRoute *route = ROUTES; route < ROUTES + G_N_ELEMENTS(ROUTES); route++) {
        size_t fixed = strcspn(route->path, "*");
        if (strncmp(path, route->path, fixed) == 0 &&
            (path[fixed] == '\0' || route->path[fixed] == '*') &&
            posted == ((route->flags & ET_ROUTE_POST) != 0)) {
            return route;
        }
    }
    return NULL;
}

const char *et_request_rest(const EtRequest *request) {
    return request->path + strcspn(request->route->path, "*");
}

EtCaps et_upload_caps(const EtWebLimits *limits) {
    size_t memory = (size_t)limits->read_mb * ET_MB;
    return (EtCaps){(unsigned)limits->read_seconds, memory, memory};
}

static EtReply *make_page(EtRequest *request) {
    const EtWebOptions *options = request->options;
    unsigned flags = request->route->flags;
    g_autoptr(GError) error = NULL;
    g_autoptr(EtContest) contest = et_choose_contest(options->dir, &options->choice, &error);
    request->contest = contest;
    if (contest == NULL && (flags & ET_ROUTE_UNSETTLED) == 0) {
        return et_page_no_session(request, error);
    }
    g_autoptr(EtResults) results = NULL;
    if ((flags & ET_ROUTE_SCORES) != 0) {
        results = et_score_folder(options->dir, &options->choice, &error);
        if (results == NULL) {
            return et_refuse_error(request, error);
        }
    }
    request->results = results;
    return request->route->page(request);
}

bool et_web_folder_is_started(const char *dir) {
    g_autofree char *path = g_build_filename(dir, ET_SESSION_FILE, NULL);
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

static GBytes *pack_page(gconstpointer input, GError **error G_GNUC_UNUSED) {
    EtRequest request = *(const EtRequest *)input;
    g_autoptr(EtReply) reply = make_page(&request);
    return et_reply_pack(reply);
}

GBytes *et_request_answer(const EtRequest *request) {
    et_language_use(request->language);
    EtCaps caps = et_upload_caps(&request->options->limits);
    bool upload_alone =
        (request->route->flags & (ET_ROUTE_DRAFT | ET_ROUTE_STORES)) == ET_ROUTE_DRAFT;
    if (!upload_alone) {
        caps.seconds *= FOLDER_TIME_FACTOR;
        caps.memory_bytes *= FOLDER_MEMORY_FACTOR;
    }
    g_autoptr(GError) error = NULL;
    GBytes *packed = et_isolate(pack_page, request, caps, &error);
    if (packed != NULL) {
        return packed;
    }
    g_autoptr(EtReply) reply =
        upload_alone ? et_refuse_upload(request, error) : et_refuse_overload(request, error);
    return et_reply_pack(reply);
}
