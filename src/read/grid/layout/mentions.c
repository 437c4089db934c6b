/* Calls stand outside the tables too: in the details, in a list of multipliers, in a greeting. What
 * is not explained here, and may be a QSO, is rejected by the check that follows every reader. */
#include "base/i18n.h"
#include "base/text.h"
#include "read/grid/layout/layout.h"

#include <string.h>

enum { MOST_QSOS_SEARCHED = 2000, NOTES_READ = 50 /* at each end of a sheet */ };

static const EtModeSet ANY_MODE = (EtModeSet)-1;

/* "21:35" or "2135", but no year or band. */
static bool has_time(const EtCell *cell) {
    enum { LONGEST_TEXT = 400 };
    if (cell->kind == ET_CELL_TIME) {
        return true;
    }
    g_autofree char *start = g_strndup(cell->text, strnlen(cell->text, LONGEST_TEXT));
    g_auto(GStrv) words = g_strsplit_set(start, " \t\r\n;|,", -1);
    for (char **word = words; cell->kind != ET_CELL_DATE && *word != NULL; word++) {
        if (et_text_is_time(*word) && (words[1] == NULL || et_label_read(*word).year == 0)) {
            return true;
        }
    }
    return false;
}

static bool is_call(const EtCell *cell) { return et_text_is_call(cell->text); }

static bool has_worked_in(const EtLog *log, const char *call, EtModeSet modes) {
    for (guint i = log->qsos->len; i-- > 0 && log->qsos->len - i <= MOST_QSOS_SEARCHED;) {
        const EtQso *qso = &g_array_index(log->qsos, EtQso, i);
        if (strcmp(qso->call, call) == 0 && qso->flaw == ET_FLAW_NONE && !qso->excluded &&
            (ET_MODE_BIT(qso->mode) & modes) != 0) {
            return true;
        }
    }
    return false;
}

bool et_log_has_worked(const EtLog *log, const char *call) {
    return has_worked_in(log, call, ANY_MODE);
}

static bool is_worked_call(const EtFile *file, const char *text, EtModeSet modes) {
    char call[ET_CALL_SIZE];
    bool has_one = et_text_sole_call(text, call);
    for (guint l = 0; has_one && l < file->logs->len; l++) {
        if (has_worked_in(file->logs->pdata[l], call, modes)) {
            return true;
        }
    }
    return false;
}

static bool is_worked(const EtFile *file, EtSheetRow row) {
    for (size_t i = 0; i < row.count; i++) {
        if (is_worked_call(file, row.cells[i].text, ANY_MODE)) {
            return true;
        }
    }
    return false;
}

/* Whether any call in the note was worked, and in none of the modes `but_not_in`. */
static bool names_worked_call(const EtFile *file, EtSheetRow row, EtModeSet but_not_in) {
    enum { MOST_CELLS = 10, MOST_WORDS = 40 };
    for (size_t i = 0; i < MIN(row.count, MOST_CELLS); i++) {
        g_auto(GStrv) words = g_strsplit_set(row.cells[i].text, " \t\r\n,;.&+", MOST_WORDS);
        for (char **word = words; *word != NULL; word++) {
            if (is_worked_call(file, *word, ANY_MODE) && !is_worked_call(file, *word, but_not_in)) {
                return true;
            }
        }
    }
    return false;
}

static int compare_line_with_row(gconstpointer line, gconstpointer row) {
    return et_compare_numbers(((const EtLine *)line)->row.cells->row, *(const uint32_t *)row);
}

/* Whether that row is one of a table, or its titles. */
static bool is_in_table(const EtLayout *layout, uint32_t row) {
    for (guint t = 0; t < layout->tables->len; t++) {
        const EtQsoTable *table = layout->tables->pdata[t];
        if (row == table->title_row ||
            g_array_binary_search(table->lines, &row, compare_line_with_row, NULL)) {
            return true;
        }
    }
    return false;
}

static bool is_mention(const EtFile *file, const EtLayout *layout, EtSheetRow row) {
    const char *text = row.cells->text;
    uint32_t number = row.cells->row;
    bool has_call = et_row_find(row, is_call) != NULL;
    /* Next to QSOs, a word before the time may be a spoiled date, unless a colon follows it. */
    if (et_row_find(row, has_time) != NULL) {
        bool is_like_qso = has_call || g_ascii_isdigit(text[strcspn(text, ":0123456789")]);
        return et_row_is_labelled(row) && !(is_like_qso && (is_in_table(layout, number - 1) ||
                                                            is_in_table(layout, number + 1)));
    }
    /* A call without a time, right under a QSO, may be one that lacks the rest. */
    bool is_typed = row.count <= 2 && strchr(text, ':') == NULL &&
                    et_text_sole_call(text, (char[ET_CALL_SIZE]){0}) &&
                    !et_label_has(et_label_read(text), ET_W(VOID));
    return !(has_call || is_typed) || et_row_is_labelled(row) || !is_in_table(layout, number - 1) ||
           is_worked(file, row);
}

