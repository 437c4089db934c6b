#include "emetrophy/message.h"

#include "base/i18n.h"
#include "base/text.h"
#include "core/messages.h"

char *et_place_text(EtPlace place) {
    if (place.sheet == NULL) {
        return place.row > 0 ? g_strdup_printf("%u", place.row) : NULL;
    }
    EtExcerpt sheet = et_excerpt(place.sheet);
    if (place.row == 0) {
        return g_strdup(sheet.text);
    }
    char letters[8] = "";
    char *first = letters + sizeof letters - 1;
    for (uint32_t column = MAX(place.column, 1); column > 0; column = (column - 1) / 26) {
        *--first = (char)('A' + (column - 1) % 26);
    }
    return g_strdup_printf("%s!%s%u", sheet.text, first, place.row);
}

static void message_free(gpointer data) {
    EtMessage *message = data;
    g_free(message->file);
    g_free(message->where);
    g_free(message->text);
    g_free(message->call);
    g_free(message->station);
    g_free(message->cause);
    g_clear_pointer(&message->rows, g_array_unref);
    g_free(message->key);
    g_ptr_array_unref(message->remedies);
    g_free(message);
}

GPtrArray *et_messages_new(void) { return g_ptr_array_new_with_free_func(message_free); }

EtMessage *et_messages_add_text(GPtrArray *messages, EtSeverity severity, const char *file,
                                const char *where, const char *text) {
    EtMessage *message = g_new0(EtMessage, 1);
    message->severity = severity;
    message->file = g_strdup(file);
    message->where = g_strdup(where);
    message->text = et_text_tidy(text);
    message->remedies = et_rulings_new();
    g_ptr_array_add(messages, message);
    return message;
}

EtMessage *et_messages_add_valist(GPtrArray *messages, EtSeverity severity, const char *file,
                                  EtPlace place, const char *format, va_list arguments) {
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    g_autofree char *where = et_place_text(place);
    return et_messages_add_text(messages, severity, file, where, text);
}

EtMessage *et_messages_add(GPtrArray *messages, EtSeverity severity, const char *file,
                           EtPlace place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    EtMessage *message = et_messages_add_valist(messages, severity, file, place, format, arguments);
    va_end(arguments);
    return message;
}

char *et_message_line(const EtMessage *message) {
    static const char *const LABELS[] = {
        [ET_NOTE] = N_("note"), [ET_WARNING] = N_("warning"), [ET_QUESTION] = N_("question")};
    g_autofree char *file = et_text_tidy(message->file != NULL ? message->file : "emetrophy");
    return g_strconcat(file, message->where != NULL ? ":" : "",
                       message->where != NULL ? message->where : "", ": ",
                       _(LABELS[message->severity]), ": ", message->text, NULL);
}

unsigned et_messages_count(const GPtrArray *messages, EtSeverity severity) {
    unsigned count = 0;
    for (guint i = 0; i < messages->len; i++) {
        count += ((const EtMessage *)messages->pdata[i])->severity == severity;
    }
    return count;
}

EtRuling *et_message_remedy(const EtMessage *message, EtRulingKind kind) {
    for (guint i = 0; i < message->remedies->len; i++) {
        if (((const EtRuling *)message->remedies->pdata[i])->kind == kind) {
            return message->remedies->pdata[i];
        }
    }
    return NULL;
}

bool et_messages_repeat_at(const GPtrArray *messages, guint index) {
    enum { LOOKED_BACK = 12 };
    const EtMessage *message = messages->pdata[index];
    bool is_general = message->severity == ET_WARNING && message->where == NULL;
    for (guint i = index - MIN(index, LOOKED_BACK); is_general && i < index; i++) {
        const EtMessage *earlier = messages->pdata[i];
        if (g_strcmp0(earlier->file, message->file) == 0 && earlier->where == NULL &&
            g_strcmp0(earlier->call, message->call) == 0 &&
            g_str_equal(earlier->text, message->text)) {
            return true;
        }
    }
    return false;
}
