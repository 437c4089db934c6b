/* New session folders, made under a hidden name and let into the home all together. After a kill
 * the home has none of them, or et_home_recover() lets in the rest. */
#ifndef ET_SESSION_HOME_INCOMING_H
#define ET_SESSION_HOME_INCOMING_H

#include "os/lock.h"

typedef struct {
    char *home;
    char *dir; /* laid out as a home is */
    EtLock *lock;
} EtIncoming;

/* Waits for the home's lock. */
EtIncoming *et_incoming_new(const char *home, GError **error);
/* `within` is a safe path with "/", such as "2027-spring/rules.json". It replaces nothing. */
bool et_incoming_add(const EtIncoming *incoming, const char *within, GBytes *bytes, GError **error);
bool et_incoming_admit(const EtIncoming *incoming, GError **error);
/* Deletes what was not admitted. */
void et_incoming_free(EtIncoming *incoming);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtIncoming, et_incoming_free)

bool et_home_recover(const char *home, GError **error);
/* Whether the home has that name, in any letter case, or keeps it for itself. */
bool et_home_has_name(const char *home, const char *name);
/* `name`, else "name-2" or the like, such that the home does not have it. */
char *et_home_free_name(const char *home, const char *name);

#endif
