/* The system's own steps, of which files.h and folders.h are made. Each fails with errno set. It is
 * ETXTBSY if another program holds the file open, and still did after some retries. */
#ifndef ET_OS_DISK_H
#define ET_OS_DISK_H

#include "emetrophy/base.h"

#include <stdio.h>

typedef enum { ET_LINKS_FOLLOWED, ET_LINKS_KEPT } EtLinks;
typedef enum { ET_DISK_FILE, ET_DISK_FOLDER, ET_DISK_LINK, ET_DISK_OTHER } EtDiskKind;
typedef enum { ET_OPEN_TO_ALL, ET_OWNER_ONLY } EtAccess;

typedef struct {
    EtDiskKind kind;
    uint64_t bytes;
    int64_t changed;         /* microseconds since 1970 */
    uint64_t device, number; /* together they tell one file from every other */
} EtDiskStatus;

bool et_disk_status(const char *path, EtLinks links, EtDiskStatus *status);
/* Absolute, and with no link in it. */
char *et_disk_resolve(const char *path);
/* To read as bytes. `size` is 0 where it is not known beforehand, as of a pipe. */
FILE *et_disk_open(const char *path, uint64_t *size);
/* The names in a folder, in any order, less "." and "..". */
GPtrArray *et_disk_list(const char *folder);

/* A file that does not exist yet. It is durable only after et_disk_flush(). */
bool et_disk_create(const char *path, GBytes *bytes);
bool et_disk_create_folder(const char *path, EtAccess access);
/* A file's bytes, or a folder's names. */
bool et_disk_flush(const char *path);
bool et_disk_rename(const char *from, const char *to);
/* Two folders change places in one step. Not every file system can. */
bool et_disk_exchange(const char *a, const char *b);
/* A file, a link, or an empty folder. */
bool et_disk_remove(const char *path);

/* An errno in words. Call it straight after the failure, of which it may know more. */
const char *et_disk_fault(int number);
/* Whether the errno says that there is no room. */
bool et_disk_is_full(int number);

/* A hard link where that can be, else a copy. A link stays a link. */
bool et_disk_copy(const char *from, const char *to);
bool et_disk_is_writable(const char *folder);
/* Gives a folder the permissions of another, as far as the file system has any. */
void et_disk_copy_access(const char *from, const char *to);

#endif
