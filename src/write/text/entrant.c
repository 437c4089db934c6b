/* The report that the manager sends to each station. It has no columns, since an e-mail may be
 * read in any font. */
#include "base/i18n.h"
#include "base/text.h"
#include "write/ranking.h"
#include "write/reports.h"
#include "write/text/printer.h"
#include "write/wording.h"

#include <string.h>

#define DETAIL_LEAD "      "

static void print_underlined(EtPrinter *printer, const char *title, char mark) {
    g_autofree char *line = g_strnfill((gsize)et_text_width(title), mark);
    et_print(printer, ET_TONE_PLAIN, "", title);
    et_print(printer, ET_TONE_PLAIN, "", line);
}

static void print_fact(EtPrinter *printer, const char *label, const char *value) {
    if (value != NULL) {
        et_printf(printer, ET_TONE_PLAIN, "", "%s: %s", label, value);
    }
}

static void print_section(EtPrinter *printer, const char *title, const GPtrArray *sentences) {
    g_autofree char *heading = g_strconcat(title, ":", NULL);
    et_print_section(printer, heading, sentences);
}

static void print_placing(EtPrinter *printer, const EtTableRow *placing) {
    const EtRow *row = placing->row;
    print_fact(printer, _("Sum"), row->sum);
    et_printf(printer, ET_TONE_PLAIN, "", _("Final score: %lld"), (long long)row->score);
    et_printf(printer, ET_TONE_PLAIN, "", _("Place: %d of %u in %s"), row->rank,
              placing->table->rows->len, placing->table->title);
    if (row->prize) {
        print_fact(printer, _("Prize"), _("yes. Congratulations!"));
    }
    print_fact(printer, row->prize ? _("Reason") : _("Prize"), row->prize_note);
    g_autoptr(GPtrArray) readings = et_ranking_readings(placing->table);
    et_print_list(printer, ET_TONE_PLAIN, readings);
}

/* The other station's file name is its own business. */
static void print_partner(EtPrinter *printer, const EtScoredQso *partner, const char *lead) {
    g_autofree char *line = et_wording_logged(partner);
    et_printf(printer, ET_TONE_PLAIN, lead, _("%s logged: %s"), partner->entry->call, line);
}

static void print_qso(EtPrinter *printer, const EtResults *results, const EtScoredQso *qso) {
    g_autofree char *line = et_qso_line(qso);
    et_print(printer, ET_TONE_PLAIN, "  - ", line);
    if (qso->partner != NULL && et_qso_in_doubt(qso)) {
        print_partner(printer, qso->partner, DETAIL_LEAD);
    }
    g_autofree char *explanation = et_qso_explain(results, qso);
    g_autofree char *finding = et_qso_finding(results, qso);
    g_autofree char *claim = et_qso_claim(qso);
    bool is_told = explanation != NULL && finding != NULL && strstr(explanation, finding) != NULL;
    et_print(printer, ET_TONE_PLAIN, DETAIL_LEAD, explanation);
    et_print(printer, ET_TONE_PLAIN, DETAIL_LEAD, is_told ? NULL : finding);
    et_print(printer, ET_TONE_PLAIN, DETAIL_LEAD, claim);
}

typedef enum { LOST, IN_DOUBT, REMARKED, UNIQUE, PLAIN } QsoGroup;

static QsoGroup group_of(const EtScoredQso *qso) {
    if (qso->status != ET_QSO_VALID) {
        return LOST;
    }
    bool only_unique = qso->verdict == ET_VERDICT_UNIQUE && qso->moon != ET_MOON_DOWN;
    if (et_qso_in_doubt(qso) && !only_unique) {
        return IN_DOUBT;
    }
    g_autofree char *claim = et_qso_claim(qso);
    if (claim != NULL || qso->cause != ET_CAUSE_NONE) {
        return REMARKED;
    }
    return only_unique ? UNIQUE : PLAIN;
}

