/* An operator's upload, read and scored on its own. Only ever in a child, under the upload caps. */
#ifndef ET_PAGES_OPERATOR_CHECKED_H
#define ET_PAGES_OPERATOR_CHECKED_H

#include "pages/request.h"

typedef struct {
    /* The one file's results. Several files are merged into one log, and these are its. */
    const EtResults *results;
    GPtrArray *messages; /* of EtMessage: all that the operator should read */
    EtUpload log;        /* what would be submitted */
    char *obstacle;      /* why it cannot be; else NULL */
    GPtrArray *owned;    /* of EtResults */
    GPtrArray *merge_messages;
} EtCheck;

EtCheck *et_check_new(const EtRequest *request);
void et_check_free(EtCheck *check);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtCheck, et_check_free)

/* "DL9ZZA.xlsx" */
char *et_log_file_name(const EtResults *checked, EtLogFormat format);

#endif
