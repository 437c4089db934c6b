/* What the program has to tell or ask a person. */
#ifndef EMETROPHY_MESSAGE_H
#define EMETROPHY_MESSAGE_H

#include "emetrophy/ruling.h"

typedef enum {
    ET_NOTE,     /* how something was understood */
    ET_WARNING,  /* worth mending, but the results stand */
    ET_QUESTION, /* needs a person: the results are provisional until it is settled */
} EtSeverity;

/* A line of a text file, or a cell. All zero: the file as a whole. */
typedef struct {
    const char *sheet; /* NULL in a text file; owned by the EtFile */
    uint32_t row;      /* or line; from 1 */
    uint32_t column;   /* from 1; 0 for a whole line */
} EtPlace;

/* One of several rows with the same fault. */
typedef struct {
    char *where, *text;
    EtRuling *correction; /* the likely one, or NULL */
} EtMessageRow;

typedef struct {
    EtSeverity severity;
    char *file;  /* NULL if about the whole session */
    char *where; /* "17" or "Log!C14"; NULL if about the whole file */
    char *text;  /* what is wrong, then how its sender can mend it */
    /* Set by scoring: */
    char *call; /* the station concerned, or NULL */
    EtBand band;
    char *key;           /* names a question to `rule DIR dismiss`; the same in every language */
    GPtrArray *remedies; /* of EtRuling: what the manager can rule about it, likeliest first */
    char *station;       /* that of `call`, as in EtEntry; or NULL */
    char *cause;  /* the key under which it joins other questions of the same cause; or NULL */
    GArray *rows; /* of EtMessageRow, where it stands for several rows; else NULL */
    bool of_row;  /* a reader's doubt about this row alone, which mending the row settles */
} EtMessage;

/* "17" or "Log!C14"; NULL for the whole file. */
char *et_place_text(EtPlace place);

/* An empty array that owns its EtMessage. */
GPtrArray *et_messages_new(void);
EtMessage *et_messages_add(GPtrArray *messages, EtSeverity severity, const char *file,
                           EtPlace place, const char *format, ...) G_GNUC_PRINTF(5, 6);
/* "DL9ZZA.xlsx:Log!C14: warning: ...", on one line and free of control characters. */
char *et_message_line(const EtMessage *message);

#endif
