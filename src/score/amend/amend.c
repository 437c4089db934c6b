#include "score/amend/amend.h"

#include "base/i18n.h"
#include "score/questions/questions.h"
#include "score/rulings/rulings.h"

#include <string.h>

/* The WHERE of a subject "FILE:WHERE"; NULL if it is another file's. */
static const char *row_named(const EtRuling *ruling, const EtFile *file) {
    size_t length = strlen(file->name);
    return g_str_has_prefix(ruling->subject, file->name) && ruling->subject[length] == ':'
               ? ruling->subject + length + 1
               : NULL;
}

static bool is_about(const EtRuling *ruling, const EtFile *file) {
    return ruling->kind == ET_RULING_ADD_ROW
               ? strcmp(ruling->subject, file->name) == 0
               : et_ruling_mends_row(ruling) && row_named(ruling, file) != NULL;
}

static void record(EtScoring *scoring, EtLogRow *row, const EtRuling *ruling) {
    row->rulings = row->rulings != NULL ? row->rulings : g_ptr_array_new();
    g_ptr_array_add(row->rulings, (gpointer)ruling);
    row->struck = ruling->kind == ET_RULING_STRIKE_ROW;
    et_ruling_applied(scoring, ruling, NULL);
}

/* Changes nothing unless the outcome is a QSO. */
static bool take_fields(EtScoring *scoring, const EtRuling *ruling, EtPartialQso *partial) {
    g_auto(EtRowFields) fields = {0};
    EtPartialQso changed = *partial;
    et_row_fields_parse(ruling->value, &fields);
    EtRowField faulty = et_row_fields_apply(&fields, &changed);
    if (faulty != ET_ROW_FIELD_COUNT) {
        et_ruling_failed(scoring, ruling, _("its field \"%s\" cannot be read"),
                         et_row_field_name(faulty));
        return false;
    }
    if (changed.qso.time == ET_NO_TIME || changed.qso.call[0] == '\0') {
        et_ruling_failed(scoring, ruling, _("the row would lack its date, time or call"));
        return false;
    }
    *partial = changed;
    return true;
}

static void add_row(EtScoring *scoring, EtLogRows *rows, const EtRuling *ruling) {
    EtPartialQso added = et_partial_qso(&(EtQso)ET_QSO_INIT);
    if (!take_fields(scoring, ruling, &added)) {
        return;
    }
    for (guint i = 0; i < rows->file->logs->len; i++) {
        const EtLog *log = rows->file->logs->pdata[i];
        if (ruling->was == NULL || strcmp(ruling->was, log->call) == 0) {
            EtLogRow *row = et_log_rows_add(rows, log, ruling->number);
            take_fields(scoring, ruling, &row->now);
            record(scoring, row, ruling);
            return;
        }
    }
    et_ruling_failed(scoring, ruling, _("the file holds no such log"));
}

static void mend_row(EtScoring *scoring, EtLogRows *rows, const EtRuling *ruling) {
    EtLogRow *row = et_log_rows_find(rows, row_named(ruling, rows->file));
    if (row == NULL) {
        et_ruling_failed(scoring, ruling, _("the log has no such row"));
        return;
    }
    g_autofree char *was = ruling->was != NULL ? et_log_row_was(rows, row) : NULL;
    if (g_strcmp0(was, ruling->was) != 0) {
        et_ruling_failed(scoring, ruling, _("the file has changed, and that row is another now"));
    } else if (ruling->kind == ET_RULING_CORRECT_ROW && row->log == NULL) {
        et_ruling_failed(scoring, ruling, _("the file holds no such log"));
    } else if (ruling->kind == ET_RULING_STRIKE_ROW || take_fields(scoring, ruling, &row->now)) {
        record(scoring, row, ruling);
    }
}

/* A struck QSO stays, to be listed and to confirm the partner's, where it makes no entry that the
 * log would not have without it. */
static bool is_scored(const EtScoring *scoring, const EtLogRow *row,
                      const bool in_use[ET_BAND_COUNT]) {
    const EtQso *qso = &row->now.qso;
    return !row->struck ? !et_log_row_is_faulty(row)
                        : row->sent != NULL && in_use[qso->band] &&
                              et_period_holds(scoring->contest->period, qso->time);
}

static void copy_qsos(const EtScoring *scoring, EtLogRows *rows, const EtLog *log) {
    bool in_use[ET_BAND_COUNT] = {false};
    guint count = 0;
    for (guint i = 0; i < rows->rows->len; i++) {
        const EtLogRow *row = rows->rows->pdata[i];
        count += row->log == log;
        in_use[row->now.qso.band] |= row->log == log && !row->struck &&
                                     !et_log_row_is_faulty(row) &&
                                     et_period_holds(scoring->contest->period, row->now.qso.time);
    }
    /* With room for all, so that it never moves. */
    GArray *qsos = g_array_sized_new(FALSE, FALSE, sizeof(EtQso), count);
    g_hash_table_insert(rows->qsos, (gpointer)log, qsos);
    for (guint i = 0; i < rows->rows->len; i++) {
        EtLogRow *row = rows->rows->pdata[i];
        if (row->log != log) {
            continue;
        }
        row->logged = NULL;
        if (is_scored(scoring, row, in_use)) {
            g_array_append_val(qsos, row->now.qso);
            row->logged = &g_array_index(qsos, EtQso, qsos->len - 1);
        }
        if (row->logged != NULL && row->rulings != NULL) {
            g_hash_table_insert(scoring->results->mended->by_qso, (gpointer)row->logged, row);
        }
    }
}

