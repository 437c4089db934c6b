/* Runs risky work in a child process, so that a crash, a hang or a glut of memory costs only that
 * work. It forks without exec, so no other thread may be inside GLib at the time. */
#ifndef ET_OS_WORKER_H
#define ET_OS_WORKER_H

#include "emetrophy/base.h"

typedef struct {
    unsigned seconds;
    size_t memory_bytes; /* beyond what the parent holds */
    size_t answer_bytes;
} EtCaps;

typedef GBytes *(*EtIsolatedWork)(gconstpointer input, GError **error);

/* The work's answer or its own error; else ET_ERROR_LIMIT past a cap, ET_ERROR_UNREADABLE after a
 * crash. */
GBytes *et_isolate(EtIsolatedWork work, gconstpointer input, EtCaps caps, GError **error);

#endif
