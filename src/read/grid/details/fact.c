/* Which fact a label asks for, and whether a value answers it. */
#include "read/grid/details/fact.h"

#include "base/text.h"
#include "emetrophy/antenna.h"
#include "read/reader.h"

#include <string.h>

enum { MOST_UNKNOWN_WORDS = 2, MOST_FACTS = 2000, LONGEST_VALUE = 2000, MOST_ALIKE = 12 };

static void fact_clear(gpointer data) { g_free(((EtFact *)data)->text); }

GArray *et_facts_new(void) {
    GArray *facts = g_array_new(FALSE, FALSE, sizeof(EtFact));
    g_array_set_clear_func(facts, fact_clear);
    return facts;
}

static EtFactKind antenna_kind(EtLabel label) {
    const EtWords things = ET_W(ANTENNA) | ET_W(YAGI) | ET_W(DISH);
    bool counts = et_label_has(label, ET_W(NUMBER));
    bool measures = et_label_has(label, ET_W(LENGTH) | ET_W(DIAMETER) | ET_W_UNITS);
    if (et_label_has(label, ET_W(ELEMENTS)) && !measures) {
        return ET_FACT_NONE;
    }
    if (et_label_has(label, ET_W(UNIT))) {
        return ET_FACT_ANTENNA_UNIT;
    }
    if (counts != measures && !et_label_has(label, ET_W(TYPE))) {
        return counts ? ET_FACT_ANTENNA_COUNT : ET_FACT_ANTENNA_LENGTH;
    }
    if (et_label_has(label, ET_W(TYPE)) && !counts && !measures) {
        return ET_FACT_ANTENNA_TYPE;
    }
    return et_label_has(label, things) || counts ? ET_FACT_ANTENNA : ET_FACT_NONE;
}

static EtFactKind claim_kind(EtLabel label) {
    bool points = et_label_has(label, ET_W(POINTS));
    bool multipliers = et_label_has(label, ET_W(MULTIPLIERS));
    if (et_label_has(label, ET_W_MODES)) {
        return ET_FACT_NONE;
    }
    if (points != multipliers &&
        (!et_label_has(label, ET_W(SCORE)) || et_label_has(label, ET_W(QSO)))) {
        return points ? ET_FACT_POINTS : ET_FACT_MULTIPLIERS;
    }
    return ET_FACT_SCORE;
}

EtFactKind et_fact_kind(EtLabel label) {
    static const struct {
        EtWords any;
        EtFactKind kind;
    } ORDER[] = {
        {ET_W(OTHER) | ET_W(EXAMPLE) | ET_W(WORKED) | ET_W(EXCLUDED), ET_FACT_NONE},
        {ET_W(POINTS) | ET_W(MULTIPLIERS) | ET_W(SCORE), ET_FACT_SCORE},
        {ET_W(QSO) | ET_W(DATE) | ET_W(TIME) | ET_W(REPORT), ET_FACT_NONE},
        {ET_W(EMAIL), ET_FACT_EMAIL},
        {ET_W(LOCATOR), ET_FACT_LOCATOR},
        {ET_W(CALL), ET_FACT_CALL},
        {ET_W(POWER), ET_FACT_POWER},
        {ET_W(CATEGORY), ET_FACT_CATEGORY},
        {ET_W(ANTENNA) | ET_W(YAGI) | ET_W(DISH) | ET_W(LENGTH) | ET_W(DIAMETER) | ET_W(UNIT) |
             ET_W(WAVELENGTHS) | ET_W(ELEMENTS),
         ET_FACT_ANTENNA},
        {ET_W(NAME), ET_FACT_NAME},
        {ET_W(ADDRESS) | ET_W(QTH), ET_FACT_ADDRESS},
        {ET_W(SECTION), ET_FACT_SECTION},
        {ET_W(BAND) | ET_W(FREQUENCY), ET_FACT_BAND},
        {ET_W(MODE), ET_FACT_MODE},
        {ET_W(COMMENT), ET_FACT_COMMENT},
        {ET_W(OPERATOR), ET_FACT_NAME},
        {ET_W(STATION), ET_FACT_CALL},
        {ET_W(TYPE) | ET_W(NUMBER), ET_FACT_ANTENNA},
    };
    /* "Power and antenna" asks for both, and the antenna decides the class. */
    if (label.words == (ET_W(POWER) | ET_W(ANTENNA)) && et_label_is_plain(label)) {
        return ET_FACT_ANTENNA;
    }
    for (size_t i = 0; label.unknown <= MOST_UNKNOWN_WORDS && i < G_N_ELEMENTS(ORDER); i++) {
        if (et_label_has(label, ORDER[i].any)) {
            EtFactKind kind = ORDER[i].kind;
            /* "Antenna 2" and "Address 1" are labels; "500 W output" is a value. */
            bool numbered = label.numbers > (kind == ET_FACT_ANTENNA || kind == ET_FACT_ADDRESS);
            return numbered                  ? ET_FACT_NONE
                   : kind == ET_FACT_ANTENNA ? antenna_kind(label)
                   : kind == ET_FACT_SCORE   ? claim_kind(label)
                                             : kind;
        }
    }
    return ET_FACT_NONE;
}

