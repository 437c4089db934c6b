/* What a number means, by its neighbours: a count, a size, a band, or something else. */
#include "antenna/item.h"

#include <math.h>

enum { MOST_BARE_COUNT = 8 };
static const double SMALLEST_HINTED_DISH = 0.3, LONGEST_BARE_BOOM_WL = 6, WIDEST_STACKING_WL = 3.5;

static bool is_polarisation(const EtItem *item) {
    return item->kind == ET_ITEM_HORIZONTAL || item->kind == ET_ITEM_VERTICAL;
}

/* "4 yagis", "four 5 wl", "array of 4", "5 wl x 4"; but "17 yagi" may count elements. */
static bool is_count(const EtItem *number) {
    const EtItem *next = number + 1 + (number[1].kind == ET_ITEM_CROSSED);
    if (number[-1].kind == ET_ITEM_COUNT) {
        return false;
    }
    if (number[-1].kind == ET_ITEM_TIMES || next->kind == ET_ITEM_YAGIS ||
        next->kind == ET_ITEM_TIMES || is_polarisation(next)) {
        return true;
    }
    return number->value <= MOST_BARE_COUNT && number->value == (int)number->value &&
           (next->kind == ET_ITEM_YAGI || next->kind == ET_ITEM_AERIAL ||
            number[-1].kind == ET_ITEM_SEVERAL ||
            (number[-1].kind == ET_ITEM_COLON && et_item_ends_clause(number + 1) &&
             (number[-2].kind == ET_ITEM_YAGIS || number[-2].kind == ET_ITEM_TIMES)) ||
            (number->kind == ET_ITEM_SPELT && et_item_describes(next)));
}

static void settle_numbers(EtItem *first) {
    for (EtItem *item = first; item->kind != ET_ITEM_END; item++) {
        if (!et_item_is_number(item)) {
            continue;
        }
        bool paired = item[1].kind == ET_ITEM_BREAK;
        if (paired && item[2].kind == ET_ITEM_ELEMENTS && 2 * item->value > MOST_BARE_COUNT) {
            item->kind = ET_ITEM_ELEMENTS; /* "10+10 el" */
            item->is_half = true;
        } else if (is_count(item)) {
            item->kind = ET_ITEM_COUNT;
        } else if (item[-1].kind == ET_ITEM_UNIT) {
            *item = (EtItem){.kind = ET_ITEM_SIZE, .value = item->value, .unit = item[-1].unit};
            item[-1].kind = ET_ITEM_MEASURE; /* "mt 3,7" */
        } else if (item[-1].kind == ET_ITEM_AT && (item->value == 50 || item->value == 70)) {
            *item =
                (EtItem){.kind = ET_ITEM_BAND, .band = item->value == 50 ? ET_BAND_50 : ET_BAND_70};
        } else if (paired && item[2].band != ET_BAND_NONE && item[2].value < 1) {
            g_autofree char *name = g_strdup_printf("%.0fcm", item->value); /* "23/13cm" */
            item->band = et_band_parse(name);
            item->kind = item->band != ET_BAND_NONE ? ET_ITEM_BAND : item->kind;
        }
    }
}

/* Whether the clause around `size` is about a dish, and gives it no other diameter. */
static bool is_only_diameter(const EtItem *size) {
    bool dish = false;
    for (int step = -1; step <= 1; step += 2) {
        for (const EtItem *item = size + step; !et_item_ends_clause(item); item += step) {
            dish |= item->kind == ET_ITEM_DISH;
            if (et_item_is_yagi(item) ||
                (item->kind == ET_ITEM_SIZE && item->unit == ET_UNIT_METRES &&
                 item->band == ET_BAND_NONE)) {
                return false;
            }
        }
    }
    return dish || (size[-1].kind == ET_ITEM_BREAK && size[-2].kind == ET_ITEM_DISH);
}

/* "6m" or "4m" in a text about yagis: "4 x 6m" and "11el 6m" are booms, and "6m 5el" is a band. */
static bool is_other_vhf_band(const EtItem *item, bool names_bands_in_metres) {
    if (item[-1].kind == ET_ITEM_COUNT || is_only_diameter(item)) {
        return false;
    }
    bool leads = et_item_ends_clause(item - 1)
                     ? et_item_describes(item + 1)
                     : item[1].kind == ET_ITEM_ELEMENTS || item[1].kind == ET_ITEM_COUNT;
    return leads || names_bands_in_metres || item[-1].kind == ET_ITEM_AT;
}

