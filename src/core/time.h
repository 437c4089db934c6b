/* More on times, for the library's own use. */
#ifndef ET_CORE_TIME_H
#define ET_CORE_TIME_H

#include "emetrophy/radio.h"

/* As et_time_parse(), but a whole day ends at 24:00. */
EtTime et_time_parse_end(const char *text, bool *whole_day);

#endif
