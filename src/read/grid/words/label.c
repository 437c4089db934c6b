#include "read/grid/words/label.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_LABEL = 160, FIRST_YEAR = 1990, LAST_YEAR = 2099, FIRST_BYTE_OF_KANA = 0xE3 };

G_STATIC_ASSERT(ET_BAND_COUNT <= 32);

static bool spells_centimetres(const char *word) {
    static const char *const STARTS[] = {"centim", "centím", "centym", "zentim", "сантим", "cms"};
    for (size_t i = 0; i < G_N_ELEMENTS(STARTS); i++) {
        if (g_ascii_strncasecmp(word, STARTS[i], strlen(STARTS[i])) == 0) {
            return true;
        }
    }
    return g_str_has_prefix(word, "sm") && !g_ascii_isalpha(word[2]);
}

/* The band that starts at `at`, if any, and where it or the number there ends. */
static EtBand band_at(const char *at, bool any_spelling, size_t *length) {
    size_t digits = strspn(at, "0123456789");
    while ((at[digits] == '.' || at[digits] == ',') && g_ascii_isdigit(at[digits + 1])) {
        digits += 1 + strspn(at + digits + 1, "0123456789");
    }
    const char *letters = at + digits + (at[digits] == ' ' || at[digits] == '-');
    const char *end = letters;
    bool is_spelt_out = spells_centimetres(letters);
    while (g_ascii_isalpha(*end) || (is_spelt_out && g_unichar_isalpha(g_utf8_get_char(end)))) {
        end = g_utf8_next_char(end);
    }
    char text[LONGEST_LABEL];
    g_strlcpy(text, at, MIN((size_t)(end - at) + 1, sizeof text));
    g_strdelimit(text, "-", ' '); /* "23-cm-Band" */
    if (is_spelt_out) {
        g_snprintf(text, sizeof text, "%.*scm", (int)digits, at);
    }
    bool ends_word = !g_unichar_isalnum(g_utf8_get_char(end)) || (guchar)*end >= FIRST_BYTE_OF_KANA;
    EtBand band = end > letters && ends_word ? et_band_parse(text) : ET_BAND_NONE;
    if (band != ET_BAND_NONE) {
        *length = (size_t)(end - at);
        bool in_megahertz = g_ascii_strncasecmp(letters, "MHz", 3) == 0;
        return any_spelling || band >= (in_megahertz ? ET_BAND_50 : ET_BAND_144) ? band
                                                                                 : ET_BAND_NONE;
    }
    *length = digits;
    text[MIN(digits, sizeof text - 1)] = '\0';
    band = g_ascii_isalpha(at[digits]) ? ET_BAND_NONE : et_band_parse(text);
    /* Among other words, "6 m" is a length and "15" a count: only some spellings are surely bands.
     */
    bool has_thousands = digits > 4 && at[digits - 4] == '.' && digits <= strlen("10.368");
    bool is_sure = band >= ET_BAND_144 && et_band_from_khz(g_ascii_strtod(text, NULL) *
                                                           (has_thousands ? 1e6 : 1e3)) == band;
    return any_spelling || is_sure ? band : ET_BAND_NONE;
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

/* "144 МГц" becomes "144 MHz". */
static void make_units_latin(char *text) {
    static const char *const UNITS[][2] = {{"мгц", "MHz"}, {"ггц", "GHz"}, {"кгц", "kHz"},
                                           {"см", "cm"},   {"м", "m"},     {"метра", "m"},
                                           {"метров", "m"}};
    for (char *at = text; (at = strpbrk(at, "0123456789")) != NULL;) {
        at += strspn(at, "0123456789 ");
        const char *end = at;
        while (g_unichar_isalpha(g_utf8_get_char(end))) {
            end = g_utf8_next_char(end);
        }
        g_autofree char *word = g_utf8_strdown(at, end - at);
        for (size_t i = 0; i < G_N_ELEMENTS(UNITS); i++) {
            if (strcmp(word, UNITS[i][0]) == 0) {
                size_t length = strlen(UNITS[i][1]);
                memcpy(at, UNITS[i][1], length);
                memmove(at + length, end, strlen(end) + 1);
            }
        }
    }
}

/* False if it is too long for a label. */
static bool make_plain(const char *text, char plain[LONGEST_LABEL]) {
    if (strnlen(text, LONGEST_LABEL) == LONGEST_LABEL) {
        return false;
    }
    if (g_str_is_ascii(text)) {
        memcpy(plain, text, strlen(text) + 1);
        return true;
    }
    g_autofree char *normal = g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    if (normal != NULL) {
        make_units_latin(normal);
    }
    return normal != NULL && g_strlcpy(plain, normal, LONGEST_LABEL) < LONGEST_LABEL;
}

EtBand et_text_band(const char *text) {
    char plain[LONGEST_LABEL];
    return make_plain(text, plain) ? et_band_parse(plain) : ET_BAND_NONE;
}

EtBands et_bands_listed(const char *text, bool any_spelling) {
    char plain[LONGEST_LABEL];
    return make_plain(text, plain) ? take_bands(plain, any_spelling) : 0;
}

EtBand et_bands_sole(EtBands bands) {
    return bands != 0 && (bands & (bands - 1)) == 0 ? (EtBand)g_bit_nth_lsf(bands, -1)
                                                    : ET_BAND_NONE;
}

static void add_words(EtLabel *label, const char *text) {
    EtSpelledWords spelling;
    et_spell(&spelling, text, strlen(text));
    size_t taken = 0;
    for (size_t i = 0; i < spelling.count; i += taken) {
        const char *word = spelling.letters + spelling.starts[i];
        EtMeaning meaning = et_vocabulary_phrase(&spelling, i, &taken);
        if (meaning.words == ET_W(EXAMPLE) && label->words != 0 && i + taken < spelling.count) {
            break; /* "Antenna, e.g. 4 x 5 wl" */
        }
        label->words |= meaning.words & ~ET_W(FILLER);
        label->hints |= meaning.hints;
        if (g_ascii_isdigit(*word)) {
            char digits[6];
            g_strlcpy(digits, word,
                      MIN(sizeof digits, spelling.starts[i + 1] - spelling.starts[i] + 1U));
            long number = strtol(digits, NULL, 10);
            bool is_year = number >= FIRST_YEAR && number <= LAST_YEAR;
            label->year = is_year ? (int)number : label->year;
            label->numbers += !is_year;
        } else {
            label->unknown += meaning.words == 0;
        }
    }
}

bool et_text_gives_example(const char *text) {
    EtSpelledWords spelling;
    et_spell(&spelling, text, strlen(text));
    size_t taken = 0;
    for (size_t i = 0; i < spelling.count; i += taken) {
        const char *word = spelling.letters + spelling.starts[i];
        bool is_mark = et_vocabulary_phrase(&spelling, i, &taken).words == ET_W(EXAMPLE);
        const char *next = spelling.letters + spelling.starts[i + taken];
        /* The Italian "es." is also the "and" of Morse, and sporadic E. */
        if ((is_mark || (next == word + 2 && g_str_has_prefix(word, "ES"))) &&
            g_ascii_isdigit(*next)) {
            return true;
        }
    }
    return false;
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
        label->hints |= remark.hints & (ET_H_PLANES | ET_H(NOTED) | ET_H(EXCEPT));
    }
}

