/* New years and contests in a home. Each function gives the name of the first new folder. */
#ifndef ET_SESSION_HOME_START_H
#define ET_SESSION_HOME_START_H

#include "session/home/dates.h"
#include "session/home/years.h"

/* The year whose rules, logo, signer and address a new one takes: of those with the built-in
 * `rules` or with a changed copy, the latest up to `year`, else the earliest. NULL if none. */
const EtYear *et_year_before(const GPtrArray *years, const char *rules, int year);

/* `*faulty` becomes the one of the two `dates` that an error of ET_ERROR_USAGE is about. */
char *et_home_start_year(const char *home, EtDates dates[2], size_t *faulty, GError **error);
/* For a year that has one session, of which `name` is the folder. */
char *et_home_start_other_session(const char *home, const char *name, EtDates *dates,
                                  GError **error);
/* A contest with no Trophy, under the built-in `rules`. */
char *et_home_start_contest(const char *home, const char *rules, EtDates *dates, GError **error);
/* The made-up year 2020, unless the home has it already. */
char *et_home_start_sample(const char *home, GError **error);

#endif
