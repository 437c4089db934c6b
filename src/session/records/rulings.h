/* rulings.json */
#ifndef ET_SESSION_RECORDS_RULINGS_H
#define ET_SESSION_RECORDS_RULINGS_H

#include "emetrophy/ruling.h"

/* Of EtRuling; empty if the folder has none. */
GPtrArray *et_rulings_load(const char *dir, GError **error);
/* Under the folder's lock. */
bool et_rulings_append(const char *dir, const EtRuling *ruling, GError **error);

#endif