static bool stars_a_qso(const EtLayout *layout) {
    for (guint i = 0; i < layout->cells->len; i++) {
        const EtCell *cell = &g_array_index(layout->cells, EtCell, i);
        if (strchr(cell->text, '*') != NULL && is_in_table(layout, cell->row)) {
            return true;
        }
    }
    return false;
}

/* "* not completed", "QSOs in red are incomplete", "Please do not count IK2ZZB". */
static void ask_about_footnote(EtFile *file, const EtLayout *layout, EtSheetRow row,
                               bool has_stars) {
    for (const EtCell *cell = row.cells; cell < row.cells + row.count; cell++) {
        EtRemark remark = et_cell_has_letters(cell) ? et_remark_read(cell->text) : (EtRemark){0};
        if (!et_remark_tells(remark)) {
            continue;
        }
        bool is_marked =
            (et_label_read(cell->text).hints & ET_H(MARKING)) != 0 ||
            (has_stars && strchr(row.cells->text, '*') != NULL) ||
            (cell->text[strspn(cell->text, " \t")] == '(' && row.count == 1 &&
             is_in_table(layout, cell->row - 1) && !is_in_table(layout, cell->row + 1));
        if (is_marked || (remark.flaw == ET_FLAW_INCOMPLETE && names_worked_call(file, row, 0))) {
            et_file_say(file, ET_QUESTION, (EtPlace){layout->name, cell->row, cell->column},
                        _("\"%s\" may mean that a QSO does not count, but all were read; delete "
                          "those that do not, or else this note"),
                        et_excerpt(cell->text).text);
            return;
        }
    }
}

static bool has_column_for_modes(const EtLayout *layout) {
    const uint32_t *of = ((const EtQsoTable *)layout->tables->pdata[0])->columns.of;
    return (of[ET_ROLE_MODE] | of[ET_ROLE_POINTS] | of[ET_ROLE_ANALOG] | of[ET_ROLE_DIGITAL]) != 0;
}

/* "* = CW", "QSOs in red are CW" or "IK2ZZB was in CW", where one remark gave all QSOs their mode.
 */
static void ask_about_excepted_mode(EtFile *file, const EtLayout *layout, EtSheetRow row,
                                    bool has_stars) {
    const EtCell *cell = &row.cells[row.count - 1];
    EtLabel label = et_label_read(cell->text);
    EtMode mode = et_label_has(label, ET_W(VOID)) ? ET_MODE_UNKNOWN : et_label_mode(label);
    EtModeSet named = mode == ET_MODE_ANALOG ? ET_MODES_ANALOG : ANY_MODE ^ ET_MODES_ANALOG;
    const char *star = strchr(row.cells->text, '*');
    if (mode != ET_MODE_UNKNOWN &&
        ((has_stars && star != NULL && star == strrchr(row.cells->text, '*')) ||
         (label.hints & ET_H(MARKING)) != 0 || names_worked_call(file, row, named))) {
        et_file_say(
            file, ET_QUESTION, (EtPlace){layout->name, cell->row, cell->column},
            _("\"%s\" may give some QSOs another mode, but was not used; add a mode column"),
            et_excerpt(cell->text).text);
    }
}

void et_explain_mentions(EtFile *file, const EtLayout *layout) {
    g_autoptr(GArray) rows = et_rows_of(layout->loose);
    for (guint i = 0; i < layout->title_rows->len; i++) {
        et_file_explain(file,
                        (EtPlace){layout->name, g_array_index(layout->title_rows, uint32_t, i), 0});
    }
    bool has_stars = stars_a_qso(layout);
    for (size_t i = 0; i < rows->len; i++) {
        EtSheetRow row = et_row_at(rows, i);
        if (layout->line_count > 0 && (i < NOTES_READ || rows->len - i <= NOTES_READ)) {
            ask_about_footnote(file, layout, row, has_stars);
            if (!has_column_for_modes(layout)) {
                ask_about_excepted_mode(file, layout, row, has_stars);
            }
        }
        if (is_mention(file, layout, row)) {
            et_file_explain(file, (EtPlace){layout->name, row.cells->row, 0});
        }
    }
}
