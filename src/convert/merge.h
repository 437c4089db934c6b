/* One station's logs made into one. */
#ifndef ET_CONVERT_MERGE_H
#define ET_CONVERT_MERGE_H

#include "emetrophy/results.h"

/* One of the logs that go in. */
typedef struct {
    const EtFile *file;
    const EtLog *log;
    GArray *qsos;              /* of EtQso: those of the session, each with its band */
    GPtrArray *misdated;       /* of const EtQso: outside it by a likely slip */
    bool bands[ET_BAND_COUNT]; /* those of the contest that it declares or has a QSO on */
} EtSource;

/* Of EtSource. Says what it cuts. Fails on an unreadable file, a band that nothing tells, or if no
 * QSO is left. */
GArray *et_merge_sources(const EtResults *checked, GPtrArray *messages, GError **error);
/* Adds to `merged`, by time, the QSOs of the source that it does not hold yet. */
void et_merge_qsos(GArray *merged, const EtSource *source, const EtRules *rules,
                   GPtrArray *messages);
/* Gives `merged` its bands and station details. Claimed scores are dropped. */
void et_merge_details(EtLog *merged, const GArray *sources, const EtRules *rules,
                      GPtrArray *messages);

#endif