static void print_qsos(EtPrinter *printer, const EtResults *results, const EtEntry *entry) {
    static const char *const TITLES[] = {
        [LOST] = N_("QSOs that do not count"),
        [IN_DOUBT] = N_("QSOs in doubt, which still count"),
        [REMARKED] = N_("QSOs that count, with a remark"),
    };
    g_autofree char *outsiders = et_wording_outsiders(entry);
    bool clean = outsiders == NULL;
    for (QsoGroup group = LOST; group < UNIQUE; group++) {
        bool titled = false;
        for (const EtScoredQso *qso = entry->qsos; qso < entry->qsos + entry->qso_count; qso++) {
            if (group_of(qso) != group ||
                (outsiders != NULL && qso->status == ET_QSO_OUTSIDE_PERIOD)) {
                continue;
            }
            if (!titled) {
                et_print_heading(printer, "%s:", _(TITLES[group]));
            }
            titled = true;
            clean = false;
            print_qso(printer, results, qso);
        }
    }
    if (outsiders != NULL) {
        et_print_heading(printer, "%s", outsiders);
    } else if (clean && entry->qso_count > 0) {
        et_print_heading(printer, "%s", _("No QSO lost points."));
    }
    /* A unique call is seldom a mistake, and there may be dozens: they share a line. */
    g_autoptr(GString) uniques = g_string_new(NULL);
    for (const EtScoredQso *qso = entry->qsos; qso < entry->qsos + entry->qso_count; qso++) {
        if (group_of(qso) == UNIQUE) {
            et_text_add_item(uniques, ", ", qso->logged->call);
        }
    }
    if (uniques->len > 0) {
        et_print_heading(printer, _("These calls count, though no other log has them: %s"),
                         uniques->str);
    }
}

static void print_entry(EtPrinter *printer, const EtResults *results, const EtStation *station,
                        const EtEntry *entry) {
    g_autofree char *title = et_wording_entry(entry, _("A log without a call"));
    g_autofree char *entered = et_wording_entered(entry);
    g_autofree char *claim = et_wording_claim(entry);
    g_autofree char *sum = et_entry_sum(entry);
    et_print_gap(printer);
    print_underlined(printer, title, '-');
    print_fact(printer, _("File"), entry->file->name);
    print_fact(printer, _("Antenna"), entry->antenna);
    print_fact(printer, _("Category entered"), entered);
    et_printf(printer, ET_TONE_PLAIN, "", _("QSOs that count: %zu of %zu"), entry->valid_count,
              entry->qso_count);
    print_fact(printer, _("Claimed score"), claim);
    print_fact(printer, _("Checked score"), sum);
    et_print_list(printer, ET_TONE_PLAIN, entry->moves);
    g_autofree char *unranked = et_wording_unranked(entry);
    print_fact(printer, _("Not ranked"), unranked);
    for (guint i = 0; i < station->placings->len; i++) {
        const EtTableRow *placing = &g_array_index(station->placings, EtTableRow, i);
        if (placing->table->kind == ET_TABLE_CATEGORY && placing->row->entry == entry) {
            print_placing(printer, placing);
        }
    }
    print_qsos(printer, results, entry);

    if (entry->miscopies->len > 0) {
        et_print_heading(printer, "%s:", _("How others miscopied you, at no cost to you"));
    }
    for (guint i = 0; i < entry->miscopies->len; i++) {
        print_partner(printer, entry->miscopies->pdata[i], "  - ");
        g_autofree char *finding = et_qso_finding(results, entry->miscopies->pdata[i]);
        et_print(printer, ET_TONE_PLAIN, DETAIL_LEAD, finding);
    }
    g_autoptr(GPtrArray) rulings = et_wording_rulings(entry->rulings);
    print_section(printer, _("The manager's rulings"), rulings);
}

static void print_messages(EtPrinter *printer, const EtStation *station) {
    g_autoptr(GPtrArray) questions = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < station->messages->len; i++) {
        const EtMessage *message = station->messages->pdata[i];
        g_ptr_array_add(message->severity == ET_QUESTION ? questions : remarks,
                        et_wording_message(message));
    }
    print_section(printer, _("Open questions"), questions);
    print_section(printer, _("Remarks on your files"), remarks);
}

GBytes *et_entrant_report(const EtResults *results, const EtStation *station) {
    g_auto(EtPrinter) printer = et_printer_to(NULL, NULL);
    g_autofree char *title = g_strdup_printf(_("Log check report for %s"), station->call);
    print_underlined(&printer, title, '=');
    et_print_contest(&printer, results->contest);
    if (results->provisional) {
        et_print(&printer, ET_TONE_PLAIN, "", et_wording_provisional());
    }
    if (station->entries->len == 0) {
        et_print_heading(&printer, "%s", _("Your log makes no entry in this session."));
    }
    for (guint i = 0; i < station->entries->len; i++) {
        print_entry(&printer, results, station, station->entries->pdata[i]);
    }
    for (guint i = 0; i < station->placings->len; i++) {
        const EtTableRow *placing = &g_array_index(station->placings, EtTableRow, i);
        if (placing->table->kind != ET_TABLE_CATEGORY) {
            et_print_gap(&printer);
            print_underlined(&printer, placing->table->title, '-');
            print_placing(&printer, placing);
        }
    }
    print_messages(&printer, station);
    et_print_heading(&printer, "%s", _("Thank you for taking part."));
    return g_bytes_new(printer.text->str, printer.text->len);
}
