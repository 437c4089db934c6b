/* The log workbook's formulas. */
#ifndef ET_WRITE_LOG_FORMULAS_H
#define ET_WRITE_LOG_FORMULAS_H

#include "write/log/layout.h"

/* formulas.c. A pattern is a formula with names in place of references: [score] is a field,
 * [tidy] the row's own cell of a column, [tidy*] the whole column, and [tidy^] the cell above. */
char *et_formula(const EtBandSheet *page, const char *pattern, lxw_row_t row);
/* With no value to show, so that every spreadsheet works it out on opening. */
void et_formula_write(lxw_worksheet *sheet, EtSpot spot, const char *formula, lxw_format *format);

/* formulas_qso.c and formulas_entry.c */
char *et_column_pattern(const EtBandSheet *page, EtColumn column);
char *et_tidy_call_pattern(const char *cell);
char *et_shorter_call_pattern(const char *cell);
char *et_field_formula(const EtBandSheet *page, EtTemplateField field);
/* Of const EtDivision: those that the band has categories in, the widest first. */
GPtrArray *et_band_divisions(const EtBandSheet *page);
/* Of const EtCategory, the lowest first. */
GPtrArray *et_band_classes(const EtBandSheet *page, const EtDivision *division);

#endif
