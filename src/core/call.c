#include "core/call.h"

#include "base/text.h"

#include <string.h>

/* The ASCII character that `c` stands for in a call: ' ' to skip it, 0 if there is none. */
static char plain_character(gunichar c) {
    enum { FULL_WIDTH_FIRST = 0xFF01, FULL_WIDTH_LAST = 0xFF5E, FULL_WIDTH_SHIFT = 0xFEE0 };
    if (c == 0xD8 || c == 0xF8 || c == 0x2205) {
        return '0';
    }
    if (c >= FULL_WIDTH_FIRST && c <= FULL_WIDTH_LAST) {
        return (char)(c - FULL_WIDTH_SHIFT);
    }
    return (char)(g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT ? ' '
                                                                                : et_latin_twin(c));
}

bool et_call_parse(const char *text, char call[ET_CALL_SIZE]) {
    size_t length = 0;
    bool has_letter = false;
    bool has_digit = false;
    for (const char *at = text; *at != '\0';) {
        char c = *at;
        if ((unsigned char)c < 0x80) {
            at++;
        } else {
            gunichar wide = g_utf8_get_char_validated(at, -1);
            if (!g_unichar_validate(wide)) {
                return false;
            }
            c = plain_character(wide);
            at = g_utf8_next_char(at);
        }
        if (g_ascii_isspace(c)) {
            continue;
        }
        bool joins_parts = c == '/' && length > 0 && call[length - 1] != '/';
        if (length + 1 == ET_CALL_SIZE || (!g_ascii_isalnum(c) && !joins_parts)) {
            return false;
        }
        has_letter |= g_ascii_isalpha(c);
        has_digit |= g_ascii_isdigit(c);
        call[length++] = (char)(g_ascii_islower(c) ? c - 'a' + 'A' : c);
    }
    memset(call + length, 0, ET_CALL_SIZE - length);
    return length >= 3 && has_letter && has_digit && call[length - 1] != '/';
}

bool et_call_is_remark(const char *suffix) {
    static const char *const LIKE_PREFIXES[] = {"LH",  "YL",  "CW",  "2M",   "6M",
                                                "3CM", "6CM", "FT8", "JT65", NULL};
    size_t letters = strspn(suffix, G_CSET_A_2_Z);
    if (suffix[letters] == '\0' && letters != 2) {
        /* Visitors sign with these five letters alone, and with no prefix of three. */
        return letters != 1 || strchr("FGIKW", *suffix) == NULL;
    }
    return strspn(suffix, G_CSET_DIGITS) >= 2 || g_strv_contains(LIKE_PREFIXES, suffix);
}

static bool is_same_station_suffix(const char *suffix) {
    return et_call_is_remark(suffix) || (g_ascii_isdigit(suffix[0]) && suffix[1] == '\0');
}

void et_call_station(const char *call, char station[ET_CALL_SIZE]) {
    g_strlcpy(station, call, ET_CALL_SIZE);
    for (char *slash = strrchr(station, '/'); slash != NULL && is_same_station_suffix(slash + 1);
         slash = strrchr(station, '/')) {
        *slash = '\0';
    }
}

bool et_call_same_station(const char *a, const char *b) {
    char first[ET_CALL_SIZE];
    char second[ET_CALL_SIZE];
    et_call_station(a, first);
    et_call_station(b, second);
    return strcmp(first, second) == 0;
}

static bool is_letter(char c) { return c >= 'A'; }

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

/* Just past the first such character, or NULL if the word ends before one. */
static const char *past_first(const char *word, bool (*is_wanted)(char)) {
    for (; word != NULL && (guchar)*word > ' '; word++) {
        if (is_wanted(*word)) {
            return word + 1;
        }
    }
    return NULL;
}

bool et_call_has_shape(const char *word) {
    return past_first(past_first(past_first(word, is_letter), is_digit), is_letter) != NULL;
}

/* A prefix of up to three characters with a letter in it, then digits, then letters to the end.
 * The ITU gives out no prefix that starts with 0, and 1A0 is the only one in use with 1. */
