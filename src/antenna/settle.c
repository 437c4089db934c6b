#include "antenna/settle.h"

enum { MOST_BARE_COUNT = 8 };

static bool is_number(const EtItem *item) {
    return item->kind == ET_ITEM_NUMBER || item->kind == ET_ITEM_SPELT;
}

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
            (number->kind == ET_ITEM_SPELT && et_item_describes(next)));
}

static void settle_numbers(EtItem *first) {
    for (EtItem *item = first; item->kind != ET_ITEM_END; item++) {
        if (!is_number(item)) {
            continue;
        }
        bool paired = item[1].kind == ET_ITEM_BREAK;
        if (paired && item[2].kind == ET_ITEM_ELEMENTS && 2 * item->value > MOST_BARE_COUNT) {
            item->kind = ET_ITEM_ELEMENTS; /* "10+10 el" */
        } else if (is_count(item)) {
            item->kind = ET_ITEM_COUNT;
        } else if (item[-1].kind == ET_ITEM_UNIT) {
            *item = (EtItem){.kind = ET_ITEM_SIZE, .value = item->value, .unit = item[-1].unit};
            item[-1].kind = ET_ITEM_MEASURE; /* "mt 3,7" */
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
        for (const EtItem *item = size + step;
             item->kind != ET_ITEM_END && item->kind != ET_ITEM_BREAK; item += step) {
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

/* "23cm" is a band, "6 m" mostly a length, and "2m" and "70cm" often either. */
static EtItemKind band_or_size(const EtItem *item, EtBand band) {
    const EtItem *before = item - 1 - (item[-1].kind == ET_ITEM_COLON);
    if (item->band > ET_BAND_432 || item[1].kind == ET_ITEM_COLON) {
        return ET_ITEM_BAND;
    }
    if (before->kind == ET_ITEM_BOOM || before->kind == ET_ITEM_MEASURE ||
        item[1].kind == ET_ITEM_BOOM || item[1].kind == ET_ITEM_MEASURE) {
        return ET_ITEM_SIZE;
    }
    if (item->band != ET_BAND_144 && item->band != ET_BAND_432) {
        return item->band == band && before->kind != ET_ITEM_COUNT ? ET_ITEM_BAND : ET_ITEM_SIZE;
    }
    if (item->band != band && before->kind != ET_ITEM_AT && is_only_diameter(item)) {
        return ET_ITEM_SIZE;
    }
    bool short_booms = before->kind == ET_ITEM_COUNT && band > ET_BAND_432;
    return short_booms ? ET_ITEM_QUANTITY : ET_ITEM_BAND;
}

static bool is_anchored(const EtItem *size) {
    return size[-1].kind == ET_ITEM_COUNT || size[-1].kind == ET_ITEM_BOOM ||
           size[-1].kind == ET_ITEM_DISH || size[1].kind == ET_ITEM_DISH ||
           size[1].kind == ET_ITEM_BOOM || size[1].kind == ET_ITEM_YAGI;
}

/* A height, a cable's length, the distance between yagis. */
static bool measures_other_thing(const EtItem *size, bool has_vertical) {
    const EtItem *before = size - 1;
    while (before->kind == ET_ITEM_COLON || before->kind == ET_ITEM_EQUALS ||
           before->kind == ET_ITEM_MEASURE) {
        before--;
    }
    bool metric = size->unit != ET_UNIT_WAVELENGTHS;
    bool names_antenna = size[1].kind == ET_ITEM_DISH || size[1].kind == ET_ITEM_BOOM ||
                         size[1].kind == ET_ITEM_YAGI;
    bool height = before->kind == ET_ITEM_HORIZONTAL && !has_vertical && metric; /* "h 10 m" */
    if (height || before->kind == ET_ITEM_OTHER_THING || (before->kind == ET_ITEM_AT && metric) ||
        (before->kind == ET_ITEM_SEVERAL && size[-2].kind != ET_ITEM_COUNT && metric)) {
        return !names_antenna;
    }
    if (size[1].kind == ET_ITEM_OTHER_THING) {
        const EtItem *next = size + 2 + (size[2].kind == ET_ITEM_COLON);
        return next->kind == ET_ITEM_SIZE ? metric && !is_anchored(size)
                                          : metric || size[-1].kind != ET_ITEM_COUNT;
    }
    return metric && size[1].kind == ET_ITEM_ABOVE;
}

static void settle_sizes(EtItem *first, EtBand band) {
    bool has_vertical = false;
    for (const EtItem *item = first; item->kind != ET_ITEM_END; item++) {
        has_vertical |= item->kind == ET_ITEM_VERTICAL;
    }
    for (EtItem *item = first; item->kind != ET_ITEM_END; item++) {
        if (item->kind == ET_ITEM_SIZE && item->band != ET_BAND_NONE) {
            item->kind = band_or_size(item, band);
        }
        /* "4 x 2M 5WL" is the model 2M5WL, whose boom is not five wavelengths. */
        bool model = item->unit == ET_UNIT_WAVELENGTHS && item[-1].band == ET_BAND_144 &&
                     item[-1].unit == ET_UNIT_METRES && item[-2].kind == ET_ITEM_COUNT;
        if (item->kind == ET_ITEM_SIZE && (model || measures_other_thing(item, has_vertical))) {
            item->kind = ET_ITEM_QUANTITY;
        }
    }
}

void et_antenna_settle(EtItem *first, EtBand band) {
    settle_numbers(first);
    settle_sizes(first, band);
}
