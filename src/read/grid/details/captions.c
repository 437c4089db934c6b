/* Facts that no label announces. */
#include "read/grid/details/fact.h"

#include <string.h>

/* "UTC+2", "JST", "All times are local". */
static bool names_time_zone(const char *text, EtLabel label) {
    if (et_label_has(label, ET_W(UTC))) {
        return g_regex_match_simple("(UTC|GMT) ?[+-] ?0?[1-9]", text, G_REGEX_CASELESS, 0);
    }
    return et_label_has(label, ET_W(LOCAL)) &&
           (et_label_has(label, ET_W(TIME)) || (label.words == ET_W(LOCAL) && label.unknown == 0));
}

/* "Heard", "Skeds". Further right, "sked" is a remark on a QSO. */
static bool heads_rows_that_are_no_qsos(const EtCell *cell, EtLabel label) {
    enum { LAST_HEADING_COLUMN = 3 };
    return (et_label_has(label, ET_W(VOID)) && label.unknown <= 3 && label.numbers == 0) ||
           (et_label_hints(label, ET_H(PLANNED)) && cell->column <= LAST_HEADING_COLUMN);
}

void et_caption_facts(GArray *facts, const EtCell *cell, EtPlace place) {
    EtLabel label = et_label_read(cell->text);
    char call[ET_CALL_SIZE];
    EtFact fact = {.words = label.words, .band = label.band, .place = place};
    bool is_plain = et_label_is_plain(label) && !et_cell_has_colon(cell);
    const EtWords caption = ET_W(BAND) | ET_W(FREQUENCY) | ET_W(QSO) | ET_W(MODE) | ET_W_MODES;
    fact.rank = is_plain && (label.words & ~caption) == 0 ? ET_RANK_PLAIN : ET_RANK_UNLABELLED;
    if (label.band != ET_BAND_NONE) {
        /* "ARI EME Trophy 432 MHz, DL9ZZA" is a title; a sentence that names a band is none. */
        bool is_title = label.unknown <= 1 && (label.words & ~caption) == 0;
        fact.rank = fact.rank == ET_RANK_UNLABELLED && is_title ? ET_RANK_LOOSE : fact.rank;
        fact.kind = ET_FACT_BAND_CAPTION;
        et_facts_add_plain(facts, fact, cell->text);
    }
    if (fact.rank == ET_RANK_PLAIN && et_label_mode(label) != ET_MODE_UNKNOWN) {
        fact.kind = ET_FACT_MODE_CAPTION;
        et_facts_add_plain(facts, fact, cell->text);
    }
    if (heads_rows_that_are_no_qsos(cell, label)) {
        et_facts_add_plain(
            facts, (EtFact){.kind = ET_FACT_VOID_CAPTION, .rank = ET_RANK_PLAIN, .place = place},
            cell->text);
    }
    if (names_time_zone(cell->text, label)) {
        et_facts_add_plain(
            facts, (EtFact){.kind = ET_FACT_TIME_ZONE, .rank = ET_RANK_PLAIN, .place = place},
            cell->text);
    }
    if (!et_label_has(label, ET_W(OTHER) | ET_W(EMAIL) | ET_W(EXAMPLE)) && label.unknown <= 3 &&
        strchr(cell->text, '@') == NULL && et_text_sole_call(cell->text, call)) {
        et_facts_add_plain(facts, (EtFact){.kind = ET_FACT_CALL, .place = fact.place}, call);
    }
}

static bool says_yes(const EtCell *cell) {
    return et_cell_is_tick(cell) || et_label_says(cell->text, ET_W(YES));
}

bool et_ticked_fact(GArray *facts, EtRow row, const char *sheet) {
    EtFactKind kind = row.count > 0 ? et_fact_kind(et_label_read(row.cells->text)) : ET_FACT_NONE;
    size_t first = kind == ET_FACT_CATEGORY || kind == ET_FACT_MODE || kind == ET_FACT_BAND;
    if (row.count != first + 2) {
        return false;
    }
    const EtCell *pair = row.cells + first;
    const EtCell *choice = says_yes(&pair[1]) ? &pair[0] : says_yes(&pair[0]) ? &pair[1] : NULL;
    if (choice == NULL) {
        return false;
    }
    EtFact fact = {.rank = ET_RANK_EXPRESS, .place = {sheet, choice->row, choice->column}};
    if (et_fact_is_evident(ET_FACT_BAND, choice->text)) {
        fact.kind = ET_FACT_BAND;
        fact.band = et_text_band(choice->text);
    } else if (et_fact_is_evident(ET_FACT_CATEGORY, choice->text)) {
        fact.kind = ET_FACT_CATEGORY;
    } else {
        return false;
    }
    et_facts_add_plain(facts, fact, choice->text);
    return true;
}
