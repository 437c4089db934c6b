/* A rule set from categories/, and a dated session of it from sessions/. See docs/rule-files.md.
 *
 *     g_autoptr(EtContest) contest = et_contest_load("eme-2020-spring", NULL, &error); */
#ifndef EMETROPHY_RULES_H
#define EMETROPHY_RULES_H

#include "emetrophy/countries.h"
#include "emetrophy/log.h"

#define ET_DEFAULT_RULES "eme-2020"

/* Modes that count as one: a station may be worked once in each class on a band. */
typedef struct {
    const char *id; /* "analog", "CW" */
    EtModeSet modes;
} EtModeClass;

/* The mode classes that score for an entry: Mix, CW/SSB. */
typedef struct {
    const char *id;   /* "mix" */
    const char *name; /* "Mix" */
    EtModeSet modes;
} EtDivision;

typedef enum {
    ET_MEASURE_NONE,
    ET_MEASURE_YAGIS, /* number of yagis times boom length; a dish has no size */
    ET_MEASURE_DISH,  /* diameter; yagis are in the lowest class */
} EtMeasure;

typedef struct {
    EtBand band;
    EtMeasure measure;
    int64_t wavelength_mm; /* for ET_MEASURE_YAGIS */
} EtBandRule;

typedef enum { ET_SIDE_ANY, ET_SIDE_HOME, ET_SIDE_FOREIGN } EtSide;

typedef struct {
    const char *id; /* "144/B-mix", "italian/SO-CW-LOW" */
    EtBand band;    /* ET_BAND_NONE where an entry covers all bands */
    const EtDivision *division;
    char class_letter; /* 0 if it is the division's only class */
    int64_t below_mm;  /* 0 for the highest class */
    EtSide side;
    EtOperators operators; /* ET_OPERATORS_UNSAID: any */
    EtPower power;         /* ET_POWER_UNSAID: any */
} EtCategory;

typedef enum { ET_NEAR_ANY, ET_NEAR_OWN_COUNTRY, ET_NEAR_OWN_CONTINENT } EtNearness;

/* Which QSOs a clause is about. Zero or NULL fits all. */
typedef struct {
    EtSide entrant, worked;
    EtNearness nearness;
    const char *continent;
    const char *const *prefixes;
    EtBand band;
    const EtModeClass *mode;
} EtCondition;

typedef struct {
    EtCondition when;
    int points;
} EtPointsClause;

typedef struct {
    EtCondition when;
    const char *reason;
} EtBanClause;

typedef enum {
    ET_COUNT_STATION,
    ET_COUNT_EXCHANGE, /* a code of EtRules.exchange */
    ET_COUNT_DXCC,
    ET_COUNT_WAE, /* DXCC countries and WAE-only entities */
} EtCounted;

/* Each counts once a band. */
typedef struct {
    EtCondition when;
    EtCounted counted;
    bool per_mode;
    int value;
} EtMultiplierClause;

typedef struct {
    const char *code; /* "MI", "P01" */
    const char *name; /* may be NULL */
    int index;        /* from 0, in its list */
} EtCode;

typedef struct {
    const char *name;  /* "province" */
    GHashTable *codes; /* each spelling to its EtCode */
} EtCodeList;

/* A table that adds up a station's bands. */
typedef struct {
    const char *id; /* "microwave" */
    const char *name;
    const EtDivision *division; /* NULL: any */
    int weights[ET_BAND_COUNT];
    int least_bands;
} EtCombined;

/* A second ranking of some entries: an overlay, or a special prize. */
typedef struct {
    const char *id;
    const char *name;
    const char *overlay; /* the word that the log must declare; NULL for a special prize */
    EtSide side;
    bool operators[ET_OPERATORS_COUNT];
    const char *call_prefix;
    int age_below;
    bool skips_winners; /* who has won a category leaves this prize to the next */
} EtAward;

