/* The state that the steps of et_score() share. score.c has them in order. */
#ifndef ET_SCORE_SCORING_H
#define ET_SCORE_SCORING_H

#include "emetrophy/antenna.h"
#include "emetrophy/score.h"

/* A call as written, looked up once. */
typedef struct {
    char call[ET_CALL_SIZE];
    uint32_t index, station;
    EtWhereabouts where;
    const EtEntity *dxcc;
    bool home;        /* operates from the home country */
    bool home_entity; /* is filed under it, which is then no country multiplier */
    bool odd;         /* no country gives out such a call */
    bool misspelt;    /* it is likely a slip for another call */
} EtSpelling;

/* Where an entry ends up under some readings. */
typedef struct {
    const EtCategory *entered, *category;
    int64_t score;
} EtPlacement;

enum { ET_MOST_CHOICES = 3, ET_RECENT_SPELLINGS = 1 << 16 };

/* What a station that belongs to no section writes: "non membro". */
#define ET_NO_SECTION "NM"

/* An entry with what only scoring needs. Every EtEntry in the results is the start of one. */
typedef struct EtDraft {
    EtEntry entry;
    const EtSpelling *own;     /* valid while scoring */
    struct EtDraft *next_band; /* the station's next entry */
    bool only_entry;           /* of its log, so that a claimed score is about it */
    const char *category_text; /* as the log declares it */
    EtDeclaration declared;    /* as rulings left it */
    bool category_ruled, modes_ruled, class_ruled;
    bool at_home;
    const EtCategory *ruled_category;
    const EtDivision *division; /* NULL if no category admits the station */
    bool widened, power_guessed;
    EtModeSet own_modes; /* those that it declares, or else uses */
    EtAntenna antenna;
    bool antenna_ruled, asked_for_antenna;
    int age, penalty_percent;
    int clock_error;              /* minutes that its times are ahead of its partners' */
    bool has_flaws, has_locators; /* which spare most entries a look at each QSO as logged */
    int64_t narrow_score;         /* its base score with the narrow division's QSOs alone */
    EtPlacement outcomes[ET_READING_COUNT][ET_MOST_CHOICES];
} EtDraft;

static inline const EtDraft *et_draft_of(const EtEntry *entry) { return (const EtDraft *)entry; }

typedef struct {
    EtResults *results;
    const EtContest *contest;
    const EtRules *rules;
    int class_of[ET_MODE_COUNT]; /* an index into rules->modes, or -1 */
    bool has_band[ET_BAND_COUNT];

    GHashTable *spelling_of;    /* a call to its EtSpelling */
    GPtrArray *spellings;       /* by index */
    GPtrArray *spelling_blocks; /* which hold them */
    const EtSpelling *
        *recent;         /* by a call's hash: the latest, and quicker to find than in the table */
    GPtrArray *stations; /* the EtSpelling of each station's plainest call, by number */
    GHashTable *away_stations; /* a name such as EA8/IK2ZZJ to an EtSpelling of that station */
    GPtrArray *in_force;       /* of const EtRuling, in the order made */
    GHashTable *ignored;       /* a set of EtFile */
    GHashTable *replaced;      /* a set of EtFile none of whose entries counts */
    GPtrArray *drafts;         /* by station and band, once rivals are settled */
    EtDraft **entrants;        /* each station's first entry, or NULL; by number */
    struct EtSite *sites;      /* where the Moon check puts each station; NULL without one */
    bool any_misspelt;
    uint32_t entrant_limit; /* the stations that `entrants` covers */
} EtScoring;

EtScoring *et_scoring_new(EtContest *contest, GPtrArray *files, GPtrArray *rulings, EtScope scope);
/* Up to each entry's base score. */
void et_scoring_score_entries(EtScoring *scoring);
/* Ranks, if the scope is a session, and frees `scoring`. */
EtResults *et_scoring_finish(EtScoring *scoring);

/* Whether it is neither ignored nor replaced by another. */
static inline bool et_file_counts(const EtScoring *scoring, const EtFile *file) {
    return !g_hash_table_contains(scoring->ignored, file) &&
           !g_hash_table_contains(scoring->replaced, file);
}

