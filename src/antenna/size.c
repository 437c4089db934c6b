/* The count and length of one antenna. Every number must be accounted for, or there is a doubt. */
#include "antenna/item.h"
#include "base/i18n.h"

#include <math.h>

/* What can be built. A length outside these is something else, or a slip of the pen. */
static const double SHORTEST_BOOM_WL = 0.3, LONGEST_BOOM_METRES = 21, LONGEST_ARRAY_WL = 500;
static const double SMALLEST_DISH_METRES = 0.3, SMALL_DISH_METRES = 3, LARGEST_DISH_METRES = 100;
static const double LEAST_WL_PER_ELEMENT = 0.08, MOST_WL_PER_ELEMENT = 0.48;
/* What is usually built: the boom, and what each director adds to it. */
static const double SHORTEST_USUAL_BOOM_WL = 1, NARROWEST_USUAL_SPACING_WL = 0.2,
                    WIDEST_USUAL_SPACING_WL = 0.42;
/* One length in two units may differ by rounding. */
static const double ROUNDING = 0.02;
enum { MOST_YAGIS = 128, FEWEST_ELEMENTS = 5 };

typedef struct {
    const EtItem *first, *end;
    EtBand band;
    bool yagi, dish, several, crossed, vague;
    bool count_stands_apart;
    int counts;
    double count, elements;
    double stray; /* the least whole number above 1 that means nothing to us */
} Figures;

double et_antenna_metres(double length, EtUnit unit, EtBand band) {
    if (unit == ET_UNIT_WAVELENGTHS) {
        return length * 299792.458 / et_band_lowest_khz(band == ET_BAND_NONE ? ET_BAND_144 : band);
    }
    return unit == ET_UNIT_FEET ? length * 0.3048 : length;
}

double et_antenna_whole_metres(const EtAntenna *antenna, EtBand band) {
    return antenna->count * et_antenna_metres(antenna->length, antenna->unit, band);
}

static double metres(const Figures *reading, const EtItem *size) {
    return et_antenna_metres(size->value, size->unit, reading->band);
}

static double wavelengths(const Figures *reading, double length) {
    return length / et_antenna_metres(1, ET_UNIT_WAVELENGTHS, reading->band);
}

bool et_is_near(double a, double b) { return fabs(a - b) <= ROUNDING * MAX(a, b); }

/* "9 m yagi, 2 x XYZ12" may count valves that we do not know; "4 x XYZ12, 3 wl" does not. */
static bool stands_apart(const Figures *reading, const EtItem *count) {
    if (et_clause_has_antenna(count) || et_item_ends_clause(count + 1) ||
        count[-1].kind == ET_ITEM_TIMES || count[1].kind == ET_ITEM_SEVERAL) {
        return false;
    }
    for (const EtItem *item = reading->first; item < reading->end; item++) {
        if (item < count ? item->kind == ET_ITEM_SIZE
                         : item->kind == ET_ITEM_YAGI &&
                               item[-1 - (item[-1].kind == ET_ITEM_CROSSED)].kind == ET_ITEM_SIZE) {
            return true;
        }
    }
    return false;
}

static void take_item(Figures *reading, const EtItem *item) {
    reading->yagi |= et_item_is_yagi(item);
    reading->dish |= item->kind == ET_ITEM_DISH;
    reading->several |=
        item->kind == ET_ITEM_SEVERAL || item->kind == ET_ITEM_YAGIS || item->kind == ET_ITEM_TIMES;
    reading->crossed |= item->kind == ET_ITEM_CROSSED;
    reading->vague |= item->kind == ET_ITEM_VAGUE;
    bool is_number = et_item_is_number(item);
    if (item->kind == ET_ITEM_COUNT) {
        reading->count = item->value;
        reading->counts++;
        reading->count_stands_apart |= stands_apart(reading, item);
    } else if (item->kind == ET_ITEM_ELEMENTS ||
               (is_number && item[-1].kind == ET_ITEM_COUNT && item->value >= FEWEST_ELEMENTS)) {
        reading->elements = MAX(reading->elements, item->value);
    } else if ((is_number || item->kind == ET_ITEM_MODEL) && item->value > 1 &&
               item->value == floor(item->value)) {
        reading->stray = MIN(reading->stray, item->value);
    }
}

