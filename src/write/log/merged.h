/* What the writers ask of a station's merged log. */
#ifndef ET_WRITE_LOG_MERGED_H
#define ET_WRITE_LOG_MERGED_H

#include "emetrophy/results.h"

const EtLog *et_merged_log(const EtResults *merged);
/* Of const EtScoredQso: those of every entry, by time. */
GPtrArray *et_merged_qsos(const EtResults *merged);
/* The mode as it was logged, "JT65B", if that says more than et_mode_name(); else NULL. */
const char *et_particular_mode(const EtScoredQso *qso);

#endif
