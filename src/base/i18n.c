/* gettext itself would need its catalogue on disk and an Italian locale installed, so we look
 * sentences up in the compiled-in .mo file, which msgfmt sorts. */
#include "base/i18n.h"

#include "base/builtin.h"

#include <string.h>

enum { MO_COUNT = 8, MO_ORIGINALS = 12, MO_TRANSLATIONS = 16, MO_ENTRY_SIZE = 8 };

static const char *const CODES[] = {[ET_ENGLISH] = "en", [ET_ITALIAN] = "it"};

/* NULL for English. */
static _Thread_local const char *catalogue;

void et_language_use(EtLanguage language) {
    catalogue = language == ET_ITALIAN ? et_builtin_text("it.mo") : NULL;
}

EtLanguage et_language(void) { return catalogue != NULL ? ET_ITALIAN : ET_ENGLISH; }

bool et_language_parse(const char *code, EtLanguage *language) {
    for (size_t i = 0; i < G_N_ELEMENTS(CODES); i++) {
        if (g_ascii_strcasecmp(code, CODES[i]) == 0) {
            *language = (EtLanguage)i;
            return true;
        }
    }
    return false;
}

const char *et_language_code(EtLanguage language) { return CODES[language]; }

static uint32_t word_at(uint32_t offset) {
    uint32_t word;
    memcpy(&word, catalogue + offset, sizeof word);
    return word;
}

static const char *string_at(uint32_t table, uint32_t index) {
    return catalogue + word_at(word_at(table) + index * MO_ENTRY_SIZE + 4);
}

const char *et_translate(const char *english) {
    if (catalogue == NULL || english == NULL || *english == '\0') {
        return english;
    }
    uint32_t low = 0;
    uint32_t high = word_at(MO_COUNT);
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        int order = strcmp(english, string_at(MO_ORIGINALS, middle));
        if (order == 0) {
            return string_at(MO_TRANSLATIONS, middle);
        }
        if (order < 0) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return english;
}
