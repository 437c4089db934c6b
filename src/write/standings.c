#include "write/standings.h"

#include "base/i18n.h"
#include "write/wording.h"

#include <string.h>

/* "2022", or the name of a session that was given by its dates. */
static bool is_only_a_date(const char *name) {
    size_t digits = strspn(name, G_CSET_DIGITS);
    return digits == strlen("2022") && (name[digits] == '\0' || name[digits] == '-');
}

static void describe_session(EtStandings *standings, const EtResults *results) {
    standings->results = results;
    standings->contest = results->contest;
    standings->stem = "results";
    standings->title = et_contest_title(results->contest);
    standings->subtitle = et_contest_subtitle(results->contest);
    standings->dates = et_wording_days(results->contest->period);
    standings->provisional = results->provisional;
    standings->caveat = results->provisional ? g_strdup(et_wording_provisional()) : NULL;
    standings->tables = results->tables;
    if (is_only_a_date(standings->subtitle)) {
        g_free(standings->subtitle);
        standings->subtitle = g_steal_pointer(&standings->dates);
    }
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

static void describe_trophy(EtStandings *standings, const EtTrophy *trophy) {
    g_autofree char *first = et_wording_days(trophy->sessions[0]->contest->period);
    g_autofree char *second = et_wording_days(trophy->sessions[1]->contest->period);
    standings->trophy = trophy;
    standings->contest = trophy->sessions[1]->contest;
    standings->stem = "trophy";
    standings->title = g_strdup(trophy->title);
    standings->subtitle = g_strdup(_("The year's Trophy"));
    standings->dates = g_strdup_printf(_("%s and %s"), first, second);
    standings->provisional = trophy->provisional;
    standings->caveat = trophy->provisional ? caveat_of(trophy) : NULL;
    standings->tables = trophy->tables;
    for (size_t i = 0; i < G_N_ELEMENTS(trophy->sessions); i++) {
        g_autofree char *name = et_contest_subtitle(trophy->sessions[i]->contest);
        g_ptr_array_add(standings->sessions, g_strdup_printf(_("Session %zu: %s"), i + 1, name));
    }
}

EtStandings *et_standings_new(const EtResults *results, const EtTrophy *trophy) {
    EtStandings *standings = g_new0(EtStandings, 1);
    standings->sessions = g_ptr_array_new_with_free_func(g_free);
    if (trophy != NULL) {
        describe_trophy(standings, trophy);
    } else {
        describe_session(standings, results);
    }
    standings->full_title = g_strjoin(" · ", standings->title, standings->subtitle, NULL);
    standings->occasion = g_strjoin(" · ", standings->subtitle, standings->dates, NULL);
    standings->stations = et_stations_gather(standings->results, standings->tables);
    return standings;
}

void et_standings_free(EtStandings *standings) {
    g_free(standings->title);
    g_free(standings->subtitle);
    g_free(standings->dates);
    g_free(standings->full_title);
    g_free(standings->occasion);
    g_free(standings->caveat);
    g_ptr_array_unref(standings->sessions);
    g_ptr_array_unref(standings->stations);
    g_free(standings);
}

char *et_certificate_path(const EtStandings *standings, const EtStation *station) {
    return g_strconcat("certificates/", station->stem, standings->trophy != NULL ? "-trophy" : "",
                       ".pdf", NULL);
}
