/* What the steps of placing share. placing.c takes them in order, under one choice of readings. */
#ifndef ET_SCORE_PLACING_STANDING_H
#define ET_SCORE_PLACING_STANDING_H

#include "score/scoring.h"

/* A ranked entry on its way to a table. */
typedef struct {
    EtDraft *draft;
    EtPlacement outcome;
    int64_t before_bonus;
    bool too_few;       /* in the narrow category that it entered */
    GPtrArray *moves;   /* of sentences; NULL while there is none */
    char *why_it_stays; /* in a category with too few entrants; else NULL */
} EtStanding;

typedef struct {
    const EtScoring *scoring;
    const EtRules *rules;
    EtReadings readings;
    GArray *standings;   /* of EtStanding */
    GPtrArray **members; /* of EtStanding, for each category in table order */
    bool has_too_few;    /* some category has, as entered */
    GPtrArray *tables;   /* of EtTable */
} EtPlacing;

static inline GPtrArray *et_members(const EtPlacing *placing, const EtCategory *category) {
    return placing->members[category - &g_array_index(placing->rules->categories, EtCategory, 0)];
}
/* The score less the manager's penalty. */
static inline int64_t et_penalised(const EtDraft *draft, int64_t score) {
    return score - score * draft->penalty_percent / 100;
}

/* moves.c */
void et_make_moves(EtPlacing *placing);
/* tables.c */
void et_make_tables(EtPlacing *placing);
EtTable *et_combined_table_new(const EtCombined *combined);
/* prizes.c */
void et_give_prizes(const EtPlacing *placing);

/* table.c */
GPtrArray *et_tables_new(void);
EtTable *et_table_new(EtTableKind kind, const char *id, char *title);
EtTable *et_category_table_new(const EtRules *rules, const EtCategory *category);
/* "Italian: SO-CW-LOW". */
char *et_side_title(const EtRules *rules, EtSide side, const char *name);
EtRow *et_table_add_row(EtTable *table, const EtEntry *entry, int64_t score);
/* Sorts and ranks the rows and adds the table; or frees it, if it has none. */
void et_tables_add(GPtrArray *tables, EtTable *table);
const EtTable *et_tables_find(const GPtrArray *tables, const char *id);
static inline EtRow *et_row(const EtTable *table, guint index) {
    return &g_array_index(table->rows, EtRow, index);
}

/* alternatives.c */
GArray *et_alternatives_new(void);
/* Footnotes each of `tables` that differs in `others`, which came of another choice for the
 * reading, and adds an alternative if a winner or a prize differs. */
void et_weigh_alternative(const EtRules *rules, EtReading reading, int choice, GPtrArray *tables,
                          const GPtrArray *others, GArray *alternatives);

#endif
