#include "emetrophy/radio.h"

#include "base/text.h"

#include <string.h>

typedef struct {
    EtMode mode;
    const char *spellings; /* in upper case, letters and digits only; "*" allows any ending */
} Spellings;

static const Spellings SPELLINGS[] = {
    {ET_MODE_CW, "CW CWR CWL CWU PCW A1 A1A MORSE TELEGRA*"},
    {ET_MODE_SSB, "PH SSB USB LSB J3E A3J PHONE PHONIE FONIA FONIE BLU"},
    {ET_MODE_ANALOG, "CWSSB SSBCW ANALOG* ANA"},
    {ET_MODE_RTTY, "RY RTTY* FSK AFSK"},
    {ET_MODE_OTHER, "OTHER ATV SSTV FAX DIGITALVOICE DSTAR DMR C4FM FREEDV"},
    {ET_MODE_DIGITAL, "DG DIG* JT* Q65* QRA* FT4 FT8* FT2 MFSK* MGM WSJT* MAP65* QMAP DATA* MSK* "
                      "FSK* FST4* ISCAT* JS8* PSK* BPSK* QPSK* OLIVIA* CONTESTI* HELL* THOR* "
                      "DOMINO* MT63* PKT PACKET WSPR NUMERIQUE NUMERIC*"},
    {ET_MODE_FM, "FM NFM NBFM WFM F3E"},
    {ET_MODE_AM, "AM A3E"},
};

static bool is_spelled(const char *word, size_t length, const char *spellings) {
    for (const char *at = strchr(spellings, *word); length > 0 && at != NULL;
         at = strchr(at + 1, *word)) {
        size_t stem = at == spellings || at[-1] == ' ' ? strcspn(at, "* ") : 0;
        if (stem > 0 && (at[stem] == '*' ? length >= stem : length == stem) &&
            memcmp(word, at, stem) == 0) {
            return true;
        }
    }
    return false;
}

/* "JT65/CW" names two modes, and which of them counts is not for us to pick. */
static bool names_analog_mode(const char *word) {
    return strstr(word, "CW") != NULL || strstr(word, "SSB") != NULL;
}

static char *in_latin_letters(const char *text) {
    g_autoptr(GString) latin = g_string_new(NULL);
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_unichar_toupper(g_utf8_get_char(at));
        char twin = et_latin_twin(c);
        /* A word of which only some letters look Latin is not spelled by those. */
        if (twin == '\0' && g_unichar_get_script(c) == G_UNICODE_SCRIPT_CYRILLIC) {
            return g_strdup("");
        }
        g_string_append_unichar(latin, twin != '\0' ? (gunichar)twin : c);
    }
    return g_str_to_ascii(latin->str, "C");
}

EtMode et_mode_parse(const char *text) {
    bool is_foreign = !g_str_is_ascii(text) && g_utf8_validate(text, -1, NULL);
    g_autofree char *plain = is_foreign ? in_latin_letters(text) : NULL;
    char word[24];
    size_t length = 0;
    for (const char *at = plain != NULL ? plain : text; *at != '\0'; at++) {
        if (length + 1 == sizeof word) {
            return ET_MODE_UNKNOWN;
        }
        if (g_ascii_isalnum(*at)) {
            word[length++] = g_ascii_toupper(*at);
        }
    }
    word[length] = '\0';
    for (size_t i = 0; i < G_N_ELEMENTS(SPELLINGS); i++) {
        if (is_spelled(word, length, SPELLINGS[i].spellings)) {
            EtMode mode = SPELLINGS[i].mode;
            return mode == ET_MODE_DIGITAL && names_analog_mode(word) ? ET_MODE_UNKNOWN : mode;
        }
    }
    return ET_MODE_UNKNOWN;
}

const char *et_mode_name(EtMode mode) {
    static const char *const NAMES[ET_MODE_COUNT] = {
        [ET_MODE_UNKNOWN] = "",      [ET_MODE_CW] = "CW",     [ET_MODE_SSB] = "SSB",
        [ET_MODE_ANALOG] = "CW/SSB", [ET_MODE_RTTY] = "RTTY", [ET_MODE_DIGITAL] = "DIGITAL",
        [ET_MODE_FM] = "FM",         [ET_MODE_AM] = "AM",     [ET_MODE_OTHER] = "OTHER",
    };
    return NAMES[mode];
}
