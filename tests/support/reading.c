#include "reading.h"

#include <string.h>

EtFile *read_data(const void *data, size_t size) {
    EtPeriod session = {et_time_parse("2020-04-04", NULL), et_time_parse("2020-04-06", NULL)};
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    return et_read_bytes("log", bytes, &(EtReadHints){&session, 1, 4, 1});
}

EtFile *read_text(const char *text) { return read_data(text, strlen(text)); }

const EtLog *log_of(const EtFile *file, guint index) {
    ck_assert_uint_lt(index, file->logs->len);
    return file->logs->pdata[index];
}

const EtQso *qso_of(const EtFile *file, guint index) {
    ck_assert_uint_lt(index, log_of(file, 0)->qsos->len);
    return &g_array_index(log_of(file, 0)->qsos, EtQso, index);
}

static void append_qso(GString *text, const EtQso *qso) {
    g_string_append_printf(text, "%s %s %s %s [%s|%s] [%s|%s]",
                           et_time_text(qso->time, ET_TIME_READABLE).text + strlen("2020-"),
                           et_band_id(qso->band), et_mode_name(qso->mode), qso->call,
                           qso->sent_report, qso->sent_exchange, qso->received_report,
                           qso->received_exchange);
    if (qso->transmitter >= 0) {
        g_string_append_printf(text, " tx%d", qso->transmitter);
    }
    if (qso->correspondent[0] != '\0') {
        g_string_append_printf(text, " with %s", qso->correspondent);
    }
    g_string_append(text, qso->excluded ? " excluded\n" : "\n");
}

char *qsos_in(const EtFile *file) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < file->logs->len; i++) {
        const GArray *qsos = log_of(file, i)->qsos;
        for (guint j = 0; j < qsos->len; j++) {
            append_qso(text, &g_array_index(qsos, EtQso, j));
        }
    }
    for (guint i = 0; i < file->rejected->len; i++) {
        const EtRejection *row = &g_array_index(file->rejected, EtRejection, i);
        g_string_append_printf(text, "%s: %.*s\n", row->where, (int)strcspn(row->reason, ";"),
                               row->reason);
    }
    return g_strchomp(g_string_free(text, FALSE));
}

char *messages_in(const EtFile *file) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < file->messages->len; i++) {
        g_autofree char *line = et_message_line(file->messages->pdata[i]);
        g_string_append_printf(text, "%s\n", line);
    }
    return g_string_free(text, FALSE);
}

void assert_qsos(const EtFile *file, const char *expected) {
    g_autofree char *found = qsos_in(file);
    ck_assert_msg(strcmp(found, expected) == 0, "read\n%s\ninstead of\n%s", found, expected);
}

void assert_said(const EtFile *file, const char *part) {
    g_autofree char *said = messages_in(file);
    assert_contains(said, part);
}
