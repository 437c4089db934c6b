#include "stage.h"

#include <stdlib.h>
#include <string.h>

static Stage *stage_of(EtContest *contest) {
    ck_assert_ptr_nonnull(contest);
    Stage *stage = g_new(Stage, 1);
    *stage = (Stage){contest, et_files_new(), et_rulings_new(),
                     g_ptr_array_new_with_free_func(g_free), NULL};
    return stage;
}

Stage *stage_new(const char *session) { return stage_of(et_contest_load(session, NULL, NULL)); }

Stage *stage_for_dates(const char *rules, const char *start, const char *end) {
    return stage_of(et_contest_for_dates(start, end, rules, NULL, NULL));
}

static void forget_results(Stage *stage) { g_clear_pointer(&stage->results, et_results_free); }

void stage_free(Stage *stage) {
    forget_results(stage);
    et_contest_unref(stage->contest);
    g_ptr_array_unref(stage->files);
    g_ptr_array_unref(stage->rulings);
    g_ptr_array_unref(stage->texts);
    g_free(stage);
}

const char *kept(Stage *stage, char *text) {
    g_ptr_array_add(stage->texts, text);
    return text;
}

char *edited_rules(const char *id, const char *const *edits) {
    g_autoptr(GBytes) source = et_rules_source(id, NULL);
    GString *text = g_string_new(g_bytes_get_data(source, NULL));
    for (; *edits != NULL; edits += 2) {
        ck_assert_msg(g_string_replace(text, edits[0], edits[1], 1) == 1, "no %s", edits[0]);
    }
    return g_string_free(text, FALSE);
}

void stage_edit_rules(Stage *stage, const char *const *edits) {
    forget_results(stage);
    g_autofree char *text = edited_rules(stage->contest->rules->id, edits);
    g_autoptr(GError) error = NULL;
    et_rules_free(stage->contest->rules);
    stage->contest->rules = et_rules_parse("edited.json", text, strlen(text), &error);
    ck_assert_msg(error == NULL, "%s", error != NULL ? error->message : "");
}

static int number_of(const char *text) { return (int)strtol(text, NULL, 10); }

static void take_flag(EtQso *qso, const char *word) {
    if (*word == '>') {
        g_strlcpy(qso->sent_exchange, word + 1, sizeof qso->sent_exchange);
    } else if (*word == '~') {
        g_strlcpy(qso->correspondent, word + 1, sizeof qso->correspondent);
    } else if (*word == '#') {
        qso->transmitter = (int8_t)number_of(word + 1);
    } else if (strcmp(word, "!x") == 0) {
        qso->excluded = true;
    } else if (*word == '!') {
        qso->path = strcmp(word, "!eme") == 0 ? ET_PATH_MOON : ET_PATH_OTHER;
    } else {
        g_strlcpy(qso->received_exchange, word, sizeof qso->received_exchange);
    }
}

static void add_qsos(const Stage *stage, EtLog *log, char *text) {
    g_auto(GStrv) all = g_strsplit(g_strstrip(text), " ", -1);
    char **words = all;
    int count = strcmp(words[1], "x") == 0 ? number_of(words[0]) : 0;
    words += count > 0 ? 2 : 0;
    const char *minute = **words == '@' ? *words++ + 1 : NULL;
    for (int i = 0; i < MAX(count, 1); i++) {
        EtQso qso = ET_QSO_INIT;
        qso.place.row = log->qsos->len + 1;
        qso.time = stage->contest->period.start +
                   (minute != NULL ? number_of(minute) : 15 * (int)log->qsos->len);
        qso.band = et_band_parse(words[0]);
        qso.mode = et_mode_parse(words[1]);
        g_snprintf(qso.call, sizeof qso.call, count > 0 ? "%s%c%c" : "%s", words[2], 'A' + i / 26,
                   'A' + i % 26);
        for (char **flag = words + 3; *flag != NULL; flag++) {
            take_flag(&qso, *flag);
        }
        log->marks_moon_qsos |= qso.path == ET_PATH_MOON;
        g_array_append_val(log->qsos, qso);
    }
}

static void take_detail(const Stage *stage, EtFile *file, EtLog *log, char *text) {
    static const char *const KEYS[ET_DETAIL_COUNT] = {
        [ET_DETAIL_CATEGORY] = "category", [ET_DETAIL_ANTENNA] = "antenna",
        [ET_DETAIL_LOCATOR] = "locator",   [ET_DETAIL_SECTION] = "section",
        [ET_DETAIL_POWER] = "power",       [ET_DETAIL_CLAIMED_SCORE] = "claim"};
    char *value = g_strstrip(text);
    const char *key = strsep(&value, " ");
    for (EtDetail detail = 0; detail < ET_DETAIL_COUNT; detail++) {
        if (g_strcmp0(key, KEYS[detail]) == 0) {
            et_log_set(log, ET_BAND_NONE, detail, value);
            return;
        }
    }
    if (strcmp(key, "band") == 0) {
        log->declares[et_band_parse(value)] = true;
    } else if (strcmp(key, "file") == 0) {
        g_free(file->name);
        file->name = g_strdup(value);
    } else {
        ck_assert_str_eq(key, "arrived");
        file->arrived =
            (int64_t)(stage->contest->period.end + number_of(value)) * 60 * G_USEC_PER_SEC;
        file->recorded = file->arrived;
    }
}

