/* A delivery as a person reads it: each mail with its words and its files. No log is read. */
#ifndef ET_UNPACK_LETTERS_H
#define ET_UNPACK_LETTERS_H

#include "unpack/members.h"

/* One mail; or all of a delivery that came in no mail, which has no envelope and no words. */
typedef struct {
    char *name; /* "Inbox/message-2.eml" */
    EtEnvelope envelope;
    int64_t arrived; /* 0 if the envelope does not tell */
    char *words;     /* NULL if there are none */
    GArray *files;   /* of EtMember, archives opened, by the names that et_unpack() gives */
} EtLetter;

/* Of EtLetter. It ends where a limit is passed, which et_unpack() reports. */
GPtrArray *et_letters_in(const char *name, GBytes *bytes);
/* NULL if it has no such file. */
GBytes *et_letter_file(const EtLetter *letter, const char *name);

#endif
