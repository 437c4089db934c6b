/* Bytes to a grid of typed cells. Nothing here knows of radio. */
#ifndef ET_SHEET_SHEET_H
#define ET_SHEET_SHEET_H

#include "emetrophy/base.h"

typedef enum {
    ET_CELL_TEXT,
    ET_CELL_NUMBER,
    ET_CELL_DATE,  /* shown as a date, perhaps with a time: days since 1899-12-30, in any epoch */
    ET_CELL_TIME,  /* shown as a time or a duration alone: days, so 24:00 is 1.0 */
    ET_CELL_ERROR, /* #VALUE! and the like */
    ET_CELL_LOST,  /* a formula whose value the file or FreeXL does not give */
} EtCellKind;

typedef struct {
    uint32_t row, column; /* from 1; in a text the row is the line that it starts on */
    EtCellKind kind;
    bool struck;          /* a line is drawn through it, or through a part of its text */
    uint16_t merged_down; /* how many rows below it covers; not known in a document */
    double number;        /* for NUMBER, DATE and TIME */
    const char *text; /* UTF-8, never NULL: "21.3", "2020-04-04 21:35:00", "21:35:00" for those */
} EtCell;

typedef struct {
    const char *name; /* NULL in a CSV file or a document, whose cells are all text */
    bool hidden;
    GArray *cells;    /* of EtCell, by row, then column; empty cells are left out */
    GArray *comments; /* likewise: the pop-up notes, each at the place of its cell */
} EtSheet;

typedef struct {
    const char *format; /* "xlsx", "CSV", "HTML"... */
    GPtrArray *sheets;  /* of EtSheet */
    GStringChunk *strings;
} EtWorkbook;

bool et_bytes_have(GBytes *bytes, size_t offset, const char *mark);
/* Whether the bytes start like an xlsx, xls, ods, docx or odt file. */
bool et_workbook_is_binary(GBytes *bytes);
EtWorkbook *et_workbook_read(GBytes *bytes, GError **error);
/* UTF-8 text with commas, semicolons or tabs between its cells. */
EtWorkbook *et_workbook_read_csv(const char *text, size_t length, GError **error);
/* UTF-8 text, with each line as one cell. */
EtWorkbook *et_workbook_read_lines(const char *text, GError **error);
/* Excel 2003 XML or flat OpenDocument, in UTF-8 whatever it declares. */
EtWorkbook *et_workbook_read_xml(const char *text, GError **error);
/* Web pages in UTF-8, up to a NULL: a sheet for each. What stands outside tables gives a cell for
 * each line. */
EtWorkbook *et_workbook_read_html(const char *const *pages, GError **error);
void et_workbook_free(EtWorkbook *workbook);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtWorkbook, et_workbook_free)

/* A line for each row, empty ones too, with a tab between its cells. */
char *et_sheet_text(const EtSheet *sheet);

#endif
