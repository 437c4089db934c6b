#include "write/log/adif_modes.h"

#include <string.h>

/* A name belongs to the first row that it starts like. */
static const struct {
    const char *start, *mode, *submodes;
} FAMILIES[] = {
    {"JT65", "JT65", "JT65A JT65B JT65B2 JT65C JT65C2"},
    {"JT44", "JT44", ""},
    {"JT4", "JT4", "JT4A JT4B JT4C JT4D JT4E JT4F JT4G"},
    {"JT9", "JT9", "JT9A JT9B JT9C JT9D JT9E JT9F JT9G JT9H"},
    {"JT6M", "JT6M", ""},
    {"JTMS", "MFSK", "JTMS"},
    {"Q65", "MFSK", "Q65"},
    {"QRA", "QRA64", "QRA64A QRA64B QRA64C QRA64D QRA64E"},
    {"FT8", "FT8", ""},
    {"FT4", "MFSK", "FT4"},
    {"FT2", "MFSK", ""},
    {"FST4", "MFSK", "FST4 FST4W"},
    {"JS8", "MFSK", "JS8"},
    {"MFSK", "MFSK", "MFSK4 MFSK8 MFSK11 MFSK16 MFSK22 MFSK31 MFSK32 MFSK64 MFSK64L MFSK128"},
    {"MSK", "MSK144", ""},
    {"FSK441", "FSK441", ""},
    {"ISCAT", "ISCAT", "ISCAT-A ISCAT-B"},
    {"PSK2K", "PSK2K", ""},
    {"PSK", "PSK", "PSK10 PSK31 PSK63 PSK63F PSK125 PSK250 PSK500 PSK1000"},
    {"BPSK", "PSK", ""},
    {"QPSK", "PSK", "QPSK31 QPSK63 QPSK125 QPSK250 QPSK500"},
    {"OLIVIA", "OLIVIA", ""},
    {"CONTESTI", "CONTESTI", ""},
    {"HELL", "HELL", ""},
    {"THOR", "THOR", ""},
    {"DOMINO", "DOMINO", "DOMINOEX DOMINOF"},
    {"MT63", "MT63", ""},
    {"PKT", "PKT", ""},
    {"PACKET", "PKT", ""},
    {"WSPR", "WSPR", ""},
    {"RTTY", "RTTY", ""},
    {"CWSSB", NULL, ""},
    {"CW", "CW", ""},
    {"SSB", "SSB", ""},
    {"FM", "FM", ""},
    {"AM", "AM", ""},
    {"ATV", "ATV", ""},
    {"SSTV", "SSTV", ""},
    {"FAX", "FAX", ""},
    {"DSTAR", "DIGITALVOICE", "DSTAR"},
    {"DMR", "DIGITALVOICE", "DMR"},
    {"C4FM", "DIGITALVOICE", "C4FM"},
    {"FREEDV", "DIGITALVOICE", "FREEDV"},
};

static void keep_letters_and_digits(char *text) {
    char *end = text;
    for (; *text != '\0'; text++) {
        *end = *text;
        end += g_ascii_isalnum(*text) ? 1 : 0;
    }
    *end = '\0';
}

EtAdifMode et_adif_mode(const char *name) {
    g_autofree char *plain = g_strdup(name);
    keep_letters_and_digits(plain);
    for (size_t i = 0; i < G_N_ELEMENTS(FAMILIES); i++) {
        if (!g_str_has_prefix(plain, FAMILIES[i].start)) {
            continue;
        }
        EtAdifMode found = {.mode = FAMILIES[i].mode};
        g_auto(GStrv) submodes = g_strsplit(FAMILIES[i].submodes, " ", -1);
        for (char **submode = submodes; *submode != NULL; submode++) {
            g_autofree char *spelled = g_strdup(*submode);
            keep_letters_and_digits(spelled);
            /* Q65 has no finer submodes in ADIF, so Q65-60A is just that. */
            bool is_whole_family = strcmp(spelled, FAMILIES[i].start) == 0;
            if (is_whole_family || strcmp(spelled, plain) == 0) {
                g_strlcpy(found.submode, *submode, sizeof found.submode);
            }
        }
        return found;
    }
    return (EtAdifMode){0};
}
