/* The facts of a workbook to the station details of a log. */
#include "base/i18n.h"
#include "base/text.h"
#include "emetrophy/antenna.h"
#include "read/grid/details/fact.h"
#include "read/typed.h"

/* All of them joined; with no separator, the first. */
static char *text_of(const GPtrArray *facts, EtFactKind kind, const char *separator) {
    g_autoptr(GPtrArray) surest = et_facts_surest(facts, kind);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < surest->len && (i == 0 || separator != NULL); i++) {
        et_text_add_item(text, separator, ((const EtFact *)surest->pdata[i])->text);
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

/* "Mode: CW" declares a category only where no "Category" names a mode. */
static void set_category(EtLog *log, EtBand band, const GPtrArray *facts) {
    g_autofree char *category = text_of(facts, ET_FACT_CATEGORY, " ");
    g_autofree char *modes = text_of(facts, ET_FACT_MODE, " ");
    const char *own =
        category != NULL ? category : et_log_get(log, ET_BAND_NONE, ET_DETAIL_CATEGORY);
    g_autofree char *both = modes != NULL && et_declaration_parse(own).modes == 0
                                ? g_strjoin(" ", own != NULL ? own : "", modes, NULL)
                                : NULL;
    et_log_set(log, band, ET_DETAIL_CATEGORY, both != NULL ? both : category);
}

static void set_for_band(EtFile *file, EtLog *log, EtBand band, const GPtrArray *all) {
    g_autoptr(GPtrArray) facts = g_ptr_array_new();
    for (guint i = 0; i < all->len; i++) {
        if (((const EtFact *)all->pdata[i])->band == band) {
            g_ptr_array_add(facts, all->pdata[i]);
        }
    }
    g_autofree char *antenna = et_antenna_of_facts(file, facts, band);
    const EtFact *first = et_facts_first(facts, ET_FACT_ANTENNA);
    if (first != NULL && first->rank == ET_RANK_UNLABELLED) {
        et_file_say(
            file, ET_WARNING, first->place,
            _("\"%s\" was taken as the antenna; write \"Antenna\" before it if that is right"),
            et_excerpt(first->text).text);
    }
    g_autofree char *locator = text_of(facts, ET_FACT_LOCATOR, NULL);
    et_log_set(log, band, ET_DETAIL_ANTENNA, antenna);
    if (locator != NULL &&
        g_strcmp0(locator, et_log_get(log, ET_BAND_NONE, ET_DETAIL_LOCATOR)) != 0) {
        et_log_set(log, band, ET_DETAIL_LOCATOR, locator);
    }
    set_category(log, band, facts);
    g_autofree char *power = text_of(facts, ET_FACT_POWER, NULL);
    et_log_set(log, band, ET_DETAIL_POWER, power);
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
    EtBands bands = 0;
    for (guint i = 0; i < facts->len; i++) {
        const EtFact *fact = facts->pdata[i];
        log->declares[fact->band] |= fact->kind == ET_FACT_BAND;
        bands |= ET_BAND_BIT(fact->band);
    }
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        if ((bands & ET_BAND_BIT(band)) != 0) {
            set_for_band(file, log, band, facts);
        }
    }
}

/* "All QSOs in JT65", "Mode: CW" or a digital category, wherever it stands; unless two disagree. */
static EtMode mode_of_all(const GPtrArray *facts, EtBand band, bool has_marks) {
    EtModeSet modes = 0;
    for (guint i = 0; i < facts->len; i++) {
        const EtFact *fact = facts->pdata[i];
        bool may_tell = fact->kind == ET_FACT_MODE_REMARK || fact->kind == ET_FACT_MODE ||
                        fact->kind == ET_FACT_CATEGORY;
        if (!may_tell || (fact->band != ET_BAND_NONE && fact->band != band)) {
            continue;
        }
        EtLabel label = et_label_read(fact->text);
        EtMode mode = et_mode_of_all_qsos(fact->text);
        mode = mode == ET_MODE_UNKNOWN && et_label_is_plain(label) ? et_label_mode(label) : mode;
        /* What is "marked" may be so in a colour, which is not read. */
        mode = (label.hints & ET_H(NOTED)) != 0 && !has_marks ? ET_MODE_UNKNOWN : mode;
        modes |= fact->kind != ET_FACT_CATEGORY || mode == ET_MODE_DIGITAL ? ET_MODE_BIT(mode) : 0;
    }
    return modes == ET_MODE_BIT(ET_MODE_ANALOG)    ? ET_MODE_ANALOG
           : modes == ET_MODE_BIT(ET_MODE_DIGITAL) ? ET_MODE_DIGITAL
                                                   : ET_MODE_UNKNOWN;
}