static bool find_locator(const char *text, char locator[ET_LOCATOR_SIZE]) {
    g_autofree char *start = et_text_excerpt(text);
    g_auto(GStrv) words = et_text_words(start);
    g_autofree char *joined = g_strjoinv("", words);
    bool found = et_locator_parse(joined, locator);
    for (char **word = words; !found && *word != NULL; word++) {
        found = et_locator_parse(*word, locator);
    }
    return found;
}

/* "DL9 ZZA" and "IS0 / DL9ZZA" are one call, but "Dan / DL9ZZA" starts with a name. */
static bool find_call(const char *text, char call[ET_CALL_SIZE]) {
    enum { LONGEST_PREFIX = 2 };
    char sole[ET_CALL_SIZE];
    bool is_whole = et_own_call_parse(text, call) && et_text_is_call(call);
    bool starts_with_name = is_whole && strspn(call, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") > LONGEST_PREFIX;
    g_autofree char *parted = g_strdelimit(g_strdup(text), starts_with_name ? "/" : "", ' ');
    if ((!is_whole || starts_with_name || strstr(text, " / ") != NULL) &&
        et_text_sole_call(parted, sole) &&
        (!is_whole || starts_with_name || g_str_has_prefix(call, sole))) {
        memcpy(call, sole, sizeof sole);
        return true;
    }
    return is_whole;
}

/* Of "45 x 9 = 405" the result. */
static const char *claim_in(const char *text) {
    const char *equals = strrchr(text, '=');
    int64_t count = 0;
    text = equals != NULL ? equals + 1 + strspn(equals + 1, " ") : text;
    return et_text_count(text, &count) ? text : NULL;
}

static bool declares_something(const char *text) {
    EtDeclaration declared = et_declaration_parse(text);
    return declared.modes != 0 || declared.class_letter != '\0' || declared.checklog;
}

bool et_text_is_antenna(const char *text) {
    enum { LONGEST_ANTENNA = 200 };
    /* "Under 6 wl" and "< 3.2 m dish" describe a category. */
    if (strpbrk(text, "0123456789") == NULL || strpbrk(text, "<>@") != NULL ||
        strstr(text, "≤") != NULL || strstr(text, "≥") != NULL ||
        strnlen(text, LONGEST_ANTENNA) == LONGEST_ANTENNA ||
        !et_cell_has_letters(&(EtCell){.text = text})) {
        return false;
    }
    EtAntenna antenna = et_antenna_parse(text, ET_BAND_NONE);
    return antenna.unit != ET_UNIT_NONE && antenna.kind != ET_ANTENNA_UNKNOWN &&
           !et_text_gives_example(text);
}

char *et_power_in_text(const char *text) {
    static const char *const UNITS[] = {"W", "kW", "Watt", "Watts", "Вт", "кВт"};
    for (const char *at = text; (at = strpbrk(at, "0123456789")) != NULL;) {
        const char *start = at;
        at += strspn(at, "0123456789.,");
        const char *unit = at + (*at == ' ');
        for (size_t i = 0;
             i < G_N_ELEMENTS(UNITS) && (start == text || !g_ascii_isalpha(start[-1])); i++) {
            size_t length = strlen(UNITS[i]);
            if (g_ascii_strncasecmp(unit, UNITS[i], length) == 0 &&
                !g_ascii_isalnum(unit[length])) {
                return g_strndup(start, (size_t)(unit - start) + length);
            }
        }
    }
    return NULL;
}

static bool is_power(const char *text) {
    g_autofree char *power = et_power_in_text(text);
    return g_strcmp0(power, text) == 0;
}

EtMode et_mode_of_all_qsos(const char *text) {
    enum { MOST_OTHER_WORDS = 3 };
    char call[ET_CALL_SIZE];
    EtLabel label = et_label_read(text);
    bool is_of_all = (label.hints & ET_H(ALL)) != 0
                         ? label.unknown <= MOST_OTHER_WORDS
                         : (label.hints & ET_H(ONLY)) != 0 && et_label_is_plain(label);
    bool is_qualified = (label.hints & (ET_H(EXCEPT) | ET_H(NO) | ET_H(MIXED))) != 0 ||
                        et_label_has(label, ET_W(POINTS) | ET_W(MULTIPLIERS) | ET_W(TOTAL) |
                                                ET_W(VOID) | ET_W(EXAMPLE));
    return is_of_all && !is_qualified && !et_text_sole_call(text, call) ? et_label_mode(label)
                                                                        : ET_MODE_UNKNOWN;
}

bool et_fact_is_evident(EtFactKind kind, const char *text) {
    enum { LONGEST_CATEGORY = 24 };
    char call[ET_CALL_SIZE];
    char locator[ET_LOCATOR_SIZE];
    switch (kind) {
    case ET_FACT_CALL:
        return et_text_is_call(text) && find_call(text, call);
    case ET_FACT_LOCATOR:
        return et_locator_parse(text, locator);
    case ET_FACT_EMAIL:
        return strchr(text, '@') != NULL;
    case ET_FACT_BAND:
        return et_text_band(text) != ET_BAND_NONE && et_label_read(text).band != ET_BAND_NONE;
    case ET_FACT_CATEGORY:
        return strlen(text) <= LONGEST_CATEGORY && declares_something(text) &&
               et_label_read(text).unknown <= 2 &&
               !et_label_has(et_label_read(text), ET_W(QSO) | ET_W(POINTS));
    case ET_FACT_ANTENNA:
        return et_antenna_parse(text, ET_BAND_NONE).unit != ET_UNIT_NONE;
    case ET_FACT_POWER:
        return is_power(text);
    default:
        return false;
    }
}

void et_facts_add_plain(GArray *facts, EtFact fact, const char *text) {
    if (facts->len < MOST_FACTS) {
        fact.text = g_strdup(text);
        g_array_append_val(facts, fact);
    }
}

static void add_for_bands(GArray *facts, EtFact fact, EtBands bands, const char *text) {
    for (fact.band = ET_BAND_NONE + 1; fact.band < ET_BAND_COUNT; fact.band++) {
        if ((bands & ET_BAND_BIT(fact.band)) != 0) {
            et_facts_add_plain(facts, fact, text);
        }
    }
}

static bool add_bands(GArray *facts, EtFact fact, const char *text) {
    EtBand whole = et_text_band(text);
    EtLabel label = whole == ET_BAND_NONE ? et_label_read(text) : (EtLabel){0};
    /* In "23 cm, 6 m dish" not every length is a band. */
    EtBands bands =
        whole != ET_BAND_NONE ? ET_BAND_BIT(whole)
        : label.bands != 0 && (et_label_has(label, ET_W(DISH) | ET_W(YAGI) | ET_W(ELEMENTS) |
                                                       ET_W(WAVELENGTHS)) ||
                               et_text_is_antenna(text))
            ? label.bands
            : et_bands_listed(text, true);
    add_for_bands(facts, fact, bands, text);
    return bands != 0;
}

static void add_email_within(GArray *facts, EtFact fact, const char *text) {
    g_auto(GStrv) words = g_strsplit_set(text, " ,;()<>:", -1);
    fact.kind = ET_FACT_EMAIL;
    for (char **word = words; *word != NULL; word++) {
        if (**word != '@' && strchr(*word, '@') != NULL) {
            et_facts_add_plain(facts, fact, *word);
        }
    }
}

/* One label may ask for two things, and a value may hold more than was asked for. */
static void add_side_facts(GArray *facts, EtFact fact, const char *text) {
    char call[ET_CALL_SIZE];
    char locator[ET_LOCATOR_SIZE];
    EtFact side = {.rank = ET_RANK_LOOSE, .place = fact.place};
    if (fact.kind == ET_FACT_NAME && et_text_sole_call(text, call)) {
        side.kind = ET_FACT_CALL;
        et_facts_add_plain(facts, side, call);
    } else if (fact.kind == ET_FACT_ADDRESS && (fact.words & ET_W(QTH)) != 0 &&
               find_locator(text, locator)) {
        side.kind = ET_FACT_LOCATOR;
        et_facts_add_plain(facts, side, locator);
    } else if (fact.kind == ET_FACT_CATEGORY && et_label_read(text).band != ET_BAND_NONE) {
        side.kind = ET_FACT_BAND;
        side.band = et_label_read(text).band;
        et_facts_add_plain(facts, side, text);
    } else if (fact.kind == ET_FACT_BAND && declares_something(text)) {
        side.kind = ET_FACT_CATEGORY;
        et_facts_add_plain(facts, side, text);
    } else if (fact.kind == ET_FACT_COMMENT && et_mode_of_all_qsos(text) != ET_MODE_UNKNOWN) {
        side.kind = ET_FACT_MODE_REMARK;
        side.band = et_label_read(text).band;
        et_facts_add_plain(facts, side, text);
    } else if (fact.kind == ET_FACT_ADDRESS && strchr(text, '@') != NULL) {
        add_email_within(facts, side, text);
    }
    if ((fact.kind == ET_FACT_BAND || fact.kind == ET_FACT_POWER) && et_text_is_antenna(text)) {
        side.kind = ET_FACT_ANTENNA;
        side.band = fact.kind == ET_FACT_BAND ? et_label_read(text).band : fact.band;
        et_facts_add_plain(facts, side, text);
    }
}

/* Scoring knows a category only in Latin letters, and in a few languages. */
static char *category_in_known_words(const char *text) {
    EtLabel label = et_label_read(text);
    EtDeclaration declared = et_declaration_parse(text);
    g_autofree char *latin = g_str_is_ascii(text) ? NULL : et_latin_look_alikes(text);
    if (latin != NULL && g_str_is_ascii(latin)) {
        return g_steal_pointer(&latin);
    }
    const char *known = declared.modes != 0 || (label.hints & (ET_H(EXCEPT) | ET_H(NO))) != 0 ? NULL
                        : (label.hints & ET_H(MIXED)) != 0 || et_label_has(label, ET_W(DIGITAL))
                            ? "(Mix)"
                        : et_label_has(label, ET_W(ANALOG)) ? "(CW/SSB)"
                                                            : NULL;
    return g_strjoin(" ", text, known, NULL);
}

/* The value as it is kept; NULL if the text is none of that kind. */
static char *kept_value(EtFact *fact, const char *text) {
    char call[ET_CALL_SIZE];
    char locator[ET_LOCATOR_SIZE];
    switch (fact->kind) {
    case ET_FACT_CALL:
        return find_call(text, call) ? g_strdup(call) : NULL;
    case ET_FACT_LOCATOR:
        return g_strdup(find_locator(text, locator) ? locator : text);
    case ET_FACT_NAME:
        return et_text_is_call(text) || (!et_cell_has_letters(&(EtCell){.text = text}) &&
                                         strchr("=+", *text) == NULL)
                   ? NULL
                   : g_strdup(text);
    case ET_FACT_ADDRESS:
        return et_locator_parse(text, locator) ? NULL : g_strdup(text);
    case ET_FACT_CATEGORY:
        return category_in_known_words(text);
    case ET_FACT_SECTION:
        fact->kind = et_declaration_parse(text).modes != 0 ? ET_FACT_CATEGORY : fact->kind;
        return g_strdup(text);
    case ET_FACT_POINTS:
    case ET_FACT_MULTIPLIERS:
    case ET_FACT_SCORE:
        return g_strdup(claim_in(text));
    default:
        return g_strdup(text);
    }
}

char *et_ticked_text(const char *text) {
    static const char *const BOXES[][2] = {
        {"[ ]", "\1"}, {"[]", "\1"},  {"( )", "\1"}, {"[_]", "\1"}, {"☐", "\1"},
        {"□", "\1"},   {"[x]", "\2"}, {"[X]", "\2"}, {"(x)", "\2"}, {"(X)", "\2"},
        {"☒", "\2"},   {"☑", "\2"},   {"■", "\2"}};
    if (strpbrk(text, "[(\xE2") == NULL) {
        return g_strdup(text);
    }
    g_autoptr(GString) marked = g_string_new(text + strspn(text, " "));
    guint boxes = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(BOXES); i++) {
        boxes += g_string_replace(marked, BOXES[i][0], BOXES[i][1], 0);
    }
    bool boxes_lead = strcspn(marked->str, "\1\2") == 0;
    if (boxes < (boxes_lead ? 1U : 2U)) {
        return g_strdup(text);
    }
    GString *ticked = g_string_new(NULL);
    for (const char *at = marked->str + boxes_lead; *at != '\0';) {
        size_t length = strcspn(at, "\1\2");
        if ((boxes_lead ? at[-1] : at[length]) == '\2') {
            g_string_append_c(g_string_append_len(ticked, at, (gssize)length), ' ');
        }
        at += length + (at[length] != '\0');
    }
    return g_string_free(ticked, FALSE);
}

