/* A QSO line's words, and its start: frequency, mode, date and time. */
#include "read/cabrillo/cabrillo.h"

#include <string.h>

/* At most "QSO: 1.2 GHz JT65 C" stands before the date. */
enum { USUAL_DATE_WORD = 2, LAST_DATE_WORD = 5 };

/* A frequency in kHz may have the six or eight digits of a date, but no time follows it. */
static int find_date(const EtLineWords *words) {
    for (int i = 0; i <= LAST_DATE_WORD; i++) {
        const char *word = words->at[i];
        bool marked = word[strspn(word, "0123456789")] != '\0';
        if (et_looks_like_date(word) && (i > 0 || marked || strlen(word) == 8) &&
            (i >= USUAL_DATE_WORD || g_ascii_isdigit(*words->at[i + 1]))) {
            return i;
        }
    }
    return -1;
}

bool et_words_look_like_qso(const EtLineWords *words) {
    int date = words->count >= ET_LEAST_WORDS ? find_date(words) : -1;
    if (date < 0 || et_clock_minutes(words->at[date + 1]) < 0) {
        return false;
    }
    for (int i = date + 2; i < words->count; i++) {
        if (et_call_has_shape(words->at[i])) {
            return true;
        }
    }
    return false;
}

/* The place for a word in a small table. Its earlier word may be another. */
static EtKnownWord *slot_of(EtKnownWord *table, const char *word) {
    unsigned hash = 0;
    for (; *word != '\0'; word++) {
        hash = hash * 7 + (guchar)*word;
    }
    return &table[hash % ET_KNOWN_WORDS];
}

static bool is_known(const EtKnownWord *known, const char *word) {
    return *word != '\0' && strcmp(known->word, word) == 0;
}

static void remember(EtKnownWord *known, const char *word, const EtQso *qso) {
    if (strlen(word) < sizeof known->word) {
        *known = (EtKnownWord){.band = qso->band, .khz = qso->khz, .mode = qso->mode};
        g_strlcpy(known->word, word, sizeof known->word);
    }
}

/* Kilohertz on short wave differ from line to line, so it does not pay to remember them. */
static bool take_short_wave(EtQso *qso, const char *word) {
    uint32_t khz = 0;
    int digits = 0;
    for (; digits < 5 && g_ascii_isdigit(word[digits]); digits++) {
        khz = khz * 10 + (uint32_t)(word[digits] - '0');
    }
    EtBand band = digits >= 4 && word[digits] == '\0' ? et_band_from_khz(khz) : ET_BAND_NONE;
    if (band != ET_BAND_NONE) {
        qso->band = band;
        qso->khz = khz;
    }
    return band != ET_BAND_NONE;
}

static void take_band(EtCabrillo *cabrillo, EtQso *qso, const char *word) {
    if (take_short_wave(qso, word)) {
        return;
    }
    EtKnownWord *known = slot_of(cabrillo->bands, word);
    if (is_known(known, word)) {
        qso->band = known->band;
        qso->khz = known->khz;
    } else if (et_take_band(cabrillo->reader, qso, word)) {
        remember(known, word, qso);
    }
}

static void take_mode(EtCabrillo *cabrillo, EtQso *qso, const char *word) {
    EtKnownWord *known = slot_of(cabrillo->modes, word);
    if (is_known(known, word)) {
        qso->mode = known->mode;
        memcpy(qso->mode_text, known->word, sizeof qso->mode_text);
    } else if (et_take_mode(cabrillo->reader, qso, word) && qso->mode != ET_MODE_UNKNOWN) {
        remember(known, word, qso);
    }
}

/* The words before the date, where they are not just a band and a mode: "144 MHz CW", "CW". */
static void take_band_and_mode(EtCabrillo *cabrillo, EtQso *qso, const EtLineWords *words,
                               int count) {
    char band[ET_WORDS_BYTES] = "";
    char mode[ET_WORDS_BYTES] = "";
    for (int i = 0; i < count; i++) {
        const char *word = words->at[i];
        char with_unit[ET_WORDS_BYTES];
        g_snprintf(with_unit, sizeof with_unit, "%s%s", band, word);
        bool starts_band = *band == '\0' && g_ascii_isdigit(*word);
        if (starts_band || (*mode == '\0' && et_band_parse(with_unit) != ET_BAND_NONE)) {
            g_strlcpy(band, with_unit, sizeof band);
        } else {
            g_strlcat(mode, word, sizeof mode);
        }
    }
    take_band(cabrillo, qso, band);
    take_mode(cabrillo, qso, mode);
}

void et_cabrillo_read_qso(EtCabrillo *cabrillo, const EtLineWords *words, bool excluded) {
    EtReader *reader = cabrillo->reader;
    const char *const *word = words->at;
    bool as_before = *reader->last_date != '\0' && strcmp(word[2], reader->last_date) == 0;
    int date = as_before ? USUAL_DATE_WORD : find_date(words);
    date = date >= 0 ? date : USUAL_DATE_WORD;
    EtQso qso = ET_QSO_INIT;
    qso.excluded = excluded;
    et_reader_start_row(reader);
    int minutes = as_before ? et_clock_minutes(word[date + 1]) : -1;
    if (minutes >= 0) {
        qso.time = reader->last_day + minutes;
    } else {
        et_take_time(reader, &qso, word[date], word[date + 1]);
    }
    bool usual = date == USUAL_DATE_WORD && *word[0] < 'A' && *word[1] != 'G' &&
                 !(*word[1] == 'M' && word[1][1] == 'H');
    if (usual) {
        take_band(cabrillo, &qso, word[0]);
        take_mode(cabrillo, &qso, word[1]);
    } else {
        take_band_and_mode(cabrillo, &qso, words, date);
    }
    if (!usual || !et_cabrillo_take_usual_stations(cabrillo, &qso, words)) {
        EtLineWords mended;
        et_words_join_strokes(&mended, words, date + 2);
        et_cabrillo_take_stations(cabrillo, &qso, &mended, date + 2);
    }
    et_reader_end_row(reader, cabrillo->log, &qso);
}
