/* A session written in a few words, scored, and read back as short texts.
 *
 * A station is "CALL; KEY VALUE; ...", the keys being band, category, antenna, locator, section,
 * power, claim, file, and arrived (minutes after the end of the session).
 * Its QSOs, with commas between them, are "[N x] [@MINUTE] BAND MODE CALL [RECEIVED] [FLAG...]".
 * "N x" makes N calls from one stem. Minutes count from the start; without one, QSOs are a quarter
 * of an hour apart. The flags are >SENT, ~CORRESPONDENT, #TRANSMITTER, !x (X-QSO), !eme, !tropo. */
#ifndef TESTS_STAGE_H
#define TESTS_STAGE_H

#include "emetrophy/score.h"
#include "suite.h"

#include <string.h>

typedef struct {
    EtContest *contest;
    GPtrArray *files, *rulings, *texts;
    EtResults *results;
} Stage;

Stage *stage_new(const char *session);
Stage *stage_for_dates(const char *rules, const char *start, const char *end);
void stage_free(Stage *stage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Stage, stage_free)

/* The built-in rule file with each of the NULL-terminated pairs of texts replaced once. */
char *edited_rules(const char *id, const char *const *edits);
void stage_edit_rules(Stage *stage, const char *const *edits);
#define EDITS(...) ((const char *const[]){__VA_ARGS__, NULL})

EtLog *enter(Stage *stage, const char *station, const char *qsos);
EtRuling *rule(Stage *stage, EtRulingKind kind, const char *subject, const char *value);
/* `minute` is -1 for no time. */
EtRuling *rule_on_qso(Stage *stage, EtRulingKind kind, const char *call, const char *worked,
                      int minute);

/* All of these score the session first, if it has changed. */
const EtResults *results_of(Stage *stage);
/* "CALL", or "CALL BAND". */
const EtEntry *entry_of(Stage *stage, const char *name);
/* "1 DL9ZZA 405*, 2 G4ZZA 45", a star for a prize; "" if there is no such table. */
const char *table_of(Stage *stage, const char *id);
const char *rows_text(Stage *stage, const GPtrArray *tables, const char *id);
/* A word for each QSO, in time order. */
const char *statuses_of(Stage *stage, const char *name);
const char *verdicts_of(Stage *stage, const char *name);
const char *points_of(Stage *stage, const char *name);
const char *multipliers_of(Stage *stage, const char *name);
/* One a line. */
const char *messages_of(Stage *stage, EtSeverity severity);
const char *lines_of(Stage *stage, const GPtrArray *sentences);
/* Frees the text with the stage. */
const char *kept(Stage *stage, char *text);

#define assert_text(found, expected) ck_assert_pstr_eq(found, expected)
#define assert_lacks(text, part) ck_assert_msg(strstr(text, part) == NULL, "%s", text)

#endif
