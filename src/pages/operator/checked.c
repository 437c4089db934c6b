#include "pages/operator/checked.h"

#include "base/i18n.h"
#include "convert/proof.h"
#include "core/messages.h"
#include "emetrophy/read.h"
#include "emetrophy/score.h"
#include "pages/operator/details.h"
#include "score/amend/mended.h"
#include "session/logs/choose.h"
#include "unpack/pictures.h"

#include <string.h>

EtLogFormat et_usual_format(const EtRules *rules) {
    return et_template_suits(rules) ? ET_LOG_XLSX : ET_LOG_CABRILLO;
}

char *et_log_file_name(const EtResults *checked, EtLogFormat format) {
    static const char *const ENDINGS[] = {
        [ET_LOG_XLSX] = ".xlsx", [ET_LOG_CABRILLO] = ".cbr", [ET_LOG_ADIF] = ".adi"};
    const EtEntry *entry = checked->entries->len > 0 ? checked->entries->pdata[0] : NULL;
    const char *stem = entry != NULL && entry->call[0] != '\0' ? entry->call : "log";
    return g_strdelimit(g_strconcat(stem, ENDINGS[format], NULL), "/", '-');
}

static EtFile *read_upload(const EtUpload *upload, const EtContest *contest) {
    EtReadHints hints = et_hints(contest->rules, &contest->period, 1);
    return et_read_bytes(upload->name, upload->bytes, &hints);
}

static const char *first_call(const GPtrArray *files) {
    for (guint f = 0; f < files->len; f++) {
        const EtFile *file = files->pdata[f];
        for (guint i = 0; i < file->logs->len; i++) {
            const EtLog *log = file->logs->pdata[i];
            if (log->call[0] != '\0') {
                return log->call;
            }
        }
    }
    return "";
}

static bool lacks_band(const EtFile *file) {
    for (guint l = 0; l < file->logs->len; l++) {
        const GArray *qsos = ((const EtLog *)file->logs->pdata[l])->qsos;
        for (guint i = 0; i < qsos->len; i++) {
            if (g_array_index(qsos, EtQso, i).band == ET_BAND_NONE) {
                return true;
            }
        }
    }
    return false;
}

static GPtrArray *read_files(EtCheck *check, const EtRequest *request) {
    GPtrArray *files = et_files_new();
    for (guint i = 0; i < request->form->files->len; i++) {
        EtUpload *upload = request->form->files->pdata[i];
        g_autoptr(EtFile) file = read_upload(upload, request->contest);
        if (file->format == NULL && et_is_decoration(upload->name, upload->bytes)) {
            g_ptr_array_add(check->pictures, upload);
            continue;
        }
        if (lacks_band(file)) {
            g_ptr_array_add(check->bandless, upload->name);
        }
        check->rewritten |= et_details_apply(file, request->form);
        g_ptr_array_add(files, g_steal_pointer(&file));
        g_free(check->log.name);
        g_bytes_unref(check->log.bytes);
        check->log = (EtUpload){g_strdup(upload->name), g_bytes_ref(upload->bytes)};
    }
    check->upload_count = files->len;
    EtFile *typed = et_file_new(_("Typed QSOs"));
    typed->format = "typed";
    EtLog *log = et_file_add_log(typed);
    g_strlcpy(log->call, first_call(files), ET_CALL_SIZE);
    et_details_apply(typed, request->form);
    /* Each typed QSO has its own band. */
    memset(log->declares, 0, sizeof log->declares);
    g_ptr_array_add(files, typed);
    return files;
}

static EtResults *score_mended(const EtResults *sent) {
    g_autoptr(GPtrArray) files =
        g_ptr_array_new_with_free_func((GDestroyNotify)et_mended_file_free);
    for (guint i = 0; i < sent->files->len; i++) {
        g_ptr_array_add(files, et_mended_file_new(sent, sent->files->pdata[i]));
    }
    if (files->len > 1 && et_file_qso_count(files->pdata[files->len - 1]) == 0) {
        g_ptr_array_remove_index(files, files->len - 1);
    }
    return et_score(sent->contest, files, NULL, ET_SCOPE_LOGS);
}

