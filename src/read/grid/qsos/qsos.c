/* The lines of a table to QSOs, or to rejected rows. */
#include "base/i18n.h"
#include "read/grid/qsos/reading.h"
#include "read/typed.h"

#include <string.h>

static const char *text_of(const EtTableReading *reading, EtRole role) {
    const EtCell *cell = et_reading_cell(reading, role);
    return cell != NULL ? cell->text : "";
}

static void take_exchanges(const EtTableReading *reading, EtQso *qso) {
    const char *sent = text_of(reading, ET_ROLE_SENT);
    const char *received = text_of(reading, ET_ROLE_RECEIVED);
    const char *pair = *sent == '\0' ? received : *received == '\0' ? sent : "";
    const char *slash = strchr(pair, '/');
    g_autofree char *first = slash != NULL ? g_strndup(pair, (size_t)(slash - pair)) : NULL;
    et_typed_report(slash != NULL ? first : sent, qso->sent_report, qso->sent_exchange);
    et_typed_report(slash != NULL ? slash + 1 : received, qso->received_report,
                    qso->received_exchange);
    et_field_append(qso->sent_exchange, ET_EXCHANGE_SIZE, text_of(reading, ET_ROLE_SENT_EXCHANGE));
    et_field_append(qso->received_exchange, ET_EXCHANGE_SIZE,
                    text_of(reading, ET_ROLE_RECEIVED_EXCHANGE));
    et_locator_parse(text_of(reading, ET_ROLE_LOCATOR), qso->locator);
}

static int16_t larger_count(const EtTableReading *reading, EtRole a, EtRole b) {
    int first = et_cell_count(et_reading_cell(reading, a));
    int second = et_cell_count(et_reading_cell(reading, b));
    return (int16_t)MAX(first, second);
}

static void take_claims(const EtTableReading *reading, EtQso *qso) {
    qso->claimed_points = (int16_t)et_cell_count(et_reading_cell(reading, ET_ROLE_POINTS));
    /* Under a bare "CW", a 1 may count the QSO. */
    if (qso->claimed_points == ET_NO_CLAIM &&
        (reading->columns.titles[ET_ROLE_ANALOG] & ET_W(POINTS)) != 0) {
        qso->claimed_points = larger_count(reading, ET_ROLE_ANALOG, ET_ROLE_DIGITAL);
    }
    qso->claimed_multipliers =
        larger_count(reading, ET_ROLE_MULTIPLIERS, ET_ROLE_DIGITAL_MULTIPLIERS);
}

/* Returns the remark that follows the call in its cell. */
static const char *take_call(const EtTableReading *reading, const EtCell *cell, EtQso *qso) {
    EtReader *reader = reading->reader;
    const char *remark = "";
    reader->column = cell->column;
    if (!et_text_call(cell->text, qso->call, &remark)) {
        memset(qso->call, 0, sizeof qso->call);
        et_reader_reject(reader,
                         *cell->text != '\0'
                             ? _("\"%s\" is not a call; correct it")
                             : _("the QSO has no call; add that of the station worked"),
                         cell->text);
    }
    return remark;
}

/* In many fonts "lK2ZZB" looks Italian, but it is read as a call of Norway. */
static void ask_about_small_l(EtReader *reader, const char *typed, const EtQso *qso) {
    if (typed[0] == 'l' && qso->call[0] == 'L' && g_str_has_prefix(typed + 1, qso->call + 1) &&
        !reader->row.is_rejected && et_reader_may_count(reader, qso->time)) {
        et_file_doubt_row(
            reader->file, ET_QUESTION, et_reader_place(reader),
            _("the call starts with a small L, and was read as %s; if it is I%s, correct it"),
            qso->call, qso->call + 1);
    }
}

