/* Cabrillo 2.0 and 3.0: which line is what, and where each log of a file starts. */
#include "base/i18n.h"
#include "read/account.h"
#include "read/cabrillo/cabrillo.h"
#include "read/formats.h"

#include <string.h>

enum { LONGEST_TAG = 40, SHORTEST_QSO_LINE = 30 };

/* Past the indent, the marks of a quoted mail, and the quotes that Excel adds. */
static size_t margin_of(const char *line) {
    size_t margin = 0;
    while (line[margin] == ' ' || line[margin] == '\t' || line[margin] == '>' ||
           line[margin] == '"' || (line[margin] == '\xC2' && line[margin + 1] == '\xA0')) {
        margin += (guchar)line[margin] < 0x80 ? 1 : 2;
    }
    return margin;
}

/* What follows the tag, if this is a QSO line; else NULL. */
static char *after_qso_tag(char *line, bool *excluded) {
    *excluded = (line[0] | 0x20) == 'x';
    if (*excluded) {
        line += line[1] == '-' || line[1] == '_' || line[1] == ' ' ? 2 : 1;
    }
    if ((line[0] | 0x20) != 'q' || (line[1] | 0x20) != 's' || (line[2] | 0x20) != 'o') {
        return NULL;
    }
    char *after = line + 3 + (line[3] == ':' ? 0 : strspn(line + 3, " \t"));
    return *after == ':' ? after + 1 : after > line + 3 && g_ascii_isdigit(*after) ? after : NULL;
}

bool et_is_cabrillo(const char *text) {
    for (const char *line = text; line != NULL; line = et_next_line(line)) {
        line += margin_of(line);
        int initial = *line | 0x20;
        if (initial == 's' && et_starts_with(line, "START-OF-LOG")) {
            return true;
        }
        if (initial == 'q' && et_starts_with(line, "QSO:")) {
            EtLineWords words;
            et_words_split(&words, line + strlen("QSO:"));
            if (et_words_look_like_qso(&words)) {
                return true;
            }
        }
    }
    return false;
}

static void start_log(EtCabrillo *cabrillo, EtReader *reader) {
    *cabrillo = (EtCabrillo){
        .reader = reader, .log = et_reader_add_log(reader), .soapbox = g_ptr_array_new()};
}

static void finish_log(EtCabrillo *cabrillo) {
    et_cabrillo_finish_stations(cabrillo);
    et_cabrillo_find_antenna(cabrillo);
    et_cabrillo_finish_header(cabrillo);
    g_ptr_array_unref(cabrillo->soapbox);
}

static bool starts_another_log(const EtLog *log, const char *tag, const char *value) {
    char call[ET_CALL_SIZE];
    if (g_str_has_suffix(tag, "START-OF-LOG") || strstr(value, "START-OF-LOG:") == value) {
        return log->qsos->len > 0 || log->call[0] != '\0';
    }
    return strcmp(tag, "CALLSIGN") == 0 && log->qsos->len > 0 && log->call[0] != '\0' &&
           et_own_call_parse(value, call) && !et_call_same_station(call, log->call);
}

/* Where a lost line end has left a second QSO on the line, its tag; else NULL. */
static char *next_qso_on_line(char *text) {
    for (char *colon = strchr(text, ':'); colon != NULL; colon = strchr(colon + 1, ':')) {
        if (colon - text >= 5 && et_starts_with(colon - 3, "QSO")) {
            return et_starts_with(colon - 5, "X-") ? colon - 5 : colon - 3;
        }
        if (colon - text >= 10 && et_starts_with(colon - 10, "END-OF-LOG")) {
            colon[-10] = '\0';
            break;
        }
    }
    return NULL;
}

static void read_qsos(EtCabrillo *cabrillo, char *text, bool excluded) {
    while (text != NULL && cabrillo->reader->past_limit == NULL) {
        char *next = next_qso_on_line(text);
        bool next_excluded = false;
        char *next_text = next != NULL ? after_qso_tag(next, &next_excluded) : NULL;
        if (next != NULL) {
            *next = '\0';
        }
        EtLineWords words;
        et_words_split(&words, text);
        if (words.count > 0) {
            et_cabrillo_read_qso(cabrillo, &words, excluded);
        }
        text = next_text;
        excluded = next_excluded;
    }
}

