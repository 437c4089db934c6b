/* The log workbook: a sheet for the station, a sheet for each band, and hidden lists that the
 * formulas look things up in. */
#ifndef ET_WRITE_LOG_LAYOUT_H
#define ET_WRITE_LOG_LAYOUT_H

#include "emetrophy/antenna.h"
#include "emetrophy/results.h"
#include "write/xlsx.h"

/* Of a band's sheet. Rows and columns count from 0. */
typedef enum {
    ET_COLUMN_DATE,
    ET_COLUMN_TIME,
    ET_COLUMN_CALL,
    ET_COLUMN_MODE,
    ET_COLUMN_SENT,
    ET_COLUMN_RECEIVED,
    ET_COLUMN_LOCATOR,
    ET_COLUMN_EXCLUDED,
    ET_COLUMN_POINTS, /* formulas from here on */
    ET_COLUMN_MULTIPLIERS,
    ET_COLUMN_REMARK,
    ET_COLUMN_DAY, /* hidden from here on */
    ET_COLUMN_MINUTE,
    ET_COLUMN_TIDY,
    ET_COLUMN_SHORTER,
    ET_COLUMN_BARE,
    ET_COLUMN_HEAD,
    ET_COLUMN_TAIL,
    ET_COLUMN_PLACE,
    ET_COLUMN_OWN,
    ET_COLUMN_STATION,
    ET_COLUMN_HOME,
    ET_COLUMN_SAID,
    ET_COLUMN_CLASS,
    ET_COLUMN_FAULT,
    ET_COLUMN_KEY,
    ET_COLUMN_ORDER,
    ET_COLUMN_OUTCOME,
    ET_COLUMN_COUNT,
} EtColumn;

/* The single cells above a band's QSOs. */
typedef enum {
    ET_FIELD_BAND,
    ET_FIELD_CATEGORY,
    ET_FIELD_POWER,
    ET_FIELD_KIND,
    ET_FIELD_YAGIS,
    ET_FIELD_LENGTH,
    ET_FIELD_UNIT,
    ET_FIELD_ANTENNA,
    ET_FIELD_RANKED_IN, /* results from here on */
    ET_FIELD_VALID,
    ET_FIELD_POINTS,
    ET_FIELD_MULTIPLIERS,
    ET_FIELD_SCORE,
    ET_FIELD_ADVICE,
    ET_FIELD_DECLARED, /* hidden from here on */
    ET_FIELD_CLASSES,
    ET_FIELD_DIVISION,
    ET_FIELD_SIZE,
    ET_FIELD_COUNT,
} EtTemplateField;

enum { ET_FIRST_FIELD_ROW = 3, ET_TITLES_ROW = 12, ET_FIRST_QSO_ROW };

/* What the sheet makes of a row. Those up to ET_OUTCOME_NO_MODE need mending. */
typedef enum {
    ET_OUTCOME_VALID,
    ET_OUTCOME_NO_CALL,
    ET_OUTCOME_NO_TIME,
    ET_OUTCOME_OUTSIDE,
    ET_OUTCOME_NO_MODE,
    ET_OUTCOME_EXCLUDED,
    ET_OUTCOME_SELF,
    ET_OUTCOME_DIVISION,
    ET_OUTCOME_BANNED,
    ET_OUTCOME_DUPLICATE,
    ET_OUTCOME_MULTIPLIER,
    ET_OUTCOME_COUNT,
} EtRowOutcome;

typedef struct {
    EtXlsx *book;
    lxw_worksheet *sheet;
    const EtContest *contest;
    const EtBandRule *band;
    const EtEntry *entry; /* NULL on a blank sheet */
    lxw_row_t last_row;
    const GPtrArray *open_rows; /* of const EtRejection, to stand below the QSOs */
    bool is_proof;              /* see et_log_workbook() */
} EtBandSheet;

typedef struct {
    lxw_row_t row;
    lxw_col_t column;
} EtSpot;

/* Days as a spreadsheet counts them. */
int et_sheet_day(EtTime time);
/* `rule` may be NULL for a cell that takes anything. */
void et_template_hint(lxw_worksheet *sheet, EtSpot first, lxw_row_t last_row,
                      const lxw_data_validation *rule, const char *hint);
EtSpot et_field_spot(EtTemplateField field);
const char *et_kind_word(EtAntennaKind kind);
#endif
