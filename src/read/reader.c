#include "read/reader.h"

#include "base/i18n.h"
#include "base/text.h"
#include "core/copy_marks.h"

#include <math.h>
#include <string.h>

enum { ZERO_WIDTH_SPACE = 0x200B, BYTE_ORDER_MARK = 0xFEFF };
enum { LONGEST_JOINED_DETAIL = 1000, LONGEST_BAND_LIST = 200 };

char *et_reader_line(EtReader *reader, char **rest) {
    reader->line++;
    return reader->past_limit == NULL ? et_cut_line(rest) : NULL;
}

EtLog *et_reader_add_log(EtReader *reader) {
    if (reader->file->logs->len == ET_MAX_LOGS_IN_FILE) {
        reader->past_limit =
            _("this file holds more than 1,000 logs, which is the limit; send one file a station");
    }
    return et_file_add_log(reader->file);
}

void et_reader_stop_at_qso_limit(EtReader *reader) {
    reader->past_limit = _("this file has more than 200,000 QSOs, which is the limit; export only "
                           "the days of the contest");
}

static void count_row(EtReader *reader) {
    if (++reader->rows > ET_MAX_QSOS) {
        et_reader_stop_at_qso_limit(reader);
    }
}

void et_reader_reject(EtReader *reader, const char *reason, const char *text) {
    if (reader->row.is_rejected) {
        return;
    }
    reader->row.is_rejected = reader->row.is_open;
    count_row(reader);
    const char *first = strstr(reason, "%s");
    bool has_example = first != NULL && strstr(first + 1, "%s") != NULL;
    et_file_reject(reader->file, et_reader_place(reader), reason, et_excerpt(text).text,
                   has_example ? et_reader_example_day(reader).text : "");
}

void et_reader_start_row(EtReader *reader) {
    reader->row.is_open = true;
    reader->row.is_rejected = false;
    reader->row.day = ET_NO_TIME;
    reader->row.minutes = -1;
}

bool et_reader_end_row(EtReader *reader, EtLog *log, EtQso *qso) {
    bool is_read = !reader->row.is_rejected;
    reader->row.is_open = reader->row.is_rejected = false;
    if (is_read) {
        count_row(reader);
        qso->place = et_reader_place(reader);
        g_array_append_vals(log->qsos, qso, 1);
        log->marks_moon_qsos |= qso->path == ET_PATH_MOON;
        return true;
    }
    EtRejection *rejection = et_file_understood(reader->file, qso);
    if (qso->time == ET_NO_TIME) {
        rejection->day = reader->row.day;
        rejection->minutes = reader->row.minutes;
    }
    return false;
}

EtTimeText et_reader_example_day(EtReader *reader) {
    reader->file->used_hints = true;
    if (reader->hints->period_count == 1) {
        return et_time_text(reader->hints->periods[0].start, ET_TIME_DATE);
    }
    for (guint i = 0; i < reader->file->logs->len; i++) {
        const GArray *qsos = ((const EtLog *)reader->file->logs->pdata[i])->qsos;
        if (qsos->len > 0) {
            return et_time_text(g_array_index(qsos, EtQso, qsos->len - 1).time, ET_TIME_DATE);
        }
    }
    EtTimeText pattern;
    g_strlcpy(pattern.text, _("YYYY-MM-DD"), sizeof pattern.text);
    return pattern;
}

bool et_hints_hold(const EtReadHints *hints, EtTime time) {
    for (size_t i = 0; i < hints->period_count; i++) {
        if (et_period_holds(hints->periods[i], time)) {
            return true;
        }
    }
    return false;
}

bool et_reader_may_count(EtReader *reader, EtTime time) {
    reader->file->used_hints = true;
    return et_hints_hold(reader->hints, time) || reader->hints->period_count == 0 ||
           time == ET_NO_TIME;
}

void et_reader_reject_joined(EtReader *reader) {
    et_reader_reject(
        reader, _("this line seems to hold more than one QSO; give each a line of its own"), "");
}

