/* The results turned round: all that concerns each station, for its page, report and certificate.
 */
#ifndef ET_WRITE_STATIONS_H
#define ET_WRITE_STATIONS_H

#include "emetrophy/results.h"

typedef struct {
    const EtTable *table;
    const EtRow *row;
} EtTableRow;

/* Words or a picture that the manager has ticked for a station's page. */
typedef struct {
    char *call;
    char *words, *picture;   /* one is NULL. The picture is a file's name under ET_PICTURES. */
    GBytes *bytes;           /* of the picture; NULL if only the pages are wanted */
    char *source, *original; /* private: the mail that it is from, and the picture as it was sent */
} EtExhibit;

/* The public folder of the pictures. */
#define ET_PICTURES "pictures/"

/* An empty array that owns its EtExhibit. */
GPtrArray *et_exhibits_new(void);

typedef struct {
    const char *call;
    const char *name;   /* may be NULL */
    char *stem;         /* of its files' names */
    GPtrArray *entries; /* of const EtEntry, by band; none in the Trophy, or if its log made none */
    GArray *placings;   /* of EtTableRow, in table order */
    GPtrArray *messages; /* of const EtMessage about it or its files; private */
    GPtrArray *exhibits; /* of const EtExhibit */
    bool certificate;
} EtStation;

/* Of EtStation, by stem. `results` is NULL for the Trophy's tables. */
GPtrArray *et_stations_gather(const EtResults *results, const GPtrArray *tables);

/* A name that any file system and any address takes, and that no other station has:
 * DL/HB9HBK/P gives "DL_HB9HBK". */
char *et_station_stem(const char *call);

/* A log that does not compete was not sent to be shown, nor was the rest of somebody's logbook. */
bool et_entry_is_public(const EtEntry *entry);
bool et_qso_is_public(const EtScoredQso *qso);

#endif
