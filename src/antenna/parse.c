/* Splits a text into the antennas that it names, and picks the one that counts on a band. */
#include "antenna/items.h"
#include "base/i18n.h"

#include <string.h>

enum { LONGEST_TEXT = 1000, MOST_BARE_COUNT = 8 };
/* A smaller dish is of no use below the dish bands, so it is there for another band. */
static const double SMALLEST_VHF_DISH_METRES = 5;

typedef struct {
    const EtItem *first, *end;
    uint64_t bands; /* a bit for each band that it is said to be for */
    bool horizontal, vertical;
    EtAntenna antenna;
} Part;

static bool is_number(const EtItem *item) {
    return item->kind == ET_ITEM_NUMBER || item->kind == ET_ITEM_SPELT;
}

static bool is_polarisation(const EtItem *item) {
    return item->kind == ET_ITEM_HORIZONTAL || item->kind == ET_ITEM_VERTICAL;
}

static bool describes(const EtItem *item) {
    return et_item_is_yagi(item) || item->kind == ET_ITEM_DISH || item->kind == ET_ITEM_SIZE ||
           item->kind == ET_ITEM_COUNT || item->kind == ET_ITEM_MODEL;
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
            (number->kind == ET_ITEM_SPELT && describes(next)));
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

/* What the items since the start of an antenna have said. */
typedef struct {
    bool described, count, yagi, dish, band, described_after_band, horizontal, vertical;
} Seen;

static void see(Seen *seen, const EtItem *item) {
    seen->described |= describes(item);
    seen->described_after_band |= seen->band && describes(item);
    seen->count |= item->kind == ET_ITEM_COUNT;
    seen->yagi |= et_item_is_yagi(item);
    seen->dish |= item->kind == ET_ITEM_DISH && item[1].kind != ET_ITEM_DISH;
    seen->band |= item->kind == ET_ITEM_BAND;
    seen->horizontal |= item->kind == ET_ITEM_HORIZONTAL;
    seen->vertical |= item->kind == ET_ITEM_VERTICAL;
}

static bool starts_another(const Seen *seen, const EtItem *item) {
    switch (item->kind) {
    case ET_ITEM_COUNT:
        return seen->count || (seen->dish && item[-1].kind != ET_ITEM_DISH);
    case ET_ITEM_DISH:
        return seen->yagi || seen->dish;
    case ET_ITEM_BAND:
        return seen->described_after_band || (seen->described && item[1].kind == ET_ITEM_COLON);
    case ET_ITEM_HORIZONTAL:
        return seen->vertical && item[-1].kind != ET_ITEM_VERTICAL;
    case ET_ITEM_VERTICAL:
        return seen->horizontal && item[-1].kind != ET_ITEM_HORIZONTAL;
    default:
        return seen->dish && et_item_is_yagi(item);
    }
}

/* Where the antenna that `item` belongs to starts: its clause, or else its own size. */
static const EtItem *start_of(const EtItem *first, const EtItem *item, bool bands_lead) {
    for (const EtItem *at = item; at > first + 1; at--) {
        if (at[-1].kind == ET_ITEM_BREAK || (at[-1].kind == ET_ITEM_BAND && !bands_lead)) {
            return at;
        }
        if (item->kind == ET_ITEM_BAND && bands_lead) {
            break;
        }
    }
    bool own_size = item->kind == ET_ITEM_DISH && item[-1].kind == ET_ITEM_SIZE &&
                    item[1].kind != ET_ITEM_SIZE && item - 1 > first;
    return own_size ? item - 1 : item;
}

static void add_part(GArray *parts, const EtItem *first, const EtItem *end, bool bands_lead) {
    Part part = {.first = first, .end = end};
    for (const EtItem *item = first; item < end; item++) {
        part.bands |= item->kind == ET_ITEM_BAND ? UINT64_C(1) << item->band : 0;
        part.horizontal |= item->kind == ET_ITEM_HORIZONTAL;
        part.vertical |= item->kind == ET_ITEM_VERTICAL;
    }
    if (part.bands == 0 && bands_lead && parts->len > 0) {
        part.bands = g_array_index(parts, Part, parts->len - 1).bands;
    }
    g_array_append_val(parts, part);
}

static GArray *split(const EtItem *first) {
    GArray *parts = g_array_new(FALSE, FALSE, sizeof(Part));
    const EtItem *item = first;
    while (item->kind != ET_ITEM_END && item->kind != ET_ITEM_BAND && !describes(item)) {
        item++;
    }
    bool bands_lead = item->kind == ET_ITEM_BAND;
    Seen seen = {0};
    for (item = first; item->kind != ET_ITEM_END; item++) {
        if (starts_another(&seen, item)) {
            item = start_of(first, item, bands_lead);
            add_part(parts, first, item, bands_lead);
            first = item;
            seen = (Seen){0};
        }
        see(&seen, item);
    }
    add_part(parts, first, item, bands_lead);
    return parts;
}