static char *find_obstacle(const EtResults *results, bool needs_every_call) {
    for (guint i = 0; i < results->files->len; i++) {
        const EtFile *file = results->files->pdata[i];
        if (file->format == NULL) {
            return g_strdup_printf(_("%s is not a log that can be read."), file->name);
        }
    }
    for (guint i = 0; results->entries->len == 0 && i < results->files->len; i++) {
        if (lacks_band(results->files->pdata[i])) {
            return g_strdup(_("The log cannot be submitted without its band."));
        }
    }
    if (results->entries->len == 0) {
        return g_strdup(
            _("The log cannot be submitted, because it makes no entry in this session."));
    }
    bool lacks_call = *first_call(results->files) == '\0';
    for (guint i = 0; needs_every_call && i < results->entries->len; i++) {
        lacks_call |= ((const EtEntry *)results->entries->pdata[i])->call[0] == '\0';
    }
    return lacks_call ? g_strdup(_("The log cannot be submitted without your call.")) : NULL;
}

/* Of two logs for one entry only one would count, so all goes in as one. It is read again, so that
 * the score shown is the one that the manager will find. */
static void finish(EtCheck *check, EtContest *contest, EtCheckUse use) {
    EtLogFormat format = et_usual_format(contest->rules);
    g_autoptr(GError) error = NULL;
    check->log.bytes = (use == ET_TO_SEND ? et_write_log : et_write_log_proof)(
        check->mended, format, check->own_messages, &error);
    if (check->log.bytes == NULL) {
        check->obstacle =
            error->code == ET_ERROR_SESSION
                ? g_strdup(_("The log has no QSO of this session."))
                : g_strdup_printf(check->mended->files->len > 1
                                      ? _("These files cannot be merged into one log: %s")
                                      : "%s",
                                  error->message);
        return;
    }
    g_autoptr(GPtrArray) files = et_files_new();
    g_ptr_array_add(files, read_upload(&(EtUpload){"", check->log.bytes}, contest));
    check->results = check->finished = et_score(contest, files, NULL, ET_SCOPE_LOGS);
    check->log.name = et_log_file_name(check->finished, format);
    check->obstacle = find_obstacle(check->finished, true);
}

static char *place_of(const EtMessage *message, const char *where) {
    return g_strjoin(":", message->file != NULL ? message->file : "",
                     where != NULL ? where : message->text, NULL);
}

/* What is said of a row is said where the operator can mend it; the rest, of the finished log. */
static void gather_messages(EtCheck *check) {
    g_autoptr(GHashTable) said = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < check->mended->messages->len; i++) {
        EtMessage *message = check->mended->messages->pdata[i];
        if (message->where != NULL || check->finished == NULL) {
            g_ptr_array_add(check->messages, message);
            g_hash_table_add(said, place_of(message, message->where));
        }
        for (guint r = 0; message->rows != NULL && r < message->rows->len; r++) {
            g_hash_table_add(
                said, place_of(message, g_array_index(message->rows, EtMessageRow, r).where));
        }
    }
    if (check->finished == NULL) {
        return;
    }
    for (guint i = 0; i < check->own_messages->len; i++) {
        EtMessage *message = check->own_messages->pdata[i];
        g_autofree char *place = place_of(message, message->where);
        if (!g_hash_table_contains(said, place)) {
            g_ptr_array_add(check->messages, message);
        }
    }
    bool has_asked = et_messages_count(check->messages, ET_QUESTION) > 0;
    for (guint i = 0; i < check->finished->messages->len; i++) {
        EtMessage *message = check->finished->messages->pdata[i];
        if (message->where == NULL || (message->severity == ET_QUESTION && !has_asked)) {
            /* The operator never saw that file, but must know which band is meant. */
            bool of_a_band = message->band != ET_BAND_NONE && check->finished->entries->len > 1;
            g_free(message->file);
            message->file = of_a_band ? g_strdup(et_band_name(message->band)) : NULL;
            g_ptr_array_add(check->messages, message);
        }
    }
}

