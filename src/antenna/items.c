/* An antenna text to its items: numbers with their units, and the words that we know. */
#include "antenna/item.h"

#include <string.h>

static const char element_words[] =
    " el ele elem elm elms elt elts els element elements elementi "
    "elemente elementen elementos elementa elementov elementow elementy prvku ";
static const char quantity_words[] = " db dbi dbd ohm deg kg ";
static const char power_words[] = " w kw watt watts vt kvt ";
static const char piece_words[] = " pcs pz pezzi st stk stuck stuks szt ks sht kpl ";
/* How the names of valves, transistors and radios start, before their number. */
static const char gear_names[] =
    " gs gu gi gmi yl yc yd th qb qbl qqe re rs blf blv mrf mrfe mrfx xrf vrf art sd ptf ptfa ptva "
    "aft tga tgf cgh cghv flm fll tim mgf atf hlv ic ts ftdx kt rd eb qqv ";
/* Names that start with their number. */
static const char *const numbered_gear[] = {"2c39",   "2sc",  "4x150a", "3-500",
                                            "4-1000", "572b", "811a"};
static const char cable_names[] = " ldf lmr rg fsj ava ecoflex aircell wr ";

enum { LEAST_MODEL_NUMBER = 10, LEAST_VALVE_NUMBER = 500 };

static size_t letters(const char *at) { return strspn(at, "abcdefghijklmnopqrstuvwxyz"); }

static bool is_decimal_mark(const char *at) {
    return (*at == '.' || *at == ',') && g_ascii_isdigit(at[1]);
}

static const char *read_number(const char *at, double *value) {
    double digits = 0, scale = 1;
    for (; g_ascii_isdigit(*at); at++) {
        digits = digits * 10 + (*at - '0');
    }
    if (is_decimal_mark(at)) {
        for (at++; g_ascii_isdigit(*at); at++) {
            digits = digits * 10 + (*at - '0');
            scale *= 10;
        }
    }
    *value = digits / scale;
    return at;
}

/* "PA144-12-7" and "BVO-3WL" are one name each. */
static const char *skip_model(const char *at) {
    while (g_ascii_isalnum(*at) || ((*at == '.' || *at == '-') && g_ascii_isdigit(at[1]) &&
                                    at[1 + strspn(at + 1, "0123456789")] != 'x')) {
        at++;
    }
    return at;
}

/* The length of the unit that starts a run of letters: all of "mt", or the "m" of "mdish". */
static size_t unit_length(const char *at, size_t run) {
    for (size_t length = run; length > 0; length--) {
        if (et_unit_named(at, length) == NULL) {
            continue;
        }
        EtItemKind rest = et_word_item(at + length, run - length).kind;
        if (length == run ? !g_ascii_isdigit(at[run]) : rest != ET_ITEM_WORD && at[length] != 'x') {
            return length == run || rest == ET_ITEM_DISH || rest == ET_ITEM_DISH_HINT ||
                           rest == ET_ITEM_YAGI || rest == ET_ITEM_YAGIS || rest == ET_ITEM_BOOM ||
                           *at != 'm'
                       ? length
                       : 0;
        }
        /* "5wlx4" and "3wlxpol", but not the models 2MXP and 16LBX. */
        if (rest == ET_ITEM_TIMES
                ? g_ascii_isdigit(at[run + strspn(at + run, " ")]) && !g_str_has_prefix(at, "lbx")
                : rest != ET_ITEM_WORD && *at != 'm') {
            return length;
        }
    }
    return 0;
}

static EtBand band_of(double value, const char *unit) {
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    g_autofree char *text =
        g_strconcat(g_ascii_formatd(number, sizeof number, "%g", value), unit, NULL);
    EtBand band = et_band_parse(text);
    return band >= ET_BAND_50 || *unit == ' ' ? band : ET_BAND_NONE;
}

/* The inches of 10' 6". */
static const char *add_inches(const char *at, EtItem *item) {
    const char *next = at + strspn(at, " -");
    double inches = 0;
    if (!g_ascii_isdigit(*next)) {
        return at;
    }
    next = read_number(next, &inches);
    next += strspn(next, " ");
    const EtUnitWord *unit = et_unit_named(next, letters(next));
    if (*next == '\0' && inches < 12 && inches == (int)inches && at[-1] == '\'') {
        item->value += inches / 12; /* a closing quote is often trimmed off */
        return next;
    }
    if (inches >= 12 || (*next != '"' && (unit == NULL || unit->divisor != 12))) {
        return at;
    }
    item->value += inches / 12;
    return next + MAX(letters(next), 1);
}

