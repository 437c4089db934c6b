#include "score/points/judge.h"

/* One pass through an entry's QSOs, in time order. */
typedef struct {
    EtScoring *scoring;
    const EtDraft *draft;
    EtModeSet scoring_modes;
    EtMarks marks;
} Judging;

static bool refuse(EtScoredQso *qso, EtQsoStatus status, EtCause cause) {
    qso->status = status;
    qso->cause = cause;
    return false;
}

static bool is_ruled(const EtScoredQso *qso, EtRulingKind kind) {
    return qso->ruling != NULL && qso->ruling->kind == kind;
}

/* What can be told from the QSO alone. */
static bool is_allowed(const Judging *pass, EtScoredQso *qso, const EtFacts *facts) {
    const EtRules *rules = pass->scoring->rules;
    if (!et_period_holds(pass->scoring->contest->period, qso->time)) {
        return refuse(qso, ET_QSO_OUTSIDE_PERIOD, ET_CAUSE_NONE);
    }
    if (qso->logged->excluded) {
        return refuse(qso, ET_QSO_EXCLUDED, ET_CAUSE_NONE);
    }
    EtCause flaw = et_flaw_of(pass->draft, qso->logged);
    if (flaw != ET_CAUSE_NONE) {
        return refuse(qso, ET_QSO_NOT_ALLOWED, flaw);
    }
    if (!pass->scoring->has_band[qso->band]) {
        return refuse(qso, ET_QSO_NOT_ALLOWED, ET_CAUSE_BAND);
    }
    if (facts->mode == NULL) {
        return refuse(qso, ET_QSO_NOT_ALLOWED,
                      qso->mode == ET_MODE_UNKNOWN ? ET_CAUSE_NO_MODE : ET_CAUSE_MODE);
    }
    if (rules->by_moon && qso->logged->path == ET_PATH_OTHER) {
        return refuse(qso, ET_QSO_NOT_ALLOWED, ET_CAUSE_PATH);
    }
    if (qso->station == facts->own->station) {
        return refuse(qso, ET_QSO_NOT_ALLOWED, ET_CAUSE_SELF);
    }
    if ((pass->scoring_modes & ET_MODE_BIT(qso->mode)) == 0) {
        return refuse(qso, ET_QSO_NOT_ALLOWED, ET_CAUSE_DIVISION);
    }
    if (et_ban_for(rules, facts) != NULL) {
        return refuse(qso, ET_QSO_NOT_ALLOWED, ET_CAUSE_BAN);
    }
    if (qso->cause == ET_CAUSE_STAY && rules->stay.cancels_qsos) {
        return refuse(qso, ET_QSO_NOT_ALLOWED, ET_CAUSE_STAY);
    }
    return true;
}

static bool escapes_striking(const Judging *pass, EtScoredQso *qso) {
    if (is_ruled(qso, ET_RULING_STRIKE) || is_ruled(qso, ET_RULING_STRIKE_ALL)) {
        return refuse(qso, ET_QSO_STRUCK, ET_CAUSE_RULING);
    }
    if (pass->scoring->rules->struck_verdicts & (1U << qso->verdict)) {
        return refuse(qso, ET_QSO_STRUCK, ET_CAUSE_VERDICT);
    }
    return true;
}

static bool correspondent_is_allowed(const Judging *pass, EtScoredQso *qso) {
    int limit = pass->scoring->rules->correspondent_limit;
    if (limit == 0 || !et_is_listener(pass->draft)) {
        return true;
    }
    if (qso->logged->correspondent[0] == '\0') {
        return refuse(qso, ET_QSO_NOT_ALLOWED, ET_CAUSE_NO_CORRESPONDENT);
    }
    uint32_t station = et_spelling(pass->scoring, qso->logged->correspondent)->station;
    uint32_t *times =
        et_mark(&pass->marks, ET_MARK_CORRESPONDENT, qso->band, ET_ANY_CLASS, station);
    return ++*times <= (uint32_t)limit ||
           refuse(qso, ET_QSO_NOT_ALLOWED, ET_CAUSE_CORRESPONDENT_LIMIT);
}

/* Which station, code or country the clause counts for this QSO; -1 for none. */
static int64_t counted_number(const EtRules *rules, const EtMultiplierClause *clause,
                              const EtSpelling *worked, EtScoredQso *qso) {
    if (clause->counted == ET_COUNT_STATION) {
        return worked->station;
    }
    if (clause->counted == ET_COUNT_EXCHANGE) {
        const EtCode *code = et_exchange_code(rules, qso->logged->received_exchange);
        qso->cause =
            code == NULL && qso->cause == ET_CAUSE_NONE ? ET_CAUSE_UNKNOWN_CODE : qso->cause;
        return code != NULL ? code->index : -1;
    }
    const EtEntity *country =
        clause->counted == ET_COUNT_DXCC ? worked->dxcc : worked->where.entity;
    qso->cause =
        country == NULL && qso->cause == ET_CAUSE_NONE ? ET_CAUSE_UNKNOWN_COUNTRY : qso->cause;
    return country != NULL && !worked->home_entity ? country->index : -1;
}

