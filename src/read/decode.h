/* A text file's bytes to UTF-8, and that to lines. */
#ifndef ET_READ_DECODE_H
#define ET_READ_DECODE_H

#include "emetrophy/base.h"

typedef struct {
    char *data; /* valid UTF-8 that ends with its only NUL; every line ends with \n alone */
    size_t length;
    bool is_garbled;          /* it seems to be in a code page that we do not read */
    const char *guessed_page; /* NULL if it is Unicode, or its code page was not left to a guess */
} EtText;

/* From UTF-8, UTF-16 or the code page that it declares or seems to have. The caller frees `data`.
 */
EtText et_decode(GBytes *bytes);
/* With `page` for the lines that are not Unicode. */
EtText et_decode_as(GBytes *bytes, const char *page);

/* Cuts the next line off `*rest`, in place. NULL after the last. */
char *et_cut_line(char **rest);
/* The start of the line after the one at `line`; NULL if there is none. */
const char *et_next_line(const char *line);
/* Whether `text` starts with `start`, in any case. */
bool et_starts_with(const char *text, const char *start);

#endif
