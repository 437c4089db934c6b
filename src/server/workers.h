/* A bounded number of child processes, and the jobs that wait for one. The server has a single
 * thread, so a child may use all that it inherits. */
#ifndef ET_SERVER_WORKERS_H
#define ET_SERVER_WORKERS_H

#include "emetrophy/base.h"

/* Each has its own children, so that work in one never waits for another's. */
typedef enum { ET_LANE_UPLOADS, ET_LANE_PAGES, ET_LANE_MANAGER, ET_LANE_COUNT } EtLane;

typedef struct {
    EtLane lane;
    const char *client; /* clients take turns; it must live until `done` */
    /* Called in the child. */
    GBytes *(*work)(gpointer data);
    /* Called in the server, never from et_workers_add(). No answer: it broke off or never ran. */
    void (*done)(gpointer data, GBytes *answer);
    gpointer data;
} EtJob;

typedef struct EtWorkers EtWorkers;

EtWorkers *et_workers_new(unsigned upload_children);
/* After et_workers_abandon(). */
void et_workers_free(EtWorkers *workers);

/* False if too many are waiting. */
bool et_workers_add(EtWorkers *workers, EtJob job);
/* Adds to `polls`, of struct pollfd, what et_workers_tend() waits for. */
void et_workers_watch(const EtWorkers *workers, GArray *polls);
/* Collects answers and starts jobs. It never blocks. */
void et_workers_tend(EtWorkers *workers);
/* Ends the jobs that have not started, and takes no more. */
void et_workers_close(EtWorkers *workers);
/* The same, and kills those that are running. */
void et_workers_abandon(EtWorkers *workers);
bool et_workers_busy(const EtWorkers *workers);

#endif
