/* Calls and exchanges that were copied wrong. Only the station that made the mistake bears it. */
#include "os/parallel.h"
#include "score/crosscheck/pairing.h"
#include "score/points/judge.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_EDITS = 2, MOST_IN_A_WINDOW = 400 };

int et_bust_edits(const EtScoring *scoring, const EtScoredQso *copied, const EtEntry *right) {
    const EtSpelling *wrong = scoring->stations->pdata[copied->station];
    const EtSpelling *bare = scoring->stations->pdata[et_draft_of(right)->own->station];
    int edits = et_call_edits(wrong->call, bare->call);
    /* IK1ZZAP for IK1ZZA/P, or IK1ZZA/Q. */
    if (edits > MOST_EDITS && strcmp(bare->call, right->call) != 0) {
        edits = et_call_edits(copied->logged->call, right->call);
    }
    return edits <= MOST_EDITS ? edits : 0;
}

/* `orphan` is a QSO with `entry` that its log does not have under the right call. */
static void find_miscopies(const EtScoring *scoring, const uint32_t *witnesses, EtScoredQso *orphan,
                           EtEntry *entry, GArray *candidates) {
    int tolerance = scoring->rules->tolerance_minutes;
    EtTime time = et_true_time(orphan);
    size_t first = et_first_qso_from(entry, time - tolerance);
    for (size_t i = first; i < MIN(entry->qso_count, first + MOST_IN_A_WINDOW); i++) {
        EtScoredQso *qso = &entry->qsos[i];
        if (et_true_time(qso) > time + tolerance) {
            break;
        }
        if (qso->partner != NULL || et_agreement(scoring, qso, orphan) != ET_VERDICT_CONFIRMED) {
            continue;
        }
        int edits = et_bust_edits(scoring, qso, orphan->entry);
        if (edits > 0) {
            /* A call that others worked too is likelier to be right. */
            int64_t order = ((int64_t)(witnesses[qso->station] > 1) << 40) +
                            4 * (int64_t)abs(et_true_time(qso) - time) + edits;
            g_array_append_vals(candidates,
                                &(EtCandidate){qso, orphan, ET_VERDICT_BUSTED_CALL, order}, 1);
        }
    }
}

typedef struct {
    const EtScoring *scoring;
    const uint32_t *witnesses;
    GArray **found; /* of EtCandidate, at the first entry of each share */
} BustSearch;

static void search_share(size_t first, size_t end, gpointer data) {
    const BustSearch *search = data;
    const EtScoring *scoring = search->scoring;
    search->found[first] = g_array_new(FALSE, FALSE, sizeof(EtCandidate));
    for (size_t i = first; i < end; i++) {
        EtDraft *draft = scoring->drafts->pdata[i];
        for (size_t q = 0; !et_is_listener(draft) && q < draft->entry.qso_count; q++) {
            EtScoredQso *qso = &draft->entry.qsos[q];
            EtDraft *other =
                qso->partner == NULL ? et_entrant_on(scoring, qso->station, qso->band) : NULL;
            if (other != NULL && other != draft) {
                find_miscopies(scoring, search->witnesses, qso, &other->entry,
                               search->found[first]);
            }
        }
    }
}

void et_pair_busted_calls(EtScoring *scoring, const uint32_t *witnesses) {
    g_autofree GArray **found = g_new0(GArray *, scoring->drafts->len + 1);
    et_in_shares(scoring->drafts->len, search_share, &(BustSearch){scoring, witnesses, found});
    g_autoptr(GArray) candidates = found[0];
    for (guint i = 1; i < scoring->drafts->len; i++) {
        if (found[i] != NULL) {
            g_array_append_vals(candidates, found[i]->data, found[i]->len);
            g_array_unref(found[i]);
        }
    }
    et_pair_candidates(candidates);
}

/* Without spaces and leading zeros: "007" is 7. */
static void plain_exchange(const char *exchange, char plain[ET_EXCHANGE_SIZE]) {
    size_t length = 0;
    for (const char *at = exchange; *at != '\0'; at++) {
        bool leads = length == 0 || !g_ascii_isdigit(plain[length - 1]);
        if (*at != ' ' && !(*at == '0' && leads && g_ascii_isdigit(at[1]))) {
            plain[length++] = *at;
        }
    }
    plain[length] = '\0';
}

void et_check_exchange(const EtScoring *scoring, EtScoredQso *qso) {
    const char *copied = qso->logged->received_exchange;
    const char *sent = qso->partner->logged->sent_exchange;
    if (strcmp(copied, sent) == 0) {
        return;
    }
    const EtCode *code = et_exchange_code(scoring->rules, sent);
    char plain_copied[ET_EXCHANGE_SIZE];
    char plain_sent[ET_EXCHANGE_SIZE];
    plain_exchange(copied, plain_copied);
    plain_exchange(sent, plain_sent);
    /* Where the sender's own log has nothing fit to be sent, the fault is not the copier's. */
    bool is_evidence =
        et_draft_of(qso->partner->entry)->own->home ? code != NULL : g_ascii_isdigit(*sent);
    bool agrees = code != NULL ? code == et_exchange_code(scoring->rules, copied)
                               : strcmp(plain_copied, plain_sent) == 0;
    if (is_evidence && !agrees) {
        qso->verdict = ET_VERDICT_BUSTED_EXCHANGE;
    }
}
