#include "pages/operator/edits.h"

#include "pages/operator/draft.h"
#include "read/typed_row.h"

#include <string.h>

static EtLogRows *rows_for(const GPtrArray *tables, const EtForm *form) {
    const char *row = et_form_get(form, "row");
    if (row == NULL || *row == '+') {
        return tables->pdata[tables->len - 1];
    }
    for (guint i = 0; i < tables->len; i++) {
        EtLogRows *rows = tables->pdata[i];
        if (g_strcmp0(rows->file->name, et_form_get(form, "file")) == 0) {
            return rows;
        }
    }
    return NULL;
}

static void add_ruling(EtEdits *edits, EtRulingKind kind, const EtRowEdit *edit,
                       const char *value) {
    g_autofree char *subject = g_strjoin(":", edit->file, edit->row, NULL);
    EtRuling *ruling = et_ruling_new(kind, subject, value, ET_BAND_NONE);
    ruling->number = edit->number;
    ruling->reason = g_strdup("the operator's own");
    g_ptr_array_add(edits->rulings, ruling);
}

/* `row` is NULL for a new one. It is kept as the edits so far have left it. */
static bool take_fields(EtEdits *edits, EtLogRows *rows, EtLogRow *row, EtRowEdit *edit,
                        EtPeriod period) {
    g_auto(EtRowFields) changes = {0};
    EtPartialQso present = row != NULL ? row->now : et_partial_qso(&(EtQso)ET_QSO_INIT);
    if (!et_typed_row(&edit->typed, &present, row == NULL || row->sent == NULL, period, &changes,
                      &edit->faults)) {
        return false;
    }
    g_autofree char *value = et_row_fields_value(&changes, &present);
    add_ruling(edits, row != NULL ? ET_RULING_CORRECT_ROW : ET_RULING_ADD_ROW, edit, value);
    row = row != NULL ? row : et_log_rows_add(rows, rows->file->logs->pdata[0], edit->number);
    et_row_fields_apply(&changes, &row->now);
    return true;
}

static void replay(EtEdits *edits, EtLogRows *rows, const EtForm *form, EtPeriod period) {
    EtRowEdit edit = {.file = rows->file->name,
                      .row = et_form_get(form, "row"),
                      .number = (int)et_form_number(form, "number")};
    EtLogRow *row = edit.row != NULL ? et_log_rows_find(rows, edit.row) : NULL;
    if (edit.row != NULL && row == NULL) {
        return;
    }
    if (row != NULL && g_strcmp0(et_form_get(form, "do"), "strike") == 0) {
        add_ruling(edits, ET_RULING_STRIKE_ROW, &edit, NULL);
        return;
    }
    edit.typed = et_editor_typed(form);
    if (!take_fields(edits, rows, row, &edit, period) && edits->refused.number == 0) {
        edits->refused = edit;
        return;
    }
    et_row_fields_clear(&edit.typed);
    et_row_fields_clear(&edit.faults);
}

EtEdits *et_edits_replay(const EtForm *draft, const GPtrArray *files, EtPeriod period) {
    EtEdits *edits = g_new(EtEdits, 1);
    *edits = (EtEdits){.rulings = et_rulings_new(), .forms = et_draft_edits(draft)};
    g_autoptr(GPtrArray) tables = g_ptr_array_new_with_free_func((GDestroyNotify)et_log_rows_unref);
    for (guint i = 0; edits->forms->len > 0 && i < files->len; i++) {
        g_ptr_array_add(tables, et_log_rows_new(files->pdata[i]));
    }
    for (guint i = 0; i < edits->forms->len; i++) {
        const EtForm *form = edits->forms->pdata[i];
        EtLogRows *rows = et_form_number(form, "number") > 0 ? rows_for(tables, form) : NULL;
        if (rows != NULL) {
            replay(edits, rows, form, period);
        }
    }
    return edits;
}

void et_edits_free(EtEdits *edits) {
    et_row_fields_clear(&edits->refused.typed);
    et_row_fields_clear(&edits->refused.faults);
    g_ptr_array_unref(edits->rulings);
    g_ptr_array_unref(edits->forms);
    g_free(edits);
}
