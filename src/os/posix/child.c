/* The child's standard input is a socket to its parent, and its environment names the job. */
#include "os/child.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#define JOB_VARIABLE "EMETROPHY_WORKER"
#define MEMORY_VARIABLE "EMETROPHY_WORKER_MEMORY"

/* A sanitizer's shadow memory cannot live under a cap. */
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define SANITIZED
#endif
#endif

struct EtChild {
    pid_t process;
    int channel;
};

/* The first stays this very program even after an upgrade, but /proc may not be mounted. */
static const char *own_program(void) {
    return access("/proc/self/exe", X_OK) == 0 ? "/proc/self/exe"
                                               : GSIZE_TO_POINTER(getauxval(AT_EXECFN));
}

static int spawn(pid_t *process, int channel, char *const *environment) {
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, channel, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, STDERR_FILENO, STDOUT_FILENO);
    sigset_t stopping;
    sigemptyset(&stopping);
    sigaddset(&stopping, SIGINT);
    sigaddset(&stopping, SIGTERM);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &stopping);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    int fault = posix_spawn(process, own_program(), &streams, &attributes,
                            (char *[]){"emetrophy", "--worker", NULL}, environment);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&streams);
    return fault;
}

EtChild *et_child_start(const char *job, size_t memory_bytes) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        return NULL;
    }
    g_autofree char *memory = g_strdup_printf("%zu", memory_bytes);
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), JOB_VARIABLE, job, TRUE);
    environment = g_environ_setenv(environment, MEMORY_VARIABLE, memory, TRUE);
    EtChild child = {.channel = ends[0]};
    int fault = spawn(&child.process, ends[1], environment);
    close(ends[1]);
    if (fault != 0) {
        close(ends[0]);
        errno = fault;
        return NULL;
    }
    return g_memdup2(&child, sizeof child);
}

void et_child_kill(EtChild *child) { kill(child->process, SIGKILL); }

int et_child_end(EtChild *child) {
    et_child_kill(child);
    int status = -1;
    while (waitpid(child->process, &status, 0) < 0 && errno == EINTR) {
    }
    close(child->channel);
    g_free(child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

bool et_child_send(EtChild *other, const void *data, size_t length) {
    for (size_t done = 0; done < length;) {
        ssize_t sent = send(other->channel, (const char *)data + done, length - done, MSG_NOSIGNAL);
        if (sent < 0 && errno != EINTR) {
            return false;
        }
        done += (size_t)MAX(sent, 0);
    }
    return true;
}

bool et_child_receive(EtChild *other, void *data, size_t length) {
    for (size_t done = 0; done < length;) {
        ssize_t got = recv(other->channel, (char *)data + done, length - done, MSG_WAITALL);
        if (got == 0 || (got < 0 && errno != EINTR)) {
            return false;
        }
        done += (size_t)MAX(got, 0);
    }
    return true;
}

/* On data, not on addresses, of which each thread reserves far more than it uses. */
static void cap_memory(const char *more_bytes G_GNUC_UNUSED) {
#ifndef SANITIZED
    g_autofree char *status = NULL;
    const char *held = g_file_get_contents("/proc/self/status", &status, NULL, NULL)
                           ? strstr(status, "VmData:")
                           : NULL;
    struct rlimit limit;
    if (held != NULL && more_bytes != NULL && getrlimit(RLIMIT_DATA, &limit) == 0) {
        rlim_t most = g_ascii_strtoull(strchr(held, ':') + 1, NULL, 10) * 1024 +
                      g_ascii_strtoull(more_bytes, NULL, 10);
        limit.rlim_cur = MIN(limit.rlim_cur, most);
        setrlimit(RLIMIT_DATA, &limit);
    }
#endif
}

/* PR_SET_PDEATHSIG would kill the child with the thread that started it. */
static gpointer end_with_parent(gpointer data G_GNUC_UNUSED) {
    while (poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLRDHUP}, 1, -1) < 0) {
    }
    _exit(EXIT_FAILURE);
}

EtChild *et_child_parent(const char *job) {
    static EtChild parent = {.channel = STDIN_FILENO};
    if (g_strcmp0(getenv(JOB_VARIABLE), job) != 0) {
        return NULL;
    }
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    g_thread_unref(g_thread_new("parent", end_with_parent, NULL));
    cap_memory(getenv(MEMORY_VARIABLE));
    return &parent;
}
