/* Which words of a typed line make one title, and what its column holds. */
#include "read/grid/words/label.h"
#include "read/lines/fields.h"

static EtLabel label_of(const EtLineField *first, const EtLineField *last) {
    return et_label_read(et_line_text(first, last).text);
}

/* "Time UTC", "RST sent", "QSO points", in either order. */
static bool qualifies(EtWords title, EtWords word) {
    static const EtWords PAIRS[][2] = {
        {ET_W(TIME), ET_W(UTC) | ET_W(LOCAL) | ET_W(END)},
        {ET_W(DATE), ET_W_DATE_ORDERS},
        {ET_W(REPORT) | ET_W(EXCHANGE), ET_W(SENT) | ET_W(RECEIVED)},
        {ET_W(CALL) | ET_W(STATION), ET_W(WORKED) | ET_W(OWN)},
        {ET_W(POINTS), ET_W(QSO) | ET_W(TOTAL) | ET_W_MODES},
        {ET_W(NUMBER), ET_W(QSO)},
        {ET_W(LOCATOR), ET_W(QTH)},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(PAIRS); i++) {
        EtWords head = PAIRS[i][0];
        EtWords rest = PAIRS[i][1];
        if ((title & head && !(title & rest) && word & rest && !(word & head)) ||
            (title & rest && !(title & head) && word & head && !(word & rest))) {
            return true;
        }
    }
    return false;
}

static bool is_one_title(const EtLineField *title, const EtLineField *word) {
    if (word->after_gap) {
        return false;
    }
    EtLabel first = label_of(title, title);
    EtLabel second = label_of(word, word);
    EtLabel both = label_of(title, word);
    EtFieldText next = et_line_text(word, word);
    bool is_phrase = both.unknown < first.unknown + second.unknown;
    bool is_unit = g_ascii_strcasecmp(next.text, "MHz") == 0 &&
                   et_label_has(first, ET_W(BAND) | ET_W(FREQUENCY));
    return is_phrase || is_unit || qualifies(first.words, second.words) ||
           strchr("([/&", *word->start) != NULL || strchr("/&", title->end[-1]) != NULL ||
           (first.words == ET_W(QSO) && et_label_has(second, ET_W(DATE) | ET_W(TIME)));
}

static unsigned column_holds(EtLabel title) {
    static const struct {
        EtWords words;
        unsigned holds;
    } COLUMNS[] = {
        {ET_W(POINTS) | ET_W(MULTIPLIERS) | ET_W(SCORE), ET_COULD_BE_COUNT},
        {ET_W(DATE) | ET_W(DAY) | ET_W_DATE_ORDERS, ET_COULD_BE_DATE},
        {ET_W(TIME) | ET_W(UTC), ET_COULD_BE_TIME},
        {ET_W(LOCATOR), ET_COULD_BE_LOCATOR},
        {ET_W(CALL) | ET_W(STATION) | ET_W(WORKED), ET_COULD_BE_CALL},
        {ET_W(MODE), ET_COULD_BE_MODE},
        {ET_W(BAND) | ET_W(FREQUENCY), ET_COULD_BE_BAND},
        {ET_W(NUMBER) | ET_W(EXCHANGE), ET_COULD_BE_COUNT},
        {ET_W(REPORT) | ET_W(SENT) | ET_W(RECEIVED), ET_COULD_BE_REPORT},
        {ET_W(COMMENT), ET_COULD_BE_REMARK},
    };
    if (et_label_has(title, ET_W(DATE)) && et_label_has(title, ET_W(TIME))) {
        return ET_COULD_BE_DATE | ET_COULD_BE_TIME;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(COLUMNS); i++) {
        if (et_label_has(title, COLUMNS[i].words)) {
            return COLUMNS[i].holds;
        }
    }
    return 0;
}

bool et_line_titles(EtLineFields *titles, const char *line) {
    et_line_words(titles, line);
    size_t known = 0;
    for (size_t i = 0; i < titles->count; i++) {
        EtLineField *title = &titles->at[i];
        while (i + 1 < titles->count && is_one_title(title, title + 1)) {
            et_line_join(titles, i, 2);
        }
        if (g_ascii_isdigit(*title->start)) {
            return false; /* "Call: DL9ZZA Date: 4 April" */
        }
        title->could_be = column_holds(label_of(title, title));
        titles->holds |= title->could_be;
        known += title->could_be != 0;
    }
    return titles->holds & ET_COULD_BE_CALL && titles->holds & ET_COULD_BE_TIME &&
           2 * known >= titles->count;
}
