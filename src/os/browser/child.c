/* A browser has no processes. The page ends the whole engine if it crashes or hangs. */
#include "os/child.h"

#include <errno.h>

EtChild *et_child_start(const char *job G_GNUC_UNUSED, size_t memory_bytes G_GNUC_UNUSED) {
    errno = ENOSYS;
    return NULL;
}

EtChild *et_child_parent(const char *job G_GNUC_UNUSED) { return NULL; }

void et_child_kill(EtChild *child G_GNUC_UNUSED) { g_assert_not_reached(); }

int et_child_end(EtChild *child G_GNUC_UNUSED) { g_assert_not_reached(); }

bool et_child_send(EtChild *other G_GNUC_UNUSED, const void *data G_GNUC_UNUSED,
                   size_t length G_GNUC_UNUSED) {
    g_assert_not_reached();
}

bool et_child_receive(EtChild *other G_GNUC_UNUSED, void *data G_GNUC_UNUSED,
                      size_t length G_GNUC_UNUSED) {
    g_assert_not_reached();
}
