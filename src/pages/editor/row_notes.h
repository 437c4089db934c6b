/* What a row of the editor's table scores, and what there is to say about it. */
#ifndef ET_PAGES_EDITOR_ROW_NOTES_H
#define ET_PAGES_EDITOR_ROW_NOTES_H

#include "pages/editor/row_form.h"

typedef struct {
    const EtLogRow *row;
    const EtScoredQso *scored;  /* NULL if it is in no entry */
    const char *question;       /* the first that is open about it, or NULL */
    const EtRuling *suggestion; /* the correction which that thinks likely, or NULL */
} EtShownRow;

/* Of EtShownRow: the rows that are the editor's business, in their order. */
GArray *et_shown_rows(const EtRowEditor *editor);
/* A <div> for each thing to say. */
void et_row_notes(GString *html, const EtRowEditor *editor, const EtShownRow *shown);
/* The row at `where`, which may be NULL; of several on that line, the one with this fault. */
const EtLogRow *et_row_asked_about(const EtLogRows *rows, const char *where, const char *question);

#endif
