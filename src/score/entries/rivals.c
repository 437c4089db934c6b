/* Of two logs for one entry, which counts. */
#include "base/i18n.h"
#include "base/text.h"
#include "score/entries/category.h"
#include "score/points/judge.h"
#include "score/questions/questions.h"
#include "score/rulings/rulings.h"

#include <string.h>

/* The logs for one entry. */
typedef struct {
    EtScoring *scoring;
    EtDraft **drafts;
    guint count;
} Rivals;

static const char *station_call(const EtScoring *scoring, const EtDraft *draft) {
    return ((const EtSpelling *)scoring->stations->pdata[draft->own->station])->call;
}

static int compare_drafts(gconstpointer a, gconstpointer b, gpointer scoring) {
    const EtDraft *x = *(EtDraft *const *)a;
    const EtDraft *y = *(EtDraft *const *)b;
    int order = strcmp(station_call(scoring, x), station_call(scoring, y));
    order = order != 0 ? order : (int)x->entry.band - (int)y->entry.band;
    return order != 0 ? order : strcmp(x->entry.file->name, y->entry.file->name);
}

/* 0 if it is not known. */
static int compare_arrivals(const EtFile *a, const EtFile *b) {
    if (a->arrived == 0 || b->arrived == 0) {
        return 0;
    }
    return a->arrived != b->arrived ? et_compare_numbers(a->arrived, b->arrived)
                                    : et_compare_numbers(a->recorded, b->recorded);
}

static bool have_same_qsos(const EtScoring *scoring, const EtEntry *a, const EtEntry *b) {
    for (size_t i = 0; a->qso_count == b->qso_count && i < a->qso_count; i++) {
        const EtScoredQso *x = &a->qsos[i];
        const EtScoredQso *y = &b->qsos[i];
        if (x->time != y->time || x->station != y->station || x->band != y->band ||
            scoring->class_of[x->mode] != scoring->class_of[y->mode]) {
            return false;
        }
    }
    return a->qso_count == b->qso_count && a->base_score == b->base_score;
}

static bool is_text_of_a_mail(const EtFile *file) {
    const char *name = strrchr(file->name, '/');
    return name != NULL && g_str_has_prefix(name, "/message") && g_str_has_suffix(name, ".txt");
}

/* The words of a later mail may only quote an old log, or add a QSO that was forgotten. */
static bool may_be_afterthought(const EtScoring *scoring, const EtEntry *later,
                                const EtEntry *earlier) {
    return is_text_of_a_mail(later->file) && later->qso_count <= earlier->qso_count &&
           !(is_text_of_a_mail(earlier->file) && have_same_qsos(scoring, later, earlier));
}

static bool is_superseded(const Rivals *rivals, const EtDraft *draft) {
    for (guint i = 0; i < rivals->count; i++) {
        const EtEntry *other = &rivals->drafts[i]->entry;
        if (!other->file->held && compare_arrivals(other->file, draft->entry.file) > 0 &&
            !may_be_afterthought(rivals->scoring, other, &draft->entry)) {
            return true;
        }
    }
    return false;
}

/* Whether the two say different things about the category, as against one saying less. */
static bool disagree(const EtScoring *scoring, const EtDraft *a, const EtDraft *b) {
    if (a->division == NULL || a->division != b->division) {
        return a->division != b->division;
    }
    EtClass x = et_class_in(scoring->rules, a, a->division, &scoring->rules->readings);
    EtClass y = et_class_in(scoring->rules, b, b->division, &scoring->rules->readings);
    return x.category != y.category && x.ground != ET_CLASS_UNKNOWN && y.ground != ET_CLASS_UNKNOWN;
}

static int completeness(const EtDraft *draft) {
    return 8 * (draft->antenna.unit != ET_UNIT_NONE) + 4 * (draft->declared.class_letter != '\0') +
           2 * (draft->entry.locator != NULL) + (draft->entry.name != NULL);
}

static EtDraft *best_by_itself(const Rivals *rivals) {
    EtDraft *best = NULL;
    for (guint i = 0; i < rivals->count; i++) {
        EtDraft *draft = rivals->drafts[i];
        if (draft->entry.file->held || is_superseded(rivals, draft)) {
            continue;
        }
        if (best == NULL || draft->entry.valid_count > best->entry.valid_count ||
            (draft->entry.valid_count == best->entry.valid_count &&
             completeness(draft) > completeness(best))) {
            best = draft;
        }
    }
    return best;
}

static const EtRuling *ruled_choice(const Rivals *rivals, EtDraft **chosen) {
    const EtRuling *latest = NULL;
    for (guint r = 0; r < rivals->scoring->in_force->len; r++) {
        const EtRuling *ruling = rivals->scoring->in_force->pdata[r];
        for (guint i = 0; ruling->kind == ET_RULING_USE && i < rivals->count; i++) {
            EtEntry *entry = &rivals->drafts[i]->entry;
            if (et_ruling_names_file(ruling, entry->file) && et_ruling_names_entry(ruling, entry)) {
                et_ruling_applied(rivals->scoring, ruling, entry);
                latest = ruling;
                *chosen = rivals->drafts[i];
            }
        }
    }
    return latest;
}

