/* What Excel's styles tell of a cell: whether its number is a date or a time, and whether it is
 * struck through. Fonts and styles are numbered in the order in which they are added. */
#ifndef ET_SHEET_STYLES_H
#define ET_SHEET_STYLES_H

#include "sheet/sheet.h"

typedef struct {
    EtCellKind shows; /* NUMBER, DATE or TIME */
    bool struck;
} EtCellStyle;

#define ET_PLAIN_STYLE ((EtCellStyle){.shows = ET_CELL_NUMBER})

typedef struct EtStyles EtStyles;

EtStyles *et_styles_new(void);
void et_styles_free(EtStyles *styles);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtStyles, et_styles_free)

void et_styles_define(EtStyles *styles, uint16_t format, const char *code);
void et_styles_add_font(EtStyles *styles, bool struck);
void et_styles_add(EtStyles *styles, uint16_t format, uint16_t font);

bool et_font_is_struck(const EtStyles *styles, uint32_t font);
EtCellStyle et_style_at(const EtStyles *styles, uint32_t style);
/* NUMBER, DATE or TIME. */
EtCellKind et_format_code_shows(const char *code);

#endif
