/* A request as the pages see it. A page is a function from a request to a reply. */
#ifndef ET_PAGES_REQUEST_H
#define ET_PAGES_REQUEST_H

#include "pages/form.h"
#include "pages/options.h"
#include "pages/reply.h"

/* In the app, a session's pages are at this and its folder's name, and the home's own at that. */
#define ET_SESSIONS_PATH "/s/"
#define ET_HOME_PATH "/home/"

typedef struct EtRequest EtRequest;

/* Each has its own workers, so that work in one never waits for another's. */
typedef enum { ET_LANE_UPLOADS, ET_LANE_PAGES, ET_LANE_MANAGER, ET_LANE_COUNT } EtLane;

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
    ET_ROUTE_QUITS = 1 << 8,  /* the server stops once the reply is sent */
    /* The usual sets: */
    ET_ROUTE_POSTED_LOG = ET_ROUTE_POST | ET_ROUTE_FILES | ET_ROUTE_DRAFT,
    ET_ROUTE_POSTED_FILES = ET_ROUTE_POST | ET_ROUTE_FILES | ET_ROUTE_STORES,
} EtRouteFlags;

typedef EtReply *(*EtPage)(const EtRequest *request);

/* A table of them ends with one that has no path. */
typedef struct {
    const char *path; /* one that ends in "*" takes all below it */
    EtLane lane;      /* ET_LANE_MANAGER lets nobody else in */
    unsigned flags;
    EtPage page;
    /* May be NULL. It comes first, under one upload's caps, and gives a refusal or NULL. */
    EtPage trial;
} EtRoute;

struct EtRequest {
    const EtWebOptions *options;
    const EtRoute *route; /* NULL if there is none */
    const char *path;     /* less the session's part, in the app */
    const char *root;     /* leads from this page to its session's first: "./", "../" */
    const char *top;      /* the same to the server's first page, above all sessions */
    GString *query;       /* escaped, less what holds for one visit, with "&" after each field */
    EtForm *form;
    EtLanguage language;
    bool posted;
    const char *token; /* for the manager's forms; NULL for anyone else */
    /* Not with ET_ROUTE_AT_ONCE: */
    EtContest *contest;       /* NULL before the session is chosen, and on the home's pages */
    const EtResults *results; /* with ET_ROUTE_SCORES */
};

/* NULL if the table has none. */
const EtRoute *et_route_in(const EtRoute *table, const char *path, bool posted);
/* What the route's "*" stands for. */
const char *et_request_rest(const EtRequest *request);
/* et_address("log?file=%s", name): the format has only %s, and each value is escaped. NULL is
 * empty. */
char *et_address(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* What leads from `path` up to "/": "./", "../". */
char *et_path_to_root(const char *path);

#endif
