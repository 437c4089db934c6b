/* The session folder's own JSON files. */
#ifndef ET_SESSION_RECORDS_STORE_H
#define ET_SESSION_RECORDS_STORE_H

#include "emetrophy/rules.h"
#include "os/folders.h"
#include "os/lock.h"

#include <cJSON.h>

typedef cJSON EtRecord;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtRecord, cJSON_Delete)

/* An object with this release's "format". */
EtRecord *et_record_new(void);
/* Fails on a damaged file, and on one of a newer format. */
EtRecord *et_record_load(const char *path, GError **error);
/* The same for the file `name` of a folder. */
EtRecord *et_record_in(const char *dir, const char *name, GError **error);
/* Likewise, but a file that is not there yet gives a new record. It has the cJSON_Array or
 * cJSON_Object `key`, unless that is NULL. */
EtRecord *et_record_open(const char *dir, const char *name, const char *key, int type,
                         GError **error);
/* As it is saved. */
GBytes *et_record_bytes(const EtRecord *record);
bool et_record_save(const char *dir, const char *name, const EtRecord *record, GError **error);
/* Writes the folder's session.json, which names its rules as `rules`. */
bool et_session_save(const char *dir, const EtContest *contest, const char *rules, GError **error);
/* Sets the error for a file whose `key` is wrong, and gives false. */
bool et_record_damaged(const char *path, const char *key, GError **error);

const EtRecord *et_record_get(const EtRecord *object, const char *key);
/* NULL unless it is a string. */
const char *et_record_text(const EtRecord *object, const char *key);
/* Adds nothing for NULL. */
void et_record_add_text(EtRecord *object, const char *key, const char *text);
bool et_record_flag(const EtRecord *object, const char *key);
/* Adds nothing for false. */
void et_record_add_flag(EtRecord *object, const char *key, bool flag);
/* The first item of a list or an object, or NULL; `next` leads to the others. */
const EtRecord *et_record_first(const EtRecord *object, const char *key);
/* Microseconds since 1970, kept as ISO 8601 text. 0 unless it is such a text. */
int64_t et_record_stamp(const EtRecord *object, const char *key);
void et_record_add_stamp(EtRecord *object, const char *key, int64_t stamp);

#endif
