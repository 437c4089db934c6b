/* An operator's edits of rows are scored as the manager's rulings are. */
#ifndef ET_PAGES_OPERATOR_EDITS_H
#define ET_PAGES_OPERATOR_EDITS_H

#include "pages/editor/row_form.h"

typedef struct {
    GPtrArray *rulings; /* of EtRuling, numbered as the edits */
    EtRowEdit refused;  /* the first that cannot be taken; its `number` is 0 if there is none */
    GPtrArray *forms;
} EtEdits;

/* The last of `files`, of EtFile, takes the QSOs that were typed. */
EtEdits *et_edits_replay(const EtForm *draft, const GPtrArray *files, EtPeriod period);
void et_edits_free(EtEdits *edits);

#endif
