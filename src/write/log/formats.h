/* One station's merged and scored log, in each format. */
#ifndef ET_WRITE_LOG_FORMATS_H
#define ET_WRITE_LOG_FORMATS_H

#include "emetrophy/results.h"

GBytes *et_log_cabrillo(const EtResults *merged, GPtrArray *messages);
GBytes *et_log_adif(const EtResults *merged, GPtrArray *messages);
/* A blank one if `merged` is NULL. */
GBytes *et_log_workbook(const EtContest *contest, const EtResults *merged, GError **error);

#endif
