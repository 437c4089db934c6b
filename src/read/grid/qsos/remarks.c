/* Signs that a row is no QSO that could score. A sure one marks it; any other is a question. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/qsos/reading.h"

#include <string.h>

/* Past this many in a table, one more question stands for the rest. */
enum { MOST_DOUBTS = 100 };

/* `format` has one %s, for the cell's text. */
static void ask(EtTableReading *reading, const EtQso *qso, const EtCell *cell, const char *format) {
    EtReader *reader = reading->reader;
    if (reader->row.is_rejected || qso->excluded || qso->flaw != ET_FLAW_NONE ||
        !et_reader_may_count(reader, qso->time)) {
        return;
    }
    if (++reading->doubts <= MOST_DOUBTS) {
        et_file_doubt_row(reader->file, ET_QUESTION, et_reading_place(reading, cell->column),
                          format, et_excerpt(cell->text).text);
    } else if (reading->doubts == MOST_DOUBTS + 1) {
        et_file_say(reader->file, ET_QUESTION, et_title_place(reader, reading->table, cell->column),
                    _("more rows of this table may not count, but were read as QSOs; delete those "
                      "that are none"));
    }
}

static bool has_figure(const EtCell *cell) { return cell != NULL && et_cell_count(cell) != 0; }

bool et_table_mostly_fills(const EtQsoTable *table, uint32_t column) {
    guint filled = 0;
    for (guint i = 0; column != 0 && i < table->lines->len; i++) {
        const EtCell *cell = et_row_cell(et_table_line(table, i)->row, column);
        filled += !et_cell_is_blank(cell) && has_figure(cell);
    }
    return 2 * filled > table->lines->len;
}

/* The meanings of a text that says nothing else. */
static EtWords plain_words(EtLabel label) {
    return et_label_is_plain(label) ? label.words & ~ET_W(QSO) : 0;
}

/* Most QSOs of the table have something there, and this one nothing or 0. */
static bool lacks(const EtTableReading *reading, EtRole role) {
    if (!(role == ET_ROLE_POINTS ? reading->claims_points : reading->logs_reports)) {
        return false;
    }
    const EtCell *under_title = et_row_cell(reading->line->row, reading->columns.of[role]);
    return (under_title == NULL || under_title->kind != ET_CELL_LOST) &&
           !has_figure(et_reading_cell(reading, role));
}

static bool is_unclaimed(const EtTableReading *reading, const EtQso *qso) {
    return lacks(reading, ET_ROLE_POINTS) &&
           !et_log_has_worked(reading->line->section->log, qso->call);
}

/* On the microwaves, "2m" and "70cm" are sooner the partner's dish. */
static bool names_other_band(const EtTableReading *reading, EtLabel label, const EtQso *qso) {
    return et_label_is_band(label, ET_W(BAND) | ET_W(QSO) | ET_W_MODES) &&
           label.band != qso->band && reading->band == NULL &&
           et_reading_cell(reading, ET_ROLE_FREQUENCY) == NULL && qso->band != ET_BAND_NONE &&
           (label.band >= ET_BAND_902 || qso->band < ET_BAND_902);
}

