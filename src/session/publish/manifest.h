/* The marker file of a published folder. It lists what we wrote there, which tells our files from
 * the manager's, and a session's from the Trophy's. */
#ifndef ET_SESSION_PUBLISH_MANIFEST_H
#define ET_SESSION_PUBLISH_MANIFEST_H

#include "emetrophy/base.h"

#define ET_MANIFEST_NAME ".emetrophy-output"

typedef enum { ET_BY_SESSION, ET_BY_TROPHY } EtAuthor;

typedef struct {
    EtAuthor author;
    char digest[33];
} EtFingerprint;

/* A manifest maps each path within the folder to its EtFingerprint. */
GHashTable *et_manifest_new(void);
/* Empty if the folder has none. Lines that make no sense are skipped: those files are not ours. */
GHashTable *et_manifest_load(const char *folder);
void et_manifest_put(GHashTable *manifest, const char *path, EtFingerprint record);
GBytes *et_manifest_text(GHashTable *manifest);

EtFingerprint et_fingerprint(EtAuthor author, GBytes *content);

#endif
