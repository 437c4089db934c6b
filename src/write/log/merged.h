/* What the writers ask of a station's merged log. */
#ifndef ET_WRITE_LOG_MERGED_H
#define ET_WRITE_LOG_MERGED_H

#include "emetrophy/results.h"

const EtLog *et_merged_log(const EtResults *merged);
/* Of const EtScoredQso: those of every entry, by time. */
GPtrArray *et_merged_qsos(const EtResults *merged);
/* Of EtRejection: the rows that could not be read and the questions left open, each in `row`. */
const GArray *et_merged_open_rows(const EtResults *merged);
/* What the log says for the entry's band; NULL if nothing. */
const char *et_entry_detail(const EtEntry *entry, EtDetail detail);
/* In the words that the readers take for it, "incomplete"; NULL if the QSO has no flaw that keeps
 * it from scoring. */
const char *et_flaw_remark(const EtScoredQso *qso);
/* The mode as it was logged, "JT65B", if that says more than et_mode_name(); else NULL. */
const char *et_particular_mode(const EtScoredQso *qso);

#endif