/* "NC", "tropo" or "dupe". Under no title, "MS" and "ES" may as well be a state or a country. */
static void take_remark(EtTableReading *reading, const EtCell *cell, bool is_titled, EtQso *qso) {
    EtRemark remark = et_remark_read(cell->text);
    reading->reader->column = cell->column;
    /* Under no title, "SAT" may stand in a column of weekdays. */
    if (!is_titled && remark.flaw == ET_FLAW_SATELLITE &&
        et_cell_may_be_date(et_row_cell(et_table_line(reading->table, 0)->row, cell->column))) {
        return;
    }
    if (et_remark_tells(remark)) {
        et_take_remark(reading->reader, qso, cell->text);
        return;
    }
    EtLabel label = et_label_read(cell->text);
    EtWords words = plain_words(label);
    /* Whatever its language, a remark may say why the QSO has no points or no report. */
    bool may_explain = (label.unknown > 0 && !et_label_has(label, ET_W(DUPLICATE) | ET_W_MODES) &&
                        (cell->column == reading->columns.of[ET_ROLE_COMMENT] || !is_titled ||
                         cell->column == reading->columns.of[ET_ROLE_OUTCOME]) &&
                        !et_cell_has_digit(cell)) ||
                       (is_titled && et_label_has(label, ET_W(VOID) | ET_W(OTHER_PATH)));
    if (words == ET_W(OTHER_PATH) && (is_titled || g_utf8_strlen(cell->text, -1) > 3)) {
        qso->path = ET_PATH_OTHER;
    } else if (words == ET_W(DUPLICATE) && qso->claimed_points == ET_NO_CLAIM) {
        qso->claimed_points = 0;
    } else if (words == ET_W(EXAMPLE) && !qso->excluded) {
        qso->excluded = true;
        et_file_say(reading->reader->file, ET_WARNING, et_reading_place(reading, cell->column),
                    _("the row is marked \"%s\", so it scores nothing; if the QSO counts, remove "
                      "the mark"),
                    et_excerpt(cell->text).text);
    } else if (names_other_band(reading, label, qso)) {
        ask(reading, qso, cell,
            _("the row says \"%s\", but was read on the band of the others; if that is its band, "
              "add a column Band"));
    } else if (may_explain && is_unclaimed(reading, qso)) {
        ask(reading, qso, cell,
            _("the row claims no points and says \"%s\", but was read as a QSO; delete it "
              "if it is none"));
    } else if (may_explain && is_titled && qso->claimed_points <= 0 &&
               qso->received_report[0] == '\0' && lacks(reading, ET_ROLE_RECEIVED)) {
        ask(reading, qso, cell,
            _("the row says \"%s\", but was read as a QSO; delete it if it is none"));
    }
}

static bool says_no(const EtCell *cell) {
    EtLabel label = et_label_read(cell->text);
    return et_cell_count(cell) == 0 || strcmp(cell->text, "✗") == 0 ||
           strcmp(cell->text, "✘") == 0 ||
           ((label.hints & ET_H(NO)) != 0 &&
            label.unknown + label.numbers + (label.words != 0) == 1 &&
            (label.words & ~ET_W(NUMBER)) == 0 && strchr(cell->text, '/') == NULL);
}

static bool says_yes(const EtCell *cell) {
    static const char *const MARKS[] = {"y", "s", "j", "c", "t", "1", "+", "true", NULL};
    g_autofree char *mark = g_strstrip(g_ascii_strdown(cell->text, -1));
    return !says_no(cell) &&
           (g_strv_contains(MARKS, mark) || et_cell_is_tick(cell) || et_cell_is_ditto(cell) ||
            et_label_says(mark, ET_W(YES)) || et_label_hints(et_label_read(mark), ET_H(COMPLETE)));
}

bool et_table_marks_complete(const EtQsoTable *table) {
    for (guint i = 0; table->columns.of[ET_ROLE_COMPLETE] != 0 && i < table->lines->len; i++) {
        const EtCell *answer = et_table_cell(table, i, ET_ROLE_COMPLETE);
        if (answer != NULL && says_yes(answer)) {
            return true;
        }
    }
    return false;
}

