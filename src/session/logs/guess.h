/* The session that nobody named, from the dates of the QSOs. */
#ifndef ET_SESSION_LOGS_GUESS_H
#define ET_SESSION_LOGS_GUESS_H

#include "session/logs/choose.h"

typedef struct EtGuess EtGuess;

/* `rules_name` is --rules or NULL, and must outlive it. Takes over `cty`, which may be NULL. */
EtGuess *et_guess_new(const char *rules_name, char *cty, GError **error);
void et_guess_free(EtGuess *guess);

/* For reading with every session that the logs might be of in mind. */
EtReadHints et_guess_hints(const EtGuess *guess);
/* Does beforehand what loading any of those sessions will need. */
void et_guess_prepare(const EtGuess *guess);
/* Any core may call it, and best while it has the file's QSOs at hand. */
void et_guess_count(EtGuess *guess, const EtFile *file);
size_t et_guess_qsos(const EtGuess *guess);
/* `dir` is NULL for logs checked on their own: then any weekend will do. */
EtContest *et_guess_contest(const EtGuess *guess, const char *dir, GError **error);

#endif