/* Where the text can be read in more than one way. A file that is silent means the first choice. */
typedef enum {
    ET_READING_ON_LIMIT,
    ET_READING_LONE_BONUS,
    ET_READING_LONE_NARROWED,
    ET_READING_DOWNGRADE_BY,
    ET_READING_TROPHY_CATEGORY,
    ET_READING_EMPTY_TARGET,
    ET_READING_COUNT,
} EtReading;

enum { ET_ON_LIMIT_UPPER, ET_ON_LIMIT_LOWER };
enum { ET_BONUS_SCORE_TIMES, ET_BONUS_FIXED_MULTIPLIER, ET_BONUS_NONE };
enum { ET_NARROWED_KEEPS_SCORE, ET_NARROWED_RESCORED };
enum { ET_DOWNGRADE_BY_BASE, ET_DOWNGRADE_BY_FINAL };
enum { ET_TROPHY_AS_ENTERED, ET_TROPHY_AS_PUBLISHED };
enum { ET_EMPTY_TAKES_NEITHER, ET_EMPTY_TAKES_NARROW, ET_EMPTY_TAKES_BOTH };

typedef struct {
    int choice[ET_READING_COUNT];
} EtReadings;

/* The key in a rule file: "on_limit". */
const char *et_reading_id(EtReading reading);
int et_reading_choice_count(EtReading reading);
/* The value in a rule file: "upper". */
const char *et_reading_choice_id(EtReading reading, int choice);

typedef struct {
    int least_entrants; /* a category with fewer is left; 0 for no such moves */
    const EtDivision *narrow, *wide;
    int bonus; /* for moving from narrow to wide */
    bool downgrading;
} EtMoveRules;

/* How long a station must stay on a band. */
typedef struct {
    int minutes; /* 0: no such rule */
    bool operators[ET_OPERATORS_COUNT];
    bool includes_mode;
    bool multiplier_transmitter; /* a second band is allowed, for new multipliers alone */
    bool cancels_qsos;
} EtStayRule;

typedef struct {
    const char *id, *name;
    bool entry_per_band;
    bool by_moon;
    const char *home_name; /* "Italian" */
    const char *const *home_entities, *const *not_home_prefixes;
    GHashTable *dxcc_of; /* a WAE-only entity's prefix to its DXCC country's */
    GArray *bands;       /* of EtBandRule */
    GArray *modes;       /* of EtModeClass */
    GArray *divisions;   /* of EtDivision */
    GArray *categories;  /* of EtCategory, in table order */
    GArray *bans;        /* of EtBanClause */
    GArray *points;      /* of EtPointsClause: the first that fits */
    GArray *multipliers; /* of EtMultiplierClause: the first that fits */
    GArray *combined;    /* of EtCombined */
    GArray *awards;      /* of EtAward */
    EtCodeList exchange; /* what home stations send; `name` is NULL if there is no exchange */
    EtCodeList sections; /* `name` is NULL if sections are not ranked */
    bool points_alone_without_multipliers;
    bool other_modes_widen; /* a QSO outside the declared division moves the entry */
    EtMoveRules moves;
    EtStayRule stay;
    EtReadings readings;
    bool one_prize_each;
    int certificates_to_rank; /* and to each country's first; 0: to everyone */
    bool has_trophy;
    int tolerance_minutes;
    uint32_t struck_verdicts; /* a bit for each EtVerdict that removes a QSO unasked */
    int correspondent_limit;  /* in a listener's log, on one band */
    int duplicates_percent;   /* above it the manager is asked; 0: never */
    int excess_claim_percent; /* likewise */
    bool needs_summary;       /* likewise for a log with none of the wanted details */
    int low_power_watts;      /* 0 if power makes no category */
    int deadline_hours, listener_deadline_hours;
    int starts_at, ends_at;       /* minutes into Saturday and Sunday */
    bool wanted[ET_DETAIL_COUNT]; /* the station details that a log should give */
    GPtrArray *examples;          /* of JSON texts: see et_rules_run_examples() */
    GPtrArray *owned;
} EtRules;

