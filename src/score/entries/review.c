/* What an entry's sender should mend, and what the manager must weigh. */
#include "base/i18n.h"
#include "base/text.h"
#include "core/ruling_values.h"
#include "score/questions/questions.h"
#include "score/slips/dates.h"

#include <string.h>

/* How many QSOs have something in common, and the first of them. */
typedef struct {
    size_t count;
    const EtScoredQso *first;
} AlikeQsos;

typedef struct {
    AlikeQsos by_cause[ET_CAUSE_COUNT];
    AlikeQsos outside, unmarked_duplicates, unmarked_paths, unnamed_transmitters, unclaimed;
} Survey;

static void count_in(AlikeQsos *alike, const EtScoredQso *qso) {
    alike->first = alike->count++ == 0 ? qso : alike->first;
}

static Survey survey_of(const EtScoring *scoring, const EtDraft *draft) {
    const EtEntry *entry = &draft->entry;
    const EtStayRule *stay = &scoring->rules->stay;
    bool needs_transmitters =
        stay->multiplier_transmitter && stay->operators[draft->declared.operators];
    bool needs_marks = scoring->rules->by_moon && entry->log->marks_moon_qsos;
    Survey survey = {0};
    for (size_t i = 0; i < entry->qso_count; i++) {
        const EtScoredQso *qso = &entry->qsos[i];
        if (qso->status == ET_QSO_OUTSIDE_PERIOD && et_is_misdated(scoring, qso)) {
            continue;
        }
        count_in(qso->status == ET_QSO_OUTSIDE_PERIOD ? &survey.outside
                                                      : &survey.by_cause[qso->cause],
                 qso);
        if (qso->status == ET_QSO_DUPLICATE && qso->logged->claimed_points != 0) {
            count_in(&survey.unmarked_duplicates, qso);
        }
        if (qso->points > 0 && qso->logged->claimed_points == 0) {
            count_in(&survey.unclaimed, qso);
        }
        if (needs_marks && qso->status == ET_QSO_VALID && qso->logged->path == ET_PATH_UNSAID) {
            count_in(&survey.unmarked_paths, qso);
        }
        if (needs_transmitters && qso->logged->transmitter < 0) {
            count_in(&survey.unnamed_transmitters, qso);
        }
    }
    return survey;
}

static void tell_of_alike(EtScoring *scoring, const AlikeQsos *alike, EtSeverity severity) {
    if (alike->count == 0) {
        return;
    }
    g_autofree char *why = et_qso_explain(scoring->results, alike->first);
    if (alike->count == 1) {
        et_tell(scoring, alike->first->entry, alike->first, severity, "%s: %s",
                alike->first->logged->call, why);
    } else {
        et_tell(scoring, alike->first->entry, alike->first, severity,
                _("%s: %s (such QSOs in all: %zu)"), alike->first->logged->call, why, alike->count);
    }
}

/* `format` takes their number. */
static void warn_of_alike(EtScoring *scoring, const AlikeQsos *alike, const char *format) {
    if (alike->count > 0) {
        et_tell(scoring, alike->first->entry, alike->first, ET_WARNING, format, alike->count);
    }
}

static void review_qsos(EtScoring *scoring, const EtEntry *entry, const Survey *survey) {
    /* A logbook is expected to hold other things; a contest log is not. */
    EtSeverity stray = entry->log->is_logbook ? ET_NOTE : ET_WARNING;
    tell_of_alike(scoring, &survey->outside, stray);
    static const EtCause STRAY[] = {ET_CAUSE_BAND, ET_CAUSE_PATH, ET_CAUSE_SATELLITE,
                                    ET_CAUSE_HEARD, ET_CAUSE_INCOMPLETE};
    for (size_t i = 0; i < G_N_ELEMENTS(STRAY); i++) {
        tell_of_alike(scoring, &survey->by_cause[STRAY[i]], stray);
    }
    static const EtCause MENDABLE[] = {ET_CAUSE_MODE,         ET_CAUSE_DIVISION,
                                       ET_CAUSE_SELF,         ET_CAUSE_NO_CORRESPONDENT,
                                       ET_CAUSE_UNKNOWN_CODE, ET_CAUSE_UNKNOWN_COUNTRY};
    for (size_t i = 0; i < G_N_ELEMENTS(MENDABLE); i++) {
        tell_of_alike(scoring, &survey->by_cause[MENDABLE[i]], ET_WARNING);
    }
    warn_of_alike(
        scoring, &survey->unmarked_paths,
        _("this QSO counts, though unlike others it is not marked as EME (such QSOs in all: "
          "%zu); take out any that was not by the Moon"));
    warn_of_alike(
        scoring, &survey->unclaimed,
        _("this QSO counts, though the log claims no points for it (such QSOs in all: %zu); "
          "take out any that was not completed"));
    warn_of_alike(
        scoring, &survey->unnamed_transmitters,
        _("this QSO names no transmitter (such QSOs in all: %zu); end its line with 0 for the "
          "run and 1 for the multiplier station"));
    const AlikeQsos *modeless = &survey->by_cause[ET_CAUSE_NO_MODE];
    if (modeless->count > 0 && entry->status <= ET_ENTRY_EMPTY) {
        EtMessage *question =
            et_ask(scoring, entry, "mode",
                   _("nothing tells the mode of this QSO, so it is not scored (such "
                     "QSOs in all: %zu); add a mode column, or each QSO's points"),
                   modeless->count);
        question->where = et_place_text(modeless->first->logged->place);
        et_offer(question, ET_RULING_MODE, NULL);
    }
}

