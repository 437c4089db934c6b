/* ADIF's records to QSOs, in one log for each station that the file names. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/adif/adif.h"
#include "read/formats.h"

#include <string.h>

enum { LONGEST_ROW = 2000 };

typedef struct {
    EtReader *reader;
    GPtrArray *details; /* of EtAdifDetails, beside the file's logs */
    GArray *clashes;
    const char *sent; /* the file's text, which the scanner changes */
    guint last_log;
    bool names_stations; /* else the operator stands for the station */
} Adif;

static const char *either(const char *first, const char *second) {
    return *first != '\0' ? first : second;
}

/* The submode says more, as in MFSK and Q65, where we know it. */
static const char *mode_of(const char *const *values) {
    const char *submode = either(values[ET_ADIF_EXACT_MODE], values[ET_ADIF_SUBMODE]);
    return *submode != '\0' && et_mode_parse(submode) != ET_MODE_UNKNOWN
               ? submode
               : either(values[ET_ADIF_MODE], submode);
}

static void take_exchange(char *exchange, const char *text, const char *number, const char *code) {
    et_field_append(exchange, ET_EXCHANGE_SIZE, text);
    if (*text == '\0') {
        et_field_append(exchange, ET_EXCHANGE_SIZE, strcmp(number, "0") != 0 ? number : "");
        et_field_append(exchange, ET_EXCHANGE_SIZE, strcmp(code, number) != 0 ? code : "");
    }
}

static void take_optional_fields(EtQso *qso, const char *const *values) {
    qso->path = et_path_parse(values[ET_ADIF_PATH]);
    qso->claimed_points = et_claim_parse(values[ET_ADIF_POINTS]);
    qso->claimed_multipliers = et_claim_parse(values[ET_ADIF_MULTIPLIERS]);
    int transmitter = et_claim_parse(values[ET_ADIF_TRANSMITTER]);
    qso->transmitter = (int8_t)(transmitter <= 1 ? transmitter : -1);
    qso->excluded =
        et_starts_with(values[ET_ADIF_EXCLUDED], "Y") || strcmp(values[ET_ADIF_CLAIMED], "0") == 0;
    if (!et_call_parse(values[ET_ADIF_CORRESPONDENT], qso->correspondent)) {
        qso->correspondent[0] = '\0';
    }
    et_locator_parse(values[ET_ADIF_LOCATOR], qso->locator);
    et_field_append(qso->sent_report, ET_REPORT_SIZE, values[ET_ADIF_SENT_REPORT]);
    et_field_append(qso->received_report, ET_REPORT_SIZE, values[ET_ADIF_RECEIVED_REPORT]);
    take_exchange(qso->sent_exchange, values[ET_ADIF_SENT_TEXT], values[ET_ADIF_SENT_NUMBER], "");
    bool has_number = g_ascii_strtoll(values[ET_ADIF_RECEIVED_NUMBER], NULL, 10) > 0;
    take_exchange(
        qso->received_exchange, values[ET_ADIF_RECEIVED_TEXT], values[ET_ADIF_RECEIVED_NUMBER],
        either(values[ET_ADIF_RECEIVED_CODE], has_number ? "" : values[ET_ADIF_RECEIVED_STATE]));
}

/* Loggers fill an empty field with a dash or a word, and some people name the Moon in it. */
static bool names_satellite(const char *name) {
    static const char *const NOTHING[] = {"NONE", "NO", "N", "NA", "NULL", "0", "LUNA", NULL};
    g_auto(GStrv) words = *name != '\0' ? et_text_words(name) : NULL;
    return words != NULL && words[0] != NULL && !g_strv_contains(NOTHING, words[0]) &&
           et_path_parse(words[0]) != ET_PATH_MOON;
}

static void ask_about(EtReader *reader, const EtQso *qso, const char *format) {
    if (!reader->row.is_rejected && !qso->excluded && et_reader_may_count(reader, qso->time)) {
        et_file_doubt_row(reader->file, ET_QUESTION, et_reader_place(reader), format, qso->call);
    }
}

