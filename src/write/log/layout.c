#include "write/log/layout.h"

#include "base/i18n.h"

enum { DAYS_BEFORE_1970 = 25569 };

int et_sheet_day(EtTime time) { return (time + DAYS_BEFORE_1970 * ET_DAY) / ET_DAY; }

void et_template_hint(lxw_worksheet *sheet, EtSpot first, lxw_row_t last_row,
                      const lxw_data_validation *rule, const char *hint) {
    lxw_data_validation whole =
        rule != NULL ? *rule : (lxw_data_validation){.validate = LXW_VALIDATION_TYPE_ANY};
    whole.input_message = (char *)hint;
    whole.error_message = rule != NULL ? (char *)hint : NULL;
    worksheet_data_validation_range(sheet, first.row, first.column, last_row, first.column, &whole);
}

const char *et_kind_word(EtAntennaKind kind) {
    return kind == ET_ANTENNA_UNKNOWN ? NULL : kind == ET_ANTENNA_YAGI ? "Yagi" : _("Dish");
}

/* No result stands above a column that is typed into: its rows' formulas look at the whole column,
 * and Excel would call that a circular reference. */
EtSpot et_field_spot(EtTemplateField field) {
    if (field < ET_FIELD_RANKED_IN) {
        return (EtSpot){ET_FIRST_FIELD_ROW + field, ET_COLUMN_CALL};
    }
    if (field == ET_FIELD_ADVICE) {
        return (EtSpot){ET_FIRST_FIELD_ROW + ET_FIELD_UNIT, ET_COLUMN_POINTS};
    }
    return field < ET_FIELD_DECLARED
               ? (EtSpot){ET_FIRST_FIELD_ROW + field - ET_FIELD_RANKED_IN, ET_COLUMN_REMARK}
               : (EtSpot){field - ET_FIELD_DECLARED, ET_COLUMN_OUTCOME};
}
