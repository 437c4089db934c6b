/* et_write_log(): one station's logs, merged and written. */
#include "convert/merge.h"
#include "base/i18n.h"
#include "base/text.h"
#include "convert/proof.h"
#include "core/copy_marks.h"
#include "core/messages.h"
#include "emetrophy/score.h"
#include "emetrophy/write.h"
#include "write/log/merged.h"
#include "write/wording.h"

static void pass_on_readers_messages(const EtResults *checked, GPtrArray *messages) {
    for (guint f = 0; f < checked->files->len; f++) {
        const EtFile *file = checked->files->pdata[f];
        for (guint i = 0; i < file->messages->len; i++) {
            const EtMessage *message = file->messages->pdata[i];
            et_messages_add_text(messages, message->severity, file->name, message->where,
                                 message->text);
        }
        for (guint i = 0; i < file->rejected->len; i++) {
            const EtRejection *row = &g_array_index(file->rejected, EtRejection, i);
            g_autofree char *text =
                g_strdup_printf(_("this row is kept, marked as unreadable: %s"), row->reason);
            et_messages_add_text(messages, ET_QUESTION, file->name, row->where, text);
        }
    }
}

static bool find_call(const GArray *sources, char call[ET_CALL_SIZE], GError **error) {
    const EtSource *first = NULL;
    for (guint i = 0; i < sources->len; i++) {
        const EtSource *source = &g_array_index(sources, EtSource, i);
        if (source->log->call[0] == '\0') {
            continue;
        }
        first = first != NULL ? first : source;
        if (!et_call_same_station(first->log->call, source->log->call)) {
            g_set_error(error, ET_ERROR, ET_ERROR_UNREADABLE,
                        _("these are logs of different stations, %s in %s and %s in %s: convert "
                          "one station at a time"),
                        first->log->call, first->file->name, source->log->call, source->file->name);
            return false;
        }
    }
    if (first == NULL) {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_UNREADABLE,
                            _("no log gives the station's own call: give it with --call"));
        return false;
    }
    g_strlcpy(call, first->log->call, ET_CALL_SIZE);
    return true;
}

static void keep_open_row(EtFile *merged, const EtQso *understood, const char *row) {
    et_file_reject(merged, (EtPlace){0}, "%s", row);
    et_file_understood(merged, understood)->row = et_text_tidy(row);
}

/* What could not be read, and what the reader was not sure of, must be asked again of the copy. */
static void keep_open_rows(EtFile *merged, const EtFile *file) {
    for (guint i = 0; i < file->rejected->len; i++) {
        const EtRejection *row = &g_array_index(file->rejected, EtRejection, i);
        keep_open_row(merged, &row->qso,
                      row->row != NULL && *row->row != '\0' ? row->row : row->reason);
    }
    for (guint i = 0; i < file->messages->len; i++) {
        const EtMessage *message = file->messages->pdata[i];
        if (message->severity == ET_QUESTION) {
            g_autofree char *row = g_strdup_printf(
                ET_COPIED_QUESTION "%s%s%s", message->where != NULL ? message->where : "",
                message->where != NULL ? ": " : "", message->text);
            keep_open_row(merged, &(EtQso)ET_QSO_INIT, row);
        }
    }
}

/* As QSOs they would lose their neighbours in the sorting, and a date cell may be read swapped. */
static void keep_misdated(EtFile *merged, const EtSource *source, GPtrArray *messages) {
    for (guint i = 0; i < source->misdated->len; i++) {
        const EtQso *qso = source->misdated->pdata[i];
        g_autofree char *row = et_wording_logged(
            &(EtScoredQso){.logged = qso, .time = qso->time, .band = qso->band, .mode = qso->mode});
        keep_open_row(merged, qso, row);
        et_messages_add(messages, ET_QUESTION, source->file->name, qso->place,
                        _("this row is kept, marked as unreadable: %s"),
                        _("its date is outside the session, and likely a slip"));
    }
}

/* The merged log, scored afresh. Its one file has one log, whose QSOs are by time. */
static EtResults *merge(const EtResults *checked, GPtrArray *messages, GError **error) {
    EtContest *contest = checked->contest;
    pass_on_readers_messages(checked, messages);
    g_autoptr(GArray) sources = et_merge_sources(checked, messages, error);
    if (sources == NULL) {
        return NULL;
    }
    g_autoptr(GPtrArray) files = et_files_new();
    EtFile *file = et_file_new("");
    g_ptr_array_add(files, file);
    file->format = g_array_index(sources, EtSource, 0).file->format;
    EtLog *log = et_file_add_log(file);
    if (!find_call(sources, log->call, error)) {
        return NULL;
    }
    for (guint i = 0; i < sources->len; i++) {
        et_merge_qsos(log->qsos, &g_array_index(sources, EtSource, i), contest->rules, messages);
    }
    if (log->qsos->len > ET_MAX_QSOS) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                    _("together the logs have more than %d QSOs, the limit for one file"),
                    ET_MAX_QSOS);
        return NULL;
    }
    for (guint i = 0; i < checked->files->len; i++) {
        keep_open_rows(file, checked->files->pdata[i]);
    }
    for (guint i = 0; i < sources->len; i++) {
        keep_misdated(file, &g_array_index(sources, EtSource, i), messages);
    }
    et_merge_details(log, sources, contest->rules, messages);
    return et_score(contest, files, NULL, ET_SCOPE_LOGS);
}

static GBytes *write_log(const EtResults *checked, EtLogFormat format, bool is_proof,
                         GPtrArray *messages, GError **error) {
    g_autoptr(EtResults) merged = merge(checked, messages, error);
    if (merged == NULL) {
        return NULL;
    }
    switch (format) {
    case ET_LOG_CABRILLO:
        return et_log_cabrillo(merged, messages);
    case ET_LOG_ADIF:
        return et_log_adif(merged, messages);
    default:
        return et_log_workbook(merged->contest, merged, is_proof, error);
    }
}

GBytes *et_write_log(const EtResults *checked, EtLogFormat format, GPtrArray *messages,
                     GError **error) {
    return write_log(checked, format, false, messages, error);
}

GBytes *et_write_log_proof(const EtResults *checked, EtLogFormat format, GPtrArray *messages,
                           GError **error) {
    return write_log(checked, format, true, messages, error);
}