void et_reader_reject_copied(EtReader *reader, const char *row) {
    row += strspn(row, " ");
    if (g_str_has_prefix(row, ET_COPIED_QUESTION)) {
        g_autofree char *start = g_strndup(row + strlen(ET_COPIED_QUESTION), LONGEST_JOINED_DETAIL);
        g_autofree char *question = et_text_tidy(start);
        count_row(reader);
        et_reader_explain(reader);
        et_file_say(reader->file, ET_QUESTION, et_reader_place(reader),
                    _("the log that this one was made from left a question open (%s); settle it, "
                      "then delete this line"),
                    question);
        return;
    }
    et_reader_reject(reader,
                     _("\"%s\" could not be read in the log that this one was made from; write it "
                       "as a QSO, or delete it if it is none"),
                     row);
    GArray *rejected = reader->file->rejected;
    EtRejection *rejection = &g_array_index(rejected, EtRejection, rejected->len - 1);
    g_free(rejection->row);
    rejection->row = et_text_tidy(row);
}

void et_blank_odd_spaces(char *text) {
    for (const char *lead = "\xC2\xE2\xE3\xEF"; *lead != '\0'; lead++) {
        for (char *at = strchr(text, *lead); at != NULL; at = strchr(at + 1, *lead)) {
            gunichar c = g_utf8_get_char_validated(at, -1);
            if (g_unichar_isspace(c) || c == ZERO_WIDTH_SPACE || c == BYTE_ORDER_MARK) {
                memset(at, ' ', (size_t)(g_utf8_next_char(at) - at));
            }
        }
    }
}

/* "IK1 ZZA" has a stray space, but "IK1ZZA dupe" must not become a call of ten characters. */
static bool has_more_than_call(const char *text) {
    const char *space = strpbrk(text, " \t\n");
    return space != NULL && et_call_has_shape(text) && space[strspn(space, " ")] != '/' &&
           space[-1] != '/';
}

bool et_take_call(EtReader *reader, EtQso *qso, const char *text) {
    if (!has_more_than_call(text) && et_call_parse(text, qso->call)) {
        return true;
    }
    memset(qso->call, 0, sizeof qso->call);
    char likely[ET_CALL_SIZE];
    if (et_call_likely(text, NULL, NULL, likely) && strchr(likely, '%') == NULL) {
        g_autofree char *reason =
            g_strdup_printf(_("\"%%s\" is not a call, but \"%s\" would be; correct it"), likely);
        et_reader_reject(reader, reason, text);
        return false;
    }
    et_reader_reject(reader,
                     *text != '\0' ? _("\"%s\" is not a call; correct it")
                                   : _("the QSO has no call; add that of the station worked"),
                     text);
    return false;
}

bool et_take_mode(EtReader *reader, EtQso *qso, const char *text) {
    qso->mode = et_mode_parse(text);
    if (qso->mode == ET_MODE_UNKNOWN && text[strspn(text, "-? ")] != '\0') {
        et_reader_reject(reader, _("\"%s\" is not a known mode; write CW, SSB, RTTY or DIGITAL"),
                         text);
        return false;
    }
    et_field_append(qso->mode_text, sizeof qso->mode_text,
                    qso->mode != ET_MODE_UNKNOWN && g_str_is_ascii(text) ? text : "");
    return true;
}

/* NAN unless the text is a number and nothing else. */
static double number_in(const char *text) {
    char number[24];
    if (text[strspn(text, "0123456789.,")] != '\0' ||
        g_strlcpy(number, text, sizeof number) >= sizeof number) {
        return NAN;
    }
    return g_ascii_strtod(g_strdelimit(number, ",", '.'), NULL);
}

bool et_take_band(EtReader *reader, EtQso *qso, const char *text) {
    qso->band = et_band_parse(text);
    if (qso->band == ET_BAND_NONE && text[strspn(text, "-?0., ")] != '\0') {
        et_reader_reject(
            reader, _("\"%s\" is not an amateur band or a frequency in one; correct it"), text);
        return false;
    }
    double number = qso->band != ET_BAND_NONE ? number_in(text) : NAN;
    if (et_band_from_khz(number) == qso->band && number > 0) {
        qso->khz = (uint32_t)lround(number);
    } else if (et_band_from_khz(number * 1000) == qso->band && number > floor(number)) {
        qso->khz = (uint32_t)lround(number * 1000);
    }
    return true;
}

