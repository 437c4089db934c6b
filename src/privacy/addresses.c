#include "privacy/addresses.h"

#include <string.h>

enum { MOST_STREET_WORDS = 6 };

/* "Via Roma 1", "12 rue Pasteur". */
static const char *const STREET_STARTS[] = {
    "VIA",      "VIALE",     "VICOLO",  "PIAZZA",   "PIAZZALE", "P.ZZA",    "P.ZA",
    "C.SO",     "V.LE",      "CORSO",   "LARGO",    "STRADA",   "CONTRADA", "LOC",
    "FRAZIONE", "BORGO",     "CASELLA", "RUE",      "AVENUE",   "CHEMIN",   "IMPASSE",
    "ROUTE",    "BOULEVARD", "CALLE",   "AVENIDA",  "PLAZA",    "RUA",      "UL",
    "ULICA",    "УЛ",        "BOX",     "POSTFACH", "POSTBUS",  NULL};
/* "12 High Street". */
static const char *const STREET_ENDS[] = {"STREET",   "ST",    "ROAD",  "RD",  "AVENUE",
                                          "AVE",      "LANE",  "DRIVE", "WAY", "BLVD",
                                          "CRESCENT", "CLOSE", NULL};
/* "Hauptstrasse 5", "Berliner Str. 5". */
static const char *const STREET_SUFFIXES[] = {"STRASSE", "STR",  "WEG",   "GASSE", "PLATZ", "ALLEE",
                                              "STRAAT",  "LAAN", "GATAN", "VÄGEN", "VEJ",   "VEIEN",
                                              "KATU",    "UTCA", "CESTA", NULL};
/* A number before one of these is a size, not a house. */
static const char *const UNITS[] = {"M",    "MT",    "METRI", "CM",    "FT",  "WL",  "EL",
                                    "ELE",  "X",     "W",     "KW",    "MHZ", "GHZ", "DB",
                                    "WATT", "WATTS", "YAGI",  "YAGIS", NULL};

typedef struct {
    size_t start;     /* in the text */
    char *key;        /* in upper case, without a final point */
    bool starts_part; /* a comma or the like comes before it */
} AddressWord;

static void clear_word(gpointer word) { g_free(((AddressWord *)word)->key); }

static GArray *split_words(const char *text) {
    static const char SEPARATORS[] = " ,;:|()<>[]\"";
    GArray *words = g_array_new(FALSE, FALSE, sizeof(AddressWord));
    g_array_set_clear_func(words, clear_word);
    bool is_ascii = g_str_is_ascii(text);
    bool starts_part = false;
    for (const char *at = text; *at != '\0';) {
        size_t length = strcspn(at, SEPARATORS);
        if (length == 0 || (length == 1 && strchr("-/", *at) != NULL)) {
            starts_part = starts_part || *at != ' ';
            at++;
            continue;
        }
        size_t kept = length - (at[length - 1] == '.' ? 1 : 0);
        char *key = (is_ascii ? g_ascii_strup : g_utf8_strup)(at, (gssize)kept);
        AddressWord word = {(size_t)(at - text), key, starts_part};
        g_array_append_val(words, word);
        starts_part = false;
        at += length;
    }
    return words;
}

static const AddressWord *word_at(const GArray *words, guint i) {
    return &g_array_index(words, AddressWord, i);
}

static bool is_one_of(const GArray *words, guint i, const char *const *list) {
    return i < words->len && g_strv_contains(list, word_at(words, i)->key);
}

static bool is_plain_word(const GArray *words, guint i) {
    return i < words->len && g_unichar_isalpha(g_utf8_get_char(word_at(words, i)->key));
}

/* "12", "12A", "12/B", "N.12", "38-40"; not "2.5", "4X12" or "500 W". */
static bool is_house_number(const GArray *words, guint i) {
    if (i >= words->len) {
        return false;
    }
    const char *key = word_at(words, i)->key;
    key += g_str_has_prefix(key, "N.") ? 2 : strspn(key, "+#");
    const char *rest = key + strspn(key, "0123456789");
    return rest > key && !is_one_of(words, i + 1, UNITS) &&
           (*rest == '/' || *rest == '-' || (strlen(rest) <= 1 && !g_strv_contains(UNITS, rest)));
}

static bool has_street_suffix(const char *key) {
    for (const char *const *suffix = STREET_SUFFIXES; *suffix != NULL; suffix++) {
        if (g_str_has_suffix(key, *suffix)) {
            return true;
        }
    }
    return false;
}

static bool starts_street(const GArray *words, guint i) {
    if (is_house_number(words, i)) {
        bool found = is_one_of(words, i + 1, STREET_STARTS) && is_plain_word(words, i + 2);
        for (guint j = i + 1; j <= i + 3 && is_plain_word(words, j); j++) {
            found = found ||
                    (is_one_of(words, j + 1, STREET_ENDS) && !word_at(words, j + 1)->starts_part);
        }
        return found;
    }
    if (is_one_of(words, i, STREET_STARTS)) {
        for (guint j = i + 1; j <= i + MOST_STREET_WORDS; j++) {
            if (is_house_number(words, j)) {
                return true;
            }
        }
    }
    return (has_street_suffix(word_at(words, i)->key) && is_house_number(words, i + 1)) ||
           (is_one_of(words, i + 1, STREET_SUFFIXES) && is_house_number(words, i + 2));
}

/* Whether these two words, one of them a number, also follow each other in the address. */
static bool quotes_address(const GArray *words, guint i, const GArray *address) {
    if (i + 1 >= words->len || !(is_house_number(words, i) || is_house_number(words, i + 1))) {
        return false;
    }
    for (guint j = 0; j + 1 < address->len; j++) {
        if (g_str_equal(word_at(words, i)->key, word_at(address, j)->key) &&
            g_str_equal(word_at(words, i + 1)->key, word_at(address, j + 1)->key)) {
            return true;
        }
    }
    return false;
}

