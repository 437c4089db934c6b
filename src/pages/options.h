/* A session folder, served to browsers. See docs/serve.md.
 *
 *     g_autoptr(EtServer) server = et_server_new(&options, &error);
 *     puts(et_server_address(server));
 *     et_server_run(server); */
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

typedef struct {
    const char *dir;
    const char *other_dir; /* the Trophy's other session, or NULL */
    EtChoice choice;
    EtLetterhead letterhead;
    EtLanguage language; /* until a visitor picks another */
    const char *listen;  /* an IP address */
    int port;            /* 0: any that is free */
    const char *url;     /* where visitors find it, if that is by a name or a proxy; or NULL */
    bool trust_proxy;    /* X-Forwarded-For names the client */
    EtWebLimits limits;
} EtWebOptions;

/* Whether the folder says which session it is. Until it does, the server takes no logs. */
bool et_web_folder_is_started(const char *dir);

typedef struct EtServer EtServer;

/* Starts to listen, and takes over SIGINT and SIGTERM. `options` must outlive the server. */
EtServer *et_server_new(const EtWebOptions *options, GError **error);
void et_server_free(EtServer *server);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtServer, et_server_free)

/* "http://127.0.0.1:8080/", whatever `url` is. */
const char *et_server_address(const EtServer *server);
/* The link that lets the manager in. */
char *et_server_manager_link(const EtServer *server);
/* Returns after SIGINT or SIGTERM. */
void et_server_run(EtServer *server);

#endif
