#include "server/lanes.h"

enum { OTHERS_AT_ONCE = 3, MOST_WAITING = 250, MOST_WAITING_OF_CLIENT = 200 };

typedef struct {
    unsigned at_once;
    GPtrArray *waiting, *running; /* of EtTask, the oldest first */
} Lane;

struct EtLanes {
    GMutex lock;
    Lane lanes[ET_LANE_COUNT];
    GThreadPool *threads;
    bool closed;
};

static unsigned count_of_client(const GPtrArray *tasks, const char *client) {
    unsigned count = 0;
    for (guint i = 0; i < tasks->len; i++) {
        const EtTask *task = tasks->pdata[i];
        count += g_str_equal(task->client, client);
    }
    return count;
}

/* The oldest task of the client with the fewest running. No client gets the last free place for
 * a second task, so one client's slow files leave room for everyone else. */
static EtTask *take_next(Lane *lane) {
    unsigned free_places = lane->at_once - lane->running->len;
    unsigned fewest = free_places > 1 ? lane->at_once : free_places;
    guint next = lane->waiting->len;
    for (guint i = 0; i < lane->waiting->len && fewest > 0; i++) {
        const EtTask *task = lane->waiting->pdata[i];
        unsigned running = count_of_client(lane->running, task->client);
        if (running < fewest) {
            fewest = running;
            next = i;
        }
    }
    return next < lane->waiting->len ? g_ptr_array_steal_index(lane->waiting, next) : NULL;
}

static void start_tasks(EtLanes *lanes, Lane *lane) {
    for (EtTask *task = take_next(lane); task != NULL; task = take_next(lane)) {
        g_ptr_array_add(lane->running, task);
        g_thread_pool_push(lanes->threads, task, NULL);
    }
}

static void run_task(gpointer data, gpointer all) {
    EtTask *task = data;
    EtLanes *lanes = all;
    Lane *lane = &lanes->lanes[task->lane];
    task->run(task->data, true);
    g_mutex_lock(&lanes->lock);
    g_ptr_array_remove(lane->running, task);
    start_tasks(lanes, lane);
    g_mutex_unlock(&lanes->lock);
}

EtLanes *et_lanes_new(unsigned uploads_at_once) {
    EtLanes *lanes = g_new0(EtLanes, 1);
    g_mutex_init(&lanes->lock);
    lanes->threads = g_thread_pool_new(run_task, lanes, -1, FALSE, NULL);
    for (EtLane lane = 0; lane < ET_LANE_COUNT; lane++) {
        lanes->lanes[lane] =
            (Lane){lane == ET_LANE_UPLOADS ? uploads_at_once : OTHERS_AT_ONCE,
                   g_ptr_array_new_with_free_func(g_free), g_ptr_array_new_with_free_func(g_free)};
    }
    return lanes;
}

void et_lanes_free(EtLanes *lanes) {
    g_thread_pool_free(lanes->threads, FALSE, TRUE);
    for (Lane *lane = lanes->lanes; lane < lanes->lanes + ET_LANE_COUNT; lane++) {
        g_ptr_array_unref(lane->waiting);
        g_ptr_array_unref(lane->running);
    }
    g_mutex_clear(&lanes->lock);
    g_free(lanes);
}

bool et_lanes_add(EtLanes *lanes, EtTask task) {
    g_autoptr(GMutexLocker) locked G_GNUC_UNUSED = g_mutex_locker_new(&lanes->lock);
    Lane *lane = &lanes->lanes[task.lane];
    if (lanes->closed || lane->waiting->len >= MOST_WAITING ||
        count_of_client(lane->waiting, task.client) >= MOST_WAITING_OF_CLIENT) {
        return false;
    }
    g_ptr_array_add(lane->waiting, g_memdup2(&task, sizeof task));
    start_tasks(lanes, lane);
    return true;
}

void et_lanes_close(EtLanes *lanes) {
    g_autoptr(GPtrArray) refused = g_ptr_array_new_with_free_func(g_free);
    g_mutex_lock(&lanes->lock);
    lanes->closed = true;
    for (Lane *lane = lanes->lanes; lane < lanes->lanes + ET_LANE_COUNT; lane++) {
        while (lane->waiting->len > 0) {
            g_ptr_array_add(refused, g_ptr_array_steal_index_fast(lane->waiting, 0));
        }
    }
    g_mutex_unlock(&lanes->lock);
    for (guint i = 0; i < refused->len; i++) {
        const EtTask *task = refused->pdata[i];
        task->run(task->data, false);
    }
}

bool et_lanes_busy(EtLanes *lanes) {
    g_autoptr(GMutexLocker) locked G_GNUC_UNUSED = g_mutex_locker_new(&lanes->lock);
    for (EtLane lane = 0; lane < ET_LANE_COUNT; lane++) {
        if (lanes->lanes[lane].running->len > 0) {
            return true;
        }
    }
    return false;
}
