/* Rulings that correct, strike and add rows. A file stays as it was read: scoring is given a mended
 * copy of its QSOs. */
#include "base/i18n.h"
#include "score/amend/apply.h"
#include "score/amend/mended.h"
#include "score/questions/questions.h"
#include "score/rulings/rulings.h"

#include <string.h>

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
        if (!et_ruling_mends_file(ruling, file)) {
            continue;
        }
        if (rows == NULL) {
            rows = et_log_rows_new(file);
            g_hash_table_insert(scoring->results->mended->by_file, (gpointer)file, rows);
        }
        const char *fault = et_log_rows_apply(rows, ruling);
        if (fault != NULL) {
            et_ruling_failed(scoring, ruling, "%s", fault);
        } else {
            et_ruling_applied(scoring, ruling, NULL);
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
static void tell_of_newer_log(EtScoring *scoring, const EtLogRow *row, const EtEntry *entry,
                              GHashTable *asked) {
    const EtRuling *ruling = et_log_row_ruling(row);
    bool keeps_old = row->sent != NULL && has_qso(entry, row->sent);
    bool lacks_new = row->rejection == NULL && !row->struck && !has_qso(entry, &row->now.qso);
    bool is_undone = row->sent != NULL ? keeps_old && (row->struck || lacks_new) : lacks_new;
    if (!is_undone || !g_hash_table_add(asked, (gpointer)ruling)) {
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
    g_autoptr(GHashTable) asked = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < rows->rows->len; i++) {
        const EtLogRow *row = rows->rows->pdata[i];
        EtEntry *entry = row->rulings != NULL ? entry_for(scoring, file, row) : NULL;
        if (entry != NULL && entry->file == file) {
            for (guint r = 0; r < row->rulings->len; r++) {
                et_ruling_applied(scoring, row->rulings->pdata[r], entry);
            }
        } else if (entry != NULL && !file->held && !g_hash_table_contains(scoring->ignored, file)) {
            tell_of_newer_log(scoring, row, entry, asked);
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
