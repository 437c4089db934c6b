/* File names: as they are shown, as they are stored, and which of them are no logs. */
#ifndef ET_UNPACK_NAMES_H
#define ET_UNPACK_NAMES_H

#include "emetrophy/base.h"

/* A session folder's own files: see docs/session-folder.md. */
#define ET_SESSION_FILE "session.json"
#define ET_RULES_FILE "rules.json"
#define ET_CTY_FILE "cty.dat"
#define ET_RULINGS_FILE "rulings.json"
#define ET_PUBLISHED_FILE "published.json"
#define ET_REPLIES_FILE "replies.json"
#define ET_GALLERY_FOLDER ".gallery"
#define ET_RECEIVED_FOLDER "received"
#define ET_ARRIVAL_FILE "arrival.json"

/* A name or an argument as UTF-8. Other bytes are taken for Windows-1252, whatever the locale. */
char *et_name_utf8(const char *bytes);
/* The same without control characters, so that it can be printed and typed back. */
char *et_name_shown(const char *bytes);
/* The last part of a sender's name, fit for a visible file on Linux and on Windows. */
char *et_name_safe(const char *name);

/* Hands out names that differ by more than letter case: "log.xls", "LOG-2.xls". */
GHashTable *et_names_new(void);
char *et_names_take(GHashTable *taken, const char *name);

/* What follows the last slash or backslash. */
const char *et_name_base(const char *path);
/* CON, AUX.txt, COM1: on Windows no file can be called so. */
bool et_name_is_device(const char *name);
/* What Office keeps beside a file that is open. */
bool et_name_is_lock_file(const char *path);
/* What a system, an office program or we ourselves leave in a folder. */
bool et_name_is_clutter(const char *name);
/* What people put beside logs: a README, a logo. */
bool et_name_is_aside(const char *path);

#endif