/* "1 5m", "1-2m", "3 1/2 m", "3.5 and 4.5m", "3 m e 50": the size is only a part of the number. */
static bool is_fragment(const EtItem *size) {
    const EtItem *before = size[-1].kind == ET_ITEM_BREAK ? size - 2 : size - 1;
    bool counts_elements = before->value >= FEWEST_ELEMENTS && before[-1].kind == ET_ITEM_COUNT;
    const EtItem *after = size + 1 + (size[1].kind == ET_ITEM_BREAK && size[3].kind == ET_ITEM_END);
    return (before->kind == ET_ITEM_NUMBER && !counts_elements) ||
           (after->kind == ET_ITEM_NUMBER && after->value >= 1 &&
            size->value == floor(size->value));
}

static bool is_total(const EtItem *size) {
    const EtItem *before = size - 1;
    while (before->kind == ET_ITEM_COLON || before->kind == ET_ITEM_MEASURE ||
           before->kind == ET_ITEM_BOOM) {
        before--;
    }
    return before->kind == ET_ITEM_TOTAL || before->kind == ET_ITEM_EXTENT ||
           (size[1].kind == ET_ITEM_TOTAL && size[-1].kind != ET_ITEM_COUNT) ||
           (before->kind == ET_ITEM_EQUALS && before[-1].kind != ET_ITEM_BOOM &&
            before[-1].kind != ET_ITEM_MEASURE);
}

/* "4 x 9 el, 2 wl foo": a length in a clause of its own, with a word that we do not know. */
static bool may_be_of_something_else(const Figures *reading, const EtItem *size) {
    const EtItem *start = size;
    while (start[-1].kind == ET_ITEM_WORD) {
        start--;
    }
    const EtItem *end = size + 1;
    while (end->kind == ET_ITEM_WORD) {
        end++;
    }
    return reading->elements > 0 && end - start > 1 && start[-1].kind == ET_ITEM_BREAK &&
           et_item_ends_clause(end);
}

/* Metres and feet measure many things: the words around them must show that it is the antenna. */
static bool is_trusted(const Figures *reading, const EtItem *size) {
    const EtItem *before =
        size[-1].kind == ET_ITEM_COLON || size[-1].kind == ET_ITEM_EQUALS ? size - 2 : size - 1;
    if (size->unit == ET_UNIT_WAVELENGTHS) {
        return !may_be_of_something_else(reading, size);
    }
    if (before->kind == ET_ITEM_COUNT || before->kind == ET_ITEM_BOOM ||
        before->kind == ET_ITEM_MEASURE || before->kind == ET_ITEM_EXTENT) {
        return true;
    }
    const EtItem *after = size + 1;
    while (reading->dish && (after->kind == ET_ITEM_WORD || after->kind == ET_ITEM_MODEL)) {
        after++;
    }
    if (after->kind == ET_ITEM_DISH || after->kind == ET_ITEM_YAGI ||
        after->kind == ET_ITEM_YAGIS || after->kind == ET_ITEM_BOOM ||
        after->kind == ET_ITEM_MEASURE || before->kind == ET_ITEM_DISH) {
        return true;
    }
    return before->kind != ET_ITEM_WORD && size[1].kind != ET_ITEM_WORD &&
           size[1].kind != ET_ITEM_MODEL;
}

static bool can_be_built(const Figures *reading, const EtItem *size) {
    double length = metres(reading, size);
    if (reading->dish) {
        return size->unit != ET_UNIT_WAVELENGTHS && length >= SMALLEST_DISH_METRES &&
               length <= LARGEST_DISH_METRES;
    }
    return wavelengths(reading, length) >= SHORTEST_BOOM_WL && length <= LONGEST_BOOM_METRES;
}

typedef struct {
    const EtItem *one, *total;
    const char *doubt;
} Sizes;

