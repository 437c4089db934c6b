/* A delivery to the logs in it, however deep they are wrapped. Nothing here touches the disk,
 * and any number of threads may unpack at once. */
#ifndef ET_UNPACK_UNPACK_H
#define ET_UNPACK_UNPACK_H

#include "emetrophy/read.h"
#include "unpack/members.h"

typedef enum {
    ET_PART_LOG,     /* or what was sent as one, and cannot be read */
    ET_PART_LOST,    /* could not be taken out of its wrapper */
    ET_PART_EXTRA,   /* a picture or a signature beside a log */
    ET_PART_WRAPPER, /* the mail or archive that the others came in */
} EtPartRole;

typedef struct {
    EtPartRole role;
    char *name;    /* "mail.eml/logs.zip/DL9ZZA.xlsx" */
    GBytes *bytes; /* NULL if it could not be taken out */
    /* When its mail arrived, and what that mail's Date: says; 0 if there is none. */
    int64_t dated, written;
    EtFile *file; /* for a log or a loss */
    EtLoss loss;
} EtPart;

/* Of EtPart: one log, or a wrapper and then what it held. Fails past a limit. */
GPtrArray *et_unpack(const char *name, GBytes *bytes, const EtReadHints *hints, GError **error);
/* One log, even if it looks like a wrapper. */
GPtrArray *et_unpack_nothing(const char *name, GBytes *bytes, const EtReadHints *hints);
/* For a mailbox of one mail that is past a limit: a loss, with who sent it and when. */
GPtrArray *et_unpack_too_large(const char *name, GBytes *mailbox);

/* As et_read_bytes(), and it tells a picture. */
EtFile *et_read_part(const char *name, GBytes *bytes, const EtReadHints *hints);
/* Each may be NULL. */
void et_file_set_sender(EtFile *file, const char *name, const char *address);
/* For a file that is read again: who sent it, and when it came. */
void et_file_take_origin(EtFile *file, const EtFile *earlier);

/* Whether it is a README or the like, and no log. */
bool et_part_is_aside(const EtPart *part);
/* No log, and the question that says why. */
EtFile *et_lost_file(const char *name, EtLoss loss);

#endif
