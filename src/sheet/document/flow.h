/* A document laid out on a sheet: a row for each line of its text and each row of its tables. A
 * merged cell stands at its top left, as in a workbook. */
#ifndef ET_SHEET_DOCUMENT_FLOW_H
#define ET_SHEET_DOCUMENT_FLOW_H

#include "sheet/builder.h"

typedef struct EtFlow EtFlow;

/* On a new sheet. The calls below may come in any order. */
EtFlow *et_flow_start(EtBuilder *builder, const char *name, bool hidden);
/* Frees it. */
void et_flow_finish(EtFlow *flow);

/* A line ends at each "\n". */
void et_flow_text(EtFlow *flow, const char *text, size_t length, bool struck);
/* The last character of the cell or line so far; "\n" if there is none. */
char et_flow_last(const EtFlow *flow);

/* Where a table starts or ends. */
void et_flow_table_edge(EtFlow *flow);
void et_flow_start_cell(EtFlow *flow);
/* Of the cell that was just started. */
void et_flow_span(EtFlow *flow, uint32_t columns, uint32_t rows);
void et_flow_end_row(EtFlow *flow);

#endif
