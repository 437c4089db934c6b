/* From an address to its page, through the table that each folder of pages has. */
#ifndef ET_PAGES_ROUTES_H
#define ET_PAGES_ROUTES_H

#include "pages/request.h"

/* Among a session's pages, or the home's if `options` has no `dir`. NULL if there is none. */
const EtRoute *et_route_find(const EtWebOptions *options, const char *path, bool posted);
/* Calls `page`, which is the route's page or its trial, with the session and the results that the
 * route asks for. It reads the folder, so a server leaves it to a worker. */
EtReply *et_route_follow(EtRequest request, EtPage page);

#endif
