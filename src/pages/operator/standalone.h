/* The operator's pages with no server, folder or disk: see EtWebOptions.standalone.
 *
 * Their host keeps one draft. For a route with ET_ROUTE_DRAFT it joins a posted form to it with
 * et_draft_join() and keeps the outcome; any other request inherits it with et_form_inherit(). */
#ifndef ET_PAGES_OPERATOR_STANDALONE_H
#define ET_PAGES_OPERATOR_STANDALONE_H

#include "pages/request.h"

extern const EtRoute et_standalone_routes[];

#endif
