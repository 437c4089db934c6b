/* An entrant's present reply: the receipt at first, the report and certificate after publishing. */
#ifndef ET_SESSION_POST_ANSWER_H
#define ET_SESSION_POST_ANSWER_H

#include "session/post/addressees.h"
#include "session/records/arrivals.h"
#include "write/mail.h"
#include "write/publication.h"

/* The results must have been made in the current language, which is the replies'. */
typedef struct {
    const EtResults *results;
    const EtArrivals *arrivals;
    const char *signer; /* may be NULL */
    /* Makes the attachments. If it is NULL, they are only named. */
    EtPublication *publication;
    bool gives_code; /* a receipt's code is of use only on a club's server */
} EtAnswering;

EtMail *et_answer(const EtAnswering *answering, const EtAddressee *addressee, GError **error);

#endif