static bool has_house_number(const GArray *words) {
    for (guint i = 0; i < words->len; i++) {
        if (is_house_number(words, i)) {
            return true;
        }
    }
    return false;
}

static void cut_street(GString *text, const char *address, bool is_name) {
    g_autoptr(GArray) words = split_words(text->str);
    if (!has_house_number(words)) {
        return;
    }
    g_autoptr(GArray) known = split_words(address != NULL ? address : "");
    size_t part = 0;
    for (guint i = 0; i < words->len; i++) {
        const AddressWord *word = word_at(words, i);
        part = word->starts_part ? word->start : part;
        if (starts_street(words, i) || quotes_address(words, i, known)) {
            g_string_truncate(text, is_name && part > 0 ? part : word->start);
            return;
        }
        if (is_name && part > 0 && is_house_number(words, i)) {
            g_string_truncate(text, part);
            return;
        }
    }
}

static void remove_emails(GString *text) {
    /* Nearly all text has no sign of one, and is spared the cost of the pattern. */
    if (strchr(text->str, '@') == NULL && strcasestr(text->str, "at)") == NULL &&
        strcasestr(text->str, "at]") == NULL && strcasestr(text->str, " dot ") == NULL) {
        return;
    }
    g_autoptr(GRegex) email =
        g_regex_new("[ ,;]*[<(]?(e-?mail:? *|mailto:)?"
                    "(?<![\\w.+'-])[\\w.+'-]++"
                    "(@| @ | ?[(\\[]at[)\\]] ?| at (?=\\S+ dot ))"
                    "([\\w-]++(\\.| dot | ?[(\\[]dot[)\\]] ?))+\\pL{2,}(?![\\w-])[>)]?",
                    G_REGEX_CASELESS, 0, NULL);
    g_autofree char *rest = g_regex_replace_literal(email, text->str, -1, 0, "", 0, NULL);
    g_string_assign(text, rest != NULL ? rest : "");
}

static char *without_addresses(const char *original, const char *address, bool is_name) {
    if (original == NULL) {
        return NULL;
    }
    g_autoptr(GString) text = g_string_new(original);
    remove_emails(text);
    cut_street(text, address, is_name);
    if (g_str_equal(text->str, original)) {
        return text->len > 0 ? g_string_free(g_steal_pointer(&text), FALSE) : NULL;
    }
    while (text->len > 0 && strchr(" ,;:|(<[-/", text->str[text->len - 1]) != NULL) {
        g_string_truncate(text, text->len - 1);
    }
    const char *start = text->str + strspn(text->str, " ,;:|-/");
    return *start != '\0' ? g_strdup(start) : NULL;
}

char *et_public_text(const char *text, const char *address) {
    return without_addresses(text, address, false);
}

char *et_public_name(const char *name, const char *address) {
    return without_addresses(name, address, true);
}

static char *unless_blank(const GString *text) {
    return *g_strstrip(text->str) != '\0' ? g_strdup(text->str) : NULL;
}

char *et_without_mail_addresses(const char *words) {
    g_autoptr(GString) text = g_string_new(words);
    remove_emails(text);
    return unless_blank(text);
}

char *et_public_words(const char *words, const char *address) {
    /* Where a signature starts, or the mail that this one answers. */
    static const char END[] =
        "^(--|_{5,}|-{3,} ?\\pL.*-{3,}|\\D*+\\d.* (wrote|ha scritto|schrieb.*|a écrit) ?:)$";
    /* Quoted lines, telephone numbers, and a town after its postal code. */
    static const char PRIVATE[] =
        "^>|\\b(tel|phone|cell|mobile|fax)\\pL*\\W+\\d|\\+\\d[\\d ().-]{8,}|"
        "^([A-Z]{1,2}-)?\\d{5} \\p{Lu}\\pL{3}";
    g_autoptr(GRegex) end = g_regex_new(END, 0, 0, NULL);
    g_autoptr(GRegex) private = g_regex_new(PRIVATE, G_REGEX_CASELESS, 0, NULL);
    g_auto(GStrv) lines = g_strsplit(words, "\n", -1);
    g_autoptr(GString) text = g_string_new(NULL);
    for (char **line = lines; *line != NULL && !g_regex_match(end, *line, 0, NULL); line++) {
        g_autofree char *kept =
            g_regex_match(private, *line, 0, NULL) ? NULL : et_public_text(*line, address);
        if (kept != NULL || **line == '\0') {
            g_string_append_printf(text, "%s\n", kept != NULL ? kept : "");
        }
    }
    return unless_blank(text);
}

char *et_mail_address_in(const char *text) {
    static const char IN_DOMAIN[] = G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS ".-";
    const char *at = text != NULL ? strchr(text, '@') : NULL;
    const char *start = at;
    while (start != NULL && start > text &&
           (g_ascii_isalnum(start[-1]) || strchr("._+-'", start[-1]) != NULL)) {
        start--;
    }
    /* What is left of a longer address would be somebody else's. */
    if (start == at || (start > text && strchr(" <(:,;\"", start[-1]) == NULL)) {
        return NULL;
    }
    const char *end = at + 1 + strspn(at + 1, IN_DOMAIN);
    bool cut_short = (guchar)*end >= 0x80;
    while (end[-1] == '.') {
        end--;
    }
    return !cut_short && memchr(at, '.', (size_t)(end - at)) != NULL
               ? g_strndup(start, (size_t)(end - start))
               : NULL;
}
