/* A line to words. A session has millions of them, so this takes many characters at a time. */
#include "base/text.h"
#include "read/cabrillo/cabrillo.h"

#include <string.h>

typedef signed char Sixteen __attribute__((vector_size(16)));
typedef uint64_t Halves __attribute__((vector_size(16)));

enum { BLOCK = 64 };

/* A bit for each of eight bytes that are all ones or all zeros, the first byte's lowest. */
static uint64_t bits_of(uint64_t bytes) {
    return (GUINT64_FROM_LE(bytes) & 0x8040201008040201U) * 0x0101010101010101U >> 56;
}

/* Raises the letters, and zeroes spaces, control characters and quotes. Returns a bit for each
 * character that is left. `odd` gathers the semicolons and what is not ASCII. */
static uint64_t clean_block(char *block, size_t length, Sixteen *odd) {
    uint64_t kept = 0;
    for (size_t i = 0; i < MIN(length, BLOCK); i += sizeof(Sixteen)) {
        Sixteen characters;
        memcpy(&characters, block + i, sizeof characters);
        *odd |= (characters < 0) | (characters == ';');
        Sixteen in_word = characters > '"';
        characters = (characters - ((characters >= 'a') & (characters <= 'z') & 0x20)) & in_word;
        memcpy(block + i, &characters, sizeof characters);
        kept |= (bits_of(((Halves)in_word)[0]) | bits_of(((Halves)in_word)[1]) << 8) << i;
    }
    return kept;
}

/* False if the line has a character that needs split_any(). */
static bool split_plain(EtLineWords *words, size_t length) {
    Sixteen odd = {0};
    uint64_t ended_in_word = 0;
    int starts = 0;
    int ends = 0;
    memset(words->bytes + length, 0, 2 * sizeof(Sixteen));
    for (size_t i = 0; i < G_N_ELEMENTS(words->at); i++) {
        words->at[i] = "";
    }
    for (size_t done = 0; done <= length; done += BLOCK) {
        char *block = words->bytes + done;
        uint64_t in_word = clean_block(block, length - done, &odd);
        uint64_t after_word = in_word << 1 | ended_in_word;
        for (uint64_t bits = in_word & ~after_word; bits != 0 && starts < ET_MOST_WORDS;
             bits &= bits - 1) {
            words->at[starts++] = block + __builtin_ctzll(bits);
        }
        for (uint64_t bits = after_word & ~in_word; bits != 0 && ends < starts;
             bits &= bits - 1, ends++) {
            words->length[ends] = (uint16_t)(block + __builtin_ctzll(bits) - words->at[ends]);
        }
        ended_in_word = in_word >> (BLOCK - 1);
    }
    words->count = starts;
    return (((Halves)odd)[0] | ((Halves)odd)[1]) == 0;
}

static char plain_character(gunichar c, char separator) {
    if (c < 0x80) {
        return (char)(c == ';' || c == (gunichar)separator ? ' ' : c);
    }
    if (c == 0xD8 || c == 0xF8 || c == 0x2205) {
        return '0';
    }
    if (c == 0x2212 || g_unichar_type(c) == G_UNICODE_DASH_PUNCTUATION) {
        return '-';
    }
    if (et_latin_twin(c) != '\0') {
        return et_latin_twin(c);
    }
    return g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT ? ' ' : '?';
}

static void split_any(EtLineWords *words, const char *line, size_t length, char separator) {
    size_t plain = 0;
    for (const char *at = line; at < line + length; at = g_utf8_next_char(at)) {
        words->bytes[plain++] = plain_character(g_utf8_get_char(at), separator);
    }
    split_plain(words, plain);
}

void et_words_split(EtLineWords *words, const char *line) {
    size_t length = MIN((size_t)(strchrnul(line, '\n') - line), ET_WORDS_BYTES);
    memcpy(words->bytes, line, length);
    if (!split_plain(words, length)) {
        split_any(words, line, length, ' ');
    }
    /* A comma is a decimal mark, unless the line falls apart only at its commas. */
    if (words->count < ET_LEAST_WORDS && memchr(line, ',', length) != NULL) {
        split_any(words, line, length, ',');
    }
}
