/* Which of the manager's rulings bear on what. A ruling is unmatched until something applies it. */
#ifndef ET_SCORE_RULINGS_RULINGS_H
#define ET_SCORE_RULINGS_RULINGS_H

#include "score/scoring.h"

/* Sets aside those that were withdrawn. */
void et_rulings_open(EtScoring *scoring);

bool et_ruling_names_file(const EtRuling *ruling, const EtFile *file);
/* By its file or its call, which may be "". */
bool et_ruling_names_log(const EtRuling *ruling, const EtFile *file, const char *call);
bool et_ruling_names_entry(const EtRuling *ruling, const EtEntry *entry);
/* Whether it adds the QSO of this rejected row, which it names as "FILE:WHERE". */
bool et_ruling_names_row(const EtRuling *ruling, const EtFile *file, const EtRejection *row);

/* `entry` may be NULL. */
void et_ruling_applied(EtScoring *scoring, const EtRuling *ruling, EtEntry *entry);
/* Says why it cannot be applied, should it stay unmatched. */
void et_ruling_failed(EtScoring *scoring, const EtRuling *ruling, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
/* Applies every ruling of the kind about the entry, and gives the latest, or NULL. */
const EtRuling *et_ruling_on(EtScoring *scoring, EtEntry *entry, EtRulingKind kind);

/* Sets EtScoredQso.ruling from the rulings about single QSOs and about verdicts. */
void et_rule_on_qsos(EtScoring *scoring, EtDraft *draft);

#endif
