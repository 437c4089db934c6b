/* The top of a band's sheet: what the operator says on the left, the results on the right. */
#include "base/i18n.h"
#include "write/log/formulas.h"
#include "write/log/template_parts.h"

static const char *const LABELS[ET_FIELD_ADVICE] = {
    [ET_FIELD_BAND] = N_("Band"),
    [ET_FIELD_CATEGORY] = N_("Category"),
    [ET_FIELD_POWER] = N_("Power (W)"),
    [ET_FIELD_KIND] = N_("Antenna type"),
    [ET_FIELD_YAGIS] = N_("Number of yagis"),
    [ET_FIELD_LENGTH] = N_("Boom length or diameter"),
    [ET_FIELD_UNIT] = N_("Unit"),
    [ET_FIELD_ANTENNA] = N_("Antenna description"),
    [ET_FIELD_RANKED_IN] = N_("Ranked in"),
    [ET_FIELD_VALID] = N_("Valid QSOs"),
    [ET_FIELD_POINTS] = N_("Total points"),
    [ET_FIELD_MULTIPLIERS] = N_("Total multipliers"),
    [ET_FIELD_SCORE] = N_("Claimed score"),
};

static const char *const UNITS[] = {[ET_UNIT_NONE] = NULL,
                                    [ET_UNIT_WAVELENGTHS] = "wl",
                                    [ET_UNIT_METRES] = "m",
                                    [ET_UNIT_FEET] = "ft",
                                    NULL};

static const EtStyle TYPED = ET_STYLE_GOLD | ET_STYLE_BOXED | ET_STYLE_LEFT | ET_STYLE_UNLOCKED;

static void add_label(const EtBandSheet *page, EtTemplateField field) {
    EtSpot spot = et_field_spot(field);
    bool is_result = field >= ET_FIELD_RANKED_IN;
    et_xlsx_span(page->book, page->sheet, spot.row, is_result ? ET_COLUMN_POINTS : 0,
                 (lxw_col_t)(spot.column - 1), _(LABELS[field]),
                 is_result ? ET_STYLE_PALE | ET_STYLE_RULED |
                                 (field == ET_FIELD_SCORE ? ET_STYLE_HEADING : 0)
                           : ET_STYLE_PLAIN);
    worksheet_set_row(page->sheet, spot.row, 19, NULL);
}

static void add_typed(const EtBandSheet *page, EtTemplateField field, const char *text,
                      const lxw_data_validation *rule, const char *hint) {
    EtSpot spot = et_field_spot(field);
    et_xlsx_span(page->book, page->sheet, spot.row, spot.column, ET_COLUMN_RECEIVED, text, TYPED);
    et_template_hint(page->sheet, spot, spot.row, rule, hint);
}

/* 0 leaves it blank. */
static void add_typed_number(const EtBandSheet *page, EtTemplateField field, double number,
                             uint8_t validation, const char *hint) {
    lxw_data_validation rule = {.validate = validation,
                                .criteria = LXW_VALIDATION_CRITERIA_GREATER_THAN};
    add_typed(page, field, NULL, &rule, hint);
    if (number > 0) {
        EtSpot spot = et_field_spot(field);
        worksheet_write_number(page->sheet, spot.row, spot.column, number,
                               et_xlsx_format(page->book, TYPED));
    }
}

static void add_choice(const EtBandSheet *page, EtTemplateField field, const char *text,
                       const char *const *choices, const char *hint) {
    lxw_data_validation rule = {.validate = LXW_VALIDATION_TYPE_LIST,
                                .value_list = (char **)choices};
    add_typed(page, field, text, &rule, hint);
}

static const char *detail(const EtBandSheet *page, EtDetail which) {
    return page->entry != NULL ? et_log_get(page->entry->log, page->band->band, which) : NULL;
}

/* What the log declares, in the words of the list; its own words if they declare nothing. */
static char *declared_category(const EtBandSheet *page) {
    const char *text = detail(page, ET_DETAIL_CATEGORY);
    EtDeclaration declared = et_declaration_in(page->contest->rules, text);
    if ((declared.modes == 0 && declared.class_letter == '\0') || page->entry->entered == NULL) {
        return g_strdup(text);
    }
    GString *words = g_string_new(page->entry->entered->division->name);
    if (declared.class_letter != '\0') {
        g_string_append_printf(words, " %c", declared.class_letter);
    }
    if (declared.checklog) {
        g_string_prepend(g_string_prepend(words, ", "), _("Check log"));
    }
    return g_string_free(words, FALSE);
}

static void add_category(const EtBandSheet *page) {
    g_autoptr(GPtrArray) divisions = et_band_divisions(page);
    g_autoptr(GPtrArray) choices = g_ptr_array_new_with_free_func(g_free);
    for (guint d = 0; d < divisions->len; d++) {
        const EtDivision *division = divisions->pdata[d];
        g_ptr_array_insert(choices, (int)d, g_strdup(division->name));
        g_autoptr(GPtrArray) classes = et_band_classes(page, division);
        for (guint i = 0; i < classes->len; i++) {
            char letter = ((const EtCategory *)classes->pdata[i])->class_letter;
            if (letter != '\0') {
                g_ptr_array_add(choices, g_strdup_printf("%s %c", division->name, letter));
            }
        }
    }
    g_ptr_array_add(choices, g_strdup(_("Check log")));
    g_ptr_array_add(choices, NULL);
    g_autofree char *declared = declared_category(page);
    add_choice(page, ET_FIELD_CATEGORY, declared, (const char *const *)choices->pdata,
               _("Choose from the list. You need no class letter: your antenna's size decides."));
}

