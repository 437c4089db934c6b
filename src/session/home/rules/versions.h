/* A session's rule file, and the earlier versions of it that its folder keeps. */
#ifndef ET_SESSION_HOME_RULES_VERSIONS_H
#define ET_SESSION_HOME_RULES_VERSIONS_H

#include "emetrophy/rules.h"
#include "session/records/store.h"

#define ET_RULE_VERSIONS_FOLDER ".rule-versions"

/* The bytes of the rules that the folder's session.json names, built in or not. */
GBytes *et_session_rules_source(const char *dir, GError **error);
/* The same, loaded. It is cheap: no country file is read. */
EtRules *et_session_rules(const char *dir, GError **error);
EtRules *et_rules_from_bytes(GBytes *bytes, GError **error);
/* Whether the folder's session fails to load for a fault of its rule file. */
bool et_session_rules_are_damaged(const char *dir);
/* Whether both load, and would score some log differently. */
bool et_sessions_have_unlike_rules(const char *dir, const char *other_dir);

/* Of int64_t: when each version was first seen, in microseconds since 1970, the latest first. */
GArray *et_rule_versions(const char *dir);
/* NULL if there is none. */
GBytes *et_rule_version(const char *dir, int64_t stamp);
/* Keeps the folder's own rule file as a version, unless it is the latest one. The caller has seen
 * it load. A folder that cannot be written stays as it is. */
void et_rule_versions_note(const char *dir);

/* Gives the session, and the year's other one unless that is NULL, these rules as a file of its
 * own. What they had is kept, even if it is damaged. */
bool et_year_set_rules(const char *dir, const char *other_dir, GBytes *rules, GError **error);

typedef enum { ET_GOOD_VERSION, ET_GOOD_OF_OTHER_SESSION, ET_GOOD_BUILT_IN } EtGoodRulesOrigin;

typedef struct {
    GBytes *bytes;
    EtGoodRulesOrigin origin;
    int64_t stamp; /* of a version */
} EtGoodRules;

/* The best that there is in place of a damaged rule file. `other_dir` may be NULL. */
EtGoodRules et_last_good_rules(const char *dir, const char *other_dir);
void et_good_rules_clear(EtGoodRules *good);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EtGoodRules, et_good_rules_clear)

/* The bytes of an edited rule file, less the worked examples that its numbers no longer give.
 * Fails if it does not load. */
GBytes *et_rule_file_finish(EtRecord *file, unsigned *examples_dropped, GError **error);

#endif
