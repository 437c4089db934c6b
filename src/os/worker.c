#include "os/worker.h"

#include "base/i18n.h"
#include "os/child.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_NO_MEMORY = 86, MEGABYTE = 1024 * 1024, ANSWERED = -1 };

/* Comes before the bytes, in both directions. */
typedef struct {
    /* To the worker, the EtLanguage. From it, ANSWERED, or the EtErrorCode of a message. */
    int64_t code;
    uint64_t length;
} Heading;

typedef struct {
    const EtWorkerJob *job;
    EtChild *child;
    bool is_busy, is_late, was_used;
    int64_t deadline; /* 0 while nobody has hired it */
} Worker;

static GMutex lock;
static GCond answered;
static GList *workers;
static bool stopped;

static bool send_message(EtChild *other, int code, const void *data, size_t length) {
    return et_child_send(other, &(Heading){code, length}, sizeof(Heading)) &&
           et_child_send(other, data, length);
}

static GBytes *receive_message(EtChild *other, Heading *heading, size_t most) {
    if (!et_child_receive(other, heading, sizeof *heading) || heading->length > most) {
        return NULL;
    }
    size_t length = (size_t)heading->length;
    g_autofree char *data = g_malloc(length + 1);
    data[length] = '\0';
    return et_child_receive(other, data, length) ? g_bytes_new_take(g_steal_pointer(&data), length)
                                                 : NULL;
}

/* GLib's only fatal errors here are failed allocations. */
static void exit_for_memory(const char *domain G_GNUC_UNUSED, GLogLevelFlags level G_GNUC_UNUSED,
                            const char *message G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED) {
    _Exit(EXIT_NO_MEMORY);
}

static bool serve_one(const EtWorkerJob *job, EtChild *parent) {
    Heading heading;
    g_autoptr(GBytes) input = receive_message(parent, &heading, G_MAXSSIZE);
    if (input == NULL) {
        return false;
    }
    et_language_use((EtLanguage)heading.code);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) answer = job->work(input, &error);
    if (answer != NULL) {
        return send_message(parent, ANSWERED, g_bytes_get_data(answer, NULL),
                            g_bytes_get_size(answer));
    }
    return error != NULL &&
           send_message(parent, error->domain == ET_ERROR ? error->code : ET_ERROR_UNREADABLE,
                        error->message, strlen(error->message));
}

void et_worker_serve(const EtWorkerJob *job) {
    EtChild *parent = et_child_parent(job->name);
    if (parent == NULL) {
        return;
    }
    g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL | G_LOG_FLAG_RECURSION,
                      exit_for_memory, NULL);
    while (serve_one(job, parent)) {
    }
    _Exit(EXIT_SUCCESS);
}

/* NULL with errno set. */
static Worker *hire(const EtWorkerJob *job, size_t memory_bytes, bool may_be_used) {
    g_autoptr(GMutexLocker) locked G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    for (const GList *link = workers; may_be_used && link != NULL; link = link->next) {
        Worker *idle = link->data;
        if (idle->job == job && idle->deadline == 0) {
            idle->deadline = G_MAXINT64;
            return idle;
        }
    }
    errno = ECANCELED;
    EtChild *child = stopped ? NULL : et_child_start(job->name, memory_bytes);
    if (child == NULL) {
        return NULL;
    }
    Worker *worker = g_new(Worker, 1);
    *worker = (Worker){.job = job, .child = child, .deadline = G_MAXINT64};
    workers = g_list_prepend(workers, worker);
    return worker;
}

/* Gives its exit status. */
static int dismiss(Worker *worker) {
    g_mutex_lock(&lock);
    workers = g_list_remove(workers, worker);
    g_mutex_unlock(&lock);
    int status = et_child_end(worker->child);
    g_free(worker);
    return status;
}

void et_workers_stop(void) {
    g_mutex_lock(&lock);
    stopped = true;
    for (const GList *link = workers; link != NULL; link = link->next) {
        et_child_kill(((Worker *)link->data)->child);
    }
    g_mutex_unlock(&lock);
}

/* Not every system can put a time limit on reading a pipe, so a thread kills the late worker. */
static gpointer keep_time(gpointer data) {
    Worker *worker = data;
    g_mutex_lock(&lock);
    while (worker->is_busy && g_cond_wait_until(&answered, &lock, worker->deadline)) {
    }
    worker->is_late = worker->is_busy;
    if (worker->is_late) {
        et_child_kill(worker->child);
    }
    g_mutex_unlock(&lock);
    return NULL;
}

static GBytes *ask(Worker *worker, GBytes *input, EtCaps caps, Heading *heading) {
    g_mutex_lock(&lock);
    worker->is_busy = true;
    worker->deadline = g_get_monotonic_time() + (int64_t)caps.seconds * G_USEC_PER_SEC;
    g_mutex_unlock(&lock);
    GThread *clock = g_thread_new("clock", keep_time, worker);
    GBytes *answer = send_message(worker->child, (int)et_language(), g_bytes_get_data(input, NULL),
                                  g_bytes_get_size(input))
                         ? receive_message(worker->child, heading, caps.answer_bytes)
                         : NULL;
    g_mutex_lock(&lock);
    worker->is_busy = false;
    g_cond_broadcast(&answered);
    g_mutex_unlock(&lock);
    g_thread_join(clock);
    return answer;
}

static void release(Worker *worker) {
    if (!worker->job->stays || worker->is_late) {
        dismiss(worker);
        return;
    }
    g_mutex_lock(&lock);
    worker->was_used = true;
    worker->deadline = 0;
    g_mutex_unlock(&lock);
}

static void explain_failure(Worker *worker, bool too_long, EtCaps caps, GError **error) {
    bool late = worker->is_late;
    int status = dismiss(worker);
    if (late) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                    _("reading it took longer than the limit of %u s"), caps.seconds);
    } else if (too_long || status == EXIT_NO_MEMORY) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                    _("reading it took more memory than the limit of %zu MB"),
                    (too_long ? caps.answer_bytes : caps.memory_bytes) / MEGABYTE);
    } else {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_UNREADABLE,
                            _("it is damaged: reading it broke off"));
    }
}

static GBytes *run(const EtWorkerJob *job, GBytes *input, EtCaps caps, bool may_be_used,
                   GError **error) {
    Worker *worker = hire(job, caps.memory_bytes + g_bytes_get_size(input), may_be_used);
    if (worker == NULL && errno == ENOSYS) {
        return job->work(input, error);
    }
    if (worker == NULL) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT, _("cannot start a process to read it: %s"),
                    g_strerror(errno));
        return NULL;
    }
    Heading heading = {0};
    g_autoptr(GBytes) answer = ask(worker, input, caps, &heading);
    if (answer == NULL && worker->was_used && !worker->is_late) {
        /* An earlier input may have done the harm. */
        dismiss(worker);
        return run(job, input, caps, false, error);
    }
    if (answer == NULL) {
        explain_failure(worker, heading.length > caps.answer_bytes, caps, error);
        return NULL;
    }
    release(worker);
    if (heading.code != ANSWERED) {
        g_set_error_literal(error, ET_ERROR, (int)heading.code, g_bytes_get_data(answer, NULL));
        return NULL;
    }
    return g_steal_pointer(&answer);
}

GBytes *et_worker_run(const EtWorkerJob *job, GBytes *input, EtCaps caps, GError **error) {
    return run(job, input, caps, true, error);
}