/* Takes every field that it can, so that a rejected row keeps them. */
static void read_qso(EtTableReading *reading, EtRole role, EtDayAndTime moment) {
    EtReader *reader = reading->reader;
    EtLog *log = reading->line->section->log;
    const EtCell none = {.column = reading->columns.of[role], .text = ""};
    const EtCell *call = et_reading_cell(reading, role);
    call = call != NULL ? call : &none;
    EtQso qso = ET_QSO_INIT;
    et_reader_start_row(reader);
    reader->row.day = moment.day;
    reader->row.minutes = moment.minutes;
    const char *remark = take_call(reading, call, &qso);
    if (moment.day == ET_NO_TIME || moment.minutes < 0) {
        et_reject_time(reading, moment);
    } else {
        qso.time = moment.day + moment.minutes;
    }
    et_choose_mode_columns(&reading->columns, reading->line->row);
    EtBand marked = et_choose_band_columns(reading);
    take_exchanges(reading, &qso);
    take_claims(reading, &qso);
    et_line_band(reading, marked, &qso);
    et_line_remarks(reading, call, remark, &qso);
    qso.mode = et_label_mode((EtLabel){.words = reading->columns.titles[role]});
    qso.mode = qso.mode != ET_MODE_UNKNOWN || *remark == '\0' ? qso.mode : et_mode_parse(remark);
    et_line_mode(reading, &qso);
    reader->column = call->column;
    ask_about_small_l(reader, call->text, &qso);
    et_reader_end_row(reader, log, &qso);
}

static void read_line(EtTableReading *reading, EtDayAndTime moment) {
    const EtCell *mode = et_reading_cell(reading, ET_ROLE_MODE);
    const EtCell *band = et_reading_cell(reading, ET_ROLE_BAND);
    const EtCell *above = reading->mode;
    bool is_covered =
        above != NULL && reading->line->row.cells->row <= above->row + above->merged_down;
    if (!et_cell_is_ditto(mode) && (mode != NULL || !(reading->modes_carry_on || is_covered))) {
        et_reading_set_mode(reading, mode);
    }
    if (!et_cell_is_ditto(band) && (band != NULL || !reading->bands_carry_on)) {
        reading->band = band;
    }
    bool any = false;
    for (EtRole role = ET_ROLE_CALL; role <= ET_ROLE_DIGITAL_CALL; role++) {
        if (et_reading_cell(reading, role) != NULL) {
            read_qso(reading, role, moment);
            any = true;
        }
    }
    if (!any) {
        read_qso(reading, ET_ROLE_CALL, moment);
    }
}

static bool is_logged_above(const EtQsoTable *table, guint index, const char *call) {
    enum { LINES_SEARCHED = 1000 };
    for (guint i = index; i-- > 0 && index - i < LINES_SEARCHED;) {
        const EtCell *cell = et_table_cell(table, i, ET_ROLE_CALL);
        if (cell != NULL && g_ascii_strcasecmp(cell->text, call) == 0) {
            return true;
        }
    }
    return false;
}

/* Below the QSOs and apart, stations already logged may be listed again, as multipliers. */
static bool is_summary(const EtTableReading *reading, guint index, bool follows_summary) {
    const EtQsoTable *table = reading->table;
    if (index == 0 || et_reading_cell(reading, ET_ROLE_TIME) != NULL ||
        et_reading_cell(reading, ET_ROLE_DATE) != NULL) {
        return false;
    }
    bool is_apart =
        reading->line->row.cells->row > et_table_line(table, index - 1)->row.cells->row + 1;
    return (is_apart || follows_summary) &&
           is_logged_above(table, index, text_of(reading, ET_ROLE_CALL));
}

/* Without a time, one's own call signs the log, and one under "Heard" was only heard. */
static bool is_mention(const EtTableReading *reading, EtDayAndTime moment) {
    char call[ET_CALL_SIZE];
    return moment.minutes < 0 && (reading->line->flaw != ET_FLAW_NONE ||
                                  (et_reading_cell(reading, ET_ROLE_TIME) == NULL &&
                                   et_call_parse(text_of(reading, ET_ROLE_CALL), call) &&
                                   strcmp(call, reading->line->section->log->call) == 0));
}

