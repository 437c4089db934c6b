#include "score/amend/mended.h"

EtMended *et_mended_new(void) {
    EtMended *mended = g_new(EtMended, 1);
    mended->by_file = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)et_log_rows_unref);
    mended->by_qso = g_hash_table_new(NULL, NULL);
    return mended;
}

void et_mended_free(EtMended *mended) {
    g_hash_table_unref(mended->by_file);
    g_hash_table_unref(mended->by_qso);
    g_free(mended);
}

static EtLogRows *rows_of(const EtResults *results, const EtFile *file) {
    return g_hash_table_lookup(results->mended->by_file, file);
}

EtLogRows *et_mended_rows(const EtResults *results, const EtFile *file) {
    EtLogRows *rows = rows_of(results, file);
    return rows != NULL ? et_log_rows_ref(rows) : et_log_rows_new(file);
}

const GArray *et_mended_qsos(const EtResults *results, const EtFile *file, const EtLog *log) {
    const EtLogRows *rows = rows_of(results, file);
    const GArray *copy = rows != NULL ? g_hash_table_lookup(rows->qsos, log) : NULL;
    return copy != NULL ? copy : log->qsos;
}

const EtRuling *et_mending_of(const EtResults *results, const EtQso *logged) {
    const EtLogRow *row = g_hash_table_lookup(results->mended->by_qso, logged);
    return row != NULL ? et_log_row_ruling(row) : NULL;
}

bool et_rejection_is_mended(const EtResults *results, const EtFile *file,
                            const EtRejection *rejection) {
    const EtLogRows *rows = rows_of(results, file);
    const char *where = rejection->where != NULL ? rejection->where : "0";
    const GPtrArray *on_line = rows != NULL ? et_log_rows_on_line(rows, where) : NULL;
    for (guint i = 0; on_line != NULL && i < on_line->len; i++) {
        const EtLogRow *row = on_line->pdata[i];
        if (row->rejection == rejection) {
            return row->rulings != NULL;
        }
    }
    return false;
}

bool et_message_is_mended(const EtResults *results, const EtFile *file, const EtMessage *said) {
    const EtLogRows *rows = rows_of(results, file);
    const GPtrArray *on_line =
        rows != NULL && said->of_row ? et_log_rows_on_line(rows, said->where) : NULL;
    for (guint i = 0; on_line != NULL && i < on_line->len; i++) {
        if (((const EtLogRow *)on_line->pdata[i])->rulings == NULL) {
            return false;
        }
    }
    return on_line != NULL;
}

static void mended_log_free(gpointer data) {
    EtLog *log = data;
    g_array_unref(log->qsos);
    g_free(log);
}

static EtLog *mended_log_new(const EtResults *results, const EtFile *file, const EtLog *log) {
    const GArray *qsos = et_mended_qsos(results, file, log);
    EtLog *mended = g_memdup2(log, sizeof *log);
    mended->qsos = g_array_sized_new(FALSE, FALSE, sizeof(EtQso), qsos->len);
    for (guint i = 0; i < qsos->len; i++) {
        const EtQso *qso = &g_array_index(qsos, EtQso, i);
        const EtRuling *ruling = et_mending_of(results, qso);
        if (ruling == NULL || ruling->kind != ET_RULING_STRIKE_ROW) {
            g_array_append_vals(mended->qsos, qso, 1);
        }
    }
    return mended;
}

EtFile *et_mended_file_new(const EtResults *results, const EtFile *file) {
    EtFile *mended = g_memdup2(file, sizeof *file);
    mended->logs = g_ptr_array_new_with_free_func(mended_log_free);
    mended->rejected = g_array_new(FALSE, FALSE, sizeof(EtRejection));
    mended->messages = g_ptr_array_new();
    for (guint i = 0; i < file->logs->len; i++) {
        g_ptr_array_add(mended->logs, mended_log_new(results, file, file->logs->pdata[i]));
    }
    for (guint i = 0; i < file->rejected->len; i++) {
        const EtRejection *rejection = &g_array_index(file->rejected, EtRejection, i);
        if (!et_rejection_is_mended(results, file, rejection)) {
            g_array_append_vals(mended->rejected, rejection, 1);
        }
    }
    for (guint i = 0; i < file->messages->len; i++) {
        if (!et_message_is_mended(results, file, file->messages->pdata[i])) {
            g_ptr_array_add(mended->messages, file->messages->pdata[i]);
        }
    }
    return mended;
}

void et_mended_file_free(EtFile *mended) {
    g_ptr_array_unref(mended->logs);
    g_array_unref(mended->rejected);
    g_ptr_array_unref(mended->messages);
    g_free(mended);
}
