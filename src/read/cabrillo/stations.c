/* The calls on a QSO line. Exchanges differ in length and go missing, so a call is found by its
 * shape, and only failing that by its place. */
#include "base/i18n.h"
#include "read/cabrillo/cabrillo.h"

#include <string.h>

enum { MOST_PREFIX_LETTERS = 2, MOST_TYPING_ERRORS = 2 };

static bool is_locator(const char *word) {
    char locator[ET_LOCATOR_SIZE];
    return word[0] != '\0' && word[1] != '\0' && g_ascii_isdigit(word[2]) &&
           g_ascii_isdigit(word[3]) && et_locator_parse(word, locator);
}

/* `words->count` if there is none. */
static int next_call(const EtLineWords *words, int from) {
    while (from < words->count &&
           (!et_call_has_shape(words->at[from]) || is_locator(words->at[from]))) {
        from++;
    }
    return MIN(from, words->count);
}

/* A mistyped call, or one that looks like a locator, stands between two exchanges of one length. */
static const char *const *middle_word(const EtLineWords *words, int first) {
    int count = words->count - first;
    count -= count > 0 && count % 2 == 0 && strlen(words->at[words->count - 1]) == 1;
    const char *const *middle = &words->at[first + count / 2];
    size_t length = count % 2 == 1 ? strlen(*middle) : 0;
    size_t digits = length > 0 ? strspn(*middle, "0123456789-+") : 0;
    bool has_one_for_i = digits == 2 && **middle == '1'; /* "15ZZE" */
    bool is_exchange =
        length < 4 || (digits >= 2 && !has_one_for_i) || (length == 4 && is_locator(*middle));
    return is_exchange ? NULL : middle;
}

static bool is_nearly_own(const EtLog *log, const char *word) {
    return log->call[0] == '\0' || strstr(word, log->call) != NULL ||
           strstr(log->call, word) != NULL || et_call_edits(word, log->call) <= MOST_TYPING_ERRORS;
}

/* Some people leave their own call out, and then the line's first call is the station worked. */
static bool starts_with_own_call(const EtCabrillo *cabrillo, const EtLineWords *words, int first) {
    const char *word = words->at[first];
    char call[ET_CALL_SIZE];
    if (!et_own_call_parse(word, call) || et_is_rst(word)) {
        return strcmp(word, "-") == 0;
    }
    int after = next_call(words, first + 1);
    if (cabrillo->is_listener) {
        return !et_call_has_shape(word) || strcmp(call, cabrillo->log->call) == 0 ||
               next_call(words, after + 1) < words->count;
    }
    return after < words->count || is_nearly_own(cabrillo->log, call);
}

static void note_own_call(EtCabrillo *cabrillo, const char *word) {
    EtLog *log = cabrillo->log;
    char call[ET_CALL_SIZE];
    if (cabrillo->reader->row.is_rejected || !et_own_call_parse(word, call)) {
        return;
    }
    if (log->call[0] == '\0') {
        g_strlcpy(log->call, call, sizeof log->call);
    }
    if (et_call_same_station(call, log->call)) {
        g_strlcpy(cabrillo->usual_word, word, sizeof cabrillo->usual_word);
    } else if (cabrillo->other_calls++ == 0) {
        g_strlcpy(cabrillo->other_call, call, sizeof cabrillo->other_call);
        cabrillo->other_call_line = cabrillo->reader->line;
    }
}

static void tell_of_joined_fields(EtCabrillo *cabrillo, EtPlace place, const char *joined,
                                  const char *call) {
    if (!cabrillo->told_of_joined_fields && !cabrillo->reader->row.is_rejected) {
        cabrillo->told_of_joined_fields = true;
        et_file_say(cabrillo->reader->file, ET_WARNING, place,
                    _("\"%s\" was read as the call %s run together with another field; put a space "
                      "between them, here and on any such line"),
                    joined, call);
    }
}

static size_t leading_letters(const char *word) { return strspn(word, G_CSET_A_2_Z); }

/* How much of the word is the end of the exchange sent: "001DL9ZZA", or "TODL9ZZA" from a station
 * that sent TO on the line before and nothing like it on this one. */
static size_t joined_before(const EtLog *log, const char *word, const char *word_before) {
    if (g_ascii_isdigit(word[0]) && g_ascii_isdigit(word[1])) {
        size_t digits = strspn(word, "0123456789");
        if (digits == 2 && word[0] == '1' && !et_call_has_shape(word)) {
            return 0; /* "15ZZE" has no other digit */
        }
        /* Else the last digit may be the call's, as in 9A. */
        return digits == 3 || leading_letters(word + digits) >= 2 ? digits : digits - 1;
    }
    if (leading_letters(word) <= MOST_PREFIX_LETTERS || log->qsos->len == 0) {
        return 0;
    }
    const char *sent = g_array_index(log->qsos, EtQso, log->qsos->len - 1).sent_exchange;
    const char *last = strchr(sent, ' ') != NULL ? strrchr(sent, ' ') + 1 : sent;
    return g_str_has_prefix(word, last) && strcmp(word_before, last) != 0 ? strlen(last) : 0;
}

/* How much of the word is the report received: "DL9ZZA599". */
static size_t joined_after(const char *word, size_t length, const char *word_after) {
    size_t digits = 0;
    while (digits < length && g_ascii_isdigit(word[length - 1 - digits])) {
        digits++;
    }
    bool is_report = digits >= 2 && digits < length && word[length - digits - 1] >= 'A' &&
                     et_is_rst(word + length - digits) && !et_is_rst(word_after);
    return is_report ? digits : 0;
}

