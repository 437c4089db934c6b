/* The words of antenna texts, in lower case and without accents. */
#ifndef ET_ANTENNA_VOCABULARY_H
#define ET_ANTENNA_VOCABULARY_H

#include "antenna/item.h"

typedef struct {
    EtUnit unit;
    double divisor;
    const char *words;
} EtUnitWord;

/* `words` has a space before and after each. */
bool et_word_is_listed(const char *words, const char *word, size_t length);
/* NULL if the word is no unit of length. */
const EtUnitWord *et_unit_named(const char *word, size_t length);
EtItem et_word_item(const char *word, size_t length);

#endif
