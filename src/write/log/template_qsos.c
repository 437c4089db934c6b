/* The table of QSOs on a band's sheet. */
#include "base/i18n.h"
#include "core/copy_marks.h"
#include "write/log/formulas.h"
#include "write/log/merged.h"
#include "write/log/template_parts.h"

static const struct {
    const char *title;
    double width;
    const char *number_format;
    EtStyle style;
} COLUMNS[ET_COLUMN_DAY] = {
    [ET_COLUMN_DATE] = {N_("Date"), 14, "yyyy-mm-dd", ET_STYLE_CENTRE},
    [ET_COLUMN_TIME] = {N_("Time (UTC)"), 13, "[hh]:mm", ET_STYLE_CENTRE},
    [ET_COLUMN_CALL] = {N_("Call"), 16, "@", ET_STYLE_LEFT},
    [ET_COLUMN_MODE] = {N_("Mode"), 10, "@", ET_STYLE_CENTRE},
    [ET_COLUMN_SENT] = {N_("Sent"), 9, "@", ET_STYLE_CENTRE},
    [ET_COLUMN_RECEIVED] = {N_("Received"), 10, "@", ET_STYLE_CENTRE},
    [ET_COLUMN_LOCATOR] = {N_("Locator"), 10, "@", ET_STYLE_CENTRE},
    [ET_COLUMN_EXCLUDED] = {"X-QSO", 8, "@", ET_STYLE_CENTRE},
    [ET_COLUMN_POINTS] = {N_("Points"), 10, "0", ET_STYLE_CENTRE},
    [ET_COLUMN_MULTIPLIERS] = {N_("Multipliers"), 16, "0;;", ET_STYLE_CENTRE},
    [ET_COLUMN_REMARK] = {N_("Status"), 31, "General", ET_STYLE_LEFT},
};

typedef struct {
    const EtBandSheet *page;
    lxw_format *formats[ET_COLUMN_COUNT];
    char *patterns[ET_COLUMN_COUNT];
} QsoColumns;

static void add_titles(QsoColumns *table) {
    const EtBandSheet *page = table->page;
    for (EtColumn column = 0; column < ET_COLUMN_DAY; column++) {
        EtStyle style = COLUMNS[column].style;
        worksheet_set_column(page->sheet, column, column, COLUMNS[column].width, NULL);
        et_xlsx_text(page->book, page->sheet, ET_TITLES_ROW, column, _(COLUMNS[column].title),
                     ET_STYLE_COLUMN | style);
        style |= ET_STYLE_BOXED | (column < ET_COLUMN_POINTS ? ET_STYLE_UNLOCKED : ET_STYLE_PALE);
        table->formats[column] = et_xlsx_format_new(page->book, style);
        format_set_num_format(table->formats[column], COLUMNS[column].number_format);
    }
    worksheet_set_column_opt(page->sheet, ET_COLUMN_DAY, ET_COLUMN_COUNT - 1, LXW_DEF_COL_WIDTH,
                             NULL, &(lxw_row_col_options){.hidden = true});
    worksheet_set_row(page->sheet, ET_TITLES_ROW, 21, NULL);
}

static void add_hint(const EtBandSheet *page, EtColumn column, const lxw_data_validation *rule,
                     const char *hint) {
    et_template_hint(page->sheet, (EtSpot){ET_FIRST_QSO_ROW, (lxw_col_t)column}, page->last_row,
                     rule, hint);
}

static void add_time_checks(const EtBandSheet *page) {
    EtPeriod period = page->contest->period;
    g_autofree char *days =
        g_strdup_printf(_("A day from %s to %s. It may stay empty while the day is the same."),
                        et_time_text(period.start, ET_TIME_DATE).text,
                        et_time_text(period.end - 1, ET_TIME_DATE).text);
    g_autofree char *first = g_strdup_printf("=%d", et_sheet_day(period.start));
    g_autofree char *last = g_strdup_printf("=%d", et_sheet_day(period.end));
    add_hint(page, ET_COLUMN_DATE,
             &(lxw_data_validation){.validate = LXW_VALIDATION_TYPE_DATE_FORMULA,
                                    .criteria = LXW_VALIDATION_CRITERIA_BETWEEN,
                                    .minimum_formula = first,
                                    .maximum_formula = last},
             days);
    add_hint(page, ET_COLUMN_TIME,
             &(lxw_data_validation){.validate = LXW_VALIDATION_TYPE_TIME_FORMULA,
                                    .criteria = LXW_VALIDATION_CRITERIA_BETWEEN,
                                    .minimum_formula = "=0",
                                    .maximum_formula = "=1"},
             _("UTC, with a colon: 21:35."));
}

