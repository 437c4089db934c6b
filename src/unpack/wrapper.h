/* What logs come wrapped in, zip archives and saved e-mails alike, opened one layer at a time. */
#ifndef ET_UNPACK_WRAPPER_H
#define ET_UNPACK_WRAPPER_H

#include "unpack/members.h"

typedef enum { ET_UNWRAPPED, ET_IN_ARCHIVE, ET_IN_MAIL } EtWrapping;

/* `unpacked` is what a zip file, even a workbook, says that it unpacks to. */
EtWrapping et_wrapping_of(const EtMember *member, uint64_t *unpacked);

/* Of GBytes: each mail as a mailbox of one. NULL if it is no mailbox, or has too many. */
GPtrArray *et_mailbox_split(GBytes *mailbox);

typedef struct {
    GArray *members;     /* of EtMember, each by its whole name: "mail.eml/logs.zip/DL9ZZA.xlsx" */
    EtEnvelope envelope; /* of this mail, or of the mail that it came in */
    int64_t arrived;     /* by that envelope; 0 if it does not tell */
    int depth;
} EtWrapper;

/* `outer` is what it lay in, or NULL. Fails past a limit. */
EtWrapper *et_wrapper_open(const EtMember *member, EtWrapping wrapping, const EtWrapper *outer,
                           EtBudget *budget, GError **error);
void et_wrapper_free(EtWrapper *wrapper);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtWrapper, et_wrapper_free)

#endif
