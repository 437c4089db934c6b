/* Each QSO's status, points and multipliers, and the entry's base score. */
#ifndef ET_SCORE_POINTS_JUDGE_H
#define ET_SCORE_POINTS_JUDGE_H

#include "score/scoring.h"

/* May be called again, once the cross-check and rulings have had their say. */
void et_judge(EtScoring *scoring, EtDraft *draft);

/* clauses.c: the first clause that fits a QSO, or NULL. */
typedef struct {
    const EtSpelling *own, *worked;
    EtBand band;
    const EtModeClass *mode;
} EtFacts;

const EtBanClause *et_ban_for(const EtRules *rules, const EtFacts *facts);
const EtPointsClause *et_points_for(const EtRules *rules, const EtFacts *facts);
const EtMultiplierClause *et_multiplier_for(const EtRules *rules, const EtFacts *facts);
/* The code in an exchange, or NULL. */
const EtCode *et_exchange_code(const EtRules *rules, const char *exchange);

/* marks.c: what the entry being judged has had so far, on each band and in each mode class. */
typedef enum {
    ET_MARK_WORKED = ET_COUNT_WAE + 1, /* after the kinds of multiplier */
    ET_MARK_CORRESPONDENT,
} EtMarkKind;

enum { ET_ANY_CLASS = ET_MODE_COUNT - 1 };

typedef struct {
    uint32_t number, count;
    uint16_t where; /* its kind, band and class; 0 in a free slot */
} EtMark;

typedef struct {
    EtMark *slots; /* to g_free() */
    size_t size;
} EtMarks;

EtMarks et_marks_for(const EtEntry *entry);
/* How often; the caller counts up. */
uint32_t *et_mark(const EtMarks *marks, int kind, EtBand band, int class, uint32_t number);

/* stay.c: sets the cause of each QSO that breaks the rule, or must be a new multiplier not to. */
void et_check_stays(const EtScoring *scoring, EtDraft *draft);

#endif
