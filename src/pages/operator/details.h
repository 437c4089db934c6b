/* The form in which an operator completes or corrects what a log says about the station. */
#ifndef ET_PAGES_OPERATOR_DETAILS_H
#define ET_PAGES_OPERATOR_DETAILS_H

#include "pages/request.h"

/* What the operator changed in that form. Its strings are the form's. */
EtSupplied et_details_supplied(const EtForm *form);
/* The categories chosen for single bands, which that cannot hold. False if there are none. */
bool et_details_set_categories(EtFile *file, const EtForm *form);
/* The form's fields, filled in from logs that were checked with those changes. */
void et_details_fields(GString *html, const EtRequest *request, const EtResults *checked);

#endif