static void add_choices(const EtBandSheet *page) {
    static const char *const MODES[] = {"CW",    "SSB", "JT65", "Q65",    "JT4",
                                        "QRA64", "FT8", "RTTY", "DIGITAL"};
    const char *modes[G_N_ELEMENTS(MODES) + 1] = {NULL};
    for (size_t i = 0, count = 0; i < G_N_ELEMENTS(MODES); i++) {
        if (et_rules_mode_class(page->contest->rules, et_mode_parse(MODES[i])) != NULL) {
            modes[count++] = MODES[i];
        }
    }
    add_hint(page, ET_COLUMN_MODE,
             &(lxw_data_validation){.validate = LXW_VALIDATION_TYPE_LIST,
                                    .value_list = (char **)modes,
                                    .error_type = LXW_VALIDATION_ERROR_TYPE_WARNING},
             _("Choose from the list."));
    add_hint(page, ET_COLUMN_EXCLUDED,
             &(lxw_data_validation){.validate = LXW_VALIDATION_TYPE_LIST,
                                    .value_list = (char *[]){"X", NULL}},
             _("X for a QSO that you do not claim. It still confirms your partner's."));
}

static void colour_rows(const EtBandSheet *page, const char *pattern, lxw_color_t ink,
                        lxw_color_t ground) {
    g_autofree char *formula = et_formula(page, pattern, ET_FIRST_QSO_ROW);
    lxw_format *format = workbook_add_format(et_xlsx_workbook(page->book));
    format_set_font_color(format, ink);
    format_set_bg_color(format, ground);
    worksheet_conditional_format_range(
        page->sheet, ET_FIRST_QSO_ROW, 0, page->last_row, ET_COLUMN_REMARK,
        &(lxw_conditional_format){
            .type = LXW_CONDITIONAL_TYPE_FORMULA, .value_string = formula, .format = format});
}

static void add_colours(const EtBandSheet *page) {
    enum { PALE_RED = 0xFCE4E1, GREEN = 0x14602B, PALE_GREEN = 0xE2F3E6, PALE_GREY = 0xE6E8EB };
    g_autofree char *faulty =
        g_strdup_printf("AND(N([outcome])>0,N([outcome])<=%d)", ET_OUTCOME_NO_MODE);
    g_autofree char *pointless = g_strdup_printf("N([outcome])>%d", ET_OUTCOME_NO_MODE);
    colour_rows(page, faulty, ET_XLSX_RED, PALE_RED);
    colour_rows(page, pointless, ET_XLSX_GREY, PALE_GREY);
    colour_rows(page, "N([multipliers])>0", GREEN, PALE_GREEN);
}

static EtRowOutcome outcome_of(const EtScoredQso *qso) {
    if (et_flaw_remark(qso) != NULL) {
        return ET_OUTCOME_EXCLUDED;
    }
    switch ((EtQsoStatus)qso->status) {
    case ET_QSO_VALID:
        return qso->multipliers > 0 ? ET_OUTCOME_MULTIPLIER : ET_OUTCOME_VALID;
    case ET_QSO_DUPLICATE:
        return ET_OUTCOME_DUPLICATE;
    case ET_QSO_EXCLUDED:
        return ET_OUTCOME_EXCLUDED;
    default:
        return qso->cause == ET_CAUSE_SELF       ? ET_OUTCOME_SELF
               : qso->cause == ET_CAUSE_DIVISION ? ET_OUTCOME_DIVISION
               : qso->cause == ET_CAUSE_BAN      ? ET_OUTCOME_BANNED
                                                 : ET_OUTCOME_NO_MODE;
    }
}

