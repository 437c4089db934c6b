/* The files under a folder that may be logs. */
#ifndef ET_SESSION_LOGS_WALK_H
#define ET_SESSION_LOGS_WALK_H

#include "emetrophy/base.h"

typedef struct {
    char *name;   /* as shown: within the folder, and unique */
    char *within; /* the same as on disk; NULL for a file that was named by itself */
    char *path;   /* to open */
    char *fault;  /* why it must not be opened, as with a pipe; else NULL */
} EtFound;

/* Of EtFound, by name, subfolders included. Leaves out clutter, folders of published results, and
 * the files at the NULL-terminated paths `except`, which may be NULL. */
GPtrArray *et_walk(const char *dir, const char *const *except, GError **error);
/* The same for the files and folders of a command line, named by their whole paths. */
GPtrArray *et_walk_paths(const char *const *paths);

#endif
