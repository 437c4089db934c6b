#include "core/row_fields.h"

#include "base/i18n.h"

#include <string.h>

static const struct {
    const char *name, *label;
} FIELDS[ET_ROW_FIELD_COUNT] = {
    [ET_ROW_DATE] = {"date", N_("Date")},
    [ET_ROW_TIME] = {"time", N_("Time")},
    [ET_ROW_BAND] = {"band", N_("Band")},
    [ET_ROW_MODE] = {"mode", N_("Mode")},
    [ET_ROW_CALL] = {"call", N_("Call")},
    [ET_ROW_SENT] = {"sent", N_("Report sent")},
    [ET_ROW_SENT_EXCHANGE] = {"sent-exchange", N_("Exchange sent")},
    [ET_ROW_RECEIVED] = {"received", N_("Report received")},
    [ET_ROW_EXCHANGE] = {"exchange", N_("Exchange received")},
    [ET_ROW_CORRESPONDENT] = {"correspondent", N_("Correspondent")},
    [ET_ROW_TRANSMITTER] = {"transmitter", N_("Transmitter")},
};

const char *et_row_field_name(EtRowField field) { return FIELDS[field].name; }

const char *et_row_field_label(EtRowField field) { return _(FIELDS[field].label); }

void et_row_fields_set(EtRowFields *fields, EtRowField field, const char *text) {
    char *copy = g_strdup(text);
    g_free(fields->text[field]);
    fields->text[field] = copy;
}

void et_row_fields_clear(EtRowFields *fields) {
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        et_row_fields_set(fields, field, NULL);
    }
}

static bool parse_pair(char *pair, EtRowFields *fields) {
    char *equals = strchr(pair, '=');
    if (equals == NULL) {
        return false;
    }
    *equals = '\0';
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        if (g_ascii_strcasecmp(g_strstrip(pair), FIELDS[field].name) == 0) {
            et_row_fields_set(fields, field, g_strstrip(equals + 1));
            return true;
        }
    }
    return false;
}

bool et_row_fields_parse(const char *text, EtRowFields *fields) {
    g_auto(GStrv) pairs = g_strsplit(text, ";", -1);
    for (char **pair = pairs; *pair != NULL; pair++) {
        if (*g_strstrip(*pair) != '\0' && !parse_pair(*pair, fields)) {
            return false;
        }
    }
    return strchr(text, '=') != NULL;
}

char *et_row_fields_join(const EtRowFields *fields) {
    GString *text = g_string_new(NULL);
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        if (fields->text[field] != NULL) {
            g_string_append_printf(text, "%s%s=%s", text->len > 0 ? "; " : "", FIELDS[field].name,
                                   fields->text[field]);
        }
    }
    return g_string_free(text, text->len == 0);
}

char *et_row_fields_describe(const EtRowFields *fields) {
    GString *text = g_string_new(NULL);
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        const char *value = fields->text[field];
        if (value != NULL) {
            g_autofree char *label = g_utf8_strdown(et_row_field_label(field), -1);
            g_string_append_printf(text, "%s%s %s", text->len > 0 ? ", " : "", label,
                                   *value != '\0' ? value : "-");
        }
    }
    return g_string_free(text, FALSE);
}

EtPartialQso et_partial_qso(const EtQso *qso) {
    if (qso->time == ET_NO_TIME) {
        return (EtPartialQso){*qso, ET_NO_TIME, -1};
    }
    EtCivilTime civil = et_time_civil(qso->time);
    int minutes = civil.hour * ET_HOUR + civil.minute;
    return (EtPartialQso){*qso, qso->time - minutes, minutes};
}

