/* The facts that a label and its value give. */
#include "read/grid/details/fact.h"

#include "base/text.h"

#include <string.h>

enum { MOST_FACTS = 2000, LONGEST_VALUE = 2000, MOST_ALIKE = 12 };

static void fact_clear(gpointer data) { g_free(((EtFact *)data)->text); }

GArray *et_facts_new(void) {
    GArray *facts = g_array_new(FALSE, FALSE, sizeof(EtFact));
    g_array_set_clear_func(facts, fact_clear);
    return facts;
}

void et_facts_add_as(GArray *facts, EtFactKind kind, EtFact fact, const char *text) {
    if (facts->len < MOST_FACTS) {
        fact.kind = kind;
        fact.text = g_strdup(text);
        g_array_append_val(facts, fact);
    }
}

static void add_for_bands(GArray *facts, EtFact fact, EtBands bands, const char *text) {
    for (fact.band = ET_BAND_NONE + 1; fact.band < ET_BAND_COUNT; fact.band++) {
        if ((bands & ET_BAND_BIT(fact.band)) != 0) {
            et_facts_add_as(facts, fact.kind, fact, text);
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
    for (char **word = words; *word != NULL; word++) {
        if (**word != '@' && strchr(*word, '@') != NULL) {
            et_facts_add_as(facts, ET_FACT_EMAIL, fact, *word);
        }
    }
}

/* One label may ask for two things, and a value may hold more than was asked for. */
static void add_side_facts(GArray *facts, EtFact fact, const char *text) {
    char call[ET_CALL_SIZE];
    char locator[ET_LOCATOR_SIZE];
    EtFact side = {.rank = ET_RANK_LOOSE, .place = fact.place};
    EtFact on_band = {.rank = ET_RANK_LOOSE, .band = et_label_read(text).band, .place = fact.place};
    if (fact.kind == ET_FACT_NAME && et_text_sole_call(text, call)) {
        et_facts_add_as(facts, ET_FACT_CALL, side, call);
    } else if (fact.kind == ET_FACT_ADDRESS && (fact.words & ET_W(QTH)) != 0 &&
               et_locator_in_text(text, locator)) {
        et_facts_add_as(facts, ET_FACT_LOCATOR, side, locator);
    } else if (fact.kind == ET_FACT_CATEGORY && on_band.band != ET_BAND_NONE) {
        et_facts_add_as(facts, ET_FACT_BAND, on_band, text);
    } else if (fact.kind == ET_FACT_BAND && et_text_declares_category(text)) {
        et_facts_add_as(facts, ET_FACT_CATEGORY, side, text);
    } else if (fact.kind == ET_FACT_COMMENT &&
               (et_mode_of_all_qsos(text) != ET_MODE_UNKNOWN || et_label_says(text, ET_W_MODES))) {
        et_facts_add_as(facts, ET_FACT_MODE_REMARK, on_band, text);
    } else if (fact.kind == ET_FACT_ANTENNA && strstr(text, "Hz") != NULL &&
               on_band.band != ET_BAND_NONE) {
        on_band.rank = ET_RANK_UNLABELLED;
        et_facts_add_as(facts, ET_FACT_BAND_CAPTION, on_band, text);
    } else if (fact.kind == ET_FACT_ADDRESS && strchr(text, '@') != NULL) {
        add_email_within(facts, side, text);
    }
    if ((fact.kind == ET_FACT_BAND || fact.kind == ET_FACT_POWER) && et_text_is_antenna(text)) {
        side.band = fact.kind == ET_FACT_BAND ? on_band.band : fact.band;
        et_facts_add_as(facts, ET_FACT_ANTENNA, side, text);
    }
}

/* "Rig: 3 m dish, 200 W" counts where no label names the antenna or the power. */
static bool add_rig(GArray *facts, EtFact fact, const char *text) {
    g_autofree char *power = et_power_in_text(text);
    fact = (EtFact){.rank = ET_RANK_LOOSE, .band = fact.band, .place = fact.place};
    et_facts_add_as(facts, ET_FACT_ANTENNA, fact, text);
    if (power != NULL) {
        et_facts_add_as(facts, ET_FACT_POWER, fact, power);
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
    if (fact.kind == ET_FACT_NONE || et_text_is_blank(tidy) ||
        (fact.kind >= ET_FACT_ANTENNA && et_text_gives_example(tidy)) ||
        (fact.kind == ET_FACT_ANTENNA && label.unknown > 0 &&
         !et_label_has(label, ET_W(ANTENNA)))) {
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
    g_autofree char *value = et_fact_value(&fact, tidy);
    if (value != NULL && label.bands != 0 && label.band == ET_BAND_NONE) {
        add_for_bands(facts, fact, label.bands, value); /* "Antenna 23 cm and 13 cm" */
    } else if (value != NULL) {
        et_facts_add_as(facts, fact.kind, fact, value);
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

const EtFact *et_facts_first(const GPtrArray *facts, EtFactKind kind) {
    g_autoptr(GPtrArray) surest = et_facts_surest(facts, kind);
    return surest->len > 0 ? surest->pdata[0] : NULL;
}

const char *et_labelled_call(const GPtrArray *facts) {
    const EtFact *call = et_facts_first(facts, ET_FACT_CALL);
    return call != NULL && call->rank >= ET_RANK_PLAIN ? call->text : NULL;
}
