/* Runs risky work in a worker, so that a crash, a hang or a glut of memory costs only that work.
 * A worker is this program started again: it shares nothing but the input and the language.
 *
 *     static const EtWorkerJob JOB = {.name = "xls", .work = ask_freexl};
 *     et_worker_serve(&JOB);                               // as the program starts
 *     GBytes *answer = et_worker_run(&JOB, input, caps, &error);
 *
 * A system with no processes, as a browser is, does the work in place. */
#ifndef ET_OS_WORKER_H
#define ET_OS_WORKER_H

#include "emetrophy/base.h"

typedef struct {
    unsigned seconds;
    size_t memory_bytes; /* beyond the program itself and the input */
    size_t answer_bytes;
} EtCaps;

typedef struct {
    const char *name;
    /* A NUL follows the input. */
    GBytes *(*work)(GBytes *input, GError **error);
    /* Its worker stays for the next input, under the first one's cap on memory. For work that
     * changes nothing, since it is tried again if a used worker breaks off. */
    bool stays;
} EtWorkerJob;

/* Returns at once, unless this process was started as that job's worker: then never. A job of the
 * library calls it from a constructor, since other programs' main() knows nothing of it. */
void et_worker_serve(const EtWorkerJob *job);

/* The work's answer or its own error; else ET_ERROR_LIMIT past a cap, ET_ERROR_UNREADABLE after a
 * crash. Any thread may call it. */
GBytes *et_worker_run(const EtWorkerJob *job, GBytes *input, EtCaps caps, GError **error);

/* Kills every worker, and starts no more: for a program that is ending. */
void et_workers_stop(void);

#endif
