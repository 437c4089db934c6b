/* The results of a home's sessions and Trophies as files to put on a web site. Each has a folder in
 * ET_WEBSITES_FOLDER, laid out as by `-o`. */
#ifndef ET_SESSION_HOME_WEBSITE_H
#define ET_SESSION_HOME_WEBSITE_H

#include "emetrophy/base.h"

typedef struct {
    const char *home;
    const char *dir;
    const char *other_dir; /* the year's other session, or NULL */
    bool trophy;           /* of the two, or else of `dir` alone */
    const char *cty;       /* in place of the folders' own country file, or NULL */
} EtWebsite;

typedef enum { ET_WEBSITE_UNWRITTEN, ET_WEBSITE_OUTDATED, ET_WEBSITE_CURRENT } EtWebsiteState;

/* It holds "public" and "private". For a Trophy, `dir` must be the earlier session. */
char *et_website_folder(const EtWebsite *website);
EtWebsiteState et_website_state(const EtWebsite *website);
/* In the current language. If it fails, what was there stays whole. */
bool et_website_write(const EtWebsite *website, GError **error);

#endif