static Sizes find_sizes(const Figures *reading) {
    Sizes sizes = {0};
    bool trusted = false, impossible = false;
    for (const EtItem *item = reading->first; item < reading->end; item++) {
        if (item->kind != ET_ITEM_SIZE) {
            continue;
        }
        const EtItem *one = sizes.one;
        double length = metres(reading, item);
        bool restates =
            one != NULL && one->unit != item->unit && et_is_near(metres(reading, one), length);
        bool sums = one != NULL && reading->count > 1 &&
                    et_is_near(metres(reading, one) * reading->count, length);
        /* The rules ask for the size in wavelengths, so "14 wl" alone is all of it. */
        bool whole = !can_be_built(reading, item) && item->unit == ET_UNIT_WAVELENGTHS &&
                     reading->counts == 0 && reading->elements == 0;
        if (is_fragment(item) || reading->vague) {
            sizes.doubt = N_("its size is not one plain number");
        } else if (restates) {
            sizes.one = item->unit == ET_UNIT_WAVELENGTHS ? item : one;
            trusted = true;
        } else if (!reading->dish && (sums || whole || is_total(item))) {
            if (sizes.total != NULL && !et_is_near(metres(reading, sizes.total), length)) {
                sizes.doubt = N_("it gives lengths that disagree");
            }
            sizes.total = sizes.total != NULL ? sizes.total : item;
        } else if (!can_be_built(reading, item)) {
            impossible = true;
            if (item[-1].kind == ET_ITEM_COUNT || item->unit == ET_UNIT_WAVELENGTHS) {
                sizes.doubt = N_("its length is not a likely one");
            }
        } else if (one != NULL) {
            sizes.doubt = N_("it gives lengths that disagree");
        } else {
            sizes.one = item;
            trusted = is_trusted(reading, item);
        }
    }
    if (sizes.doubt == NULL && sizes.one != NULL && !trusted) {
        sizes.doubt = N_("it does not say what its length measures");
    } else if (sizes.doubt == NULL && sizes.one == NULL && sizes.total == NULL) {
        sizes.doubt = impossible      ? N_("its length is not a likely one")
                      : reading->dish ? N_("it gives no diameter with a unit")
                      : reading->yagi || reading->band < ET_BAND_902 ? N_("it gives no boom length")
                                                                     : N_("it gives no size");
    }
    return sizes;
}

static bool count_is_sure(const Figures *reading, bool has_total) {
    if (reading->counts == 0) {
        return has_total || (!reading->several && reading->stray > MOST_YAGIS);
    }
    /* "2 x 10 el crossed" is how one crossed yagi is sold. */
    bool may_be_one = reading->count == 2 && reading->crossed && reading->elements > 0 &&
                      !reading->several && !has_total;
    for (const EtItem *item = reading->first; may_be_one && item < reading->end; item++) {
        if (item->kind == ET_ITEM_COUNT) {
            may_be_one = item[1].kind == ET_ITEM_ELEMENTS || item[1].kind == ET_ITEM_NUMBER;
        }
    }
    return reading->counts == 1 && reading->count >= 1 && reading->count <= MOST_YAGIS &&
           reading->count == floor(reading->count) && !may_be_one && !reading->count_stands_apart &&
           (has_total || reading->stray >= FEWEST_ELEMENTS);
}

/* The rules call one boom's "length" total too, so the figure itself must show which is meant, or
 * else be called just the total, in the wavelengths that the classes go by. */
static bool is_of_all_yagis(const Figures *reading, const EtItem *total) {
    double all = wavelengths(reading, metres(reading, total));
    double each = all / reading->count;
    const EtItem *before =
        total - 1 - (total[-1].kind == ET_ITEM_COLON || total[-1].kind == ET_ITEM_EQUALS);
    bool is_plain_total = total->unit == ET_UNIT_WAVELENGTHS &&
                          (before->kind == ET_ITEM_TOTAL || total[1].kind == ET_ITEM_TOTAL);
    if (metres(reading, total) > LONGEST_BOOM_METRES) {
        return true;
    }
    if (reading->elements < FEWEST_ELEMENTS) {
        return is_plain_total && each >= SHORTEST_USUAL_BOOM_WL;
    }
    bool fits_one = all <= (reading->elements - 2) * WIDEST_USUAL_SPACING_WL;
    return each >= (reading->elements - 2) * NARROWEST_USUAL_SPACING_WL &&
           (!fits_one || is_plain_total);
}

