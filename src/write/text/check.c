/* What an operator sees of a log: every QSO's worth, the score, and what to fix. */
#include "base/i18n.h"
#include "base/text.h"
#include "write/text/printer.h"
#include "write/wording.h"

static const EtField QSO_FIELDS[] = {
    {N_("Time (UTC)"), ET_FIELD_WORD, 0, false}, {N_("Band"), ET_FIELD_WORD, 0, false},
    {N_("Call"), ET_FIELD_WORD, 0, false},       {N_("Mode"), ET_FIELD_WORD, 0, false},
    {N_("Points"), ET_FIELD_NUMBER, 0, false},   {N_("Mult."), ET_FIELD_NUMBER, 0, false},
    {N_("Remarks"), ET_FIELD_PROSE, 0, false},
};

static void append_remark(GString *remarks, char *remark) {
    if (remark != NULL) {
        et_text_add_item(remarks, "; ", remark);
        g_free(remark);
    }
}

static void add_qso(EtListing *listing, const EtResults *results, const EtScoredQso *qso) {
    g_autoptr(GString) remarks = g_string_new(NULL);
    append_remark(remarks, et_qso_explain(results, qso));
    append_remark(remarks, et_qso_finding(results, qso));
    append_remark(remarks, et_qso_claim(qso));
    et_listing_row(listing, remarks->len > 0 ? ET_TONE_WARNING : ET_TONE_PLAIN);

    g_autofree char *multiplier = et_qso_multiplier(results, qso);
    if (multiplier != NULL && !g_str_equal(multiplier, qso->logged->call)) {
        append_remark(remarks, g_strdup_printf(_("multiplier: %s"), multiplier));
    }
    bool other_band = qso->band != qso->entry->band && qso->band != ET_BAND_NONE;

    et_listing_text(listing, et_time_text(qso->time, ET_TIME_READABLE).text);
    et_listing_text(listing, other_band ? et_band_id(qso->band) : NULL);
    et_listing_text(listing, qso->logged->call);
    et_listing_text(listing, et_wording_mode(qso));
    et_listing_number(listing, qso->points);
    et_listing_number_if(listing, qso->multipliers > 0, qso->multipliers);
    et_listing_text(listing, remarks->str);
}

static void print_qsos(EtPrinter *printer, const EtResults *results, const EtEntry *entry) {
    g_autoptr(EtListing) listing = ET_LISTING_NEW(QSO_FIELDS);
    g_autofree char *outsiders = et_wording_outsiders(entry);
    for (size_t i = 0; i < entry->qso_count; i++) {
        if (outsiders == NULL || entry->qsos[i].status != ET_QSO_OUTSIDE_PERIOD) {
            add_qso(listing, results, &entry->qsos[i]);
        }
    }
    if (entry->qso_count > 0) {
        et_print_gap(printer);
    }
    et_print_listing(printer, listing);
    et_print(printer, ET_TONE_FAINT, "  ", outsiders);
}

/* "30 of 31 count; 5 analog for 20 points; 25 digital for 25 points". */
static char *describe_points(const EtResults *results, const EtEntry *entry) {
    const EtRules *rules = results->contest->rules;
    GString *text = g_string_new(NULL);
    g_string_printf(text, _("%zu of %zu count"), entry->valid_count, entry->qso_count);
    for (guint i = 0; i < rules->modes->len; i++) {
        const EtModeClass *class = &g_array_index(rules->modes, EtModeClass, i);
        size_t count = 0;
        long long points = 0;
        for (const EtScoredQso *qso = entry->qsos; qso < entry->qsos + entry->qso_count; qso++) {
            if (qso->status == ET_QSO_VALID && et_rules_mode_class(rules, qso->mode) == class) {
                count++;
                points += qso->points;
            }
        }
        if (count > 0) {
            append_remark(text, g_strdup_printf(ET_PLURAL(points, "%zu %s for %lld point",
                                                          "%zu %s for %lld points"),
                                                count, _(class->id), points));
        }
    }
    return g_string_free(text, false);
}

static void print_multipliers(EtPrinter *printer, const EtResults *results, const EtEntry *entry) {
    const GArray *bands = results->contest->rules->bands;
    const char *label = _("Multipliers");
    for (guint i = 0; i < bands->len; i++) {
        EtBand band = g_array_index(bands, EtBandRule, i).band;
        g_autoptr(GPtrArray) names = et_wording_multipliers(results, entry, band);
        if (names->len == 0) {
            continue;
        }
        g_ptr_array_add(names, NULL);
        g_autofree char *list = g_strjoinv(", ", (char **)names->pdata);
        g_autofree char *on_band = g_strjoin(": ", et_band_name(band), list, NULL);
        et_print_labelled(printer, ET_TONE_PLAIN, label, entry->band == band ? list : on_band);
        label = "";
    }
}

