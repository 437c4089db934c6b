/* What is taken from a web page's source, beside its elements and their text. */
#ifndef ET_SHEET_DOCUMENT_MARKUP_H
#define ET_SHEET_DOCUMENT_MARKUP_H

#include "emetrophy/base.h"

/* A copy that libxml2 reads right and quickly; NULL if it has a tag that no program would write. */
char *et_markup_prepare(const char *source);
/* The names of the classes that the pages' style sheets strike through. */
GHashTable *et_markup_striking_classes(const char *const *pages);
/* From the list of sheets that Excel puts in its first page. NULL after the last. */
char *et_markup_next_sheet_name(const char **rest);

/* Of a style attribute. */
bool et_style_text_strikes(const char *style);
bool et_style_text_keeps_spaces(const char *style);

#endif