/* Yagis that name no band, in a log of 144 MHz and the microwaves, are not those of the microwaves.
 */
static void keep_yagis_off_microwaves(EtLog *log, EtBands bands) {
    const EtBands lower = ET_BAND_BIT(ET_BAND_902) - 1;
    g_autofree char *text = g_strdup(et_log_get(log, ET_BAND_NONE, ET_DETAIL_ANTENNA));
    if (text == NULL || (bands & ~lower) == 0 || (bands & lower) == 0 ||
        (et_bands_listed(text, false) & ~lower) != 0 ||
        et_antenna_parse(text, ET_BAND_1_2G).kind != ET_ANTENNA_YAGI) {
        return;
    }
    et_log_set(log, ET_BAND_NONE, ET_DETAIL_ANTENNA, NULL);
    for (EtBand band = ET_BAND_NONE + 1; band < ET_BAND_902; band++) {
        if ((bands & ET_BAND_BIT(band)) != 0 && et_log_get(log, band, ET_DETAIL_ANTENNA) == NULL) {
            et_log_set(log, band, ET_DETAIL_ANTENNA, text);
        }
    }
}

/* Where one band's QSOs, which are otherwise in order, start afresh in a mode that came before. */
static const EtQso *second_start(const EtLog *log) {
    enum { LONGEST_STEP_BACK = 6 * ET_HOUR };
    const EtQso *qsos = (const EtQso *)(gpointer)log->qsos->data;
    const EtQso *found = NULL;
    bool has_class[2] = {false, false};
    for (guint i = 1; i + 1 < log->qsos->len; i++) {
        has_class[et_mode_is_analog(qsos[i - 1].mode)] = true;
        if ((qsos[i].band != qsos[i - 1].band && qsos[i].band != ET_BAND_NONE) ||
            (int64_t)qsos[i - 1].time - qsos[i].time <= LONGEST_STEP_BACK) {
            continue;
        }
        if (found != NULL || qsos[i + 1].time < qsos[i].time ||
            qsos[i + 1].time > qsos[i - 1].time || !has_class[et_mode_is_analog(qsos[i].mode)]) {
            return NULL;
        }
        found = &qsos[i];
    }
    return found;
}

/* A band with an antenna and no QSOs may have them under a heading that was not understood. */
static void ask_about_unused_antenna(EtFile *file, const EtLog *log, const GPtrArray *facts,
                                     EtBands used) {
    for (guint i = 0; i < facts->len; i++) {
        const EtFact *fact = facts->pdata[i];
        if (fact->kind != ET_FACT_ANTENNA || fact->band == ET_BAND_NONE ||
            (used & ET_BAND_BIT(fact->band)) != 0) {
            continue;
        }
        const EtQso *start = second_start(log);
        if (start != NULL && used != ET_BAND_BIT(ET_BAND_NONE)) {
            et_file_say(
                file, ET_QUESTION, fact->place,
                _("%s has an antenna but no QSO, and the times start afresh at %s; if the "
                  "QSOs from there on are on that band, write Band: and the band above them"),
                et_band_name(fact->band), start->call);
        }
        return;
    }
}

void et_details_meet_qsos(EtFile *file, EtLog *log, const GPtrArray *facts) {
    EtBands bands = 0;
    EtBands known = 0;
    EtMode modes[ET_BAND_COUNT] = {0};
    bool has_marks = false;
    for (guint i = 0; i < log->qsos->len; i++) {
        has_marks |= g_array_index(log->qsos, EtQso, i).mode != ET_MODE_UNKNOWN;
    }
    for (guint i = 0; i < log->qsos->len; i++) {
        EtQso *qso = &g_array_index(log->qsos, EtQso, i);
        bands |= ET_BAND_BIT(qso->band);
        if (qso->mode == ET_MODE_UNKNOWN && (known & ET_BAND_BIT(qso->band)) == 0) {
            known |= ET_BAND_BIT(qso->band);
            modes[qso->band] = mode_of_all(facts, qso->band, has_marks);
        }
        qso->mode = qso->mode != ET_MODE_UNKNOWN ? qso->mode : modes[qso->band];
    }
    ask_about_unused_antenna(file, log, facts, bands);
    keep_yagis_off_microwaves(log, bands & ~ET_BAND_BIT(ET_BAND_NONE));
}
