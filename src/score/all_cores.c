/* Each core adds to lists of its own, which are then joined in order. */
#include "os/parallel.h"
#include "score/scoring.h"

typedef struct {
    EtScoring scoring;
    EtResults results;
} CoreLists;

typedef struct {
    const EtScoring *scoring;
    const GPtrArray *items;
    EtScoringStep step;
    CoreLists **lists; /* at the first item of each share */
} ScoringLoop;

static void take_share(size_t first, size_t end, gpointer data) {
    const ScoringLoop *loop = data;
    CoreLists *own = loop->lists[first] = g_new(CoreLists, 1);
    *own = (CoreLists){*loop->scoring, *loop->scoring->results};
    own->scoring.results = &own->results;
    own->scoring.drafts = g_ptr_array_new();
    own->results.messages = g_ptr_array_new();
    own->results.owned = g_ptr_array_new();
    for (size_t i = first; i < end; i++) {
        loop->step(&own->scoring, loop->items->pdata[i]);
    }
}

void et_scoring_for_each(EtScoring *scoring, const GPtrArray *items, EtScoringStep step) {
    /* What a ruling did to one entry bears on what is said of the next. */
    if (scoring->in_force->len > 0) {
        for (guint i = 0; i < items->len; i++) {
            step(scoring, items->pdata[i]);
        }
        return;
    }
    g_autofree CoreLists **lists = g_new0(CoreLists *, items->len + 1);
    et_in_shares(items->len, take_share, &(ScoringLoop){scoring, items, step, lists});
    for (guint i = 0; i <= items->len; i++) {
        g_autofree CoreLists *own = lists[i];
        if (own != NULL) {
            scoring->any_misspelt |= own->scoring.any_misspelt;
            g_ptr_array_extend_and_steal(scoring->drafts, own->scoring.drafts);
            g_ptr_array_extend_and_steal(scoring->results->messages, own->results.messages);
            g_ptr_array_extend_and_steal(scoring->results->owned, own->results.owned);
        }
    }
}
