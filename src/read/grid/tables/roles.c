/* What a column holds, as its title says. */
#include "read/grid/tables/table.h"

enum { MOST_UNKNOWN_WORDS = 3, WIDEST_DESCRIBED = 64 };

static EtRole by_mode(EtLabel label, EtRole analog, EtRole digital, EtRole either) {
    EtMode mode = et_label_mode(label);
    return mode == ET_MODE_ANALOG ? analog : mode == ET_MODE_DIGITAL ? digital : either;
}

static EtRole exchange_role(EtLabel label) {
    bool sent = et_label_has(label, ET_W(SENT) | ET_W(OWN));
    if (et_label_has(label, ET_W(EXCHANGE) | ET_W(NUMBER) | ET_W(SECTION)) &&
        !et_label_has(label, ET_W(REPORT))) {
        return sent ? ET_ROLE_SENT_EXCHANGE : ET_ROLE_RECEIVED_EXCHANGE;
    }
    return sent ? ET_ROLE_SENT : ET_ROLE_RECEIVED;
}

EtRole et_role_of(EtLabel label) {
    /* The first that fits: "Report sent" is a report, and "Call sent" one's own call. */
    static const struct {
        EtWords any;
        EtRole role;
    } ORDER[] = {
        {ET_W(EXCLUDED), ET_ROLE_EXCLUDED},
        {ET_W(COMMENT), ET_ROLE_COMMENT},
        {ET_W(PATH), ET_ROLE_PATH},
        {ET_W(OTHER) | ET_W(TOTAL) | ET_W(NAME) | ET_W(POWER) | ET_W(ANTENNA), ET_ROLE_NONE},
        {ET_W(MULTIPLIERS), ET_ROLE_MULTIPLIERS},
        {ET_W(POINTS) | ET_W(SCORE), ET_ROLE_POINTS},
        {ET_W(LOCATOR), ET_ROLE_LOCATOR},
        {ET_W(CALL), ET_ROLE_CALL},
        {ET_W(FREQUENCY), ET_ROLE_FREQUENCY},
        {ET_W(REPORT) | ET_W(SENT) | ET_W(RECEIVED) | ET_W(EXCHANGE) | ET_W(SECTION), ET_ROLE_SENT},
        {ET_W(DATE) | ET_W_DATE_ORDERS, ET_ROLE_DATE},
        {ET_W(DAY), ET_ROLE_DAY},
        {ET_W(TIME), ET_ROLE_TIME},
        {ET_W(MINUTE), ET_ROLE_MINUTE},
        {ET_W(MONTH), ET_ROLE_MONTH},
        {ET_W(YEAR), ET_ROLE_YEAR},
        {ET_W(UTC) | ET_W(LOCAL), ET_ROLE_TIME},
        {ET_W(BAND), ET_ROLE_BAND},
        {ET_W(STATION) | ET_W(WORKED), ET_ROLE_CALL},
        {ET_W(MODE) | ET_W_MODES, ET_ROLE_MODE},
    };
    if (label.words == (ET_W(OWN) | ET_W(ANTENNA))) {
        return ET_ROLE_OWN_ANTENNA;
    }
    if (et_label_hints(label, ET_H(COMPLETE)) || et_label_hints(label, ET_H(OUTCOME))) {
        return (label.hints & ET_H(COMPLETE)) != 0 ? ET_ROLE_COMPLETE : ET_ROLE_OUTCOME;
    }
    if ((label.hints & ET_H(SATELLITE)) != 0) {
        return ET_ROLE_SATELLITE;
    }
    if ((label.words & ~ET_W(QSO)) == ET_W(VOID) && et_label_is_plain(label)) {
        return ET_ROLE_VOID;
    }
    /* The Danish "Dato" is a date, and the Italian one a report. */
    if ((label.words & ~(ET_W(UTC) | ET_W(QSO) | ET_W(TIME) | ET_W_DATE_ORDERS)) ==
        (ET_W(DATE) | ET_W(SENT))) {
        return ET_ROLE_DATE;
    }
    if (et_label_is_band(label, ET_W(QSO))) {
        return ET_ROLE_BAND;
    }
    size_t i = 0;
    while (i < G_N_ELEMENTS(ORDER) && !et_label_has(label, ORDER[i].any)) {
        i++;
    }
    bool own = et_label_has(label, ET_W(OWN) | ET_W(SENT));
    if (i == G_N_ELEMENTS(ORDER) || label.unknown > MOST_UNKNOWN_WORDS) {
        return ET_ROLE_NONE;
    }
    switch (ORDER[i].role) {
    case ET_ROLE_MULTIPLIERS:
        return et_label_has(label, ET_W(POINTS))
                   ? ET_ROLE_NONE
                   : by_mode(label, ET_ROLE_MULTIPLIERS, ET_ROLE_DIGITAL_MULTIPLIERS,
                             ET_ROLE_MULTIPLIERS);
    case ET_ROLE_POINTS:
    case ET_ROLE_MODE:
        return by_mode(label, ET_ROLE_ANALOG, ET_ROLE_DIGITAL, ORDER[i].role);
    case ET_ROLE_LOCATOR:
        return own ? ET_ROLE_OWN_LOCATOR : ET_ROLE_LOCATOR;
    case ET_ROLE_CALL:
        return own ? ET_ROLE_OWN_CALL
                   : by_mode(label, ET_ROLE_ANALOG_CALL, ET_ROLE_DIGITAL_CALL, ET_ROLE_CALL);
    case ET_ROLE_SENT:
        return exchange_role(label);
    default:
        return ORDER[i].role;
    }
}

