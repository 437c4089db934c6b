/* Which fact a label asks for. */
#include "read/grid/details/fact.h"

enum { MOST_UNKNOWN_WORDS = 2 };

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
