/* ThreadSanitizer cannot see into GLib's locks, so `make test-threads` links these around them. */
#include <glib.h>
#include <sanitizer/tsan_interface.h>

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
void __real_g_mutex_lock(GMutex *mutex);
gboolean __real_g_mutex_trylock(GMutex *mutex);
void __real_g_mutex_unlock(GMutex *mutex);
gboolean __real_g_cond_wait_until(GCond *condition, GMutex *mutex, gint64 end);
gboolean __real_g_once_init_enter(void *place);
void __real_g_once_init_leave(void *place, gsize value);

void __wrap_g_mutex_lock(GMutex *mutex) {
    __real_g_mutex_lock(mutex);
    __tsan_acquire(mutex);
}

gboolean __wrap_g_mutex_trylock(GMutex *mutex) {
    gboolean taken = __real_g_mutex_trylock(mutex);
    if (taken) {
        __tsan_acquire(mutex);
    }
    return taken;
}

void __wrap_g_mutex_unlock(GMutex *mutex) {
    __tsan_release(mutex);
    __real_g_mutex_unlock(mutex);
}

gboolean __wrap_g_cond_wait_until(GCond *condition, GMutex *mutex, gint64 end) {
    __tsan_release(mutex);
    gboolean woken = __real_g_cond_wait_until(condition, mutex, end);
    __tsan_acquire(mutex);
    return woken;
}

gboolean __wrap_g_once_init_enter(void *place) {
    gboolean first = __real_g_once_init_enter(place);
    __tsan_acquire(place);
    return first;
}

void __wrap_g_once_init_leave(void *place, gsize value) {
    __tsan_release(place);
    __real_g_once_init_leave(place, value);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