static void take_flaw(EtReader *reader, EtQso *qso, const char *const *values) {
    const char *complete = values[ET_ADIF_COMPLETE];
    if (names_satellite(values[ET_ADIF_SATELLITE]) || et_starts_with(values[ET_ADIF_PATH], "SAT")) {
        if (qso->path == ET_PATH_MOON) {
            ask_about(reader, qso,
                      _("the QSO with %s scores nothing, since it names a satellite, but it is "
                        "marked as EME too; remove SAT_NAME if it was made via the Moon"));
        }
        qso->flaw = ET_FLAW_SATELLITE;
        qso->path = ET_PATH_OTHER;
    } else if (*values[ET_ADIF_LISTENED] != '\0' &&
               strchr("YyTt1", *values[ET_ADIF_LISTENED]) != NULL) {
        qso->flaw = ET_FLAW_HEARD;
    } else if (*complete != '\0' && strchr("NnFf0", *complete) != NULL) { /* N, or NIL: not heard */
        qso->flaw = ET_FLAW_INCOMPLETE;
    } else if (*complete == '?') {
        ask_about(reader, qso,
                  _("the QSO with %s was read as a good one, but the log is not sure that it was "
                    "completed; set QSO_COMPLETE to Y or N"));
    } else if (qso->path == ET_PATH_UNSAID && names_satellite(values[ET_ADIF_SATELLITE_MODE])) {
        ask_about(reader, qso,
                  _("the QSO with %s was read as a good one, but it has a SAT_MODE; set PROP_MODE "
                    "to EME or SAT"));
    }
    et_take_remark(reader, qso, values[ET_ADIF_COMMENT]);
    if (strcmp(values[ET_ADIF_NOTES], values[ET_ADIF_COMMENT]) != 0) {
        et_take_remark(reader, qso, values[ET_ADIF_NOTES]);
    }
    et_take_report_remark(reader, qso, values[ET_ADIF_RECEIVED_REPORT]);
}

static bool operator_of(const EtAdifRecord *record, char call[ET_CALL_SIZE]) {
    return et_own_call_parse(record->values[ET_ADIF_OPERATOR], call) ||
           et_own_call_parse(record->values[ET_ADIF_OWNER], call);
}

static EtLog *add_log(Adif *adif) {
    EtLog *log = et_reader_add_log(adif->reader);
    log->is_logbook = true;
    g_ptr_array_add(adif->details, et_adif_details_new());
    return log;
}

/* A record that names no station belongs with the one before, and the first with the next. */
static EtLog *choose_log(Adif *adif, const EtAdifRecord *record) {
    const GPtrArray *logs = adif->reader->file->logs;
    EtLog *log = logs->pdata[adif->last_log];
    char call[ET_CALL_SIZE];
    if (et_own_call_parse(record->values[ET_ADIF_STATION], call) ||
        (!adif->names_stations && operator_of(record, call))) {
        for (guint i = 0; log->call[0] != '\0' && strcmp(log->call, call) != 0; i++) {
            log = i < logs->len ? logs->pdata[i] : add_log(adif);
            adif->last_log = i;
        }
        g_strlcpy(log->call, call, sizeof log->call);
    }
    return log;
}

/* A record may take many lines, or share one with others. */
static void keep_as_sent(const Adif *adif, const EtAdifRecord *record) {
    GArray *rejected = adif->reader->file->rejected;
    g_autofree char *row =
        g_strndup(adif->sent + record->start, MIN(record->end - record->start, LONGEST_ROW));
    g_array_index(rejected, EtRejection, rejected->len - 1).row = et_text_tidy(row);
}

static void explain_lines(EtFile *file, const EtAdifRecord *record, uint32_t first) {
    for (uint32_t line = first; line <= record->last_line; line++) {
        et_file_explain(file, (EtPlace){.row = line});
    }
}

