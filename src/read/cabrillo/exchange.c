/* What each side sent: a report, an exchange, or both, perhaps run together. */
#include "read/cabrillo/cabrillo.h"

#include <string.h>

/* How many characters at the start of the word could be an RST: 0, 2 or 3. */
static size_t rst_length(const char *word) {
    size_t length = word[0] >= '3' && word[0] <= '5' ? 1 : 0;
    while (length > 0 && length < 3 &&
           ((word[length] >= '1' && word[length] <= '9') || word[length] == 'N')) {
        length++;
    }
    return length >= 2 ? length : 0;
}

bool et_is_rst(const char *word) { return *word != '\0' && word[rst_length(word)] == '\0'; }

static bool is_placeholder(const char *word) {
    return (*word == '-' || *word == '?' || *word == '*') && word[strspn(word, "-?*")] == '\0';
}

/* How much of a side's first word is its report. On the higher bands a report has many forms,
 * such as O, RO or -21, and on short wave RO is a province. */
static size_t report_length(const EtQso *qso, EtExchangeWords side) {
    const char *word = side.words[0];
    size_t length = strlen(word);
    char locator[ET_LOCATOR_SIZE];
    if (!et_is_short_wave(qso)) {
        return length >= 4 && et_locator_parse(word, locator) ? 0 : length;
    }
    size_t rst = rst_length(word);
    if (rst == length || *word == '-' || *word == '+') {
        return length;
    }
    if (rst > 0 && side.count == 1) {
        size_t usual = qso->mode == ET_MODE_SSB ? 2 : 3;
        return MIN(rst, usual);
    }
    /* A mistyped report, if an exchange follows and it is no serial number itself. */
    return side.count > 1 && length <= 3 && *word != '0' && g_ascii_isdigit(word[length - 1]) &&
                   (side.count > 2 || g_ascii_isdigit(*side.words[1]))
               ? length
               : 0;
}

static void take_side(const EtQso *qso, EtExchangeWords side, char *report, char *exchange) {
    if (side.count == 0) {
        return;
    }
    size_t length = report_length(qso, side);
    if (!is_placeholder(side.words[0])) {
        memcpy(report, side.words[0], MIN(length, ET_REPORT_SIZE - 1));
    }
    for (int i = 0; i < side.count; i++) {
        const char *word = side.words[i] + (i == 0 ? length : 0);
        if (*word != '\0' && !is_placeholder(word)) {
            et_field_append(exchange, ET_EXCHANGE_SIZE, word);
        }
    }
}

/* A lone digit at the end, unless it is the serial number of a station that has just begun. */
static bool ends_with_transmitter(const EtQso *qso, EtExchangeWords sent,
                                  EtExchangeWords received) {
    const char *last = received.count >= 2 ? received.words[received.count - 1] : "";
    if (!g_ascii_isdigit(last[0]) || last[1] != '\0') {
        return false;
    }
    bool after_exchange = received.count > 2 || !et_is_short_wave(qso) ||
                          (!et_is_rst(received.words[0]) && !is_placeholder(received.words[0]));
    return *last == '0' || (after_exchange && (*last == '1' || received.count > sent.count));
}

void et_cabrillo_take_exchanges(EtQso *qso, EtExchangeWords sent, EtExchangeWords received) {
    if (ends_with_transmitter(qso, sent, received)) {
        char digit = *received.words[--received.count];
        qso->transmitter = (int8_t)(digit <= '1' ? digit - '0' : -1);
    }
    take_side(qso, sent, qso->sent_report, qso->sent_exchange);
    take_side(qso, received, qso->received_report, qso->received_exchange);
    for (int i = 0; i < received.count && !et_is_short_wave(qso); i++) {
        const char *word = received.words[i];
        if (*word >= 'A' && strcmp(word, "RR73") != 0 && et_locator_parse(word, qso->locator)) {
            break;
        }
    }
}
