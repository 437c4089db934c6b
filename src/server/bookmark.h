/* Where the app of one home is found: its port and its secrets. They are kept in the home, for its
 * owner alone, so that a bookmark survives a restart and a second start finds the first. */
#ifndef ET_SERVER_BOOKMARK_H
#define ET_SERVER_BOOKMARK_H

#include "os/lock.h"
#include "server/secrets.h"

typedef struct {
    char *folder;
    int port; /* 0 if the app has never run */
    EtSecrets secrets;
    EtLock *starting; /* a second start waits for it */
    EtLock *running;  /* NULL if another start has it */
} EtBookmark;

/* Makes the home if it is missing. */
EtBookmark *et_bookmark_open(const char *home, GError **error);
/* From now on a second start leads to this port. */
bool et_bookmark_keep(EtBookmark *bookmark, int port, GError **error);
void et_bookmark_free(EtBookmark *bookmark);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtBookmark, et_bookmark_free)

#endif