/* A new row's date is that of the one before, and midnight is easily missed. */
static void warn_of_midnight(EtCheck *check) {
    const EtFile *typed = check->sent->files->pdata[check->sent->files->len - 1];
    g_autoptr(EtLogRows) rows = et_mended_rows(check->sent, typed);
    for (guint i = 1; i < rows->rows->len; i++) {
        const EtLogRow *before = rows->rows->pdata[i - 1];
        const EtLogRow *row = rows->rows->pdata[i];
        EtTime next_day = row->now.qso.time + ET_DAY;
        if (row->rulings->len == 1 && !before->struck &&
            before->now.qso.time - row->now.qso.time > ET_DAY / 2 &&
            et_period_holds(check->sent->contest->period, next_day)) {
            g_autofree char *value =
                g_strconcat("date=", et_time_text(next_day, ET_TIME_DATE).text, NULL);
            EtMessage *warning =
                et_messages_add(check->own_messages, ET_WARNING, typed->name, row->now.qso.place,
                                _("this QSO is much earlier than the one before it; if midnight "
                                  "has passed, change its date"));
            g_ptr_array_add(warning->remedies,
                            et_ruling_new(ET_RULING_CORRECT_ROW, row->id, value, ET_BAND_NONE));
            g_ptr_array_add(check->messages, warning);
        }
    }
}

static void stop(EtCheck *check, const char *obstacle) {
    g_free(check->obstacle);
    check->obstacle = g_strdup(obstacle);
}

EtCheck *et_check_new(const EtRequest *request, EtCheckUse use) {
    EtContest *contest = request->contest;
    EtCheck *check = g_new(EtCheck, 1);
    *check = (EtCheck){.messages = g_ptr_array_new(),
                       .pictures = g_ptr_array_new(),
                       .bandless = g_ptr_array_new(),
                       .own_messages = et_messages_new()};
    g_autoptr(GPtrArray) files = read_files(check, request);
    check->edits = et_edits_replay(request->form, files, contest->period);
    check->sent = et_score(contest, files, check->edits->rulings, ET_SCOPE_LOGS);
    check->results = check->mended = score_mended(check->sent);
    check->rewritten |=
        check->upload_count != 1 || check->edits->rulings->len > 0 || request->options->standalone;
    check->obstacle = find_obstacle(check->mended, !check->rewritten);
    if (check->rewritten) {
        g_clear_pointer(&check->log.name, g_free);
        g_clear_pointer(&check->log.bytes, g_bytes_unref);
    }
    if (check->rewritten && check->obstacle == NULL) {
        finish(check, contest, use);
    }
    check->is_blank = check->upload_count == 0 && check->edits->rulings->len == 0;
    if (check->is_blank) {
        stop(check, check->pictures->len > 0
                        ? _("A picture is not read as a log. Add your log, or type its QSOs below.")
                        : _("Your log is empty. Type its first QSO below."));
    } else {
        gather_messages(check);
        warn_of_midnight(check);
    }
    if (check->edits->refused.number > 0) {
        stop(check, _("A row that you typed is not understood. Correct it below, or cancel it."));
    }
    return check;
}

bool et_check_has_score(const EtCheck *check) {
    const GPtrArray *entries = check->results->entries;
    const EtEntry *on_band[ET_BAND_COUNT] = {NULL};
    for (guint i = 0; check->obstacle != NULL && i < entries->len; i++) {
        const EtEntry *entry = entries->pdata[i];
        if (on_band[entry->band] != NULL) {
            return false;
        }
        on_band[entry->band] = entry;
    }
    return entries->len > 0;
}

void et_check_free(EtCheck *check) {
    /* Each borrows from the next. */
    et_results_free(check->finished);
    et_results_free(check->mended);
    et_results_free(check->sent);
    et_edits_free(check->edits);
    g_ptr_array_unref(check->messages);
    g_ptr_array_unref(check->pictures);
    g_ptr_array_unref(check->bandless);
    g_ptr_array_unref(check->own_messages);
    g_free(check->log.name);
    g_bytes_unref(check->log.bytes);
    g_free(check->obstacle);
    g_free(check);
}
