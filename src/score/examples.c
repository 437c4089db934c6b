/* Scores the worked examples that rule and session files carry. See docs/rule-files.md. */
#include "base/i18n.h"
#include "rules/node.h"
#include "score/placing/standing.h"

#include <string.h>

enum { MOST_REPEATS = 26, MOST_SCORE = 1000000000 };

/* "[COUNT x] [INSTANT] BAND MODE CALL [EXCHANGE]". With a count, a letter is added to each call. */
static bool add_qsos(EtLog *log, const char *text, EtTime start) {
    g_auto(GStrv) all = g_strsplit(text, " ", -1);
    char **words = all;
    guint64 count = 0;
    if (g_strv_length(words) > 2 && strcmp(words[1], "x") == 0 &&
        g_ascii_string_to_unsigned(words[0], 10, 1, MOST_REPEATS, &count, NULL)) {
        words += 2;
    }
    EtTime time = words[0] != NULL ? et_time_parse(words[0], NULL) : ET_NO_TIME;
    words += time != ET_NO_TIME;
    if (g_strv_length(words) < 3) {
        return false;
    }
    for (guint64 i = 0; i < MAX(count, 1); i++) {
        EtQso qso = ET_QSO_INIT;
        qso.time = time != ET_NO_TIME ? time : start + 10 * (EtTime)log->qsos->len;
        qso.band = et_band_parse(words[0]);
        qso.mode = et_mode_parse(words[1]);
        g_strlcpy(qso.received_exchange, words[3] != NULL ? words[3] : "",
                  sizeof qso.received_exchange);
        g_autofree char *call =
            count > 0 ? g_strdup_printf("%s%c", words[2], (char)('A' + i)) : g_strdup(words[2]);
        if (qso.band == ET_BAND_NONE || qso.mode == ET_MODE_UNKNOWN ||
            !et_call_parse(call, qso.call)) {
            return false;
        }
        g_array_append_val(log->qsos, qso);
    }
    return true;
}

static EtFile *file_of(const EtContest *contest, EtNode node) {
    et_node_keys(node, ET_NAMES("call", "band", "category", "antenna", "qsos", "base_score"));
    EtFile *file = et_file_new(node.path);
    EtLog *log = et_file_add_log(file);
    file->format = "example";
    EtNode call = et_node_need(node, "call");
    const char *text = et_node_text(call);
    if (text != NULL && !et_call_parse(text, log->call)) {
        et_node_fail(call, _("must be a call"));
    }
    log->declares[et_node_band(et_node_get(node, "band"))] = true;
    et_log_set(log, ET_BAND_NONE, ET_DETAIL_CATEGORY, et_node_text(et_node_get(node, "category")));
    et_log_set(log, ET_BAND_NONE, ET_DETAIL_ANTENNA, et_node_text(et_node_get(node, "antenna")));
    for (EtNode item = et_node_first(et_node_get(node, "qsos")); item.json != NULL;
         item = et_node_next(item)) {
        text = et_node_text(item);
        if (text != NULL && !add_qsos(log, text, contest->period.start)) {
            et_node_fail(item, _("must be a QSO such as \"144 CW IK1ZZA\""));
        }
    }
    return file;
}

/* The rule text gives some examples as scores that no set of QSOs could make. */
static void assume_base_scores(const EtScoring *scoring, EtNode logs) {
    for (EtNode item = et_node_first(logs); item.json != NULL; item = et_node_next(item)) {
        int score = et_node_integer(et_node_get(item, "base_score"), 1, MOST_SCORE);
        for (guint i = 0; score > 0 && i < scoring->drafts->len; i++) {
            EtEntry *entry = scoring->drafts->pdata[i];
            if (strcmp(entry->file->name, item.path) == 0 && entry->status == ET_ENTRY_EMPTY) {
                entry->status = ET_ENTRY_RANKED;
                entry->points = entry->base_score = score;
            }
        }
    }
}

static void expect_row(const EtResults *results, EtNode node) {
    et_node_keys(node, ET_NAMES("table", "call", "points", "multipliers", "score", "rank"));
    const char *id = et_node_text(et_node_need(node, "table"));
    const char *call = et_node_text(et_node_need(node, "call"));
    const EtTable *table = id != NULL ? et_tables_find(results->tables, id) : NULL;
    const EtRow *row = NULL;
    for (guint i = 0; table != NULL && i < table->rows->len; i++) {
        row = g_strcmp0(et_row(table, i)->call, call) == 0 ? et_row(table, i) : row;
    }
    if (row == NULL || row->entry == NULL) {
        et_node_fail(node, _("that station is not in that table"));
        return;
    }
    const char *const keys[] = {"points", "multipliers", "score", "rank"};
    const int64_t found[] = {row->entry->points, row->entry->multipliers, row->score, row->rank};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        EtNode expected = et_node_get(node, keys[i]);
        if (expected.json != NULL && et_node_integer(expected, 0, MOST_SCORE) != found[i]) {
            et_node_fail(expected, _("comes out as %lld"), (long long)found[i]);
        }
    }
}

static bool run_example(EtContest *contest, const char *name, const char *json, GError **error) {
    g_autoptr(GPtrArray) kept = g_ptr_array_new_with_free_func(g_free);
    EtDocument document;
    EtNode root = et_document_open(&document, name, json, strlen(json), kept);
    et_node_keys(root, ET_NAMES("name", "logs", "expect"));
    g_autoptr(GPtrArray) files = et_files_new();
    EtNode logs = et_node_need(root, "logs");
    for (EtNode item = et_node_first(logs); item.json != NULL; item = et_node_next(item)) {
        g_ptr_array_add(files, file_of(contest, item));
    }
    if (et_node_sound(root)) {
        EtScoring *scoring = et_scoring_new(contest, files, NULL, ET_SCOPE_SESSION);
        et_scoring_score_entries(scoring);
        assume_base_scores(scoring, logs);
        g_autoptr(EtResults) results = et_scoring_finish(scoring);
        for (EtNode item = et_node_first(et_node_need(root, "expect")); item.json != NULL;
             item = et_node_next(item)) {
            expect_row(results, item);
        }
    }
    return et_document_close(&document, error);
}

static bool run_examples(EtContest *contest, const char *id, const GPtrArray *examples,
                         GError **error) {
    for (guint i = 0; i < examples->len; i++) {
        g_autofree char *name = g_strdup_printf("%s: examples[%u]", id, i);
        if (!run_example(contest, name, examples->pdata[i], error)) {
            return false;
        }
    }
    return true;
}

bool et_rules_run_examples(EtContest *contest, GError **error) {
    return run_examples(contest, contest->rules->id, contest->rules->examples, error) &&
           run_examples(contest, contest->id, contest->examples, error);
}