/* A built-in ID, or the path of a rule file. */
EtRules *et_rules_load(const char *id_or_path, GError **error);
EtRules *et_rules_parse(const char *name, const char *json, size_t length, GError **error);
void et_rules_free(EtRules *rules);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtRules, et_rules_free)
/* The file's own bytes, for a manager to copy and change. */
GBytes *et_rules_source(const char *id_or_path, GError **error);

/* These give NULL where the rules have none. */
const EtBandRule *et_rules_band(const EtRules *rules, EtBand band);
const EtModeClass *et_rules_mode_class(const EtRules *rules, EtMode mode);
const EtCategory *et_rules_category(const EtRules *rules, const char *id);
const EtCode *et_code_find(const EtCodeList *list, const char *text);
/* As et_declaration_parse(), but a category's own ID says more than its words: "1.2G/B" is CW/SSB.
 */
EtDeclaration et_declaration_in(const EtRules *rules, const char *category);
/* What a QSO in this mode is worth wherever and with whomever it is made; 0 if that varies. */
int et_rules_flat_points(const EtRules *rules, EtMode mode);
/* The reading as a sentence, for a footnote. */
char *et_reading_describe(const EtRules *rules, EtReading reading, int choice);

/* Sentences that name each thing the two rule differently, calling them by the given names. IDs,
 * notes, examples and the layout of their files make no difference. */
GPtrArray *et_rules_differences(const EtRules *first, const char *first_name, const EtRules *second,
                                const char *second_name);
bool et_rules_alike(const EtRules *first, const EtRules *second);

/* A session with all that scoring needs. */
typedef struct {
    char *id;   /* "eme-2020-spring"; "eme-2020-2027-04-10" for dates alone */
    char *name; /* "Spring session 2020"; else the dates */
    EtPeriod period;
    EtTime deadline, listener_deadline; /* the last minute that is in time */
    bool suspended[ET_OPERATORS_COUNT]; /* such logs are check logs */
    char *note;                         /* how it was chosen, if that needs saying; else NULL */
    GPtrArray *examples;                /* as in EtRules */
    EtRules *rules;
    EtCountries *countries;
    char *address; /* the e-mail address that logs are sent to, or NULL */
} EtContest;

/* A built-in session's ID, or the path of a session file such as a folder's session.json. A rule
 * file that it names by a relative path is looked for beside it. `cty` may be NULL. */
EtContest *et_contest_load(const char *id_or_path, const char *cty, GError **error);
/* The same with `rules`, an ID or a path, in place of the session's own, unless it is NULL. */
EtContest *et_contest_load_with_rules(const char *id_or_path, const char *rules, const char *cty,
                                      GError **error);
/* The same from the bytes of the session file at `path`. */
EtContest *et_contest_parse(const char *path, GBytes *bytes, const char *rules, const char *cty,
                            GError **error);
/* `start` and `end` are days or instants. `rules` (an ID or path) and `cty` may be NULL. */
EtContest *et_contest_for_dates(const char *start, const char *end, const char *rules,
                                const char *cty, GError **error);
EtContest *et_contest_ref(EtContest *contest);
void et_contest_unref(EtContest *contest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtContest, et_contest_unref)

/* The text of a session file for this contest, naming its rules as `rules`. */
char *et_contest_to_json(const EtContest *contest, const char *rules);
/* "ARI Italian EME Trophy", and "Spring session 2020", in the current language. */
char *et_contest_title(const EtContest *contest);
char *et_contest_subtitle(const EtContest *contest);
/* Whether the call operates from the contest's home country. */
bool et_contest_is_home(const EtContest *contest, const char *call);

typedef struct {
    char *id, *name, *rules;
    EtPeriod period;
} EtSessionInfo;

/* Of EtSessionInfo, by date. It loads no rules, so it is cheap. */
GArray *et_builtin_sessions(void);
GStrv et_builtin_rules(void);

#endif