static void print_entry(EtPrinter *printer, const EtResults *results, const EtEntry *entry) {
    g_autofree char *title = et_wording_entry(entry, _("A log without a call"));
    g_autofree char *file = g_strdup_printf("%s (%s)", entry->file->name, entry->file->format);
    et_print_heading(printer, "%s", title);
    et_print_labelled(printer, ET_TONE_PLAIN, _("File"), file);
    et_print_labelled(printer, ET_TONE_PLAIN, _("Name"), entry->name);
    et_print_labelled(printer, ET_TONE_PLAIN, _("Locator"), entry->locator);
    et_print_labelled(printer, ET_TONE_PLAIN, _("Power"), entry->power);
    et_print_labelled(printer, ET_TONE_PLAIN, _("Antenna"), entry->antenna);
    et_print_labelled(printer, ET_TONE_PLAIN, _("Section"),
                      entry->section != NULL ? entry->section->code : NULL);
    print_qsos(printer, results, entry);

    g_autofree char *points = describe_points(results, entry);
    g_autofree char *category = et_wording_entered(entry);
    g_autofree char *sum = et_entry_sum(entry);
    g_autofree char *claim = et_wording_claim(entry);
    et_print_gap(printer);
    et_print_labelled(printer, ET_TONE_PLAIN, _("QSOs"), points);
    print_multipliers(printer, results, entry);
    et_print_labelled(printer, ET_TONE_PLAIN, _("Category"), category);
    et_print_labelled(printer, ET_TONE_STRONG, _("Score"), sum);
    et_print_labelled(printer,
                      entry->claimed_score == entry->base_score ? ET_TONE_PLAIN : ET_TONE_WARNING,
                      _("Claimed"), claim);
    g_autofree char *unranked = et_wording_unranked(entry);
    et_print_labelled(printer, ET_TONE_WARNING, _("Not ranked"), unranked);
}

static bool has_valid_qso(const EtResults *results) {
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        if (entry->valid_count > 0) {
            return true;
        }
    }
    return false;
}

static EtTime deadline(const EtResults *results) {
    const EtEntry *entry = results->entries->len > 0 ? results->entries->pdata[0] : NULL;
    bool listener = entry != NULL && entry->entered != NULL &&
                    entry->entered->operators == ET_OPERATORS_LISTENER;
    return listener ? results->contest->listener_deadline : results->contest->deadline;
}

static void print_verdict(EtPrinter *printer, const EtResults *results) {
    g_autoptr(GPtrArray) things = et_wording_messages(results, ET_QUESTION);
    g_ptr_array_extend_and_steal(things, et_wording_messages(results, ET_WARNING));
    bool scores = has_valid_qso(results);
    if (!scores && things->len == 0) {
        g_ptr_array_add(things, g_strdup(_("No QSO counts in this session: check the dates, the "
                                           "band and the modes.")));
    }
    size_t count = things->len;
    if (count == 0) {
        et_print(printer, ET_TONE_GOOD, "", _("Verdict: ready to send."));
    } else if (results->provisional || !scores) {
        et_printf(printer, ET_TONE_WARNING, "",
                  ET_PLURAL(count, "Verdict: not ready. There is %zu thing to fix:",
                            "Verdict: not ready. There are %zu things to fix:"),
                  count);
    } else {
        et_printf(printer, ET_TONE_WARNING, "",
                  ET_PLURAL(count,
                            "Verdict: it can be scored, but there is %zu thing to fix first:",
                            "Verdict: it can be scored, but there are %zu things to fix first:"),
                  count);
    }
    for (size_t i = 0; i < count; i++) {
        et_print_numbered(printer, i + 1, count, things->pdata[i]);
    }
}

static bool has_readable_file(const EtResults *results) {
    for (guint i = 0; i < results->files->len; i++) {
        if (((const EtFile *)results->files->pdata[i])->format != NULL) {
            return true;
        }
    }
    return false;
}

void et_write_check(FILE *out, const EtResults *results, const EtTextStyle *style) {
    g_auto(EtPrinter) printer = et_printer_to(out, style);
    /* With no QSO to go by, the session is a mere guess. */
    if (has_readable_file(results)) {
        et_print_contest(&printer, results->contest);
        for (guint i = 0; i < results->entries->len; i++) {
            print_entry(&printer, results, results->entries->pdata[i]);
        }
        et_print_gap(&printer);
        et_print_deadline(&printer, deadline(results));
    }
    print_verdict(&printer, results);
}
