/* rulings.json */
#ifndef ET_SESSION_RECORDS_RULINGS_H
#define ET_SESSION_RECORDS_RULINGS_H

#include "emetrophy/ruling.h"
#include "session/records/store.h"

/* Adds what the ruling says, which is all that a form needs of it but its reason. */
void et_record_add_ruling(EtRecord *item, const EtRuling *ruling);
/* The reverse, with the reason. NULL if its kind, band, time or mode is none. */
EtRuling *et_ruling_from_record(const EtRecord *item);

/* Of EtRuling; empty if the folder has none. */
GPtrArray *et_rulings_load(const char *dir, GError **error);
/* Under the folder's lock. */
bool et_rulings_append(const char *dir, const EtRuling *ruling, GError **error);

#endif
