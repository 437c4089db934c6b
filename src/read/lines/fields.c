#include "read/lines/fields.h"

#include "read/grid/cells/date.h"
#include "read/grid/cells/row.h"

enum { TAB_STOP = 8 };

static const char DIGITS[] = "0123456789";

/* A comma within a word is a decimal one. */
static bool is_separator(const char *at) {
    gunichar c = g_utf8_get_char(at);
    return g_unichar_isspace(c) || c == '|' ||
           ((c == ',' || c == ';') && (at[1] == '\0' || g_ascii_isspace(at[1])));
}

void et_line_words(EtLineFields *words, const char *line) {
    words->count = words->holds = 0;
    EtLineField *word = NULL;
    unsigned position = 0;
    for (const char *at = line; *at != '\0'; at = g_utf8_next_char(at)) {
        unsigned next = *at == '\t' ? (position / TAB_STOP + 1) * TAB_STOP
                                    : position + 1 + (g_unichar_iswide(g_utf8_get_char(at)) != 0);
        if (!is_separator(at)) {
            if (word == NULL || (word->end != at && words->count < ET_MOST_LINE_FIELDS)) {
                bool after_gap =
                    word != NULL &&
                    (position > word->right + (*word->end == ',') + 1 || at[-1] == '\t');
                word = &words->at[words->count++];
                *word = (EtLineField){.start = at, .left = position, .after_gap = after_gap};
            }
            word->end = g_utf8_next_char(at);
            word->right = next;
        }
        position = next;
    }
}

void et_line_join(EtLineFields *fields, size_t first, size_t count) {
    EtLineField *field = &fields->at[first];
    field->end = field[count - 1].end;
    field->right = field[count - 1].right;
    memmove(field + 1, field + count, (fields->count - first - count) * sizeof *field);
    fields->count -= count - 1;
}

EtFieldText et_line_text(const EtLineField *first, const EtLineField *last) {
    EtFieldText copy = {""};
    if ((size_t)(last->end - first->start) < sizeof copy.text) {
        memcpy(copy.text, first->start, (size_t)(last->end - first->start));
    }
    return copy;
}

static EtFieldText word_at(const EtLineFields *words, size_t index) {
    return index < words->count ? et_line_text(&words->at[index], &words->at[index])
                                : (EtFieldText){""};
}

static bool is_time(const char *text) {
    EtClock clock = et_clock_scan(text);
    return g_ascii_isdigit(text[0]) && strlen(text) >= 4 && clock.kind != ET_CLOCK_SHORT &&
           clock.kind != ET_CLOCK_FRACTION && et_clock_in_column(clock, &(EtClockColumn){0}) >= 0;
}

static bool is_report(const char *text) {
    static const char *const MOON_REPORTS[] = {"O",  "M",   "T",   "RO",  "RM", "RT",
                                               "OO", "OOO", "RRR", "5NN", NULL};
    const char *sign = text + (text[0] == 'R');
    size_t digits = strspn(text, DIGITS);
    bool is_rst = (digits == 2 || digits == 3) && text[0] >= '1' && text[0] <= '5' &&
                  memchr(text, '0', digits) == NULL;
    return (is_rst && strchr("/", text[digits]) != NULL) || g_strv_contains(MOON_REPORTS, text) ||
           ((*sign == '-' || *sign == '+') && g_ascii_isdigit(sign[1])) ||
           g_str_has_prefix(sign, "\u2212") || g_str_has_suffix(text, "dB") ||
           g_str_has_prefix(text, "O/") || g_str_has_prefix(text, "RO/");
}

static unsigned could_be(const char *text) {
    size_t digits = strspn(text, DIGITS);
    bool is_count = digits > 0 && text[digits + strspn(text + digits, ".)")] == '\0';
    unsigned kinds = is_count ? ET_COULD_BE_COUNT : 0;
    kinds |= is_report(text) ? ET_COULD_BE_REPORT : 0;
    kinds |= is_time(text) ? ET_COULD_BE_TIME : 0;
    if (digits > 0 && strlen(text) > 2 && et_band_parse(text) != ET_BAND_NONE) {
        kinds |= ET_COULD_BE_BAND;
    }
    if (digits == 0 && et_mode_parse(text) != ET_MODE_UNKNOWN) {
        kinds |= ET_COULD_BE_MODE;
    } else if (digits > 0 && (!is_count || digits >= 6) &&
               !(kinds & ET_COULD_BE_TIME && digits == 4) && et_date_scan(text).valid) {
        kinds |= ET_COULD_BE_DATE | (strchr(text, ':') != NULL ? ET_COULD_BE_TIME : 0);
    } else if (kinds == 0) {
        kinds |= et_text_is_locator(text) ? ET_COULD_BE_LOCATOR : 0;
        kinds |= et_text_is_call(text) ? ET_COULD_BE_CALL : 0;
    }
    return kinds != 0 ? kinds : ET_COULD_BE_REMARK;
}

static bool has_time_from(const EtLineFields *words, size_t index) {
    while (index < words->count && !is_time(word_at(words, index).text)) {
        index++;
    }
    return index < words->count;
}

static bool is_day(const char *text) {
    size_t digits = strspn(text, DIGITS);
    return digits >= 1 && digits <= 2 && strpbrk(text + digits, DIGITS) == NULL;
}

static bool is_name(const char *text) { return *text != '\0' && strpbrk(text, DIGITS) == NULL; }

static bool is_year(const char *text) {
    return strspn(text, DIGITS) == 4 && g_str_has_prefix(text, "20") && strlen(text) <= 5 &&
           g_ascii_tolower(text[4]) != 'z';
}

