/* A log that the manager types for a PDF or a photo. It is an arrival like any other, whose record
 * says which files it stands for. */
#ifndef ET_SESSION_POST_TYPING_H
#define ET_SESSION_POST_TYPING_H

#include "session/post/sent.h"

#define ET_TYPED_NAME "typed.txt"

typedef struct {
    const char *const *originals; /* NULL-terminated; it arrived when the first did */
    GBytes *text;
    const EtSupplied *supplied;
    const EtFile *read; /* the text as it reads, with `supplied` */
} EtTyping;

/* Withdraws what was typed before for any of the originals. Returns only when all is on disk. */
bool et_typing_keep(const char *dir, const EtTyping *typing, GError **error);
/* The original is asked about again, and the typed log stays in the folder. */
bool et_typing_withdraw(const char *dir, const char *original, GError **error);

#endif
