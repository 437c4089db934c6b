/* The steps of receiving a delivery. */
#ifndef ET_SESSION_DESK_DESK_H
#define ET_SESSION_DESK_DESK_H

#include "session/logs/batch.h"

struct EtDesk {
    char *dir;
    EtBatch *batch; /* the logs put there by hand, then those received that had to be read */
    guint loose_count;
    GHashTable *read; /* the name of each of the latter to its EtFile */
    EtArrivals *arrivals;
    GPtrArray *rulings;
    int64_t now; /* when this batch was recorded; 0 before its first delivery */
};

/* What became of one log of a delivery. */
typedef struct {
    char *name; /* in the session folder */
    const EtPart *part;
    GPtrArray *extras; /* of const EtPart: the pictures and the like that came with it */
    bool repeated;
    bool shows_code;
    GPtrArray *replaced; /* of const EtFile: the logs that counted for its entries before */
} EtOutcome;

EtFile *et_desk_file(EtDesk *desk, const EtReceived *received);
/* The file scored on its own. `rulings` may be NULL. */
EtResults *et_score_alone(EtContest *contest, EtFile *file, GPtrArray *rulings);
/* Of const EtFile: the files of those `entries` that `own` has too. */
GPtrArray *et_files_standing(const GPtrArray *entries, const EtResults *own);
/* Of const EtFile: the logs in the folder that now count for the entries that `file` makes. */
GPtrArray *et_desk_standing(EtDesk *desk, EtFile *file);

/* Under the folder's lock. Of EtOutcome, one for each of the `parts` that was sent as a log. */
GArray *et_desk_record(EtDesk *desk, const EtDelivery *delivery, const GPtrArray *parts,
                       GError **error);

/* All that a receipt is made from. */
typedef struct {
    EtContest *contest;
    GPtrArray *rulings;
    EtFile *file;
    const GPtrArray *standing;  /* of const EtFile: the logs that count for its entries */
    const EtReceived *received; /* NULL for a file that was put in the folder by hand */
    const EtOutcome *outcome;   /* as it is received; NULL in a later reply to its sender */
    bool shows_code;
} EtReceiptFacts;

EtReceipt *et_receipt_new(const EtReceiptFacts *facts);
void et_receipt_free(EtReceipt *receipt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtReceipt, et_receipt_free)

/* "K7QM-2XHD-9PTA". */
char *et_code_new(void);
/* Whether `typed`, which may be NULL or hold several codes, has this one. */
bool et_code_matches(const char *typed, const char *code);

#endif
