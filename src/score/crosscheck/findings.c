/* What the cross-check and the Moon hold against a QSO, in words. */
#include "base/i18n.h"
#include "base/text.h"
#include "score/crosscheck/moon.h"

static bool moon_is_in_doubt(const EtScoredQso *qso) {
    /* A wrong clock is reported once, not for each QSO. */
    return qso->moon == ET_MOON_DOWN && et_draft_of(qso->entry)->clock_error == 0;
}

static bool verdict_is_in_doubt(const EtScoredQso *qso) {
    return qso->verdict > ET_VERDICT_CONFIRMED && qso->verdict != ET_VERDICT_NO_LOG;
}

bool et_qso_in_doubt(const EtScoredQso *qso) {
    return (qso->status == ET_QSO_VALID || qso->status == ET_QSO_STRUCK) &&
           (verdict_is_in_doubt(qso) || moon_is_in_doubt(qso));
}

static const char *mode_as_logged(const EtScoredQso *qso) {
    return qso->logged->mode_text[0] != '\0' ? qso->logged->mode_text : et_mode_name(qso->mode);
}

/* A call in one log only is often a miscopy of a much-worked station that sent no log. */
static char *unique_text(const EtResults *results, const char *call) {
    enum { MOST_WORKED = 300 };
    char station[ET_CALL_SIZE];
    et_countries_station(results->contest->countries, call, station);
    for (guint i = 0; i < MIN(results->absentees->len, MOST_WORKED); i++) {
        const EtAbsentee *absentee = &g_array_index(results->absentees, EtAbsentee, i);
        if (et_call_edits(station, absentee->call) == 1) {
            return g_strdup_printf(_("%s sent no log, and is in no other; %s is in %d logs"), call,
                                   absentee->call, absentee->logs);
        }
    }
    return g_strdup_printf(_("%s sent no log, and is in no other"), call);
}

static char *verdict_text(const EtResults *results, const EtScoredQso *qso) {
    const EtScoredQso *partner = qso->partner;
    if (partner == NULL) {
        return qso->verdict == ET_VERDICT_UNIQUE
                   ? unique_text(results, qso->logged->call)
                   : g_strdup_printf(_("it is not in the log of %s"), qso->logged->call);
    }
    const char *call = partner->entry->call;
    EtTimeText time = et_time_text(partner->time, ET_TIME_READABLE);
    switch ((EtVerdict)qso->verdict) {
    case ET_VERDICT_TIME_MISMATCH:
        return g_strdup_printf(_("%s logged it at %s"), call, time.text);
    case ET_VERDICT_MODE_MISMATCH:
        return g_strdup_printf(_("%s logged it in %s"), call, mode_as_logged(partner));
    case ET_VERDICT_BAND_MISMATCH:
        return g_strdup_printf(_("%s logged it on %s"), call, et_band_name(partner->band));
    case ET_VERDICT_BUSTED_CALL:
        return g_strdup_printf(_("the call is %s, whose log has this QSO at %s"), call, time.text);
    default:
        return g_strdup_printf(_("%s sent \"%s\", not \"%s\""), call,
                               partner->logged->sent_exchange, qso->logged->received_exchange);
    }
}

static char *moon_text(const EtScoredQso *qso) {
    EtPosition position;
    const char *far = qso->partner != NULL ? qso->partner->entry->locator : NULL;
    const char *locators[] = {qso->entry->locator, far != NULL ? far : qso->logged->locator};
    for (size_t i = 0; i < G_N_ELEMENTS(locators); i++) {
        double elevation = et_locator_position(locators[i], &position)
                               ? et_moon_elevation(qso->time, position)
                               : 0;
        if (elevation < ET_MOON_DOWN_BELOW) {
            return g_strdup_printf(_("the Moon was %.0f degrees under the horizon at %s"),
                                   -elevation, locators[i]);
        }
    }
    return g_strdup_printf(_("the Moon was down for %s"), qso->logged->call);
}

char *et_qso_finding(const EtResults *results, const EtScoredQso *qso) {
    g_autofree char *verdict = verdict_is_in_doubt(qso) ? verdict_text(results, qso) : NULL;
    g_autofree char *moon = moon_is_in_doubt(qso) ? moon_text(qso) : NULL;
    if (verdict == NULL) {
        return g_steal_pointer(&moon);
    }
    g_autofree char *both = g_strjoin("; ", verdict, moon, NULL);
    return et_text_tidy(both);
}

char *et_qso_line(const EtScoredQso *qso) {
    const EtQso *logged = qso->logged;
    g_autofree char *where = et_place_text(logged->place);
    g_autofree char *source = g_strjoin(":", qso->entry->file->name, where, NULL);
    g_autofree char *line = g_strdup_printf(
        "%s %s %s %s %s %s %s %s %s (%s)", et_time_text(logged->time, ET_TIME_READABLE).text,
        et_band_id(qso->band), mode_as_logged(qso), logged->call, logged->sent_report,
        logged->sent_exchange, logged->received_report, logged->received_exchange,
        logged->correspondent, source);
    return et_text_tidy(line);
}

EtRuling *et_qso_ruling(const EtScoredQso *qso, EtRulingKind kind) {
    const EtEntry *entry = qso->entry;
    bool in_own_band = entry->band == ET_BAND_NONE || entry->band == qso->band;
    EtRuling *ruling =
        et_ruling_new(kind, entry->call, NULL, in_own_band ? qso->band : ET_BAND_NONE);
    ruling->worked = g_strdup(qso->logged->call);
    ruling->time = qso->logged->time;
    /* QSOs are sorted by time and call, so a twin in another mode is next to it. */
    const EtScoredQso *neighbours[] = {qso > entry->qsos ? qso - 1 : NULL,
                                       qso + 1 < entry->qsos + entry->qso_count ? qso + 1 : NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(neighbours); i++) {
        if (neighbours[i] != NULL && neighbours[i]->time == qso->time &&
            neighbours[i]->station == qso->station) {
            ruling->mode = qso->mode;
        }
    }
    return ruling;
}
