/* More on messages, for the library's own use. */
#ifndef ET_CORE_MESSAGES_H
#define ET_CORE_MESSAGES_H

#include "emetrophy/message.h"

EtMessage *et_messages_add_text(GPtrArray *messages, EtSeverity severity, const char *file,
                                const char *where, const char *text);
EtMessage *et_messages_add_valist(GPtrArray *messages, EtSeverity severity, const char *file,
                                  EtPlace place, const char *format, va_list arguments)
    G_GNUC_PRINTF(5, 0);
unsigned et_messages_count(const GPtrArray *messages, EtSeverity severity);
/* Its first remedy of that kind, or NULL. */
EtRuling *et_message_remedy(const EtMessage *message, EtRulingKind kind);
/* Whether a warning says just what one shortly before it does, as for each band of a file. */
bool et_messages_repeat_at(const GPtrArray *messages, guint index);

#endif
