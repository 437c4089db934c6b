/* What a cell's words mean, as a label, a column's title or a caption. */
#ifndef ET_READ_GRID_WORDS_LABEL_H
#define ET_READ_GRID_WORDS_LABEL_H

#include "emetrophy/radio.h"
#include "read/grid/words/vocabulary.h"

/* A bit for each band. */
typedef uint32_t EtBands;
#define ET_BAND_BIT(band) (UINT32_C(1) << (band))

typedef struct {
    EtWords words; /* without the fillers */
    EtHints hints;
    int unknown; /* words that are not in the vocabulary */
    int numbers; /* other than a band or a year */
    int year;    /* or 0 */
    EtBands bands;
    EtBand band; /* if it names just one */
} EtLabel;

#define ET_W_MODES (ET_W(ANALOG) | ET_W(DIGITAL))
#define ET_W_UNITS \
    (ET_W(WAVELENGTHS) | ET_W(METRES) | ET_W(CENTIMETRES) | ET_W(MILLIMETRES) | ET_W(FEET) | \
     ET_W(INCHES))
#define ET_W_DATE_ORDERS (ET_W(DAY_FIRST) | ET_W(MONTH_FIRST))
#define ET_H_PLANES (ET_H(HORIZONTAL) | ET_H(VERTICAL))

EtLabel et_label_read(const char *text);
/* Whether all of it was understood. */
bool et_label_is_plain(EtLabel label);
/* Whether it has one of `words`. */
static inline bool et_label_has(EtLabel label, EtWords words) { return (label.words & words) != 0; }
/* Whether `text` is one of `words`, and says nothing else. */
bool et_label_says(const char *text, EtWords words);
/* Whether it is a word of that hint, with at most "QSO" beside it. */
bool et_label_hints(EtLabel label, EtHints hint);
/* Whether it is a band, with at most `words` beside it. */
bool et_label_is_band(EtLabel label, EtWords words);
/* ET_MODE_UNKNOWN unless it names analog or digital modes alone. */
EtMode et_label_mode(EtLabel label);

/* "e.g. 4 x 5 wl". */
bool et_text_gives_example(const char *text);

/* As et_band_parse(), but also in wide letters or with a Cyrillic unit. */
EtBand et_text_band(const char *text);
/* The bands in "2 m / 70 cm". A bare 2 or 23 counts only with `any_spelling`. */
EtBands et_bands_listed(const char *text, bool any_spelling);
/* ET_BAND_NONE unless there is exactly one. */
EtBand et_bands_sole(EtBands bands);

#endif
