/* A file as a table: its QSOs and its rejected rows in their order, and what was done to each. */
#ifndef ET_SCORE_AMEND_ROWS_H
#define ET_SCORE_AMEND_ROWS_H

#include "core/row_fields.h"

typedef struct {
    /* "Log!A14" or "17"; "17#2" for the second on a line; "+3" for the one that ruling 3 added. */
    char *id;
    const EtLog *log; /* NULL only if the file has none */
    /* As it was read: one of these two, or neither if it was added. */
    const EtQso *sent;
    const EtRejection *rejection;
    EtPartialQso now;
    bool struck;
    GPtrArray *rulings;  /* of const EtRuling, in order; NULL if it is as it was sent */
    const EtQso *logged; /* what scoring is given, or NULL */
} EtLogRow;

typedef struct EtLogRows {
    const EtFile *file;
    GPtrArray *rows;     /* of EtLogRow */
    GHashTable *by_id;   /* an id to its row */
    GHashTable *by_line; /* "Log!14" to a GPtrArray of the rows on it */
    GHashTable *qsos;    /* an EtLog to the GArray that `logged` points into, once it is mended */
} EtLogRows;

EtLogRows *et_log_rows_new(const EtFile *file);
EtLogRows *et_log_rows_ref(EtLogRows *rows);
void et_log_rows_unref(EtLogRows *rows);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtLogRows, et_log_rows_unref)

/* By its id, else by any cell of its line, or the line's number, if that tells one. Or NULL. */
EtLogRow *et_log_rows_find(const EtLogRows *rows, const char *where);
/* Of EtLogRow: those on the line of this cell. NULL if there are none, or `where` is NULL. */
const GPtrArray *et_log_rows_on_line(const EtLogRows *rows, const char *where);
/* A row with nothing in it, after all others. It has a line only if the file has none of its own.
 */
EtLogRow *et_log_rows_add(EtLogRows *rows, const EtLog *log, int ruling_number);

/* The row as it was sent, on one line: see EtRuling.was. NULL for an added one. */
char *et_log_row_was(const EtLogRows *rows, const EtLogRow *row);
/* The latest that mended it, or NULL. */
const EtRuling *et_log_row_ruling(const EtLogRow *row);
/* Whether it was read as a QSO, or has been made one. */
static inline bool et_log_row_is_qso(const EtLogRow *row) {
    return row->rejection == NULL || (row->rulings != NULL && !row->struck);
}
/* Whether it was rejected, and nobody has mended it. */
static inline bool et_log_row_is_faulty(const EtLogRow *row) {
    return row->rejection != NULL && row->rulings == NULL;
}

#endif
