/* A station's merged and scored log: what its writers ask of it, and the writers. */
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

/* The log in each format. */
GBytes *et_log_cabrillo(const EtResults *merged, GPtrArray *messages);
GBytes *et_log_adif(const EtResults *merged, GPtrArray *messages);
/* A blank one if `merged` is NULL. A proof reads the same and is far quicker to make, but cannot be
 * filled in: it has no spare rows and no hidden lists, and its rows work nothing out. */
GBytes *et_log_workbook(const EtContest *contest, const EtResults *merged, bool is_proof,
                        GError **error);

#endif
