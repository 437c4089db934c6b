/* Counters by number rather than a hash table, which would take most of the time of judging. Each
 * is stamped with the entry that it belongs to, so that clearing them all costs nothing. */
#include "score/points/judge.h"

typedef struct {
    uint32_t stamp, count;
} Counter;

struct EtMarks {
    uint32_t stamp;
    GArray *counters[ET_MARK_KIND_COUNT][ET_BAND_COUNT][ET_MODE_COUNT];
    GPtrArray *made;
};

EtMarks *et_marks_new(void) {
    EtMarks *marks = g_new0(EtMarks, 1);
    marks->made = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    return marks;
}

void et_marks_free(EtMarks *marks) {
    g_ptr_array_unref(marks->made);
    g_free(marks);
}

void et_marks_clear(EtMarks *marks) { marks->stamp++; }

uint32_t *et_mark(EtMarks *marks, int kind, EtBand band, int class, uint32_t number) {
    GArray **counters = &marks->counters[kind][band][class];
    if (*counters == NULL) {
        *counters = g_array_new(FALSE, TRUE, sizeof(Counter));
        g_ptr_array_add(marks->made, *counters);
    }
    if (number >= (*counters)->len) {
        g_array_set_size(*counters, number + 1);
    }
    Counter *counter = &g_array_index(*counters, Counter, number);
    if (counter->stamp != marks->stamp) {
        *counter = (Counter){marks->stamp, 0};
    }
    return &counter->count;
}

void et_mark_prefetch(const EtMarks *marks, EtBand band, int class, uint32_t station) {
    const GArray *counters = class >= 0 ? marks->counters[ET_MARK_WORKED][band][class] : NULL;
    if (counters != NULL && station < counters->len) {
        __builtin_prefetch(&g_array_index(counters, Counter, station));
    }
}
