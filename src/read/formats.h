/* The loggers' text formats. Each tells its own files, and reads one; reading may change the text.
 */
#ifndef ET_READ_FORMATS_H
#define ET_READ_FORMATS_H

#include "read/reader.h"

bool et_is_cabrillo(const char *text);
void et_read_cabrillo(EtReader *reader, EtText *text);

bool et_is_edi(const char *text);
void et_read_edi(EtReader *reader, EtText *text);

bool et_is_adif(const char *text);
void et_read_adif(EtReader *reader, EtText *text);

bool et_is_wsjtx(const char *text);
bool et_is_map65(const char *text);
void et_read_wsjt(EtReader *reader, EtText *text);

typedef struct {
    const char *name;
    bool (*recognises)(const char *text);
    void (*read)(EtReader *reader, EtText *text);
} EtTextFormat;

/* The first that fits; NULL if none does. */
const EtTextFormat *et_text_format(const char *text);

#endif
