/* Facts that no label announces. */
#include "read/grid/cells/date.h"
#include "read/grid/details/fact.h"
#include "read/reader.h"

#include <string.h>

/* "UTC+2", "JST", "All times are local". */
static bool names_time_zone(const char *text, EtLabel label) {
    if (et_label_has(label, ET_W(UTC))) {
        return g_regex_match_simple("(UTC|GMT) ?[+-] ?0?[1-9]", text, G_REGEX_CASELESS, 0);
    }
    return et_label_has(label, ET_W(LOCAL)) &&
           (et_label_has(label, ET_W(TIME)) || (label.words == ET_W(LOCAL) && label.unknown == 0));
}

/* "Heard", "Skeds". Further right, "sked" is a remark on a QSO; and "NC = not complete" is a key.
 */
static void add_void_caption(GArray *facts, const EtCell *cell, EtLabel label, EtFact fact,
                             bool is_alone) {
    enum { LAST_HEADING_COLUMN = 3 };
    const EtWords in_heading =
        ET_W(VOID) | ET_W(QSO) | ET_W(STATION) | ET_W(CALL) | ET_W(WORKED) | ET_W_MODES;
    int other_words = label.unknown - ((label.hints & ET_H(EXCEPT)) != 0);
    bool is_void = et_label_has(label, ET_W(VOID)) && label.unknown <= 3 && label.numbers == 0 &&
                   strchr(cell->text, '=') == NULL;
    /* In "Worked and heard" the rows are of both kinds. */
    bool is_sure = is_void && is_alone && other_words <= 0 &&
                   strchr("(*", cell->text[strspn(cell->text, " \t")]) == NULL &&
                   (label.words & ~(in_heading & ~ET_W(WORKED))) == 0;
    bool is_doubtful =
        cell->column <= LAST_HEADING_COLUMN &&
        (et_label_hints(label, ET_H(PLANNED)) ||
         (is_alone && label.unknown <= 1 && strchr(cell->text, '=') == NULL &&
          !et_date_scan(cell->text).valid && et_remark_tells(et_remark_read(cell->text))));
    if (is_void || is_doubtful) {
        fact.rank = is_sure ? ET_RANK_PLAIN : ET_RANK_LOOSE;
        et_facts_add_as(facts, ET_FACT_VOID_CAPTION, fact, cell->text);
    }
}

/* What follows the band in "23 cm - 6 m dish, 800 W"; else all of it. */
static const char *after_band(const char *text) {
    const char *end = text + strcspn(text, "-:;(/\xE2");
    const char *comma = strstr(text, ", ");
    end = comma != NULL && comma < end ? comma : end;
    g_autofree char *start = g_strndup(text, (size_t)(end - text));
    if (*end == '\0' ||
        !et_label_is_band(et_label_read(start), ET_W(BAND) | ET_W(QSO) | ET_W_MODES)) {
        return text;
    }
    end = g_utf8_next_char(end);
    return end + strspn(end, " ");
}

/* Whether it tells the antenna or the power. */
static bool add_equipment(GArray *facts, const char *text, EtLabel label, EtFact fact) {
    const char *rest = fact.band != ET_BAND_NONE ? after_band(text) : text;
    bool is_of_others = et_label_has(label, ET_W(WORKED) | ET_W(EXAMPLE) | ET_W(CATEGORY)) ||
                        (label.hints & ET_H(NO)) != 0;
    bool is_antenna = !is_of_others && et_text_is_antenna(rest);
    g_autofree char *power = is_of_others ? NULL : et_power_in_text(rest);
    fact.rank = rest != text ? ET_RANK_LOOSE : ET_RANK_UNLABELLED;
    fact.words = 0;
    if (is_antenna) {
        g_autofree char *kept =
            g_strndup(rest, strlen(rest) - (rest != text && strchr(rest, '(') == NULL &&
                                            g_str_has_suffix(rest, ")")));
        et_facts_add_as(facts, ET_FACT_ANTENNA, fact, kept);
    }
    if (power != NULL) {
        et_facts_add_as(facts, ET_FACT_POWER, fact, power);
    }
    return rest != text && (is_antenna || power != NULL);
}

