#ifndef ET_PAGES_POST_ROUTES_H
#define ET_PAGES_POST_ROUTES_H

#include "pages/request.h"

extern const EtRoute et_post_routes[];

#endif
