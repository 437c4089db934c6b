/* Many published files as one download. */
#ifndef ET_WRITE_ZIP_H
#define ET_WRITE_ZIP_H

#include "write/publication.h"

/* A zip archive of the files under `folder`, ET_PUBLIC or ET_PRIVATE, without that folder. */
GBytes *et_bundle(EtPublication *publication, const char *folder, GError **error);

#endif
