/* A log as a table whose rows can be mended where they stand, for the manager and the operator.
 *
 * A link opens a row with "file" and "row", or an empty one with "add". The row's form posts "do"
 * (save, strike or add), "file", "row", "was", "alike" and the fields by their names; "undo" has
 * the number of a ruling or edit to take back. After a change, "after" names the row, and opens the
 * next faulty one. */
#ifndef ET_PAGES_EDITOR_ROW_FORM_H
#define ET_PAGES_EDITOR_ROW_FORM_H

#include "pages/request.h"
#include "score/amend/rows.h"

/* What was posted for one row. */
typedef struct {
    const char *file;
    const char *row; /* its id; NULL for a new one */
    EtRowFields typed, faults;
    bool alike;
    const char *refusal; /* a fault of no one field, or NULL */
    int number;          /* of the operator's edit, which Cancel takes back; else 0 */
} EtRowEdit;

void et_row_edit_clear(EtRowEdit *edit);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EtRowEdit, et_row_edit_clear)

typedef struct {
    const EtRequest *request;
    const EtLogRows *rows;
    /* Where the points come from: the file's own entries, or the log that it was merged into. */
    const EtResults *scored;
    GHashTable *taken;         /* a set of the EtScoredQso that earlier tables have shown */
    const GPtrArray *messages; /* of EtMessage: those about a row are shown in it */
    const EtEntry *entry;      /* leaves out the rows of the file's other entries; may be NULL */
    const char *page;          /* this page's address, ready for one more field: "check?draft=1&" */
    const char *action;        /* where its forms post, from the first page */
    const char *key, *value;   /* a hidden field of every form */
    const EtRowEdit *refused;  /* an edit to show again, or NULL */
    const EtQso *pattern;      /* gives a new row its date, band and mode if the table is empty */
    bool takes_new_rows;
    bool starts_open; /* with the form for one, unasked */
} EtRowEditor;

/* The ruling, without a reason, that a posted form asks for; `row` is NULL for a new one. Fills
 * `edit->typed`. NULL if `edit->faults` says why not. */
EtRuling *et_editor_ruling(const EtForm *form, const EtLogRow *row, EtPeriod period,
                           EtRowEdit *edit);

/* The form in which a row is mended; `row` is NULL for a new one, which starts from `last`. */
void et_editor_form(GString *html, const EtRowEditor *editor, const EtLogRow *row,
                    const EtQso *last);
/* Opens a form about that row, which posts to the editor's action. */
void et_editor_open_form(GString *html, const EtRowEditor *editor, const char *classes,
                         const EtLogRow *row);

/* row_table.c */
void et_editor_table(GString *html, const EtRowEditor *editor);

#endif
