/* What a zip archive or a saved e-mail holds, and the limits on unpacking it. */
#ifndef ET_UNPACK_MEMBERS_H
#define ET_UNPACK_MEMBERS_H

#include "emetrophy/base.h"

/* The name of a mail's own text. */
#define ET_BODY_NAME "message.txt"
/* What that text starts with if it is HTML, which a mail need not do. */
#define ET_HTML_BODY "<html>"

enum { ET_MAX_MEMBERS = 20000, ET_MAX_NESTING = 8 };

/* Why something that was sent could not be taken out. */
typedef enum {
    ET_LOSS_NONE,
    ET_LOSS_DAMAGED,
    ET_LOSS_ENCRYPTED,
    ET_LOSS_TOO_LARGE,
    ET_LOSS_NO_LOG, /* the wrapper holds nothing that could be one */
    ET_LOSS_COUNT,
} EtLoss;

typedef enum {
    ET_MEMBER_FILE,
    ET_MEMBER_MAIL, /* forwarded, or one of a mailbox */
    ET_MEMBER_BODY, /* a mail's own text: only sometimes a log */
} EtMemberKind;

typedef struct {
    char *name;
    GBytes *bytes; /* NULL after a loss */
    EtMemberKind kind;
    EtLoss loss;
    GBytes *second_form; /* of a body that was sent both plain and as HTML; else NULL */
} EtMember;

/* What a mail's headers say. What they do not say is NULL or 0. */
typedef struct {
    char *sender_name, *sender_address, *subject;
    /* In microseconds since 1970: by its Date:, and by its newest Received: line. */
    int64_t written, received;
} EtEnvelope;

void et_envelope_clear(EtEnvelope *envelope);

/* What one delivery has unpacked so far, however deep. */
typedef struct {
    uint64_t bytes, members;
} EtBudget;

/* Counts one more member. Fails with ET_ERROR_LIMIT. */
bool et_budget_spend(EtBudget *budget, uint64_t bytes, GError **error);

/* An empty array of EtMember, and a way to fill it that takes over `bytes`. */
GArray *et_members_new(void);
void et_members_add(GArray *members, const char *name, EtMemberKind kind, GBytes *bytes,
                    EtLoss loss);

/* mail.c: saved e-mails and mailboxes. Only it needs GMime. */
/* Of EtMember. A mailbox leaves `envelope` as it is. Fails only past the budget. */
GArray *et_mail_members(GBytes *bytes, EtEnvelope *envelope, EtBudget *budget, GError **error);

/* body.c */
/* A mail's own text in plain UTF-8, whichever form it came in. */
char *et_body_text(GBytes *body);
/* The same without the lines that say who wrote an earlier mail, and when: they look like QSOs.
 * Unless `with_quotes`, that earlier mail goes too. */
GBytes *et_body_own_text(GBytes *body, bool with_quotes);

#endif
