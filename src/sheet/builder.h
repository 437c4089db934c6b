/* What the cell readers share: a workbook under construction, and its limits. */
#ifndef ET_SHEET_BUILDER_H
#define ET_SHEET_BUILDER_H

#include "sheet/sheet.h"

enum {
    ET_MAX_SHEETS = 1000,
    ET_MAX_CELLS = 4000000,
    /* Room for the longest log, with its titles and lists. */
    ET_MAX_FILLED_ROWS = ET_MAX_QSOS + 50000,
    ET_MAX_CELL_BYTES = 128 * 1024,
    /* Each use of a shared or repeated text counts, since each costs whoever reads the cells. */
    ET_MAX_TEXT_BYTES = 40 * 1024 * 1024,
};

/* After the first error every addition does nothing, so a reader need not test each. */
typedef struct {
    EtWorkbook *workbook;
    EtSheet *sheet; /* the one being filled */
    bool counts_from_1904;
    size_t cells, rows, text_bytes;
    GError *error;
} EtBuilder;

EtBuilder et_builder_start(const char *format);
/* The workbook, or NULL and the first error. */
EtWorkbook *et_builder_finish(EtBuilder *builder, GError **error);

void et_builder_fail(EtBuilder *builder, EtErrorCode code, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
void et_builder_fail_damaged(EtBuilder *builder);
void et_builder_fail_password(EtBuilder *builder);
/* Fails if `count` is past ET_MAX_CELLS. */
bool et_builder_allows_cells(EtBuilder *builder, size_t count);
/* Fails if `length` is past ET_MAX_CELL_BYTES. */
bool et_builder_allows_text(EtBuilder *builder, size_t length);

void et_builder_add_sheet(EtBuilder *builder, const char *name, bool hidden);
/* Leaves out a text cell that is blank. */
void et_builder_add(EtBuilder *builder, EtCell cell, uint32_t row, uint32_t column);
void et_builder_add_comment(EtBuilder *builder, EtCell text, uint32_t row, uint32_t column);
/* Notes that a cell which was added covers the rows down to `last_row`. */
void et_builder_merge_down(EtBuilder *builder, uint32_t row, uint32_t column, uint32_t last_row);

/* By row, then column. */
int et_cells_compare(gconstpointer a, gconstpointer b);
/* Whether it is nothing but spaces and line ends. */
bool et_is_blank(const char *text, size_t length);
/* Adds to the text of a cell being read, within the limit. */
void et_builder_gather(EtBuilder *builder, GString *cell, const char *text, size_t length);

/* Cells to add, whose text lives as long as the workbook. */
EtCell et_builder_text(EtBuilder *builder, EtCellKind kind, const char *text, size_t length);
/* `shown_as` is NUMBER, DATE or TIME; a date is counted in the workbook's own epoch. */
EtCell et_builder_number(EtBuilder *builder, EtCellKind shown_as, double number);
/* From "2020-04-04T21:35:00" or "21:35:00"; a text cell if it is neither. */
EtCell et_builder_iso_date(EtBuilder *builder, const char *text);
EtCell et_cell_truth(bool value);
EtCell et_cell_lost(void);

/* A row or column further on. It stops far beyond any real sheet, so that it cannot wrap around. */
static inline uint32_t et_position_after(uint32_t position, uint32_t steps) {
    return (uint32_t)MIN((uint64_t)position + steps, INT32_MAX);
}

#endif
