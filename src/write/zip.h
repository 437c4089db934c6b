/* Many files as one download. */
#ifndef ET_WRITE_ZIP_H
#define ET_WRITE_ZIP_H

#include "write/publication.h"

typedef struct EtZip EtZip;

EtZip *et_zip_new(void);
/* `path` has "/" on every system. A failure shows in et_zip_finish(). */
void et_zip_add(EtZip *zip, const char *path, GBytes *bytes);
/* The archive, which must have a member. */
GBytes *et_zip_finish(EtZip *zip, GError **error);
void et_zip_free(EtZip *zip);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtZip, et_zip_free)

/* A zip archive of the files under `folder`, ET_PUBLIC or ET_PRIVATE, without that folder. */
GBytes *et_bundle(EtPublication *publication, const char *folder, GError **error);

#endif
