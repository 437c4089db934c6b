/* The parts of a call, for the library's own use. */
#ifndef ET_CORE_CALL_H
#define ET_CORE_CALL_H

#include "emetrophy/radio.h"

/* Whether this text after a stroke, such as P or EME, says nothing of where the station is. */
bool et_call_is_remark(const char *suffix);
/* Whether the word, up to any space, has a letter, later a digit, and later a letter again. */
bool et_call_has_shape(const char *word);

/* Tells whether a call could be somebody's. */
typedef bool (*EtCallTest)(const char *call, const void *data);

/* The call that was likely meant, where one look-alike was typed for another: IK0ZZE for IKOZZE,
 * IK4ZZE for 1K4ZZE, IK4ZOE for IK4Z0E. False if the text has the form of a call and passes the
 * test, which may be NULL, or if no such change makes it so. */
bool et_call_likely(const char *text, EtCallTest test, const void *data, char likely[ET_CALL_SIZE]);

#endif
