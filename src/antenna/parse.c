/* Splits a text into the antennas that it names, and picks the one that counts on a band. */
#include "antenna/item.h"
#include "base/i18n.h"

#include <string.h>

enum { LONGEST_TEXT = 1000 };
/* A smaller dish is of no use below the dish bands, so it is there for another band. */
static const double SMALLEST_VHF_DISH_METRES = 5;

typedef struct {
    const EtItem *first, *end;
    uint64_t bands; /* a bit for each band that it is said to be for */
    bool horizontal, vertical, counted;
    EtAntenna antenna;
} Description;

/* What the items since the start of an antenna have said. */
typedef struct {
    bool described, count, yagi, dish, band, described_after_band, horizontal, vertical;
    double elements; /* 0 if not said */
} Seen;

static void see(Seen *seen, const EtItem *item) {
    seen->described |= et_item_describes(item);
    seen->described_after_band |= seen->band && et_item_describes(item);
    seen->count |= item->kind == ET_ITEM_COUNT;
    seen->yagi |= et_item_is_yagi(item);
    seen->dish |= item->kind == ET_ITEM_DISH && item[1].kind != ET_ITEM_DISH;
    seen->elements = item->kind == ET_ITEM_ELEMENTS ? item->value : seen->elements;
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
        return seen->described_after_band ||
               (seen->described &&
                (item[1].kind == ET_ITEM_COLON ||
                 (item[-1].kind == ET_ITEM_BREAK && et_item_describes(item + 1))));
    case ET_ITEM_ELEMENTS: /* but "10+12 el" is one crossed yagi */
        return seen->dish ||
               (seen->elements > 0 && item->value != seen->elements && !item[-2].is_half);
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
        if (item->kind == ET_ITEM_BAND && (bands_lead || item[1].kind == ET_ITEM_COLON)) {
            break;
        }
    }
    bool own_size = item->kind == ET_ITEM_DISH && item[-1].kind == ET_ITEM_SIZE &&
                    item[1].kind != ET_ITEM_SIZE && item - 1 > first;
    return own_size ? item - 1 : item;
}

static void add_part(GArray *parts, const EtItem *first, const EtItem *end, bool bands_lead) {
    Description part = {.first = first, .end = end};
    for (const EtItem *item = first; item < end; item++) {
        part.bands |= item->kind == ET_ITEM_BAND ? UINT64_C(1) << item->band : 0;
        part.horizontal |= item->kind == ET_ITEM_HORIZONTAL;
        part.vertical |= item->kind == ET_ITEM_VERTICAL;
        part.counted |= item->kind == ET_ITEM_COUNT;
    }
    /* In "4 x 9 el 70cm 4 x 8 wl" the band may be that of either. */
    if (part.bands == 0 && parts->len > 0 && (bands_lead || first[-1].kind == ET_ITEM_BAND)) {
        part.bands = g_array_index(parts, Description, parts->len - 1).bands;
    }
    g_array_append_val(parts, part);
}

static GArray *split(const EtItem *first) {
    GArray *parts = g_array_new(FALSE, FALSE, sizeof(Description));
    const EtItem *item = first;
    while (item->kind != ET_ITEM_END && item->kind != ET_ITEM_BAND && !et_item_describes(item)) {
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

/* Keeps those named for the band, or else those named for none. */
static void keep_for_band(GArray *parts, EtBand band) {
    bool named = false;
    for (guint i = 0; i < parts->len; i++) {
        named |= (g_array_index(parts, Description, i).bands >> band & 1) != 0;
    }
    for (guint i = parts->len; band != ET_BAND_NONE && i-- > 0;) {
        const Description *part = &g_array_index(parts, Description, i);
        bool crosses = part->bands == 0 && (part->horizontal || part->vertical);
        if (!crosses && (named ? (part->bands >> band & 1) == 0 : part->bands != 0)) {
            g_array_remove_index(parts, i);
        }
    }
}

/* Of yagis and a dish, the dish serves the dish bands and the yagis the others. */
static bool serves(const Description *part, EtBand band) {
    const EtAntenna *antenna = &part->antenna;
    bool dish = antenna->kind == ET_ANTENNA_DISH;
    bool small =
        antenna->doubt == NULL && et_antenna_whole_metres(antenna, band) < SMALLEST_VHF_DISH_METRES;
    bool may_be_dish = antenna->kind == ET_ANTENNA_UNKNOWN && part->end[-1].kind == ET_ITEM_SIZE;
    return band >= ET_BAND_902 ? dish || may_be_dish : !(dish && small);
}

/* Of horizontal and vertical yagis only the longer count. NULL if that is not plain. */
static const EtAntenna *longer_polarisation(Description *a, Description *b, EtBand band) {
    if (a->horizontal == a->vertical || a->horizontal != b->vertical ||
        a->vertical != b->horizontal || a->antenna.doubt != NULL || b->antenna.doubt != NULL ||
        a->antenna.kind != ET_ANTENNA_YAGI || b->antenna.kind != ET_ANTENNA_YAGI) {
        return NULL;
    }
    b->antenna.count = b->counted ? b->antenna.count : a->antenna.count;
    const EtAntenna *larger = &a->antenna, *smaller = &b->antenna;
    if (et_antenna_whole_metres(smaller, band) > et_antenna_whole_metres(larger, band)) {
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
    et_antenna_settle(items, band);
    const EtItem *first = &g_array_index(items, EtItem, 2);
    g_autoptr(GArray) parts = split(first);
    keep_for_band(parts, band);
    if (parts->len == 0) {
        unsure.doubt = N_("it names no antenna for this band");
        return unsure;
    }
    bool any_serves = false;
    for (guint i = 0; i < parts->len; i++) {
        Description *part = &g_array_index(parts, Description, i);
        part->antenna = et_antenna_measure(part->first, part->end, band);
        any_serves |= serves(part, band);
    }
    for (guint i = parts->len; any_serves && i-- > 0;) {
        if (!serves(&g_array_index(parts, Description, i), band)) {
            g_array_remove_index(parts, i);
        }
    }
    Description *part = &g_array_index(parts, Description, 0);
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