static void offer_choice(EtMessage *question, const EtEntry *likelier, const EtEntry *other) {
    question->key =
        et_question_key(et_band_id(likelier->band), likelier->file->name, other->file->name);
    et_offer_on(question, ET_RULING_USE, likelier->file->name, NULL);
    et_offer_on(question, ET_RULING_USE, other->file->name, NULL);
}

static void ask_about_held(EtScoring *scoring, const EtEntry *held) {
    EtMessage *question =
        et_tell(scoring, held, NULL, ET_QUESTION,
                _("this upload for %s came without the receipt code of the log "
                  "already received, and does not count unless the manager says so"),
                held->call);
    question->key = et_question_key("held", held->file->name, et_band_id(held->band));
    question->cause = et_question_key("held file", held->file->name, held->station);
    et_offer_on(question, ET_RULING_USE, held->file->name, NULL);
    et_offer_on(question, ET_RULING_IGNORE, held->file->name, NULL);
}

static void explain_loss(const Rivals *rivals, const EtDraft *loser, const EtDraft *winner,
                         const EtRuling *ruling) {
    EtScoring *scoring = rivals->scoring;
    const EtEntry *lost = &loser->entry;
    bool ruled_on = ruling != NULL && lost->file->recorded <= ruling->made;
    if (winner == NULL || (lost->file->held && !ruled_on)) {
        ask_about_held(scoring, lost);
        return;
    }
    const EtEntry *won = &winner->entry;
    if (ruled_on) {
        et_tell(scoring, lost, NULL, ET_NOTE, _("%s counts in its place, by ruling %d"),
                won->file->name, ruling->number);
    } else if (ruling != NULL) {
        offer_choice(et_tell(scoring, lost, NULL, ET_QUESTION,
                             _("this log of %s came after ruling %d, by which %s counts"),
                             lost->call, ruling->number, won->file->name),
                     lost, won);
    } else if (is_superseded(rivals, loser) && (won->valid_count > 0 || lost->valid_count == 0)) {
        et_tell(scoring, lost, NULL, ET_NOTE,
                _("replaced by %s, which arrived later (valid QSOs: %zu, against %zu here)"),
                won->file->name, won->valid_count, lost->valid_count);
    } else if (have_same_qsos(scoring, lost, won) && !disagree(scoring, loser, winner)) {
        et_tell(scoring, lost, NULL, ET_NOTE, _("the same QSOs as %s, so they count once"),
                won->file->name);
    } else {
        offer_choice(
            et_tell(scoring, lost, NULL, ET_QUESTION,
                    _("two different logs of %s for one entry; %s counts for now (valid QSOs: "
                      "%zu, against %zu here)"),
                    lost->call, won->file->name, won->valid_count, lost->valid_count),
            won, lost);
    }
}

static EtDraft *settle(const Rivals *rivals) {
    for (guint i = 0; rivals->count > 1 && i < rivals->count; i++) {
        et_judge(rivals->scoring, rivals->drafts[i]);
    }
    EtDraft *winner = best_by_itself(rivals);
    const EtRuling *ruling = ruled_choice(rivals, &winner);
    for (guint i = 0; i < rivals->count; i++) {
        if (rivals->drafts[i] != winner) {
            explain_loss(rivals, rivals->drafts[i], winner, ruling);
        }
    }
    return winner;
}

void et_settle_rivals(EtScoring *scoring) {
    g_autoptr(GPtrArray) all = scoring->drafts;
    g_ptr_array_sort_with_data(all, compare_drafts, scoring);
    EtDraft **drafts = (EtDraft **)all->pdata;
    scoring->drafts = g_ptr_array_sized_new(all->len);
    for (guint first = 0, end = 0; first < all->len; first = end) {
        while (end < all->len && drafts[end]->own->station == drafts[first]->own->station &&
               drafts[end]->entry.band == drafts[first]->entry.band) {
            end++;
        }
        EtDraft *winner = settle(&(Rivals){scoring, drafts + first, end - first});
        for (guint i = first; i < end; i++) {
            if (drafts[i] == winner) {
                g_ptr_array_add(scoring->drafts, winner);
            } else {
                g_hash_table_add(scoring->replaced, (gpointer)drafts[i]->entry.file);
                et_entry_draft_free(drafts[i]);
            }
        }
    }
    for (guint i = 0; i < scoring->drafts->len; i++) {
        g_hash_table_remove(scoring->replaced, ((const EtEntry *)scoring->drafts->pdata[i])->file);
    }
}