static void read_record(Adif *adif, const EtAdifRecord *record) {
    EtReader *reader = adif->reader;
    const char *const *values = record->values;
    bool has_start = *values[ET_ADIF_TIME] != '\0';
    const char *date = has_start ? either(values[ET_ADIF_DATE], values[ET_ADIF_DATE_OFF])
                                 : either(values[ET_ADIF_DATE_OFF], values[ET_ADIF_DATE]);
    EtQso qso = ET_QSO_INIT;
    et_reader_start_row(reader);
    et_take_call(reader, &qso, values[ET_ADIF_CALL]);
    et_take_time(reader, &qso, date, values[has_start ? ET_ADIF_TIME : ET_ADIF_TIME_OFF]);
    et_adif_take_band(reader, &qso, record, adif->clashes);
    et_take_mode(reader, &qso, mode_of(values));
    take_optional_fields(&qso, values);
    take_flaw(reader, &qso, values);
    EtLog *log = reader->row.is_rejected ? NULL : choose_log(adif, record);
    if (!et_reader_end_row(reader, log, &qso) || log == NULL) {
        keep_as_sent(adif, record);
        return;
    }
    et_adif_details_add(adif->details->pdata[adif->last_log], record, &qso,
                        et_hints_hold(reader->hints, qso.time));
    if (record->is_cut_short) {
        et_file_say(reader->file, ET_WARNING, et_reader_place(reader),
                    _("the last QSO has no <EOR>; if the file was cut short, send it again"));
    }
}

static bool names_stations(const char *text) {
    for (const char *at = text; *(at = strchrnul(at, '<')) != '\0'; at++) {
        if (et_starts_with(at, "<STATION_CALLSIGN:") && at[strlen("<STATION_CALLSIGN:")] != '0') {
            return true;
        }
    }
    return false;
}

/* A clean copy declares its bands, and they stay entries even where no log marked their QSOs. */
static bool marks_every_declared_band(const EtLog *log) {
    bool is_unmarked[ET_BAND_COUNT] = {false};
    for (guint i = 0; i < log->qsos->len; i++) {
        EtBand band = g_array_index(log->qsos, EtQso, i).band;
        is_unmarked[band] = log->declares[band];
    }
    for (guint i = 0; i < log->qsos->len; i++) {
        const EtQso *qso = &g_array_index(log->qsos, EtQso, i);
        is_unmarked[qso->band] &= qso->path != ET_PATH_MOON;
    }
    return memchr(is_unmarked, true, sizeof is_unmarked) == NULL;
}

void et_read_adif(EtReader *reader, EtText *text) {
    g_autoptr(GPtrArray) details = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) clashes = et_adif_clashes_new();
    et_blank_odd_spaces(text->data);
    g_autofree char *sent = g_strndup(text->data, text->length);
    Adif adif = {.reader = reader,
                 .details = details,
                 .clashes = clashes,
                 .sent = sent,
                 .names_stations = names_stations(text->data)};
    EtLog *first = add_log(&adif);
    EtAdifScanner scanner = et_adif_scanner_start(text);
    EtAdifRecord header = et_adif_empty_record();
    uint32_t last_line = 0;
    for (EtAdifRecord record; reader->past_limit == NULL && et_adif_next(&scanner, &record);) {
        reader->line = record.line;
        /* Free text stands before a header's first tag. */
        explain_lines(reader->file, &record, record.is_header ? last_line + 1 : record.first_line);
        last_line = record.last_line;
        if (record.is_header) {
            header = record.line != 0 ? record : header;
        } else if (*record.values[ET_ADIF_UNREADABLE] != '\0') {
            et_reader_reject_copied(reader, record.values[ET_ADIF_UNREADABLE]);
        } else {
            read_record(&adif, &record);
        }
    }
    et_adif_scanner_clear(&scanner);
    et_adif_tell_clashes(reader->file, clashes);
    et_declare_bands(first, header.values[ET_ADIF_BANDS]);
    first->marks_moon_qsos &= marks_every_declared_band(first);
    if (first->call[0] == '\0' && !et_own_call_parse(header.values[ET_ADIF_STATION], first->call)) {
        et_own_call_parse(header.values[ET_ADIF_OPERATOR], first->call);
    }
    for (guint i = 0; i < details->len; i++) {
        et_adif_details_give(details->pdata[i], &header, reader->file,
                             reader->file->logs->pdata[i]);
    }
    reader->file->used_hints = true;
}
