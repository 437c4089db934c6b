/* Whether a text is a value of some kind, and how it is kept. */
#include "base/text.h"
#include "emetrophy/antenna.h"
#include "read/grid/details/fact.h"
#include "read/reader.h"

#include <string.h>

bool et_locator_in_text(const char *text, char locator[ET_LOCATOR_SIZE]) {
    g_auto(GStrv) words = et_text_words(et_excerpt(text).text);
    g_autofree char *joined = g_strjoinv("", words);
    bool found = et_locator_parse(joined, locator);
    for (char **word = words; !found && *word != NULL; word++) {
        found = et_locator_parse(*word, locator);
    }
    return found;
}

/* "DL9 ZZA" and "IS0 / DL9ZZA" are one call, but "Dan / DL9ZZA" starts with a name. */
static bool find_call(const char *text, char call[ET_CALL_SIZE]) {
    enum { LONGEST_PREFIX = 2 };
    char sole[ET_CALL_SIZE];
    bool is_whole = et_own_call_parse(text, call) && et_text_is_call(call);
    bool starts_with_name = is_whole && strspn(call, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") > LONGEST_PREFIX;
    g_autofree char *parted = g_strdelimit(g_strdup(text), starts_with_name ? "/" : "", ' ');
    if ((!is_whole || starts_with_name || strstr(text, " / ") != NULL) &&
        et_text_sole_call(parted, sole) &&
        (!is_whole || starts_with_name || g_str_has_prefix(call, sole))) {
        memcpy(call, sole, sizeof sole);
        return true;
    }
    return is_whole;
}

/* Of "45 x 9 = 405" the result. */
static const char *claim_in(const char *text) {
    const char *equals = strrchr(text, '=');
    int64_t count = 0;
    text = equals != NULL ? equals + 1 + strspn(equals + 1, " ") : text;
    return et_text_count(text, &count) ? text : NULL;
}

bool et_text_declares_category(const char *text) {
    EtDeclaration declared = et_declaration_parse(text);
    return declared.modes != 0 || declared.class_letter != '\0' || declared.checklog;
}

bool et_text_is_antenna(const char *text) {
    enum { LONGEST_ANTENNA = 200 };
    /* "Under 6 wl" and "< 3.2 m dish" describe a category. */
    if (strpbrk(text, "0123456789") == NULL || strpbrk(text, "<>@") != NULL ||
        strstr(text, "≤") != NULL || strstr(text, "≥") != NULL ||
        strnlen(text, LONGEST_ANTENNA) == LONGEST_ANTENNA ||
        !et_cell_has_letters(&(EtCell){.text = text})) {
        return false;
    }
    EtAntenna antenna = et_antenna_parse(text, ET_BAND_NONE);
    return antenna.unit != ET_UNIT_NONE && antenna.kind != ET_ANTENNA_UNKNOWN &&
           !et_text_gives_example(text);
}

char *et_power_in_text(const char *text) {
    static const char *const UNITS[] = {"W", "kW", "Watt", "Watts", "Вт", "кВт"};
    for (const char *at = text; (at = strpbrk(at, "0123456789")) != NULL;) {
        const char *start = at;
        at += strspn(at, "0123456789.,");
        const char *unit = at + (*at == ' ');
        for (size_t i = 0;
             i < G_N_ELEMENTS(UNITS) && (start == text || !g_ascii_isalpha(start[-1])); i++) {
            size_t length = strlen(UNITS[i]);
            if (g_ascii_strncasecmp(unit, UNITS[i], length) == 0 &&
                !g_ascii_isalnum(unit[length])) {
                return g_strndup(start, (size_t)(unit - start) + length);
            }
        }
    }
    return NULL;
}

static bool is_power(const char *text) {
    g_autofree char *power = et_power_in_text(text);
    return g_strcmp0(power, text) == 0;
}

/* "JT65 (CW where noted)", "CW QSOs are marked, all others JT65": the mode that is not noted. */
static EtMode mode_unless_noted(const char *text) {
    g_auto(GStrv) clauses = g_strsplit_set(text, ",;(.", -1);
    for (size_t i = 0; clauses[0] != NULL && clauses[1] != NULL && clauses[i] != NULL; i++) {
        EtLabel label = et_label_read(clauses[i]);
        if ((label.hints & (ET_H(NOTED) | ET_H(EXCEPT) | ET_H(NO))) == 0 &&
            et_label_has(label, ET_W_MODES)) {
            return et_label_mode(label);
        }
    }
    /* "JT65 unless noted" and "All JT65 except where noted", but not "CW QSOs are marked". */
    EtLabel label = et_label_read(text);
    if ((label.hints & ET_H(EXCEPT)) == 0) {
        return ET_MODE_UNKNOWN;
    }
    /* "JT65 unless marked CW": the mode that comes before the exception. */
    EtExcerpt start = et_excerpt(text);
    for (char *end;
         et_label_mode(label) == ET_MODE_UNKNOWN && (end = strrchr(start.text, ' ')) != NULL;) {
        *end = '\0';
        label = et_label_read(start.text);
    }
    return (label.hints & ET_H(EXCEPT)) != 0 ? et_label_mode(label) : ET_MODE_UNKNOWN;
}

EtMode et_mode_of_all_qsos(const char *text) {
    enum { MOST_OTHER_WORDS = 3 };
    char call[ET_CALL_SIZE];
    EtLabel label = et_label_read(text);
    if (!et_label_has(label, ET_W_MODES) || (label.hints & ET_H(MIXED)) != 0 ||
        et_text_sole_call(text, call) ||
        et_label_has(label,
                     ET_W(POINTS) | ET_W(MULTIPLIERS) | ET_W(TOTAL) | ET_W(VOID) | ET_W(EXAMPLE))) {
        return ET_MODE_UNKNOWN;
    }
    if ((label.hints & ET_H(NOTED)) != 0) {
        return mode_unless_noted(text);
    }
    bool is_of_all = (label.hints & ET_H(ALL)) != 0
                         ? label.unknown <= MOST_OTHER_WORDS
                         : (label.hints & ET_H(ONLY)) != 0 && et_label_is_plain(label);
    return is_of_all && (label.hints & (ET_H(EXCEPT) | ET_H(NO))) == 0 ? et_label_mode(label)
                                                                       : ET_MODE_UNKNOWN;
}

bool et_fact_is_evident(EtFactKind kind, const char *text) {
    enum { LONGEST_CATEGORY = 24 };
    char call[ET_CALL_SIZE];
    switch (kind) {
    case ET_FACT_CALL:
        return et_text_is_call(text) && find_call(text, call);
    case ET_FACT_LOCATOR:
        return et_text_is_locator(text);
    case ET_FACT_EMAIL:
        return strchr(text, '@') != NULL;
    case ET_FACT_BAND:
        return et_text_band(text) != ET_BAND_NONE && et_label_read(text).band != ET_BAND_NONE;
    case ET_FACT_CATEGORY:
        return strlen(text) <= LONGEST_CATEGORY && et_text_declares_category(text) &&
               et_label_read(text).unknown <= 2 &&
               !et_label_has(et_label_read(text), ET_W(QSO) | ET_W(POINTS));
    case ET_FACT_ANTENNA:
        return et_antenna_parse(text, ET_BAND_NONE).unit != ET_UNIT_NONE;
    case ET_FACT_POWER:
        return is_power(text);
    default:
        return false;
    }
}

/* Scoring knows a category only in Latin letters, and in a few languages. */
static char *category_in_known_words(const char *text) {
    EtLabel label = et_label_read(text);
    EtDeclaration declared = et_declaration_parse(text);
    g_autofree char *latin = g_str_is_ascii(text) ? NULL : et_latin_look_alikes(text);
    if (latin != NULL && g_str_is_ascii(latin)) {
        return g_steal_pointer(&latin);
    }
    const char *known = declared.modes != 0 || (label.hints & (ET_H(EXCEPT) | ET_H(NO))) != 0 ? NULL
                        : (label.hints & ET_H(MIXED)) != 0 || et_label_has(label, ET_W(DIGITAL))
                            ? "(Mix)"
                        : et_label_has(label, ET_W(ANALOG)) ? "(CW/SSB)"
                                                            : NULL;
    return g_strjoin(" ", text, known, NULL);
}

char *et_fact_value(EtFact *fact, const char *text) {
    char call[ET_CALL_SIZE];
    char locator[ET_LOCATOR_SIZE];
    switch (fact->kind) {
    case ET_FACT_CALL:
        return find_call(text, call) ? g_strdup(call) : NULL;
    case ET_FACT_LOCATOR:
        return g_strdup(et_locator_in_text(text, locator) ? locator : text);
    case ET_FACT_NAME:
        return et_text_is_call(text) || (!et_cell_has_letters(&(EtCell){.text = text}) &&
                                         strchr("=+", *text) == NULL)
                   ? NULL
                   : g_strdup(text);
    case ET_FACT_ADDRESS:
        return et_text_is_locator(text) ? NULL : g_strdup(text);
    case ET_FACT_CATEGORY:
        return category_in_known_words(text);
    case ET_FACT_SECTION:
        fact->kind = et_declaration_parse(text).modes != 0 ? ET_FACT_CATEGORY : fact->kind;
        return g_strdup(text);
    case ET_FACT_POINTS:
    case ET_FACT_MULTIPLIERS:
    case ET_FACT_SCORE:
        return g_strdup(claim_in(text));
    default:
        return g_strdup(text);
    }
}

char *et_ticked_text(const char *text) {
    static const char *const BOXES[][2] = {
        {"[ ]", "\1"}, {"[]", "\1"},  {"( )", "\1"}, {"[_]", "\1"}, {"☐", "\1"},
        {"□", "\1"},   {"[x]", "\2"}, {"[X]", "\2"}, {"(x)", "\2"}, {"(X)", "\2"},
        {"☒", "\2"},   {"☑", "\2"},   {"■", "\2"}};
    if (strpbrk(text, "[(\xE2") == NULL) {
        return g_strdup(text);
    }
    g_autoptr(GString) marked = g_string_new(text + strspn(text, " "));
    guint boxes = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(BOXES); i++) {
        boxes += g_string_replace(marked, BOXES[i][0], BOXES[i][1], 0);
    }
    bool boxes_lead = strcspn(marked->str, "\1\2") == 0;
    if (boxes < (boxes_lead ? 1U : 2U)) {
        return g_strdup(text);
    }
    GString *ticked = g_string_new(NULL);
    for (const char *at = marked->str + boxes_lead; *at != '\0';) {
        size_t length = strcspn(at, "\1\2");
        if ((boxes_lead ? at[-1] : at[length]) == '\2') {
            g_string_append_c(g_string_append_len(ticked, at, (gssize)length), ' ');
        }
        at += length + (at[length] != '\0');
    }
    return g_string_free(ticked, FALSE);
}
