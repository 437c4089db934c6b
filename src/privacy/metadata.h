/* A picture without what a camera or an editor hides in it, such as where it was taken. */
#ifndef ET_PRIVACY_METADATA_H
#define ET_PRIVACY_METADATA_H

#include "emetrophy/base.h"

/* Only its pixels, its colours and which way up it is: all else goes, known to us or not. NULL
 * unless it is a JPEG or a PNG file that can be taken apart. `ending` becomes ".jpg" or ".png". */
GBytes *et_public_picture(GBytes *picture, const char **ending);

#endif