static double whole_metres(const EtAntenna *antenna, EtBand band) {
    return antenna->count * et_antenna_metres(antenna->length, antenna->unit, band);
}

static void keep_parts(GArray *parts, const bool *keep) {
    for (guint i = parts->len; i-- > 0;) {
        if (!keep[i]) {
            g_array_remove_index(parts, i);
        }
    }
}

/* Keeps those named for the band, or else those named for none. */
static void keep_for_band(GArray *parts, EtBand band) {
    g_autofree bool *keep = g_new(bool, parts->len);
    bool named = false;
    for (guint i = 0; i < parts->len; i++) {
        named |= (g_array_index(parts, Part, i).bands >> band & 1) != 0;
    }
    for (guint i = 0; i < parts->len; i++) {
        const Part *part = &g_array_index(parts, Part, i);
        bool crosses = part->bands == 0 && (part->horizontal || part->vertical);
        keep[i] = band == ET_BAND_NONE || crosses ||
                  (named ? (part->bands >> band & 1) != 0 : part->bands == 0);
    }
    keep_parts(parts, keep);
}

/* Of yagis and a dish, the dish serves the dish bands and the yagis the others. */
static void keep_for_kind(GArray *parts, EtBand band) {
    g_autofree bool *keep = g_new(bool, parts->len);
    bool any = false;
    for (guint i = 0; i < parts->len; i++) {
        const EtAntenna *antenna = &g_array_index(parts, Part, i).antenna;
        bool dish = antenna->kind == ET_ANTENNA_DISH;
        bool small =
            antenna->doubt == NULL && whole_metres(antenna, band) < SMALLEST_VHF_DISH_METRES;
        bool may_be_dish = antenna->kind == ET_ANTENNA_UNKNOWN &&
                           g_array_index(parts, Part, i).end[-1].kind == ET_ITEM_SIZE;
        keep[i] = band >= ET_BAND_902 ? dish || may_be_dish : !(dish && small);
        any |= keep[i];
    }
    if (any) {
        keep_parts(parts, keep);
    }
}

/* Of horizontal and vertical yagis only the longer count. NULL if that is not plain. */
static const EtAntenna *longer_polarisation(Part *a, Part *b, EtBand band) {
    if (a->horizontal == a->vertical || a->horizontal != b->vertical ||
        a->vertical != b->horizontal || a->antenna.doubt != NULL || b->antenna.doubt != NULL ||
        a->antenna.kind != ET_ANTENNA_YAGI || b->antenna.kind != ET_ANTENNA_YAGI) {
        return NULL;
    }
    bool counted = false;
    for (const EtItem *item = b->first; item < b->end; item++) {
        counted |= item->kind == ET_ITEM_COUNT;
    }
    b->antenna.count = counted ? b->antenna.count : a->antenna.count;
    const EtAntenna *larger = &a->antenna, *smaller = &b->antenna;
    if (whole_metres(smaller, band) > whole_metres(larger, band)) {
        larger = &b->antenna;
        smaller = &a->antenna;
    }
    bool longer = et_antenna_metres(larger->length, larger->unit, band) >=
                  et_antenna_metres(smaller->length, smaller->unit, band);
    return longer ? larger : NULL;
}

EtAntenna et_antenna_parse(const char *text, EtBand band) {
    EtAntenna unsure = {.count = 1, .doubt = N_("it gives no size")};
    if (text == NULL || strlen(text) > LONGEST_TEXT) {
        unsure.doubt = text == NULL ? unsure.doubt : N_("it is too long to be understood");
        return unsure;
    }
    g_autoptr(GArray) items = et_antenna_items(text);
    EtItem *first = &g_array_index(items, EtItem, 2);
    settle_numbers(first);
    settle_sizes(first, band);
    g_autoptr(GArray) parts = split(first);
    keep_for_band(parts, band);
    if (parts->len == 0) {
        unsure.doubt = N_("it names no antenna for this band");
        return unsure;
    }
    for (guint i = 0; i < parts->len; i++) {
        Part *part = &g_array_index(parts, Part, i);
        part->antenna = et_antenna_measure(part->first, part->end, band);
    }
    keep_for_kind(parts, band);
    Part *part = &g_array_index(parts, Part, 0);
    if (parts->len == 1) {
        return part->antenna;
    }
    g_assert(part != NULL);
    const EtAntenna *chosen = parts->len == 2 ? longer_polarisation(part, part + 1, band) : NULL;
    if (chosen != NULL) {
        return *chosen;
    }
    unsure.kind = part->antenna.kind;
    for (guint i = 1; i < parts->len; i++) {
        unsure.kind = part[i].antenna.kind == unsure.kind ? unsure.kind : ET_ANTENNA_UNKNOWN;
    }
    unsure.doubt = N_("it names more than one antenna");
    return unsure;
}
