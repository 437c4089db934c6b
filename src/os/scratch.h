/* A temporary file, for libraries that read or write only by name. */
#ifndef ET_OS_SCRATCH_H
#define ET_OS_SCRATCH_H

#include "emetrophy/base.h"

typedef struct EtScratch EtScratch;

/* `bytes` may be NULL. Fails with errno set. Where the system can, a crash leaves nothing behind.
 */
EtScratch *et_scratch_new(GBytes *bytes);
/* For fopen(), in this process alone. */
const char *et_scratch_path(const EtScratch *scratch);
void et_scratch_free(EtScratch *scratch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtScratch, et_scratch_free)

#endif
