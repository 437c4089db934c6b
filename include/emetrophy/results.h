/* Scored logs: what every writer reads, and nothing but et_score() changes. */
#ifndef EMETROPHY_RESULTS_H
#define EMETROPHY_RESULTS_H

#include "emetrophy/rules.h"

typedef enum {
    ET_QSO_VALID,
    ET_QSO_DUPLICATE,
    ET_QSO_OUTSIDE_PERIOD,
    ET_QSO_NOT_ALLOWED,
    ET_QSO_EXCLUDED,
    ET_QSO_STRUCK,
} EtQsoStatus;

/* The particular reason behind a status. et_qso_explain() puts it in words. */
typedef enum {
    ET_CAUSE_NONE,
    ET_CAUSE_BAND,
    ET_CAUSE_MODE,
    ET_CAUSE_NO_MODE,
    ET_CAUSE_DIVISION,
    ET_CAUSE_PATH,
    ET_CAUSE_SELF,
    ET_CAUSE_BAN,
    ET_CAUSE_STAY,
    ET_CAUSE_NO_NEW_MULTIPLIER,
    ET_CAUSE_NO_CORRESPONDENT,
    ET_CAUSE_CORRESPONDENT_LIMIT,
    ET_CAUSE_VERDICT,
    ET_CAUSE_RULING,
    ET_CAUSE_UNKNOWN_CODE,    /* valid, but without a multiplier */
    ET_CAUSE_UNKNOWN_COUNTRY, /* likewise */
    ET_CAUSE_INCOMPLETE,
    ET_CAUSE_HEARD,
    ET_CAUSE_SATELLITE,
    ET_CAUSE_COUNT,
} EtCause;

typedef enum {
    ET_VERDICT_UNCHECKED, /* a log checked on its own */
    ET_VERDICT_CONFIRMED,
    ET_VERDICT_TIME_MISMATCH,
    ET_VERDICT_MODE_MISMATCH,
    ET_VERDICT_BAND_MISMATCH,
    ET_VERDICT_BUSTED_CALL,
    ET_VERDICT_BUSTED_EXCHANGE,
    ET_VERDICT_NOT_IN_LOG,
    ET_VERDICT_NO_LOG,
    ET_VERDICT_UNIQUE,
    ET_VERDICT_COUNT,
} EtVerdict;

typedef enum { ET_MOON_UNKNOWN, ET_MOON_UP, ET_MOON_DOWN } EtMoon;

typedef enum {
    ET_ENTRY_RANKED,
    ET_ENTRY_EMPTY,
    ET_ENTRY_CHECKLOG,
    ET_ENTRY_DISQUALIFIED,
} EtEntryStatus;

typedef struct EtEntry EtEntry;
typedef struct EtScoredQso EtScoredQso;

struct EtScoredQso {
    const EtQso *logged;
    const EtEntry *entry;
    /* The same QSO in the other log, or NULL. After a busted call, partner->entry->call is the
     * right call. */
    const EtScoredQso *partner;
    const EtRuling *ruling; /* the one that struck, accepted or added it, or NULL */
    EtTime time;            /* these three are as logged, unless a ruling or the log's details */
    EtBand band : 8;        /* say otherwise */
    EtMode mode : 8;
    unsigned : 0; /* one core may read those while another writes these */
    EtQsoStatus status : 8;
    EtCause cause : 8;
    EtVerdict verdict : 8;
    EtMoon moon : 8;
    int16_t points, multipliers;
    uint32_t station;  /* the same number for the same station, throughout the results */
    uint32_t spelling; /* likewise for the call as it was written */
};

/* One station on one band, or on all bands where the rules have no entry per band. */
struct EtEntry {
    char call[ET_CALL_SIZE]; /* "" only when a log without one is checked on its own */
    EtBand band;
    const EtFile *file;
    const EtLog *log;
    /* As rulings left them; NULL if not given. */
    const char *name, *locator, *antenna, *power, *country;
    const EtCode *section;
    EtEntryStatus status;
    char *status_reason; /* NULL if ranked */
    bool late;

    EtScoredQso *qsos; /* by time */
    size_t qso_count, valid_count;
    int64_t points, multipliers, base_score;
    int64_t claimed_score; /* or ET_NO_CLAIM */

    const EtCategory *entered; /* NULL only if no category admits the station: a check log */
    char *class_reason;        /* "4 x 5.0 wl = 20.0 wl -> D-mix" */
    const EtCategory *category;
    GPtrArray *moves; /* of sentences: how it got from `entered` to `category` and `score` */
    int64_t score;
    int rank; /* 0 unless ranked */
    bool prize;

    GPtrArray *rulings;         /* of const EtRuling in force about it */
    GPtrArray *miscopies;       /* of const EtScoredQso: others' busted calls and exchanges of it */
    char station[ET_CALL_SIZE]; /* see et_countries_station() */
};

typedef struct {
    const char *call;     /* a section's code in a table of sections */
    const char *name;     /* may be NULL */
    const EtEntry *entry; /* the station's first entry in a combined table; NULL for a section */
    int64_t score;
    int64_t session_scores[2]; /* in the Trophy */
    int rank;
    bool prize, certificate;
    char *sum;        /* how an added-up score came about: "2.3G 144 x 3 + 10G 8 x 7"; or NULL */
    char *prize_note; /* why a winner has no prize here, or a runner-up has; or NULL */
} EtRow;

