/* Saved e-mails and mailboxes. Only mail.c needs GMime. */
#ifndef ET_UNPACK_MAIL_H
#define ET_UNPACK_MAIL_H

#include "unpack/members.h"

/* Of EtMember. A mailbox leaves `envelope` as it is. Fails only past the budget. */
GArray *et_mail_members(GBytes *bytes, EtEnvelope *envelope, EtBudget *budget, GError **error);

#endif