/* "Rig: 3 m dish, 200 W" counts where no label names the antenna or the power. */
static bool add_rig(GArray *facts, EtFact fact, const char *text) {
    g_autofree char *power = et_power_in_text(text);
    fact = (EtFact){
        .kind = ET_FACT_ANTENNA, .rank = ET_RANK_LOOSE, .band = fact.band, .place = fact.place};
    et_facts_add_plain(facts, fact, text);
    if (power != NULL) {
        fact.kind = ET_FACT_POWER;
        et_facts_add_plain(facts, fact, power);
    }
    return true;
}

bool et_facts_add(GArray *facts, EtLabel label, const char *text, EtPlace place) {
    EtFact fact = {et_fact_kind(label), ET_RANK_PLAIN, label.words, label.band, NULL, place,
                   label.hints};
    g_autofree char *start = g_strndup(text, strnlen(text, LONGEST_VALUE));
    g_autofree char *ticked = et_ticked_text(start);
    g_autofree char *tidy = et_text_tidy(ticked);
    if ((label.hints & ET_H(RIG)) != 0 && fact.kind != ET_FACT_ANTENNA &&
        !et_label_has(label, ET_W(WORKED)) && et_text_is_antenna(tidy)) {
        return add_rig(facts, fact, tidy);
    }
    if (fact.kind == ET_FACT_NONE || et_cell_is_blank(&(EtCell){.text = tidy})) {
        return false;
    }
    if (fact.kind >= ET_FACT_ANTENNA && et_text_gives_example(tidy)) {
        return false;
    }
    if (fact.kind == ET_FACT_ANTENNA && label.unknown > 0 && !et_label_has(label, ET_W(ANTENNA))) {
        return false;
    }
    if (fact.kind == ET_FACT_ANTENNA && label.words == ET_W(ANTENNA) &&
        et_cell_count(&(EtCell){.text = tidy}) > 0) {
        fact.kind = ET_FACT_ANTENNA_COUNT;
    }
    if (label.unknown > 0 ||
        (et_label_has(label, ET_W(OPERATOR)) && !et_label_has(label, ET_W(NAME)))) {
        fact.rank = ET_RANK_LOOSE;
    } else if (fact.kind == ET_FACT_CALL && et_label_has(label, ET_W(OWN))) {
        fact.rank = ET_RANK_EXPRESS;
    }
    guint before = facts->len;
    add_side_facts(facts, fact, tidy);
    if (fact.kind == ET_FACT_BAND) {
        return add_bands(facts, fact, tidy);
    }
    g_autofree char *value = kept_value(&fact, tidy);
    if (value != NULL && label.bands != 0 && label.band == ET_BAND_NONE) {
        add_for_bands(facts, fact, label.bands, value); /* "Antenna 23 cm and 13 cm" */
    } else if (value != NULL) {
        et_facts_add_plain(facts, fact, value);
    }
    return facts->len > before;
}

static bool has_text(const GPtrArray *facts, const char *text) {
    for (guint i = 0; i < facts->len; i++) {
        if (g_ascii_strcasecmp(((const EtFact *)facts->pdata[i])->text, text) == 0) {
            return true;
        }
    }
    return false;
}

GPtrArray *et_facts_surest(const GPtrArray *facts, EtFactKind kind) {
    GPtrArray *surest = g_ptr_array_new();
    EtRank rank = ET_RANK_UNLABELLED;
    for (guint i = 0; i < facts->len; i++) {
        const EtFact *fact = facts->pdata[i];
        if (fact->kind == kind && fact->rank > rank) {
            g_ptr_array_set_size(surest, 0);
            rank = fact->rank;
        }
        if (fact->kind == kind && fact->rank == rank && surest->len < MOST_ALIKE &&
            !has_text(surest, fact->text)) {
            g_ptr_array_add(surest, (gpointer)fact);
        }
    }
    return surest;
}
