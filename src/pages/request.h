/* A request as the pages see it, and the table of routes that leads to them. */
#ifndef ET_PAGES_REQUEST_H
#define ET_PAGES_REQUEST_H

#include "os/worker.h"
#include "pages/form.h"
#include "pages/options.h"
#include "pages/reply.h"
#include "server/workers.h"

typedef struct EtRequest EtRequest;

typedef enum {
    ET_ROUTE_POST = 1 << 0,      /* otherwise GET and HEAD */
    ET_ROUTE_FILES = 1 << 1,     /* takes files */
    ET_ROUTE_STORES = 1 << 2,    /* and adds them to the folder */
    ET_ROUTE_DRAFT = 1 << 3,     /* works on its files, or on those of the draft that it names */
    ET_ROUTE_SCORES = 1 << 4,    /* needs the folder's results */
    ET_ROUTE_UNSETTLED = 1 << 5, /* works before the session is chosen */
    /* Answered by the server itself, which reads no file: */
    ET_ROUTE_AT_ONCE = 1 << 6,
    ET_ROUTE_ENTERS = 1 << 7, /* trades the manager's key for a cookie */
} EtRouteFlags;

typedef struct {
    const char *path; /* one that ends in "*" takes all below it */
    EtLane lane;      /* ET_LANE_MANAGER lets nobody else in */
    unsigned flags;
    EtReply *(*page)(const EtRequest *request);
} EtRoute;

struct EtRequest {
    const EtWebOptions *options;
    const EtRoute *route; /* NULL if there is none */
    const char *path;
    char *root;     /* leads from this page to the first: "./", "../" */
    GString *query; /* escaped, less what holds for one visit, with "&" after each field */
    EtForm *form;
    EtLanguage language;
    bool posted;
    const char *token; /* for the manager's forms; NULL for anyone else */
    /* Only in a child: */
    EtContest *contest;       /* NULL before the session is chosen */
    const EtResults *results; /* with ET_ROUTE_SCORES */
};

/* NULL if there is none. */
const EtRoute *et_route_find(const char *path, bool posted);
/* What the route's "*" stands for. */
const char *et_request_rest(const EtRequest *request);
/* For reading the files of one upload. */
EtCaps et_upload_caps(const EtWebLimits *limits);
/* The packed reply of the route's page, which is made in a further child, under caps. */
GBytes *et_request_answer(const EtRequest *request);

#endif
