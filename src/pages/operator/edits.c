#include "pages/operator/edits.h"

#include "pages/operator/draft.h"
#include "score/amend/apply.h"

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

/* The rows are kept as the edits so far have left them, since a ruling holds only what changes. */
static void replay(EtEdits *edits, EtLogRows *rows, const EtForm *form, EtPeriod period) {
    g_auto(EtRowEdit) edit = {.file = rows->file->name,
                              .row = et_form_get(form, "row"),
                              .number = (int)et_form_number(form, "number")};
    const EtLogRow *row = edit.row != NULL ? et_log_rows_find(rows, edit.row) : NULL;
    if (edit.row != NULL && row == NULL) {
        return;
    }
    EtRuling *ruling = et_editor_ruling(form, row, period, &edit);
    if (ruling != NULL) {
        ruling->number = edit.number;
        ruling->reason = g_strdup("the operator's own");
        g_ptr_array_add(edits->rulings, ruling);
        et_log_rows_apply(rows, ruling);
    } else if (edits->refused.number == 0) {
        edits->refused = edit;
        edit = (EtRowEdit){0};
    }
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
    et_row_edit_clear(&edits->refused);
    g_ptr_array_unref(edits->rulings);
    g_ptr_array_unref(edits->forms);
    g_free(edits);
}