/* "23cm" is a band, "6 m" mostly a length, and "2m" and "70cm" often either. */
static EtItemKind band_or_size(const EtItem *item, EtBand band, bool names_bands_in_metres) {
    const EtItem *before = item - 1 - (item[-1].kind == ET_ITEM_COLON);
    if (item->band > ET_BAND_432 || item[1].kind == ET_ITEM_COLON) {
        return ET_ITEM_BAND;
    }
    if (before->kind == ET_ITEM_BOOM || before->kind == ET_ITEM_MEASURE ||
        before->kind == ET_ITEM_EXTENT || item[1].kind == ET_ITEM_BOOM ||
        item[1].kind == ET_ITEM_MEASURE) {
        return ET_ITEM_SIZE;
    }
    if (item->band != ET_BAND_144 && item->band != ET_BAND_432) {
        if (band < ET_BAND_902 && is_other_vhf_band(item, names_bands_in_metres)) {
            return ET_ITEM_BAND;
        }
        return item->band == band && before->kind != ET_ITEM_COUNT ? ET_ITEM_BAND : ET_ITEM_SIZE;
    }
    if (item->band != band && before->kind != ET_ITEM_AT && is_only_diameter(item)) {
        return ET_ITEM_SIZE;
    }
    bool short_booms = before->kind == ET_ITEM_COUNT && band > ET_BAND_432;
    return short_booms ? ET_ITEM_QUANTITY : ET_ITEM_BAND;
}

static bool precedes_antenna(const EtItem *size) {
    return size[1].kind == ET_ITEM_DISH || size[1].kind == ET_ITEM_BOOM ||
           size[1].kind == ET_ITEM_YAGI;
}

static bool is_anchored(const EtItem *size) {
    return size[-1].kind == ET_ITEM_COUNT || size[-1].kind == ET_ITEM_BOOM ||
           size[-1].kind == ET_ITEM_DISH || precedes_antenna(size);
}

/* "Stack 2 wl", "4 m H-frame", "E 4.2 m H 3.9 m"; but in "3 wl stacked at 4 m" the first is a boom.
 */
static bool may_be_spacing(const EtItem *size, EtBand band) {
    const EtItem *before = size - 1 - (size[-1].kind == ET_ITEM_COLON);
    const EtItem *after = size + 1;
    bool has_own_size =
        after->is_stacking && after[1 + (after[1].kind == ET_ITEM_AT)].kind == ET_ITEM_SIZE;
    bool is_of_plane = before->kind == ET_ITEM_BREAK && before[-1].kind == ET_ITEM_BREAK &&
                       after->kind == ET_ITEM_HORIZONTAL;
    return ((before->is_stacking && before[-1].kind != ET_ITEM_COUNT) ||
            (after->is_stacking && !has_own_size) || is_of_plane) &&
           !is_anchored(size) &&
           et_antenna_metres(size->value, size->unit, band) <
               et_antenna_metres(WIDEST_STACKING_WL, ET_UNIT_WAVELENGTHS, band);
}

/* A height, a cable's length, the distance between yagis. */
static bool measures_other_thing(const EtItem *size, bool has_vertical) {
    const EtItem *before = size - 1;
    while (before->kind == ET_ITEM_COLON || before->kind == ET_ITEM_EQUALS ||
           before->kind == ET_ITEM_MEASURE) {
        before--;
    }
    bool metric = size->unit != ET_UNIT_WAVELENGTHS;
    bool height = before->kind == ET_ITEM_HORIZONTAL && !has_vertical && metric; /* "h 10 m" */
    bool is_at = before->kind == ET_ITEM_AT && (metric || before[-1].kind == ET_ITEM_SEVERAL);
    if (height || is_at || before->kind == ET_ITEM_OTHER_THING ||
        (before->kind == ET_ITEM_SEVERAL && size[-2].kind != ET_ITEM_COUNT && metric)) {
        return !precedes_antenna(size);
    }
    if (size[1].kind == ET_ITEM_OTHER_THING) {
        const EtItem *next = size + 2 + (size[2].kind == ET_ITEM_COLON);
        return next->kind == ET_ITEM_SIZE ? metric && !is_anchored(size)
                                          : metric || size[-1].kind != ET_ITEM_COUNT;
    }
    bool is_length_of_other = size[1].kind == ET_ITEM_MEASURE &&
                              size[2].kind == ET_ITEM_OTHER_THING && size[3].kind != ET_ITEM_SIZE &&
                              size[3].kind != ET_ITEM_COLON;
    if (size[1].kind == ET_ITEM_ABOVE) { /* but "4 wl from DK7ZB" */
        return metric || !(is_anchored(size) || size[2].kind == ET_ITEM_DESIGN ||
                           size[2].kind == ET_ITEM_MODEL);
    }
    return metric && is_length_of_other && !is_anchored(size);
}

