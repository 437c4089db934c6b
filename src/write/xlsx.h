/* What every workbook of ours shares, on top of libxlsxwriter.
 *
 *     EtXlsx *book = et_xlsx_new("Results");
 *     lxw_worksheet *sheet = et_xlsx_sheet(book, "Tables");
 *     et_xlsx_text(book, sheet, 0, 0, name, ET_STYLE_RULED | ET_STYLE_BOLD);
 *     GBytes *bytes = et_xlsx_finish(book, &error); */
#ifndef ET_WRITE_XLSX_H
#define ET_WRITE_XLSX_H

#include "emetrophy/base.h"

#include <xlsxwriter.h>

/* The house colours. */
enum {
    ET_XLSX_NAVY = 0x1B3158,
    ET_XLSX_GREY = 0x59626F,
    ET_XLSX_LINE = 0xCDD3DC,
    ET_XLSX_PALE = 0xEEF2F8,
    ET_XLSX_GOLD = 0xFFF4D1,
    ET_XLSX_RED = 0xB3261E,
};

/* The house styles, to be combined with |. */
typedef enum {
    ET_STYLE_PLAIN = 0,
    ET_STYLE_TITLE = 1 << 0,
    ET_STYLE_HEADING = 1 << 1,
    ET_STYLE_COLUMN = 1 << 2, /* a column's title: white on navy */
    ET_STYLE_NOTE = 1 << 3,   /* small and grey */
    ET_STYLE_ALERT = 1 << 4,  /* red */
    ET_STYLE_BOLD = 1 << 5,
    ET_STYLE_RULED = 1 << 6, /* a thin line below */
    ET_STYLE_BOXED = 1 << 7, /* a thin line all round */
    ET_STYLE_PALE = 1 << 8,  /* backgrounds */
    ET_STYLE_GOLD = 1 << 9,
    ET_STYLE_LEFT = 1 << 10,
    ET_STYLE_CENTRE = 1 << 11,
    ET_STYLE_RIGHT = 1 << 12,
    ET_STYLE_WRAP = 1 << 13,
    ET_STYLE_TEXT = 1 << 14,     /* what is typed into the cell stays text */
    ET_STYLE_UNLOCKED = 1 << 15, /* can be typed into on a protected sheet */
} EtStyleFlag;
typedef unsigned EtStyle;

typedef struct EtXlsx EtXlsx;

/* Never NULL: whatever goes wrong is told by et_xlsx_finish(). */
EtXlsx *et_xlsx_new(const char *title);
/* Frees the book. The same content always gives the same bytes. */
GBytes *et_xlsx_finish(EtXlsx *book, GError **error);
lxw_workbook *et_xlsx_workbook(const EtXlsx *book);

/* Never NULL: a name that Excel would refuse, or that is taken, is mended. */
lxw_worksheet *et_xlsx_sheet(EtXlsx *book, const char *name);
/* Shared by all who ask for the style: do not change it. */
lxw_format *et_xlsx_format(EtXlsx *book, EtStyle style);
/* The caller's own, to go on with format_set_num_format() and the like. */
lxw_format *et_xlsx_format_new(EtXlsx *book, EtStyle style);

/* Any bytes, shown as they are and never as a formula. NULL or "" gives a blank cell. */
void et_xlsx_text(EtXlsx *book, lxw_worksheet *sheet, lxw_row_t row, lxw_col_t column,
                  const char *text, EtStyle style);
/* The same across the columns from `first` to `last`, merged. */
void et_xlsx_span(EtXlsx *book, lxw_worksheet *sheet, lxw_row_t row, lxw_col_t first,
                  lxw_col_t last, const char *text, EtStyle style);
void et_xlsx_number(EtXlsx *book, lxw_worksheet *sheet, lxw_row_t row, lxw_col_t column,
                    int64_t number, EtStyle style);

/* No grid lines; A4 and one page wide, with `header` above each page and its number below. */
void et_xlsx_print_setup(lxw_worksheet *sheet, const char *header, bool landscape);

#endif
