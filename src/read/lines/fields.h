/* A typed line as its fields, each with what it could be. "4 Apr 2020" and "-21 dB" are one. */
#ifndef ET_READ_LINES_FIELDS_H
#define ET_READ_LINES_FIELDS_H

#include "emetrophy/base.h"

enum {
    ET_COULD_BE_DATE = 1 << 0,
    ET_COULD_BE_TIME = 1 << 1,
    ET_COULD_BE_CALL = 1 << 2,
    ET_COULD_BE_MODE = 1 << 3,
    ET_COULD_BE_BAND = 1 << 4,
    ET_COULD_BE_REPORT = 1 << 5,
    ET_COULD_BE_LOCATOR = 1 << 6,
    ET_COULD_BE_COUNT = 1 << 7,
    ET_COULD_BE_REMARK = 1 << 8, /* and none of the others */
    ET_MOST_LINE_FIELDS = 32,
};

typedef struct {
    const char *start, *end;
    unsigned left, right; /* where it is seen, in the widths of a character */
    unsigned could_be;    /* of a title: what its column holds, or 0 if that is unknown */
    bool after_gap;       /* more than one space parts it from the one before */
} EtLineField;

typedef struct {
    EtLineField at[ET_MOST_LINE_FIELDS]; /* the last takes the rest of the line */
    size_t count;
    unsigned holds; /* all that they could be */
} EtLineFields;

/* Just the words, with nothing told of them. */
void et_line_words(EtLineFields *words, const char *line);
void et_line_fields(EtLineFields *fields, const char *line);
/* False unless the line is the titles of a table of QSOs. */
bool et_line_titles(EtLineFields *titles, const char *line);

enum { ET_NO_COLUMN = -1 };
/* Which column each field belongs in, where spaces leave an empty one unmarked. */
void et_line_columns(const EtLineFields *line, const EtLineFields *columns,
                     int column_of[ET_MOST_LINE_FIELDS]);

/* Makes one of the `count` fields from `first` on. */
void et_line_join(EtLineFields *fields, size_t first, size_t count);

typedef struct {
    char text[64];
} EtFieldText;

/* From the start of one field to the end of another; "" if that is too long to be a value. */
EtFieldText et_line_text(const EtLineField *first, const EtLineField *last);

#endif
