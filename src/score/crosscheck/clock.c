/* A log whose times differ from its partners' by a constant. */
#include "base/text.h"
#include "score/crosscheck/pairing.h"

#include <stdlib.h>

enum { LEAST_PARTNERS = 3 };

typedef struct {
    int ahead;
    uint32_t station;
} Difference;

static int compare_differences(gconstpointer a, gconstpointer b) {
    return et_compare_numbers(((const Difference *)a)->ahead, ((const Difference *)b)->ahead);
}

/* The cheap test that nearly every log fails. */
static bool has_time_mismatches(const EtEntry *entry) {
    size_t paired = 0;
    size_t mismatched = 0;
    for (size_t i = 0; i < entry->qso_count; i++) {
        paired += entry->qsos[i].partner != NULL;
        mismatched += entry->qsos[i].verdict == ET_VERDICT_TIME_MISMATCH;
    }
    return mismatched > 0 && mismatched * 10 >= paired;
}

/* Whole hours where that is as good: it is then a time zone, and the rest is ordinary scatter. */
static int rounded(int minutes, int spread) {
    int hours = (abs(minutes) + ET_HOUR / 2) / ET_HOUR * ET_HOUR * (minutes < 0 ? -1 : 1);
    return hours != 0 && abs(hours - minutes) <= spread / 2 ? hours : minutes;
}

/* The median difference, if two thirds of the pairs, with three partners or more, are near it. */
static int clock_error_of(const EtScoring *scoring, const EtEntry *entry) {
    g_autoptr(GArray) differences = g_array_new(FALSE, FALSE, sizeof(Difference));
    for (size_t i = 0; i < entry->qso_count; i++) {
        const EtScoredQso *qso = &entry->qsos[i];
        if (qso->verdict == ET_VERDICT_CONFIRMED || qso->verdict == ET_VERDICT_TIME_MISMATCH) {
            g_array_append_vals(differences,
                                &(Difference){qso->time - qso->partner->time, qso->station}, 1);
        }
    }
    g_array_sort(differences, compare_differences);
    int median = g_array_index(differences, Difference, differences->len / 2).ahead;
    int spread = MAX(scoring->rules->tolerance_minutes / 3, 1);
    g_autoptr(GHashTable) partners = g_hash_table_new(NULL, NULL);
    guint near = 0;
    for (guint i = 0; i < differences->len; i++) {
        const Difference *difference = &g_array_index(differences, Difference, i);
        if (abs(difference->ahead - median) <= spread) {
            near++;
            g_hash_table_add(partners, scoring->stations->pdata[difference->station]);
        }
    }
    bool constant =
        g_hash_table_size(partners) >= LEAST_PARTNERS && 3 * near >= 2 * differences->len;
    return constant && abs(median) > 2 * spread ? rounded(median, spread) : 0;
}

bool et_find_clock_errors(EtScoring *scoring) {
    bool found = false;
    for (guint i = 0; i < scoring->drafts->len; i++) {
        EtDraft *draft = scoring->drafts->pdata[i];
        draft->clock_error =
            has_time_mismatches(&draft->entry) ? clock_error_of(scoring, &draft->entry) : 0;
        found |= draft->clock_error != 0;
    }
    return found;
}
