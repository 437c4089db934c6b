#include "score/questions/questions.h"

#include "base/i18n.h"
#include "core/messages.h"
#include "score/amend/mended.h"
#include "score/rulings/rulings.h"

#include <string.h>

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

void et_offer_on_file(EtMessage *message, EtRulingKind kind, const char *file) {
    g_ptr_array_add(
        message->remedies,
        et_ruling_new(kind, file, NULL, kind == ET_RULING_USE ? message->band : ET_BAND_NONE));
}

void et_offer_dismissal(EtMessage *message) {
    for (guint i = 0; i < message->remedies->len; i++) {
        if (((const EtRuling *)message->remedies->pdata[i])->kind == ET_RULING_DISMISS) {
            return;
        }
    }
    g_ptr_array_add(message->remedies,
                    et_ruling_new(ET_RULING_DISMISS, message->key, NULL, ET_BAND_NONE));
}

static bool row_was_entered(const EtScoring *scoring, const EtFile *file, const EtRejection *row) {
    for (guint i = 0; i < scoring->in_force->len; i++) {
        if (et_ruling_names_row(scoring->in_force->pdata[i], file, row)) {
            return true;
        }
    }
    return et_rejection_is_mended(scoring->results, file, row);
}

static EtMessage *add_from_file(EtScoring *scoring, const EtFile *file, EtSeverity severity,
                                const char *where, const char *text, const char *topic,
                                guint number) {
    EtMessage *message =
        et_messages_add_text(scoring->results->messages, severity, file->name, where, text);
    if (severity == ET_QUESTION) {
        g_autofree char *which = g_strdup_printf("%u %s", number, where != NULL ? where : "");
        message->key = et_question_key(topic, file->name, which);
    }
    return message;
}

static void report_file(EtScoring *scoring, const EtFile *file) {
    for (guint i = 0; i < file->messages->len; i++) {
        const EtMessage *said = file->messages->pdata[i];
        if (et_message_is_mended(scoring->results, file, said)) {
            continue;
        }
        EtMessage *message =
            add_from_file(scoring, file, said->severity, said->where, said->text, "read", i);
        if (said->severity == ET_QUESTION && file->format != NULL) {
            et_offer_dismissal(message);
        }
        if (said->severity == ET_QUESTION) {
            et_offer_on_file(message, ET_RULING_IGNORE, file->name);
        }
    }
    for (guint i = 0; i < file->rejected->len; i++) {
        const EtRejection *row = &g_array_index(file->rejected, EtRejection, i);
        if (row_was_entered(scoring, file, row)) {
            continue;
        }
        EtMessage *question =
            add_from_file(scoring, file, ET_QUESTION, row->where, row->reason, "row", i);
        g_autofree char *subject = g_strjoin(":", file->name, row->where, NULL);
        et_offer_dismissal(question);
        g_ptr_array_add(question->remedies,
                        et_ruling_new(ET_RULING_ADD_QSO, subject, NULL, ET_BAND_NONE));
    }
}

void et_report_files(EtScoring *scoring) {
    for (guint i = 0; i < scoring->results->files->len; i++) {
        const EtFile *file = scoring->results->files->pdata[i];
        if (!g_hash_table_contains(scoring->ignored, file) &&
            !g_hash_table_contains(scoring->replaced, file)) {
            report_file(scoring, file);
        }
    }
}

static const EtRuling *dismissal_of(const EtScoring *scoring, const EtMessage *question) {
    for (guint i = 0; i < scoring->in_force->len; i++) {
        const EtRuling *ruling = scoring->in_force->pdata[i];
        if (ruling->kind == ET_RULING_DISMISS &&
            g_ascii_strcasecmp(ruling->subject, question->key) == 0) {
            return ruling;
        }
    }
    return NULL;
}

void et_dismiss_questions(EtScoring *scoring) {
    const GPtrArray *messages = scoring->results->messages;
    for (guint i = 0; i < messages->len; i++) {
        EtMessage *message = messages->pdata[i];
        if (message->severity != ET_QUESTION) {
            continue;
        }
        const EtRuling *ruling = dismissal_of(scoring, message);
        if (ruling == NULL) {
            et_offer_dismissal(message);
            continue;
        }
        /* It stays as a note, so that a dismissed row is still not dropped in silence. */
        g_autofree char *asked = message->text;
        message->text =
            g_strdup_printf(_("%s (left as it is by ruling %d)"), asked, ruling->number);
        message->severity = ET_NOTE;
        g_ptr_array_set_size(message->remedies, 0);
        et_ruling_applied(scoring, ruling, NULL);
        for (guint e = 0; e < scoring->drafts->len; e++) {
            if (et_entry_concerns(scoring->drafts->pdata[e], message)) {
                et_ruling_applied(scoring, ruling, scoring->drafts->pdata[e]);
            }
        }
    }
}
