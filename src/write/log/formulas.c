/* Patterns to formulas. */
#include "write/log/formulas.h"

#include <string.h>

static const char *const COLUMNS[ET_COLUMN_COUNT] = {
    [ET_COLUMN_DATE] = "date",
    [ET_COLUMN_TIME] = "time",
    [ET_COLUMN_CALL] = "call",
    [ET_COLUMN_MODE] = "mode",
    [ET_COLUMN_EXCLUDED] = "x-qso",
    [ET_COLUMN_POINTS] = "points",
    [ET_COLUMN_MULTIPLIERS] = "multipliers",
    [ET_COLUMN_DAY] = "day",
    [ET_COLUMN_MINUTE] = "minute",
    [ET_COLUMN_TIDY] = "tidy",
    [ET_COLUMN_SHORTER] = "shorter",
    [ET_COLUMN_BARE] = "bare",
    [ET_COLUMN_OWN] = "own",
    [ET_COLUMN_STATION] = "station",
    [ET_COLUMN_HEAD] = "head",
    [ET_COLUMN_TAIL] = "tail",
    [ET_COLUMN_PLACE] = "place",
    [ET_COLUMN_HOME] = "home",
    [ET_COLUMN_CLASS] = "class",
    [ET_COLUMN_FAULT] = "fault",
    [ET_COLUMN_KEY] = "key",
    [ET_COLUMN_ORDER] = "order",
    [ET_COLUMN_OUTCOME] = "outcome",
    [ET_COLUMN_SAID] = "said",
};

static const char *const FIELDS[ET_FIELD_COUNT] = {
    [ET_FIELD_BAND] = "band",         [ET_FIELD_CATEGORY] = "category",
    [ET_FIELD_POWER] = "power",       [ET_FIELD_KIND] = "kind",
    [ET_FIELD_YAGIS] = "yagis",       [ET_FIELD_LENGTH] = "length",
    [ET_FIELD_UNIT] = "unit",         [ET_FIELD_ANTENNA] = "antenna",
    [ET_FIELD_POINTS] = "all points", [ET_FIELD_MULTIPLIERS] = "all multipliers",
    [ET_FIELD_SCORE] = "score",       [ET_FIELD_DECLARED] = "declared",
    [ET_FIELD_CLASSES] = "classes",   [ET_FIELD_DIVISION] = "division",
    [ET_FIELD_SIZE] = "size",
};

static int find(const char *const *names, int count, const char *name, size_t length) {
    for (int i = 0; i < count; i++) {
        if (names[i] != NULL && strncmp(names[i], name, length) == 0 && names[i][length] == '\0') {
            return i;
        }
    }
    return -1;
}

static void add_reference(GString *formula, const EtBandSheet *page, const char *name,
                          lxw_row_t row) {
    size_t length = strcspn(name, "]*^");
    int column = find(COLUMNS, ET_COLUMN_COUNT, name, length);
    EtSpot spot = column < 0
                      ? et_field_spot((EtTemplateField)find(FIELDS, ET_FIELD_COUNT, name, length))
                      : (EtSpot){row, (lxw_col_t)column};
    char letters[LXW_MAX_COL_NAME_LENGTH];
    lxw_col_to_name(letters, spot.column, false);
    if (column < 0) {
        g_string_append_printf(formula, "$%s$%u", letters, spot.row + 1);
    } else if (name[length] == '*') {
        /* From a locked cell to a locked cell, which no cutting and pasting can move. */
        g_string_append_printf(formula, "%s$%d:%s$%u", letters, ET_TITLES_ROW + 1, letters,
                               page->last_row + 2);
    } else if (column < ET_COLUMN_POINTS) {
        /* A plain reference would follow a cell that is cut and pasted to another row. */
        g_string_append_printf(formula, "INDEX(%s$1:%s$%u,ROW())", letters, letters,
                               page->last_row + 2);
    } else {
        g_string_append_printf(formula, "$%s%u", letters, row + (name[length] != '^'));
    }
}

char *et_formula(const EtBandSheet *page, const char *pattern, lxw_row_t row) {
    GString *formula = g_string_new("=");
    bool in_text = false;
    for (const char *at = pattern; *at != '\0'; at++) {
        in_text ^= *at == '"';
        if (*at == '[' && !in_text) {
            add_reference(formula, page, at + 1, row);
            at += strcspn(at, "]");
        } else {
            g_string_append_c(formula, *at);
        }
    }
    return g_string_free(formula, FALSE);
}

void et_formula_write(lxw_worksheet *sheet, EtSpot spot, const char *formula, lxw_format *format) {
    worksheet_write_formula_str(sheet, spot.row, spot.column, formula, format, "");
}
