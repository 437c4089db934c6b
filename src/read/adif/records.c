/* ADIF's records to QSOs, in one log for each station that the file names. */
#include "base/i18n.h"
#include "read/adif/adif.h"
#include "read/formats.h"

#include <string.h>

typedef struct {
    EtReader *reader;
    GPtrArray *details; /* of EtAdifDetails, beside the file's logs */
    guint last_log;
    EtAdifRecord header;
    bool has_header;
    bool names_stations; /* else the operator stands for the station */
} Adif;

static const char *either(const char *first, const char *second) {
    return *first != '\0' ? first : second;
}

static bool take_band(EtReader *reader, EtQso *qso, const char *const *values) {
    EtBand named = et_band_parse(values[ET_ADIF_BAND]);
    const char *frequency = values[ET_ADIF_FREQUENCY];
    if (named == ET_BAND_NONE) {
        return *frequency != '\0' ? et_take_megahertz(reader, qso, frequency)
                                  : et_take_band(reader, qso, values[ET_ADIF_BAND]);
    }
    /* With a transverter the frequency may be the radio's, so the band that is named stands. */
    double khz = g_ascii_strtod(frequency, NULL) * 1000;
    qso->band = named;
    qso->khz = et_band_from_khz(khz) == named ? (uint32_t)(khz + 0.5) : 0;
    return true;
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

static bool is_in_session(const EtReadHints *hints, EtTime time) {
    for (size_t i = 0; i < hints->period_count; i++) {
        if (et_period_holds(hints->periods[i], time)) {
            return true;
        }
    }
    return false;
}

static void read_record(Adif *adif, const EtAdifRecord *record) {
    EtReader *reader = adif->reader;
    const char *const *values = record->values;
    bool has_start = *values[ET_ADIF_TIME] != '\0';
    const char *date = has_start ? either(values[ET_ADIF_DATE], values[ET_ADIF_DATE_OFF])
                                 : either(values[ET_ADIF_DATE_OFF], values[ET_ADIF_DATE]);
    EtQso qso = ET_QSO_INIT;
    if (!et_take_call(reader, &qso, values[ET_ADIF_CALL]) ||
        !et_take_time(reader, &qso, date, values[has_start ? ET_ADIF_TIME : ET_ADIF_TIME_OFF]) ||
        !take_band(reader, &qso, values) || !et_take_mode(reader, &qso, mode_of(values))) {
        return;
    }
    take_optional_fields(&qso, values);
    EtLog *log = choose_log(adif, record);
    log->marks_moon_qsos |= qso.path == ET_PATH_MOON;
    et_reader_add(reader, log, &qso);
    et_adif_details_add(adif->details->pdata[adif->last_log], record, &qso,
                        is_in_session(reader->hints, qso.time));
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

void et_read_adif(EtReader *reader, EtText *text) {
    g_autoptr(GPtrArray) details = g_ptr_array_new_with_free_func(g_free);
    Adif adif = {
        .reader = reader, .details = details, .names_stations = names_stations(text->data)};
    EtLog *first = add_log(&adif);
    EtAdifScanner scanner = et_adif_scanner_start(text);
    for (EtAdifRecord record; reader->past_limit == NULL && et_adif_next(&scanner, &record);) {
        reader->line = record.line;
        if (record.is_header) {
            adif.header = record;
            adif.has_header = true;
        } else {
            read_record(&adif, &record);
        }
    }
    et_adif_scanner_clear(&scanner);
    if (adif.has_header) {
        et_declare_bands(first, adif.header.values[ET_ADIF_BANDS]);
    }
    if (adif.has_header && first->call[0] == '\0' &&
        !et_own_call_parse(adif.header.values[ET_ADIF_STATION], first->call)) {
        et_own_call_parse(adif.header.values[ET_ADIF_OPERATOR], first->call);
    }
    for (guint i = 0; i < details->len; i++) {
        et_adif_details_give(details->pdata[i], adif.has_header ? &adif.header : NULL, reader->file,
                             reader->file->logs->pdata[i]);
    }
    reader->file->used_hints = true;
}
