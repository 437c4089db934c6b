/* Making, walking and deleting folders.
 *
 *     static EtWalkStep count(const EtWalked *item, gpointer files) {
 *         *(int *)files += item->fault == 0 && item->status.kind == ET_DISK_FILE;
 *         return ET_WALK_INTO;
 *     }
 *     et_folder_walk(dir, ET_LINKS_KEPT, count, &files); */
#ifndef ET_OS_FOLDERS_H
#define ET_OS_FOLDERS_H

#include "os/files.h"

typedef struct {
    const char *name;
    const char *within; /* the path from the top, with "/" on every system */
    const char *path;   /* to open */
    EtDiskStatus status;
    /* An errno, if it could not be looked at. A folder that cannot be entered comes a second time,
     * with this set. */
    int fault;
} EtWalked;

/* Into or past it, if it is a folder. For anything else the two are the same. */
typedef enum { ET_WALK_INTO, ET_WALK_PAST, ET_WALK_STOP } EtWalkStep;
typedef EtWalkStep (*EtVisitor)(const EtWalked *item, gpointer data);

/* Visits what is in `dir` by name, so that the order on disk changes nothing. False if the visitor
 * stopped it, or, with errno set, if `dir` cannot be listed. */
bool et_folder_walk(const char *dir, EtLinks links, EtVisitor visit, gpointer data);
/* Durably, and with any folders above it. One that is there already will do. */
bool et_folder_make(const char *path, GError **error);
/* A file, or a folder with all that is in it on the same disk. It follows no link. */
void et_remove(const char *path);

#endif
