#include "score/questions/questions.h"

#include "core/messages.h"

char *et_question_key(const char *topic, const char *first, const char *second) {
    enum { KEY_LENGTH = 8 };
    g_autofree char *whole =
        g_strjoin("\n", topic, first != NULL ? first : "", second != NULL ? second : "", NULL);
    char *key = g_compute_checksum_for_string(G_CHECKSUM_SHA1, whole, -1);
    key[KEY_LENGTH] = '\0';
    return key;
}

static G_GNUC_PRINTF(5, 0) EtMessage *add_about(EtScoring *scoring, const EtEntry *entry,
                                                EtPlace place, EtSeverity severity,
                                                const char *format, va_list arguments) {
    EtMessage *message = et_messages_add_valist(scoring->results->messages, severity,
                                                entry->file->name, place, format, arguments);
    message->call = entry->call[0] != '\0' ? g_strdup(entry->call) : NULL;
    message->station = entry->call[0] != '\0' ? g_strdup(entry->station) : NULL;
    message->band = entry->band;
    return message;
}

EtMessage *et_tell(EtScoring *scoring, const EtEntry *entry, const EtScoredQso *qso,
                   EtSeverity severity, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    EtMessage *message = add_about(scoring, entry, qso != NULL ? qso->logged->place : (EtPlace){0},
                                   severity, format, arguments);
    va_end(arguments);
    return message;
}

EtMessage *et_ask(EtScoring *scoring, const EtEntry *entry, const char *topic, const char *format,
                  ...) {
    va_list arguments;
    va_start(arguments, format);
    EtMessage *message = add_about(scoring, entry, (EtPlace){0}, ET_QUESTION, format, arguments);
    va_end(arguments);
    message->key = et_question_key(topic, entry->call, et_band_id(entry->band));
    return message;
}

void et_offer(EtMessage *message, EtRulingKind kind, const char *value) {
    g_ptr_array_add(message->remedies,
                    et_ruling_new(kind, message->call != NULL ? message->call : message->file,
                                  value, message->band));
}

void et_offer_on(EtMessage *message, EtRulingKind kind, const char *subject, const char *value) {
    EtBand band = kind == ET_RULING_USE ? message->band : ET_BAND_NONE;
    g_ptr_array_add(message->remedies, et_ruling_new(kind, subject, value, band));
}

void et_offer_dismissal(EtMessage *message) {
    if (et_message_remedy(message, ET_RULING_DISMISS) == NULL) {
        et_offer_on(message, ET_RULING_DISMISS, message->key, NULL);
    }
}
