/* Why a QSO scores what it does, in words. */
#include "base/i18n.h"
#include "base/text.h"
#include "score/amend/mended.h"
#include "score/points/judge.h"

#include <string.h>

/* How far back a duplicate's first QSO is looked for, so that a log of repeats stays linear. */
enum { FURTHEST_BACK = 5000 };

typedef struct {
    EtSpelling own, worked;
    EtFacts facts;
} Located;

static void locate(const EtResults *results, const EtScoredQso *qso, Located *located) {
    et_spelling_locate(results->contest, qso->entry->call, &located->own);
    et_spelling_locate(results->contest, qso->logged->call, &located->worked);
    located->facts = (EtFacts){&located->own, &located->worked, qso->band,
                               et_rules_mode_class(results->contest->rules, qso->mode)};
}

static char *explain_duplicate(const EtRules *rules, const EtScoredQso *qso) {
    const EtModeClass *class = et_rules_mode_class(rules, qso->mode);
    for (const EtScoredQso *earlier = qso;
         earlier > qso->entry->qsos && qso - earlier < FURTHEST_BACK;) {
        earlier--;
        if (earlier->station == qso->station && earlier->status == ET_QSO_VALID &&
            earlier->band == qso->band && (class->modes & ET_MODE_BIT(earlier->mode))) {
            return g_strdup_printf(_("a duplicate of the QSO at %s"),
                                   et_time_text(earlier->time, ET_TIME_READABLE).text);
        }
    }
    return g_strdup(_("a duplicate of an earlier QSO"));
}

static char *explain_ban(const EtResults *results, const EtScoredQso *qso) {
    Located located;
    locate(results, qso, &located);
    return g_strdup(_(et_ban_for(results->contest->rules, &located.facts)->reason));
}

static char *explain_unknown_code(const EtRules *rules, const EtScoredQso *qso) {
    if (qso->logged->received_exchange[0] == '\0') {
        return g_strdup_printf(_("no %s was logged, so it gives no multiplier"),
                               _(rules->exchange.name));
    }
    g_autofree char *code = et_text_tidy(qso->logged->received_exchange);
    return g_strdup_printf(_("the %s \"%s\" is not on the list, so it gives no multiplier"),
                           _(rules->exchange.name), code);
}

static char *explain_cause(const EtResults *results, const EtScoredQso *qso) {
    const EtRules *rules = results->contest->rules;
    switch ((EtCause)qso->cause) {
    case ET_CAUSE_BAND:
        return qso->band == ET_BAND_NONE ? g_strdup(_("nothing tells its band"))
                                         : g_strdup_printf(_("%s is not a band of this contest"),
                                                           et_band_name(qso->band));
    case ET_CAUSE_MODE:
        return g_strdup_printf(_("%s is not a mode of this contest"), et_mode_name(qso->mode));
    case ET_CAUSE_NO_MODE:
        return g_strdup(_("nothing tells its mode"));
    case ET_CAUSE_DIVISION:
        return g_strdup_printf(_("its mode scores nothing in a %s entry"),
                               _(et_draft_of(qso->entry)->division->name));
    case ET_CAUSE_PATH:
        return g_strdup(_("the log says that it was not by the Moon"));
    case ET_CAUSE_SELF:
        return g_strdup(_("a QSO with oneself does not count"));
    case ET_CAUSE_BAN:
        return explain_ban(results, qso);
    case ET_CAUSE_STAY:
        return g_strdup_printf(_("it breaks the %d-minute rule"), rules->stay.minutes);
    case ET_CAUSE_NO_NEW_MULTIPLIER:
        return g_strdup(_("the second transmitter may work only new multipliers"));
    case ET_CAUSE_NO_CORRESPONDENT:
        return g_strdup(_("a listener's line must name the correspondent"));
    case ET_CAUSE_CORRESPONDENT_LIMIT:
        return g_strdup_printf(_("%s is the correspondent more than %d times on this band"),
                               qso->logged->correspondent, rules->correspondent_limit);
    case ET_CAUSE_VERDICT:
        return g_strdup_printf(_("removed by the cross-check: %s"), et_verdict_name(qso->verdict));
    case ET_CAUSE_RULING:
        return g_strdup_printf(_("struck by ruling %d"), qso->ruling->number);
    case ET_CAUSE_UNKNOWN_CODE:
        return explain_unknown_code(rules, qso);
    case ET_CAUSE_UNKNOWN_COUNTRY:
        return g_strdup(_("the call is in no country, so it gives no multiplier"));
    case ET_CAUSE_INCOMPLETE:
        return g_strdup(_("the log says that it was not completed"));
    case ET_CAUSE_HEARD:
        return g_strdup(_("the log says that the station was only heard"));
    case ET_CAUSE_SATELLITE:
        return g_strdup(_("the log says that it was by satellite"));
    case ET_CAUSE_NONE:
    case ET_CAUSE_COUNT:
        break;
    }
    return NULL;
}

