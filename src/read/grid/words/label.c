#include "read/grid/words/label.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_LABEL = 160, FIRST_YEAR = 1990, LAST_YEAR = 2099 };

G_STATIC_ASSERT(ET_BAND_COUNT <= 32);

/* Among other words, "6 m" is a length and "15" a count: only some spellings are surely bands. */
static bool is_surely_band(EtBand band, const char *number, const char *unit) {
    if (*unit == '\0') {
        return band >= ET_BAND_144 && et_band_from_khz(g_ascii_strtod(number, NULL) * 1e3) == band;
    }
    return band >= ET_BAND_144 || (band >= ET_BAND_50 && g_ascii_strcasecmp(unit, "MHz") == 0);
}

/* The band that starts at `at`, if any, and where it or the number there ends. */
static EtBand band_at(const char *at, bool any_spelling, size_t *length) {
    size_t digits = strspn(at, "0123456789");
    while ((at[digits] == '.' || at[digits] == ',') && g_ascii_isdigit(at[digits + 1])) {
        digits += 1 + strspn(at + digits + 1, "0123456789");
    }
    const char *letters = at + digits + (at[digits] == ' ');
    size_t count = 0;
    while (g_ascii_isalpha(letters[count])) {
        count++;
    }
    g_autofree char *number = g_strndup(at, digits);
    g_autofree char *unit = g_strndup(letters, count);
    g_autofree char *both = g_strconcat(number, unit, NULL);
    EtBand band =
        count > 0 && !g_ascii_isdigit(letters[count]) ? et_band_parse(both) : ET_BAND_NONE;
    *length = band != ET_BAND_NONE ? (size_t)(letters - at) + count : digits;
    if (band == ET_BAND_NONE && !g_ascii_isalpha(at[digits])) {
        band = et_band_parse(number);
        unit[0] = '\0';
    }
    return any_spelling || is_surely_band(band, number, unit) ? band : ET_BAND_NONE;
}

/* Blanks out the bands that it finds. */
static EtBands take_bands(char *text, bool any_spelling) {
    EtBands bands = 0;
    for (char *at = text; *at != '\0';) {
        size_t length = 1;
        if (g_ascii_isdigit(*at)) {
            EtBand band = band_at(at, any_spelling, &length);
            bool within_word = at > text && g_ascii_isalpha(at[-1]) && length < 3;
            if (band != ET_BAND_NONE && !within_word) {
                bands |= ET_BAND_BIT(band);
                memset(at, ' ', length);
            }
        }
        at += length;
    }
    return bands;
}

static char *plain_text(const char *text) {
    return g_str_is_ascii(text) ? g_strdup(text) : g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
}

EtBands et_bands_listed(const char *text, bool any_spelling) {
    g_autofree char *plain = strnlen(text, LONGEST_LABEL) < LONGEST_LABEL ? plain_text(text) : NULL;
    return plain != NULL ? take_bands(plain, any_spelling) : 0;
}

EtBand et_bands_sole(EtBands bands) {
    return bands != 0 && (bands & (bands - 1)) == 0 ? (EtBand)g_bit_nth_lsf(bands, -1)
                                                    : ET_BAND_NONE;
}

static void add_words(EtLabel *label, const char *text) {
    g_auto(GStrv) words = et_text_words(text);
    size_t taken = 0;
    for (char **word = words; *word != NULL; word += taken) {
        EtWords meaning = et_vocabulary_phrase(word, &taken);
        if (meaning == ET_W(EXAMPLE) && label->words != 0 && word[taken] != NULL) {
            break; /* "Antenna, e.g. 4 x 5 wl" */
        }
        label->words |= meaning & ~ET_W(FILLER);
        label->hint = label->hint != ET_HINT_NONE ? label->hint : et_vocabulary_hint(*word);
        if (meaning == 0 && g_ascii_isdigit(**word)) {
            long number = strtol(*word, NULL, 10);
            bool is_year = number >= FIRST_YEAR && number <= LAST_YEAR;
            label->year = is_year ? (int)number : label->year;
            label->numbers += !is_year;
        } else {
            label->unknown += meaning == 0;
        }
    }
}

/* Moves what stands in brackets to a text of its own. */
static char *take_brackets(char *text) {
    GString *inside = g_string_new(NULL);
    int depth = 0;
    for (char *at = text; *at != '\0'; at++) {
        depth += *at == '(' || *at == '[';
        if (depth > 0) {
            g_string_append_c(inside, *at);
            depth -= *at == ')' || *at == ']';
            *at = ' ';
        }
    }
    return g_string_free(inside, FALSE);
}

/* Brackets qualify a label, as in "Length (m)"; "Address (with e-mail)" is still an address. */
static void add_brackets(EtLabel *label, const char *inside) {
    const EtWords qualifiers = ET_W_UNITS | ET_W_MODES | ET_W_DATE_ORDERS | ET_W(UTC) |
                               ET_W(LOCAL) | ET_W(END) | ET_W(SENT) | ET_W(RECEIVED) | ET_W(TOTAL);
    EtLabel remark = {0};
    add_words(&remark, inside);
    if (label->words == 0 && label->unknown == 0 && label->numbers == 0) {
        *label = remark;
    } else if (remark.numbers == 0 && (remark.words & ET_W(EXAMPLE)) == 0) {
        label->words |= remark.words & qualifiers;
    }
}

EtLabel et_label_read(const char *text) {
    g_autofree char *plain = strnlen(text, LONGEST_LABEL) < LONGEST_LABEL ? plain_text(text) : NULL;
    if (plain == NULL) {
        return (EtLabel){.unknown = LONGEST_LABEL};
    }
    size_t digits = strspn(plain, "0123456789");
    if (digits > 0 && digits <= 2 &&
        (g_str_has_prefix(plain + digits, ". ") || plain[digits] == ')')) {
        memset(plain, ' ', digits); /* "2. Name" */
    }
    EtLabel label = {0};
    EtBands bands = take_bands(plain, false);
    g_autofree char *inside = strpbrk(plain, "([") != NULL ? take_brackets(plain) : NULL;
    add_words(&label, plain);
    if (inside != NULL) {
        add_brackets(&label, inside);
    }
    label.band = et_bands_sole(bands);
    return label;
}

bool et_label_is_plain(EtLabel label) { return label.unknown == 0 && label.numbers == 0; }

bool et_label_says(const char *text, EtWords words) {
    EtLabel label = et_label_read(text);
    return et_label_is_plain(label) && label.words != 0 && (label.words & ~words) == 0;
}

bool et_label_hints(EtLabel label, EtHint hint) {
    /* The word itself is either unknown or, like "Status", among the other labels. */
    return label.hint == hint && label.unknown + et_label_has(label, ET_W(OTHER)) == 1 &&
           (label.words & ~(ET_W(QSO) | ET_W(OTHER))) == 0;
}

EtMode et_label_mode(EtLabel label) {
    EtWords modes = label.words & ET_W_MODES;
    return modes == ET_W(ANALOG)    ? ET_MODE_ANALOG
           : modes == ET_W(DIGITAL) ? ET_MODE_DIGITAL
                                    : ET_MODE_UNKNOWN;
}
