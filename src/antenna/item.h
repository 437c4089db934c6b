/* Between the parts of the antenna reader: the numbers and words of a text, with what they mean. */
#ifndef ET_ANTENNA_ITEM_H
#define ET_ANTENNA_ITEM_H

#include "emetrophy/antenna.h"

typedef enum {
    ET_ITEM_END,      /* before the first item and after the last */
    ET_ITEM_NUMBER,   /* whose meaning nothing tells */
    ET_ITEM_SPELT,    /* "four" */
    ET_ITEM_COUNT,    /* "4 x" */
    ET_ITEM_SIZE,     /* "8.32 m" */
    ET_ITEM_ELEMENTS, /* "17 el" */
    ET_ITEM_BAND,     /* "23cm" */
    ET_ITEM_UNIT,     /* a unit without its number */
    ET_ITEM_QUANTITY, /* "500 W", or a length that is not the antenna's */
    ET_ITEM_TIMES,    /* an "x" without its number */
    ET_ITEM_YAGI,
    ET_ITEM_YAGIS,
    ET_ITEM_DESIGN, /* a maker or designer of yagis */
    ET_ITEM_DISH,
    ET_ITEM_DISH_HINT, /* "offset": a dish, unless the text says so already */
    ET_ITEM_AMPLIFIER, /* "PA": what follows is its valves */
    ET_ITEM_GEAR,      /* a valve, a transistor, a radio or a power */
    ET_ITEM_EXTENT,    /* "size": of one yagi, or of all */
    ET_ITEM_AERIAL,    /* "antenna" */
    ET_ITEM_SEVERAL,   /* "array" */
    ET_ITEM_BOOM,
    ET_ITEM_MEASURE,     /* "length", "diameter" */
    ET_ITEM_OTHER_THING, /* "tower", "coax": the length beside it is its own */
    ET_ITEM_AT,          /* "at", "for": what follows is a height or a band */
    ET_ITEM_ABOVE,       /* "above": what precedes is a height */
    ET_ITEM_VAGUE,       /* "under", "half": the number is not the size */
    ET_ITEM_TOTAL,
    ET_ITEM_EQUALS,
    ET_ITEM_HORIZONTAL,
    ET_ITEM_VERTICAL,
    ET_ITEM_CROSSED,
    ET_ITEM_COLON,
    ET_ITEM_BREAK,  /* a comma, a plus, "and" */
    ET_ITEM_FILLER, /* a word that changes nothing; never in a list of items */
    ET_ITEM_MODEL,  /* letters and digits, such as 2MXP20 */
    ET_ITEM_WORD,   /* any other */
} EtItemKind;

typedef struct {
    EtItemKind kind;
    double value; /* of a MODEL: the count that it may hide, as 4XP20 does */
    EtUnit unit;
    EtBand band;        /* of a BAND, or of a SIZE that may be one: "2m" */
    bool is_half;       /* of ELEMENTS: the first number of "10+10 el" */
    bool suggests_dish; /* "diameter", "f/d", a maker of dishes */
    bool is_stacking;   /* "stacked", "frame": the length beside it may be the spacing */
} EtItem;

static inline bool et_item_is_number(const EtItem *item) {
    return item->kind == ET_ITEM_NUMBER || item->kind == ET_ITEM_SPELT;
}

static inline bool et_item_is_yagi(const EtItem *item) {
    return item->kind == ET_ITEM_YAGI || item->kind == ET_ITEM_YAGIS ||
           item->kind == ET_ITEM_DESIGN || item->kind == ET_ITEM_ELEMENTS ||
           item->kind == ET_ITEM_BOOM ||
           (item->kind == ET_ITEM_SIZE && item->unit == ET_UNIT_WAVELENGTHS);
}

static inline bool et_item_describes(const EtItem *item) {
    return et_item_is_yagi(item) || item->kind == ET_ITEM_DISH || item->kind == ET_ITEM_SIZE ||
           item->kind == ET_ITEM_COUNT || item->kind == ET_ITEM_MODEL;
}

static inline bool et_item_ends_clause(const EtItem *item) {
    return item->kind == ET_ITEM_BREAK || item->kind == ET_ITEM_END;
}

/* Whether the rest of the clause, from this item on, surely speaks of an antenna. */
static inline bool et_clause_has_antenna(const EtItem *item) {
    while (!et_item_ends_clause(item) && !et_item_is_yagi(item) && item->kind != ET_ITEM_DISH &&
           item->kind != ET_ITEM_SIZE && item->kind != ET_ITEM_AERIAL) {
        item++;
    }
    return !et_item_ends_clause(item);
}

/* spelling.c */
/* In lower case, without accents, and with one spelling for signs and phrases. */
char *et_antenna_plain_text(const char *text);

/* vocabulary.c */
typedef struct {
    EtUnit unit;
    double divisor;
    const char *words;
} EtUnitWord;

/* `words` has a space before and after each. */
bool et_word_is_listed(const char *words, const char *word, size_t length);
/* NULL if the word is no unit of length. */
const EtUnitWord *et_unit_named(const char *word, size_t length);
EtItem et_word_item(const char *word, size_t length);

/* items.c */
/* An array of EtItem that starts and ends with two ET_ITEM_END, so that neighbours can be read. */
GArray *et_antenna_items(const char *text);

/* settle.c */
/* `items` is as et_antenna_items() gives it. Some are changed, and some removed. */
void et_antenna_settle(GArray *items, EtBand band);

/* size.c */
/* The antenna that the items from `first` up to `end` describe. */
EtAntenna et_antenna_measure(const EtItem *first, const EtItem *end, EtBand band);
double et_antenna_metres(double length, EtUnit unit, EtBand band);
/* Of all its yagis together. */
double et_antenna_whole_metres(const EtAntenna *antenna, EtBand band);
/* Equal, but for rounding. */
bool et_is_near(double a, double b);

#endif
