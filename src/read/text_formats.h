/* The one table of the loggers' text formats. */
#ifndef ET_READ_TEXT_FORMATS_H
#define ET_READ_TEXT_FORMATS_H

#include "read/reader.h"

typedef struct {
    const char *name;
    bool (*recognises)(const char *text);
    void (*read)(EtReader *reader, EtText *text);
} EtTextFormat;

/* The first that fits; NULL if none does. */
const EtTextFormat *et_text_format(const char *text);

#endif
