#include "os/random.h"

#include <errno.h>
#include <unistd.h>

void et_random_bytes(guint8 *bytes, size_t count) {
    if (getentropy(bytes, count) != 0) {
        g_error("the system gives no random numbers: %s", g_strerror(errno));
    }
}
