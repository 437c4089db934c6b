/* A QSO's mode: from its mode cell, its column, its points, its reports, or its table's caption. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/qsos/reading.h"
#include "read/typed.h"

#include <string.h>

static EtMode mode_of_points(const EtReadHints *hints, int points) {
    if (points <= 0 || hints->analog_points == hints->digital_points) {
        return ET_MODE_UNKNOWN;
    }
    return points == hints->analog_points    ? ET_MODE_ANALOG
           : points == hints->digital_points ? ET_MODE_DIGITAL
                                             : ET_MODE_UNKNOWN;
}

static int count_at(const EtQsoTable *table, guint line, uint32_t column) {
    return et_cell_count(et_row_cell(et_table_line(table, line)->row, column));
}

/* Whatever its title, a column that has both modes' points, and nothing else, holds the points. */
static uint32_t find_points(const EtReadHints *hints, const EtQsoTable *table) {
    EtSheetRow first = et_table_line(table, 0)->row;
    for (const EtCell *cell = first.cells; cell < first.cells + first.count; cell++) {
        EtModeSet seen = 0;
        for (guint i = 0; i < table->lines->len && (seen & ET_MODE_BIT(ET_MODE_UNKNOWN)) == 0;
             i++) {
            int points = count_at(table, i, cell->column);
            seen |= points > 0 ? ET_MODE_BIT(mode_of_points(hints, points)) : 0;
        }
        if (seen == (ET_MODE_BIT(ET_MODE_ANALOG) | ET_MODE_BIT(ET_MODE_DIGITAL)) &&
            !et_column_has_role(&table->columns, cell->column)) {
            return cell->column;
        }
    }
    return 0;
}

/* Where only the CW QSOs are marked, two marks in a row are alike, and a blank is something else.
 */
static bool is_written_on_change(const EtQsoTable *table) {
    const EtCell *last = NULL;
    bool changes = false;
    for (guint i = 0; i < table->lines->len; i++) {
        const EtCell *cell = et_table_cell(table, i, ET_ROLE_MODE);
        if (cell == NULL ? i == 0 : last != NULL && strcmp(cell->text, last->text) == 0) {
            return false;
        }
        changes |= cell != NULL && last != NULL;
        last = cell != NULL ? cell : last;
    }
    return changes;
}

void et_find_mode_clues(EtTableReading *reading) {
    const EtQsoTable *table = reading->table;
    const EtReadHints *hints = reading->reader->hints;
    EtGridColumns *columns = &reading->columns;
    if (columns->of[ET_ROLE_POINTS] == 0 && columns->of[ET_ROLE_MODE] == 0 &&
        columns->band_column_count == 0) {
        columns->of[ET_ROLE_POINTS] = find_points(hints, table);
    }
    size_t counts[ET_MODE_COUNT] = {0};
    for (size_t c = 0; c <= columns->band_column_count; c++) {
        const EtBandColumn *own = c > 0 ? &columns->of_bands[c - 1] : NULL;
        uint32_t column = own == NULL ? columns->of[ET_ROLE_POINTS]
                          : own->role == ET_ROLE_BAND || own->role == ET_ROLE_POINTS ? own->column
                                                                                     : 0;
        for (guint i = 0; column != 0 && i < table->lines->len; i++) {
            int points = count_at(table, i, column);
            counts[mode_of_points(hints, points)] += points > 0;
        }
    }
    size_t telling = counts[ET_MODE_ANALOG] + counts[ET_MODE_DIGITAL];
    /* Under a bare "432" a 1 may be a tick, unless other rows have a 4. */
    bool may_be_ticks = columns->of[ET_ROLE_POINTS] == 0 && columns->titles[ET_ROLE_POINTS] == 0 &&
                        counts[ET_MODE_ANALOG] == 0;
    /* A running total passes 1 and 4 too, but most of its figures are neither. */
    reading->points_tell = telling >= 2 * counts[ET_MODE_UNKNOWN] && !may_be_ticks;
    reading->has_analog_points = counts[ET_MODE_ANALOG] > 0;
    reading->modes_carry_on = telling == 0 && is_written_on_change(table);
}

/* 559 and 55 are read by ear, -21 and +03 by a program. O and RO are used by both. */
static EtMode mode_of_report(const char *report) {
    report += *report == 'R';
    if ((*report == '-' || *report == '+') && g_ascii_isdigit(report[1])) {
        return ET_MODE_DIGITAL;
    }
    size_t length = strlen(report);
    bool is_rst = strspn(report, "123456789N") == length && *report <= '5' &&
                  (length == 3 || (length == 2 && *report >= '4'));
    return is_rst ? ET_MODE_ANALOG : ET_MODE_UNKNOWN;
}

static EtMode mode_of_reports(const EtQso *qso) {
    EtMode sent = mode_of_report(qso->sent_report);
    EtMode received = mode_of_report(qso->received_report);
    return et_modes_clash(sent, received) ? ET_MODE_UNKNOWN
           : sent != ET_MODE_UNKNOWN      ? sent
                                          : received;
}

