/* The facts of a workbook to the station details of a log. */
#include "read/grid/details/fact.h"

#include <string.h>

/* All of them joined; with no separator, the first. */
static char *text_of(const GPtrArray *facts, EtFactKind kind, const char *separator) {
    g_autoptr(GPtrArray) surest = et_facts_surest(facts, kind);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < surest->len && (i == 0 || separator != NULL); i++) {
        g_string_append_printf(text, "%s%s", i > 0 ? separator : "",
                               ((const EtFact *)surest->pdata[i])->text);
    }
    return g_string_free(text, text->len == 0);
}

/* Figures that differ are subtotals, and none of them is the claim. */
static void set_claim(EtLog *log, EtBand band, EtDetail detail, const GPtrArray *facts,
                      EtFactKind kind) {
    g_autoptr(GPtrArray) surest = et_facts_surest(facts, kind);
    if (surest->len == 1) {
        et_log_set(log, band, detail, ((const EtFact *)surest->pdata[0])->text);
    }
}

static void set_power(EtLog *log, EtBand band, const GPtrArray *facts) {
    g_autofree char *power = text_of(facts, ET_FACT_POWER, NULL);
    et_log_set(log, band, ET_DETAIL_POWER, power);
}

/* "Mode: CW" declares a category only where no "Category" names a mode. */
static void set_category(EtLog *log, EtBand band, const GPtrArray *facts) {
    g_autofree char *category = text_of(facts, ET_FACT_CATEGORY, " ");
    g_autofree char *modes = text_of(facts, ET_FACT_MODE, " ");
    const char *own =
        category != NULL ? category : et_log_get(log, ET_BAND_NONE, ET_DETAIL_CATEGORY);
    if (modes != NULL && et_declaration_parse(own).modes == 0) {
        g_autofree char *both = own != NULL ? g_strjoin(" ", own, modes, NULL) : g_strdup(modes);
        et_log_set(log, band, ET_DETAIL_CATEGORY, both);
    } else {
        et_log_set(log, band, ET_DETAIL_CATEGORY, category);
    }
}

static void set_for_band(EtFile *file, EtLog *log, EtBand band, const GPtrArray *all) {
    g_autoptr(GPtrArray) facts = g_ptr_array_new();
    for (guint i = 0; i < all->len; i++) {
        if (((const EtFact *)all->pdata[i])->band == band) {
            g_ptr_array_add(facts, all->pdata[i]);
        }
    }
    if (facts->len == 0) {
        return;
    }
    g_autofree char *antenna = et_antenna_of_facts(file, facts, band);
    g_autofree char *locator = text_of(facts, ET_FACT_LOCATOR, NULL);
    et_log_set(log, band, ET_DETAIL_ANTENNA, antenna);
    if (locator != NULL &&
        g_strcmp0(locator, et_log_get(log, ET_BAND_NONE, ET_DETAIL_LOCATOR)) != 0) {
        et_log_set(log, band, ET_DETAIL_LOCATOR, locator);
    }
    set_category(log, band, facts);
    set_power(log, band, facts);
    set_claim(log, band, ET_DETAIL_CLAIMED_POINTS, facts, ET_FACT_POINTS);
    set_claim(log, band, ET_DETAIL_CLAIMED_MULTIPLIERS, facts, ET_FACT_MULTIPLIERS);
    set_claim(log, band, ET_DETAIL_CLAIMED_SCORE, facts, ET_FACT_SCORE);
}

void et_details_of_facts(EtFile *file, EtLog *log, const GPtrArray *facts) {
    static const struct {
        EtFactKind kind;
        EtDetail detail;
        const char *separator;
    } OF_STATION[] = {
        {ET_FACT_NAME, ET_DETAIL_NAME, " "},        {ET_FACT_ADDRESS, ET_DETAIL_ADDRESS, ", "},
        {ET_FACT_EMAIL, ET_DETAIL_EMAIL, NULL},     {ET_FACT_LOCATOR, ET_DETAIL_LOCATOR, NULL},
        {ET_FACT_SECTION, ET_DETAIL_SECTION, NULL}, {ET_FACT_COMMENT, ET_DETAIL_COMMENT, " "},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(OF_STATION); i++) {
        g_autofree char *text = text_of(facts, OF_STATION[i].kind, OF_STATION[i].separator);
        et_log_set(log, ET_BAND_NONE, OF_STATION[i].detail, text);
    }
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        set_for_band(file, log, band, facts);
    }
    for (guint i = 0; i < facts->len; i++) {
        const EtFact *fact = facts->pdata[i];
        log->declares[fact->band] |= fact->kind == ET_FACT_BAND;
    }
}
