/* The words of data/labels.json, and what each means. */
#ifndef ET_READ_GRID_WORDS_VOCABULARY_H
#define ET_READ_GRID_WORDS_VOCABULARY_H

#include "read/grid/words/spelling.h"

/* Each is a key of "words" there, in lower case. */
/* clang-format off */
#define ET_EACH_WORD(X) \
    X(CALL) X(OWN) X(WORKED) X(STATION) X(OPERATOR) X(NAME) X(ADDRESS) X(EMAIL) X(LOCATOR) X(QTH) \
    X(BAND) X(FREQUENCY) X(CATEGORY) X(SECTION) X(POWER) \
    X(ANTENNA) X(TYPE) X(NUMBER) X(LENGTH) X(ELEMENTS) X(DIAMETER) X(DISH) X(YAGI) \
    X(WAVELENGTHS) X(METRES) X(CENTIMETRES) X(MILLIMETRES) X(FEET) X(INCHES) X(UNIT) \
    X(DATE) X(DAY) X(MONTH) X(YEAR) X(DAY_FIRST) X(MONTH_FIRST) \
    X(TIME) X(MINUTE) X(UTC) X(LOCAL) X(END) X(MODE) X(ANALOG) X(DIGITAL) \
    X(POINTS) X(MULTIPLIERS) X(SCORE) X(TOTAL) X(QSO) X(REPORT) X(SENT) X(RECEIVED) X(EXCHANGE) \
    X(COMMENT) X(PATH) X(OTHER_PATH) X(DUPLICATE) X(VOID) X(EXCLUDED) \
    X(EXAMPLE) X(DITTO) X(YES) X(OTHER) X(FILLER)
/* clang-format on */

#define ET_WORD_CONSTANT(name) ET_WORD_##name,
typedef enum { ET_EACH_WORD(ET_WORD_CONSTANT) ET_WORD_COUNT } EtWord;

/* A set of meanings: ET_W(CALL) | ET_W(OWN). */
typedef uint64_t EtWords;
#define ET_W(name) (UINT64_C(1) << ET_WORD_##name)

/* The keys of "hints" there: words that tell something only in their place, since "Nome completo"
 * is just a name. */
/* clang-format off */
#define ET_EACH_HINT(X) \
    X(PLANNED) X(COMPLETE) X(OUTCOME) X(NO) X(HEARD) X(SATELLITE) X(ALL) X(ONLY) X(EXCEPT) \
    X(MIXED) X(RIG) X(HORIZONTAL) X(VERTICAL) X(NOTED) X(SIZE) X(BOOM) \
    X(NEGATION) X(DONE) X(DOUBT) X(MARKING)
/* clang-format on */

#define ET_HINT_CONSTANT(name) ET_HINT_##name,
typedef enum { ET_EACH_HINT(ET_HINT_CONSTANT) ET_HINT_COUNT } EtHint;

/* A set of them: ET_H(HORIZONTAL) | ET_H(VERTICAL). */
typedef uint32_t EtHints;
#define ET_H(name) (UINT32_C(1) << ET_HINT_##name)

typedef struct {
    EtWords words;
    EtHints hints;
} EtMeaning;

/* Of the longest phrase that starts with the word `first`. `taken` is how many words that is, and
 * at least 1. */
EtMeaning et_vocabulary_phrase(const EtSpelledWords *spelling, size_t first, size_t *taken);

typedef struct {
    bool known;  /* it may stand in a date */
    int month;   /* from 1, or 0 */
    int weekday; /* from 1 for Monday, or 0 */
} EtCalendarWord;

/* Three letters of a name are enough. */
EtCalendarWord et_vocabulary_calendar(const char *word, size_t length);

#endif
