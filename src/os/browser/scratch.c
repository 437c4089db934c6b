/* The engine's files are in its own memory. */
#include "os/scratch.h"

#include "os/disk.h"

struct EtScratch {
    char path[32];
};

EtScratch *et_scratch_new(GBytes *bytes) {
    static unsigned made;
    EtScratch scratch;
    g_snprintf(scratch.path, sizeof scratch.path, "/tmp/%u", made++);
    g_autoptr(GBytes) nothing = g_bytes_new(NULL, 0);
    return et_disk_create(scratch.path, bytes != NULL ? bytes : nothing)
               ? g_memdup2(&scratch, sizeof scratch)
               : NULL;
}

const char *et_scratch_path(const EtScratch *scratch) { return scratch->path; }

void et_scratch_free(EtScratch *scratch) {
    et_disk_remove(scratch->path);
    g_free(scratch);
}