EtLog *enter(Stage *stage, const char *station, const char *qsos) {
    forget_results(stage);
    g_auto(GStrv) details = g_strsplit(station, ";", -1);
    g_autofree char *name = g_strdup_printf("%03u.log", stage->files->len + 1);
    EtFile *file = et_file_new(name);
    file->format = "test";
    g_ptr_array_add(stage->files, file);
    EtLog *log = et_file_add_log(file);
    g_strlcpy(log->call, details[0], sizeof log->call);
    for (char **detail = details + 1; *detail != NULL; detail++) {
        take_detail(stage, file, log, *detail);
    }
    g_auto(GStrv) lines = g_strsplit(qsos, ",", -1);
    for (char **line = lines; *line != NULL; line++) {
        add_qsos(stage, log, *line);
    }
    return log;
}

EtRuling *rule(Stage *stage, EtRulingKind kind, const char *subject, const char *value) {
    forget_results(stage);
    EtRuling *ruling = et_ruling_new(kind, subject, value, ET_BAND_NONE);
    ruling->number = (int)stage->rulings->len + 1;
    ruling->reason = g_strdup("a test");
    ruling->made = INT64_MAX;
    g_ptr_array_add(stage->rulings, ruling);
    return ruling;
}

EtRuling *rule_on_qso(Stage *stage, EtRulingKind kind, const char *call, const char *worked,
                      int minute) {
    EtRuling *ruling = rule(stage, kind, call, NULL);
    ruling->worked = g_strdup(worked);
    ruling->time = minute < 0 ? ET_NO_TIME : stage->contest->period.start + minute;
    return ruling;
}

const EtResults *results_of(Stage *stage) {
    if (stage->results == NULL) {
        stage->results = et_score(stage->contest, stage->files, stage->rulings, ET_SCOPE_SESSION);
    }
    return stage->results;
}

const EtEntry *entry_of(Stage *stage, const char *name) {
    const GPtrArray *entries = results_of(stage)->entries;
    for (guint i = 0; i < entries->len; i++) {
        const EtEntry *entry = entries->pdata[i];
        g_autofree char *full = g_strjoin(" ", entry->call, et_band_id(entry->band), NULL);
        if (strcmp(name, entry->call) == 0 || strcmp(name, full) == 0) {
            return entry;
        }
    }
    ck_abort_msg("no entry %s", name);
    return NULL;
}

const char *rows_text(Stage *stage, const GPtrArray *tables, const char *id) {
    GString *text = g_string_new(NULL);
    for (guint t = 0; t < tables->len; t++) {
        const EtTable *table = tables->pdata[t];
        for (guint i = 0; strcmp(table->id, id) == 0 && i < table->rows->len; i++) {
            const EtRow *row = &g_array_index(table->rows, EtRow, i);
            g_string_append_printf(text, "%s%d %s %lld%s", i > 0 ? ", " : "", row->rank, row->call,
                                   (long long)row->score, row->prize ? "*" : "");
        }
    }
    return kept(stage, g_string_free(text, FALSE));
}

const char *table_of(Stage *stage, const char *id) {
    return rows_text(stage, results_of(stage)->tables, id);
}

typedef enum { STATUS, VERDICT, POINTS, MULTIPLIERS } Column;

static const char *column_of(Stage *stage, const char *name, Column column) {
    const EtEntry *entry = entry_of(stage, name);
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < entry->qso_count; i++) {
        const EtScoredQso *qso = &entry->qsos[i];
        g_string_append(text, i > 0 ? " " : "");
        if (column >= POINTS) {
            g_string_append_printf(text, "%d", column == POINTS ? qso->points : qso->multipliers);
        } else {
            g_string_append(text, column == STATUS ? et_qso_status_id(qso->status)
                                                   : et_verdict_id(qso->verdict));
        }
    }
    return kept(stage, g_string_free(text, FALSE));
}

const char *statuses_of(Stage *stage, const char *name) { return column_of(stage, name, STATUS); }

const char *verdicts_of(Stage *stage, const char *name) { return column_of(stage, name, VERDICT); }

const char *points_of(Stage *stage, const char *name) { return column_of(stage, name, POINTS); }

const char *multipliers_of(Stage *stage, const char *name) {
    return column_of(stage, name, MULTIPLIERS);
}

const char *messages_of(Stage *stage, EtSeverity severity) {
    const GPtrArray *messages = results_of(stage)->messages;
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < messages->len; i++) {
        const EtMessage *message = messages->pdata[i];
        if (message->severity == severity) {
            g_string_append_printf(text, "%s\n", kept(stage, et_message_line(message)));
        }
    }
    return kept(stage, g_string_free(text, FALSE));
}

const char *lines_of(Stage *stage, const GPtrArray *sentences) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < sentences->len; i++) {
        g_string_append_printf(text, "%s%s", i > 0 ? "\n" : "", (const char *)sentences->pdata[i]);
    }
    return kept(stage, g_string_free(text, FALSE));
}
