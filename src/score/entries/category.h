/* Which category a log enters. */
#ifndef ET_SCORE_ENTRIES_CATEGORY_H
#define ET_SCORE_ENTRIES_CATEGORY_H

#include "score/scoring.h"

/* The narrowest division open to the entry that has all the modes; else its widest, or NULL. */
const EtDivision *et_division_for(const EtRules *rules, const EtDraft *draft, EtModeSet modes);

typedef enum {
    ET_CLASS_ONLY, /* the division has no other */
    ET_CLASS_RULED,
    ET_CLASS_BY_SIZE,
    ET_CLASS_BY_KIND, /* yagis where dishes are measured */
    ET_CLASS_DECLARED,
    ET_CLASS_UNKNOWN, /* so the highest */
} EtClassGround;

typedef struct {
    const EtCategory *category; /* NULL if the division has none for the entry */
    EtClassGround ground;
    const EtCategory *declared; /* the class that the log declares, or NULL */
} EtClass;

EtClass et_class_in(const EtRules *rules, const EtDraft *draft, const EtDivision *division,
                    const EtReadings *readings);
char *et_class_reason(const EtRules *rules, const EtDraft *draft, EtClass class);
/* Asks if the class is not known, or the antenna and the declared class disagree. */
void et_question_class(EtScoring *scoring, const EtDraft *draft, EtClass class);

typedef enum { ET_UNMENTIONED, ET_AFFIRMED, ET_DENIED } EtMention;

/* What a category text, which may be NULL, says of an overlay: "ROOKIE", or "no ROOKIE". */
EtMention et_mention(const char *text, const char *overlay);

/* "B-mix" of "144/B-mix". */
const char *et_category_short_name(const EtCategory *category);

#endif
