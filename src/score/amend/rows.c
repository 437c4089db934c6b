#include "score/amend/rows.h"

#include "base/text.h"

#include <string.h>

enum { LONGEST_WAS = 200 };

static void row_free(gpointer data) {
    EtLogRow *row = data;
    g_free(row->id);
    g_clear_pointer(&row->rulings, g_ptr_array_unref);
    g_free(row);
}

static EtLogRow *append(EtLogRows *rows, EtLogRow row) {
    EtLogRow *kept = g_memdup2(&row, sizeof row);
    g_ptr_array_add(rows->rows, kept);
    return kept;
}

static const char *sheet_of(const EtLogRow *row) {
    return row->now.qso.place.sheet != NULL ? row->now.qso.place.sheet : "";
}

/* `firsts` maps a sheet's name to the position at which it was first met. */
static int compare_places(gconstpointer a, gconstpointer b, gpointer firsts) {
    const EtLogRow *x = *(EtLogRow *const *)a;
    const EtLogRow *y = *(EtLogRow *const *)b;
    int order = et_compare_numbers(GPOINTER_TO_UINT(g_hash_table_lookup(firsts, sheet_of(x))),
                                   GPOINTER_TO_UINT(g_hash_table_lookup(firsts, sheet_of(y))));
    return order != 0 ? order : et_compare_numbers(x->now.qso.place.row, y->now.qso.place.row);
}

static void sort_by_place(GPtrArray *rows) {
    g_autoptr(GHashTable) firsts = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = rows->len; i-- > 0;) {
        g_hash_table_insert(firsts, (gpointer)sheet_of(rows->pdata[i]), GUINT_TO_POINTER(i));
    }
    g_ptr_array_sort_with_data(rows, compare_places, firsts);
}

/* A rejected row is in the log of the QSO above it, or else of the one below. */
static void find_logs(EtLogRows *rows) {
    EtLogRow **all = (EtLogRow **)rows->rows->pdata;
    for (guint i = 1; i < rows->rows->len; i++) {
        if (all[i]->log == NULL && strcmp(sheet_of(all[i]), sheet_of(all[i - 1])) == 0) {
            all[i]->log = all[i - 1]->log;
        }
    }
    const EtLog *below = rows->file->logs->len > 0 ? rows->file->logs->pdata[0] : NULL;
    for (guint i = rows->rows->len; i-- > 0;) {
        below = all[i]->log = all[i]->log != NULL ? all[i]->log : below;
    }
}

/* "Log!C14" gives "Log!14". */
static char *line_of(const char *where) {
    const char *mark = strrchr(where, '!');
    if (mark == NULL) {
        return g_strdup(where);
    }
    return g_strdup_printf("%.*s!%s", (int)(mark - where), where,
                           mark + 1 + strspn(mark + 1, G_CSET_A_2_Z));
}

static void name_row(EtLogRows *rows, EtLogRow *row) {
    g_autofree char *place = et_place_text(row->now.qso.place);
    const char *where = place != NULL ? place : "0";
    g_autofree char *line = line_of(where);
    GPtrArray *on_line = g_hash_table_lookup(rows->by_line, line);
    if (on_line == NULL) {
        on_line = g_ptr_array_new();
        g_hash_table_insert(rows->by_line, g_steal_pointer(&line), on_line);
    }
    g_ptr_array_add(on_line, row);
    row->id = g_hash_table_contains(rows->by_id, where)
                  ? g_strdup_printf("%s#%u", where, on_line->len)
                  : g_strdup(where);
    g_hash_table_insert(rows->by_id, row->id, row);
}

EtLogRows *et_log_rows_new(const EtFile *file) {
    EtLogRows *rows = g_rc_box_new(EtLogRows);
    *rows =
        (EtLogRows){.file = file,
                    .rows = g_ptr_array_new_with_free_func(row_free),
                    .by_id = g_hash_table_new(g_str_hash, g_str_equal),
                    .by_line = g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                                     (GDestroyNotify)g_ptr_array_unref),
                    .qsos = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref)};
    for (guint l = 0; l < file->logs->len; l++) {
        const EtLog *log = file->logs->pdata[l];
        for (guint i = 0; i < log->qsos->len; i++) {
            const EtQso *qso = &g_array_index(log->qsos, EtQso, i);
            append(rows,
                   (EtLogRow){.log = log, .sent = qso, .now = et_partial_qso(qso), .logged = qso});
        }
    }
    for (guint i = 0; i < file->rejected->len; i++) {
        const EtRejection *rejection = &g_array_index(file->rejected, EtRejection, i);
        append(rows, (EtLogRow){.rejection = rejection,
                                .now = {rejection->qso, rejection->day, rejection->minutes}});
    }
    sort_by_place(rows->rows);
    find_logs(rows);
    for (guint i = 0; i < rows->rows->len; i++) {
        name_row(rows, rows->rows->pdata[i]);
    }
    return rows;
}

