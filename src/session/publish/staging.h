/* The next version of a published folder, built under a hidden name beside it and swapped in
 * whole. Files that are not this author's to replace are carried over. The caller holds a lock. */
#ifndef ET_SESSION_PUBLISH_STAGING_H
#define ET_SESSION_PUBLISH_STAGING_H

#include "session/publish/manifest.h"

#include <sys/types.h>

typedef struct {
    EtAuthor author;
    char *folder;               /* with links resolved; it need not exist yet */
    char *workshop;             /* hidden: it holds the next two */
    char *next, *previous;      /* the new version, and the old one while it is set aside */
    GHashTable *before, *after; /* their manifests */
    GPtrArray *unsynced;        /* of paths */
} EtDraft;

/* `mode` is for a folder that is new. It also clears up after a run that was killed. */
EtDraft *et_draft_new(const char *folder, mode_t mode, EtAuthor author, GError **error);
bool et_draft_add(EtDraft *draft, const char *path, GBytes *bytes, GError **error);
/* Carries over the other files, and makes all durable. Fails if one would be overwritten. */
bool et_draft_finish(EtDraft *draft, GError **error);
/* Makes the draft and the folder change places. Calling it again undoes that. */
bool et_draft_swap(EtDraft *draft, GError **error);
/* Deletes whichever version is out of use. */
void et_draft_free(EtDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtDraft, et_draft_free)

#endif
