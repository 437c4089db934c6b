/* Zip archives. */
#ifndef ET_UNPACK_ARCHIVE_H
#define ET_UNPACK_ARCHIVE_H

#include "unpack/members.h"

/* A workbook or a document is a zip file too, but no archive. Gives the size that either says it
 * unpacks to. */
bool et_is_archive(GBytes *bytes, uint64_t *unpacked);
/* Of EtMember. Fails only past the budget. */
GArray *et_archive_members(GBytes *bytes, EtBudget *budget, GError **error);

#endif