bool et_take_megahertz(EtReader *reader, EtQso *qso, const char *text) {
    double khz = number_in(text) * 1000;
    qso->band = et_band_from_khz(khz);
    if (qso->band == ET_BAND_NONE) {
        return et_take_band(reader, qso, text);
    }
    qso->khz = (uint32_t)lround(khz);
    return true;
}

EtPath et_path_parse(const char *text) {
    return *text == '\0'                                                   ? ET_PATH_UNSAID
           : g_ascii_strcasecmp(text, "EME") == 0                          ? ET_PATH_MOON
           : et_starts_with(text, "MOON") || et_starts_with(text, "EARTH") ? ET_PATH_MOON
                                                                           : ET_PATH_OTHER;
}

int16_t et_claim_parse(const char *text) {
    int64_t count = 0;
    return (int16_t)(et_text_count(text, &count) && count <= INT16_MAX ? count : ET_NO_CLAIM);
}

void et_field_append(char *field, size_t size, const char *text) {
    size_t length = strlen(field);
    if (length > 0 && *text != '\0' && length + 2 < size) {
        field[length++] = ' ';
    } else if (length > 0) {
        return;
    }
    for (; *text != '\0' && length + 1 < size; text++) {
        if (g_ascii_isprint(*text)) {
            field[length++] = (char)(g_ascii_islower(*text) ? *text - 'a' + 'A' : *text);
        } else if (g_str_has_prefix(text, "\u2212")) {
            field[length++] = '-';
        }
    }
    field[length] = '\0';
}

bool et_own_call_parse(const char *text, char call[ET_CALL_SIZE]) {
    char joined[4 * ET_CALL_SIZE];
    char parsed[ET_CALL_SIZE];
    if (g_strlcpy(joined, text, sizeof joined) >= sizeof joined) {
        return false;
    }
    /* A space may be stray, as in "DL9 ZZA", or part two things, as in "DL9ZZA JN58". */
    char *space = strpbrk(g_strstrip(joined), " \t(,");
    if (space != NULL && space - joined >= 4 && g_ascii_isalpha(space[-1]) &&
        space[strspn(space, " ")] != '/') {
        *space = '\0';
    }
    if (!et_call_parse(g_strdelimit(joined, "-", ' '), parsed)) {
        return false;
    }
    memcpy(call, parsed, sizeof parsed);
    return true;
}

void et_take_own_call(EtReader *reader, EtLog *log, const char *text) {
    if (*text != '\0' && !et_own_call_parse(text, log->call) &&
        ++reader->unread_lines <= ET_MOST_LINES_TOLD) {
        et_file_say(reader->file, ET_WARNING, et_reader_place(reader),
                    _("\"%s\" is not a call, and was not used"), et_excerpt(text).text);
    }
}

void et_declare_bands(EtLog *log, const char *text) {
    char list[LONGEST_BAND_LIST];
    g_strlcpy(list, text, sizeof list);
    EtBand whole = strlen(list) > 1 ? et_band_parse(list) : ET_BAND_NONE;
    log->declares[whole] = true;
    char *rest = list;
    for (char *word; whole == ET_BAND_NONE && (word = strsep(&rest, " \t;/+&-")) != NULL;) {
        /* One digit alone is the number of a category sooner than the 2 m or 3 cm band. */
        if (word[0] != '\0' && word[1] != '\0') {
            word[strlen(word) - (g_str_has_suffix(word, ",") ? 1 : 0)] = '\0';
            log->declares[et_band_parse(word)] = true;
        }
    }
    log->declares[ET_BAND_NONE] = false;
}

void et_detail_append(EtLog *log, EtDetail detail, const char *separator, const char *text) {
    const char *earlier = et_log_get(log, ET_BAND_NONE, detail);
    if (*text != '\0' && (earlier == NULL || strlen(earlier) < LONGEST_JOINED_DETAIL)) {
        g_autofree char *joined =
            earlier != NULL ? g_strconcat(earlier, separator, text, NULL) : NULL;
        et_log_set(log, ET_BAND_NONE, detail, joined != NULL ? joined : text);
    }
}