/* Parts the call at `at` from what it has run into, and takes it and both exchanges. */
static bool take_joined(EtCabrillo *cabrillo, EtQso *qso, const EtLineWords *words, int first,
                        int at, size_t before, size_t after) {
    const char *word = words->at[at];
    g_autofree char *head = g_strndup(word, before);
    g_autofree char *call = g_strndup(word + before, strlen(word) - before - after);
    if (!et_take_call(cabrillo->reader, qso, call)) {
        return false;
    }
    tell_of_joined_fields(cabrillo, et_reader_place(cabrillo->reader), word, call);
    EtLineWords sent = *words;
    EtLineWords received = *words;
    sent.at[at] = head;
    received.at[at] = word + strlen(word) - after;
    int start = after > 0 ? at : at + 1;
    et_cabrillo_take_exchanges(qso, (EtExchangeWords){sent.at + first, at - first + (before > 0)},
                               (EtExchangeWords){received.at + start, words->count - start});
    return true;
}

static void take_sent_locator(EtLog *log, EtExchangeWords sent) {
    for (int i = 0; i < sent.count; i++) {
        if (is_locator(sent.words[i]) && strcmp(sent.words[i], "RR73") != 0 &&
            et_log_get(log, ET_BAND_NONE, ET_DETAIL_LOCATOR) == NULL) {
            et_log_set(log, ET_BAND_NONE, ET_DETAIL_LOCATOR, sent.words[i]);
        }
    }
}

bool et_cabrillo_take_stations(EtCabrillo *cabrillo, EtQso *qso, const EtLineWords *words,
                               int first) {
    const char *own = words->at[first];
    if (*own != '\0' && strcmp(own, cabrillo->usual_word) == 0) {
        first++;
    } else if (starts_with_own_call(cabrillo, words, first)) {
        note_own_call(cabrillo, own);
        first++;
    }
    int at = next_call(words, first);
    if (at == words->count) {
        const char *const *middle = middle_word(words, first);
        if (middle == NULL) {
            return et_take_call(cabrillo->reader, qso, "");
        }
        at = (int)(middle - words->at);
    }
    const char *word = words->at[at];
    size_t length = strlen(word);
    size_t before = joined_before(cabrillo->log, word, words->at[at - 1]);
    size_t after = joined_after(word, length, words->at[at + 1]);
    if (before + after > 0 && before + after < length && !cabrillo->is_listener) {
        return take_joined(cabrillo, qso, words, first, at, before, after);
    }
    if (!et_take_call(cabrillo->reader, qso, word)) {
        return false;
    }
    int end = cabrillo->is_listener ? next_call(words, at + 1)
                                    : et_cabrillo_take_extras(cabrillo->reader, qso, words, at);
    if (cabrillo->is_listener && end < words->count &&
        !et_call_parse(words->at[end], qso->correspondent)) {
        return et_take_call(cabrillo->reader, qso, words->at[end]);
    }
    EtExchangeWords sent = {words->at + first, at - first};
    et_cabrillo_take_exchanges(qso, sent, (EtExchangeWords){words->at + at + 1, end - at - 1});
    if (cabrillo->log->qsos->len == 0 && !cabrillo->reader->row.is_rejected) {
        take_sent_locator(cabrillo->log, sent);
    }
    return true;
}

/* Where every call starts with the same letters, and no prefix could be that long, those letters
 * are the exchange sent. */
static void part_exchange_from_every_call(EtCabrillo *cabrillo) {
    GArray *array = cabrillo->log->qsos;
    EtQso *qsos = (EtQso *)(gpointer)array->data;
    size_t most_letters = 0;
    for (guint i = 0; i < array->len; i++) {
        if (strncmp(qsos[i].call, qsos[0].call, 2) != 0) {
            return;
        }
        most_letters = MAX(most_letters, leading_letters(qsos[i].call));
    }
    if (array->len < 2 || most_letters < 2 + MOST_PREFIX_LETTERS) {
        return;
    }
    g_autofree char *exchange = g_strndup(qsos[0].call, most_letters - MOST_PREFIX_LETTERS);
    size_t length = strlen(exchange);
    for (guint i = 0; i < array->len; i++) {
        if (!g_str_has_prefix(qsos[i].call, exchange) ||
            !et_call_has_shape(qsos[i].call + length)) {
            return;
        }
    }
    tell_of_joined_fields(cabrillo, qsos[0].place, qsos[0].call, qsos[0].call + length);
    for (guint i = 0; i < array->len; i++) {
        et_field_append(qsos[i].sent_exchange, ET_EXCHANGE_SIZE, exchange);
        memmove(qsos[i].call, qsos[i].call + length, ET_CALL_SIZE - length);
        memset(qsos[i].call + ET_CALL_SIZE - length, 0, length);
    }
}

void et_cabrillo_finish_stations(EtCabrillo *cabrillo) {
    const EtLog *log = cabrillo->log;
    part_exchange_from_every_call(cabrillo);
    if (cabrillo->other_calls > 0) {
        bool mostly = 2 * cabrillo->other_calls > log->qsos->len;
        et_file_say(cabrillo->reader->file, mostly ? ET_QUESTION : ET_WARNING,
                    (EtPlace){.row = cabrillo->other_call_line},
                    _("the log is taken as that of %s, but this line gives the sender as %s (such "
                      "lines in all: %zu); correct CALLSIGN: or the lines"),
                    log->call, cabrillo->other_call, cabrillo->other_calls);
    }
}
