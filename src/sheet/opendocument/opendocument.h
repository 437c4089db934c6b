/* What OpenDocument's spreadsheets and texts share: their parts, their styles and their spaces. */
#ifndef ET_SHEET_OPENDOCUMENT_OPENDOCUMENT_H
#define ET_SHEET_OPENDOCUMENT_OPENDOCUMENT_H

#include "sheet/xml/package.h"

/* Starts as all zero. */
typedef struct {
    GHashTable *hiding, *striking; /* the names of such styles, while et_open_parse() lasts */
    char defined[128];             /* "" outside a style's definition */
    int depth;
    int struck_depth; /* of the outermost open paragraph or span that is struck through; else 0 */
} EtOpenStyles;

/* Gives the styles and then the content to the handlers, which show every element to the two
 * functions below. */
void et_open_parse(EtXmlSource source, EtBuilder *builder, EtOpenStyles *styles,
                   EtXmlHandlers handlers, void *state);
void et_open_styles_start(EtOpenStyles *styles, const char *name, const char **attributes);
void et_open_styles_end(EtOpenStyles *styles, const char *name);

/* `name` may be NULL. */
bool et_open_style_strikes(const EtOpenStyles *styles, const char *name);
bool et_open_style_hides(const EtOpenStyles *styles, const char *name);

bool et_open_is_paragraph(const char *name);
/* The spaces, tab or line end that an element stands for; else "". */
const char *et_open_white_space(const char *name, const char **attributes);
/* At least 1. */
uint32_t et_open_repeats(const char **attributes, const char *name);

#endif