/* "20m: 1wl", and after an array "10m yagi" or "10m vertical". */
static bool is_short_wave_band(const EtItem *item, bool follows_array) {
    bool names_another =
        follows_array && (item[1].kind == ET_ITEM_YAGI || item[1].kind == ET_ITEM_VERTICAL);
    return item->kind == ET_ITEM_SIZE && item->band == ET_BAND_NONE &&
           item->unit == ET_UNIT_METRES && item->value >= 10 && et_item_ends_clause(item - 1) &&
           (item[1].kind == ET_ITEM_COLON || (names_another && item->value == floor(item->value)));
}

static void settle_sizes(EtItem *first, EtBand band) {
    bool has_vertical = false;
    bool names_bands_in_metres = false;
    for (const EtItem *item = first; item->kind != ET_ITEM_END; item++) {
        has_vertical |= item->kind == ET_ITEM_VERTICAL;
        names_bands_in_metres |= item->kind == ET_ITEM_SIZE && item->band == ET_BAND_144;
    }
    bool follows_array = false;
    for (EtItem *item = first; item->kind != ET_ITEM_END; item++) {
        follows_array |= item->kind == ET_ITEM_COUNT && et_item_describes(item + 1);
        if (band < ET_BAND_902 && is_short_wave_band(item, follows_array)) {
            *item =
                (EtItem){.kind = ET_ITEM_BAND, .band = ET_BAND_20M}; /* or another on short wave */
        }
        if (item->kind == ET_ITEM_SIZE && item->band != ET_BAND_NONE) {
            item->kind = band_or_size(item, band, names_bands_in_metres);
        }
        /* "4 x 2M 5WL" is the model 2M5WL, whose boom is not five wavelengths. */
        bool model = item->unit == ET_UNIT_WAVELENGTHS && item[-1].band == ET_BAND_144 &&
                     item[-1].unit == ET_UNIT_METRES && item[-2].kind == ET_ITEM_COUNT;
        if (item->kind == ET_ITEM_SIZE &&
            (model || may_be_spacing(item, band) || measures_other_thing(item, has_vertical))) {
            item->kind = ET_ITEM_QUANTITY;
        }
    }
}

/* The "2 x" of "2 x GS35B", "2 x 500 W" or "PA 2 x XYZ" counts no yagis. */
static void settle_gear(EtItem *first) {
    bool in_amplifier = false;
    for (EtItem *item = first; item->kind != ET_ITEM_END; item++) {
        in_amplifier =
            item->kind == ET_ITEM_AMPLIFIER || (in_amplifier && item->kind != ET_ITEM_BREAK);
        bool is_count = item->kind == ET_ITEM_COUNT ||
                        (et_item_is_number(item) && item[-1].kind != ET_ITEM_COUNT &&
                         item[-1].kind != ET_ITEM_TIMES && item[-1].kind != ET_ITEM_UNIT &&
                         item[-1].kind != ET_ITEM_EQUALS && item->value <= MOST_BARE_COUNT);
        bool counts_gear =
            is_count && (item[1].kind == ET_ITEM_GEAR ||
                         (item[1].kind == ET_ITEM_AMPLIFIER && item[2].kind != ET_ITEM_BAND &&
                          !et_clause_has_antenna(item)));
        bool multiplies_gear = item->kind == ET_ITEM_TIMES && item[-1].kind == ET_ITEM_GEAR &&
                               !et_clause_has_antenna(item);
        in_amplifier |= multiplies_gear;
        bool is_band_of_gear =
            item->kind == ET_ITEM_SIZE && item->band == ET_BAND_144 &&
            et_item_ends_clause(item - 1) &&
            (item[1].kind == ET_ITEM_GEAR || item[1].kind == ET_ITEM_AMPLIFIER) &&
            !et_clause_has_antenna(item + 1);
        if (counts_gear || is_band_of_gear ||
            (in_amplifier && !et_clause_has_antenna(item) && item->kind != ET_ITEM_BAND)) {
            item->kind = ET_ITEM_GEAR;
        }
    }
    for (EtItem *item = first; item->kind != ET_ITEM_END; item++) {
        bool is_gear = item->kind == ET_ITEM_GEAR || item->kind == ET_ITEM_AMPLIFIER;
        *item = is_gear ? (EtItem){.kind = ET_ITEM_QUANTITY} : *item;
    }
}

