/* The steps that raise and settle the questions which belong to no stage of scoring. */
#ifndef ET_SCORE_QUESTIONS_STEPS_H
#define ET_SCORE_QUESTIONS_STEPS_H

#include "score/scoring.h"

/* files.c: passes on what the readers said, and asks about each row that they rejected. */
void et_report_files(EtScoring *scoring);
/* settle.c: makes one question of those with one cause, and notes of those that were dismissed. */
void et_settle_questions(EtScoring *scoring);
/* unmatched.c */
void et_ask_about_unmatched_rulings(EtScoring *scoring);

#endif
