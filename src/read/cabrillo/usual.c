/* The two forms that nearly every line has, which need no search. Any doubt leaves the line to
 * stations.c, which reads these forms alike.
 *
 *     144 DG 2020-04-04 0010 DL9ZZA -21 IK1ZZA -19
 *     7010 CW 2022-05-07 1205 DL9ZZA 599 001 IK1ZZA 599 TO [0] */
#include "read/cabrillo/cabrillo.h"

#include <string.h>

enum { OWN_CALL = 4, SENT = 5, LONGEST_REPORT = 3, LONGEST_EXCHANGE = 4 };

static bool is_letter(char c) { return c >= 'A' && c <= 'Z'; }

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

/* "K1ZZ", "DL9ZZA" or "9A1ZZ": nothing run into it, and not like a locator. */
static bool take_plain_call(char *call, const char *word, size_t length) {
    if (length < 4 || length >= ET_CALL_SIZE) {
        return false;
    }
    bool plain =
        is_letter(word[0]) && is_digit(word[1])
            ? is_letter(word[2]) || is_digit(word[2])
            : (is_letter(word[0]) || is_digit(word[0])) && is_letter(word[1]) && is_digit(word[2]);
    for (size_t i = 3; i < length; i++) {
        plain &= is_letter(word[i]);
    }
    if (plain) {
        memcpy(call, word, length);
    }
    return plain;
}

/* Such as "-21", "RO", "599" or "P01": no call, and no dash that stands for nothing. */
static bool is_plain_field(const EtLineWords *words, int at, size_t longest) {
    const char *word = words->at[at];
    size_t length = words->length[at];
    char last = word[length - 1];
    return length <= longest &&
           (length <= 2   ? is_letter(last) || is_digit(last)
            : length == 3 ? is_digit(last) || (is_letter(last) && !is_digit(word[1]))
                          : is_digit(last) && is_digit(word[2]));
}

/* Four bytes, of which those after the word are made zero. */
static void copy_field(char *field, const EtLineWords *words, int at) {
    uint32_t characters;
    memcpy(&characters, words->at[at], sizeof characters);
    characters &= GUINT32_TO_LE(UINT32_MAX >> 8 * (sizeof characters - words->length[at]));
    memcpy(field, &characters, sizeof characters);
}

static bool is_plain_side(const EtLineWords *words, int at, bool has_exchange) {
    if (!has_exchange) {
        char initial = *words->at[at]; /* not "NC" or "/P" */
        return is_plain_field(words, at, LONGEST_REPORT) && initial != '/' &&
               (!is_letter(initial) || initial == 'O' || initial == 'R');
    }
    const char *report = words->at[at];
    return report[0] == '5' && report[1] == '9' &&
           words->length[at] == (report[2] == '9' ? 3 : 2) &&
           is_plain_field(words, at + 1, LONGEST_EXCHANGE) &&
           (words->length[at + 1] > 1 || *words->at[at + 1] != '0');
}

bool et_cabrillo_take_usual_stations(const EtCabrillo *cabrillo, EtQso *qso,
                                     const EtLineWords *words) {
    bool has_exchange = et_is_short_wave(qso);
    int call = SENT + (has_exchange ? 2 : 1);
    int end = call + 1 + (call - SENT);
    const char *extra = words->at[end];
    bool has_transmitter =
        words->count == end + 1 && (*extra == '0' || *extra == '1') && extra[1] == '\0';
    if (words->count != end + has_transmitter || cabrillo->is_listener ||
        strcmp(words->at[OWN_CALL], cabrillo->usual_word) != 0 ||
        !is_plain_side(words, SENT, has_exchange) ||
        !is_plain_side(words, call + 1, has_exchange) ||
        !take_plain_call(qso->call, words->at[call], words->length[call])) {
        return false;
    }
    copy_field(qso->sent_report, words, SENT);
    copy_field(qso->received_report, words, call + 1);
    if (has_exchange) {
        copy_field(qso->sent_exchange, words, SENT + 1);
        copy_field(qso->received_exchange, words, call + 2);
    }
    qso->transmitter = (int8_t)(has_transmitter ? *extra - '0' : -1);
    return true;
}
