/* The next version of a published folder, built under a hidden name beside it and swapped in
 * whole. Files that are not this author's to replace are carried over. The caller holds a lock. */
#ifndef ET_SESSION_PUBLISH_STAGING_H
#define ET_SESSION_PUBLISH_STAGING_H

#include "os/folders.h"
#include "session/publish/manifest.h"

typedef struct {
    EtAuthor author;
    char *folder;               /* with links resolved; it need not exist yet */
    char *hidden;               /* the folder that holds the next two */
    char *next, *previous;      /* the new version, and the old one while it is set aside */
    GHashTable *before, *after; /* their manifests */
    GPtrArray *unsynced;        /* of paths */
} EtStaging;

/* `access` is for a folder that is new. It also clears up after a run that was killed. */
EtStaging *et_staging_new(const char *folder, EtAccess access, EtAuthor author, GError **error);
bool et_staging_add(EtStaging *staging, const char *path, GBytes *bytes, GError **error);
/* Carries over the other files, and makes all durable. Fails if one would be overwritten. */
bool et_staging_finish(EtStaging *staging, GError **error);
/* Makes the next version and the folder change places. Calling it again undoes that. */
bool et_staging_swap(EtStaging *staging, GError **error);
/* Deletes whichever version is out of use. */
void et_staging_free(EtStaging *staging);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtStaging, et_staging_free)

#endif
