/* Between the parts of the ADIF reader. */
#ifndef ET_READ_ADIF_H
#define ET_READ_ADIF_H

#include "read/reader.h"

/* The fields that we use. */
typedef enum {
    ET_ADIF_CALL,
    ET_ADIF_DATE,
    ET_ADIF_TIME,
    ET_ADIF_DATE_OFF,
    ET_ADIF_TIME_OFF,
    ET_ADIF_BAND,
    ET_ADIF_FREQUENCY,
    ET_ADIF_MODE,
    ET_ADIF_SUBMODE,
    ET_ADIF_EXACT_MODE,
    ET_ADIF_PATH,
    ET_ADIF_LOCATOR,
    ET_ADIF_SENT_REPORT,
    ET_ADIF_SENT_NUMBER,
    ET_ADIF_SENT_TEXT,
    ET_ADIF_RECEIVED_REPORT,
    ET_ADIF_RECEIVED_NUMBER,
    ET_ADIF_RECEIVED_TEXT,
    ET_ADIF_RECEIVED_CODE,
    ET_ADIF_RECEIVED_STATE,
    ET_ADIF_POINTS,
    ET_ADIF_MULTIPLIERS,
    ET_ADIF_TRANSMITTER,
    ET_ADIF_CORRESPONDENT,
    ET_ADIF_EXCLUDED,
    ET_ADIF_CLAIMED,
    ET_ADIF_STATION,
    ET_ADIF_OPERATOR,
    ET_ADIF_OWNER,
    ET_ADIF_BANDS,
    ET_ADIF_WATTS,
    ET_ADIF_COMPLETE,
    ET_ADIF_LISTENED,
    ET_ADIF_SATELLITE,
    ET_ADIF_SATELLITE_MODE,
    ET_ADIF_COMMENT, /* free text from here on */
    ET_ADIF_NOTES,
    ET_ADIF_UNREADABLE,
    ET_ADIF_FIRST_DETAIL, /* then one for each EtDetail */
    ET_ADIF_FIELD_COUNT = ET_ADIF_FIRST_DETAIL + ET_DETAIL_COUNT,
} EtAdifField;

typedef struct {
    const char *values[ET_ADIF_FIELD_COUNT]; /* trimmed, within the file's text; "" if missing */
    uint32_t line;                           /* of the first field that we use */
    uint32_t first_line, last_line;          /* of all its tags */
    size_t start, end;                       /* the same, in bytes from the start of the file */
    bool is_header;
    bool is_cut_short; /* the file ends within it */
} EtAdifRecord;

typedef struct {
    char *start, *at, *end;
    const char *counted; /* lines are counted up to here */
    uint32_t line;
    GHashTable *fields; /* a name to its EtAdifField + 1 */
} EtAdifScanner;

EtAdifRecord et_adif_empty_record(void);
EtAdifScanner et_adif_scanner_start(EtText *text);
void et_adif_scanner_clear(EtAdifScanner *scanner);
/* False at the end of the file. */
bool et_adif_next(EtAdifScanner *scanner, EtAdifRecord *record);

/* The QSOs whose FREQ is on another band than their BAND, by pair of bands. */
GArray *et_adif_clashes_new(void);
/* Rejects the row if neither field names a band. Take the call and the time first. */
void et_adif_take_band(EtReader *reader, EtQso *qso, const EtAdifRecord *record, GArray *clashes);
void et_adif_tell_clashes(EtFile *file, const GArray *clashes);

/* Gathers the station details that one log's records repeat. */
typedef struct EtAdifDetails EtAdifDetails;
EtAdifDetails *et_adif_details_new(void);
void et_adif_details_add(EtAdifDetails *details, const EtAdifRecord *record, const EtQso *qso,
                         bool in_session);
void et_adif_details_give(const EtAdifDetails *details, const EtAdifRecord *header, EtFile *file,
                          EtLog *log);

#endif
