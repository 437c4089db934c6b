/* A bounded number of requests at work, each on a thread that waits for its worker, and those that
 * wait for their turn. Any thread may call these. */
#ifndef ET_SERVER_LANES_H
#define ET_SERVER_LANES_H

#include "pages/request.h"

typedef struct {
    EtLane lane;
    char client[64]; /* its address: clients take turns */
    /* Called once: on a thread of its own, or by et_lanes_close(), only to refuse. */
    void (*run)(gpointer data, bool may_work);
    gpointer data;
} EtTask;

typedef struct EtLanes EtLanes;

EtLanes *et_lanes_new(unsigned uploads_at_once);
/* After et_lanes_close(). It waits for the tasks that are running. */
void et_lanes_free(EtLanes *lanes);

/* False if too many are waiting. */
bool et_lanes_add(EtLanes *lanes, EtTask task);
/* Ends the tasks that have not started, and takes no more. */
void et_lanes_close(EtLanes *lanes);
bool et_lanes_busy(EtLanes *lanes);

#endif
