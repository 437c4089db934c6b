/* A row of a log as texts: what an editor shows, and what a ruling changes. */
#ifndef ET_CORE_ROW_FIELDS_H
#define ET_CORE_ROW_FIELDS_H

#include "emetrophy/log.h"

typedef enum {
    ET_ROW_DATE,
    ET_ROW_TIME,
    ET_ROW_BAND,
    ET_ROW_MODE,
    ET_ROW_CALL,
    ET_ROW_SENT,
    ET_ROW_SENT_EXCHANGE,
    ET_ROW_RECEIVED,
    ET_ROW_EXCHANGE,
    ET_ROW_CORRESPONDENT,
    ET_ROW_TRANSMITTER,
    ET_ROW_FIELD_COUNT,
} EtRowField;

/* NULL: not given, so it stays as it is. "": empty. */
typedef struct {
    char *text[ET_ROW_FIELD_COUNT];
} EtRowFields;

void et_row_fields_clear(EtRowFields *fields);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EtRowFields, et_row_fields_clear)
/* `text` may be NULL, or the field's own. */
void et_row_fields_set(EtRowFields *fields, EtRowField field, const char *text);

/* "sent-exchange", in a ruling and in a form. */
const char *et_row_field_name(EtRowField field);
/* "Exchange sent", in the current language. */
const char *et_row_field_label(EtRowField field);

/* Splits "date=2020-04-04; call=IK1ZZA". False if it has no field, or a name that is none. */
bool et_row_fields_parse(const char *text, EtRowFields *fields);
/* The reverse; NULL if no field is given. */
char *et_row_fields_join(const EtRowFields *fields);
/* "date 2020-04-04, call IK1ZZA", in the current language. */
char *et_row_fields_describe(const EtRowFields *fields);

/* A QSO of which any part may be missing. */
typedef struct {
    EtQso qso;   /* it has a time only if both of these are known */
    EtTime day;  /* or ET_NO_TIME */
    int minutes; /* since midnight, or -1 */
} EtPartialQso;

EtPartialQso et_partial_qso(const EtQso *qso);
/* Every field, in the one notation that et_row_fields_apply() takes. */
EtRowFields et_row_fields_of(const EtPartialQso *partial);
/* False, with `partial` spoilt, if a field is in another notation. */
bool et_row_fields_apply(const EtRowFields *fields, EtPartialQso *partial);

#endif
