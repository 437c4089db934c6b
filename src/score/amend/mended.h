/* What results know of the rows that rulings mended. */
#ifndef ET_SCORE_AMEND_MENDED_H
#define ET_SCORE_AMEND_MENDED_H

#include "emetrophy/results.h"
#include "score/amend/rows.h"

struct EtMended {
    GHashTable *by_file; /* an EtFile that a ruling names, to its EtLogRows */
    GHashTable *by_qso;  /* a mended row's `logged`, to the EtLogRow */
};

EtMended *et_mended_new(void);
void et_mended_free(EtMended *mended);

/* Any file of the results, with its rulings applied. The caller gets a reference. */
EtLogRows *et_mended_rows(const EtResults *results, const EtFile *file);
/* Of EtQso: the log's own, or their mended copy. */
const GArray *et_mended_qsos(const EtResults *results, const EtFile *file, const EtLog *log);
/* The latest ruling on the row of this QSO, or NULL. */
const EtRuling *et_mending_of(const EtResults *results, const EtQso *logged);

/* Whether a ruling has settled the question about a rejected row. */
bool et_rejection_is_mended(const EtResults *results, const EtFile *file,
                            const EtRejection *rejection);
/* Likewise a reader's doubt about one row, where all that stands on its line is mended. */
bool et_message_is_mended(const EtResults *results, const EtFile *file, const EtMessage *said);

/* The file as if it had been sent with the rulings in it. It borrows from the results. */
EtFile *et_mended_file_new(const EtResults *results, const EtFile *file);
void et_mended_file_free(EtFile *mended);

#endif
