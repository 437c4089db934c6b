/* The words and pictures that the manager has ticked for the stations' pages. The folder .gallery
 * holds a copy of each, fit to publish, so nothing else of a mail can reach the site. */
#ifndef ET_SESSION_POST_GALLERY_H
#define ET_SESSION_POST_GALLERY_H

#include "write/publication.h"

/* Of EtExhibit, without their pictures' bytes; empty if nothing is ticked. */
GPtrArray *et_gallery_load(const char *dir, GError **error);
/* The bytes of a picture, by EtExhibit.picture. */
GBytes *et_gallery_picture(const char *dir, const char *picture, GError **error);
/* Puts all that is ticked on the publication's pages, and perhaps the pictures among its files. */
bool et_gallery_show(const char *dir, EtPublication *publication, bool with_pictures,
                     GError **error);

/* What is ticked of one mail. With no words and no picture, nothing is. */
typedef struct {
    const char *source; /* as EtContribution.id */
    const char *call;
    const char *words;
    const char *const *pictures; /* NULL-terminated: as et_sent_find() names them */
} EtTicks;

/* In place of what was ticked of that source before. Fails for a picture that cannot be cleaned. */
bool et_gallery_tick(const char *dir, const EtTicks *ticks, GError **error);

#endif
