/* Which code page a text that is not Unicode was written in. Pages go by their names for iconv. */
#ifndef ET_READ_TEXT_CODE_PAGE_H
#define ET_READ_TEXT_CODE_PAGE_H

#include "emetrophy/base.h"

#define ET_PAGE_CENTRAL "CP1250"
#define ET_PAGE_CYRILLIC "CP1251"
#define ET_PAGE_WESTERN "CP1252"
#define ET_PAGE_JAPANESE "SHIFT_JIS"

/* The likeliest of those four. */
const char *et_code_page_guess(const char *data, size_t size);
/* That of the country of the call, where the guess leaves room for it; else the guess. */
const char *et_code_page_settle(const char *guess, const char *call);
/* As a web page or XML declares it. NULL for none, for Unicode, and for one that we lack. */
const char *et_code_page_declared(const char *data, size_t size);
/* (GIConv)-1 if this computer cannot read the page. */
GIConv et_code_page_open(const char *page);

#endif
