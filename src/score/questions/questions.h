/* Messages from scoring, and the rulings that would settle them. */
#ifndef ET_SCORE_QUESTIONS_QUESTIONS_H
#define ET_SCORE_QUESTIONS_QUESTIONS_H

#include "score/scoring.h"

/* A short name that is the same on every run and in every language. The parts may be NULL. */
char *et_question_key(const char *topic, const char *first, const char *second);

/* `qso`, which may be NULL, gives the place. */
EtMessage *et_tell(EtScoring *scoring, const EtEntry *entry, const EtScoredQso *qso,
                   EtSeverity severity, const char *format, ...) G_GNUC_PRINTF(5, 6);
/* The topic tells it from other questions about the entry, so a dismissal outlives a new log. */
EtMessage *et_ask(EtScoring *scoring, const EtEntry *entry, const char *topic, const char *format,
                  ...) G_GNUC_PRINTF(4, 5);
/* Offers a ruling about the message's station and band, or else its file. `value` may be NULL. */
void et_offer(EtMessage *message, EtRulingKind kind, const char *value);
/* The same about a file, a row or a ruling. Only the choice of a log keeps to the band. */
void et_offer_on(EtMessage *message, EtRulingKind kind, const char *subject, const char *value);
void et_offer_dismissal(EtMessage *message);

#endif
