/* The logo and the signer's name for the certificates, as given in the browser. They are kept in a
 * hidden folder of the session folder, where nothing takes them for logs. */
#ifndef ET_SESSION_PUBLISH_LETTERHEAD_H
#define ET_SESSION_PUBLISH_LETTERHEAD_H

#include "write/publication.h"

typedef struct {
    char *logo, *signer; /* each may be NULL */
} EtKeptLetterhead;

/* What `dir` keeps, else what the year's other session does, else what the command line gave. Those
 * two may be NULL. */
EtKeptLetterhead et_letterhead_kept(const char *dir, const char *other_dir,
                                    const EtLetterhead *given);
void et_letterhead_clear(EtKeptLetterhead *letterhead);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EtKeptLetterhead, et_letterhead_clear)

/* Gives the session `to` what et_letterhead_kept() finds. */
bool et_letterhead_copy(const char *dir, const char *other_dir, const char *to, GError **error);
/* NULL removes it. */
bool et_letterhead_keep_signer(const char *dir, const char *signer, GError **error);
/* Likewise. Fails, and keeps the old one, unless a certificate can show it. */
bool et_letterhead_keep_logo(const char *dir, GBytes *logo, GError **error);

/* The publication of the Trophy, or if that is NULL of the results. Fails only for a bad logo.
 * `letterhead` may be NULL. */
EtPublication *et_letterhead_publication(const EtLetterhead *letterhead, const EtResults *results,
                                         const EtTrophy *trophy, GError **error);

#endif
