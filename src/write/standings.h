/* A session or the Trophy, as the writers see both: a heading, tables, and the stations in them. */
#ifndef ET_WRITE_STANDINGS_H
#define ET_WRITE_STANDINGS_H

#include "write/stations.h"

typedef struct {
    const EtResults *results; /* NULL for the Trophy */
    const EtTrophy *trophy;   /* NULL for a session */
    const EtContest *contest; /* the later one, for the Trophy */
    const char *stem;         /* of its files' names: "results", "trophy" */
    char *title, *subtitle;
    char *dates;         /* NULL where the subtitle gives them */
    char *full_title;    /* "ARI Italian EME Trophy · Spring session 2020" */
    char *occasion;      /* "Spring session 2020 · 4–5 April 2020" */
    GPtrArray *sessions; /* of lines, in the Trophy alone: "Session 1: Spring session 2020" */
    bool provisional;
    char *caveat; /* that it is provisional, and how the sessions' rules differ; or NULL */
    const GPtrArray *tables;
    GPtrArray *stations; /* of EtStation, by stem */
} EtStandings;

/* Of the Trophy, or if that is NULL of the results. They must outlive it. */
EtStandings *et_standings_new(const EtResults *results, const EtTrophy *trophy);
void et_standings_free(EtStandings *standings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EtStandings, et_standings_free)

/* From the public folder: "certificates/DL9ZZA.pdf". */
char *et_certificate_path(const EtStandings *standings, const EtStation *station);

#endif
