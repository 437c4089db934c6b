/* Marks sentences for po/it/. `make lint` fails on one that has no translation. */
#ifndef ET_BASE_I18N_H
#define ET_BASE_I18N_H

#include "emetrophy/base.h"

/* The sentence in the current language; itself if there is no translation. */
const char *et_translate(const char *english) G_GNUC_FORMAT(1);

/* NOLINTBEGIN(bugprone-reserved-identifier): gettext's usual names */
#define _(english) et_translate(english)
/* In a table: marked here, translated with _() where it is used. */
#define N_(english) (english)
/* NOLINTEND(bugprone-reserved-identifier) */

/* Both languages use the singular for 1 alone. */
#define ET_PLURAL(count, one, many) ((count) == 1 ? _(one) : _(many))

#endif
