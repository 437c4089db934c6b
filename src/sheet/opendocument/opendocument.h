/* What OpenDocument's spreadsheets and texts share: their parts, their styles and their spaces. */
#ifndef ET_SHEET_OPENDOCUMENT_OPENDOCUMENT_H
#define ET_SHEET_OPENDOCUMENT_OPENDOCUMENT_H

#include "sheet/xml/package.h"

typedef struct EtOpenStyles EtOpenStyles;

EtOpenStyles *et_open_styles_new(void);
void et_open_styles_free(EtOpenStyles *styles);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtOpenStyles, et_open_styles_free)

/* Gives the styles and then the content to all three handlers, and keeps `styles` up to date. */
void et_open_parse(EtXmlSource source, EtBuilder *builder, EtOpenStyles *styles,
                   EtXmlHandlers handlers, void *state);

/* `name` may be NULL. */
bool et_open_style_strikes(const EtOpenStyles *styles, const char *name);
bool et_open_style_hides(const EtOpenStyles *styles, const char *name);
/* Whether the paragraph or span being read is struck through. */
bool et_open_text_is_struck(const EtOpenStyles *styles);

/* The spaces, tab or line end that an element stands for; else "". */
const char *et_open_white_space(const char *name, const char **attributes);
/* At least 1. */
uint32_t et_open_repeats(const char **attributes, const char *name);

#endif
