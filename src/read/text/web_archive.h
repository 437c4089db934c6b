/* A web page in one file (MHT), as Excel and Word save it. GMime would do, but not in a browser. */
#ifndef ET_READ_TEXT_WEB_ARCHIVE_H
#define ET_READ_TEXT_WEB_ARCHIVE_H

#include "emetrophy/base.h"

bool et_is_web_archive(GBytes *bytes);
/* Its pages in UTF-8, with its style sheets added to the first. NULL if it is no such file. */
GStrv et_web_archive_pages(GBytes *bytes);

#endif
