/* Between the two halves of the xlsx reader: the workbook's parts, and the cells in them. */
#ifndef ET_SHEET_XLSX_XLSX_H
#define ET_SHEET_XLSX_XLSX_H

#include "sheet/formats.h"
#include "sheet/styles.h"

typedef struct {
    EtPackage *package;
    EtBuilder *builder;
    GArray *shared; /* of EtCell */
    const EtStyles *styles;
} EtXlsxReading;

void et_xlsx_read_shared_strings(EtXlsxReading *xlsx, const char *path);
/* Into the builder's current sheet. Whether it has the kind of drawing that shows comments. */
bool et_xlsx_read_cells(EtXlsxReading *xlsx, const char *path);
void et_xlsx_read_comments(EtXlsxReading *xlsx, const char *path);

#endif
