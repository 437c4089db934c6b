/* Separate fields for an antenna's type, count and length, to one text. */
#include "antenna/item.h"
#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/details/fact.h"

#include <math.h>
#include <string.h>

static const char *unit_in(EtWords words) {
    static const struct {
        EtWords word;
        const char *unit;
    } UNITS[] = {{ET_W(WAVELENGTHS), "wl"}, {ET_W(METRES), "m"}, {ET_W(CENTIMETRES), "cm"},
                 {ET_W(MILLIMETRES), "mm"}, {ET_W(FEET), "ft"},  {ET_W(INCHES), "inch"}};
    for (size_t i = 0; i < G_N_ELEMENTS(UNITS); i++) {
        if ((words & ET_W_UNITS) == UNITS[i].word) {
            return UNITS[i].unit;
        }
    }
    return NULL;
}

static bool is_bare_number(const char *text) { return text[strspn(text, "0123456789.,")] == '\0'; }

static EtHints plane_of(const EtFact *fact) { return fact->hints & ET_H_PLANES; }

/* Under the label "Dish", "3.7 m" is a dish. */
static char *with_kind_of_label(const EtFact *fact) {
    EtWords kinds = fact->words & (ET_W(DISH) | ET_W(YAGI));
    EtAntennaKind said = et_antenna_parse(fact->text, ET_BAND_1_2G).kind;
    const char *word = said != ET_ANTENNA_UNKNOWN ? ""
                       : kinds == ET_W(DISH)      ? " dish"
                       : kinds == ET_W(YAGI)      ? " yagi"
                                                  : "";
    bool is_tick = et_cell_is_tick(&(EtCell){.text = fact->text});
    const char *plane = plane_of(fact) == ET_H(HORIZONTAL) ? " H"
                        : plane_of(fact) == ET_H(VERTICAL) ? " V"
                                                           : "";
    return is_tick ? g_strdup(word + (*word == ' ')) : g_strconcat(fact->text, word, plane, NULL);
}

/* What the fields of free text say. */
static char *description_of(const GPtrArray *facts) {
    GString *text = g_string_new(NULL);
    for (EtFactKind kind = ET_FACT_ANTENNA; kind <= ET_FACT_ANTENNA_TYPE; kind++) {
        g_autoptr(GPtrArray) surest = et_facts_surest(facts, kind);
        for (guint i = 0; i < surest->len; i++) {
            g_autofree char *part = with_kind_of_label(surest->pdata[i]);
            bool adds_nothing = kind == ET_FACT_ANTENNA_TYPE && text->len > 0 &&
                                et_label_says(part, ET_W(YAGI) | ET_W(DISH)) &&
                                et_antenna_parse(part, ET_BAND_NONE).kind ==
                                    et_antenna_parse(text->str, ET_BAND_1_2G).kind;
            if (*part != '\0' && !adds_nothing) {
                et_text_add_item(text,
                                 kind != ET_FACT_ANTENNA           ? " "
                                 : plane_of(surest->pdata[i]) != 0 ? " + "
                                                                   : "; ",
                                 part);
            }
        }
    }
    return g_string_free(text, FALSE);
}

static double figure_of(const EtFact *fact) {
    g_autofree char *text = g_strdelimit(g_strdup(fact->text), ",", '.');
    return g_ascii_strtod(text, NULL);
}

/* Of several lengths, one yagi's with a unit goes before a total, or one without. */
static const EtFact *best_length(const GPtrArray *facts) {
    const EtFact *best = NULL;
    int best_merit = -1;
    g_autoptr(GPtrArray) lengths = et_facts_surest(facts, ET_FACT_ANTENNA_LENGTH);
    for (guint i = 0; i < lengths->len; i++) {
        const EtFact *fact = lengths->pdata[i];
        bool has_unit = !is_bare_number(fact->text) || unit_in(fact->words) != NULL;
        int merit = 2 * has_unit + ((fact->words & ET_W(TOTAL)) == 0);
        /* Of the H and V yagis the longer counts. */
        bool is_longer = best != NULL && merit == best_merit && plane_of(fact) != plane_of(best) &&
                         figure_of(fact) > figure_of(best);
        if (strpbrk(fact->text, "123456789") != NULL && (merit > best_merit || is_longer)) {
            best = fact;
            best_merit = merit;
        }
    }
    return best;
}

static char *length_text(const GPtrArray *facts, const EtFact *length) {
    const EtFact *unit_field = et_facts_first(facts, ET_FACT_ANTENNA_UNIT);
    const char *unit = unit_in(length->words);
    unit = unit == NULL && unit_field != NULL ? unit_field->text : unit;
    bool lacks_unit = g_ascii_isdigit(length->text[strlen(length->text) - 1]) && unit != NULL &&
                      length->text[strspn(length->text, "0123456789.,xX* ")] == '\0';
    return g_strjoin(" ", length->text, lacks_unit ? unit : NULL, NULL);
}

static bool is_dish(const EtFact *length, const char *description) {
    return et_antenna_parse(description, ET_BAND_NONE).kind == ET_ANTENNA_DISH ||
           (length->words & (ET_W(DISH) | ET_W(YAGI))) == ET_W(DISH) ||
           (length->words & (ET_W(DIAMETER) | ET_W(LENGTH) | ET_W(YAGI))) == ET_W(DIAMETER);
}

