/* What a results table shows, the same in every format. All of it is fit to publish. */
#ifndef ET_WRITE_RANKING_H
#define ET_WRITE_RANKING_H

#include "write/listing.h"
#include "write/standings.h"

enum { ET_MOST_FIGURES = 3 };

typedef enum { ET_SHOWS_ANTENNA, ET_SHOWS_COUNTRY, ET_SHOWS_SUM } EtRowDetail;

/* The titles are marked with N_(). */
typedef struct {
    const char *call_title;
    EtRowDetail detail;
    const char *detail_title;
    int figure_count; /* the numbers that lead to the score */
    const char *figure_titles[ET_MOST_FIGURES];
    bool of_trophy;
} EtColumns;

EtColumns et_columns(const EtStandings *standings, const EtTable *table);
/* May be NULL. */
const char *et_row_detail(const EtColumns *columns, const EtRow *row);
int64_t et_row_figure(const EtColumns *columns, const EtRow *row, int figure);
/* Whether its score is other than its figures give, for a reason that the notes tell. */
bool et_row_is_adjusted(const EtColumns *columns, const EtRow *row);

/* Rank, call, name, detail, the figures, score and prize. */
EtListing *et_ranking_listing(const EtColumns *columns, const EtTable *table);
/* The title, with the description if there is one. */
char *et_ranking_title(const EtTable *table);
/* Of sentences: who moved or stayed and why, and the prizes passed on. */
GPtrArray *et_ranking_notes(const EtTable *table);
/* Of sentences: the readings of the rules that affected it. */
GPtrArray *et_ranking_readings(const EtTable *table);

/* The entries without a rank, or the stations that did not qualify for the Trophy. */
enum { ET_UNRANKED_CALL, ET_UNRANKED_WHERE, ET_UNRANKED_REASON };
EtListing *et_unranked_listing(const EtStandings *standings);
const char *et_unranked_title(const EtStandings *standings);

#endif
