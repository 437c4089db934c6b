/* The files that publishing makes, by their paths under OUT. Listing them is cheap, and each is
 * rendered only when asked for, in the current language and without writing to the disk.
 *
 *     g_autoptr(EtPublication) publication = et_publication_new(standings, press);
 *     g_autoptr(GBytes) page = et_publication_render(publication, "public/index.html", &error);
 *
 * Links between pages are relative, so ET_PUBLIC may be served under any address ending in "/". */
#ifndef ET_WRITE_PUBLICATION_H
#define ET_WRITE_PUBLICATION_H

#include "emetrophy/write.h"
#include "write/pdf/pdf.h"

/* Every path starts with one of these. */
#define ET_PUBLIC "public/"
#define ET_PRIVATE "private/"

typedef struct EtPublication EtPublication;

/* It takes over both. */
EtPublication *et_publication_new(EtStandings *standings, EtPress *press);
void et_publication_free(EtPublication *publication);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtPublication, et_publication_free)

/* Where a session and the Trophy share a folder, links this one's front page to the other's. */
void et_publication_link_companion(EtPublication *publication);

/* Puts each of `exhibits`, of EtExhibit, on its station's page, if there is one. Only once. */
void et_publication_show(EtPublication *publication, GPtrArray *exhibits);

/* Of `const char *`: "public/index.html", "public/certificates/DL9ZZA.pdf", "private/..." */
const GPtrArray *et_publication_paths(const EtPublication *publication);
bool et_publication_has(const EtPublication *publication, const char *path);
/* Fails with ET_ERROR_USAGE for a path that it does not have. */
GBytes *et_publication_render(EtPublication *publication, const char *path, GError **error);

/* By the path's ending: "text/html; charset=utf-8", "application/pdf". */
const char *et_media_type(const char *path);

#endif