/* The tag in upper case, with hyphens for spaces. Returns its value; NULL if the line has none. */
static char *split_tag(char *line, char tag[LONGEST_TAG + 1]) {
    size_t length = strcspn(line, ":");
    if (line[length] == '\0' || length > LONGEST_TAG) {
        length = strcspn(line, " \t=");
    }
    if (length > LONGEST_TAG || !g_ascii_isalpha(*line)) {
        return NULL;
    }
    for (size_t i = 0; i < length; i++) {
        tag[i] = g_ascii_toupper(line[i]);
    }
    tag[length] = '\0';
    g_strdelimit(g_strchomp(tag), " _", '-');
    char *value = line + length + (line[length] != '\0');
    if (strcmp(tag, "X-UNREADABLE") == 0) {
        return g_strstrip(value);
    }
    value += strspn(value, " \t;,\"");
    char *end = value + strlen(value);
    while (end > value && strchr(" \t;,\"", end[-1]) != NULL) {
        *--end = '\0';
    }
    return value;
}

/* Loggers and mail programs add tags of their own, but "QS0:" and a dated line may be QSOs. */
static bool is_foreign_tag(const EtLineWords *words) {
    const char *tag = words->at[0];
    for (int i = 1; i < words->count; i++) {
        if (et_looks_like_date(words->at[i])) {
            return false;
        }
    }
    return g_str_has_suffix(tag, ":") && g_ascii_isalpha(*tag) && et_call_edits(tag, "QSO:") > 1 &&
           !et_call_has_shape(tag);
}

static void read_unknown_line(EtCabrillo *cabrillo, const char *line) {
    EtLineWords words;
    et_words_split(&words, line);
    if (!et_words_look_like_qso(&words)) {
        if (is_foreign_tag(&words)) {
            et_reader_explain(cabrillo->reader);
        } else if (words.count > 0 && strchr(line, ':') == NULL) {
            et_reader_skip(cabrillo->reader, line);
        }
    } else if (g_ascii_isdigit(*line)) {
        et_cabrillo_read_qso(cabrillo, &words, false);
    } else {
        et_reader_reject(cabrillo->reader,
                         _("this looks like a QSO, but starts with \"%s\"; start it with QSO:, or "
                           "with X-QSO: if it is not to count"),
                         words.at[0]);
    }
}

static void read_header_line(EtCabrillo *cabrillo, char *line) {
    char tag[LONGEST_TAG + 1];
    const char *value = split_tag(line, tag);
    if (value != NULL && starts_another_log(cabrillo->log, tag, value)) {
        finish_log(cabrillo);
        start_log(cabrillo, cabrillo->reader);
    }
    if (value == NULL || !et_cabrillo_read_tag(cabrillo, tag, value)) {
        read_unknown_line(cabrillo, line);
        return;
    }
    /* A lost line end may have left a QSO behind the value. */
    const char *qso = strstr(value, "QSO:");
    if (qso == NULL || !g_ascii_isdigit(qso[strlen("QSO:") + strspn(qso + strlen("QSO:"), " ")])) {
        et_reader_explain(cabrillo->reader);
    }
}

/* At once, since growing step by step would copy the QSOs and leave holes in the heap. */
static void reserve_qsos(GArray *qsos, const EtText *text) {
    size_t lines = 0;
    for (const char *line = text->data; line != NULL; line = et_next_line(line)) {
        lines++;
    }
    lines = MIN(lines, text->length / SHORTEST_QSO_LINE);
    g_array_set_size(qsos, (guint)MIN(lines, ET_MAX_QSOS));
    g_array_set_size(qsos, 0);
}

void et_read_cabrillo(EtReader *reader, EtText *text) {
    EtCabrillo cabrillo;
    start_log(&cabrillo, reader);
    reserve_qsos(cabrillo.log->qsos, text);
    et_blank_odd_spaces(text->data);
    char *rest = text->data;
    for (char *line; (line = et_reader_line(reader, &rest)) != NULL;) {
        line += margin_of(line);
        bool excluded = false;
        char *qso = after_qso_tag(line, &excluded);
        if (qso != NULL) {
            read_qsos(&cabrillo, qso, excluded);
        } else if (*line != '\0') {
            read_header_line(&cabrillo, line);
        }
    }
    finish_log(&cabrillo);
}
