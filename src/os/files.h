/* Whole files in and out, with errors that a person can act on. */
#ifndef ET_OS_FILES_H
#define ET_OS_FILES_H

#include "emetrophy/base.h"

/* A regular file or a pipe. Fails with ET_ERROR_LIMIT past `limit`. A NUL follows the bytes. */
GBytes *et_slurp(const char *path, size_t limit, GError **error);
/* Atomic and durable: after a crash the file is the old one or the new one. */
bool et_save(const char *path, GBytes *bytes, GError **error);
/* False with errno set. */
bool et_write_all(int fd, const char *data, size_t length);
/* Makes the folder's list of names durable. */
bool et_sync_folder(const char *path, GError **error);

#endif
