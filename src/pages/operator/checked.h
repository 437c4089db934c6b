/* An operator's draft, read and scored on its own. On a server, only under the upload caps. */
#ifndef ET_PAGES_OPERATOR_CHECKED_H
#define ET_PAGES_OPERATOR_CHECKED_H

#include "pages/operator/edits.h"

typedef struct {
    /* The files as they were read, and last one for typed QSOs. The edits are their rulings. */
    EtResults *sent;
    EtEdits *edits;
    EtResults *mended;   /* the same with the edits in them */
    EtResults *finished; /* the one log that they were written as, read again; or NULL */
    /* What the manager will find: one of the last two. */
    const EtResults *results;
    GPtrArray *messages; /* of EtMessage: all that the operator should read */
    EtUpload log;        /* what would be sent */
    bool rewritten;      /* it is no file of the operator's, and has the details in it */
    GPtrArray *pictures; /* of const EtUpload: what came beside the log */
    guint upload_count;  /* the other files */
    GPtrArray *bandless; /* the names of those that do not tell their band */
    char *obstacle;      /* why it cannot be sent; else NULL */
    bool is_blank;       /* which is only that nothing was typed yet */
    GPtrArray *own_messages;
} EtCheck;

/* Only a check that is to be sent has a `log` fit to hand on. */
typedef enum { ET_TO_SHOW, ET_TO_SEND } EtCheckUse;

EtCheck *et_check_new(const EtRequest *request, EtCheckUse use);
void et_check_free(EtCheck *check);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtCheck, et_check_free)

/* False while an obstacle keeps an entry's QSOs in several logs, none of which has its score. */
bool et_check_has_score(const EtCheck *check);

/* The one that the rules ask for. */
EtLogFormat et_usual_format(const EtRules *rules);
/* "DL9ZZA.xlsx" */
char *et_log_file_name(const EtResults *checked, EtLogFormat format);

#endif
