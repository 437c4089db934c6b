/* What the manager sees: the results, the Trophy, the state of a session and its rulings. */
#include "base/i18n.h"
#include "core/messages.h"
#include "write/findings.h"
#include "write/ranking.h"
#include "write/text/printer.h"
#include "write/wording.h"

enum {
    MOST_QUESTIONS_UNDER_RESULTS = 30,
    MOST_ABSENTEES = 15,
    LEAST_LOGS_OF_AN_ABSENTEE = 2,
};

static void print_under(EtPrinter *printer, const char *heading, const EtListing *listing) {
    if (et_listing_length(listing) > 0) {
        et_print_heading(printer, "%s", heading);
        et_print_listing(printer, listing);
    }
}

static void print_standings(EtPrinter *printer, const EtStandings *standings) {
    et_print(printer, ET_TONE_WARNING, "", standings->caveat);
    for (guint i = 0; i < standings->tables->len; i++) {
        const EtTable *table = standings->tables->pdata[i];
        EtColumns columns = et_columns(standings, table);
        g_autofree char *title = et_ranking_title(table);
        g_autoptr(EtListing) listing = et_ranking_listing(&columns, table);
        g_autoptr(GPtrArray) notes = et_ranking_notes(table);
        g_autoptr(GPtrArray) readings = et_ranking_readings(table);
        print_under(printer, title, listing);
        et_print_list(printer, ET_TONE_PLAIN, notes);
        et_print_list(printer, ET_TONE_FAINT, readings);
    }
    if (standings->tables->len == 0) {
        et_print_gap(printer);
        et_print(printer, ET_TONE_PLAIN, "", _("No station is ranked."));
    }
    g_autoptr(EtListing) unranked = et_unranked_listing(standings);
    print_under(printer, et_unranked_title(standings), unranked);
}

static void print_alternatives(EtPrinter *printer, const GArray *alternatives) {
    if (alternatives->len > 0) {
        et_print_heading(printer, "%s", _("Other readings that would change a winner or a prize"));
    }
    for (guint i = 0; i < alternatives->len; i++) {
        et_print(printer, ET_TONE_PLAIN, "  - ",
                 g_array_index(alternatives, EtAlternative, i).text);
    }
}

static void print_questions(EtPrinter *printer, const EtResults *results, size_t most) {
    size_t count = et_messages_count(results->messages, ET_QUESTION);
    if (count == 0) {
        et_print_gap(printer);
        et_print(printer, ET_TONE_GOOD, "", _("No open questions."));
        return;
    }
    size_t shown = MIN(count, most);
    et_print_heading(printer, "%s", _("Open questions"));
    g_autofree char *indent = g_strnfill(shown < 10 ? 5 : shown < 100 ? 6 : 7, ' ');
    size_t number = 0;
    for (guint i = 0; number < shown; i++) {
        const EtMessage *message = results->messages->pdata[i];
        if (message->severity != ET_QUESTION) {
            continue;
        }
        g_autofree char *text = et_wording_message(message);
        et_print_numbered(printer, ++number, shown, text);
        for (guint j = 0; message->rows != NULL && j < message->rows->len; j++) {
            const EtRuling *correction = g_array_index(message->rows, EtMessageRow, j).correction;
            if (correction != NULL) {
                et_print_command(printer, indent, correction);
            }
        }
        for (guint j = 0; j < message->remedies->len; j++) {
            et_print_command(printer, indent, message->remedies->pdata[j]);
        }
    }
    if (shown < count) {
        et_printf(printer, ET_TONE_PLAIN, "  ", _("And %zu more, which 'emetrophy status' lists."),
                  count - shown);
    }
    et_print(printer, ET_TONE_FAINT, "  ",
             _("One command settles a question. Put your own words for REASON and the like."));
    et_print_gap(printer);
    et_printf(printer, ET_TONE_WARNING, "",
              ET_PLURAL(count, "The results are provisional: %zu question is open.",
                        "The results are provisional: %zu questions are open."),
              count);
}

static void print_rulings_in_force(EtPrinter *printer, const EtResults *results) {
    g_autoptr(GPtrArray) rulings = et_rulings_in_force(results);
    g_autoptr(GPtrArray) sentences = et_wording_rulings(rulings);
    et_print_section(printer, _("Rulings"), sentences);
}

void et_write_results(FILE *out, const EtResults *results, const EtTextStyle *style) {
    g_auto(EtPrinter) printer = et_printer_to(out, style);
    et_print_contest(&printer, results->contest);
    g_autoptr(EtStandings) standings = et_standings_new(results, NULL);
    print_standings(&printer, standings);
    print_rulings_in_force(&printer, results);
    print_alternatives(&printer, results->alternatives);
    print_questions(&printer, results, MOST_QUESTIONS_UNDER_RESULTS);
}

