/* The pages, served to browsers: HTTP, limits and guards. See docs/serve.md.
 *
 *     g_autoptr(EtServer) server = et_server_new(&options, NULL, &error);
 *     puts(et_server_address(server));
 *     et_server_run(server, &error); */
#ifndef ET_SERVER_SERVE_H
#define ET_SERVER_SERVE_H

#include "pages/options.h"
#include "server/secrets.h"

typedef struct EtServer EtServer;

/* Starts to listen, and takes over Ctrl-C. `options` must outlive the server. With no `secrets`,
 * it makes new ones. */
EtServer *et_server_new(const EtWebOptions *options, const EtSecrets *secrets, GError **error);
void et_server_free(EtServer *server);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtServer, et_server_free)

int et_server_port(const EtServer *server);
/* "http://127.0.0.1:8080/", whatever `url` is. */
const char *et_server_address(const EtServer *server);
/* The link that lets the manager in. */
char *et_server_manager_link(const EtServer *server);
/* Returns after Ctrl-C, the system's request to end, or the page that quits. */
bool et_server_run(EtServer *server, GError **error);

#endif
