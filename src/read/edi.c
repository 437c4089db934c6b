/* EDI (REG1TEST), the IARU Region 1 format for VHF contests: one band a log, perhaps several logs
 * a file. */
#include "base/i18n.h"
#include "read/account.h"
#include "read/formats.h"

#include <string.h>

enum {
    DATE,
    TIME,
    CALL,
    MODE,
    SENT_RST,
    SENT_NUMBER,
    RECEIVED_RST,
    RECEIVED_NUMBER,
    RECEIVED_EXCHANGE,
    LOCATOR,
    POINTS,
    FIELD_COUNT
};

/* The fields after the points only mark what is new, or a duplicate. */
enum { LONGEST_MARKS = 20 };

typedef enum { HEADER, REMARKS, RECORDS } EdiSection;

typedef struct {
    EtReader *reader;
    EtLog *log;
    EdiSection part;
    EtBand band;
    int announced, records;
    EtPlace announcement;
} Edi;

static const struct {
    const char *key;
    EtDetail detail;
} KEYS[] = {
    {"PWWLo", ET_DETAIL_LOCATOR},   {"PSect", ET_DETAIL_CATEGORY},
    {"RName", ET_DETAIL_NAME},      {"RAdr1", ET_DETAIL_ADDRESS},
    {"RAdr2", ET_DETAIL_ADDRESS},   {"RPoCo", ET_DETAIL_ADDRESS},
    {"RCity", ET_DETAIL_ADDRESS},   {"RCoun", ET_DETAIL_ADDRESS},
    {"PAdr1", ET_DETAIL_ADDRESS},   {"PAdr2", ET_DETAIL_ADDRESS},
    {"RHBBS", ET_DETAIL_EMAIL},     {"SPowe", ET_DETAIL_POWER},
    {"SAnte", ET_DETAIL_ANTENNA},   {"CToSc", ET_DETAIL_CLAIMED_SCORE},
    {"MOpe1", ET_DETAIL_OPERATORS}, {"MOpe2", ET_DETAIL_OPERATORS},
    {"PClub", ET_DETAIL_CLUB},
};

/* One logger has a letter I for the digit. */
static bool starts_log(const char *line) {
    return et_starts_with(line, "[REG1TEST") || et_starts_with(line, "[REGITEST");
}

bool et_is_edi(const char *text) {
    for (const char *line = text; line != NULL; line = et_next_line(line)) {
        line += strspn(line, " \t\"");
        if (*line == '[' && (starts_log(line) || et_starts_with(line, "[QSORecords"))) {
            return true;
        }
    }
    return false;
}

static void read_band(Edi *edi, const char *value) {
    edi->band = et_band_parse(value);
    if (edi->band == ET_BAND_NONE) { /* "144 MHz (2 m)" */
        g_autofree char *start = g_strndup(value, strcspn(value, "(/-"));
        edi->band = et_band_parse(start);
    }
    edi->log->declares[edi->band] = edi->band != ET_BAND_NONE;
}

static void read_key(Edi *edi, char *line) {
    char *value = line;
    const char *key = g_strchomp(strsep(&value, "="));
    value = g_strstrip(value);
    if (g_ascii_strcasecmp(key, "PCall") == 0) {
        et_take_own_call(edi->reader, edi->log, value);
    } else if (g_ascii_strcasecmp(key, "PBand") == 0) {
        read_band(edi, value);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(KEYS); i++) {
        if (g_ascii_strcasecmp(key, KEYS[i].key) == 0) {
            et_detail_append(edi->log, KEYS[i].detail, ", ", value);
        }
    }
}

static const char *mode_word(const char *code) {
    static const char *const WORDS[] = {"",   "SSB", "CW",      "CW/SSB", "CW/SSB",
                                        "AM", "FM",  "DIGITAL", "SSTV",   "ATV"};
    return g_ascii_isdigit(code[0]) && code[1] == '\0' ? WORDS[code[0] - '0'] : code;
}

