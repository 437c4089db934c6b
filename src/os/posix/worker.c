#include "os/worker.h"

#include "base/i18n.h"
#include "os/files.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define UNDER_ADDRESS_SANITIZER
#endif
#elif defined(__SANITIZE_ADDRESS__)
#define UNDER_ADDRESS_SANITIZER
#endif

/* The child writes its answer, or an error's message, and exits with one of these. */
enum { EXIT_ANSWER = 0, EXIT_LOST = 1, EXIT_NO_MEMORY = 2, EXIT_FIRST_ERROR_CODE = 32 };
enum { MEGABYTE = 1024 * 1024 };

typedef enum { COLLECTED, TOO_SLOW, TOO_LONG } Collection;

static void cap_memory(size_t more_bytes) {
#ifdef UNDER_ADDRESS_SANITIZER
    /* Its shadow memory cannot live under a cap on the address space. */
    (void)more_bytes;
#else
    g_autofree char *statm = NULL;
    struct rlimit limit;
    if (more_bytes > 0 && g_file_get_contents("/proc/self/statm", &statm, NULL, NULL) &&
        getrlimit(RLIMIT_AS, &limit) == 0) {
        rlim_t held = g_ascii_strtoull(statm, NULL, 10) * (rlim_t)sysconf(_SC_PAGESIZE);
        limit.rlim_cur = MIN(limit.rlim_cur, held + more_bytes);
        setrlimit(RLIMIT_AS, &limit);
    }
#endif
}

/* GLib's only fatal errors here are failed allocations. */
static void exit_for_memory(const char *domain G_GNUC_UNUSED, GLogLevelFlags level G_GNUC_UNUSED,
                            const char *message G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED) {
    _exit(EXIT_NO_MEMORY);
}

static G_NORETURN void run_child(EtIsolatedWork work, gconstpointer input, EtCaps caps, int fd) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL | G_LOG_FLAG_RECURSION,
                      exit_for_memory, NULL);
    cap_memory(caps.memory_bytes);
    GError *error = NULL;
    GBytes *answer = work(input, &error);
    if (answer != NULL) {
        size_t length = 0;
        const char *data = g_bytes_get_data(answer, &length);
        _exit(et_write_all(fd, data, length) ? EXIT_ANSWER : EXIT_LOST);
    }
    if (error == NULL || !et_write_all(fd, error->message, strlen(error->message))) {
        _exit(EXIT_LOST);
    }
    _exit(EXIT_FIRST_ERROR_CODE + (error->domain == ET_ERROR ? error->code : ET_ERROR_UNREADABLE));
}

static Collection collect(int fd, EtCaps caps, GString *answer) {
    int64_t deadline = g_get_monotonic_time() + (int64_t)caps.seconds * G_USEC_PER_SEC;
    for (;;) {
        int64_t left = deadline - g_get_monotonic_time();
        if (left <= 0) {
            return TOO_SLOW;
        }
        if (poll(&(struct pollfd){.fd = fd, .events = POLLIN}, 1, (int)(left / 1000) + 1) <= 0) {
            continue;
        }
        char chunk[64 * 1024];
        ssize_t got = read(fd, chunk, sizeof chunk);
        if (got == 0) {
            return COLLECTED;
        }
        g_string_append_len(answer, chunk, MAX(got, 0));
        if (answer->len > caps.answer_bytes) {
            return TOO_LONG;
        }
    }
}

static void explain_failure(Collection collection, int exit_status, const GString *answer,
                            EtCaps caps, GError **error) {
    if (collection == TOO_SLOW) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                    _("reading it took longer than the limit of %u s"), caps.seconds);
    } else if (collection == TOO_LONG || exit_status == EXIT_NO_MEMORY) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT,
                    _("reading it took more memory than the limit of %zu MB"),
                    (collection == TOO_LONG ? caps.answer_bytes : caps.memory_bytes) / MEGABYTE);
    } else if (exit_status >= EXIT_FIRST_ERROR_CODE &&
               exit_status <= EXIT_FIRST_ERROR_CODE + ET_ERROR_WRITE) {
        g_set_error_literal(error, ET_ERROR, exit_status - EXIT_FIRST_ERROR_CODE, answer->str);
    } else {
        g_set_error_literal(error, ET_ERROR, ET_ERROR_UNREADABLE,
                            _("it is damaged: reading it broke off"));
    }
}

GBytes *et_isolate(EtIsolatedWork work, gconstpointer input, EtCaps caps, GError **error) {
    int ends[2] = {-1, -1};
    pid_t child = pipe2(ends, O_CLOEXEC) == 0 ? fork() : -1;
    if (child == 0) {
        close(ends[0]);
        run_child(work, input, caps, ends[1]);
    }
    if (child < 0) {
        g_set_error(error, ET_ERROR, ET_ERROR_LIMIT, _("cannot start a process to read it: %s"),
                    g_strerror(errno));
        close(ends[0]);
        close(ends[1]);
        return NULL;
    }
    close(ends[1]);
    g_autoptr(GString) answer = g_string_new(NULL);
    Collection collection = collect(ends[0], caps, answer);
    close(ends[0]);
    if (collection != COLLECTED) {
        kill(child, SIGKILL);
    }
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    int exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_LOST;
    if (collection == COLLECTED && exit_status == EXIT_ANSWER) {
        return g_string_free_to_bytes(g_steal_pointer(&answer));
    }
    explain_failure(collection, exit_status, answer, caps, error);
    return NULL;
}
