#include "os/scratch.h"

#include <errno.h>
#include <sys/mman.h>
#include <unistd.h>

struct EtScratch {
    int fd;
    char *path;
    bool in_memory;
};

EtScratch *et_scratch_new(GBytes *bytes) {
    EtScratch *scratch = g_new0(EtScratch, 1);
    scratch->in_memory = access("/proc/self/fd", R_OK) == 0;
    if (scratch->in_memory) {
        scratch->fd = memfd_create("emetrophy", MFD_CLOEXEC);
        scratch->path = g_strdup_printf("/proc/self/fd/%d", scratch->fd);
    } else {
        scratch->fd = g_file_open_tmp("emetrophy-XXXXXX", &scratch->path, NULL);
    }
    size_t length = 0;
    const char *data = bytes != NULL ? g_bytes_get_data(bytes, &length) : NULL;
    if (scratch->fd < 0 || (length > 0 && write(scratch->fd, data, length) != (ssize_t)length)) {
        int fault = errno;
        g_clear_pointer(&scratch, et_scratch_free);
        errno = fault;
    }
    return scratch;
}

const char *et_scratch_path(const EtScratch *scratch) { return scratch->path; }

void et_scratch_free(EtScratch *scratch) {
    if (scratch->fd >= 0) {
        close(scratch->fd);
    }
    if (scratch->fd >= 0 && !scratch->in_memory) {
        unlink(scratch->path);
    }
    g_free(scratch->path);
    g_free(scratch);
}