static void review_details(EtScoring *scoring, const EtDraft *draft) {
    static const char *const NAMES[ET_DETAIL_COUNT] = {
        [ET_DETAIL_NAME] = N_("name"),         [ET_DETAIL_ADDRESS] = N_("address"),
        [ET_DETAIL_EMAIL] = N_("e-mail"),      [ET_DETAIL_LOCATOR] = N_("locator"),
        [ET_DETAIL_CATEGORY] = N_("category"), [ET_DETAIL_POWER] = N_("power"),
        [ET_DETAIL_ANTENNA] = N_("antenna"),   [ET_DETAIL_SECTION] = N_("section (LOCATION)")};
    const EtEntry *entry = &draft->entry;
    const char *address = et_log_get(entry->log, entry->band, ET_DETAIL_ADDRESS);
    const bool settled[ET_DETAIL_COUNT] = {
        [ET_DETAIL_EMAIL] = address != NULL && strchr(address, '@') != NULL,
        [ET_DETAIL_LOCATOR] = entry->locator != NULL,
        [ET_DETAIL_CATEGORY] = draft->category_ruled,
        [ET_DETAIL_ANTENNA] = draft->antenna_ruled || draft->asked_for_antenna,
        [ET_DETAIL_SECTION] = entry->section != NULL || !draft->at_home};
    g_autoptr(GString) missing = g_string_new(NULL);
    for (EtDetail detail = 0; detail < ET_DETAIL_COUNT; detail++) {
        if (!scoring->rules->wanted[detail] || settled[detail]) {
            continue;
        }
        const char *given = et_log_get(entry->log, entry->band, detail);
        if (given == NULL) {
            et_text_add_item(missing, ", ", _(NAMES[detail]));
        } else if (detail == ET_DETAIL_LOCATOR) {
            et_tell(scoring, entry, NULL, ET_WARNING,
                    _("\"%s\" is not a locator; write it like JN53LE"), et_excerpt(given).text);
        } else if (detail == ET_DETAIL_SECTION && g_ascii_strcasecmp(given, ET_NO_SECTION) != 0) {
            et_tell(scoring, entry, NULL, ET_WARNING,
                    _("\"%s\" is no section's code, so the score counts for no section; write it "
                      "like P01, or NM"),
                    et_excerpt(given).text);
        }
    }
    if (missing->len > 0) {
        et_tell(scoring, entry, NULL, ET_WARNING, _("the station details lack: %s"), missing->str);
    }
}

/* A figure for a whole file is no claim about one of its bands. */
static int64_t claim_of(const EtDraft *draft, EtDetail detail) {
    const char *text = et_log_get(draft->entry.log, draft->entry.band, detail);
    bool about_entry =
        draft->only_entry || text != et_log_get(draft->entry.log, ET_BAND_NONE, detail);
    int64_t claim = 0;
    return text != NULL && about_entry && et_text_count(text, &claim) && claim > 0 ? claim
                                                                                   : ET_NO_CLAIM;
}

