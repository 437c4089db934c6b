/* What the pages are told of their surroundings. See docs/serve.md. */
#ifndef ET_PAGES_OPTIONS_H
#define ET_PAGES_OPTIONS_H

#include "emetrophy/session.h"
#include "emetrophy/write.h"

typedef struct {
    int upload_mb;  /* the files of one upload */
    int storage_mb; /* the session folder, drafts and uploads under way */
    int uploads_per_hour, requests_per_minute; /* of one client */
    int read_seconds, read_mb;                 /* for reading one upload */
    int patience_seconds;                      /* with a client that sends or takes nothing */
    int workers;                               /* uploads read at once */
} EtWebLimits;

#define ET_WEB_DEFAULT_LIMITS \
    { \
        .upload_mb = 20, .storage_mb = 500, .uploads_per_hour = 600, .requests_per_minute = 1200, \
        .read_seconds = 10, .read_mb = 512, .patience_seconds = 30, .workers = 4 \
    }

enum { ET_MB = 1024 * 1024 };

/* server/job.c carries what the pages read of it to their worker. */
typedef struct {
    const char *home;      /* the folder of all the manager's sessions, in the app; else NULL */
    const char *dir;       /* the session's; NULL on the home's own pages */
    const char *other_dir; /* the Trophy's other session, or NULL */
    EtChoice choice;
    EtLetterhead letterhead;
    EtLanguage language; /* until a visitor picks another */
    const char *listen;  /* an IP address */
    int port;            /* 0: any that is free */
    const char *url;     /* where visitors find it, if that is by a name or a proxy; or NULL */
    bool trust_proxy;    /* X-Forwarded-For names the client */
    EtWebLimits limits;
    bool standalone;     /* the pages run inside the operator's browser, with no server or folder */
    const char *address; /* where logs are to be mailed, or NULL */
} EtWebOptions;

#endif