static void add_antenna(const EtBandSheet *page) {
    const char *text = detail(page, ET_DETAIL_ANTENNA);
    EtAntenna antenna = et_antenna_parse(text, page->band->band);
    bool sized = antenna.unit != ET_UNIT_NONE;
    const char *const kinds[] = {et_kind_word(ET_ANTENNA_YAGI), et_kind_word(ET_ANTENNA_DISH),
                                 NULL};
    add_choice(page, ET_FIELD_KIND, et_kind_word(antenna.kind), kinds, _("Choose from the list."));
    add_typed_number(page, ET_FIELD_YAGIS,
                     sized && antenna.kind == ET_ANTENNA_YAGI ? antenna.count : 0,
                     LXW_VALIDATION_TYPE_INTEGER,
                     _("A whole number. A crossed yagi counts as one. Leave it empty for a dish."));
    add_typed_number(page, ET_FIELD_LENGTH, sized ? antenna.length : 0, LXW_VALIDATION_TYPE_DECIMAL,
                     _("A number alone: one yagi from reflector to last director, or the dish from "
                       "rim to rim. Of H and V yagis, give the longer."));
    add_choice(page, ET_FIELD_UNIT, UNITS[antenna.unit], UNITS + 1,
               _("Wavelengths (wl), metres (m) or feet (ft)."));
    add_typed(page, ET_FIELD_ANTENNA, text, NULL, _("Make and model, if you like."));
}

static void add_band(const EtBandSheet *page) {
    const char *name = et_band_name(page->band->band);
    EtSpot spot = et_field_spot(ET_FIELD_BAND);
    et_xlsx_span(page->book, page->sheet, spot.row, spot.column, ET_COLUMN_RECEIVED, name,
                 ET_STYLE_HEADING);
    if (page->entry == NULL) {
        /* The format shows the band even while the cell is empty. */
        lxw_format *format = et_xlsx_format_new(page->book, ET_STYLE_HEADING);
        g_autofree char *shown = g_strdup_printf(";;;\"%s\"", name);
        format_set_num_format(format, shown);
        g_autofree char *formula = et_field_formula(page, ET_FIELD_BAND);
        et_formula_write(page->sheet, spot, formula, format);
    }
}

static void add_result(const EtBandSheet *page, EtTemplateField field) {
    EtSpot spot = et_field_spot(field);
    g_autofree char *formula = et_field_formula(page, field);
    lxw_format *format = et_xlsx_format(
        page->book, ET_STYLE_PALE | ET_STYLE_RULED | ET_STYLE_LEFT |
                        (field == ET_FIELD_SCORE ? ET_STYLE_HEADING : ET_STYLE_BOLD));
    const EtEntry *entry = page->entry;
    if (field == ET_FIELD_ADVICE) {
        format = et_xlsx_format(page->book, ET_STYLE_ALERT | ET_STYLE_WRAP);
        worksheet_merge_range(page->sheet, spot.row, spot.column, spot.row + 1, ET_COLUMN_REMARK,
                              "", format);
    }
    if (entry == NULL || entry->entered == NULL || field >= ET_FIELD_ADVICE) {
        et_formula_write(page->sheet, spot, formula, field > ET_FIELD_ADVICE ? NULL : format);
    } else if (field == ET_FIELD_RANKED_IN) {
        worksheet_write_formula_str(page->sheet, spot.row, spot.column, formula, format,
                                    entry->entered->id);
    } else {
        const int64_t values[] = {(int64_t)entry->valid_count, entry->points, entry->multipliers,
                                  entry->base_score};
        worksheet_write_formula_num(page->sheet, spot.row, spot.column, formula, format,
                                    (double)values[field - ET_FIELD_VALID]);
    }
}

/* Beside the title, which stays in view while the QSOs scroll. */
static void add_running_score(const EtBandSheet *page) {
    lxw_format *format = et_xlsx_format_new(page->book, ET_STYLE_TITLE | ET_STYLE_RIGHT);
    g_autofree char *shown = g_strdup_printf("\"%s \"0", _("Score"));
    format_set_num_format(format, shown);
    g_autofree char *formula = et_formula(page, "[score]", 0);
    if (page->entry == NULL) {
        et_formula_write(page->sheet, (EtSpot){0, ET_COLUMN_REMARK}, formula, format);
    } else {
        worksheet_write_formula_num(page->sheet, 0, ET_COLUMN_REMARK, formula, format,
                                    (double)page->entry->base_score);
    }
    worksheet_freeze_panes(page->sheet, 1, 0);
}

void et_template_fields(const EtBandSheet *page) {
    for (EtTemplateField field = 0; field < ET_FIELD_ADVICE; field++) {
        add_label(page, field);
    }
    add_running_score(page);
    add_band(page);
    add_category(page);
    add_typed(page, ET_FIELD_POWER, detail(page, ET_DETAIL_POWER), NULL,
              _("Your output, in watts."));
    add_antenna(page);
    for (EtTemplateField field = ET_FIELD_RANKED_IN; field < ET_FIELD_COUNT; field++) {
        add_result(page, field);
    }
}
