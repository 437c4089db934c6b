#include "read/grid/words/spelling.h"

#include <string.h>

enum { LONGEST_WORD = 64, CYRILLIC_A = 0x410, CYRILLIC_YA = 0x42F, CYRILLIC_SMALL = 0x20 };

/* The Latin letter that each of А to Я looks like. */
static const char TWINS[] = "A B  E    K MHO PCTY X          ";

static gunichar latin_twin(gunichar c) {
    return c >= CYRILLIC_A && c <= CYRILLIC_YA && TWINS[c - CYRILLIC_A] != ' '
               ? (gunichar)TWINS[c - CYRILLIC_A]
               : c;
}

static gunichar cyrillic_twin(gunichar c) {
    const char *twin = c >= 'A' && c <= 'Z' ? strchr(TWINS, (int)c) : NULL;
    return twin != NULL ? CYRILLIC_A + (gunichar)(twin - TWINS) : c;
}

typedef struct {
    gunichar letters[LONGEST_WORD];
    size_t count;
    bool has_latin, has_cyrillic;
    bool is_cyrillic; /* it has a letter that no Latin one looks like */
} Word;

static void add_letter(Word *word, gunichar c) {
    bool is_cyrillic = c >= CYRILLIC_A && c <= CYRILLIC_YA;
    word->has_latin |= c >= 'A' && c <= 'Z';
    word->has_cyrillic |= is_cyrillic;
    word->is_cyrillic |= is_cyrillic && latin_twin(c) == c;
    if (word->count < LONGEST_WORD) {
        word->letters[word->count++] = c;
    }
}

/* Unicode does not take the stroke off these, but a person without the key does. */
static void add_upper_case(Word *word, gunichar c) {
    static const struct {
        gunichar letter;
        const char *plain;
    } STROKED[] = {{0x141, "L"}, {0x110, "D"}, {0xD8, "O"}, {0xC6, "AE"}, {0xDF, "SS"}};
    for (size_t i = 0; i < G_N_ELEMENTS(STROKED); i++) {
        /* Alone, Ø is a diameter. */
        if (c == STROKED[i].letter && (c != 0xD8 || word->count > 0)) {
            for (const char *plain = STROKED[i].plain; *plain != '\0'; plain++) {
                add_letter(word, (gunichar)*plain);
            }
            return;
        }
    }
    add_letter(word, c);
}

/* A word in both alphabets was typed on two keyboards, and is meant in one. */
static void end_word(EtSpelledWords *spelling, Word *word) {
    enum { LONGEST_CHARACTER = 4 };
    size_t end = spelling->starts[spelling->count];
    if (word->count > 0 && spelling->count < ET_MOST_SPELLED_WORDS) {
        bool is_mixed = word->has_latin && word->has_cyrillic;
        for (size_t i = 0; i < word->count && end + LONGEST_CHARACTER < ET_SPELLING_SIZE; i++) {
            gunichar c = word->letters[i];
            c = !is_mixed ? c : word->is_cyrillic ? cyrillic_twin(c) : latin_twin(c);
            if (c < 0x80) {
                spelling->letters[end++] = (char)c;
            } else {
                end += (size_t)g_unichar_to_utf8(c, spelling->letters + end);
            }
        }
        spelling->letters[end] = '\0';
        spelling->starts[++spelling->count] = (uint16_t)end;
    }
    word->count = 0;
    word->has_latin = word->has_cyrillic = word->is_cyrillic = false;
}

static void add_character(EtSpelledWords *spelling, Word *word, gunichar c) {
    enum { SHORT_I = 0x419, I = 0x418, FIRST_KANA = 0x3040 };
    if (c >= CYRILLIC_A && c <= CYRILLIC_YA + CYRILLIC_SMALL) {
        c -= c > CYRILLIC_YA ? CYRILLIC_SMALL : 0;
        add_letter(word, c == SHORT_I ? I : c);
        return;
    }
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    gsize count = g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts));
    for (gsize i = 0; i < count; i++) {
        if (g_unichar_isalnum(parts[i])) {
            /* Japanese needs no space after "CW". */
            if (parts[i] >= FIRST_KANA && word->has_latin) {
                end_word(spelling, word);
            }
            add_upper_case(word, g_unichar_toupper(parts[i]));
        } else if (!g_unichar_ismark(parts[i])) {
            end_word(spelling, word);
        }
    }
}

void et_spell(EtSpelledWords *spelling, const char *text, size_t length) {
    Word word;
    word.count = spelling->count = 0;
    spelling->starts[0] = 0;
    spelling->letters[0] = '\0';
    end_word(spelling, &word);
    for (const char *at = text; at < text + length; at = g_utf8_next_char(at)) {
        if ((guchar)*at >= 0x80) {
            gunichar c = g_utf8_get_char_validated(at, text + length - at);
            add_character(spelling, &word, g_unichar_validate(c) ? c : ' ');
        } else if (g_ascii_isalnum(*at)) {
            add_letter(&word, (gunichar)(g_ascii_islower(*at) ? *at - 'a' + 'A' : *at));
        } else {
            end_word(spelling, &word);
        }
    }
    end_word(spelling, &word);
}

char *et_latin_look_alikes(const char *text) {
    GString *latin = g_string_new(NULL);
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar upper = g_unichar_toupper(g_utf8_get_char(at));
        g_string_append_unichar(latin, latin_twin(upper) != upper ? latin_twin(upper)
                                                                  : g_utf8_get_char(at));
    }
    return g_string_free(latin, FALSE);
}
