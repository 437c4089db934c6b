/* A manager's home: a plain folder of session folders, seen as years.
 *
 *     g_autoptr(GPtrArray) years = et_home_years(home);
 *     const EtYear *year = et_year_of(years, "2027-spring"); */
#ifndef ET_SESSION_HOME_YEARS_H
#define ET_SESSION_HOME_YEARS_H

#include "emetrophy/rules.h"

/* Folders of the home that are no sessions. */
#define ET_WEBSITES_FOLDER "published"
#define ET_SET_ASIDE_FOLDER "set-aside"

/* The start of the `copy` of the made-up year. */
#define ET_SAMPLE_COPY "sample"

typedef struct {
    char *name, *dir;
    char *key;       /* its name as a form brings it back */
    char *title;     /* as its session.json has it; may be NULL */
    bool started;    /* it has a session.json */
    EtPeriod period; /* all 0 if nothing tells it */
    EtRules *rules;  /* the last good ones if its own are damaged; NULL if nothing tells them */
    int year;        /* 0 if nothing tells it */
    char *copy;      /* tells apart two of one year: "", "sample", "restored-2" */
} EtHomeSession;

/* The two sessions of a Trophy, or the first of them, or a contest that stands alone. */
typedef struct {
    EtHomeSession *sessions[2]; /* the earlier first */
    size_t count;
} EtYear;

/* Of EtYear, the latest first. It reads logs only in a plain folder that it has not seen yet. */
GPtrArray *et_home_years(const char *home);
/* The year with the session of that name or key; NULL if there is none. */
const EtYear *et_year_of(const GPtrArray *years, const char *name);
bool et_year_has_trophy(const EtYear *year);
bool et_year_has_unlike_rules(const EtYear *year);
bool et_year_is_sample(const EtYear *year);
/* "ARI Italian EME Trophy 2027"; the folder's name if nothing is known of it. */
char *et_year_title(const EtYear *year);
/* Whether a session that starts then can be of that year. An autumn may be put off to the winter.
 */
bool et_year_holds(int year, EtTime start);
/* Whether the two would stand in one year, if it had room. */
bool et_sessions_share_year(const EtHomeSession *a, const EtHomeSession *b);

/* Writes into a session folder which year it is of. */
bool et_session_set_year(const char *dir, int year, const char *copy, GError **error);
/* Moves the year's folders into ET_SET_ASIDE_FOLDER, and gives the folder that they are then in. */
char *et_year_set_aside(const char *home, const EtYear *year, GError **error);

#endif
