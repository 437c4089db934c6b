/* Between the parts of the Cabrillo reader. */
#ifndef ET_READ_CABRILLO_H
#define ET_READ_CABRILLO_H

#include "read/reader.h"

enum { ET_LEAST_WORDS = 5, ET_MOST_WORDS = 24, ET_WORDS_BYTES = 512, ET_KNOWN_WORDS = 16 };

/* A QSO line in upper-case ASCII. Every word past the last is "". */
typedef struct {
    const char *at[ET_MOST_WORDS + 2];
    uint16_t length[ET_MOST_WORDS];
    int count;
    char bytes[ET_WORDS_BYTES + 64];
} EtLineWords;

/* What a word for a band or a mode gave when it was last seen. */
typedef struct {
    char word[ET_MODE_TEXT_SIZE];
    EtBand band;
    uint32_t khz;
    EtMode mode;
} EtKnownWord;

/* One log being read. */
typedef struct {
    EtReader *reader;
    EtLog *log;
    bool is_listener;
    GString *own_category[ET_BAND_COUNT]; /* from X-CATEGORY; NULL if there is none */
    GPtrArray *soapbox;                   /* its lines, within the file's text */
    /* The sender's call on the QSO lines. */
    char usual_word[ET_CALL_SIZE]; /* a spelling that is known to be the log's own */
    char other_call[ET_CALL_SIZE]; /* the first that is not */
    uint32_t other_call_line;
    size_t other_calls;
    bool told_of_joined_fields;
    EtKnownWord bands[ET_KNOWN_WORDS], modes[ET_KNOWN_WORDS];
} EtCabrillo;

/* False if the tag is none that we know. `tag` is in upper case, and `value` is trimmed. */
bool et_cabrillo_read_tag(EtCabrillo *cabrillo, const char *tag, const char *value);
void et_cabrillo_finish_header(EtCabrillo *cabrillo);
void et_cabrillo_find_antenna(EtCabrillo *cabrillo);

void et_words_split(EtLineWords *words, const char *line);
/* A copy in which, from `first` on, "IS0/ DL1ZZE" and "DL1ZZE /P" are one word. */
void et_words_join_strokes(EtLineWords *joined, const EtLineWords *words, int first);
/* Whether a date and a time stand where those of a QSO would. */
bool et_words_look_like_qso(const EtLineWords *words);
void et_cabrillo_read_qso(EtCabrillo *cabrillo, const EtLineWords *words, bool excluded);
/* The calls and exchanges: the words from `first` on. Rejects the row if it finds no call. */
bool et_cabrillo_take_stations(EtCabrillo *cabrillo, EtQso *qso, const EtLineWords *words,
                               int first);
/* The same at a fraction of the cost, if the line is as the standard has it; else false. */
bool et_cabrillo_take_usual_stations(const EtCabrillo *cabrillo, EtQso *qso,
                                     const EtLineWords *words);
void et_cabrillo_finish_stations(EtCabrillo *cabrillo);

/* What stands around the call at `at`, and is neither report nor exchange: a remark, a stray
 * prefix, another QSO. Returns where the received exchange ends. */
int et_cabrillo_take_extras(EtReader *reader, EtQso *qso, const EtLineWords *words, int at);

/* One side's report and exchange. */
typedef struct {
    const char *const *words;
    int count;
} EtExchangeWords;
void et_cabrillo_take_exchanges(EtQso *qso, EtExchangeWords sent, EtExchangeWords received);
bool et_is_rst(const char *word);

static inline bool et_is_short_wave(const EtQso *qso) {
    return qso->band != ET_BAND_NONE && qso->band < ET_BAND_50;
}

#endif
