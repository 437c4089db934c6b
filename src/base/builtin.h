/* Files compiled into the program: categories/, sessions/ and data/, by their paths in the source
 * tree, and "cty.dat". */
#ifndef ET_BASE_BUILTIN_H
#define ET_BASE_BUILTIN_H

#include <glib.h>

/* NULL if there is none. A NUL follows the bytes, and they live as long as the program. */
GBytes *et_builtin(const char *path);
/* The same as a string, for a file that is known to be there. */
const char *et_builtin_text(const char *path);
/* The names in a folder, sorted; a subfolder's ends in "/". */
GStrv et_builtin_list(const char *folder);

#endif
