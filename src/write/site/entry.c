/* One entry: how its score came about, and its QSOs. */
#include "base/i18n.h"
#include "privacy/addresses.h"
#include "write/html.h"
#include "write/wording.h"

/* For what a QSO's cells held, which may be anything. Takes `text`, which may be NULL. */
static char *fit_for(EtAudience audience, char *text) {
    if (audience == ET_FOR_ENTRANT) {
        return text;
    }
    g_autofree char *whole = text;
    return et_public_text(whole, NULL);
}

static void append_multipliers(GString *html, const EtResults *results, const EtEntry *entry) {
    const GArray *bands = results->contest->rules->bands;
    et_html_element(html, "h3", NULL, entry->multipliers > 0 ? _("Multipliers") : NULL);
    for (guint i = 0; i < bands->len; i++) {
        EtBand band = g_array_index(bands, EtBandRule, i).band;
        g_autoptr(GPtrArray) names = et_wording_multipliers(results, entry, band);
        if (names->len > 0 && entry->band == ET_BAND_NONE) {
            et_html_element(html, "h4", NULL, et_band_name(band));
        }
        et_html_list(html, "chips", names);
    }
}

void et_html_entry(GString *html, const EtResults *results, const EtEntry *entry,
                   EtAudience audience) {
    g_string_append(html, "<div class=\"card\">\n<dl class=\"facts figures\">\n");
    et_html_figure(html, _("Valid QSOs"), (int64_t)entry->valid_count);
    et_html_figure(html, _("Points"), entry->points);
    et_html_figure(html, _("Multipliers"), entry->multipliers);
    bool is_placed = entry->rank > 0;
    et_html_figure(html, _("Score"), is_placed ? entry->score : entry->base_score);
    if (audience == ET_FOR_ENTRANT && entry->claimed_score != ET_NO_CLAIM) {
        et_html_figure(html, _("Claimed"), entry->claimed_score);
    }
    g_string_append(html, "</dl>\n<ul class=\"notes\">\n");
    g_autofree char *sum = et_entry_sum(entry);
    et_html_element(html, "li", NULL, sum);
    g_autofree char *entered = et_wording_entered(entry);
    if (entered != NULL) {
        et_html_sentence(html, "li", NULL, "%s: %s", _("Category entered"), entered);
    }
    for (guint i = 0; entry->moves != NULL && i < entry->moves->len; i++) {
        et_html_element(html, "li", NULL, entry->moves->pdata[i]);
    }
    g_autofree char *unranked = et_wording_unranked(entry);
    et_html_element(html, "li", NULL, unranked);
    g_string_append(html, "</ul>\n<dl class=\"facts\">\n");
    et_html_fact(html, _("Country"), entry->country);
    et_html_fact(html, _("Section"), entry->section != NULL ? entry->section->code : NULL);
    et_html_fact(html, _("Locator"), entry->locator);
    et_html_fact(html, _("Antenna"), entry->antenna);
    et_html_fact(html, _("Power"), entry->power);
    et_html_fact(html, _("Log"),
                 entry->file->typed_from != NULL ? _("typed in by the manager") : NULL);
    g_string_append(html, "</dl>\n</div>\n");
    append_multipliers(html, results, entry);
}

static void append_remarks(GString *html, const EtResults *results, const EtScoredQso *qso,
                           EtAudience audience) {
    g_autofree char *why = fit_for(audience, et_qso_explain(results, qso));
    et_html_element(html, "div", NULL, why);
    if (audience == ET_FOR_ENTRANT) {
        g_autofree char *claim = et_qso_claim(qso);
        g_autofree char *finding = et_qso_finding(results, qso);
        et_html_element(html, "div", NULL, claim);
        et_html_element(html, "div", NULL, finding);
    }
}

static void append_cell(GString *html, const char *classes, const char *text) {
    et_html_element(html, "td", classes, text != NULL ? text : "");
}

static void append_qso(GString *html, const EtResults *results, const EtScoredQso *qso,
                       EtAudience audience) {
    const EtRules *rules = results->contest->rules;
    const EtQso *logged = qso->logged;
    g_string_append(html, qso->status == ET_QSO_VALID ? "<tr>" : "<tr class=\"void\">");
    append_cell(html, NULL, et_time_text(qso->time, ET_TIME_CLOCK).text);
    if (!rules->entry_per_band) {
        append_cell(html, "band", qso->band != ET_BAND_NONE ? et_band_name(qso->band) : NULL);
    }
    append_cell(html, "call", logged->call);
    g_autofree char *mode = fit_for(audience, g_strdup(et_wording_mode(qso)));
    append_cell(html, NULL, mode);
    if (rules->exchange.name != NULL) {
        g_autofree char *exchange = fit_for(audience, g_strdup(logged->received_exchange));
        append_cell(html, "wide", exchange);
    }
    g_string_append_printf(html, "<td class=\"number\">%d</td><td class=\"number\">", qso->points);
    if (qso->multipliers > 0) {
        g_string_append_printf(html, "<b>+%d</b>", qso->multipliers);
    }
    g_string_append(html, "</td><td class=\"remark\">");
    append_remarks(html, results, qso, audience);
    g_string_append(html, "</td></tr>\n");
}

/* Returns the number of columns. */
static int append_qso_head(GString *html, const EtRules *rules) {
    g_string_append(html, "<thead><tr><th>UTC</th>");
    et_html_element(html, "th", NULL, rules->entry_per_band ? NULL : _("Band"));
    et_html_element(html, "th", "worked", _("Call"));
    et_html_element(html, "th", NULL, _("Mode"));
    et_html_element(html, "th", "wide", rules->exchange.name != NULL ? _("Exchange") : NULL);
    et_html_element(html, "th", "number", _("Points"));
    et_html_element(html, "th", "number", _("Mult."));
    et_html_element(html, "th", "remark", _("Notes"));
    g_string_append(html, "</tr></thead>\n");
    return 6 + !rules->entry_per_band + (rules->exchange.name != NULL);
}

void et_html_qsos(GString *html, const EtResults *results, const EtEntry *entry,
                  EtAudience audience) {
    if (entry->qso_count == 0) {
        return;
    }
    g_string_append(html, "<div class=\"scroll\"><table class=\"qsos\">\n");
    int columns = append_qso_head(html, results->contest->rules);
    int left_out = 0;
    EtTimeText day = {""};
    for (size_t i = 0; i < entry->qso_count; i++) {
        const EtScoredQso *qso = &entry->qsos[i];
        /* An export may hold years of QSOs that are nobody's business. */
        if (entry->log->is_logbook && !et_period_holds(results->contest->period, qso->time)) {
            left_out++;
            continue;
        }
        if (!g_str_equal(day.text, et_time_text(qso->time, ET_TIME_DATE).text)) {
            day = et_time_text(qso->time, ET_TIME_DATE);
            g_string_append_printf(html, "<tr class=\"day\"><th colspan=\"%d\">%s</th></tr>\n",
                                   columns, day.text);
        }
        append_qso(html, results, qso, audience);
    }
    g_string_append(html, "</table></div>\n");
    if (left_out > 0) {
        et_html_sentence(html, "p", "muted",
                         _("QSOs of the logbook outside the session, not listed: %d."), left_out);
    }
}