typedef enum {
    ET_TABLE_CATEGORY,
    ET_TABLE_COMBINED,
    ET_TABLE_OVERLAY,
    ET_TABLE_AWARD,
    ET_TABLE_SECTIONS,
} EtTableKind;

typedef struct {
    EtTableKind kind;
    const char *id;             /* "144/B-mix", "microwave" */
    char *title;                /* "144 MHz B-mix" */
    char *description;          /* "Mix, yagis from 6 to under 11 wl"; may be NULL */
    const EtCategory *category; /* NULL unless it is a category's table */
    GArray *rows;               /* of EtRow, by rank, then call; never empty */
    GPtrArray *moves;           /* of sentences: who came here, and why */
    GPtrArray *readings;        /* of sentences: the readings that affected this table */
    GPtrArray *stays;           /* of sentences: why those who are too few did not move */
} EtTable;

/* Another choice for a reading, and the winners or prizes that it would change. */
typedef struct {
    EtReading reading;
    int choice;
    char *text;
} EtAlternative;

typedef enum {
    ET_RULING_IN_FORCE,
    ET_RULING_WITHDRAWN,
    ET_RULING_UNMATCHED,
} EtRulingState;

/* A station in others' logs that sent none. */
typedef struct {
    char call[ET_CALL_SIZE];
    int logs; /* how many entrants worked it */
} EtAbsentee;

typedef enum {
    ET_SCOPE_LOGS,    /* each log on its own, up to its base score */
    ET_SCOPE_SESSION, /* logs against each other, to ranks and prizes */
} EtScope;

typedef struct EtMended EtMended;

typedef struct {
    EtScope scope;
    EtContest *contest;
    GPtrArray *files;         /* of EtFile */
    GPtrArray *rulings;       /* of EtRuling */
    GArray *ruling_states;    /* of EtRulingState, one for each ruling */
    GPtrArray *ruling_faults; /* likewise: why it is unmatched, or NULL */
    GPtrArray *entries;       /* of EtEntry: ranked ones in table order, then the others */
    GPtrArray *tables;        /* of EtTable, in table order */
    /* Of EtMessage: all that readers and scoring have to say, rejected rows included, less the
     * questions that rulings have settled. Private: they may quote any cell. */
    GPtrArray *messages;
    GArray *alternatives; /* of EtAlternative */
    GArray *absentees;    /* of EtAbsentee, most worked first */
    bool provisional;     /* some message is a question */
    GHashTable *misdated; /* its keys: each EtQso whose date is asked about as a likely slip */
    GPtrArray *owned;
    EtMended *mended; /* the rows that rulings corrected, struck or added */
} EtResults;

void et_results_free(EtResults *results);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtResults, et_results_free)

/* The words of the JSON output: "outside-period", "busted-call", "down", "checklog". */
const char *et_qso_status_id(EtQsoStatus status);
const char *et_verdict_id(EtVerdict verdict);
const char *et_moon_id(EtMoon moon);
const char *et_entry_status_id(EtEntryStatus status);
/* The same for people, in the current language. */
const char *et_qso_status_name(EtQsoStatus status);
const char *et_verdict_name(EtVerdict verdict);
const char *et_entry_status_name(EtEntryStatus status);

/* Its mode class ("analog", "CW"), else its mode's name, else "unknown". */
const char *et_qso_mode_id(const EtResults *results, const EtScoredQso *qso);
/* Why it scores nothing, or what else there is to say about its points; NULL if nothing. */
char *et_qso_explain(const EtResults *results, const EtScoredQso *qso);
/* What it is a multiplier for: "IK1ZZA", "MI", "Japan"; NULL if it is none. */
char *et_qso_multiplier(const EtResults *results, const EtScoredQso *qso);
/* Where the points or multipliers typed beside it differ from ours; NULL if they do not. */
char *et_qso_claim(const EtScoredQso *qso);
/* Whether it is a QSO of the session that the cross-check or the Moon puts in doubt. */
bool et_qso_in_doubt(const EtScoredQso *qso);
/* That doubt in words: "the call is IK1ZZA, whose log has you at 21:35"; NULL if there is none. */
char *et_qso_finding(const EtResults *results, const EtScoredQso *qso);
/* The QSO as logged, on one line: "2020-04-04 21:35 144 CW IK1ZZA 559 559 (a.xlsx:Log!A14)". */
char *et_qso_line(const EtScoredQso *qso);
/* A proposal to strike or accept it. */
EtRuling *et_qso_ruling(const EtScoredQso *qso, EtRulingKind kind);

/* "45 points x 9 multipliers = 405". */
char *et_entry_sum(const EtEntry *entry);
/* Whether a message is about this entry, or about the file that it came from. */
bool et_entry_concerns(const EtEntry *entry, const EtMessage *message);

typedef struct {
    const char *category;
    const char *call;
    char *reason;
} EtNonQualifier;

typedef struct {
    const EtResults *sessions[2]; /* the earlier first; they must outlive the Trophy */
    char *title;                  /* "ARI Italian EME Trophy 2020" */
    GPtrArray *tables;            /* of EtTable */
    GArray *not_qualified;        /* of EtNonQualifier */
    GArray *alternatives;         /* of EtAlternative */
    bool provisional;
    GPtrArray *differences; /* of sentences: how the sessions' rules differ; any is provisional */
} EtTrophy;

void et_trophy_free(EtTrophy *trophy);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtTrophy, et_trophy_free)

#endif