EtRowFields et_row_fields_of(const EtPartialQso *partial) {
    const EtQso *qso = &partial->qso;
    bool names_mode = qso->mode != ET_MODE_UNKNOWN && et_mode_parse(qso->mode_text) == qso->mode;
    return (EtRowFields){{
        [ET_ROW_DATE] = g_strdup(
            partial->day != ET_NO_TIME ? et_time_text(partial->day, ET_TIME_DATE).text : ""),
        [ET_ROW_TIME] = partial->minutes >= 0
                            ? g_strdup_printf("%02d:%02d", partial->minutes / ET_HOUR,
                                              partial->minutes % ET_HOUR)
                            : g_strdup(""),
        [ET_ROW_BAND] = g_strdup(qso->band != ET_BAND_NONE ? et_band_id(qso->band) : ""),
        [ET_ROW_MODE] = g_strdup(names_mode ? qso->mode_text : et_mode_name(qso->mode)),
        [ET_ROW_CALL] = g_strdup(qso->call),
        [ET_ROW_SENT] = g_strdup(qso->sent_report),
        [ET_ROW_SENT_EXCHANGE] = g_strdup(qso->sent_exchange),
        [ET_ROW_RECEIVED] = g_strdup(qso->received_report),
        [ET_ROW_EXCHANGE] = g_strdup(qso->received_exchange),
        [ET_ROW_CORRESPONDENT] = g_strdup(qso->correspondent),
        [ET_ROW_TRANSMITTER] =
            qso->transmitter >= 0 ? g_strdup_printf("%d", qso->transmitter) : g_strdup(""),
    }};
}

static bool put(char *field, size_t size, const char *text) {
    return g_str_is_ascii(text) && g_strlcpy(field, text, size) < size;
}

static bool put_minutes(EtPartialQso *partial, const char *text) {
    g_autofree char *on_first_day = g_strconcat("1970-01-01 ", text, NULL);
    bool whole_day = false;
    partial->minutes = et_time_parse(on_first_day, &whole_day);
    return partial->minutes >= 0 && !whole_day;
}

static bool apply_field(EtPartialQso *partial, EtRowField field, const char *text) {
    EtQso *qso = &partial->qso;
    bool whole_day = false;
    switch (field) {
    case ET_ROW_DATE:
        partial->day = et_time_parse(text, &whole_day);
        return partial->day != ET_NO_TIME && whole_day;
    case ET_ROW_TIME:
        return put_minutes(partial, text);
    case ET_ROW_BAND:
        qso->band = et_band_parse(text);
        qso->khz = et_band_from_khz(qso->khz) == qso->band ? qso->khz : 0;
        return qso->band != ET_BAND_NONE;
    case ET_ROW_MODE:
        qso->mode = et_mode_parse(text);
        return qso->mode != ET_MODE_UNKNOWN && put(qso->mode_text, sizeof qso->mode_text, text);
    case ET_ROW_CALL:
        return et_call_parse(text, qso->call);
    case ET_ROW_SENT:
        return put(qso->sent_report, sizeof qso->sent_report, text);
    case ET_ROW_SENT_EXCHANGE:
        return put(qso->sent_exchange, sizeof qso->sent_exchange, text);
    case ET_ROW_RECEIVED:
        return put(qso->received_report, sizeof qso->received_report, text);
    case ET_ROW_EXCHANGE:
        return put(qso->received_exchange, sizeof qso->received_exchange, text);
    case ET_ROW_CORRESPONDENT:
        qso->correspondent[0] = '\0';
        return *text == '\0' || et_call_parse(text, qso->correspondent);
    default:
        qso->transmitter = (int8_t)(*text != '\0' ? g_ascii_digit_value(*text) : -1);
        return *text == '\0' || strcmp(text, "0") == 0 || strcmp(text, "1") == 0;
    }
}

bool et_row_fields_apply(const EtRowFields *fields, EtPartialQso *partial) {
    for (EtRowField field = 0; field < ET_ROW_FIELD_COUNT; field++) {
        if (fields->text[field] != NULL && !apply_field(partial, field, fields->text[field])) {
            return false;
        }
    }
    bool is_timed = partial->day != ET_NO_TIME && partial->minutes >= 0;
    partial->qso.time = is_timed ? partial->day + partial->minutes : ET_NO_TIME;
    return true;
}
