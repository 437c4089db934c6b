/* A received file, the logs in it, and their QSOs, as the entrant wrote them. */
#ifndef EMETROPHY_LOG_H
#define EMETROPHY_LOG_H

#include "emetrophy/message.h"

typedef enum {
    ET_PATH_UNSAID,
    ET_PATH_MOON,
    ET_PATH_OTHER, /* the log names another path, such as meteor scatter */
} EtPath;

/* Why a row that its sender logged is no QSO that could score. */
typedef enum {
    ET_FLAW_NONE,
    ET_FLAW_INCOMPLETE,
    ET_FLAW_HEARD,     /* only heard: no flaw in a listener's log */
    ET_FLAW_SATELLITE, /* its path is ET_PATH_OTHER too */
} EtFlaw;

enum { ET_NO_CLAIM = -1, ET_MODE_TEXT_SIZE = 9, ET_REPORT_SIZE = 5, ET_EXCHANGE_SIZE = 12 };

/* A plain value with no allocations, since a session holds millions. Text not given is "". */
typedef struct {
    EtPlace place;
    EtTime time;
    EtBand band; /* ET_BAND_NONE if neither the row nor its log says */
    EtMode mode; /* ET_MODE_UNKNOWN likewise */
    EtPath path;
    uint32_t khz; /* 0 if not given */
    int16_t claimed_points, claimed_multipliers;
    int8_t transmitter;                /* 0 or 1 in a multi-operator log; -1 if not given */
    bool excluded;                     /* X-QSO: it confirms the partner's, and scores nothing */
    char call[ET_CALL_SIZE];           /* the station worked, or heard */
    char correspondent[ET_CALL_SIZE];  /* in a listener's log, whom that station was working */
    char mode_text[ET_MODE_TEXT_SIZE]; /* "JT65B", in upper case */
    char locator[ET_LOCATOR_SIZE];     /* of the station worked */
    char sent_report[ET_REPORT_SIZE], received_report[ET_REPORT_SIZE];
    /* What follows the report, in upper case: "001", "MI", "002 AB". */
    char sent_exchange[ET_EXCHANGE_SIZE], received_exchange[ET_EXCHANGE_SIZE];
    uint8_t flaw; /* an EtFlaw */
} EtQso;

#define ET_QSO_INIT \
    { \
        .time = ET_NO_TIME, .claimed_points = ET_NO_CLAIM, .claimed_multipliers = ET_NO_CLAIM, \
        .transmitter = -1 \
    }

typedef enum {
    ET_DETAIL_NAME,
    ET_DETAIL_ADDRESS, /* private */
    ET_DETAIL_EMAIL,   /* private */
    ET_DETAIL_LOCATOR,
    ET_DETAIL_CATEGORY, /* every word that the log declares: see et_declaration_parse() */
    ET_DETAIL_POWER,
    ET_DETAIL_ANTENNA,
    ET_DETAIL_SECTION,
    ET_DETAIL_CLAIMED_POINTS,
    ET_DETAIL_CLAIMED_MULTIPLIERS,
    ET_DETAIL_CLAIMED_SCORE,
    ET_DETAIL_COMMENT,   /* private: it may hold anything */
    ET_DETAIL_OPERATORS, /* their calls */
    ET_DETAIL_CLUB,
    ET_DETAIL_COUNT,
} EtDetail;

typedef struct {
    char call[ET_CALL_SIZE];      /* "" if the log does not say */
    bool declares[ET_BAND_COUNT]; /* the bands named in its station details */
    bool marks_moon_qsos;         /* a logbook export in which some QSOs are marked as EME */
    bool is_logbook;              /* an export that may hold years of other QSOs */
    GArray *qsos;                 /* of EtQso, in the file's order */
    GArray *details;              /* through et_log_get() and et_log_set() */
} EtLog;

/* For ET_BAND_NONE, sets what holds on every band without a value of its own. Trims the text and
 * makes it one line of valid UTF-8; NULL or blank text unsets. */
void et_log_set(EtLog *log, EtBand band, EtDetail detail, const char *text);
/* The band's own value, else the log's, else NULL. */
const char *et_log_get(const EtLog *log, EtBand band, EtDetail detail);