bool et_column_has_role(const EtGridColumns *columns, uint32_t column) {
    for (EtRole role = 0; role < ET_ROLE_COUNT; role++) {
        if (columns->of[role] == column && role != ET_ROLE_COMMENT) {
            return true;
        }
    }
    for (size_t i = 0; i < columns->band_column_count; i++) {
        if (columns->of_bands[i].column == column) {
            return true;
        }
    }
    return false;
}

void et_column_describe(EtGridColumns *columns, uint32_t column, EtLabel title) {
    if ((title.words & ~(ET_W(COMMENT) | ET_W(QSO) | ET_W(TYPE) | ET_W(VOID))) != 0 &&
        column - columns->first < WIDEST_DESCRIBED) {
        columns->described |= UINT64_C(1) << (column - columns->first);
        EtRole role = title.band == ET_BAND_NONE ? et_role_of(title) : ET_ROLE_NONE;
        if (role == ET_ROLE_ANALOG || role == ET_ROLE_DIGITAL) {
            columns->of_mode[role - ET_ROLE_ANALOG] |= UINT64_C(1) << (column - columns->first);
        }
    }
}

void et_choose_mode_columns(EtGridColumns *columns, EtSheetRow row) {
    for (EtRole role = ET_ROLE_ANALOG; role <= ET_ROLE_DIGITAL; role++) {
        uint64_t left = columns->of_mode[role - ET_ROLE_ANALOG];
        for (uint32_t column = columns->first; left != 0; column++, left >>= 1) {
            const EtCell *cell = (left & 1) != 0 ? et_row_cell(row, column) : NULL;
            const EtCell *chosen = et_role_cell(columns, row, role);
            if (!et_cell_is_blank(cell) && (chosen == NULL || et_cell_count(chosen) == 0)) {
                columns->of[role] = column;
            }
        }
    }
}

bool et_column_may_hold_remarks(const EtGridColumns *columns, uint32_t column) {
    uint32_t place = column - columns->first;
    return column == columns->of[ET_ROLE_COMMENT] ||
           (place < WIDEST_DESCRIBED && (columns->described >> place & 1) == 0 &&
            !et_column_has_role(columns, column));
}