/* all_cores.c: takes the step for each file or draft, with the outcome of taking them in order. A
 * step may add drafts, messages and owned texts, and must not look at those of other items. */
typedef void (*EtScoringStep)(EtScoring *scoring, gpointer item);
void et_scoring_for_each(EtScoring *scoring, const GPtrArray *items, EtScoringStep step);

/* stations.c. Any core may number a call, so the order of the numbers must decide nothing. */
const EtSpelling *et_spelling(EtScoring *scoring, const char *call);
void et_spelling_locate(const EtContest *contest, const char *call, EtSpelling *spelling);
/* See et_call_likely(). Here a call must also be in some country. */
bool et_likely_call(const EtContest *contest, const char *call, char likely[ET_CALL_SIZE]);
/* Has the processor fetch what a pass over the entry's QSOs is about to read. In a session of
 * millions of QSOs, waiting for memory is most of the work. It changes no result. */
void et_read_ahead(const EtScoring *scoring, const EtEntry *entry, bool with_partners);
void et_index_entrants(EtScoring *scoring);
static inline EtDraft *et_entrant(const EtScoring *scoring, uint32_t station) {
    return station < scoring->entrant_limit ? scoring->entrants[station] : NULL;
}
/* The station's entry that covers the band, or NULL. */
EtDraft *et_entrant_on(const EtScoring *scoring, uint32_t station, EtBand band);
static inline bool et_is_listener(const EtDraft *draft) {
    return draft->declared.operators == ET_OPERATORS_LISTENER;
}
/* What the log itself says against the QSO, or ET_CAUSE_NONE. */
static inline EtCause et_flaw_of(const EtDraft *draft, const EtQso *logged) {
    static const EtCause CAUSES[] = {[ET_FLAW_NONE] = ET_CAUSE_NONE,
                                     [ET_FLAW_INCOMPLETE] = ET_CAUSE_INCOMPLETE,
                                     [ET_FLAW_HEARD] = ET_CAUSE_HEARD,
                                     [ET_FLAW_SATELLITE] = ET_CAUSE_SATELLITE};
    EtFlaw flaw = draft->has_flaws ? logged->flaw : ET_FLAW_NONE;
    return flaw == ET_FLAW_HEARD && et_is_listener(draft) ? ET_CAUSE_NONE : CAUSES[flaw];
}

/* amend.c: mends the rows that rulings name, before entries are made. */
void et_amend_files(EtScoring *scoring);
/* Once it is known which entries count: marks their struck QSOs, and gives them their rulings. */
void et_amend_entries(EtScoring *scoring);

/* entries.c */
void et_make_entries(EtScoring *scoring);
/* bands.c */
void et_entry_draft_free(EtDraft *draft);
/* details.c */
void et_settle_details(EtScoring *scoring, EtDraft *draft);
/* rivals.c */
void et_settle_rivals(EtScoring *scoring);
/* review.c */
void et_review_entry(EtScoring *scoring, EtDraft *draft);
/* status.c */
void et_settle_status(EtScoring *scoring, EtDraft *draft);
/* crosscheck.c: gives every QSO its verdict and partner, and finds the absentees. */
void et_cross_check(EtScoring *scoring);
/* slips.c: those in calls and modes, once the entry is judged. */
void et_point_out_slips(EtScoring *scoring, const EtDraft *draft);
/* After that, for all entries and the QSOs that are in none. */
void et_ask_about_dates(EtScoring *scoring);
/* placing.c: places the entries under the rule file's own readings, and weighs the others. */
void et_place_entries(EtScoring *scoring);

/* files.c: passes on what the readers said, and asks about each row that they rejected. */
void et_report_files(EtScoring *scoring);
/* settle.c: makes one question of those with one cause, and notes of those that were dismissed. */
void et_settle_questions(EtScoring *scoring);
/* unmatched.c */
void et_ask_about_unmatched_rulings(EtScoring *scoring);

#endif