typedef struct {
    char *where;
    char *reason;
    EtPlace place;
    char *row;   /* as it was sent, with tabs between a sheet's cells; NULL if not known */
    EtQso qso;   /* the fields that were understood; the others are as in ET_QSO_INIT */
    EtTime day;  /* the midnight before it, or ET_NO_TIME: known even where qso.time is not */
    int minutes; /* since midnight, or -1: likewise */
} EtRejection;

typedef struct {
    char *name;         /* as shown: the path given, or the path within the session folder */
    const char *format; /* "xlsx", "Cabrillo"...; NULL if it is no readable log */
    GPtrArray *logs;    /* of EtLog: one, unless the file holds several stations' or several logs */
    GArray *rejected;   /* of EtRejection: each QSO row that was not understood */
    GPtrArray *messages; /* of EtMessage: all else that the reader has to say */
    bool used_hints;     /* another session's EtReadHints might read it otherwise */
    /* From the record of arrivals, in microseconds since 1970; 0 if unknown. */
    int64_t arrived, recorded;
    bool held; /* an upload for someone's entry: it counts only if the manager says so */
    GStringChunk *strings;
    GArray *explained; /* of EtPlace: see et_file_explain() */
    /* These three are kept with et_file_keep(), and are NULL if unknown. */
    const char *sender_name, *sender_address; /* of the mail that brought it; private */
    const char *typed_from; /* the unreadable file that the manager typed it from */
    bool is_picture;        /* a photo, which may be of a log or of the station */
} EtFile;

EtFile *et_file_new(const char *name);
void et_file_free(EtFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtFile, et_file_free)
/* An empty array that owns its EtFile. */
GPtrArray *et_files_new(void);

EtLog *et_file_add_log(EtFile *file);
/* A copy that lives as long as the file, for EtPlace.sheet. */
const char *et_file_keep(EtFile *file, const char *text);
/* Scoring makes an open question of each rejected row. */
void et_file_reject(EtFile *file, EtPlace place, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* Gives the row that was rejected last the fields that were understood, and returns it. */
EtRejection *et_file_understood(EtFile *file, const EtQso *qso);
/* Says that this line or row, whatever calls it holds, is a station detail, a comment, or part of a
 * table that lists no QSOs. Row 0 stands for a whole sheet. */
void et_file_explain(EtFile *file, EtPlace place);
void et_file_say(EtFile *file, EtSeverity severity, EtPlace place, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* The same about one QSO's row and no other: see EtMessage.of_row. */
void et_file_doubt_row(EtFile *file, EtSeverity severity, EtPlace place, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* Makes it no readable log: drops what was read, and leaves one question with the reason. */
void et_file_refuse(EtFile *file, const char *format, ...) G_GNUC_PRINTF(2, 3);
size_t et_file_qso_count(const EtFile *file);

/* What the sender says beside a log, on the command line or in a form. NULL: nothing said. */
typedef struct {
    const char *call;
    EtBand band;
    const char *details[ET_DETAIL_COUNT];
    const char *antennas[ET_BAND_COUNT]; /* for one band alone: these replace the log's own */
    bool overrules; /* replaces what the log says; otherwise only fills what it lacks */
} EtSupplied;

void et_file_supply(EtFile *file, const EtSupplied *supplied);

typedef enum {
    ET_OPERATORS_UNSAID,
    ET_OPERATORS_SINGLE,
    ET_OPERATORS_MULTI_ONE,
    ET_OPERATORS_MULTI_MULTI,
    ET_OPERATORS_LISTENER,
    ET_OPERATORS_COUNT,
} EtOperators;

typedef enum { ET_POWER_UNSAID, ET_POWER_LOW, ET_POWER_HIGH } EtPower;

typedef struct {
    EtModeSet modes;   /* 0 if not declared; ET_MODES_MIXED for "Mix" */
    char class_letter; /* 'B' of "B-mix"; 0 if not declared */
    EtOperators operators;
    EtPower power;
    bool checklog;
    bool qrp; /* its power is ET_POWER_LOW */
    bool assisted, non_assisted;
} EtDeclaration;

/* Reads a category as people and Cabrillo headers give it: "B-mix", "144/CW", "CW/SSB", "misto",
 * "SINGLE-OP ONE LOW MIXED". `text` may be NULL. */
EtDeclaration et_declaration_parse(const char *text);

#endif
