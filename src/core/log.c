#include "emetrophy/log.h"

#include "base/text.h"
#include "core/messages.h"

#include <string.h>

/* No name or antenna is longer, and every report would have to repeat it. */
enum { LONGEST_DETAIL = 2000 };

typedef struct {
    EtBand band;
    EtDetail detail;
    char *text;
} Detail;

static void detail_clear(gpointer data) { g_free(((Detail *)data)->text); }

static Detail *find_detail(const EtLog *log, EtBand band, EtDetail detail) {
    for (guint i = 0; i < log->details->len; i++) {
        Detail *known = &g_array_index(log->details, Detail, i);
        if (known->band == band && known->detail == detail) {
            return known;
        }
    }
    return NULL;
}

void et_log_set(EtLog *log, EtBand band, EtDetail detail, const char *text) {
    g_autofree char *start = text != NULL ? g_strndup(text, strnlen(text, LONGEST_DETAIL)) : NULL;
    char *tidy = start != NULL ? et_text_tidy(start) : NULL;
    if (tidy != NULL && *tidy == '\0') {
        g_clear_pointer(&tidy, g_free);
    }
    Detail *known = find_detail(log, band, detail);
    if (known != NULL) {
        g_free(known->text);
        known->text = tidy;
    } else if (tidy != NULL) {
        g_array_append_vals(log->details, &(Detail){band, detail, tidy}, 1);
    }
}

const char *et_log_get(const EtLog *log, EtBand band, EtDetail detail) {
    const Detail *known = find_detail(log, band, detail);
    if (known == NULL || known->text == NULL) {
        known = find_detail(log, ET_BAND_NONE, detail);
    }
    return known != NULL ? known->text : NULL;
}

static void log_free(gpointer data) {
    EtLog *log = data;
    g_array_unref(log->qsos);
    g_array_unref(log->details);
    g_free(log);
}

static void rejection_clear(gpointer data) {
    EtRejection *rejection = data;
    g_free(rejection->where);
    g_free(rejection->reason);
    g_free(rejection->row);
}

EtFile *et_file_new(const char *name) {
    EtFile *file = g_new0(EtFile, 1);
    file->name = g_utf8_make_valid(name, -1);
    file->logs = g_ptr_array_new_with_free_func(log_free);
    file->rejected = g_array_new(FALSE, FALSE, sizeof(EtRejection));
    g_array_set_clear_func(file->rejected, rejection_clear);
    file->messages = et_messages_new();
    file->strings = g_string_chunk_new(64);
    file->explained = g_array_new(FALSE, FALSE, sizeof(EtPlace));
    return file;
}

void et_file_free(EtFile *file) {
    if (file == NULL) {
        return;
    }
    g_free(file->name);
    g_ptr_array_unref(file->logs);
    g_array_unref(file->rejected);
    g_ptr_array_unref(file->messages);
    g_string_chunk_free(file->strings);
    g_array_unref(file->explained);
    g_free(file);
}

GPtrArray *et_files_new(void) {
    return g_ptr_array_new_with_free_func((GDestroyNotify)et_file_free);
}

EtLog *et_file_add_log(EtFile *file) {
    EtLog *log = g_new0(EtLog, 1);
    log->qsos = g_array_new(FALSE, FALSE, sizeof(EtQso));
    log->details = g_array_new(FALSE, FALSE, sizeof(Detail));
    g_array_set_clear_func(log->details, detail_clear);
    g_ptr_array_add(file->logs, log);
    return log;
}

const char *et_file_keep(EtFile *file, const char *text) {
    return text != NULL ? g_string_chunk_insert_const(file->strings, text) : NULL;
}

void et_file_reject(EtFile *file, EtPlace place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *reason = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    EtRejection rejection = {.where = et_place_text(place),
                             .reason = et_text_tidy(reason),
                             .place = place,
                             .qso = ET_QSO_INIT,
                             .day = ET_NO_TIME,
                             .minutes = -1};
    rejection.qso.place = place;
    g_array_append_val(file->rejected, rejection);
}

EtRejection *et_file_understood(EtFile *file, const EtQso *qso) {
    g_return_val_if_fail(file->rejected->len > 0, NULL);
    EtRejection *rejection = &g_array_index(file->rejected, EtRejection, file->rejected->len - 1);
    rejection->qso = *qso;
    rejection->qso.place = rejection->place;
    if (qso->time != ET_NO_TIME) {
        EtCivilTime civil = et_time_civil(qso->time);
        rejection->minutes = civil.hour * ET_HOUR + civil.minute;
        rejection->day = qso->time - rejection->minutes;
    }
    return rejection;
}

void et_file_explain(EtFile *file, EtPlace place) { g_array_append_val(file->explained, place); }

void et_file_say(EtFile *file, EtSeverity severity, EtPlace place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    et_messages_add_valist(file->messages, severity, file->name, place, format, arguments);
    va_end(arguments);
}

void et_file_doubt_row(EtFile *file, EtSeverity severity, EtPlace place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    et_messages_add_valist(file->messages, severity, file->name, place, format, arguments)->of_row =
        true;
    va_end(arguments);
}

void et_file_refuse(EtFile *file, const char *format, ...) {
    /* The arguments may point into what is about to be dropped. */
    g_autoptr(GPtrArray) earlier = g_steal_pointer(&file->messages);
    file->messages = et_messages_new();
    va_list arguments;
    va_start(arguments, format);
    et_messages_add_valist(file->messages, ET_QUESTION, file->name, (EtPlace){0}, format,
                           arguments);
    va_end(arguments);
    file->format = NULL;
    g_ptr_array_set_size(file->logs, 0);
    g_array_set_size(file->rejected, 0);
}

size_t et_file_qso_count(const EtFile *file) {
    size_t count = 0;
    for (guint i = 0; i < file->logs->len; i++) {
        const EtLog *log = file->logs->pdata[i];
        count += log->qsos->len;
    }
    return count;
}
