/* Saved e-mails and mailboxes. Only mail.c needs GMime. */
#ifndef ET_UNPACK_MAIL_H
#define ET_UNPACK_MAIL_H

#include "unpack/members.h"

/* What a mail's headers say. What they do not say is NULL or 0. */
typedef struct {
    char *sender_name, *sender_address, *subject;
    /* In microseconds since 1970: by its Date:, and by its newest Received: line. */
    int64_t written, received;
} EtEnvelope;

/* Of EtMember. A mailbox leaves `envelope` as it is. Fails only past the budget. */
GArray *et_mail_members(GBytes *bytes, EtEnvelope *envelope, EtBudget *budget, GError **error);

/* The lines and table cells of an HTML mail, as plain text. */
GBytes *et_text_of_html(GBytes *html);

#endif
