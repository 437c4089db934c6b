/* A file that deletes itself could not be opened by fopen(), so this is an ordinary one. The
 * program's manifest makes fopen() take its name as UTF-8. */
#include "os/scratch.h"

#include "os/disk.h"

#include <errno.h>

struct EtScratch {
    char *path;
};

EtScratch *et_scratch_new(GBytes *bytes) {
    g_autofree char *name = g_strdup_printf("emetrophy-%08x%08x", g_random_int(), g_random_int());
    g_autoptr(GBytes) nothing = g_bytes_new_static("", 0);
    EtScratch *scratch = g_new(EtScratch, 1);
    scratch->path = g_build_filename(g_get_tmp_dir(), name, NULL);
    if (!et_disk_create(scratch->path, bytes != NULL ? bytes : nothing)) {
        int fault = errno;
        g_clear_pointer(&scratch, et_scratch_free);
        errno = fault;
    }
    return scratch;
}

const char *et_scratch_path(const EtScratch *scratch) { return scratch->path; }

void et_scratch_free(EtScratch *scratch) {
    et_disk_remove(scratch->path);
    g_free(scratch->path);
    g_free(scratch);
}