static void add_mode_caption(GArray *facts, const char *text, EtLabel label, EtFact fact) {
    enum { MOST_OTHER_WORDS = 2 };
    if (et_mode_of_all_qsos(text) != ET_MODE_UNKNOWN &&
        ((label.hints & (ET_H(ALL) | ET_H(NOTED))) != 0 || fact.rank != ET_RANK_PLAIN)) {
        fact.rank = ET_RANK_PLAIN;
        et_facts_add_as(facts, ET_FACT_MODE_REMARK, fact, text);
    } else if (et_label_has(label, ET_W_MODES) && label.unknown <= MOST_OTHER_WORDS &&
               strchr(text, '=') == NULL &&
               (label.hints & (ET_H(EXCEPT) | ET_H(NO) | ET_H(NOTED))) == 0 &&
               !et_label_has(label, ET_W(POINTS) | ET_W(MULTIPLIERS) | ET_W(TOTAL) | ET_W(SCORE))) {
        et_facts_add_as(facts, ET_FACT_MODE_CAPTION, fact, text);
    }
}

/* After a label in a language that we do not know, some values still tell what they are. */
static void add_evident_value(GArray *facts, const EtCell *cell, EtSheetRow row, EtPlace place) {
    EtFact fact = {.place = place};
    char locator[ET_LOCATOR_SIZE];
    if (strlen(cell->text) == ET_LOCATOR_SIZE - 1 && et_locator_parse(cell->text, locator)) {
        et_facts_add_as(facts, ET_FACT_LOCATOR, fact, locator);
    } else if (row.count == 2 && cell > row.cells && et_label_read(row.cells->text).words == 0 &&
               et_cell_has_letters(row.cells) &&
               !et_fact_is_evident(ET_FACT_CATEGORY, row.cells->text)) {
        if (strchr(cell->text, '@') != NULL && strchr(cell->text, ' ') == NULL) {
            et_facts_add_as(facts, ET_FACT_EMAIL, fact, cell->text);
        } else if (et_fact_is_evident(ET_FACT_CATEGORY, cell->text) &&
                   et_declaration_parse(cell->text).modes == ET_MODES_MIXED) {
            et_facts_add_as(facts, ET_FACT_CATEGORY, fact, cell->text);
        }
    }
}

static bool matches(GRegex **compiled, const char *pattern, const char *text) {
    if (g_once_init_enter(compiled)) {
        g_once_init_leave(compiled, g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL));
    }
    return g_regex_match(*compiled, text, 0, NULL);
}

/* "73 de Hans DL9ZZA" and "I took part as DL9ZZA from JN58TD", but not "73 to I5ZZA". */
static bool introduces_sender(const char *text) {
    static GRegex *compiled;
    return matches(&compiled,
                   "^ *(vy |best )?73'?s?\\W+((de|da|from) )?"
                   "((?!(to|a|an|tnx|thanks|grazie) )\\pL+\\W+)?[A-Z0-9/]+[0-9][A-Z]|"
                   "\\b(as|als|come) [A-Z0-9/]+\\W+(\\w+ )?[A-R]{2}[0-9]{2}[A-X]{2}\\b",
                   text);
}

/* "Dear Enrico I5ZZA" names the manager. */
static bool is_greeting(const char *text) {
    static GRegex *compiled;
    return matches(&compiled,
                   "^ *(hi|hello|dear|dr|ciao|caro|salve|buongiorno|buonasera|hallo|lieber|"
                   "bonjour|cher|hola|to|attn)[ ,:]+(\\pL+\\W+){0,2}[A-Z0-9/]+\\W*$",
                   text);
}

/* A figure with what may be a band's unit, or a range such as "UHF". "20 cm snow" is neither. */
static bool looks_like_band(const char *text, EtLabel label) {
    static GRegex *compiled;
    return label.bands == 0 && label.unknown <= 3 &&
           matches(&compiled,
                   "[0-9][ _-]?([mg](hz?|z|cs?)\\b|mega|gig|мега|гига|メガ|ギガ)|"
                   "(?<![0-9.,])(70|23|13|9|6|3)[ _-]?"
                   "((c\\.m|cn|[csz]c?mt?|εκ)\\b|[csz][ae]nt[iy]|sentti|センチ|厘米)|"
                   "^\\W*(band\\pL* )?[0-9]+ ?(cm|m|m[eè]t\\pL+)( band\\pL*| eme| qsos?)?\\W*$|"
                   "^\\W*([vus]hf|[lscx][ -]band)\\W*$",
                   text);
}

