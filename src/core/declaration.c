#include "base/text.h"
#include "emetrophy/log.h"

#include <string.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

static bool has_word(GStrv words, const char *const *wanted) {
    for (; *wanted != NULL; wanted++) {
        if (g_strv_contains((const char *const *)words, *wanted)) {
            return true;
        }
    }
    return false;
}

static EtModeSet modes_of(const char *word) {
    if (word == NULL) {
        return 0;
    }
    if (g_str_has_prefix(word, "MIX") || g_str_has_suffix(word, "MIX") ||
        g_strv_contains(WORDS("MISTO", "MISTA", "GEMISCHT", "ALLMODE"), word)) {
        return ET_MODES_MIXED;
    }
    EtMode mode = et_mode_parse(word);
    return mode == ET_MODE_ANALOG ? ET_MODES_ANALOG : ET_MODE_BIT(mode) & ET_MODES_MIXED;
}

static EtModeSet declared_modes(GStrv words) {
    EtModeSet modes = 0;
    for (size_t i = 0; words[i] != NULL; i++) {
        const char *before = i > 0 ? words[i - 1] : "";
        if (strcmp(before, "ALL") == 0 && g_str_has_prefix(words[i], "MODE")) {
            modes |= ET_MODES_MIXED;
        } else if (!g_strv_contains(
                       WORDS("NO", "NON", "NOT", "KEIN", "OHNE", "SENZA", "SANS", "SIN"), before)) {
            modes |= modes_of(words[i]);
        }
    }
    return modes;
}

/* Two different letters declare nothing. */
static char declared_class(GStrv words) {
    char found = '\0';
    for (size_t i = 0; words[i] != NULL; i++) {
        char letter = words[i][0];
        const char *rest = words[i] + 1;
        /* The Italian "and" of "CW e SSB". */
        bool joins_modes =
            letter == 'E' && i > 0 && modes_of(words[i - 1]) != 0 && modes_of(words[i + 1]) != 0;
        if (letter < 'A' || letter > 'F' || joins_modes ||
            (*rest != '\0' && strcmp(rest, "MIX") != 0)) {
            continue;
        }
        if (found != '\0' && found != letter) {
            return '\0';
        }
        found = letter;
    }
    return found;
}

static EtOperators declared_operators(GStrv words) {
    int multis = 0;
    for (size_t i = 0; words[i] != NULL; i++) {
        multis += g_str_has_prefix(words[i], "MULTI") && !g_str_has_prefix(words[i], "MULTIBAND");
    }
    if (has_word(words, WORDS("SWL"))) {
        return ET_OPERATORS_LISTENER;
    }
    if (multis > 1 || has_word(words, WORDS("MM")) ||
        (multis > 0 && has_word(words, WORDS("UNLIMITED", "LIMITED", "TWO")))) {
        return ET_OPERATORS_MULTI_MULTI;
    }
    if (multis > 0 || has_word(words, WORDS("MS"))) {
        return ET_OPERATORS_MULTI_ONE;
    }
    return has_word(words, WORDS("SINGLE", "SINGOLO", "SO")) ? ET_OPERATORS_SINGLE
                                                             : ET_OPERATORS_UNSAID;
}

EtDeclaration et_declaration_parse(const char *text) {
    if (text == NULL) {
        return (EtDeclaration){0};
    }
    g_auto(GStrv) words = et_text_words(text);
    EtDeclaration declaration = {
        .modes = declared_modes(words),
        .class_letter = declared_class(words),
        .operators = declared_operators(words),
        .checklog = has_word(words, WORDS("CHECKLOG", "CHECK", "CONTROLLO", "KONTROLLLOG")),
        .qrp = has_word(words, WORDS("QRP")),
        .non_assisted = has_word(words, WORDS("UNASSISTED", "NONASSISTED")),
    };
    for (size_t i = 0; words[i] != NULL; i++) {
        if (strcmp(words[i], "ASSISTED") == 0) {
            bool is_denied = i > 0 && g_strv_contains(WORDS("NON", "NOT"), words[i - 1]);
            *(is_denied ? &declaration.non_assisted : &declaration.assisted) = true;
        }
    }
    if (has_word(words, WORDS("HIGH", "HP"))) {
        declaration.power = ET_POWER_HIGH;
    } else if (has_word(words, WORDS("LOW", "LP", "QRP"))) {
        declaration.power = ET_POWER_LOW;
    }
    return declaration;
}
