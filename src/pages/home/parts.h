/* What several of the home's pages have. */
#ifndef ET_PAGES_HOME_PARTS_H
#define ET_PAGES_HOME_PARTS_H

#include "pages/parts/widgets.h"
#include "session/home/dates.h"
#include "session/home/website.h"

/* The address of a page, such as "manager/rules", of the home's session of that name. */
char *et_session_address(const EtRequest *request, const char *name, const char *page);
/* The year's other session, if a change is to be made there too: `serve` changes only its own. */
const char *et_session_kept_alike(const EtRequest *request);

/* The fields of one session's dates. Their names start with `prefix`. */
EtDates et_dates_from_form(const EtForm *form, const char *prefix);
/* `fault`, which may be NULL, shows if it is about this field. */
void et_dates_input(GString *html, const EtDates *dates, const char *prefix, EtDatesField field,
                    const GError *fault);
/* Shows a fault that is about no field. */
void et_other_fault(GString *html, const GError *fault);

/* Where the written files are, and what to do with them. */
void et_website_place(GString *html, const EtWebsite *website);

#endif
