/* Small things done to people's text. */
#ifndef ET_BASE_TEXT_H
#define ET_BASE_TEXT_H

#include "emetrophy/base.h"

/* Valid UTF-8 on one line: each run of spaces and control characters becomes one space, and
 * invisible marks go. */
char *et_text_tidy(const char *text);
/* The words and numbers of `text` in upper case and without accents: "B-mix" gives B, MIX. */
GStrv et_text_words(const char *text);
/* The Latin capital that a Cyrillic or Greek letter looks the same as; else 0. Nobody who typed one
 * could see what is wrong. */
char et_latin_twin(gunichar c);
/* A whole number, perhaps with marks between thousands: "1.260". False for anything else. */
bool et_text_count(const char *text, int64_t *count);
/* Appends `item`, after `separator` unless the list is empty. */
void et_text_add_item(GString *list, const char *separator, const char *item);

enum { ET_EXCERPT_CHARACTERS = 60 };

typedef struct {
    char text[4 * ET_EXCERPT_CHARACTERS + 4]; /* in UTF-8, and "..." */
} EtExcerpt;

/* Tidy, and cut to a length that a message can quote. */
EtExcerpt et_excerpt(const char *text);

typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} EtNumberText;

/* At most three decimals and at least `least_decimals`, with a point in every locale. */
EtNumberText et_number_text(double number, int least_decimals);
/* Writes at least `width` digits and then `after`, and gives the place after that. printf would
 * take a third of the time of reading a sheet, or of writing a session as JSON. */
char *et_put_digits(char *out, int64_t value, int width, char after);

/* For g_ptr_array_sort() on strings. */
int et_compare_strings(gconstpointer a, gconstpointer b);
/* -1, 0 or 1. */
static inline int et_compare_numbers(int64_t a, int64_t b) { return (a > b) - (a < b); }

#endif
