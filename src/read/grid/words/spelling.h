/* A text as words in one plain spelling, so that case, accents and punctuation do not matter. */
#ifndef ET_READ_GRID_WORDS_SPELLING_H
#define ET_READ_GRID_WORDS_SPELLING_H

#include "emetrophy/base.h"

enum { ET_SPELLING_SIZE = 256, ET_MOST_SPELLED_WORDS = 64 };

/* Needs no allocation, since every label of every sheet passes through one. */
typedef struct {
    char letters[ET_SPELLING_SIZE]; /* the words, run together, so "call sign" is "CALLSIGN" */
    uint16_t starts[ET_MOST_SPELLED_WORDS + 1]; /* of each word, and then the end */
    size_t count;
} EtSpelledWords;

/* Spells as much of the first `length` bytes of UTF-8 as fits. */
void et_spell(EtSpelledWords *spelling, const char *text, size_t length);
/* The text with Latin letters for the Cyrillic ones that look the same: "С-mix". */
char *et_latin_look_alikes(const char *text);

#endif