static const char *read_size(const char *at, size_t length, EtItem *item) {
    const EtUnitWord *unit = *at == '\''  ? et_unit_named("ft", 2)
                             : *at == '"' ? et_unit_named("in", 2)
                                          : et_unit_named(at, length);
    item->kind = ET_ITEM_SIZE;
    item->unit = unit->unit;
    if (unit->divisor == 100 || (length == 1 && *at == 'm')) {
        item->band = band_of(item->value, unit->divisor == 100 ? "cm" : "m");
    }
    item->value /= unit->divisor;
    return unit->unit == ET_UNIT_FEET && unit->divisor == 1 ? add_inches(at + length, item)
                                                            : at + length;
}

/* Reads what follows a number, and returns where the next item starts. */
static const char *read_meaning(const char *at, EtItem *item) {
    const char *word = at + strspn(at, " ");
    word += *word == '-' && g_ascii_isalpha(word[1]);
    size_t run = letters(word);
    size_t unit = *word == '\'' || *word == '"' ? 1 : unit_length(word, run);
    /* No boom is that long: "16LB" is a model. */
    bool is_model = unit == 2 && *word == 'l' && item->value >= LEAST_MODEL_NUMBER &&
                    item->value == (int)MIN(item->value, INT_MAX);
    if (unit > 0 && !is_model) {
        return read_size(word, unit, item);
    }
    if (*word == 'x' && word[1] != 'p') {
        item->kind = ET_ITEM_COUNT;
        return word + 1;
    }
    if (et_word_is_listed(piece_words, word, run) || et_word_is_listed(power_words, word, run)) {
        item->kind = et_word_is_listed(piece_words, word, run) ? ET_ITEM_COUNT : ET_ITEM_GEAR;
        return word + run;
    }
    if (et_word_is_listed(element_words, word, run) ||
        (word == at && g_str_has_prefix(word, "el"))) {
        item->kind = ET_ITEM_ELEMENTS;
        if (g_str_has_prefix(word, "elx")) {
            return word + 2;
        }
        bool names_model = run > 2 && g_ascii_isdigit(word[run]); /* "18elM2" */
        return names_model ? skip_model(word) : word + run;
    }
    if (et_word_is_listed(" mhz ghz g mc mgc ggc ", word, run) && !g_ascii_isdigit(word[run])) {
        item->band = band_of(item->value, *word == 'g' ? " GHz" : " MHz");
        item->kind = item->band == ET_BAND_NONE ? ET_ITEM_QUANTITY : ET_ITEM_BAND;
        return word + run;
    }
    if (et_word_is_listed(quantity_words, word, run)) {
        item->kind = ET_ITEM_QUANTITY;
        return word + run;
    }
    EtItemKind glued = et_word_item(word, run).kind;
    if (word == at && run > 0 &&
        (glued == ET_ITEM_WORD || is_model || glued == ET_ITEM_DESIGN || glued == ET_ITEM_BREAK ||
         glued == ET_ITEM_FILLER || g_ascii_isdigit(word[run]))) {
        bool may_count = *word == 'x' || *word == 'y'; /* "4Y" is four yagis */
        *item = (EtItem){.kind = ET_ITEM_MODEL, .value = may_count ? item->value : 0};
        return skip_model(at);
    }
    if (item->value >= 144 && (item->band = band_of(item->value, " MHz")) != ET_BAND_NONE) {
        item->kind = ET_ITEM_BAND;
    } else if (item->value >= LEAST_VALVE_NUMBER) {
        item->kind = ET_ITEM_GEAR;                                  /* "8877" */
    } else if (*word == ':' && item->value >= LEAST_MODEL_NUMBER) { /* "50:", "23:" */
        item->band =
            band_of(item->value,
                    item->value == 13 || item->value == 23 || item->value == 70 ? "cm" : " MHz");
        item->kind = item->band != ET_BAND_NONE ? ET_ITEM_BAND : item->kind;
    }
    return at;
}

static bool is_numbered_gear(const char *at) {
    bool found = g_str_has_prefix(at + 1, "cx") || g_str_has_prefix(at + 1, "cpx");
    for (size_t i = 0; i < G_N_ELEMENTS(numbered_gear); i++) {
        found |= g_str_has_prefix(at, numbered_gear[i]);
    }
    return found;
}

