/* Excel 5 to 2003. FreeXL gives the values, but left to itself it drops the results of formulas
 * and the time of a date, reads 24:00 as 00:00, misjudges custom formats, fails at a long text, and
 * stops without a word at a chart. So it gets a copy that is prepared for it, and is held to a list
 * of the cells. */
#ifndef ET_SHEET_XLS_XLS_H
#define ET_SHEET_XLS_XLS_H

#include "sheet/formats.h"

typedef struct {
    uint32_t offset; /* of its records */
    bool hidden;
    guint first_cell, cell_count, first_comment, comment_count;
} EtXlsSheet;

typedef struct {
    GByteArray *file; /* for FreeXL */
    GArray *sheets;   /* of EtXlsSheet */
    GArray *cells;    /* of EtCell, whose text is NULL where FreeXL is to give the value */
    GArray *comments; /* of EtCell */
} EtXlsPlan;

/* Faults go to the builder. */
EtXlsPlan *et_xls_plan_new(GBytes *bytes, EtBuilder *builder);
void et_xls_plan_free(EtXlsPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtXlsPlan, et_xls_plan_free)

#endif