static void amend_file(EtScoring *scoring, const EtFile *file) {
    const GPtrArray *rulings = scoring->in_force;
    EtLogRows *rows = NULL;
    for (guint i = 0; i < rulings->len; i++) {
        const EtRuling *ruling = rulings->pdata[i];
        if (!is_about(ruling, file)) {
            continue;
        }
        if (rows == NULL) {
            rows = et_log_rows_new(file);
            g_hash_table_insert(scoring->results->mended->by_file, (gpointer)file, rows);
        }
        if (ruling->kind == ET_RULING_ADD_ROW) {
            add_row(scoring, rows, ruling);
        } else {
            mend_row(scoring, rows, ruling);
        }
    }
    for (guint i = 0; rows != NULL && i < rows->rows->len; i++) {
        const EtLogRow *row = rows->rows->pdata[i];
        if (row->rulings != NULL && row->log != NULL &&
            !g_hash_table_contains(rows->qsos, row->log)) {
            copy_qsos(scoring, rows, row->log);
        }
    }
}

void et_amend_files(EtScoring *scoring) {
    scoring->results->mended = et_mended_new();
    for (guint i = 0; i < scoring->results->files->len; i++) {
        amend_file(scoring, scoring->results->files->pdata[i]);
    }
}

/* The entry that counts on the row's band, which may be a newer file's; else any of this file's. */
static EtEntry *entry_for(const EtScoring *scoring, const EtFile *file, const EtLogRow *row) {
    EtEntry *found = NULL;
    for (guint i = 0; row->log != NULL && i < scoring->drafts->len; i++) {
        EtEntry *entry = scoring->drafts->pdata[i];
        EtBand band = row->now.qso.band;
        bool on_band = entry->band == band || entry->band == ET_BAND_NONE || band == ET_BAND_NONE;
        bool of_station =
            entry->log == row->log || et_call_same_station(entry->call, row->log->call);
        if (of_station && on_band && (found == NULL || found->file != file)) {
            found = entry;
        }
    }
    for (guint i = 0; found == NULL && i < scoring->drafts->len; i++) {
        EtEntry *entry = scoring->drafts->pdata[i];
        found = entry->file == file ? entry : NULL;
    }
    return found;
}

static bool score_alike(const EtQso *a, const EtQso *b) {
    return a->time == b->time && a->mode == b->mode && a->band == b->band &&
           strcmp(a->call, b->call) == 0 && strcmp(a->received_exchange, b->received_exchange) == 0;
}

static bool has_qso(const EtEntry *entry, const EtQso *qso) {
    for (size_t i = 0; i < entry->qso_count; i++) {
        if (entry->qsos[i].ruling == NULL && score_alike(entry->qsos[i].logged, qso)) {
            return true;
        }
    }
    return false;
}

/* A row that the newer log still cannot give is asked about anyway. One that it repeats as it was,
 * or still lacks, would change the score with nobody the wiser. */
static void tell_of_newer_log(EtScoring *scoring, const EtLogRow *row, const EtEntry *entry) {
    const EtRuling *ruling = et_log_row_ruling(row);
    bool keeps_old = row->sent != NULL && has_qso(entry, row->sent);
    bool lacks_new = row->rejection == NULL && !row->struck && !has_qso(entry, &row->now.qso);
    bool is_undone = row->sent != NULL ? keeps_old && (row->struck || lacks_new) : lacks_new;
    if (!is_undone) {
        return;
    }
    g_autofree char *number = g_strdup_printf("%d", ruling->number);
    g_autofree char *sentence = et_ruling_describe(ruling);
    EtMessage *question = et_tell(
        scoring, entry, NULL, ET_QUESTION,
        _("ruling %s (%s) mended a log that this one replaces, and this one is as that was; "
          "mend it too, or leave it as it is"),
        number, sentence);
    question->key = et_question_key("mended", entry->file->name, number);
}

static void give_rulings(EtScoring *scoring, const EtLogRows *rows) {
    const EtFile *file = rows->file;
    for (guint i = 0; i < rows->rows->len; i++) {
        const EtLogRow *row = rows->rows->pdata[i];
        EtEntry *entry = row->rulings != NULL ? entry_for(scoring, file, row) : NULL;
        if (entry != NULL && entry->file == file) {
            for (guint r = 0; r < row->rulings->len; r++) {
                et_ruling_applied(scoring, row->rulings->pdata[r], entry);
            }
        } else if (entry != NULL && !file->held && !g_hash_table_contains(scoring->ignored, file)) {
            tell_of_newer_log(scoring, row, entry);
        }
    }
}

void et_amend_entries(EtScoring *scoring) {
    const EtResults *results = scoring->results;
    for (guint i = 0; i < scoring->drafts->len; i++) {
        EtEntry *entry = scoring->drafts->pdata[i];
        bool is_mended = g_hash_table_contains(results->mended->by_file, entry->file);
        for (size_t q = 0; is_mended && q < entry->qso_count; q++) {
            const EtRuling *ruling = et_mending_of(results, entry->qsos[q].logged);
            if (ruling != NULL && ruling->kind == ET_RULING_STRIKE_ROW) {
                entry->qsos[q].ruling = ruling;
            }
        }
    }
    for (guint i = 0; i < results->files->len; i++) {
        const EtLogRows *rows =
            g_hash_table_lookup(results->mended->by_file, results->files->pdata[i]);
        if (rows != NULL) {
            give_rulings(scoring, rows);
        }
    }
}
