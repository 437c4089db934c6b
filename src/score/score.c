/* The steps from logs to results, in order. */
#include "base/text.h"
#include "score/amend/mended.h"
#include "score/crosscheck/moon.h"
#include "score/placing/standing.h"
#include "score/points/judge.h"
#include "score/rulings/rulings.h"

static EtResults *results_new(EtContest *contest, GPtrArray *files, GPtrArray *rulings,
                              EtScope scope) {
    EtResults *results = g_new(EtResults, 1);
    *results = (EtResults){
        .scope = scope,
        .contest = et_contest_ref(contest),
        .files = g_ptr_array_ref(files),
        .rulings = rulings != NULL ? g_ptr_array_ref(rulings) : et_rulings_new(),
        .ruling_states = g_array_new(FALSE, FALSE, sizeof(EtRulingState)),
        .ruling_faults = g_ptr_array_new_with_free_func(g_free),
        .entries = g_ptr_array_new_with_free_func((GDestroyNotify)et_entry_draft_free),
        .tables = et_tables_new(),
        .messages = et_messages_new(),
        .alternatives = et_alternatives_new(),
        .absentees = g_array_new(FALSE, FALSE, sizeof(EtAbsentee)),
        .misdated = g_hash_table_new_full(NULL, NULL, NULL, g_free),
        .owned = g_ptr_array_new_with_free_func(g_free),
        .mended = et_mended_new(),
    };
    return results;
}

void et_results_free(EtResults *results) {
    if (results == NULL) {
        return;
    }
    GPtrArray *arrays[] = {results->tables,        results->entries, results->messages,
                           results->ruling_faults, results->owned,   results->rulings,
                           results->files};
    for (size_t i = 0; i < G_N_ELEMENTS(arrays); i++) {
        g_ptr_array_unref(arrays[i]);
    }
    g_array_unref(results->ruling_states);
    g_array_unref(results->alternatives);
    g_array_unref(results->absentees);
    g_hash_table_unref(results->misdated);
    et_mended_free(results->mended);
    et_contest_unref(results->contest);
    g_free(results);
}

EtScoring *et_scoring_new(EtContest *contest, GPtrArray *files, GPtrArray *rulings, EtScope scope) {
    const EtRules *rules = contest->rules;
    EtScoring *scoring = g_new(EtScoring, 1);
    *scoring = (EtScoring){
        .results = results_new(contest, files, rulings, scope),
        .contest = contest,
        .rules = rules,
        .spelling_of = g_hash_table_new(g_str_hash, g_str_equal),
        .spellings = g_ptr_array_new(),
        .recent = g_new0(const EtSpelling *, ET_RECENT_SPELLINGS),
        .spelling_blocks = g_ptr_array_new_with_free_func(g_free),
        .stations = g_ptr_array_new(),
        .away_stations = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .in_force = g_ptr_array_new(),
        .ignored = g_hash_table_new(NULL, NULL),
        .replaced = g_hash_table_new(NULL, NULL),
        .drafts = g_ptr_array_new(),
    };
    for (EtMode mode = 0; mode < ET_MODE_COUNT; mode++) {
        const EtModeClass *class = et_rules_mode_class(rules, mode);
        scoring->class_of[mode] =
            class != NULL ? (int)(class - &g_array_index(rules->modes, EtModeClass, 0)) : -1;
    }
    for (EtBand band = 0; band < ET_BAND_COUNT; band++) {
        scoring->has_band[band] = et_rules_band(rules, band) != NULL;
    }
    return scoring;
}

static void scoring_free(EtScoring *scoring) {
    g_hash_table_unref(scoring->spelling_of);
    g_free(scoring->recent);
    g_ptr_array_unref(scoring->spellings);
    g_ptr_array_unref(scoring->spelling_blocks);
    g_ptr_array_unref(scoring->stations);
    g_hash_table_unref(scoring->away_stations);
    g_ptr_array_unref(scoring->in_force);
    g_hash_table_unref(scoring->ignored);
    g_hash_table_unref(scoring->replaced);
    g_ptr_array_unref(scoring->drafts);
    g_free(scoring->entrants);
    g_free(scoring->sites);
    g_free(scoring);
}

static void score_entry(EtScoring *scoring, gpointer draft) {
    et_rule_on_qsos(scoring, draft);
    et_judge(scoring, draft);
    et_tell_of_moon(scoring, draft);
    et_settle_status(scoring, draft);
    et_review_entry(scoring, draft);
    et_point_out_slips(scoring, draft);
}

void et_scoring_score_entries(EtScoring *scoring) {
    et_rulings_open(scoring);
    et_amend_files(scoring);
    et_make_entries(scoring);
    if (scoring->results->scope == ET_SCOPE_SESSION) {
        et_settle_rivals(scoring);
        et_index_entrants(scoring);
        et_cross_check(scoring);
    }
    et_amend_entries(scoring);
    et_report_files(scoring);
    et_check_moon(scoring);
    et_scoring_for_each(scoring, scoring->drafts, score_entry);
    et_ask_about_dates(scoring);
}

/* File by file; those about the whole session come last. */
static int compare_messages(gconstpointer a, gconstpointer b) {
    const char *x = (*(EtMessage *const *)a)->file;
    const char *y = (*(EtMessage *const *)b)->file;
    return x != NULL && y != NULL ? g_strcmp0(x, y) : g_strcmp0(y, x);
}

static int compare_rulings(gconstpointer a, gconstpointer b) {
    return et_compare_numbers((*(EtRuling *const *)a)->number, (*(EtRuling *const *)b)->number);
}

EtResults *et_scoring_finish(EtScoring *scoring) {
    EtResults *results = scoring->results;
    if (results->scope == ET_SCOPE_SESSION) {
        et_place_entries(scoring);
    }
    et_settle_questions(scoring);
    et_ask_about_unmatched_rulings(scoring);
    for (guint i = 0; i < scoring->drafts->len; i++) {
        EtDraft *draft = scoring->drafts->pdata[i];
        draft->own = NULL;
        g_ptr_array_sort(draft->entry.rulings, compare_rulings);
        if (draft->entry.rank == 0) {
            g_ptr_array_add(results->entries, draft);
        }
    }
    g_ptr_array_sort(results->messages, compare_messages);
    for (guint i = 0; i < results->messages->len; i++) {
        results->provisional |=
            ((const EtMessage *)results->messages->pdata[i])->severity == ET_QUESTION;
    }
    scoring_free(scoring);
    return results;
}

EtResults *et_score(EtContest *contest, GPtrArray *files, GPtrArray *rulings, EtScope scope) {
    EtScoring *scoring = et_scoring_new(contest, files, rulings, scope);
    et_scoring_score_entries(scoring);
    return et_scoring_finish(scoring);
}
