/* A session's dates, deadline, name and address for logs, as a manager gives them. */
#ifndef ET_SESSION_HOME_DATES_H
#define ET_SESSION_HOME_DATES_H

#include "emetrophy/rules.h"

typedef enum {
    ET_DATES_FIRST_DAY,
    ET_DATES_FROM, /* a time of day; without one, the rules' own */
    ET_DATES_LAST_DAY,
    ET_DATES_TO,
    ET_DATES_DEADLINE, /* a day; without one, it follows from the rules */
    ET_DATES_NAME,
    ET_DATES_ADDRESS,
    ET_DATES_FIELD_COUNT,
} EtDatesField;

typedef struct {
    const char *given[ET_DATES_FIELD_COUNT]; /* NULL: left empty */
    EtDatesField faulty;                     /* what an error of ET_ERROR_USAGE is about */
} EtDates;

/* The session that they make under `rules`, an ID or a path. `other`, which may be NULL, is the
 * period of the year's other session. */
EtContest *et_dates_contest(EtDates *dates, const char *rules, const EtPeriod *other,
                            GError **error);
/* Gives them to the session in `dir`, and the address to the year's other one too, unless that is
 * NULL. The rules, logs and rulings stay. */
bool et_session_set_dates(const char *dir, const char *other_dir, EtDates *dates, GError **error);

/* "2027-04-11", also for the midnight that ends that day. */
EtTimeText et_last_day(EtTime end);

#endif
