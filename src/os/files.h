/* Whole files in and out, with errors that a person can act on. Paths are UTF-8 on Windows, and
 * may be of any length. */
#ifndef ET_OS_FILES_H
#define ET_OS_FILES_H

#include "os/disk.h"

/* A regular file or a pipe. Fails with ET_ERROR_LIMIT past `limit`. A NUL follows the bytes. */
GBytes *et_slurp(const char *path, size_t limit, GError **error);
/* Atomic and durable: after a crash the file is the old one or the new one. */
bool et_save(const char *path, GBytes *bytes, GError **error);
/* The same for a new name of a file or a folder. It replaces a file, but no folder with files. */
bool et_rename(const char *from, const char *to, GError **error);
/* Makes the folder's list of names durable. */
bool et_sync_folder(const char *path, GError **error);

/* Whether anything has that name, even a link to nothing. */
bool et_path_exists(const char *path);
/* These follow links. */
bool et_path_is_folder(const char *path);
bool et_paths_are_one(const char *a, const char *b);

/* Sets the error for `path` from errno, and gives false. */
bool et_write_failed(const char *path, GError **error);

#endif