/* The columns that ask whether it was a QSO. */
static void take_answers(EtTableReading *reading, const EtCell *call, EtQso *qso) {
    const EtCell *complete = et_reading_cell(reading, ET_ROLE_COMPLETE);
    const EtCell *outcome = et_reading_cell(reading, ET_ROLE_OUTCOME);
    const EtCell *mark = et_reading_cell(reading, ET_ROLE_VOID);
    const EtCell *satellite = et_reading_cell(reading, ET_ROLE_SATELLITE);
    if (satellite != NULL && !says_no(satellite) &&
        et_path_parse(satellite->text) != ET_PATH_MOON &&
        g_ascii_strcasecmp(satellite->text, "n/a") != 0) {
        qso->flaw = ET_FLAW_SATELLITE;
        qso->path = ET_PATH_OTHER;
    } else if (mark != NULL && says_yes(mark) && qso->claimed_points <= 0) {
        qso->flaw = reading->columns.marks_heard ? ET_FLAW_HEARD : ET_FLAW_INCOMPLETE;
    } else if ((complete != NULL && says_no(complete)) ||
               (outcome != NULL && et_cell_has_letters(outcome) && strlen(outcome->text) > 1 &&
                says_no(outcome))) {
        qso->flaw = ET_FLAW_INCOMPLETE;
    } else if (mark != NULL && says_yes(mark)) {
        ask(reading, qso, call,
            _("%s is marked as not worked, but was read as a QSO; delete the row, or else the "
              "mark"));
    } else if (complete != NULL ? !says_yes(complete) : reading->marks_complete) {
        ask(reading, qso, call,
            _("%s is not marked as complete, but was read as a QSO; delete the row, or else mark "
              "it"));
    }
}

static bool may_be_remark(const EtTableReading *reading, const EtCell *cell) {
    const uint32_t *of = reading->columns.of;
    uint32_t column = cell->column;
    if (column == of[ET_ROLE_SENT] || column == of[ET_ROLE_RECEIVED]) {
        return strlen(cell->text) > 2 || g_ascii_strcasecmp(cell->text, "NC") == 0;
    }
    return column == of[ET_ROLE_COMMENT] || column == of[ET_ROLE_POINTS] ||
           column == of[ET_ROLE_MULTIPLIERS] || column == of[ET_ROLE_PATH] ||
           column == of[ET_ROLE_OUTCOME] || column == of[ET_ROLE_COMPLETE] ||
           column == of[ET_ROLE_VOID] || column == of[ET_ROLE_EXCLUDED] ||
           (column == of[ET_ROLE_MODE] &&
            (strchr(cell->text, ' ') != NULL || reading->named_mode == ET_MODE_UNKNOWN));
}

/* Under any title, "not completed" means what it says; but "Nil" is a name, and "NC" a state. */
static void take_stray_remark(EtTableReading *reading, const EtCell *cell, EtQso *qso) {
    bool is_free = cell->column == reading->columns.of[ET_ROLE_LOCATOR]
                       ? qso->locator[0] == '\0'
                       : !et_column_has_role(&reading->columns, cell->column);
    bool is_short = strlen(cell->text) <= 3;
    if (!is_free || (is_short && (cell != reading->line->row.cells || strlen(cell->text) != 2)) ||
        !et_reader_may_count(reading->reader, qso->time) ||
        !et_label_has(et_label_read(cell->text), ET_W(VOID))) {
        return;
    }
    EtRemark remark = et_remark_read(cell->text);
    if (remark.is_sure && !remark.is_other_path) {
        take_remark(reading, cell, false, qso);
    }
}

/* What is struck through: the call, or else what the QSO could not do without. */
static const EtCell *struck_cell(const EtTableReading *reading, const EtCell *call) {
    static const EtRole ROLES[] = {ET_ROLE_TIME, ET_ROLE_MODE, ET_ROLE_POINTS};
    for (size_t i = 0; !call->struck && i < G_N_ELEMENTS(ROLES); i++) {
        const EtCell *cell = et_reading_cell(reading, ROLES[i]);
        if (cell != NULL && cell->struck) {
            return cell;
        }
    }
    return call->struck ? call : NULL;
}

/* Another call with another time beside it, in columns that were not read. */
static const EtCell *second_call(const EtTableReading *reading, const EtCell *call) {
    EtSheetRow row = reading->line->row;
    const EtCell *other = NULL;
    bool has_time = false;
    for (const EtCell *cell = call + 1; reading->columns.guessed && cell < row.cells + row.count;
         cell++) {
        if (!et_column_has_role(&reading->columns, cell->column)) {
            other = et_cell_is_call(cell) ? cell : other;
            has_time |= et_cell_is_time(cell) && (other == NULL || cell <= other + 2);
        }
    }
    return has_time ? other : NULL;
}