/* Past a name such as GS35B, GI-7B, "IC 9700", 4CX250 or 3-500Z; NULL if none stands here. */
static const char *skip_gear(const char *at) {
    size_t run = letters(at);
    const char *number = at + run + (at[run] == '-' || at[run] == ' ');
    size_t digits = strspn(number, "0123456789");
    bool stands_apart = at[run] == ' ';
    if (g_str_has_prefix(at, "w6pql")) { /* a maker of amplifiers */
        return skip_model(at);
    }
    if (run > 0) {
        bool is_named = et_word_is_listed(gear_names, at, run) ||
                        (et_word_is_listed(" ft ", at, run) && digits >= 3);
        bool is_count =
            stands_apart && (digits < 2 || number[digits + strspn(number + digits, " ")] == 'x');
        at = is_named && digits > 0 && !is_count ? number : NULL;
    } else if (!g_ascii_isdigit(*at) || !is_numbered_gear(at)) {
        at = NULL;
    }
    at = at != NULL ? skip_model(at) : NULL;
    return at != NULL && *at == '/' && strspn(at + 1, "0123456789") == 4 && at[1] != '1'
               ? at + 5
               : at; /* QBL5/3500 */
}

static const char *read_word(const char *at, EtItem *item) {
    size_t run = letters(at);
    const char *model_end = skip_model(at);
    *item = et_word_item(at, run);
    if (et_word_is_listed(" hf vhf uhf ", at, run)) {
        *item = (EtItem){.kind = ET_ITEM_BAND,
                         .band = *at == 'h'   ? ET_BAND_20M
                                 : *at == 'v' ? ET_BAND_144
                                              : ET_BAND_432};
        return at + run;
    }
    if (et_word_is_listed(cable_names, at, run)) {
        item->kind = ET_ITEM_OTHER_THING;
        return model_end;
    }
    if (item->kind == ET_ITEM_SPELT) {
        return read_meaning(at + run, item);
    }
    bool is_name = item->kind == ET_ITEM_WORD || item->kind == ET_ITEM_DESIGN ||
                   item->kind == ET_ITEM_UNIT || (item->kind == ET_ITEM_CROSSED && run == 2) ||
                   (run <= 2 && *at != 'x' && g_ascii_isdigit(at[run]));
    if (model_end == at + run || !is_name) {
        return at + run;
    }
    bool design = et_word_item(at, (size_t)(model_end - at)).kind == ET_ITEM_DESIGN;
    *item = (EtItem){.kind = design ? ET_ITEM_DESIGN : ET_ITEM_MODEL};
    return model_end;
}

static EtItemKind mark_kind(const char *at) {
    if (strchr(",;+&/|\n", *at) != NULL) {
        return ET_ITEM_BREAK;
    }
    if (strchr("<>?", *at) != NULL) {
        return ET_ITEM_VAGUE;
    }
    if (g_unichar_isalpha(g_utf8_get_char(at))) {
        return ET_ITEM_WORD;
    }
    return *at == ':' ? ET_ITEM_COLON : *at == '=' ? ET_ITEM_EQUALS : ET_ITEM_FILLER;
}

GArray *et_antenna_items(const char *text) {
    g_autofree char *plain = et_antenna_plain_text(text);
    g_autofree char *padded = g_strconcat(" ", plain, NULL);
    GArray *items = g_array_new(FALSE, TRUE, sizeof(EtItem));
    g_array_set_size(items, 2);
    for (const char *at = padded + 1; *at != '\0';) {
        EtItem item = {.kind = ET_ITEM_NUMBER};
        const char *after_gear = skip_gear(at);
        if (after_gear != NULL) {
            item.kind = ET_ITEM_GEAR;
            at = after_gear;
        } else if (g_ascii_isdigit(*at) || (*at == '.' && is_decimal_mark(at) && at[-1] == ' ')) {
            const char *start = at;
            at = read_meaning(read_number(at, &item.value), &item);
            if (item.kind == ET_ITEM_SIZE && is_decimal_mark(start + strspn(start, "0123456789"))) {
                item.band = ET_BAND_NONE; /* "2.0 m" is a length */
            }
        } else if (g_ascii_islower(*at)) {
            at = read_word(at, &item);
        } else {
            item.kind = mark_kind(at);
            at = g_utf8_next_char(at);
        }
        bool article = item.kind == ET_ITEM_AT && items->len == 2; /* "a 3 m dish" */
        if (item.kind != ET_ITEM_FILLER && !article) {
            g_array_append_val(items, item);
        }
    }
    return g_array_set_size(items, items->len + 2);
}