static void add_typed(const QsoColumns *table, lxw_row_t row, const EtScoredQso *qso) {
    const EtQso *logged = qso->logged;
    const char *flaw = et_flaw_remark(qso);
    const EtBandSheet *page = table->page;
    EtCivilTime time = et_time_civil(qso->time);
    worksheet_write_number(page->sheet, row, ET_COLUMN_DATE, et_sheet_day(qso->time),
                           table->formats[ET_COLUMN_DATE]);
    worksheet_write_number(page->sheet, row, ET_COLUMN_TIME,
                           (double)(time.hour * ET_HOUR + time.minute) / ET_DAY,
                           table->formats[ET_COLUMN_TIME]);
    const char *const texts[ET_COLUMN_POINTS] = {[ET_COLUMN_CALL] = logged->call,
                                                 [ET_COLUMN_MODE] = et_template_mode(qso),
                                                 [ET_COLUMN_SENT] = logged->sent_report,
                                                 [ET_COLUMN_RECEIVED] = logged->received_report,
                                                 [ET_COLUMN_LOCATOR] = logged->locator,
                                                 [ET_COLUMN_EXCLUDED] = flaw != NULL       ? flaw
                                                                        : logged->excluded ? "X"
                                                                                           : ""};
    for (EtColumn column = ET_COLUMN_CALL; column < ET_COLUMN_POINTS; column++) {
        et_xlsx_text(page->book, page->sheet, row, column, texts[column],
                     COLUMNS[column].style | ET_STYLE_BOXED | ET_STYLE_UNLOCKED | ET_STYLE_TEXT);
    }
}

/* The other cells stay empty: the text shows across them, and no reader finds a QSO here. */
static void add_open_row(const QsoColumns *table, lxw_row_t row, const EtRejection *open) {
    const EtBandSheet *page = table->page;
    g_autofree char *text = g_strconcat(ET_COPIED_ROW, open->row, NULL);
    g_autofree char *formula = et_formula(page, table->patterns[ET_COLUMN_REMARK], row);
    et_xlsx_text(page->book, page->sheet, row, ET_COLUMN_CALL, text,
                 ET_STYLE_LEFT | ET_STYLE_BOXED | ET_STYLE_UNLOCKED | ET_STYLE_TEXT);
    worksheet_write_formula_str(page->sheet, row, ET_COLUMN_REMARK, formula,
                                table->formats[ET_COLUMN_REMARK],
                                et_outcome_text(ET_OUTCOME_NO_CALL));
}

/* `qso` is NULL for a row still to be filled in. */
static void add_row(const QsoColumns *table, lxw_row_t row, const EtScoredQso *qso) {
    lxw_worksheet *sheet = table->page->sheet;
    for (EtColumn column = 0; column < ET_COLUMN_POINTS; column++) {
        worksheet_write_blank(sheet, row, column, table->formats[column]);
    }
    if (qso != NULL) {
        add_typed(table, row, qso);
    }
    bool is_proof = table->page->is_proof;
    for (EtColumn column = ET_COLUMN_POINTS; column < (is_proof ? ET_COLUMN_DAY : ET_COLUMN_COUNT);
         column++) {
        g_autofree char *formula =
            is_proof ? g_strdup("=0") : et_formula(table->page, table->patterns[column], row);
        lxw_format *format = table->formats[column];
        if (qso == NULL || column > ET_COLUMN_REMARK) {
            et_formula_write(sheet, (EtSpot){row, column}, formula, format);
        } else if (column == ET_COLUMN_REMARK) {
            worksheet_write_formula_str(sheet, row, column, formula, format,
                                        et_outcome_text(outcome_of(qso)));
        } else {
            worksheet_write_formula_num(sheet, row, column, formula, format,
                                        column == ET_COLUMN_POINTS ? qso->points
                                                                   : qso->multipliers);
        }
    }
}

void et_template_qsos(const EtBandSheet *page) {
    QsoColumns table = {.page = page};
    add_titles(&table);
    add_time_checks(page);
    add_choices(page);
    add_colours(page);
    for (EtColumn column = ET_COLUMN_POINTS; column < ET_COLUMN_COUNT; column++) {
        table.patterns[column] = et_column_pattern(page, column);
    }
    size_t filled = page->entry != NULL ? page->entry->qso_count : 0;
    for (lxw_row_t i = 0; ET_FIRST_QSO_ROW + i <= page->last_row; i++) {
        add_row(&table, ET_FIRST_QSO_ROW + i, i < filled ? &page->entry->qsos[i] : NULL);
        if (i >= filled && i - filled < page->open_rows->len) {
            add_open_row(&table, ET_FIRST_QSO_ROW + i, page->open_rows->pdata[i - filled]);
        }
    }
    for (EtColumn column = ET_COLUMN_POINTS; column < ET_COLUMN_COUNT; column++) {
        g_free(table.patterns[column]);
    }
}
