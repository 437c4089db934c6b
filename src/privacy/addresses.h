/* Takes e-mail and street addresses out of text that is to be published. It goes by their shape,
 * and errs towards cutting: the private reports keep the whole text. */
#ifndef ET_PRIVACY_ADDRESSES_H
#define ET_PRIVACY_ADDRESSES_H

#include "emetrophy/base.h"

/* The text without e-mail addresses, and cut where a street address starts. `address` is the one
 * that the same log gives, or NULL. NULL if `text` is, or if nothing is left. */
char *et_public_text(const char *text, const char *address);
/* The same for a name, which is also cut at a later part that holds a house or telephone number. */
char *et_public_name(const char *name, const char *address);
/* What is worth showing of a mail's words: no quoted mail, signature, address or telephone number.
 * NULL if nothing is left. */
char *et_public_words(const char *words, const char *address);
/* The manager's own version of them, which loses only e-mail addresses. NULL likewise. */
char *et_without_mail_addresses(const char *words);

/* The first e-mail address in `text`, made only of what means nothing else in a mail's header. NULL
 * if there is none, or `text` is NULL. */
char *et_mail_address_in(const char *text);

#endif