/* "1.8m offset" is a dish; "offset dish" is just one, and "6 mm mesh" none. */
static bool hint_names_dish(const EtItem *hint) {
    const EtItem *item = hint;
    while (!et_item_ends_clause(item - 1)) {
        item--;
    }
    bool has_size = false;
    bool follows_bare_dish = item[-1].kind == ET_ITEM_BREAK && item[-2].kind == ET_ITEM_DISH &&
                             item[-3].kind != ET_ITEM_SIZE;
    for (; !et_item_ends_clause(item); item++) {
        if (item->kind == ET_ITEM_DISH || et_item_is_yagi(item)) {
            return false;
        }
        has_size |= item->kind == ET_ITEM_SIZE && item->value >= SMALLEST_HINTED_DISH;
    }
    return has_size && !follows_bare_dish;
}

static void settle_dish_hints(GArray *items) {
    for (guint i = 0; i < items->len; i++) {
        EtItem *item = &g_array_index(items, EtItem, i);
        if (item->kind == ET_ITEM_DISH_HINT && hint_names_dish(item)) {
            item->kind = ET_ITEM_DISH;
        } else if (item->kind == ET_ITEM_DISH_HINT) {
            g_array_remove_index(items, i--);
        }
    }
}

/* In "4 x 2.2 = 8.8 wl" one unit serves both numbers. With none, it is the sum that the rules ask
 * for, in wavelengths, unless it may count elements. */
static void settle_sums(EtItem *first, EtBand band) {
    for (EtItem *count = first; count->kind != ET_ITEM_END; count++) {
        if (count->kind != ET_ITEM_COUNT || count[1].kind == ET_ITEM_END ||
            count[2].kind != ET_ITEM_EQUALS) {
            continue;
        }
        EtItem *one = count + 1;
        EtItem *all = count + 3;
        bool are_figures = (one->kind == ET_ITEM_NUMBER || one->kind == ET_ITEM_SIZE) &&
                           (all->kind == ET_ITEM_NUMBER || all->kind == ET_ITEM_SIZE);
        EtUnit unit =
            one->kind == ET_ITEM_SIZE   ? one->unit
            : all->kind == ET_ITEM_SIZE ? all->unit
            : band < ET_BAND_902 && one->value < LONGEST_BARE_BOOM_WL && all[1].kind != ET_ITEM_WORD
                ? ET_UNIT_WAVELENGTHS
                : ET_UNIT_NONE;
        if (are_figures && unit != ET_UNIT_NONE &&
            (one->kind == ET_ITEM_NUMBER || all->kind == ET_ITEM_NUMBER) &&
            et_is_near(count->value * one->value, all->value)) {
            *one = (EtItem){.kind = ET_ITEM_SIZE, .value = one->value, .unit = unit};
            *all = (EtItem){.kind = ET_ITEM_SIZE, .value = all->value, .unit = unit};
        }
    }
}

void et_antenna_settle(GArray *items, EtBand band) {
    settle_dish_hints(items);
    EtItem *first = &g_array_index(items, EtItem, 2);
    settle_gear(first);
    settle_sums(first, band);
    settle_numbers(first);
    settle_sizes(first, band);
}
