/* A decision of the contest manager. Rulings are only ever added: withdrawing one is a ruling. */
#ifndef EMETROPHY_RULING_H
#define EMETROPHY_RULING_H

#include "emetrophy/radio.h"

typedef enum {
    ET_RULING_ANTENNA,
    ET_RULING_CATEGORY,
    ET_RULING_LOCATOR,
    ET_RULING_CALL,
    ET_RULING_BAND,
    ET_RULING_MODE,
    ET_RULING_CLOCK,
    ET_RULING_SECTION,
    ET_RULING_AGE,
    ET_RULING_CHECKLOG,
    ET_RULING_DISQUALIFY,
    ET_RULING_PENALTY,
    ET_RULING_ACCEPT_LATE,
    ET_RULING_USE,
    ET_RULING_IGNORE,
    ET_RULING_STRIKE,
    ET_RULING_ACCEPT,
    ET_RULING_ADD_QSO,
    ET_RULING_STRIKE_ALL,
    ET_RULING_DISMISS,
    ET_RULING_WITHDRAW,
    /* These mend one file, so they never carry over to a newer log. A row is named as
     * "FILE:WHERE", and a value is fields: "date=2020-04-04; call=IK1ZZA". */
    ET_RULING_CORRECT_ROW,
    ET_RULING_STRIKE_ROW,
    ET_RULING_ADD_ROW,
    ET_RULING_CORRECT_ALIKE, /* a row, and the date, band or mode of all that had the same */
    ET_RULING_KIND_COUNT,
} EtRulingKind;

/* What a kind is called and what it takes:
 * emetrophy rule DIR NAME SUBJECT [VALUE] [--band B] [--worked CALL --time T --mode M]
 * --reason TEXT */
typedef struct {
    const char *name;    /* "antenna" */
    const char *subject; /* "LOG" (a call or a file's name), "FILE", "VERDICT", "QUESTION"... */
    const char *value;   /* "ANTENNA"; NULL if it takes none */
    bool about_qso;      /* needs `worked`, and `time` where that is not enough */
    const char *summary; /* one line of help, in English */
    const char *example; /* of a value; NULL if it takes none */
} EtRulingForm;

typedef struct {
    int number; /* from 1, in the order made; 0 for one that is only proposed */
    EtRulingKind kind;
    char *subject;
    char *value;  /* NULL if the kind takes none, or in a proposal that leaves it to the manager */
    EtBand band;  /* ET_BAND_NONE: every band of the log */
    char *worked; /* with `time` (as logged), names a QSO */
    EtTime time;
    EtMode mode; /* only to tell apart two QSOs of the same minute */
    char *reason;
    int64_t made; /* microseconds since 1970 */
    /* What the row said when it was mended, or whose log a row was added to. The ruling matches
     * nothing else. NULL: whatever stands there. */
    char *was;
} EtRuling;

const EtRulingForm *et_ruling_form(EtRulingKind kind);
bool et_ruling_kind_parse(const char *name, EtRulingKind *kind);

EtRuling *et_ruling_new(EtRulingKind kind, const char *subject, const char *value, EtBand band);
EtRuling *et_ruling_copy(const EtRuling *ruling);
void et_ruling_free(EtRuling *ruling);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtRuling, et_ruling_free)
/* An empty array that owns its EtRuling. */
GPtrArray *et_rulings_new(void);

/* Whether it corrects, strikes or adds a row. */
bool et_ruling_mends_row(const EtRuling *ruling);
/* Whether it has a reason, all that its kind takes, and a value of the right shape. */
bool et_ruling_validate(const EtRuling *ruling, GError **error);
/* A sentence without the reason: "The antenna of IK1ZZA on 144 MHz is 4 x 5 wl". */
char *et_ruling_describe(const EtRuling *ruling);
/* The shell command that makes this ruling in the folder `dir`. */
char *et_ruling_command(const EtRuling *ruling, const char *dir);

#endif
