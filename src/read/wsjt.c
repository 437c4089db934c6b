/* The logs that WSJT-X and MAP65 keep by themselves. Neither names its columns or its station.
 *
 *     2020-04-04,00:10:00,2020-04-04,00:16:00,G4YEP,IO91,144.120000,JT65,-21,-19,500,,,EME
 *     2020-Apr-04,00:10,G4YEP,IO91,144,JT65B */
#include "base/text.h"
#include "read/account.h"
#include "read/formats.h"

#include <string.h>

enum { MOST_FIELDS = 32, MOST_TITLE_LINES = 10, LONGEST_LINE = 400 };
/* Counted from the call, which follows one date and time or two. */
enum { CALL, LOCATOR, MEGAHERTZ, MODE, SENT, RECEIVED, POWER, COMMENT, NAME, PROPAGATION };

typedef struct {
    const char *fields[MOST_FIELDS];
    const char *const *from_call;
    int filled;
    bool has_end_time;
} Row;

static void split_row(Row *row, char *line) {
    const char separator[] = {line[strcspn(line, ",;\t")], '\0'};
    g_strdelimit(line, "\"", ' ');
    row->filled = 0;
    for (int i = 0; i < MOST_FIELDS; i++) {
        char *field = strsep(&line, separator);
        row->fields[i] = field != NULL ? g_strstrip(field) : "";
        row->filled += *row->fields[i] != '\0';
    }
    row->has_end_time = et_looks_like_date(row->fields[2]) || strchr(row->fields[3], ':') != NULL;
    row->from_call = row->fields + (row->has_end_time ? 4 : 2);
}

static bool is_qso(const Row *row) {
    const char *const *field = row->from_call;
    char locator[ET_LOCATOR_SIZE];
    return et_looks_like_date(row->fields[0]) && strchr(row->fields[1], ':') != NULL &&
           (*field[LOCATOR] == '\0' || et_locator_parse(field[LOCATOR], locator)) &&
           g_ascii_isdigit(*field[MEGAHERTZ]) && et_mode_parse(field[MODE]) != ET_MODE_UNKNOWN;
}

/* Column titles above the first QSO make the file a sheet, whose columns may be any. */
static bool starts_with_qsos(const char *text, bool with_end_time) {
    const char *line = text;
    for (int i = 0; i < MOST_TITLE_LINES && line != NULL; i++, line = et_next_line(line)) {
        line += strspn(line, "\n,; \t");
        g_autofree char *copy = g_strndup(line, MIN(strcspn(line, "\n"), LONGEST_LINE));
        et_blank_odd_spaces(copy);
        Row row;
        split_row(&row, copy);
        if (is_qso(&row)) {
            return row.has_end_time == with_end_time;
        }
        if (row.filled >= 3 && !g_ascii_isdigit(*row.fields[0])) {
            break;
        }
    }
    return false;
}

bool et_is_wsjtx(const char *text) { return starts_with_qsos(text, true); }

bool et_is_map65(const char *text) { return starts_with_qsos(text, false); }

/* Commas in the comment shift the later fields, so only ADIF's own words for a path count. */
static EtPath path_of(const Row *row) {
    static const char *const PATHS[] = {"AS",  "AUE", "AUR",      "BS",  "ECH", "EME", "ES",
                                        "F2",  "FAI", "GWAVE",    "ION", "IRL", "LOS", "MS",
                                        "RPT", "RS",  "INTERNET", "SAT", "TEP", "TR"};
    for (const char *const *field = row->from_call + PROPAGATION; field < row->fields + MOST_FIELDS;
         field++) {
        for (size_t i = 0; **field != '\0' && i < G_N_ELEMENTS(PATHS); i++) {
            if (g_ascii_strcasecmp(*field, PATHS[i]) == 0) {
                return et_path_parse(*field);
            }
        }
    }
    return ET_PATH_UNSAID;
}

/* The comment, and what its commas have pushed along, up to the satellite's name. */
static void take_remarks(EtReader *reader, EtQso *qso, const Row *row) {
    g_autoptr(GString) remarks = g_string_new(NULL);
    for (const char *const *field = row->from_call + COMMENT; field < row->fields + MOST_FIELDS;
         field++) {
        if (**field != '\0') {
            et_text_add_item(remarks, ", ", *field);
        }
        if (g_ascii_strcasecmp(*field, "SAT") == 0 && qso->path == ET_PATH_OTHER) {
            qso->flaw = ET_FLAW_SATELLITE;
        }
    }
    et_take_remark(reader, qso, remarks->str);
    et_take_report_remark(reader, qso, row->from_call[RECEIVED]);
}

/* A time, and then a call or a second date. */
static bool holds_another_qso(const Row *row) {
    for (const char *const *field = row->from_call + MODE; field + 1 < row->fields + MOST_FIELDS;
         field++) {
        if (strchr(*field, ':') != NULL && et_clock_minutes(*field) >= 0 &&
            (et_call_has_shape(field[1]) || et_looks_like_date(field[1]))) {
            return true;
        }
    }
    return false;
}

static void read_row(EtReader *reader, EtLog *log, const Row *row) {
    const char *const *field = row->from_call;
    EtQso qso = ET_QSO_INIT;
    et_reader_start_row(reader);
    if (holds_another_qso(row)) {
        et_reader_reject_joined(reader);
    }
    et_take_time(reader, &qso, row->fields[0], row->fields[1]);
    et_take_call(reader, &qso, field[CALL]);
    et_take_megahertz(reader, &qso, field[MEGAHERTZ]);
    et_take_mode(reader, &qso, field[MODE]);
    et_locator_parse(field[LOCATOR], qso.locator);
    et_field_append(qso.sent_report, ET_REPORT_SIZE, field[SENT]);
    et_field_append(qso.received_report, ET_REPORT_SIZE, field[RECEIVED]);
    qso.path = path_of(row);
    take_remarks(reader, &qso, row);
    et_reader_end_row(reader, log, &qso);
}

void et_read_wsjt(EtReader *reader, EtText *text) {
    EtLog *log = et_reader_add_log(reader);
    log->is_logbook = true;
    et_blank_odd_spaces(text->data);
    char *rest = text->data;
    for (char *line; (line = et_reader_line(reader, &rest)) != NULL;) {
        if (line[strspn(line, ",; \t\"")] == '\0') {
            continue;
        }
        char start[LONGEST_LINE];
        g_strlcpy(start, line, sizeof start);
        Row row;
        split_row(&row, line);
        if (row.filled >= 3 || et_looks_like_date(row.fields[0])) {
            read_row(reader, log, &row);
        } else {
            et_reader_skip(reader, start);
        }
    }
}
