/* Which session some logs belong to: the one that is named, or else the one their dates tell. */
#ifndef ET_SESSION_LOGS_CHOOSE_H
#define ET_SESSION_LOGS_CHOOSE_H

#include "emetrophy/read.h"
#include "emetrophy/session.h"

/* Whether the options or the folder, which may be NULL, say which session it is. */
bool et_session_is_named(const char *dir, const EtChoice *choice);
/* The path of the folder's file `name`, if there is such a file; else NULL. */
char *et_folder_file(const char *dir, const char *name);
/* --cty, else the folder's own country file, else NULL. */
char *et_chosen_cty(const char *dir, const EtChoice *choice);
/* The path of the rule file that the options or a session file name; NULL for built-in rules. */
char *et_chosen_rule_file(const char *dir, const EtChoice *choice);

/* The periods must outlive the hints. */
EtReadHints et_hints(const EtRules *rules, const EtPeriod *periods, size_t period_count);

/* Of EtSessionInfo: the built-in sessions that go with --rules, which may be NULL. */
GArray *et_candidate_sessions(const char *rules);

#endif
