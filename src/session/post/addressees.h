/* Who is owed a reply, and who has had it: replies.json. */
#ifndef ET_SESSION_POST_ADDRESSEES_H
#define ET_SESSION_POST_ADDRESSEES_H

#include "write/stations.h"

/* A station, or the sender of a file that is no station's log. */
typedef struct {
    const char *key;          /* its call, else its mail address, else the file's name */
    const char *name;         /* may be NULL */
    char *address;            /* NULL if none is known */
    const EtStation *station; /* or NULL */
    GPtrArray *files;         /* of EtFile: those that its receipt is for */
    EtLanguage language;
    bool gets_results; /* otherwise, the receipt */
    char *version;     /* changes when the reply has something else to say, in either language */
    bool answered;     /* with this version */
} EtAddressee;

typedef struct {
    GPtrArray *all; /* of EtAddressee: the stations by call, then the others */
    GPtrArray *stations;
    unsigned unanswered;
} EtAddressees;

/* The results must outlive them. */
EtAddressees *et_addressees_gather(const char *dir, const EtResults *results, GError **error);
void et_addressees_free(EtAddressees *addressees);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtAddressees, et_addressees_free)
/* NULL if there is none, or `key` is NULL. */
const EtAddressee *et_addressee_find(const EtAddressees *addressees, const char *key);

/* It needs no results, which have to be made in that language. */
EtLanguage et_addressee_language(const char *dir, const EtContest *contest, const char *key);
/* The manager's choice. An address of NULL changes nothing; "" leaves it to the mail and the log.
 */
bool et_addressee_set(const char *dir, const char *key, EtLanguage language, const char *address,
                      GError **error);
/* Each of `addressees`, of EtAddressee, has been sent its present reply; or has not, after all. */
bool et_addressees_mark(const char *dir, const GPtrArray *addressees, bool answered,
                        GError **error);

#endif
