/* What a browser sent: the fields of the query and of the body, and the files. */
#ifndef ET_PAGES_FORM_H
#define ET_PAGES_FORM_H

#include "emetrophy/radio.h"

/* A field whose name starts with ET_LINES holds lines as they were typed, and may be long. */
#define ET_LINES "text"
enum { ET_MAX_FIELDS = 2048, ET_MAX_FIELD_BYTES = 4000, ET_MAX_LINES_BYTES = 1024 * 1024 };

typedef struct {
    char *name; /* tidy, without folders, and never empty */
    GBytes *bytes;
} EtUpload;

typedef struct {
    GHashTable *fields;
    GPtrArray *files; /* of EtUpload */
    /* The part that is arriving: */
    char *part_key, *part_file;
    GString *part;
} EtForm;

EtForm *et_form_new(void);
/* From "a=1&b=2". It is empty if that is malformed. */
EtForm *et_form_unpack(const char *query);
void et_form_free(EtForm *form);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtForm, et_form_free)

/* Adds a piece of a part; `file` is NULL for a field. False past the limits above. */
bool et_form_feed(EtForm *form, const char *key, const char *file, const char *data, size_t offset,
                  size_t size);
/* Ends the last part. */
void et_form_finish(EtForm *form);
void et_form_set(EtForm *form, const char *key, const char *value);
/* Takes over `bytes`. */
void et_form_add_file(EtForm *form, const char *name, GBytes *bytes);
/* Takes from `other` the fields that `form` lacks, and its files if `form` has none. */
void et_form_inherit(EtForm *form, const EtForm *other);

/* One tidy line or ET_LINES, perhaps empty; NULL if the field was not sent. */
const char *et_form_sent(const EtForm *form, const char *key);
/* The same, but NULL if it is empty. */
const char *et_form_get(const EtForm *form, const char *key);
/* 0 unless it is a whole number. */
unsigned et_form_number(const EtForm *form, const char *key);
/* ET_BAND_NONE unless it is a band. */
EtBand et_form_band(const EtForm *form, const char *key);
size_t et_form_file_bytes(const EtForm *form);
/* Of its files and its fields. */
size_t et_form_bytes(const EtForm *form);

#endif