static bool is_well_formed(const char *call) {
    size_t length = strcspn(call, "/");
    size_t leading_digits = strspn(call, G_CSET_DIGITS);
    size_t prefix = leading_digits + strspn(call + leading_digits, G_CSET_A_2_Z);
    size_t suffix = prefix + strspn(call + prefix, G_CSET_DIGITS);
    return *call != '0' && (*call != '1' || g_str_has_prefix(call, "1A0")) && leading_digits <= 1 &&
           prefix <= 3 && suffix > prefix && suffix < length &&
           suffix + strspn(call + suffix, G_CSET_A_2_Z) == length;
}

/* The station's own call is the part between strokes that is well formed, or else the longest. */
static size_t start_of_own_call(const char *call) {
    const char *own = call;
    for (const char *part = strchr(call, '/'); part != NULL && !is_well_formed(own);
         part = strchr(part + 1, '/')) {
        own =
            is_well_formed(part + 1) || strcspn(part + 1, "/") > strcspn(own, "/") ? part + 1 : own;
    }
    return (size_t)(own - call);
}

typedef struct {
    char *call, *own;
    EtCallTest test;
    const void *data;
} Guess;

static bool is_plausible(const Guess *guess) {
    return is_well_formed(guess->own) &&
           (guess->test == NULL || guess->test(guess->call, guess->data));
}

/* The digit of the call area follows two characters, or a letter that is a prefix by itself. */
static bool may_be_area(const char *call, const char *at) {
    return at == call + 2 || (at == call + 1 && strchr("BFGIKMNRW", *call) != NULL);
}

/* Leaves the changes in place if they make it plausible. The likeliest are tried first. */
static bool swap_look_alikes(const Guess *guess, int changes) {
    static const char *const TYPED_FOR[] = {"O0", "0O", "1I", "I1", "L1", "5S",
                                            "S5", "8B", "B8", "2Z", "Z2", "6G"};
    if (changes == 0) {
        return is_plausible(guess);
    }
    size_t length = strcspn(guess->own, "/");
    for (size_t i = 0; i < G_N_ELEMENTS(TYPED_FOR); i++) {
        /* From the end, since in IK4Z0E it is the later digit that is out of place. */
        for (char *at = guess->own + length; at-- > guess->own;) {
            if (*at != TYPED_FOR[i][0] || (is_letter(*at) && !may_be_area(guess->own, at))) {
                continue;
            }
            *at = TYPED_FOR[i][1];
            if (swap_look_alikes(guess, changes - 1)) {
                return true;
            }
            *at = TYPED_FOR[i][0];
        }
    }
    return false;
}

bool et_call_likely(const char *text, EtCallTest test, const void *data,
                    char likely[ET_CALL_SIZE]) {
    enum { LONGEST_ORDINARY_CALL = 7 };
    size_t length = g_strlcpy(likely, text, ET_CALL_SIZE);
    for (char *at = likely; *at != '\0'; at++) {
        *at = g_ascii_toupper(*at);
    }
    Guess guess = {likely, likely + start_of_own_call(likely), test, data};
    return length < ET_CALL_SIZE && strcspn(guess.own, "/") <= LONGEST_ORDINARY_CALL &&
           !is_plausible(&guess) && (swap_look_alikes(&guess, 1) || swap_look_alikes(&guess, 2));
}

int et_call_edits(const char *a, const char *b) {
    int rows = (int)strnlen(a, ET_CALL_SIZE - 1);
    int columns = (int)strnlen(b, ET_CALL_SIZE - 1);
    int edits[ET_CALL_SIZE][ET_CALL_SIZE];
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            int least = MAX(i, j);
            if (i > 0 && j > 0) {
                least = MIN(edits[i - 1][j], edits[i][j - 1]) + 1;
                least = MIN(least, edits[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                least = MIN(least, edits[i - 2][j - 2] + 1);
            }
            edits[i][j] = least;
        }
    }
    return edits[rows][columns];
}
