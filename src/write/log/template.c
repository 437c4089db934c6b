/* The log workbook as a whole, and its first sheet. */
#include "base/i18n.h"
#include "emetrophy/write.h"
#include "write/log/merged.h"
#include "write/log/template_parts.h"

enum {
    BLANK_ROWS = 400,
    SPARE_ROWS = 100, /* on a microwave band, and below the QSOs of a filled-in sheet */
    MOST_QSOS = 5000, /* each row's formulas look at every other row */
};

static bool is_plain(const EtCondition *when) {
    return when->entrant == ET_SIDE_ANY && when->nearness == ET_NEAR_ANY &&
           when->continent == NULL && when->prefixes == NULL;
}

bool et_template_suits(const EtRules *rules) {
    bool suits = rules->entry_per_band && rules->exchange.name == NULL &&
                 !rules->other_modes_widen && rules->stay.minutes == 0;
    for (guint i = 0; i < rules->bans->len; i++) {
        suits &= is_plain(&g_array_index(rules->bans, EtBanClause, i).when);
    }
    for (guint i = 0; i < rules->points->len; i++) {
        suits &= is_plain(&g_array_index(rules->points, EtPointsClause, i).when);
    }
    for (guint i = 0; i < rules->multipliers->len; i++) {
        const EtMultiplierClause *clause =
            &g_array_index(rules->multipliers, EtMultiplierClause, i);
        suits &= is_plain(&clause->when) && clause->counted == ET_COUNT_STATION;
    }
    for (guint i = 0; i < rules->categories->len; i++) {
        const EtCategory *category = &g_array_index(rules->categories, EtCategory, i);
        suits &= category->side == ET_SIDE_ANY && category->operators == ET_OPERATORS_UNSAID &&
                 category->power == ET_POWER_UNSAID;
    }
    return suits;
}

/* Locked without a password, against slips and not against its owner. */
static lxw_worksheet *add_sheet(EtXlsx *book, const EtContest *contest, const char *name,
                                lxw_col_t last) {
    lxw_worksheet *sheet = et_xlsx_sheet(book, name);
    g_autofree char *title = et_contest_title(contest);
    g_autofree char *subtitle = et_contest_subtitle(contest);
    et_xlsx_span(book, sheet, 0, 0, last, title, ET_STYLE_TITLE);
    et_xlsx_span(book, sheet, 1, 0, last, subtitle, ET_STYLE_NOTE);
    worksheet_set_row(sheet, 0, 28, NULL);
    worksheet_set_row(sheet, 2, 8, NULL);
    worksheet_protect(sheet, NULL, &(lxw_protection){.format_columns = true, .format_rows = true});
    worksheet_ignore_errors(sheet, LXW_IGNORE_NUMBER_STORED_AS_TEXT, "A1:K9999");
    et_xlsx_print_setup(sheet, title, false);
    return sheet;
}

static void add_instructions(EtXlsx *book, lxw_worksheet *sheet, lxw_row_t row,
                             const EtContest *contest) {
    EtTimeText end = et_time_text(contest->period.end, ET_TIME_ENDING);
    EtTimeText due = et_time_text(contest->deadline, ET_TIME_ENDING);
    g_autofree char *period =
        g_strdup_printf(_("3. Type or paste your QSOs, made from %s to %s UTC. The blue cells work "
                          "out the score as you go."),
                        et_time_text(contest->period.start, ET_TIME_READABLE).text, end.text);
    g_autofree char *deadline = g_strdup_printf(
        _("4. Save this file and send it to the contest manager by %s UTC."), due.text);
    const char *const steps[] = {
        _("1. Fill in the yellow cells above."),
        _("2. Below, open the sheet of each band that you worked on, and fill in its yellow cells. "
          "Leave the other sheets alone."),
        period, deadline};
    et_xlsx_span(book, sheet, row++, 0, 1, _("How to use this log"), ET_STYLE_HEADING);
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++, row++) {
        et_xlsx_span(book, sheet, row, 0, 1, steps[i], ET_STYLE_WRAP);
        worksheet_set_row(sheet, row, g_utf8_strlen(steps[i], -1) > 85 ? 34 : 20, NULL);
    }
}

static void add_station_field(EtXlsx *book, lxw_worksheet *sheet, lxw_row_t row, const char *label,
                              const char *text) {
    et_xlsx_text(book, sheet, row, 0, label, ET_STYLE_PLAIN);
    et_xlsx_text(book, sheet, row, 1, text,
                 ET_STYLE_GOLD | ET_STYLE_BOXED | ET_STYLE_LEFT | ET_STYLE_WRAP | ET_STYLE_TEXT |
                     ET_STYLE_UNLOCKED);
    worksheet_set_row(sheet, row, 22, NULL);
}

