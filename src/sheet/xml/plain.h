/* Nearly all of a workbook's XML is tags and texts in plain UTF-8, on which Expat would spend a
 * third of the time that a session takes. This reads as far as that holds, and Expat the rest. */
#ifndef ET_SHEET_XML_PLAIN_H
#define ET_SHEET_XML_PLAIN_H

#include "emetrophy/base.h"

enum { ET_MOST_PLAIN_ATTRIBUTES = 32 };

typedef enum {
    ET_PLAIN_NONE,
    ET_PLAIN_TEXT,
    ET_PLAIN_START,
    ET_PLAIN_EMPTY, /* a start that is its own end */
    ET_PLAIN_END,
} EtPlainKind;

/* Starts with `at`, in a text that ends with a NUL. It cuts the tags that it has read into names
 * and values, in place. */
typedef struct {
    char *at;
    const char *open[ET_MAX_XML_DEPTH];
    int depth;
    bool has_started;
    /* Of what was last read: */
    const char *text; /* or its name */
    size_t length;
    const char *attributes[2 * ET_MOST_PLAIN_ATTRIBUTES + 1];
} EtPlainXml;

/* Gives ET_PLAIN_NONE, and stays where it is, at anything else and after the outermost element. */
EtPlainKind et_plain_xml_next(EtPlainXml *xml);

#endif