void et_write_trophy(FILE *out, const EtTrophy *trophy, const EtTextStyle *style) {
    g_auto(EtPrinter) printer = et_printer_to(out, style);
    et_print(&printer, ET_TONE_HEADING, "", trophy->title);
    g_autoptr(EtStandings) standings = et_standings_new(NULL, trophy);
    for (guint i = 0; i < standings->sessions->len; i++) {
        et_print(&printer, ET_TONE_PLAIN, "", standings->sessions->pdata[i]);
    }
    print_standings(&printer, standings);
    print_alternatives(&printer, trophy->alternatives);
    if (trophy->provisional) {
        et_print_gap(&printer);
    }
    if (trophy->differences->len > 0) {
        et_print(
            &printer, ET_TONE_WARNING, "",
            _("Give both sessions the same rules, or score both by one rule file with --rules."));
    }
    for (size_t i = 0; i < G_N_ELEMENTS(trophy->sessions); i++) {
        size_t count = et_messages_count(trophy->sessions[i]->messages, ET_QUESTION);
        if (count > 0) {
            et_printf(&printer, ET_TONE_WARNING, "",
                      ET_PLURAL(count,
                                "Session %zu is provisional: 'emetrophy status' shows its %zu open "
                                "question.",
                                "Session %zu is provisional: 'emetrophy status' shows its %zu open "
                                "questions."),
                      i + 1, count);
        }
    }
}

static const EtScoredQso *first_doubt(const EtResults *results) {
    for (guint i = 0; i < results->entries->len; i++) {
        const EtEntry *entry = results->entries->pdata[i];
        for (const EtScoredQso *qso = entry->qsos; qso < entry->qsos + entry->qso_count; qso++) {
            if (qso->ruling == NULL && qso->verdict != ET_VERDICT_UNIQUE && et_qso_in_doubt(qso)) {
                return qso;
            }
        }
    }
    return NULL;
}

static void print_findings(EtPrinter *printer, const EtResults *results) {
    g_autoptr(GPtrArray) strikes = et_rulings_new();
    g_autoptr(EtListing) listing = et_findings_counted(results, strikes);
    print_under(printer, _("Cross-check"), listing);
    if (strikes->len > 0) {
        et_print(printer, ET_TONE_PLAIN, "  ",
                 _("These QSOs in doubt count until you strike them. To strike all of a kind:"));
    }
    for (guint i = 0; i < strikes->len; i++) {
        et_print_command(printer, "    ", strikes->pdata[i]);
    }
    const EtScoredQso *example = first_doubt(results);
    if (example != NULL) {
        bool counts = example->status == ET_QSO_VALID;
        g_autoptr(EtRuling) ruling =
            et_qso_ruling(example, counts ? ET_RULING_STRIKE : ET_RULING_ACCEPT);
        et_print(
            printer, ET_TONE_PLAIN, "  ",
            _("The workbook of findings that 'emetrophy score -o' writes shows each beside the "
              "partner's line. To strike or accept one, for example:"));
        et_print_command(printer, "    ", ruling);
    }
}

void et_write_status(FILE *out, const EtResults *results, const EtTextStyle *style) {
    g_auto(EtPrinter) printer = et_printer_to(out, style);
    et_print_contest(&printer, results->contest);
    et_print_deadline(&printer, results->contest->deadline);

    g_autoptr(EtListing) logs = et_logs_received(results);
    et_print_heading(&printer, _("Logs received: %zu"), et_listing_length(logs));
    et_print_listing(&printer, logs);
    print_findings(&printer, results);
    g_autoptr(EtListing) absentees =
        et_stations_without_log(results, LEAST_LOGS_OF_AN_ABSENTEE, MOST_ABSENTEES);
    print_under(&printer, _("Much-worked stations that sent no log"), absentees);
    g_autoptr(GPtrArray) warnings = et_wording_messages(results, ET_WARNING);
    et_print_section(&printer, _("Warnings, which need no ruling"), warnings);
    print_rulings_in_force(&printer, results);
    print_alternatives(&printer, results->alternatives);
    print_questions(&printer, results, SIZE_MAX);
}

void et_write_rulings(FILE *out, const EtResults *results, const EtTextStyle *style) {
    g_auto(EtPrinter) printer = et_printer_to(out, style);
    g_autoptr(EtListing) rulings = et_rulings_made(results);
    if (et_listing_length(rulings) == 0) {
        et_print(&printer, ET_TONE_PLAIN, "", _("No rulings have been made."));
        return;
    }
    et_print_listing(&printer, rulings);
    g_autoptr(EtRuling) withdrawal =
        et_ruling_new(ET_RULING_WITHDRAW, "NUMBER", NULL, ET_BAND_NONE);
    et_print_gap(&printer);
    et_print(&printer, ET_TONE_PLAIN, "", _("To withdraw one:"));
    et_print_command(&printer, "  ", withdrawal);
}
