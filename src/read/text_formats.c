/* The one table of the loggers' text formats. */
#include "read/formats.h"

static const EtTextFormat FORMATS[] = {
    {"Cabrillo", et_is_cabrillo, et_read_cabrillo},
    {"EDI", et_is_edi, et_read_edi},
    {"ADIF", et_is_adif, et_read_adif},
    {"WSJT-X", et_is_wsjtx, et_read_wsjt},
    {"MAP65", et_is_map65, et_read_wsjt},
};

const EtTextFormat *et_text_format(const char *text) {
    for (size_t i = 0; i < G_N_ELEMENTS(FORMATS); i++) {
        if (FORMATS[i].recognises(text)) {
            return &FORMATS[i];
        }
    }
    return NULL;
}
