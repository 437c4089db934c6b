#include "os/parallel.h"

#include <stdatomic.h>

/* Each thread may hold a whole workbook, and one with less to do than this is not worth starting.
 */
enum { MOST_THREADS = 8, LEAST_STEPS_A_THREAD = 2 };

typedef struct {
    EtParallelStep step;
    gpointer data;
    EtLanguage language;
    size_t count;
    atomic_size_t next;
} Loop;

static gpointer take_steps(gpointer data) {
    Loop *loop = data;
    et_language_use(loop->language);
    for (size_t index = loop->next++; index < loop->count; index = loop->next++) {
        loop->step(index, loop->data);
    }
    return NULL;
}

void et_in_parallel(size_t count, EtParallelStep step, gpointer data) {
    Loop loop = {step, data, et_language(), count, 0};
    size_t threads = MIN(g_get_num_processors(), count / LEAST_STEPS_A_THREAD);
    GThread *others[MOST_THREADS] = {NULL};
    for (size_t i = 1; i < MIN(threads, MOST_THREADS); i++) {
        /* The steps of one that cannot start fall to the rest. */
        others[i] = g_thread_try_new("step", take_steps, &loop, NULL);
    }
    take_steps(&loop);
    for (size_t i = 1; i < MOST_THREADS; i++) {
        g_clear_pointer(&others[i], g_thread_join);
    }
}
