/* The readers of workbooks and documents. Each fills the builder, and leaves its faults there. */
#ifndef ET_SHEET_FORMATS_H
#define ET_SHEET_FORMATS_H

#include "sheet/xml/package.h"

void et_xls_read(GBytes *bytes, EtBuilder *builder);
void et_xlsx_read(EtPackage *package, EtBuilder *builder);
void et_docx_read(EtPackage *package, EtBuilder *builder);
void et_ods_read(EtXmlSource source, EtBuilder *builder);
void et_odt_read(EtXmlSource source, EtBuilder *builder);
void et_excel_2003_read(const char *text, EtBuilder *builder);

#endif
