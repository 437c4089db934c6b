/* The comments and pictures that entrants sent: in their mails, beside their logs, and in them. */
#ifndef ET_SESSION_POST_CONTRIBUTIONS_H
#define ET_SESSION_POST_CONTRIBUTIONS_H

#include "emetrophy/results.h"

typedef struct {
    char *name;       /* as et_sent_find() takes it */
    bool viewable;    /* a browser shows it */
    bool publishable; /* its location data can be taken out */
} EtPhoto;

/* Of one mail, one file that came in none, or the comment in one log. Texts may be NULL. */
typedef struct {
    char *id; /* the same for the same mail, in whichever mailbox */
    char *name;
    char *sender, *subject, *words;
    int64_t arrived;
    const EtEntry *entry; /* whose it seems to be; or NULL */
    GArray *photos;       /* of EtPhoto */
} EtContribution;

/* Of EtContribution: a page of them, from the place `*from` on, which starts at 0. That becomes
 * where the next page starts, or 0 after the last. */
GPtrArray *et_contributions_gather(const char *dir, const EtResults *results, unsigned *from,
                                   GError **error);

#endif