static void ask_about_looks(EtTableReading *reading, const EtCell *call, const EtQso *qso) {
    const EtLine *line = reading->line;
    const char *first = line->row.cells->text;
    bool is_bracketed = *first == '(' && strchr(first, ')') == NULL &&
                        g_str_has_suffix(line->row.cells[line->row.count - 1].text, ")");
    bool starts_block = line > et_table_line(reading->table, 0) &&
                        line->row.cells->row > line[-1].row.cells->row + 1;
    const EtCell *struck = struck_cell(reading, call);
    const EtCell *other = *call->text != '\0' ? second_call(reading, call) : NULL;
    const EtCell *comment = et_reading_cell(reading, ET_ROLE_COMMENT);
    if (comment != NULL && comment->text[strspn(comment->text, "? ")] == '\0') {
        ask(reading, qso, comment,
            _("the row says \"%s\", but was read as a QSO; delete it if it is none"));
    } else if (struck != NULL) {
        ask(reading, qso, struck,
            _("%s is struck through, but was read as a QSO; delete the row if it does not count"));
    } else if (other != NULL) {
        ask(reading, qso, other,
            _("%s seems to be a second QSO in this row, and was not read; give it a row of its "
              "own"));
    } else if (is_bracketed || (starts_block && line->mode == ET_MODE_UNKNOWN &&
                                line->section == line[-1].section &&
                                qso->claimed_points == ET_NO_CLAIM && is_unclaimed(reading, qso))) {
        ask(reading, qso, call,
            _("%s is set apart from the other QSOs, but was read as one; delete the rows that do "
              "not count"));
    }
}

void et_line_remarks(EtTableReading *reading, const EtCell *call, const char *beside_call,
                     EtQso *qso) {
    const EtLine *line = reading->line;
    const EtCell *path = et_reading_cell(reading, ET_ROLE_PATH);
    /* Under "Via", "sked" and "random" name no path. */
    qso->path =
        path != NULL && et_path_parse(path->text) == ET_PATH_MOON ? ET_PATH_MOON : ET_PATH_UNSAID;
    for (const EtCell *cell = line->row.cells; cell < line->row.cells + line->row.count; cell++) {
        if (cell != call && et_cell_has_letters(cell)) {
            bool is_titled = may_be_remark(reading, cell);
            if (is_titled || et_column_may_hold_remarks(&reading->columns, cell->column)) {
                take_remark(reading, cell, is_titled, qso);
            } else {
                take_stray_remark(reading, cell, qso);
            }
        }
    }
    if (line->margin != NULL) {
        take_remark(reading, line->margin, false, qso);
    }
    EtSheetRow comments = et_layout_comments(reading->layout, reading->table, line->row.cells->row);
    for (size_t i = 0; i < comments.count; i++) {
        take_remark(reading, &comments.cells[i], true, qso);
    }
    if (*beside_call != '\0') {
        take_remark(reading, &(EtCell){.column = call->column, .text = beside_call}, true, qso);
    }
    qso->excluded |=
        qso->flaw == ET_FLAW_NONE && et_reading_cell(reading, ET_ROLE_EXCLUDED) != NULL;
    /* A table may be one of "Stations heard". */
    bool lists_heard =
        (reading->columns.titles[ET_ROLE_CALL] & (ET_W(VOID) | ET_W(WORKED))) == ET_W(VOID);
    EtFlaw flaw = line->flaw == ET_FLAW_NONE && lists_heard ? ET_FLAW_HEARD : line->flaw;
    if (flaw != ET_FLAW_NONE && qso->claimed_points > 0) {
        ask(reading, qso, call,
            _("%s is marked as not worked, but was read as a QSO; delete the row, or else the "
              "mark"));
    } else if (flaw != ET_FLAW_NONE) {
        qso->flaw = (uint8_t)flaw;
    }
    take_answers(reading, call, qso);
    ask_about_looks(reading, call, qso);
}
