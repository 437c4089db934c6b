#include "os/random.h"

#include "os/windows/system.h"

#include <bcrypt.h>

void et_random_bytes(guint8 *bytes, size_t count) {
    if (BCryptGenRandom(NULL, bytes, (ULONG)count, BCRYPT_USE_SYSTEM_PREFERRED_RNG) < 0) {
        g_error("the system gives no random numbers");
    }
}