/* 2 for points or a tick, 1 for the 0 of a repeat. */
static int weight_in(const EtTableReading *reading, EtRole role) {
    const EtCell *cell = et_reading_cell(reading, role);
    return cell == NULL ? 0 : et_cell_count(cell) == 0 ? 1 : 2;
}

static void tell_of_formulas(EtTableReading *reading) {
    static const EtRole TELLING[] = {ET_ROLE_MODE, ET_ROLE_POINTS, ET_ROLE_ANALOG, ET_ROLE_DIGITAL};
    for (size_t i = 0; i < G_N_ELEMENTS(TELLING) && !reading->told_lost; i++) {
        const EtCell *cell = et_row_cell(reading->line->row, reading->columns.of[TELLING[i]]);
        if (cell != NULL && cell->kind == ET_CELL_LOST) {
            reading->told_lost = true;
            et_file_say(reading->reader->file, ET_WARNING, et_reading_place(reading, cell->column),
                        _("this formula would tell the mode, but its value cannot be read; open "
                          "the file and save it as xlsx"));
        }
    }
}

/* "CW" is sure. "First CW QSO with him" counts only where `in_sentence`, and "no CW" never. */
static EtMode mode_of_remark(const EtCell *cell, bool in_sentence) {
    if (cell == NULL || !et_cell_has_letters(cell)) {
        return ET_MODE_UNKNOWN;
    }
    EtLabel label = et_label_read(cell->text);
    bool is_denied =
        (label.hints & (ET_H(EXCEPT) | ET_H(NO))) != 0 || strchr(cell->text, '?') != NULL;
    if (is_denied || (!in_sentence && label.unknown > 1)) {
        return ET_MODE_UNKNOWN;
    }
    EtMode whole = et_text_is_call(cell->text) ? ET_MODE_UNKNOWN : et_mode_parse(cell->text);
    return whole != ET_MODE_UNKNOWN ? whole : et_label_mode(label);
}

static EtMode mode_of_remarks(const EtTableReading *reading, bool in_sentence) {
    EtSheetRow row = reading->line->row;
    EtMode mode = ET_MODE_UNKNOWN;
    for (size_t i = 0; mode == ET_MODE_UNKNOWN && i < row.count; i++) {
        uint32_t column = row.cells[i].column;
        if (et_column_may_hold_remarks(&reading->columns, column) ||
            column == reading->columns.of[ET_ROLE_POINTS] ||
            column == reading->columns.of[ET_ROLE_SENT] ||
            column == reading->columns.of[ET_ROLE_RECEIVED]) {
            mode = mode_of_remark(&row.cells[i], in_sentence);
        }
    }
    return mode != ET_MODE_UNKNOWN ? mode : mode_of_remark(reading->line->margin, in_sentence);
}

/* The decibels of "O (-21)", or those in a column of their own. */
static bool has_decibels(const EtTableReading *reading) {
    for (EtRole role = ET_ROLE_SENT; role <= ET_ROLE_SIGNAL; role++) {
        const EtCell *cell = et_reading_cell(reading, role);
        const char *minus = cell != NULL ? strchr(cell->text, '-') : NULL;
        if (minus != NULL && (minus == cell->text || !g_ascii_isdigit(minus[-1])) &&
            strspn(minus + 1, "0123456789") == 2) {
            return true;
        }
    }
    return false;
}

/* In a CW/SSB log, a 1 in every row may just count the QSOs. */
static EtMode mode_of_category(const EtTableReading *reading, const EtQso *qso) {
    const char *category = et_log_get(reading->line->section->log, qso->band, ET_DETAIL_CATEGORY);
    EtModeSet modes =
        category != NULL && !reading->has_analog_points ? et_declaration_parse(category).modes : 0;
    return modes != 0 && (modes & ~ET_MODES_ANALOG) == 0 ? ET_MODE_ANALOG : ET_MODE_UNKNOWN;
}

static EtMode mode_by_clues(EtTableReading *reading, const EtQso *qso) {
    EtReader *reader = reading->reader;
    reader->file->used_hints |= qso->claimed_points > 0;
    EtMode by_points =
        reading->points_tell ? mode_of_points(reader->hints, qso->claimed_points) : ET_MODE_UNKNOWN;
    EtMode by_reports = mode_of_reports(qso);
    EtMode captioned =
        reading->table->mode != ET_MODE_UNKNOWN ? reading->table->mode : reading->line->mode;
    if ((et_modes_clash(by_points, by_reports) || et_modes_clash(by_points, captioned) ||
         (by_reports == ET_MODE_UNKNOWN && by_points == ET_MODE_DIGITAL &&
          mode_of_category(reading, qso) == ET_MODE_ANALOG)) &&
        !reading->told_mode_conflict) {
        reading->told_mode_conflict = true;
        et_file_say(
            reader->file, ET_QUESTION,
            et_title_place(reader, reading->table, reading->columns.of[ET_ROLE_POINTS]),
            _("the mode of %s was taken from its points, but the reports, the heading or the "
              "category tell another; add a mode column"),
            qso->call);
    }
    EtMode mode = by_points != ET_MODE_UNKNOWN ? by_points : by_reports;
    mode = mode != ET_MODE_UNKNOWN ? mode : mode_of_remarks(reading, false);
    mode = mode != ET_MODE_UNKNOWN ? mode : captioned;
    mode = mode != ET_MODE_UNKNOWN ? mode : mode_of_remarks(reading, true);
    bool has_rst = mode_of_report(qso->sent_report) == ET_MODE_ANALOG ||
                   mode_of_report(qso->received_report) == ET_MODE_ANALOG;
    mode = mode == ET_MODE_UNKNOWN && !has_rst && has_decibels(reading) ? ET_MODE_DIGITAL : mode;
    if (mode == ET_MODE_UNKNOWN) {
        tell_of_formulas(reading);
    }
    return mode;
}

