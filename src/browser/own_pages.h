/* The two pages that only a browser's engine has. */
#ifndef ET_BROWSER_OWN_PAGES_H
#define ET_BROWSER_OWN_PAGES_H

#include "pages/request.h"

extern const EtRoute et_browser_routes[];

#endif