static int new_multipliers(const Judging *pass, EtScoredQso *qso, const EtFacts *facts, int class) {
    const EtMultiplierClause *clause = et_multiplier_for(pass->scoring->rules, facts);
    int64_t number =
        clause != NULL ? counted_number(pass->scoring->rules, clause, facts->worked, qso) : -1;
    if (number < 0) {
        return 0;
    }
    uint32_t *times = et_mark(&pass->marks, (int)clause->counted, qso->band,
                              clause->per_mode ? class : ET_ANY_CLASS, (uint32_t)number);
    return ++*times == 1 ? clause->value : 0;
}

static void judge_qso(const Judging *pass, EtScoredQso *qso) {
    const EtRules *rules = pass->scoring->rules;
    int class = pass->scoring->class_of[qso->mode];
    EtFacts facts = {pass->draft->own, pass->scoring->spellings->pdata[qso->spelling], qso->band,
                     class >= 0 ? &g_array_index(rules->modes, EtModeClass, class) : NULL};
    if (is_ruled(qso, ET_RULING_STRIKE_ROW)) {
        refuse(qso, ET_QSO_STRUCK, ET_CAUSE_RULING);
        return;
    }
    bool accepted = is_ruled(qso, ET_RULING_ACCEPT);
    if (accepted) {
        qso->cause = ET_CAUSE_NONE;
    } else if (!is_allowed(pass, qso, &facts)) {
        return;
    }
    uint32_t *worked = et_mark(&pass->marks, ET_MARK_WORKED, qso->band, class, qso->station);
    if (*worked > 0 && !is_ruled(qso, ET_RULING_STRIKE)) {
        refuse(qso, ET_QSO_DUPLICATE, ET_CAUSE_NONE);
        return;
    }
    if (!accepted && (!escapes_striking(pass, qso) || !correspondent_is_allowed(pass, qso))) {
        return;
    }
    qso->multipliers = (int16_t)new_multipliers(pass, qso, &facts, class);
    if (qso->cause == ET_CAUSE_NO_NEW_MULTIPLIER && qso->multipliers > 0) {
        qso->cause = ET_CAUSE_NONE;
    } else if (qso->cause == ET_CAUSE_NO_NEW_MULTIPLIER && rules->stay.cancels_qsos) {
        refuse(qso, ET_QSO_NOT_ALLOWED, ET_CAUSE_NO_NEW_MULTIPLIER);
        return;
    }
    const EtPointsClause *points = et_points_for(rules, &facts);
    qso->points = (int16_t)(points != NULL ? points->points : 0);
    ++*worked;
}

static int64_t base_score_of(const EtRules *rules, int64_t points, int64_t multipliers) {
    return multipliers == 0 && rules->points_alone_without_multipliers ? points
                                                                       : points * multipliers;
}

static void add_up(const EtRules *rules, EtDraft *draft) {
    EtEntry *entry = &draft->entry;
    EtModeSet narrow_modes = rules->moves.narrow != NULL ? rules->moves.narrow->modes : 0;
    int64_t narrow_points = 0;
    int64_t narrow_multipliers = 0;
    entry->valid_count = 0;
    entry->points = 0;
    entry->multipliers = 0;
    for (size_t i = 0; i < entry->qso_count; i++) {
        const EtScoredQso *qso = &entry->qsos[i];
        entry->valid_count += qso->status == ET_QSO_VALID;
        entry->points += qso->points;
        entry->multipliers += qso->multipliers;
        if (narrow_modes & ET_MODE_BIT(qso->mode)) {
            narrow_points += qso->points;
            narrow_multipliers += qso->multipliers;
        }
    }
    entry->base_score = base_score_of(rules, entry->points, entry->multipliers);
    draft->narrow_score = base_score_of(rules, narrow_points, narrow_multipliers);
}

void et_judge(EtScoring *scoring, EtDraft *draft) {
    EtEntry *entry = &draft->entry;
    et_read_ahead(scoring, entry, false);
    for (size_t i = 0; i < entry->qso_count; i++) {
        EtScoredQso *qso = &entry->qsos[i];
        qso->status = ET_QSO_VALID;
        qso->cause = ET_CAUSE_NONE;
        qso->points = 0;
        qso->multipliers = 0;
    }
    et_check_stays(scoring, draft);
    Judging pass = {scoring, draft,
                    draft->division != NULL ? draft->division->modes : ~(EtModeSet)0,
                    et_marks_for(entry)};
    for (size_t i = 0; i < entry->qso_count; i++) {
        judge_qso(&pass, &entry->qsos[i]);
    }
    g_free(pass.marks.slots);
    add_up(scoring->rules, draft);
}