/* The mode may have been copied down from the row above. */
static void ask_about_analog_signs(const EtTableReading *reading, const EtQso *qso) {
    EtReader *reader = reading->reader;
    if (qso->claimed_points > 1 && !et_mode_is_analog(qso->mode) && qso->flaw == ET_FLAW_NONE &&
        !reader->row.is_rejected && mode_of_reports(qso) == ET_MODE_ANALOG &&
        et_reader_may_count(reader, qso->time) &&
        mode_of_points(reader->hints, qso->claimed_points) == ET_MODE_ANALOG) {
        et_file_doubt_row(reader->file, ET_QUESTION, et_reader_place(reader),
                          _("%s is logged as %s, which was used, but its reports and points are "
                            "those of CW or SSB; correct the row"),
                          qso->call, qso->mode_text);
    }
}

void et_line_mode(EtTableReading *reading, EtQso *qso) {
    EtReader *reader = reading->reader;
    const EtCell *written = reading->mode;
    EtMode named = reading->named_mode;
    reader->column = reading->columns.of[ET_ROLE_MODE];
    if (named != ET_MODE_UNKNOWN) {
        qso->mode = named;
        et_field_append(qso->mode_text, sizeof qso->mode_text,
                        g_str_is_ascii(written->text) ? written->text : et_mode_name(named));
        ask_about_analog_signs(reading, qso);
        return;
    }
    qso->mode = written != NULL ? et_typed_mode(written->text) : qso->mode;
    if (qso->mode != ET_MODE_UNKNOWN) {
        return;
    }
    int analog = weight_in(reading, ET_ROLE_ANALOG);
    int digital = weight_in(reading, ET_ROLE_DIGITAL);
    if (analog == 2 && digital == 2) {
        reader->column = reading->columns.of[ET_ROLE_ANALOG];
        et_reader_reject(reader,
                         _("the row is marked as both analog and digital; give each QSO a "
                           "row of its own"),
                         "");
        return;
    }
    qso->mode = analog > digital   ? ET_MODE_ANALOG
                : digital > analog ? ET_MODE_DIGITAL
                                   : mode_by_clues(reading, qso);
    if (written == NULL || et_label_says(written->text, ET_W(OTHER_PATH) | ET_W(VOID))) {
        return;
    }
    if (qso->mode == ET_MODE_UNKNOWN) {
        et_take_mode(reader, qso, written->text);
    } else if (!reader->row.is_rejected) {
        et_file_doubt_row(reader->file, ET_WARNING, et_reader_place(reader),
                          _("\"%s\" is not a known mode; the rest of the row tells %s"),
                          et_excerpt(written->text).text, et_mode_name(qso->mode));
    }
}

static bool is_repeat_without_mode(const EtQso *qso) {
    return qso->mode == ET_MODE_UNKNOWN && qso->claimed_points == 0;
}

void et_fill_modes_of_repeats(EtLog *log) {
    bool any = false;
    for (guint i = 0; i < log->qsos->len; i++) {
        any |= is_repeat_without_mode(&g_array_index(log->qsos, EtQso, i));
    }
    g_autoptr(GHashTable) scored = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int pass = 0; any && pass < 2; pass++) {
        for (guint i = 0; i < log->qsos->len; i++) {
            EtQso *qso = &g_array_index(log->qsos, EtQso, i);
            if (pass == 0 ? qso->mode == ET_MODE_UNKNOWN : !is_repeat_without_mode(qso)) {
                continue;
            }
            char station[ET_CALL_SIZE];
            et_call_station(qso->call, station);
            g_autofree char *key = g_strconcat(et_band_id(qso->band), " ", station, NULL);
            const EtQso *other = g_hash_table_lookup(scored, key);
            if (pass == 1) {
                qso->mode = other != NULL ? other->mode : ET_MODE_UNKNOWN;
            } else if (other == NULL || qso->time < other->time) {
                g_hash_table_insert(scored, g_steal_pointer(&key), qso);
            }
        }
    }
}
