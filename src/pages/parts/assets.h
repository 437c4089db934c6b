/* The style sheets and the script that every page may ask for. */
#ifndef ET_PAGES_PARTS_ASSETS_H
#define ET_PAGES_PARTS_ASSETS_H

#include "pages/request.h"

extern const EtRoute et_asset_routes[];

/* For a folder's address without its last "/". */
EtReply *et_page_into_folder(const EtRequest *request);

#endif