char *et_qso_explain(const EtResults *results, const EtScoredQso *qso) {
    if (qso->cause != ET_CAUSE_NONE) {
        return explain_cause(results, qso);
    }
    EtPeriod period = results->contest->period;
    switch ((EtQsoStatus)qso->status) {
    case ET_QSO_DUPLICATE:
        return explain_duplicate(results->contest->rules, qso);
    case ET_QSO_OUTSIDE_PERIOD:
        return qso->time < period.start
                   ? g_strdup_printf(_("before the start of the session, %s UTC"),
                                     et_time_text(period.start, ET_TIME_READABLE).text)
                   : g_strdup_printf(_("after the end of the session, %s UTC"),
                                     et_time_text(period.end, ET_TIME_ENDING).text);
    case ET_QSO_EXCLUDED:
        return g_strdup(_("the log leaves it out (X-QSO)"));
    default:
        break;
    }
    if (qso->ruling != NULL) {
        return g_strdup_printf(qso->ruling->kind == ET_RULING_ADD_QSO ? _("entered by ruling %d")
                                                                      : _("accepted by ruling %d"),
                               qso->ruling->number);
    }
    if (qso->points == 0) {
        return g_strdup(_("the rules give it no points"));
    }
    const EtRuling *mending = et_mending_of(results, qso->logged);
    return mending == NULL
               ? NULL
               : g_strdup_printf(mending->kind == ET_RULING_ADD_ROW ? _("entered by ruling %d")
                                                                    : _("corrected by ruling %d"),
                                 mending->number);
}

char *et_qso_multiplier(const EtResults *results, const EtScoredQso *qso) {
    if (qso->multipliers == 0) {
        return NULL;
    }
    const EtRules *rules = results->contest->rules;
    Located located;
    locate(results, qso, &located);
    switch (et_multiplier_for(rules, &located.facts)->counted) {
    case ET_COUNT_EXCHANGE:
        return g_strdup(et_exchange_code(rules, qso->logged->received_exchange)->code);
    case ET_COUNT_DXCC:
        return g_strdup(located.worked.dxcc->name);
    case ET_COUNT_WAE:
        return g_strdup(located.worked.where.entity->name);
    default:
        return g_strdup(qso->logged->call);
    }
}

char *et_qso_claim(const EtScoredQso *qso) {
    int points = qso->logged->claimed_points;
    int multipliers = qso->logged->claimed_multipliers;
    bool points_differ = points != ET_NO_CLAIM && points != qso->points;
    bool multipliers_differ = multipliers != ET_NO_CLAIM && multipliers != qso->multipliers;
    if (points_differ && multipliers_differ) {
        return g_strdup_printf(_("the log claims points: %d, multipliers: %d"), points,
                               multipliers);
    }
    if (points_differ) {
        return g_strdup_printf(_("the log claims points: %d"), points);
    }
    return multipliers_differ ? g_strdup_printf(_("the log claims multipliers: %d"), multipliers)
                              : NULL;
}

char *et_entry_sum(const EtEntry *entry) {
    long long points = entry->points;
    long long multipliers = entry->multipliers;
    g_autofree char *factor =
        g_strdup_printf(ET_PLURAL(points, "%lld point", "%lld points"), points);
    if (multipliers == 0) {
        return g_strdup_printf(_("%s and no multiplier = %lld"), factor,
                               (long long)entry->base_score);
    }
    return g_strdup_printf(
        ET_PLURAL(multipliers, "%s x %lld multiplier = %lld", "%s x %lld multipliers = %lld"),
        factor, multipliers, (long long)entry->base_score);
}

bool et_entry_concerns(const EtEntry *entry, const EtMessage *message) {
    if (message->call == NULL) {
        return g_strcmp0(message->file, entry->file->name) == 0;
    }
    return (message->band == ET_BAND_NONE || message->band == entry->band) &&
           (message->station != NULL ? strcmp(message->station, entry->station) == 0
                                     : et_call_same_station(message->call, entry->call));
}
