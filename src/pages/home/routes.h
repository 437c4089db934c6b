#ifndef ET_PAGES_HOME_ROUTES_H
#define ET_PAGES_HOME_ROUTES_H

#include "pages/request.h"

extern const EtRoute et_home_routes[];
/* Among a session's pages, also under `serve`. */
extern const EtRoute et_year_routes[];

#endif
