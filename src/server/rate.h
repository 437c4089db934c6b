/* How often each client may do a thing: a full allowance at once, which then refills evenly. */
#ifndef ET_SERVER_RATE_H
#define ET_SERVER_RATE_H

#include "emetrophy/base.h"

typedef struct EtRate EtRate;

EtRate *et_rate_new(int allowance, GTimeSpan period);
void et_rate_free(EtRate *rate);

/* 0 if the client may go ahead, which is counted; else the seconds until it may. */
unsigned et_rate_take(EtRate *rate, const char *client);

#endif
