/* Results and logs for people and programs, in the current language. Each writer escapes its own
 * text. Those that take a stream leave ferror() to the caller. */
#ifndef EMETROPHY_WRITE_H
#define EMETROPHY_WRITE_H

#include "emetrophy/results.h"

#include <stdio.h>

void et_write_json(FILE *out, const EtResults *results);
void et_write_trophy_json(FILE *out, const EtTrophy *trophy);

typedef struct {
    bool colour;
    const char *dir;     /* the session folder, for the commands that settle questions; or NULL */
    const char *options; /* what else they need, quoted and after a space; or NULL */
} EtTextStyle;

void et_write_check(FILE *out, const EtResults *results, const EtTextStyle *style);
void et_write_results(FILE *out, const EtResults *results, const EtTextStyle *style);
void et_write_trophy(FILE *out, const EtTrophy *trophy, const EtTextStyle *style);
void et_write_status(FILE *out, const EtResults *results, const EtTextStyle *style);
void et_write_rulings(FILE *out, const EtResults *results, const EtTextStyle *style);

typedef enum { ET_LOG_XLSX, ET_LOG_CABRILLO, ET_LOG_ADIF } EtLogFormat;

/* Whether a spreadsheet's formulas can score these rules. If not, logs cannot be written as xlsx.
 */
bool et_template_suits(const EtRules *rules);
/* A blank log that scores itself. */
GBytes *et_write_template(const EtContest *contest, GError **error);
/* One station's checked logs, merged and cut to the session. What was left out or in conflict is
 * added to `messages`, of EtMessage. */
GBytes *et_write_log(const EtResults *checked, EtLogFormat format, GPtrArray *messages,
                     GError **error);

/* For the certificates. NULL, whole or in part: none. */
typedef struct {
    const char *logo; /* the path of a PNG file */
    const char *signer;
} EtLetterhead;

/* Replaces `out`/public and `out`/private. If it fails, what was there stays whole. */
bool et_publish(const char *out, const EtResults *results, const EtLetterhead *letterhead,
                GError **error);
/* The same with the words and pictures that are ticked in the session folder `dir`. */
bool et_publish_session(const char *out, const char *dir, const EtResults *results,
                        const EtLetterhead *letterhead, GError **error);
bool et_publish_trophy(const char *out, const EtTrophy *trophy, const EtLetterhead *letterhead,
                       GError **error);

#endif
