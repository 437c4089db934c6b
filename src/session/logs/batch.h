/* Logs as they are read, and the session that they are of. Reading a sheet may need the session,
 * and telling the session may need the logs: so until et_batch_settle(), a file is read with every
 * session that it might be of in mind, and only if that mattered is it read again. */
#ifndef ET_SESSION_LOGS_BATCH_H
#define ET_SESSION_LOGS_BATCH_H

#include "session/logs/guess.h"
#include "session/logs/walk.h"
#include "session/records/arrivals.h"

typedef struct {
    EtContest *contest; /* NULL until it is settled */
    GPtrArray *files;   /* of EtFile */
    GPtrArray *asides;  /* of EtMessage: what was passed over as no log */
    EtReadHints hints;
    /* For a session that was not named: */
    EtGuess *guess;
    GArray *tentative;
} EtBatch;

/* `dir` and `choice` may be NULL. `choice` and each `supplied` must last until it is settled. */
EtBatch *et_batch_new(const char *dir, const EtChoice *choice, GError **error);
void et_batch_free(EtBatch *batch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtBatch, et_batch_free)

/* Each EtFound is a log, or an archive or an e-mail of logs. They are read on all cores, and
 * added in their order. */
void et_batch_add(EtBatch *batch, const GPtrArray *found, const EtSupplied *supplied);
/* The same for the files in the record of arrivals, with what is known of each arrival. */
void et_batch_add_arrivals(EtBatch *batch, const EtArrivals *arrivals);
/* One of those. The batch owns it. */
EtFile *et_batch_add_received(EtBatch *batch, const char *dir, const EtReceived *received);

/* Takes over the reference. */
void et_batch_use(EtBatch *batch, EtContest *contest);
/* With a `dir`, fails unless the session was named or is built in. */
bool et_batch_settle(EtBatch *batch, const char *dir, GError **error);
EtResults *et_batch_score(const EtBatch *batch, GPtrArray *rulings, EtScope scope);

#endif
