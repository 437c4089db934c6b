/* A table of words and numbers, made once and then laid out as text or in a workbook.
 *
 *     g_autoptr(EtListing) listing = ET_LISTING_NEW(columns);
 *     et_listing_row(listing, ET_TONE_PLAIN);
 *     et_listing_text(listing, entry->call);
 *     et_listing_number(listing, entry->score); */
#ifndef ET_WRITE_LISTING_H
#define ET_WRITE_LISTING_H

#include "emetrophy/base.h"

typedef enum {
    ET_TONE_PLAIN,
    ET_TONE_STRONG,
    ET_TONE_FAINT,
    ET_TONE_GOOD,
    ET_TONE_WARNING,
    ET_TONE_HEADING,
} EtTone;

typedef enum {
    ET_FIELD_WORD,   /* never broken */
    ET_FIELD_NUMBER, /* to the right */
    ET_FIELD_PROSE,  /* wrapped where room is short */
} EtFieldKind;

typedef struct {
    const char *title; /* marked with N_() */
    EtFieldKind kind;
    int width; /* the least, so that listings of one kind line up; for prose, also the most */
    bool workbook_only; /* a terminal has no room for it */
} EtField;

typedef struct {
    const char *text; /* "" if blank */
    bool is_number;
    int64_t number;
} EtValue;

typedef struct {
    EtField *fields; /* with their titles translated */
    size_t field_count;
    GArray *tones;  /* of EtTone, one for each row */
    GArray *values; /* of EtValue, row after row */
    size_t next;    /* the value to be set next */
    GStringChunk *strings;
} EtListing;

EtListing *et_listing_new(const EtField *fields, size_t field_count);
#define ET_LISTING_NEW(fields) et_listing_new(fields, G_N_ELEMENTS(fields))
void et_listing_free(EtListing *listing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtListing, et_listing_free)

/* Starts a row of blanks, which the calls below fill from the left. */
void et_listing_row(EtListing *listing, EtTone tone);
/* Keeps it as one line, free of control characters. NULL leaves a blank. */
void et_listing_text(EtListing *listing, const char *text);
/* The same, and frees the text. */
void et_listing_take(EtListing *listing, char *text);
/* Keeps it as it is, for a workbook: every space of a command matters. */
void et_listing_verbatim(EtListing *listing, const char *text);
void et_listing_number(EtListing *listing, int64_t number);
/* A blank unless `known`. */
void et_listing_number_if(EtListing *listing, bool known, int64_t number);

size_t et_listing_length(const EtListing *listing);
const EtValue *et_listing_value(const EtListing *listing, size_t row, size_t field);
/* The width of the field's widest value; 0 if all are blank. */
int et_listing_widest(const EtListing *listing, size_t field);

/* In a terminal's columns: a Chinese character takes two, a combining accent none. */
int et_letter_width(gunichar letter);
int et_text_width(const char *text);

#endif