static void read_record(Edi *edi, char *line) {
    const char *separator = strchr(line, ';') != NULL    ? ";"
                            : strchr(line, '\t') != NULL ? "\t"
                                                         : ",";
    const char *fields[FIELD_COUNT];
    g_strdelimit(line, "\"", ' ');
    for (int i = 0; i < FIELD_COUNT; i++) {
        char *field = strsep(&line, separator);
        fields[i] = field != NULL ? g_strstrip(field) : "";
    }
    edi->records++;
    EtReader *reader = edi->reader;
    bool holds_another =
        line != NULL && strlen(line) > LONGEST_MARKS && et_line_may_be_qso(reader->file, line);
    /* The format's own placeholder for a serial number that was spoilt. */
    if (g_ascii_strcasecmp(fields[CALL], "ERROR") == 0 && !holds_another) {
        et_reader_explain(reader);
        return;
    }
    EtQso qso = ET_QSO_INIT;
    et_reader_start_row(reader);
    if (holds_another) {
        et_reader_reject_joined(reader);
    }
    et_take_time(reader, &qso, fields[DATE], fields[TIME]);
    et_take_call(reader, &qso, fields[CALL]);
    et_take_mode(reader, &qso, mode_word(fields[MODE]));
    qso.band = edi->band;
    qso.claimed_points = et_claim_parse(fields[POINTS]);
    et_locator_parse(fields[LOCATOR], qso.locator);
    et_field_append(qso.sent_report, ET_REPORT_SIZE, fields[SENT_RST]);
    et_field_append(qso.sent_exchange, ET_EXCHANGE_SIZE, fields[SENT_NUMBER]);
    et_field_append(qso.received_report, ET_REPORT_SIZE, fields[RECEIVED_RST]);
    et_field_append(qso.received_exchange, ET_EXCHANGE_SIZE, fields[RECEIVED_NUMBER]);
    et_field_append(qso.received_exchange, ET_EXCHANGE_SIZE, fields[RECEIVED_EXCHANGE]);
    et_take_report_remark(reader, &qso, fields[RECEIVED_RST]);
    et_take_report_remark(reader, &qso, fields[RECEIVED_EXCHANGE]);
    et_reader_end_row(reader, edi->log, &qso);
}

static void finish_log(const Edi *edi) {
    if (edi->records < edi->announced) {
        et_file_say(edi->reader->file, ET_WARNING, edi->announcement,
                    _("the log announces %d QSOs but holds %d; if it was cut short, send it again"),
                    edi->announced, edi->records);
    }
}

static void read_bracket(Edi *edi, const char *line) {
    if (starts_log(line) && (edi->part != HEADER || edi->log->call[0] != '\0')) {
        finish_log(edi);
        *edi = (Edi){.reader = edi->reader, .log = et_reader_add_log(edi->reader)};
    } else if (et_starts_with(line, "[QSORecords")) {
        int64_t count = g_ascii_strtoll(line + strcspn(line, "0123456789"), NULL, 10);
        edi->part = RECORDS;
        edi->announced = (int)MIN(count, INT_MAX);
        edi->announcement = et_reader_place(edi->reader);
    } else if (et_starts_with(line, "[Remarks") || et_starts_with(line, "[END")) {
        edi->part = REMARKS;
    }
}

/* Wherever it stands, since the line that announces the records may be missing. */
static bool looks_like_record(const char *line) {
    size_t digits = strspn(line, "0123456789");
    return (digits == 6 || digits == 8) && line[digits] == ';' && g_ascii_isdigit(line[digits + 1]);
}

/* Unless it has the many fields of a record, whose start may be spoilt or run into this line. */
static void explain_line(EtReader *reader, const char *line) {
    int fields = 0;
    for (const char *at = line; (at = strchr(at, ';')) != NULL; at++) {
        fields += at[1] != ';' && at[1] != '\0';
    }
    bool lists_operators = et_starts_with(line, "MOpe");
    if (fields < SENT_NUMBER || lists_operators) {
        et_reader_explain(reader);
    }
}

void et_read_edi(EtReader *reader, EtText *text) {
    Edi edi = {.reader = reader, .log = et_reader_add_log(reader)};
    et_blank_odd_spaces(text->data);
    char *rest = text->data;
    for (char *line; (line = et_reader_line(reader, &rest)) != NULL;) {
        line += strspn(line, " \t\"");
        if (line[strspn(line, "; \t,\"")] == '\0') {
            continue;
        }
        if (*line == '[') {
            explain_line(reader, line);
            read_bracket(&edi, line);
        } else if (looks_like_record(line) ||
                   (edi.part == RECORDS && strpbrk(line, ";\t,") != NULL)) {
            read_record(&edi, line);
        } else if (edi.part == RECORDS) {
            et_reader_skip(reader, line);
        } else if (edi.part == REMARKS) {
            explain_line(reader, line);
            et_detail_append(edi.log, ET_DETAIL_COMMENT, " ", line);
        } else if (strchr(line, '=') != NULL) {
            explain_line(reader, line);
            read_key(&edi, line);
        }
    }
    finish_log(&edi);
}