static const char *yagi_doubt(const Figures *reading, Sizes sizes) {
    if (!count_is_sure(reading, sizes.total != NULL)) {
        return N_("the number of yagis is not clear");
    }
    double total = sizes.total != NULL ? metres(reading, sizes.total) : 0;
    if (sizes.one == NULL) {
        if (reading->count > 1 && sizes.total != NULL && !is_of_all_yagis(reading, sizes.total)) {
            return N_("it does not say whether the length is of one yagi or of all");
        }
        double all = wavelengths(reading, total);
        return all < SHORTEST_BOOM_WL || all > LONGEST_ARRAY_WL
                   ? N_("its length is not a likely one")
                   : NULL;
    }
    double boom = metres(reading, sizes.one);
    if (sizes.total != NULL) {
        return et_is_near(boom * reading->count, total) ? NULL
                                                        : N_("it gives lengths that disagree");
    }
    if (reading->elements >= FEWEST_ELEMENTS - 2) {
        double spacing = wavelengths(reading, boom) / reading->elements;
        if (spacing < LEAST_WL_PER_ELEMENT || spacing > MOST_WL_PER_ELEMENT) {
            return N_("its length does not fit its number of elements");
        }
    }
    return NULL;
}

/* Where the text names neither. A length alone will do on the bands that no yagi works the Moon on,
 * or if it is so small that a yagi would be in the same class. */
static bool is_surely_dish(const Figures *reading) {
    bool is_bare = true, suggested = false, is_large = false;
    int sizes = 0;
    for (const EtItem *item = reading->first; item < reading->end; item++) {
        suggested |= item->suggests_dish;
        is_bare &= item->kind != ET_ITEM_WORD && item->kind != ET_ITEM_MODEL;
        sizes += item->kind == ET_ITEM_SIZE;
        is_large |= item->kind == ET_ITEM_SIZE && metres(reading, item) >= SMALL_DISH_METRES;
    }
    return reading->band >= ET_BAND_902 && !reading->yagi && reading->counts == 0 && sizes > 0 &&
           (suggested || (is_bare && (!is_large || reading->band >= ET_BAND_5_7G)));
}

EtAntenna et_antenna_measure(const EtItem *first, const EtItem *end, EtBand band) {
    Figures reading = {.first = first, .end = end, .band = band, .count = 1, .stray = INFINITY};
    for (const EtItem *item = first; item < end; item++) {
        take_item(&reading, item);
    }
    /* Only below the dish bands is "4 x 8 m" surely an array of yagis. */
    reading.yagi |= reading.counts > 0 && band < ET_BAND_902;
    reading.dish |= is_surely_dish(&reading);
    EtAntenna antenna = {.count = 1};
    antenna.kind = reading.dish   ? ET_ANTENNA_DISH
                   : reading.yagi ? ET_ANTENNA_YAGI
                                  : ET_ANTENNA_UNKNOWN;
    Sizes sizes = find_sizes(&reading);
    if (sizes.doubt != NULL) {
        antenna.doubt = sizes.doubt;
    } else if (antenna.kind == ET_ANTENNA_UNKNOWN) {
        antenna.doubt = N_("it does not say whether it is a yagi or a dish");
    } else if (antenna.kind == ET_ANTENNA_YAGI) {
        antenna.doubt = yagi_doubt(&reading, sizes);
    } else if (reading.count != 1 || (sizes.one != NULL && sizes.one[-1].kind == ET_ITEM_SEVERAL)) {
        antenna.doubt = N_("it gives more than one dish or diameter");
    }
    const EtItem *size = sizes.one != NULL ? sizes.one : sizes.total;
    if (antenna.doubt == NULL && size != NULL) {
        antenna.count = (int)reading.count;
        antenna.unit = size->unit;
        antenna.length = sizes.one != NULL ? size->value : size->value / reading.count;
    }
    return antenna;
}
