/* The table of a log's rows, with the form of the one that is open. */
#ifndef ET_PAGES_EDITOR_ROW_TABLE_H
#define ET_PAGES_EDITOR_ROW_TABLE_H

#include "pages/editor/row_form.h"

void et_editor_table(GString *html, const EtRowEditor *editor);

#endif