static void review_claims(EtScoring *scoring, EtDraft *draft) {
    EtEntry *entry = &draft->entry;
    entry->claimed_score = claim_of(draft, ET_DETAIL_CLAIMED_SCORE);
    /* After the cross-check a difference is no fault of the log, and the report explains it. */
    EtSeverity severity = scoring->results->scope == ET_SCOPE_LOGS ? ET_WARNING : ET_NOTE;
    const struct {
        int64_t claimed, found;
        const char *format;
    } claims[] = {
        {entry->claimed_score, entry->base_score, _("the log claims a score of %lld; it is %lld")},
        {claim_of(draft, ET_DETAIL_CLAIMED_POINTS), entry->points,
         _("the log claims %lld points; there are %lld")},
        {claim_of(draft, ET_DETAIL_CLAIMED_MULTIPLIERS), entry->multipliers,
         _("the log claims %lld multipliers; there are %lld")},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(claims); i++) {
        if (claims[i].claimed != ET_NO_CLAIM && claims[i].claimed != claims[i].found) {
            et_tell(scoring, entry, NULL, severity, claims[i].format, (long long)claims[i].claimed,
                    (long long)claims[i].found);
        }
    }
}

static void offer_sanctions(EtMessage *question) {
    et_offer_dismissal(question);
    et_offer(question, ET_RULING_PENALTY, NULL);
    et_offer(question, ET_RULING_DISQUALIFY, NULL);
}

static bool has_summary(const EtRules *rules, const EtEntry *entry) {
    for (EtDetail detail = 0; detail < ET_DETAIL_COUNT; detail++) {
        if (rules->wanted[detail] && et_log_get(entry->log, entry->band, detail) != NULL) {
            return true;
        }
    }
    return false;
}

/* Where the rules say that something may disqualify, only the manager can say if it does. */
static void review_conduct(EtScoring *scoring, const EtEntry *entry, const Survey *survey) {
    const EtRules *rules = scoring->rules;
    size_t breaches =
        survey->by_cause[ET_CAUSE_STAY].count + survey->by_cause[ET_CAUSE_NO_NEW_MULTIPLIER].count;
    if (breaches > 0) {
        offer_sanctions(
            et_ask(scoring, entry, "stay",
                   _("QSOs that break the %d-minute rule: %zu of %zu; that may disqualify the log"),
                   rules->stay.minutes, breaches, entry->qso_count));
    }
    size_t duplicates = survey->unmarked_duplicates.count;
    if (rules->duplicates_percent > 0 &&
        100 * duplicates > (size_t)rules->duplicates_percent * entry->qso_count) {
        offer_sanctions(et_ask(scoring, entry, "duplicates",
                               _("unmarked duplicates: %zu of %zu QSOs, which is over %d%% and may "
                                 "disqualify the log; mark them as X-QSO"),
                               duplicates, entry->qso_count, rules->duplicates_percent));
    }
    if (rules->excess_claim_percent > 0 &&
        100 * entry->claimed_score > (100 + rules->excess_claim_percent) * entry->base_score) {
        offer_sanctions(
            et_ask(scoring, entry, "claim",
                   _("the claimed score is over %d%% too high, which may disqualify the log"),
                   rules->excess_claim_percent));
    }
    if (rules->needs_summary && !has_summary(rules, entry)) {
        offer_sanctions(et_ask(scoring, entry, "summary",
                               _("the log has no summary of the station, which may disqualify it; "
                                 "add NAME, ADDRESS and CATEGORY")));
    }
}

static void review_clock(EtScoring *scoring, const EtDraft *draft) {
    int error = draft->clock_error;
    if (error == 0) {
        return;
    }
    g_autofree char *off = et_shift_text(error);
    g_autofree char *mend = et_shift_text(-error);
    et_offer(
        et_tell(scoring, &draft->entry, NULL, ET_WARNING,
                error % ET_HOUR == 0
                    ? _("the log's clock is off by %s h against its partners', which looks like "
                        "local time; the cross-check allows for that")
                    : _("the log's clock is off by %s h against its partners'; the cross-check "
                        "allows for that"),
                off),
        ET_RULING_CLOCK, mend);
}

void et_review_entry(EtScoring *scoring, EtDraft *draft) {
    Survey survey = survey_of(scoring, draft);
    review_qsos(scoring, &draft->entry, &survey);
    review_details(scoring, draft);
    review_claims(scoring, draft);
    review_clock(scoring, draft);
    if (draft->entry.status == ET_ENTRY_RANKED && draft->penalty_percent == 0) {
        review_conduct(scoring, &draft->entry, &survey);
    }
    if (draft->entry.status == ET_ENTRY_EMPTY) {
        et_tell(scoring, &draft->entry, NULL, ET_WARNING,
                _("the entry has no valid QSO, and is not ranked"));
    }
}
