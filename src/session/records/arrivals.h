/* The record of arrivals: received/0007/arrival.json says what the files beside it are. A record
 * is never changed, though a later one may correct it. See docs/session-folder.md. */
#ifndef ET_SESSION_RECORDS_ARRIVALS_H
#define ET_SESSION_RECORDS_ARRIVALS_H

#include "session/records/store.h"
#include "unpack/unpack.h"

/* One file of an arrival. What is const belongs to its record. */
typedef struct EtReceived EtReceived;
struct EtReceived {
    char *name; /* "received/0007/DL9ZZA.xlsx" */
    EtPartRole role;
    EtLoss loss;
    const char *origin; /* "mail.eml/logs.zip/DL9ZZA.xlsx"; NULL unless it came wrapped */
    const char *code;   /* NULL unless it is a readable log */
    const EtRecord *said;
    EtSupplied *supplied; /* the same, parsed; NULL if nothing was said */
    int64_t arrived, recorded;
    bool dated; /* by a mail or by the manager; otherwise it arrived when it was recorded */
    bool from_public, held;
    const char *sender_name, *sender_address; /* of its mail; may be NULL */
    /* Of a log that the manager typed in: */
    const EtRecord *typed_from; /* a list of the files that it stands for; else NULL */
    const EtReceived *original; /* the first of them, if that is an arrival */
    bool withdrawn;
};

typedef struct {
    char *dir;
    GPtrArray *files; /* of EtReceived, as recorded */
    GHashTable *by_name, *by_digest, *by_station, *by_original;
    GPtrArray *records;
    unsigned last_number;
    int64_t last_recorded;
} EtArrivals;

EtArrivals *et_arrivals_load(const char *dir, GError **error);
void et_arrivals_free(EtArrivals *arrivals);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtArrivals, et_arrivals_free)
/* Loads those that have come since. */
bool et_arrivals_catch_up(EtArrivals *arrivals, GError **error);
EtReceived *et_arrivals_find(const EtArrivals *arrivals, const char *name);
/* Of EtReceived, as recorded; NULL if there is none. */
const GPtrArray *et_arrivals_with_digest(const EtArrivals *arrivals, const char *digest);
/* The same by a part of a log's call. All the ways to sign as one station have a part in common. */
const GPtrArray *et_arrivals_of_station(const EtArrivals *arrivals, const char *part);
GStrv et_call_parts(const char *call);
/* The typed log that stands for the file `original`; NULL if none does. */
const EtReceived *et_arrivals_typed_for(const EtArrivals *arrivals, const char *original);

/* "received/0007/NAME"; the folder alone if `name` is NULL. */
char *et_arrival_path(unsigned number, const char *name);
/* Whether it is among the session's logs: a wrapper is not, nor a typed log once withdrawn. */
bool et_received_is_read(const EtReceived *received);
/* Tells the file how it came. */
void et_received_stamp(const EtReceived *received, EtFile *file);

/* Whether both came by mail, from one address. */
bool et_same_sender(const EtFile *a, const EtFile *b);

/* The words of a record. */
const char *et_role_id(EtPartRole role);
const char *et_loss_id(EtLoss loss);
/* Adds to a list of a record an object with this one key, and gives it. */
EtRecord *et_arrival_add_item(EtRecord *list, const char *key, const char *text);
/* Notes whose logs the file holds. */
void et_arrival_add_calls(EtRecord *item, const EtFile *file);

/* Under the folder's lock: makes the next arrival of `record` and of `members`, of EtMember. It
 * appears whole or not at all. */
bool et_arrivals_deposit(EtArrivals *arrivals, const EtRecord *record, const GArray *members,
                         GError **error);

/* supplied.c: NULL if nothing was said. */
EtRecord *et_supplied_record(const EtSupplied *supplied);
/* To g_free(). Its texts are the record's. NULL if `record` is. */
EtSupplied *et_supplied_parse(const EtRecord *record);

#endif
