#include "server/workers.h"

#include "os/files.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { OTHER_CHILDREN = 3, MOST_WAITING = 250, MOST_WAITING_OF_CLIENT = 200, ANSWER_FD = 3 };

typedef struct {
    EtJob job;
    pid_t child;
    int pipe;
    GString *answer;
} Task;

typedef struct {
    unsigned children;
    GPtrArray *waiting, *running; /* of Task, the oldest first */
} Lane;

struct EtWorkers {
    Lane lanes[ET_LANE_COUNT];
    bool closed;
};

EtWorkers *et_workers_new(unsigned upload_children) {
    EtWorkers *workers = g_new0(EtWorkers, 1);
    for (EtLane lane = 0; lane < ET_LANE_COUNT; lane++) {
        workers->lanes[lane] = (Lane){lane == ET_LANE_UPLOADS ? upload_children : OTHER_CHILDREN,
                                      g_ptr_array_new(), g_ptr_array_new()};
    }
    return workers;
}

static bool exits_well(pid_t child) {
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return status == 0;
}

static void finish(Task *task) {
    g_autoptr(GBytes) answer = g_string_free_to_bytes(task->answer);
    bool whole = false;
    if (task->child > 0) {
        close(task->pipe);
        whole = exits_well(task->child);
    }
    task->job.done(task->job.data, whole ? answer : NULL);
    g_free(task);
}

void et_workers_close(EtWorkers *workers) {
    workers->closed = true;
    for (Lane *lane = workers->lanes; lane < workers->lanes + ET_LANE_COUNT; lane++) {
        while (lane->waiting->len > 0) {
            finish(g_ptr_array_steal_index_fast(lane->waiting, 0));
        }
    }
}

void et_workers_abandon(EtWorkers *workers) {
    et_workers_close(workers);
    for (Lane *lane = workers->lanes; lane < workers->lanes + ET_LANE_COUNT; lane++) {
        while (lane->running->len > 0) {
            Task *task = g_ptr_array_steal_index_fast(lane->running, 0);
            kill(task->child, SIGKILL);
            finish(task);
        }
    }
}

void et_workers_free(EtWorkers *workers) {
    for (Lane *lane = workers->lanes; lane < workers->lanes + ET_LANE_COUNT; lane++) {
        g_ptr_array_unref(lane->waiting);
        g_ptr_array_unref(lane->running);
    }
    g_free(workers);
}

static unsigned count_of_client(const GPtrArray *tasks, const char *client) {
    unsigned count = 0;
    for (guint i = 0; i < tasks->len; i++) {
        const Task *task = tasks->pdata[i];
        count += strcmp(task->job.client, client) == 0;
    }
    return count;
}

bool et_workers_add(EtWorkers *workers, EtJob job) {
    GPtrArray *waiting = workers->lanes[job.lane].waiting;
    if (workers->closed || waiting->len >= MOST_WAITING ||
        count_of_client(waiting, job.client) >= MOST_WAITING_OF_CLIENT) {
        return false;
    }
    Task *task = g_new(Task, 1);
    *task = (Task){.job = job, .answer = g_string_new(NULL)};
    g_ptr_array_add(waiting, task);
    return true;
}

/* SIGINT and SIGTERM stay blocked, so that a log being stored survives the server's Ctrl-C. */
static G_NORETURN void run_child(const EtJob *job, int pipe) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (dup2(pipe, ANSWER_FD) < 0) {
        _exit(EXIT_FAILURE);
    }
    closefrom(ANSWER_FD + 1);
    size_t size = 0;
    const char *answer = g_bytes_get_data(job->work(job->data), &size);
    _exit(et_write_all(ANSWER_FD, answer, size) ? EXIT_SUCCESS : EXIT_FAILURE);
}

static bool start(Task *task) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return false;
    }
    task->child = fork();
    if (task->child == 0) {
        run_child(&task->job, ends[1]);
    }
    close(ends[1]);
    if (task->child < 0) {
        close(ends[0]);
        return false;
    }
    task->pipe = ends[0];
    fcntl(task->pipe, F_SETFL, O_NONBLOCK);
    return true;
}

/* The oldest task of the client with the fewest running. No client gets the last free child for
 * a second task, so one client's slow files leave room for everyone else. */
static Task *take_next(Lane *lane) {
    unsigned free_children = lane->children - lane->running->len;
    unsigned fewest = free_children > 1 ? lane->children : free_children;
    guint next = lane->waiting->len;
    for (guint i = 0; i < lane->waiting->len && fewest > 0; i++) {
        const Task *task = lane->waiting->pdata[i];
        unsigned running = count_of_client(lane->running, task->job.client);
        if (running < fewest) {
            fewest = running;
            next = i;
        }
    }
    return next < lane->waiting->len ? g_ptr_array_steal_index(lane->waiting, next) : NULL;
}

static bool has_more_to_say(Task *task) {
    char chunk[64 * 1024];
    ssize_t got = read(task->pipe, chunk, sizeof chunk);
    g_string_append_len(task->answer, chunk, MAX(got, 0));
    return got > 0 || (got < 0 && (errno == EAGAIN || errno == EINTR));
}

void et_workers_tend(EtWorkers *workers) {
    for (Lane *lane = workers->lanes; lane < workers->lanes + ET_LANE_COUNT; lane++) {
        for (guint i = lane->running->len; i-- > 0;) {
            if (!has_more_to_say(lane->running->pdata[i])) {
                finish(g_ptr_array_steal_index(lane->running, i));
            }
        }
        for (Task *task = take_next(lane); task != NULL; task = take_next(lane)) {
            if (start(task)) {
                g_ptr_array_add(lane->running, task);
            } else {
                finish(task);
            }
        }
    }
}

void et_workers_watch(const EtWorkers *workers, GArray *polls) {
    for (const Lane *lane = workers->lanes; lane < workers->lanes + ET_LANE_COUNT; lane++) {
        for (guint i = 0; i < lane->running->len; i++) {
            const Task *task = lane->running->pdata[i];
            struct pollfd watched = {.fd = task->pipe, .events = POLLIN};
            g_array_append_val(polls, watched);
        }
    }
}

bool et_workers_busy(const EtWorkers *workers) {
    for (EtLane lane = 0; lane < ET_LANE_COUNT; lane++) {
        if (workers->lanes[lane].running->len > 0) {
            return true;
        }
    }
    return false;
}