/* After the log, a table without times may list its multipliers, or first QSOs of other years. */
static bool is_list(const EtTableReading *reading, const EtDayAndTime *moments) {
    const EtQsoTable *table = reading->table;
    const EtLog *log = et_table_line(table, 0)->section->log;
    bool is_known = table->columns.of[ET_ROLE_TIME] == 0 && log->qsos->len > 0;
    for (guint i = 0; is_known && i < table->lines->len; i++) {
        const EtCell *cell = et_table_cell(table, i, ET_ROLE_CALL);
        char call[ET_CALL_SIZE];
        bool is_of_other_day = moments[i].day != ET_NO_TIME &&
                               reading->reader->hints->period_count > 0 &&
                               !et_day_is_in_session(reading->reader->hints, moments[i].day);
        reading->reader->file->used_hints = true;
        is_known =
            moments[i].minutes < 0 && cell != NULL &&
            (is_of_other_day || (et_call_parse(cell->text, call) && et_log_has_worked(log, call)));
    }
    return is_known;
}

static void tell_of_table(EtReader *reader, const EtQsoTable *table) {
    EtPlace place = et_title_place(reader, table, table->columns.of[ET_ROLE_CALL]);
    EtLabel sheet = et_label_read(reader->sheet != NULL ? reader->sheet : "");
    if (table->columns.guessed) {
        et_file_say(reader->file, ET_NOTE, place,
                    _("no known title stands above these calls, so the columns were told by their "
                      "contents"));
    }
    if ((sheet.hints & ET_H(PLANNED)) != 0 || et_label_has(sheet, ET_W(VOID))) {
        et_file_say(
            reader->file, ET_QUESTION, place,
            _("by its name this sheet may list no QSOs, but its rows were read as such: %zu; "
              "delete the sheet, or rename it if they count"),
            (size_t)table->lines->len);
    }
}

void et_table_read(EtReader *reader, const EtLayout *layout, const EtQsoTable *table, int year) {
    if (table->lines->len == 0) {
        return;
    }
    g_autofree EtDayAndTime *moments = et_table_times(reader, table, year);
    et_pass_midnight(reader, table, moments);
    EtTableReading reading = {reader,         layout,
                              table,          et_table_line(table, 0),
                              table->columns, .marks_complete = et_table_marks_complete(table)};
    reading.bands_carry_on = et_reading_cell(&reading, ET_ROLE_BAND) != NULL;
    et_find_mode_clues(&reading);
    /* Our own log has a column for QSOs that are not claimed, and its formulas write the remarks.
     */
    if (table->columns.of[ET_ROLE_EXCLUDED] == 0) {
        reading.claims_points = et_table_mostly_fills(table, reading.columns.of[ET_ROLE_POINTS]);
        reading.logs_reports = et_table_mostly_fills(table, reading.columns.of[ET_ROLE_RECEIVED]);
    }
    tell_of_table(reader, table);
    bool in_summary = false;
    bool is_all_summary = is_list(&reading, moments);
    for (guint i = 0; i < table->lines->len && reader->past_limit == NULL; i++) {
        const EtSection *before = reading.line->section;
        bool follows_summary = in_summary;
        reading.line = et_table_line(table, i);
        reading.band = reading.line->section == before ? reading.band : NULL;
        reader->line = reading.line->row.cells->row;
        reader->column = reading.line->row.cells->column;
        in_summary = !reading.line->misplaced &&
                     (is_all_summary || is_summary(&reading, i, follows_summary));
        if (in_summary && !follows_summary) {
            et_file_say(
                reader->file, ET_NOTE, et_reader_place(reader),
                _("from here on, calls of the log are repeated without times; they were taken "
                  "as a summary, and not as QSOs"));
        }
        if (in_summary || is_mention(&reading, moments[i])) {
            et_reader_explain(reader);
        } else if (reading.line->misplaced) {
            et_reader_reject(reader,
                             _("this looks like a QSO, but its date, time and call do not stand "
                               "under their titles; put each in its own column"),
                             "");
        } else {
            read_line(&reading, moments[i]);
        }
    }
}