/* In "1 Apr 4 18:03" and "1. Sep 19 2020 18:03" the first figure counts the QSOs. */
static bool is_count_before_month(const EtLineFields *words, size_t index) {
    EtFieldText day = word_at(words, index + 2);
    EtFieldText next = word_at(words, index + 3);
    if (!is_day(day.text) || !is_name(word_at(words, index + 1).text) || !is_time(next.text)) {
        return false;
    }
    bool may_be_year = strlen(day.text) == 2 && g_ascii_isdigit(day.text[1]) && day.text[0] != '0';
    return !may_be_year || (is_year(next.text) && is_time(word_at(words, index + 4).text)) ||
           (words->at[index + 1].after_gap && !words->at[index + 2].after_gap);
}

/* How many words make the date at `index`: "4 Apr", "April 4, 2020", "4. 4. 2020". Else 0.
 * What could be a year is the time, unless one follows. */
static size_t words_of_date(const EtLineFields *words, size_t index) {
    EtFieldText first = word_at(words, index);
    EtFieldText second = word_at(words, index + 1);
    EtFieldText third = word_at(words, index + 2);
    size_t count = 0;
    if ((is_day(first.text) && is_name(second.text) && !is_count_before_month(words, index)) ||
        (is_name(first.text) && is_day(second.text))) {
        EtFieldText fourth = word_at(words, index + 3);
        bool time_is_elsewhere =
            words->holds & ET_COULD_BE_TIME || has_time_from(words, index + 3) ||
            g_ascii_isdigit(fourth.text[0]) || !is_time(third.text) || third.text[4] != '\0';
        bool has_year = is_year(third.text)
                            ? time_is_elsewhere
                            : strlen(third.text) == 2 && is_day(third.text) && is_time(fourth.text);
        count = has_year ? 3 : 2;
    } else if (is_year(first.text)) {
        count = is_day(third.text) && (is_day(second.text) || is_name(second.text)) &&
                        has_time_from(words, index + 3)
                    ? 3
                    : 0;
    } else if (is_day(first.text) && is_day(second.text) && is_year(third.text)) {
        count = has_time_from(words, index + 3) ? 3 : 0;
    }
    return count > 0 &&
                   et_date_scan(et_line_text(&words->at[index], &words->at[index + count - 1]).text)
                       .unmistakable
               ? count
               : 0;
}

/* A unit, or a part of a call beyond a stray space. */
static bool belongs_to(const char *word, const char *next) {
    static const char *const UNITS[] = {"utc", "ut",  "gmt", "z",  "am", "pm",
                                        "mhz", "ghz", "khz", "cm", "db", NULL};
    g_autofree char *lower = g_ascii_strdown(next, -1);
    bool is_unit = g_strv_contains(UNITS, lower) || strcmp(next, "m") == 0;
    return *word != '\0' && *next != '\0' &&
           ((is_unit && g_ascii_isdigit(word[strlen(word) - 1])) || next[0] == '/' ||
            g_str_has_suffix(word, "/"));
}

/* "IS0" before a call has lost its stroke, and must not pass for a remark. */
static bool is_prefix(const EtLineField *word) {
    return word->end - word->start <= 3 && g_ascii_isalpha(*word->start) &&
           g_ascii_isdigit(word->end[-1]);
}

static bool continues(const EtLineField *before, const EtLineField *field) {
    if (before->could_be != ET_COULD_BE_REMARK || field->after_gap) {
        return false;
    }
    /* "Sat 4 April" and "ore 18.05" are one field. */
    EtFieldText both = et_line_text(before, field);
    return field->could_be == ET_COULD_BE_REMARK ||
           (field->could_be & ET_COULD_BE_CALL && is_prefix(before)) ||
           (g_unichar_isalpha(g_utf8_get_char(before->start)) &&
            ((field->could_be & ET_COULD_BE_DATE && et_date_scan(both.text).valid) ||
             (field->could_be & ET_COULD_BE_TIME &&
              et_clock_scan(both.text).kind != ET_CLOCK_NONE)));
}

/* "Sat 1803 IK2ZZB", but not "Sunday 17:10 I heard IK2ZZB". */
static bool starts_with_weekday(const EtLineFields *fields) {
    return fields->count > 2 && fields->at[0].could_be == ET_COULD_BE_REMARK &&
           fields->at[1].could_be & ET_COULD_BE_TIME && fields->at[2].could_be & ET_COULD_BE_CALL &&
           et_date_scan(word_at(fields, 0).text).valid;
}

void et_line_fields(EtLineFields *fields, const char *line) {
    et_line_words(fields, line);
    for (size_t i = 0; i < fields->count; i++) {
        size_t date_words = fields->holds & ET_COULD_BE_DATE ? 0 : words_of_date(fields, i);
        if (date_words > 0) {
            et_line_join(fields, i, date_words);
        }
        while (date_words == 0 &&
               belongs_to(word_at(fields, i).text, word_at(fields, i + 1).text)) {
            et_line_join(fields, i, 2);
        }
        EtLineField *field = &fields->at[i];
        field->could_be = date_words > 0 ? ET_COULD_BE_DATE : could_be(word_at(fields, i).text);
        fields->holds |= field->could_be;
        if (i > 0 && continues(field - 1, field)) {
            field[-1].could_be = field->could_be;
            field[-1].start = field->could_be & ET_COULD_BE_TIME ? field->start : field[-1].start;
            et_line_join(fields, --i, 2);
        }
    }
    if (starts_with_weekday(fields)) {
        fields->holds |= fields->at[0].could_be = ET_COULD_BE_DATE;
    }
}
