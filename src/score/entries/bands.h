/* A station's QSOs in one file, divided into an entry for each band. */
#ifndef ET_SCORE_ENTRIES_BANDS_H
#define ET_SCORE_ENTRIES_BANDS_H

#include "score/scoring.h"

/* All that one file holds of one station. */
typedef struct {
    EtEntry whole; /* what its entries have in common */
    GArray *qsos;  /* of EtScoredQso */
    const EtLog *log_of[ET_BAND_COUNT];
    bool declared[ET_BAND_COUNT];
    bool marks_moon_qsos;
} EtStationLog;

void et_add_entries(EtScoring *scoring, EtStationLog *station);
void et_ask_about_file(EtScoring *scoring, const EtEntry *whole, EtRulingKind remedy,
                       const char *text);

#endif