EtLogRows *et_log_rows_ref(EtLogRows *rows) { return g_rc_box_acquire(rows); }

static void rows_clear(gpointer data) {
    EtLogRows *rows = data;
    g_hash_table_unref(rows->by_id);
    g_hash_table_unref(rows->by_line);
    g_hash_table_unref(rows->qsos);
    g_ptr_array_unref(rows->rows);
}

void et_log_rows_unref(EtLogRows *rows) { g_rc_box_release_full(rows, rows_clear); }

const GPtrArray *et_log_rows_on_line(const EtLogRows *rows, const char *where) {
    g_autofree char *line = where != NULL ? line_of(where) : NULL;
    return line != NULL ? g_hash_table_lookup(rows->by_line, line) : NULL;
}

static EtLogRow *only_one_numbered(const EtLogRows *rows, const char *where) {
    guint64 number = 0;
    EtLogRow *found = NULL;
    if (!g_ascii_string_to_unsigned(where, 10, 1, G_MAXUINT32, &number, NULL)) {
        return NULL;
    }
    for (guint i = 0; i < rows->rows->len; i++) {
        EtLogRow *row = rows->rows->pdata[i];
        if (row->now.qso.place.row == number) {
            if (found != NULL) {
                return NULL;
            }
            found = row;
        }
    }
    return found;
}

EtLogRow *et_log_rows_find(const EtLogRows *rows, const char *where) {
    EtLogRow *row = g_hash_table_lookup(rows->by_id, where);
    if (row != NULL) {
        return row;
    }
    const GPtrArray *on_line = et_log_rows_on_line(rows, where);
    return on_line != NULL && on_line->len == 1 ? on_line->pdata[0]
                                                : only_one_numbered(rows, where);
}

EtLogRow *et_log_rows_add(EtLogRows *rows, const EtLog *log, int ruling_number) {
    EtQso empty = ET_QSO_INIT;
    empty.path = log->marks_moon_qsos ? ET_PATH_MOON : ET_PATH_UNSAID;
    if (et_file_qso_count(rows->file) + rows->file->rejected->len == 0) {
        empty.place.row = rows->rows->len + 1;
    }
    EtLogRow *row = append(rows, (EtLogRow){.id = g_strdup_printf("+%d", ruling_number),
                                            .log = log,
                                            .now = et_partial_qso(&empty)});
    g_hash_table_insert(rows->by_id, row->id, row);
    return row;
}

static bool say_the_same(const EtLogRow *a, const EtLogRow *b) {
    if (a->sent == NULL || b->sent == NULL) {
        return a->rejection != NULL && b->rejection != NULL && a->rejection->row != NULL &&
               g_strcmp0(a->rejection->row, b->rejection->row) == 0;
    }
    return a->sent->time == b->sent->time && a->sent->band == b->sent->band &&
           a->sent->mode == b->sent->mode && strcmp(a->sent->call, b->sent->call) == 0;
}

static char *sent_text(const EtLogRow *row) {
    if (row->sent == NULL && row->rejection->row != NULL) {
        return g_strdup(row->rejection->row);
    }
    const EtRejection *rejection = row->rejection;
    EtPartialQso sent = row->sent != NULL
                            ? et_partial_qso(row->sent)
                            : (EtPartialQso){rejection->qso, rejection->day, rejection->minutes};
    g_auto(EtRowFields) fields = et_row_fields_of(&sent);
    return g_strjoin(" ", fields.text[ET_ROW_DATE], fields.text[ET_ROW_TIME],
                     fields.text[ET_ROW_BAND], fields.text[ET_ROW_MODE], fields.text[ET_ROW_CALL],
                     fields.text[ET_ROW_EXCHANGE], NULL);
}

char *et_log_row_was(const EtLogRows *rows, const EtLogRow *row) {
    if (row->sent == NULL && row->rejection == NULL) {
        return NULL;
    }
    g_autofree char *whole = sent_text(row);
    g_autofree char *tidy = et_text_tidy(whole);
    g_autofree char *text =
        g_strchomp(g_utf8_substring(tidy, 0, MIN(g_utf8_strlen(tidy, -1), LONGEST_WAS)));
    /* Striking one of two equal rows must not strike the only one of a corrected file. */
    unsigned equals = 0;
    for (guint i = 0; i < rows->rows->len; i++) {
        equals += say_the_same(row, rows->rows->pdata[i]);
    }
    return equals > 1 ? g_strdup_printf("%s, x%u", text, equals) : g_steal_pointer(&text);
}

const EtRuling *et_log_row_ruling(const EtLogRow *row) {
    return row->rulings != NULL ? row->rulings->pdata[row->rulings->len - 1] : NULL;
}
