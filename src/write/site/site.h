/* The pages of the static results site. */
#ifndef ET_WRITE_SITE_SITE_H
#define ET_WRITE_SITE_SITE_H

#include "write/standings.h"

/* The folder of the stations' pages. */
#define ET_STATIONS "stations/"

/* With `has_companion`, a session's page links to the Trophy's beside it, and the reverse. */
GBytes *et_site_front_page(const EtStandings *standings, bool has_companion);
GBytes *et_site_station_page(const EtStandings *standings, const EtStation *station);

/* Parts of those pages. */

/* The name that links reach a table by. */
char *et_site_anchor(const EtTable *table);
/* A call, as a link from the front page if it has a page. */
void et_site_call(GString *html, const char *call, bool has_page);
void et_site_prize(GString *html, const EtRow *row);
/* With its heading, moves and readings. */
void et_site_table(GString *html, const EtStandings *standings, const EtTable *table);

/* Valid QSOs of `entries` through the session, against the Moon where the rules go by it; and on
 * each band, if there are several. */
void et_site_charts(GString *html, const EtContest *contest, const GPtrArray *entries);
/* A bar of `count` parts, whose full length stands for `most`. */
void et_site_bar(GString *html, const int64_t *parts, size_t count, int64_t most);
/* The key to one colour of the bars. */
void et_site_key(GString *html, size_t series, const char *text);

#endif
