/* A page is made by a worker, under caps, so that no file can crash or hang the server. */
#ifndef ET_SERVER_JOB_H
#define ET_SERVER_JOB_H

#include "os/worker.h"
#include "pages/request.h"

extern const EtWorkerJob et_page_job;

/* Waits for the worker. If that fails, the reply says why. */
EtReply *et_job_answer(const EtRequest *request);

#endif
