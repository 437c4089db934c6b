/* A QSO's mode: from its mode cell, its column, its points, its reports, or its table's caption. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/tables/table.h"
#include "read/typed.h"

#include <string.h>

static bool is_analog(EtMode mode) { return (ET_MODE_BIT(mode) & ET_MODES_ANALOG) != 0; }

static bool clash(EtMode a, EtMode b) {
    return a != ET_MODE_UNKNOWN && b != ET_MODE_UNKNOWN && is_analog(a) != is_analog(b);
}

static EtMode mode_of_points(const EtReadHints *hints, int points) {
    if (points <= 0 || hints->analog_points == hints->digital_points) {
        return ET_MODE_UNKNOWN;
    }
    return points == hints->analog_points    ? ET_MODE_ANALOG
           : points == hints->digital_points ? ET_MODE_DIGITAL
                                             : ET_MODE_UNKNOWN;
}

static int count_at(const EtQsoTable *table, guint line, uint32_t column) {
    return et_cell_count(et_row_cell(g_array_index(table->lines, EtLine, line).row, column));
}

/* Whatever its title, a column that has both modes' points, and nothing else, holds the points. */
static uint32_t find_points(const EtReadHints *hints, const EtQsoTable *table) {
    EtRow first = g_array_index(table->lines, EtLine, 0).row;
    for (const EtCell *cell = first.cells; cell < first.cells + first.count; cell++) {
        EtModeSet seen = 0;
        for (guint i = 0; i < table->lines->len && (seen & ET_MODE_BIT(ET_MODE_UNKNOWN)) == 0;
             i++) {
            int points = count_at(table, i, cell->column);
            seen |= points != 0 ? ET_MODE_BIT(mode_of_points(hints, points)) : 0;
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
        const EtCell *cell =
            et_role_cell(&table->columns, g_array_index(table->lines, EtLine, i).row, ET_ROLE_MODE);
        if (cell == NULL ? i == 0 : last != NULL && strcmp(cell->text, last->text) == 0) {
            return false;
        }
        changes |= cell != NULL && last != NULL;
        last = cell != NULL ? cell : last;
    }
    return changes;
}

EtModeClues et_mode_clues(EtReader *reader, const EtQsoTable *table) {
    EtModeClues clues = {.table = table, .points_column = table->columns.of[ET_ROLE_POINTS]};
    if (clues.points_column == 0 && table->columns.of[ET_ROLE_MODE] == 0) {
        clues.points_column = find_points(reader->hints, table);
    }
    size_t telling = 0;
    size_t other = 0;
    for (guint i = 0; i < table->lines->len; i++) {
        int points = count_at(table, i, clues.points_column);
        bool tells = mode_of_points(reader->hints, points) != ET_MODE_UNKNOWN;
        telling += tells;
        other += !tells && points > 0;
    }
    /* A running total passes 1 and 4 too, but most of its figures are neither. */
    clues.points_tell = telling >= 2 * other;
    clues.modes_carry_on = telling == 0 && is_written_on_change(table);
    return clues;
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
    return clash(sent, received) ? ET_MODE_UNKNOWN : sent != ET_MODE_UNKNOWN ? sent : received;
}

/* 2 for points or a tick, 1 for the 0 of a repeat. */
static int weight_in(const EtGridColumns *columns, EtRow row, EtRole role) {
    const EtCell *cell = et_role_cell(columns, row, role);
    return cell == NULL ? 0 : et_cell_count(cell) == 0 ? 1 : 2;
}

static void tell_of_formulas(EtReader *reader, EtModeClues *clues, const EtLine *line) {
    static const EtRole TELLING[] = {ET_ROLE_MODE, ET_ROLE_POINTS, ET_ROLE_ANALOG, ET_ROLE_DIGITAL};
    for (size_t i = 0; i < G_N_ELEMENTS(TELLING) && !clues->told_lost; i++) {
        const EtCell *cell = et_row_cell(line->row, clues->table->columns.of[TELLING[i]]);
        if (cell != NULL && cell->kind == ET_CELL_LOST) {
            clues->told_lost = true;
            et_file_say(reader->file, ET_WARNING, (EtPlace){reader->sheet, cell->row, cell->column},
                        _("this formula would tell the mode, but its value cannot be read; open "
                          "the file and save it as xlsx"));
        }
    }
}

static EtMode mode_by_clues(EtReader *reader, EtModeClues *clues, const EtLine *line,
                            const EtQso *qso) {
    const EtGridColumns *columns = &clues->table->columns;
    reader->file->used_hints |= qso->claimed_points > 0;
    EtMode by_points =
        clues->points_tell ? mode_of_points(reader->hints, qso->claimed_points) : ET_MODE_UNKNOWN;
    EtMode by_reports = mode_of_reports(qso);
    EtMode captioned = clues->table->mode != ET_MODE_UNKNOWN ? clues->table->mode : line->mode;
    if ((clash(by_points, by_reports) || clash(by_points, captioned)) && !clues->told_conflict) {
        clues->told_conflict = true;
        et_file_say(reader->file, ET_QUESTION,
                    (EtPlace){reader->sheet, reader->line, clues->points_column},
                    _("the mode was taken from these points, but the reports or the heading tell "
                      "another; add a mode column"));
    }
    const EtCell *comment = et_role_cell(columns, line->row, ET_ROLE_COMMENT);
    const EtMode found[] = {by_points, by_reports,
                            comment != NULL ? et_mode_parse(comment->text) : ET_MODE_UNKNOWN,
                            captioned};
    for (size_t i = 0; i < G_N_ELEMENTS(found); i++) {
        if (found[i] != ET_MODE_UNKNOWN) {
            return found[i];
        }
    }
    tell_of_formulas(reader, clues, line);
    return ET_MODE_UNKNOWN;
}

bool et_line_mode(EtReader *reader, EtModeClues *clues, const EtLine *line, const EtCell *written,
                  EtQso *qso) {
    const EtGridColumns *columns = &clues->table->columns;
    reader->column = columns->of[ET_ROLE_MODE];
    if (written != NULL && et_mode_parse(written->text) != ET_MODE_UNKNOWN) {
        /* A logger notes the radio's mode, which is USB for JT65 too. */
        if (is_analog(et_mode_parse(written->text)) && mode_of_reports(qso) == ET_MODE_DIGITAL &&
            !clues->told_conflict) {
            clues->told_conflict = true;
            et_file_say(reader->file, ET_QUESTION, et_reader_place(reader),
                        _("this mode was used, but the reports are those of a digital QSO; if it "
                          "was one, write JT65 or Q65"));
        }
        return et_take_mode(reader, qso, written->text);
    }
    qso->mode = written != NULL ? et_typed_mode(written->text) : qso->mode;
    if (qso->mode != ET_MODE_UNKNOWN) {
        return true;
    }
    int analog = weight_in(columns, line->row, ET_ROLE_ANALOG);
    int digital = weight_in(columns, line->row, ET_ROLE_DIGITAL);
    if (analog == 2 && digital == 2) {
        reader->column = columns->of[ET_ROLE_ANALOG];
        et_reader_reject(reader,
                         _("the row is marked as both analog and digital; give each QSO a "
                           "row of its own"),
                         "");
        return false;
    }
    qso->mode = analog > digital   ? ET_MODE_ANALOG
                : digital > analog ? ET_MODE_DIGITAL
                                   : mode_by_clues(reader, clues, line, qso);
    if (written == NULL || et_label_says(written->text, ET_W(OTHER_PATH))) {
        return true;
    }
    if (qso->mode == ET_MODE_UNKNOWN) {
        return et_take_mode(reader, qso, written->text);
    }
    g_autofree char *excerpt = et_text_excerpt(written->text);
    et_file_say(reader->file, ET_WARNING, et_reader_place(reader),
                _("\"%s\" is not a known mode; the rest of the row tells %s"), excerpt,
                et_mode_name(qso->mode));
    return true;
}

void et_fill_modes_of_repeats(EtLog *log) {
    g_autoptr(GHashTable) scored = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < log->qsos->len; i++) {
            EtQso *qso = &g_array_index(log->qsos, EtQso, i);
            bool is_repeat = qso->mode == ET_MODE_UNKNOWN && qso->claimed_points == 0;
            if (pass == 0 ? qso->mode == ET_MODE_UNKNOWN : !is_repeat) {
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
