/* What the manager needs to know of a session, as listings. All are private. */
#ifndef ET_WRITE_FINDINGS_H
#define ET_WRITE_FINDINGS_H

#include "emetrophy/results.h"
#include "write/listing.h"

/* Each file: whose it is, when it arrived and whether it counts. */
EtListing *et_logs_received(const EtResults *results);
EtListing *et_rulings_made(const EtResults *results);
/* The first `most` of the stations without a log that at least `least_logs` entrants worked. */
EtListing *et_stations_without_log(const EtResults *results, int least_logs, size_t most);

/* How many QSOs have each verdict, or the Moon down. To `strikes`, unless it is NULL, it adds the
 * ruling that strikes what is left in doubt of each kind. */
EtListing *et_findings_counted(const EtResults *results, GPtrArray *strikes);

/* Of EtRuling, which stay the results'. A withdrawal is not among them. */
GPtrArray *et_rulings_in_force(const EtResults *results);

#endif
