/* Signs that rows are not meant as QSOs. None is sure, so the rows are read and the manager is
 * asked, once for each sign in a table. */
#include "base/i18n.h"
#include "read/grid/tables/table.h"

typedef struct {
    const EtCell *first;
    size_t count;
} Doubt;

static void note(Doubt *doubt, const EtCell *cell) {
    doubt->first = doubt->count++ == 0 ? cell : doubt->first;
}

static void ask(EtReader *reader, Doubt doubt, const char *format) {
    if (doubt.count > 0) {
        et_file_say(reader->file, ET_QUESTION,
                    (EtPlace){reader->sheet, doubt.first->row, doubt.first->column}, format,
                    doubt.count);
    }
}

static const EtCell *struck_call(const EtGridColumns *columns, EtRow row) {
    for (EtRole role = ET_ROLE_CALL; role <= ET_ROLE_DIGITAL_CALL; role++) {
        const EtCell *cell = et_role_cell(columns, row, role);
        if (cell != NULL && cell->struck) {
            return cell;
        }
    }
    return NULL;
}

static bool says_complete(const EtCell *cell) {
    static const char *const MARKS[] = {"y", "s", "j", "c", "1", "true", NULL};
    g_autofree char *mark = g_strstrip(g_ascii_strdown(cell->text, -1));
    return g_strv_contains(MARKS, mark) || et_cell_is_tick(cell) || et_cell_is_ditto(cell) ||
           et_label_says(mark, ET_W(YES)) || et_label_hints(et_label_read(mark), ET_H(COMPLETE));
}

/* A blank counts as a no only where other rows say yes. */
static Doubt incomplete_lines(const EtQsoTable *table, guint count) {
    Doubt denied = {0};
    Doubt unconfirmed = {0};
    bool any_complete = false;
    for (guint i = 0; i < count; i++) {
        EtRow row = g_array_index(table->lines, EtLine, i).row;
        const EtCell *answer = et_role_cell(&table->columns, row, ET_ROLE_COMPLETE);
        const EtCell *outcome = et_role_cell(&table->columns, row, ET_ROLE_OUTCOME);
        if (et_role_cell(&table->columns, row, ET_ROLE_EXCLUDED) != NULL) {
            continue;
        }
        if (outcome != NULL && et_label_has(et_label_read(outcome->text), ET_W(VOID))) {
            answer = outcome;
        }
        if (answer == NULL) {
            note(&unconfirmed, row.cells);
        } else if (says_complete(answer)) {
            any_complete = true;
        } else {
            note(&unconfirmed, answer);
            note(&denied, answer);
        }
    }
    return any_complete ? unconfirmed : denied;
}

static bool is_named_as_no_log(const char *sheet) {
    EtLabel label = et_label_read(sheet != NULL ? sheet : "");
    return (label.hints & ET_H(PLANNED)) != 0 || et_label_has(label, ET_W(VOID));
}

void et_ask_about_doubtful_lines(EtReader *reader, const EtQsoTable *table, guint count) {
    Doubt struck = {0};
    for (guint i = 0; i < count; i++) {
        const EtCell *call =
            struck_call(&table->columns, g_array_index(table->lines, EtLine, i).row);
        if (call != NULL) {
            note(&struck, call);
        }
    }
    ask(reader, struck,
        _("this call is struck through, but was read as a QSO (such rows in all: %zu); delete "
          "the rows that do not count"));
    ask(reader, incomplete_lines(table, count),
        _("this row is not marked as complete, but was read as a QSO (such rows in all: %zu); "
          "delete the rows that do not count"));
    if (is_named_as_no_log(reader->sheet)) {
        ask(reader, (Doubt){g_array_index(table->lines, EtLine, 0).row.cells, count},
            _("by its name this sheet may list no QSOs, but its rows were read as such: %zu; "
              "delete the sheet, or rename it if they count"));
    }
}
