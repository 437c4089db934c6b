#include "os/parallel.h"

#include <stdatomic.h>

enum {
    MOST_THREADS = 8, /* each may hold a whole workbook */
    /* A thread with less to do is not worth starting. */
    LEAST_STEPS_A_THREAD = 2,
    LEAST_SHARE = 16,
};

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

static size_t threads_for(size_t count, size_t least_each) {
    size_t cores = MIN(g_get_num_processors(), MOST_THREADS);
    return CLAMP(count / least_each, 1, cores);
}

static void run(size_t threads, size_t count, EtParallelStep step, gpointer data) {
    Loop loop = {step, data, et_language(), count, 0};
    GThread *others[MOST_THREADS] = {NULL};
    for (size_t i = 1; i < threads; i++) {
        /* The steps of one that cannot start fall to the rest. */
        others[i] = g_thread_try_new("step", take_steps, &loop, NULL);
    }
    take_steps(&loop);
    for (size_t i = 1; i < MOST_THREADS; i++) {
        g_clear_pointer(&others[i], g_thread_join);
    }
}

void et_in_parallel(size_t count, EtParallelStep step, gpointer data) {
    run(threads_for(count, LEAST_STEPS_A_THREAD), count, step, data);
}

typedef struct {
    EtParallelShare share;
    gpointer data;
    size_t count, shares;
} Sharing;

static void take_share(size_t index, gpointer data) {
    const Sharing *sharing = data;
    sharing->share(sharing->count * index / sharing->shares,
                   sharing->count * (index + 1) / sharing->shares, sharing->data);
}

void et_in_shares(size_t count, EtParallelShare share, gpointer data) {
    size_t shares = threads_for(count, LEAST_SHARE);
    run(shares, shares, take_share, &(Sharing){share, data, count, shares});
}
