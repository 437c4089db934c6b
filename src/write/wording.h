/* Phrases that several writers have in common. */
#ifndef ET_WRITE_WORDING_H
#define ET_WRITE_WORDING_H

#include "emetrophy/results.h"

/* "ARI Italian EME Trophy: Spring session 2020". */
char *et_wording_contest(const EtContest *contest);
/* "2020-04-04 00:00 to 2020-04-05 24:00 UTC". */
char *et_wording_period(EtPeriod period);
/* "4–5 April 2020". */
char *et_wording_days(EtPeriod period);
/* "Provisional results: ...". */
const char *et_wording_provisional(void);
/* "1st place". */
char *et_wording_rank(int rank);

/* "JT65B" as typed, but "DIGITAL" for Cabrillo's "DG". */
const char *et_wording_mode(const EtScoredQso *qso);
/* As et_qso_line(), without the file's name. */
char *et_wording_logged(const EtScoredQso *qso);

/* "144 MHz", or "All bands". */
const char *et_wording_band(EtBand band);
/* "DL9ZZA on 144 MHz". `nameless` stands in for a missing call. */
char *et_wording_entry(const EtEntry *entry, const char *nameless);
/* The category entered, and why; NULL if there is none. */
char *et_wording_entered(const EtEntry *entry);
/* One sentence for a logbook's years of QSOs outside the session. NULL if the entry has so few
 * that each is worth showing: their dates may be mistakes. */
char *et_wording_outsiders(const EtEntry *entry);
/* What the entrant claimed, against the base score; NULL without a claim. */
char *et_wording_claim(const EtEntry *entry);
/* "check log: as the log declares"; NULL if it is ranked. */
char *et_wording_unranked(const EtEntry *entry);
/* Of phrases: its multipliers on one band, each once: "MI", "IK1ZZA (analog 2 + digital 1)". */
GPtrArray *et_wording_multipliers(const EtResults *results, const EtEntry *entry, EtBand band);

/* "DL9ZZA.xlsx:Log!C14", or NULL for a message about the whole session. */
char *et_wording_place(const EtMessage *message);
/* Its place, then its text. */
char *et_wording_message(const EtMessage *message);
/* Of sentences: the same for each message of that severity. */
GPtrArray *et_wording_messages(const EtResults *results, EtSeverity severity);
/* Each ruling with the manager's reason. */
GPtrArray *et_wording_rulings(const GPtrArray *rulings);

#endif
