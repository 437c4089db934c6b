#include "server/rate.h"

enum { MOST_CLIENTS = 20000 };

struct EtRate {
    GTimeSpan period, cost;
    GHashTable *refilled; /* each client to the moment when its allowance is whole again */
};

EtRate *et_rate_new(int allowance, GTimeSpan period) {
    EtRate *rate = g_new(EtRate, 1);
    *rate = (EtRate){.period = period,
                     .cost = period / allowance,
                     .refilled = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
    return rate;
}

void et_rate_free(EtRate *rate) {
    g_hash_table_unref(rate->refilled);
    g_free(rate);
}

static gboolean is_before(gpointer client G_GNUC_UNUSED, gpointer refilled, gpointer moment) {
    return *(const int64_t *)refilled <= *(const int64_t *)moment;
}

/* Those who owe least are forgotten first. */
static void forget_some(EtRate *rate, int64_t now) {
    enum { STEPS = 8 };
    for (int64_t moment = now; g_hash_table_size(rate->refilled) > MOST_CLIENTS / 2;
         moment += rate->period / STEPS) {
        g_hash_table_foreach_remove(rate->refilled, is_before, &moment);
    }
}

unsigned et_rate_take(EtRate *rate, const char *client) {
    int64_t now = g_get_monotonic_time();
    if (g_hash_table_size(rate->refilled) >= MOST_CLIENTS) {
        forget_some(rate, now);
    }
    const int64_t *known = g_hash_table_lookup(rate->refilled, client);
    int64_t refilled = (known != NULL ? MAX(*known, now) : now) + rate->cost;
    if (refilled - now > rate->period) {
        return (unsigned)((refilled - now - rate->period) / G_TIME_SPAN_SECOND) + 1;
    }
    g_hash_table_insert(rate->refilled, g_strdup(client), g_memdup2(&refilled, sizeof refilled));
    return 0;
}
