#include "write/standings.h"

#include "base/i18n.h"
#include "write/wording.h"

#include <string.h>

/* "2022", or the name of a session that was given by its dates. */
static bool is_only_a_date(const char *name) {
    size_t digits = strspn(name, G_CSET_DIGITS);
    return digits == strlen("2022") && (name[digits] == '\0' || name[digits] == '-');
}

EtStandings *et_standings_new(const EtResults *results) {
    const EtContest *contest = results->contest;
    EtStandings *standings = g_new(EtStandings, 1);
    *standings =
        (EtStandings){.results = results,
                      .contest = contest,
                      .stem = "results",
                      .title = et_contest_title(contest),
                      .subtitle = et_contest_subtitle(contest),
                      .dates = et_wording_days(contest->period),
                      .provisional = results->provisional,
                      .caveat = results->provisional ? g_strdup(et_wording_provisional()) : NULL,
                      .tables = results->tables,
                      .stations = et_stations_gather(results, results->tables)};
    if (is_only_a_date(standings->subtitle)) {
        g_free(standings->subtitle);
        standings->subtitle = g_steal_pointer(&standings->dates);
    }
    return standings;
}

static char *caveat_of(const EtTrophy *trophy) {
    GString *caveat = g_string_new(et_wording_provisional());
    for (guint i = 0; i < trophy->differences->len; i++) {
        g_string_append_printf(caveat, " %s %s",
                               i == 0 ? _("The two sessions' rules differ in:") : "|",
                               (const char *)trophy->differences->pdata[i]);
    }
    return g_string_free(caveat, FALSE);
}

EtStandings *et_standings_new_trophy(const EtTrophy *trophy) {
    g_autofree char *first = et_wording_days(trophy->sessions[0]->contest->period);
    g_autofree char *second = et_wording_days(trophy->sessions[1]->contest->period);
    EtStandings *standings = g_new(EtStandings, 1);
    *standings = (EtStandings){.trophy = trophy,
                               .contest = trophy->sessions[1]->contest,
                               .stem = "trophy",
                               .title = g_strdup(trophy->title),
                               .subtitle = g_strdup(_("The year's Trophy")),
                               .dates = g_strdup_printf(_("%s and %s"), first, second),
                               .provisional = trophy->provisional,
                               .caveat = trophy->provisional ? caveat_of(trophy) : NULL,
                               .tables = trophy->tables,
                               .stations = et_stations_gather(NULL, trophy->tables)};
    return standings;
}

void et_standings_free(EtStandings *standings) {
    if (standings != NULL) {
        g_free(standings->title);
        g_free(standings->subtitle);
        g_free(standings->dates);
        g_free(standings->caveat);
        g_ptr_array_unref(standings->stations);
        g_free(standings);
    }
}

char *et_standings_occasion(const EtStandings *standings) {
    return g_strjoin(" · ", standings->subtitle, standings->dates, NULL);
}

char *et_certificate_path(const EtStandings *standings, const EtStation *station) {
    return g_strconcat("certificates/", station->stem, standings->trophy != NULL ? "-trophy" : "",
                       ".pdf", NULL);
}
