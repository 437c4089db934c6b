/* What people send beside a log. */
#ifndef ET_UNPACK_PICTURES_H
#define ET_UNPACK_PICTURES_H

#include "emetrophy/base.h"

/* The media type of a PDF or a picture that every browser shows, by its content; else NULL. */
const char *et_viewable_type(GBytes *bytes);
/* A photo, a drawing or a film, in any format. */
bool et_is_picture(const char *name, GBytes *bytes);
/* "log 432.jpg", "Scan_001.png": such a picture is asked about even beside a log. */
bool et_name_says_log(const char *name);
/* Whether it is no fault beside a log: a picture, a signature, a README. Not a PDF or a Word file:
 * beside one band's log, that may be another band's. */
bool et_is_decoration(const char *name, GBytes *bytes);

#endif
