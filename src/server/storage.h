/* The one allowance that the session folder, the uploads under way and the drafts share.
 * A draft is a log that was checked but not submitted. It is kept in memory, so that its sender
 * need not pick the file again, and it gives way when room is needed. */
#ifndef ET_SERVER_STORAGE_H
#define ET_SERVER_STORAGE_H

#include "pages/form.h"

/* How long an unused one is kept. One with typed rows lasts through a contest's weekend. */
enum { ET_DRAFT_MINUTES = 60, ET_EDITED_DRAFT_MINUTES = 72 * 60 };

typedef struct EtStorage EtStorage;

/* With no `dir`, only uploads and drafts count. */
EtStorage *et_storage_new(const char *dir, size_t limit);
void et_storage_free(EtStorage *storage);

/* Looks at the folder anew: whether it leaves room for `more` bytes. */
bool et_storage_has_room(EtStorage *storage, size_t more);
/* Counts the bytes of an upload under way. False, and not counted, if there is no room. */
bool et_storage_hold(EtStorage *storage, size_t bytes);
void et_storage_release(EtStorage *storage, size_t bytes);

/* Keeps a copy of the form under `id`, in place of any draft that had it. */
void et_storage_keep_draft(EtStorage *storage, const char *id, const EtForm *form);
/* NULL if there is none any more. It lives until the next call on the storage. */
const EtForm *et_storage_draft(EtStorage *storage, const char *id);
void et_storage_expire(EtStorage *storage);

#endif