static EtBands bands_in_megahertz(const char *text) {
    return (strstr(text, "144") != NULL ? ET_BAND_BIT(ET_BAND_144) : 0) |
           (strstr(text, "432") != NULL ? ET_BAND_BIT(ET_BAND_432) : 0);
}

EtLabel et_label_read(const char *text) {
    char plain[LONGEST_LABEL];
    if (!make_plain(text, plain)) {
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
    /* "2 m dish" is a size, and so is the last of "3 cm, 70 cm dish". */
    if (et_label_has(label, ET_W(DISH))) {
        bands &= ~(ET_BAND_BIT(bands >= ET_BAND_BIT(ET_BAND_902) ? ET_BAND_902 : ET_BAND_432) - 1) |
                 bands_in_megahertz(text);
    }
    /* In "23/13 cm" the unit is that of both. */
    if (bands != 0 && strchr(text, '/') != NULL && label.numbers == 1 &&
        strstr(text, "cm") != NULL) {
        EtBands listed = et_bands_listed(text, true) & ~(ET_BAND_BIT(ET_BAND_144) - 1);
        label.numbers -= listed != bands;
        bands |= listed;
    }
    /* "Band 23" is in centimetres, but "Band 2" may be the second. */
    if (bands == 0 && label.words == ET_W(BAND) && label.numbers == 1 && label.unknown == 0 &&
        (g_str_has_suffix(text, " 70") || g_str_has_suffix(text, " 23") ||
         g_str_has_suffix(text, " 13"))) {
        bands = et_bands_listed(text, true);
        label.numbers = 0;
    }
    label.bands = bands;
    label.band = et_bands_sole(bands);
    return label;
}

bool et_label_is_plain(EtLabel label) { return label.unknown == 0 && label.numbers == 0; }

bool et_label_says(const char *text, EtWords words) {
    EtLabel label = et_label_read(text);
    return et_label_is_plain(label) && label.words != 0 && (label.words & ~words) == 0;
}

bool et_label_hints(EtLabel label, EtHints hint) {
    /* The word itself is either unknown or, like "Status", among the other labels. */
    return (label.hints & hint) != 0 && label.unknown + et_label_has(label, ET_W(OTHER)) == 1 &&
           (label.words & ~(ET_W(QSO) | ET_W(OTHER))) == 0;
}

EtMode et_label_mode(EtLabel label) {
    EtWords modes = label.words & ET_W_MODES;
    return modes == ET_W(ANALOG)    ? ET_MODE_ANALOG
           : modes == ET_W(DIGITAL) ? ET_MODE_DIGITAL
                                    : ET_MODE_UNKNOWN;
}

bool et_label_is_band(EtLabel label, EtWords words) {
    return label.band != ET_BAND_NONE && et_label_is_plain(label) && (label.words & ~words) == 0;
}
