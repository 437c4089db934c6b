/* Session folders as one zip archive, and back. */
#ifndef ET_SESSION_HOME_BACKUP_H
#define ET_SESSION_HOME_BACKUP_H

#include "emetrophy/base.h"

/* Beside the folders. It tells how many files they have. */
#define ET_BACKUP_FILE "emetrophy-backup.json"

enum { ET_MOST_BACKUP_MB = 1000, ET_MOST_BACKUP_FILES = 100000 };

/* Of the NULL-terminated `dirs`. It fails rather than leave out a file, or hold one that some
 * system could not restore. */
GBytes *et_backup(const char *const *dirs, GError **error);
/* Whether backups of the two folders would have the same files. Which year they are of is aside. */
bool et_folders_are_alike(const char *a, const char *b);

/* Paths that Linux and Windows both take as they are, and all inside one folder. */
GHashTable *et_portable_paths_new(void);
/* Adds a file's path. Gives NULL, or why it is not such a path. */
const char *et_portable_paths_add(GHashTable *paths, const char *path);

typedef enum {
    ET_RESTORED,
    ET_RESTORED_AS_COPY, /* beside the year that the home has, which differs */
    ET_RESTORED_NOTHING, /* the home has the same already */
} EtRestoredHow;

typedef struct {
    char *title; /* of a year */
    EtRestoredHow how;
} EtRestored;

/* Of EtRestored. `name` is the archive's, for errors. It changes nothing that the home has, and
 * after a failure has added nothing. */
GArray *et_restore(const char *home, const char *name, GBytes *archive, GError **error);

#endif