static void add_call(GArray *facts, const char *text, EtLabel label, EtPlace place) {
    char call[ET_CALL_SIZE];
    if (et_label_has(label, ET_W(OTHER) | ET_W(EMAIL) | ET_W(EXAMPLE)) ||
        strchr(text, '@') != NULL || !et_text_sole_call(text, call) || et_text_is_antenna(call)) {
        return;
    }
    EtFact fact = {.words = introduces_sender(text) ? ET_W(OWN) : 0, .place = place};
    if (fact.words != 0 || (label.unknown <= 3 && !is_greeting(text))) {
        et_facts_add_as(facts, ET_FACT_CALL, fact, call);
    }
}

void et_caption_facts(GArray *facts, const EtCell *cell, EtSheetRow row, const char *sheet) {
    EtLabel label = et_label_read(cell->text);
    EtPlace place = {sheet, cell->row, cell->column};
    EtFact fact = {.words = label.words, .hints = label.hints, .band = label.band, .place = place};
    const EtWords caption = ET_W(BAND) | ET_W(FREQUENCY) | ET_W(QSO) | ET_W(MODE) | ET_W_MODES;
    bool is_alone = row.count == 1;
    bool is_plain = et_label_is_plain(label) && (is_alone || !et_cell_has_colon(cell));
    bool has_equipment =
        (label.numbers > 0 || label.bands != 0 || et_label_has(label, ET_W(DISH))) &&
        add_equipment(facts, cell->text, label, fact);
    guint before = facts->len;
    fact.rank = has_equipment || (is_plain && (label.words & ~caption) == 0) ? ET_RANK_PLAIN
                                                                             : ET_RANK_UNLABELLED;
    add_mode_caption(facts, cell->text, label, fact);
    if (label.band != ET_BAND_NONE) {
        /* "ARI EME Trophy 432 MHz, DL9ZZA" is a title; a sentence that names a band is none. */
        bool is_title = label.unknown <= 1 && (label.words & ~caption) == 0;
        fact.rank = fact.rank == ET_RANK_UNLABELLED && is_title ? ET_RANK_LOOSE : fact.rank;
        et_facts_add_as(facts, ET_FACT_BAND_CAPTION, fact, cell->text);
    }
    add_void_caption(facts, cell, label, fact, is_alone);
    if (names_time_zone(cell->text, label)) {
        et_facts_add_as(facts, ET_FACT_TIME_ZONE, (EtFact){.rank = ET_RANK_PLAIN, .place = place},
                        cell->text);
    }
    if (is_alone && facts->len == before && label.unknown > 0 && !et_cell_has_digit(cell) &&
        !et_date_scan(cell->text).valid) {
        et_facts_add_as(facts, ET_FACT_HEADING, (EtFact){.place = place}, cell->text);
    }
    if (is_alone && !has_equipment && looks_like_band(cell->text, label)) {
        et_facts_add_as(facts, ET_FACT_BAND_LIKE, (EtFact){.place = place}, cell->text);
    }
    add_call(facts, cell->text, label, place);
    add_evident_value(facts, cell, row, place);
}

static bool says_yes(const EtCell *cell) {
    enum { LONGEST_YES = 6 };
    return et_cell_is_tick(cell) || (strnlen(cell->text, LONGEST_YES + 1) <= LONGEST_YES &&
                                     et_label_says(cell->text, ET_W(YES)));
}

bool et_ticked_fact(GArray *facts, EtSheetRow row, const char *sheet) {
    if (row.count < 2 || row.count > 3) {
        return false;
    }
    const EtCell *pair = &row.cells[row.count - 2];
    const EtCell *choice = says_yes(&pair[1]) ? &pair[0] : says_yes(&pair[0]) ? &pair[1] : NULL;
    if (choice == NULL) {
        return false;
    }
    EtFactKind asked = et_fact_kind(et_label_read(row.cells->text));
    bool has_label = asked == ET_FACT_CATEGORY || asked == ET_FACT_MODE || asked == ET_FACT_BAND;
    EtFactKind kind =
        et_fact_is_evident(ET_FACT_BAND, choice->text) ? ET_FACT_BAND : ET_FACT_CATEGORY;
    if (has_label != (row.count == 3) || !et_fact_is_evident(kind, choice->text)) {
        return false;
    }
    EtFact fact = {.rank = ET_RANK_EXPRESS, .place = {sheet, choice->row, choice->column}};
    fact.band = kind == ET_FACT_BAND ? et_text_band(choice->text) : ET_BAND_NONE;
    et_facts_add_as(facts, kind, fact, choice->text);
    return true;
}
