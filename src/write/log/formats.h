/* One station's merged and scored log, in each format. */
#ifndef ET_WRITE_LOG_FORMATS_H
#define ET_WRITE_LOG_FORMATS_H

#include "emetrophy/results.h"

GBytes *et_log_cabrillo(const EtResults *merged, GPtrArray *messages);
GBytes *et_log_adif(const EtResults *merged, GPtrArray *messages);
/* A blank one if `merged` is NULL. A proof reads the same and is far quicker to make, but cannot be
 * filled in: it has no spare rows and no hidden lists, and its rows work nothing out. */
GBytes *et_log_workbook(const EtContest *contest, const EtResults *merged, bool is_proof,
                        GError **error);

#endif
