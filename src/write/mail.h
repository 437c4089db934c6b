/* A mail for the manager's own mail program to send. */
#ifndef ET_WRITE_MAIL_H
#define ET_WRITE_MAIL_H

#include "emetrophy/base.h"

typedef struct {
    char *name;
    GBytes *bytes;
} EtAttachment;

typedef struct {
    char *name, *address; /* each may be NULL; the address is one that et_mail_address_in() gave */
    char *subject, *text;
    GArray *attachments; /* of EtAttachment */
} EtMail;

EtMail *et_mail_new(void);
void et_mail_free(EtMail *mail);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtMail, et_mail_free)

/* An .eml file that opens as a draft. */
GBytes *et_mail_draft(const EtMail *mail);
/* A mailto: link. It has no attachments, nor a text that would make it too long for Windows. */
char *et_mail_link(const EtMail *mail, bool *has_text);

#endif
