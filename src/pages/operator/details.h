/* The form in which an operator completes or corrects what a log says about the station. */
#ifndef ET_PAGES_OPERATOR_DETAILS_H
#define ET_PAGES_OPERATOR_DETAILS_H

#include "pages/request.h"

typedef struct {
    EtDetail detail;
    const char *name, *label, *example, *hint; /* in English; the last two may be NULL */
} EtDetailField;

/* It ends with one that has no name. The manager's form for a typed log has the same. */
extern const EtDetailField et_detail_fields[];

/* What the operator changed in that form. Its strings are the form's. */
EtSupplied et_details_supplied(const EtForm *form);
/* Gives them to a file. True if more was chosen than EtSupplied can hold: a band for this file, or
 * a category for one band. */
bool et_details_apply(EtFile *file, const EtForm *form);
/* The form's fields, filled in from logs that were checked with those changes. `bandless` names the
 * files that do not tell their band. */
void et_details_fields(GString *html, const EtRequest *request, const EtResults *checked,
                       const GPtrArray *bandless);

#endif
