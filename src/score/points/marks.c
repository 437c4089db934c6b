/* A table just large enough for one entry, so that it stays in the processor's cache. With a
 * GHashTable, looking up marks would take most of the time of judging. */
#include "score/points/judge.h"

enum { MOST_MARKS_OF_A_QSO = 3 };

EtMarks et_marks_for(const EtEntry *entry) {
    size_t size =
        (size_t)1 << g_bit_storage((gulong)((MOST_MARKS_OF_A_QSO + 1) * entry->qso_count));
    return (EtMarks){g_new0(EtMark, size), size};
}

uint32_t *et_mark(const EtMarks *marks, int kind, EtBand band, int class, uint32_t number) {
    static const uint32_t SCATTER = 2654435761U;
    uint16_t where = (uint16_t)(1 + (kind * ET_BAND_COUNT + (int)band) * ET_MODE_COUNT + class);
    size_t slot = ((number * SCATTER + where) * SCATTER >> 10) & (marks->size - 1);
    EtMark *mark = &marks->slots[slot];
    while (mark->where != 0 && (mark->where != where || mark->number != number)) {
        slot = (slot + 1) & (marks->size - 1);
        mark = &marks->slots[slot];
    }
    mark->where = where;
    mark->number = number;
    return &mark->count;
}