static void add_station(EtXlsx *book, const EtContest *contest, const EtLog *log) {
    static const struct {
        const char *label;
        EtDetail detail;
    } DETAILS[] = {{N_("Name"), ET_DETAIL_NAME},       {N_("Address"), ET_DETAIL_ADDRESS},
                   {N_("E-mail"), ET_DETAIL_EMAIL},    {N_("Locator"), ET_DETAIL_LOCATOR},
                   {N_("Section"), ET_DETAIL_SECTION}, {N_("Comments"), ET_DETAIL_COMMENT}};
    lxw_worksheet *sheet = add_sheet(book, contest, _("Station"), 1);
    worksheet_set_column(sheet, 0, 0, 16, NULL);
    worksheet_set_column(sheet, 1, 1, 72, NULL);
    lxw_row_t row = ET_FIRST_FIELD_ROW;
    worksheet_set_selection(sheet, row, 1, row, 1);
    g_autofree char *call = g_strdup_printf("='%s'!$B$%u", _("Station"), row + 1);
    workbook_define_name(et_xlsx_workbook(book), "OwnCall", call);
    add_station_field(book, sheet, row++, _("Call"), log != NULL ? log->call : NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(DETAILS); i++) {
        EtDetail detail = DETAILS[i].detail;
        if (detail != ET_DETAIL_SECTION || contest->rules->wanted[detail]) {
            add_station_field(book, sheet, row++, _(DETAILS[i].label),
                              log != NULL ? et_log_get(log, ET_BAND_NONE, detail) : NULL);
        }
    }
    worksheet_set_row(sheet, row - 1, 64, NULL);
    g_autofree char *needed = g_strdup_printf("%s:$B$%u", call, row - 1);
    workbook_define_name(et_xlsx_workbook(book), "StationDetails", needed);
    add_instructions(book, sheet, row + 1, contest);
}

static void add_band(EtXlsx *book, const EtContest *contest, const EtBandRule *band,
                     const EtEntry *entry, const GPtrArray *open_rows, bool is_proof) {
    size_t rows = entry != NULL ? entry->qso_count + open_rows->len + (is_proof ? 1 : SPARE_ROWS)
                  : band->band >= ET_BAND_2_3G ? SPARE_ROWS
                                               : BLANK_ROWS;
    EtBandSheet page = {
        book,      add_sheet(book, contest, et_band_name(band->band), ET_COLUMN_MULTIPLIERS),
        contest,   band,
        entry,     (lxw_row_t)(ET_TITLES_ROW + rows),
        open_rows, is_proof};
    et_template_fields(&page);
    et_template_qsos(&page);
    EtSpot start = et_field_spot(ET_FIELD_CATEGORY);
    worksheet_set_selection(page.sheet, start.row, start.column, start.row, start.column);
    worksheet_set_row(page.sheet, ET_TITLES_ROW - 1, 8, NULL);
    worksheet_repeat_rows(page.sheet, ET_TITLES_ROW, ET_TITLES_ROW);
    worksheet_print_area(page.sheet, 0, 0, page.last_row, ET_COLUMN_REMARK);
}

static const EtEntry *entry_on(const EtResults *merged, EtBand band) {
    for (guint i = 0; merged != NULL && i < merged->entries->len; i++) {
        const EtEntry *entry = merged->entries->pdata[i];
        if (entry->band == band) {
            return entry;
        }
    }
    return NULL;
}

/* Those of the entry's band; and for the first entry, those of a band that has none. */
static GPtrArray *open_rows_of(const EtResults *merged, const EtEntry *entry) {
    GPtrArray *rows = g_ptr_array_new();
    const GArray *all = entry != NULL ? et_merged_open_rows(merged) : NULL;
    for (guint i = 0; all != NULL && i < all->len; i++) {
        EtRejection *row = &g_array_index(all, EtRejection, i);
        const EtEntry *own = entry_on(merged, row->qso.band);
        if ((own != NULL ? own : merged->entries->pdata[0]) == entry) {
            g_ptr_array_add(rows, row);
        }
    }
    return rows;
}

static bool can_hold(const EtContest *contest, const EtResults *merged, GError **error) {
    if (!et_template_suits(contest->rules)) {
        g_autofree char *title = et_contest_title(contest);
        g_set_error(error, ET_ERROR, ET_ERROR_RULES,
                    _("%s has no Excel log, since a spreadsheet cannot score its rules: keep your "
                      "log in a logging program, and send it as Cabrillo (.cbr)"),
                    title);
        return false;
    }
    for (guint i = 0; merged != NULL && i < merged->entries->len; i++) {
        const EtEntry *entry = merged->entries->pdata[i];
        g_autoptr(GPtrArray) open_rows = open_rows_of(merged, entry);
        size_t rows = entry->qso_count + open_rows->len;
        if (rows > MOST_QSOS) {
            g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                        _("the Excel log takes up to %d QSOs on a band, and %s has %zu: write it "
                          "as Cabrillo (.cbr)"),
                        MOST_QSOS, et_band_name(entry->band), rows);
            return false;
        }
    }
    return true;
}

GBytes *et_log_workbook(const EtContest *contest, const EtResults *merged, bool is_proof,
                        GError **error) {
    if (!can_hold(contest, merged, error)) {
        return NULL;
    }
    g_autofree char *title = et_contest_title(contest);
    EtXlsx *book = et_xlsx_new(title);
    add_station(book, contest, merged != NULL ? et_merged_log(merged) : NULL);
    for (guint i = 0; i < contest->rules->bands->len; i++) {
        const EtBandRule *band = &g_array_index(contest->rules->bands, EtBandRule, i);
        const EtEntry *entry = entry_on(merged, band->band);
        if (merged == NULL || entry != NULL) {
            g_autoptr(GPtrArray) open_rows = open_rows_of(merged, entry);
            add_band(book, contest, band, entry, open_rows, is_proof);
        }
    }
    if (!is_proof) {
        et_template_lists(book, contest);
    }
    return et_xlsx_finish(book, error);
}

GBytes *et_write_template(const EtContest *contest, GError **error) {
    return et_log_workbook(contest, NULL, false, error);
}
