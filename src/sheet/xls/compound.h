/* Microsoft's compound file: a small file system, which holds the records of an xls workbook. */
#ifndef ET_SHEET_XLS_COMPOUND_H
#define ET_SHEET_XLS_COMPOUND_H

#include "emetrophy/base.h"

typedef struct EtCompound EtCompound;

/* NULL if it is damaged. The bytes must outlive it. */
EtCompound *et_compound_open(GByteArray *bytes);
void et_compound_free(EtCompound *compound);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtCompound, et_compound_free)

bool et_compound_has(const EtCompound *compound, const char *name);
/* A copy of a stream; NULL if it is missing or damaged. */
GByteArray *et_compound_read(const EtCompound *compound, const char *name);
/* Puts a changed copy, of the same length, back into the file's bytes, as the only stream there and
 * under exactly this name. */
void et_compound_leave_only(EtCompound *compound, const char *name, const GByteArray *stream);

static inline uint16_t et_little_16(const guint8 *at) { return (uint16_t)(at[0] | at[1] << 8); }
static inline uint32_t et_little_32(const guint8 *at) {
    return et_little_16(at) | (uint32_t)et_little_16(at + 2) << 16;
}

#endif