/* "4 x 5 wl yagi" or "3.7 m dish". */
static char *text_of_fields(const GPtrArray *facts, const EtFact *length, const char *description,
                            EtBand band) {
    const EtFact *count = et_facts_first(facts, ET_FACT_ANTENNA_COUNT);
    g_autofree char *size = length_text(facts, length);
    if (is_dish(length, description)) {
        return et_antenna_parse(size, band).kind == ET_ANTENNA_DISH
                   ? g_steal_pointer(&size)
                   : g_strconcat(size, " dish", NULL);
    }
    /* Only a label that says "length" is surely about one yagi. */
    const char *what = (length->words & (ET_W(TOTAL) | ET_W(LENGTH))) == ET_W(LENGTH) ? "boom"
                       : (length->words & ET_W(TOTAL)) != 0 && (length->hints & ET_H(SIZE)) == 0
                           ? "total"
                           : "size";
    int number = count != NULL ? et_cell_count(&(EtCell){.text = count->text}) : -1;
    if (strpbrk(size, "xX*") != NULL && et_antenna_parse(size, band).count > 1) {
        return g_steal_pointer(&size);
    }
    if (number > 0 && count->rank != ET_RANK_UNLABELLED) {
        return g_strdup_printf("%d x yagi, %s %s", number, what, size);
    }
    /* Without a count of its own, only the description can tell how many there are. */
    GString *text = g_string_new(description);
    /* One that is not surely a count goes in too, and leaves the number of yagis in doubt. */
    if (count != NULL && et_antenna_parse(description, band).count == 1 &&
        strpbrk(description, "xX*") == NULL) {
        et_text_add_item(text, ", ", count->text);
    }
    bool is_yagi = et_antenna_parse(text->str, band).kind == ET_ANTENNA_YAGI ||
                   (length->words & (ET_W(TOTAL) | ET_W(LENGTH) | ET_W(DIAMETER))) == ET_W(LENGTH);
    et_text_add_item(text, ", ", is_yagi && band < ET_BAND_902 ? what : "size");
    g_string_append_printf(text, " %s", size);
    return g_string_free(text, FALSE);
}

static bool same_size(EtAntenna a, EtAntenna b, EtBand band) {
    double first = et_antenna_whole_metres(&a, band);
    return a.kind == b.kind && a.unit != ET_UNIT_NONE && b.unit != ET_UNIT_NONE &&
           fabs(first - et_antenna_whole_metres(&b, band)) <= 0.02 * first;
}

static bool is_same(EtAntenna a, EtAntenna b) {
    return a.kind == b.kind && a.count == b.count && a.unit == b.unit &&
           fabs(a.length - b.length) < 1e-9;
}

char *et_antenna_of_facts(EtFile *file, const GPtrArray *facts, EtBand band) {
    g_autofree char *description = description_of(facts);
    const EtFact *length = best_length(facts);
    const EtFact *count = et_facts_first(facts, ET_FACT_ANTENNA_COUNT);
    EtAntenna described = et_antenna_parse(description, band);
    if (length == NULL) {
        int number = count != NULL ? et_cell_count(&(EtCell){.text = count->text}) : 0;
        if (number > 1 && described.count != number && described.kind != ET_ANTENNA_DISH &&
            (count->rank != ET_RANK_UNLABELLED ||
             (described.count == 1 && described.unit != ET_UNIT_NONE))) {
            if (count->rank == ET_RANK_UNLABELLED) {
                return g_strdup_printf("%s, %d", description, number);
            }
            return g_strdup_printf("%d x %s", number, *description != '\0' ? description : "yagi");
        }
        return *description != '\0' ? g_steal_pointer(&description) : NULL;
    }
    /* A description with a size of its own is compared with the fields, not joined to them. */
    bool is_sized = described.unit != ET_UNIT_NONE;
    g_autofree char *gist = !is_sized ? g_strdup(description)
                            : described.kind == ET_ANTENNA_DISH
                                ? g_strdup("dish")
                                : g_strdup_printf("%d x yagi", described.count);
    g_autofree char *fields = text_of_fields(facts, length, gist, band);
    EtAntenna measured = et_antenna_parse(fields, band);
    if (is_sized && (is_same(described, measured) || measured.unit == ET_UNIT_NONE)) {
        return g_steal_pointer(&description);
    }
    if (is_sized && !same_size(measured, described, band)) {
        et_file_say(file, ET_QUESTION, length->place,
                    _("the antenna's fields give \"%s\", which was used, but its description "
                      "says \"%s\"; correct one of them"),
                    et_excerpt(fields).text, et_excerpt(description).text);
    }
    if (is_sized || strstr(fields, description) != NULL ||
        et_label_says(description, ET_W(YAGI) | ET_W(DISH))) {
        return g_steal_pointer(&fields);
    }
    /* The make and model stay, unless they would change how the size is read. */
    g_autofree char *both = g_strdup_printf("%s (%s)", fields, description);
    return is_same(et_antenna_parse(both, band), measured) ? g_steal_pointer(&both)
                                                           : g_steal_pointer(&fields);
}
