/* A file of the session as its sender sent it, with the mail around it. */
#ifndef ET_SESSION_POST_SENT_H
#define ET_SESSION_POST_SENT_H

#include "session/records/arrivals.h"
#include "unpack/letters.h"

typedef struct {
    char *name;
    GBytes *bytes;          /* NULL if it could not be taken out of its wrapper */
    const EtLetter *letter; /* what it came in, or is; NULL if that is not known */
    int64_t arrived;        /* 0 if unknown */
    GPtrArray *letters;
} EtSent;

/* `name` is as the results have it, or as et_letters_in() does. A form may have tidied its
 * spaces. Only files that the folder's own walk gives are ever opened. Fails if there is no such
 * file. */
EtSent *et_sent_find(const EtArrivals *arrivals, const char *name, GError **error);
void et_sent_free(EtSent *sent);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtSent, et_sent_free)

/* Where an arrival's file lies in its wrapper, "received/0007/mail.eml/DL9ZZA.xlsx"; its own name
 * if it came in none. */
char *et_received_wrapped_name(const EtReceived *received);

#endif
